// Choosing a language, and that no English is left in another language.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messagesOf } from '../../scripts/build/languages.mjs';
import { translator } from '../../web/messages/translator.js';
import {
  button,
  dist,
  editor,
  expect,
  expectAccessible,
  expectText,
  fragment,
  fromMenu,
  paste,
  SIPSER,
  shared,
  stage,
  test,
} from './fixtures.mjs';

const english = messagesOf('en', 'page');
const translatorOf = (tag) => translator({ tag, english, messages: tag === 'es' ? messagesOf(tag, 'page') : english });
const es = translatorOf('es');
const expectSpanish = (scope) => expect(stage(scope, 'Eliminar las producciones unitarias')).toBeVisible();
const expectEnglish = (scope) => expect(stage(scope, 'Remove unit rules')).toBeVisible();

/** The address of each translation that the page fetches. */
function fetchedTranslations(page) {
  const fetched = [];
  page.on('request', (request) => request.url().endsWith('.json') && fetched.push(request.url()));
  return fetched;
}

test('the picker changes the language, keeps the work, and is remembered', async ({ page, open }) => {
  const fetched = fetchedTranslations(page);
  await open(SIPSER, { answer: 'S -> a' });
  await expectEnglish(page);
  expect(fetched).toEqual([]);

  await page.getByLabel('Language').selectOption('es');
  await expectSpanish(page);
  await expectText(editor(page, 'Gramática'), SIPSER);
  await expect(page.getByText(es('language-is-model-translated'))).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'es');
  await expect(page).toHaveTitle(es('page-title'));
  await expectAccessible(page);
  expect(fetched).toHaveLength(1);

  await page.reload();
  await expectSpanish(page);
  await button(page, es('frame-tab-check')).click();
  await expect(page.getByText(es('check-language-different'))).toBeVisible();
  await page.getByLabel('Idioma').selectOption('en');
  await expect(page.getByText('Your answer generates a different language.')).toBeVisible();
  await expectText(editor(page, 'Your answer'), 'S -> a');
});

test('the steps of the last good grammar are translated while the text has an error', async ({ page, open }) => {
  await open(SIPSER);
  await expectEnglish(page);
  await paste(editor(page), `${SIPSER}\nC -> "a`);
  await expect(page.locator('.note.error')).toContainText('Line 4');
  await page.getByLabel('Language').selectOption('es');
  await expectSpanish(page);
  await expect(page.locator('.note.error')).toContainText('Línea 4');
});

test('a translation that arrives during practice keeps the focus and the marks', async ({ page, open }) => {
  const arrival = {};
  await page.route('**/*.json', (route) => {
    arrival.route = route;
  });
  await open(SIPSER, { panel: 'practise', method: 'hopcroft' });
  await page.getByRole('textbox', { name: 'Nullable variables' }).fill('A, B');
  await button(page, 'Check the set').click();
  await page.getByLabel('Language').selectOption('es');
  await editor(page, 'Your grammar after this step').focus();
  await expect.poll(() => arrival.route).toBeDefined();
  await arrival.route.continue();
  await expect(page.getByRole('textbox', { name: 'Variables anulables' })).toHaveValue('A, B');
  await expect(page.getByText(`✓ ${es('practice-set-correct')}`)).toBeVisible();
  await expect(editor(page, es('practice-editor'))).toBeFocused();
});

test('a frame opens the playground in its own language', async ({ page, site }) => {
  await page.goto(`${site}?embed&lang=es${fragment({ grammar: SIPSER })}`);
  const opening = page.waitForEvent('popup');
  await button(page, es('toolbar-open-in-playground')).click();
  await expectSpanish(await opening);
});

test.describe('a browser that prefers a language that we lack, and then Mexican Spanish', () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(() => Object.defineProperty(navigator, 'languages', { value: ['tlh', 'es-MX', 'en'] })),
  );

  test('gets Spanish, and shares a link that names no language', async ({ page, site }) => {
    await page.goto(site + fragment({ grammar: SIPSER }));
    await expectSpanish(page);
    await button(page, es('toolbar-share')).click();
    expect(await shared(page, es('share-link'))).not.toContain('lang');
  });

  test('follows ?lang= for that visit alone, until the reader picks a language', async ({ page, site }) => {
    await page.goto(`${site}?lang=en${fragment({ grammar: SIPSER })}`);
    await expectEnglish(page);
    await page.goto(site + fragment({ grammar: SIPSER }));
    await expectSpanish(page);

    await page.goto(`${site}?lang=es${fragment({ grammar: SIPSER })}`);
    await page.getByLabel('Idioma').selectOption('en');
    await expectEnglish(page);
    await page.reload();
    await expectEnglish(page);
  });

  test('ignores a language that there is no translation for', async ({ page, site }) => {
    await page.goto(`${site}?lang=%3Cb%3E${fragment({ grammar: SIPSER })}`);
    await expectSpanish(page);
  });
});

test('a translation that cannot be fetched leaves the page in English, and says so', async ({ page, site }) => {
  await page.route('**/*.json', (route) => route.abort());
  await page.goto(`${site}?lang=es${fragment({ grammar: SIPSER })}`);
  await expectEnglish(page);
  await expect(page.getByText('“Español” could not be downloaded')).toBeVisible();

  await page.unroute('**/*.json');
  await page.getByLabel('Language').selectOption('es');
  await expectSpanish(page);
});

test('an element takes its own lang, or that of the text around it', async ({ page, site, host }) => {
  const fetched = fetchedTranslations(page);
  await host(`<script type="module" src="${site}embed.js"></script>
    <cnf-playground id="a">${SIPSER}</cnf-playground>
    <cnf-playground id="b" lang="es">${SIPSER}</cnf-playground>
    <div lang="es-AR"><cnf-playground id="c">${SIPSER}</cnf-playground></div>`);
  await expectEnglish(page.locator('#a'));
  await expectSpanish(page.locator('#b'));
  await expectSpanish(page.locator('#c'));
  expect(fetched).toHaveLength(1);

  await page.locator('#b').evaluate((element) => element.setAttribute('lang', 'en'));
  await expectEnglish(page.locator('#b'));
});

test('the offline file has every language', async ({ page }) => {
  await page.goto(`${pathToFileURL(join(dist, 'offline.html'))}?lang=es${fragment({ grammar: SIPSER })}`);
  await expectSpanish(page);
});

/** Every text that the page shows or speaks, in its shadow trees too. `skipped` selects the elements to leave out. */
const textsOf = (page, skipped) =>
  page.evaluate((selector) => {
    const texts = [document.title];
    const waiting = [document.body];
    for (const node of waiting) {
      if (node instanceof Text) texts.push(node.data);
      if (!(node instanceof Element) || node.matches(selector)) continue;
      const attributes = ['aria-label', 'aria-valuetext', 'aria-placeholder', 'title', 'placeholder', 'label', 'alt'];
      texts.push(...attributes.map((name) => node.getAttribute(name) ?? ''));
      texts.push(...['::before', '::after'].map((part) => getComputedStyle(node, part).content.match(/^"(.*)"/)?.[1]));
      waiting.push(...node.childNodes, ...(node.shadowRoot?.childNodes ?? []));
    }
    return texts.filter((text) => text?.trim());
  }, skipped);

const WRONG_ANSWER = 'S -> AB | aB\nA -> a\nB -> b';

/** Each scene opens a link, and then presses buttons, which it names by the ids of their messages. */
const SCENES = {
  steps: [
    [{}, 'steps-details', 'replay-begin', 'replay-next-step', 'present-begin', 'replay-forward'],
    [{ grammar: 'S -> SA | b | C\nA -> Sa | ε\nC -> cC', form: 'greibach' }, 'steps-unfold', 'replay-begin'],
    [{ grammar: 'S -> Sa | b', form: 'no-left-recursion', construction: 'left-corner' }],
    [{ method: 'closure', variable: 'A' }],
  ],
  dialogs: [
    ...['examples', 'work', 'share'].map((name) => [{}, `toolbar-${name}`]),
    ...['help', 'export'].map((name) => [{}, 'toolbar-more', `toolbar-${name}`]),
    [{}, 'editor-change-reading', 'toolbar-settings', 'toolbar-match'],
  ],
  strings: [
    [{ panel: 'test', strings: 'aab\nbb\nxyz' }, 'cyk-fill-by-cell', 'cyk-next-cell', 'ambiguity-ask'],
    [{ panel: 'test', strings: 'aab', layout: 'matrix' }, 'cyk-present', 'replay-forward'],
    [{ panel: 'test', strings: 'aa', grammar: 'S -> SS | a' }],
    [{ panel: 'test', strings: 'aa', grammar: 'S -> AS | ε\nA -> a' }],
    [{ strings: 'aaab', pumping: 'true' }],
    [{ grammar: 'S -> aSb | ε', ambiguity: 'true' }],
  ],
  checking: [
    [{ panel: 'check', answer: WRONG_ANSWER }],
    [{ panel: 'check', answer: 'S -> "a' }],
    [{ panel: 'check', grammar: 'S -> ab', answer: 'S -> AB\nA -> a\nB -> b' }],
    [{ panel: 'methods' }],
  ],
  practice: [
    [
      { panel: 'practise', method: 'hopcroft' },
      'practice-check-step',
      'practice-hint',
      'practice-another-hint',
      'practice-another-hint',
      'practice-reveal-step',
    ],
    [{ panel: 'practise', mode: 'table', word: 'aab' }, 'practice-cyk-check', 'practice-cyk-reveal'],
    [{ panel: 'practise', mode: 'table', word: 'aab', layout: 'matrix' }, 'cyk-export-own'],
    [{ readonly: 'true' }],
  ],
  learning: [
    [{ panel: 'learn' }, 'walk-begin', 'walk-show-answer', 'walk-next', 'walk-show-answer'],
    [
      { panel: 'learn', grammar: 'S -> Sa | b', form: 'no-left-recursion' },
      'walk-begin',
      'walk-next',
      'walk-next',
      'walk-show-answer',
      'walk-to-result',
    ],
  ],
  errors: [
    [{ grammar: 'S -> a\naB -> b' }],
    [{ grammar: 'S -> aSb | e | X\n1 2 3' }],
    [{ grammar: 'S -> aS' }],
    [{ grammar: '' }],
    [{ method: 'xx' }],
  ],
};

/** Plays some scenes, and gives every text that appeared. */
async function tour(page, site, tag, scenes, skipped) {
  const [t, texts] = [translatorOf(tag), new Set()];
  // A view is complete when its texts have stopped changing.
  const collect = async () => {
    let [last, now] = [undefined, await textsOf(page, skipped)];
    while (String(now) !== String(last)) {
      await page.waitForTimeout(350);
      [last, now] = [now, await textsOf(page, skipped)];
    }
    for (const text of now) texts.add(text);
  };
  for (const [values, ...presses] of scenes) {
    await page.goto('about:blank');
    await page.goto(`${site}?lang=${tag}${fragment({ grammar: SIPSER, ...values })}`);
    await expect(editor(page, t('editor-label'))).toBeVisible();
    if (values.grammar !== '') await expect(page.getByText(t('answer-no-rules-yet'))).toBeHidden();
    await page.waitForLoadState('networkidle');
    await collect();
    for (const id of presses) {
      await page
        .getByRole('button', { name: t(id) })
        .first()
        .click();
      await collect();
    }
  }
  return [...texts];
}

/** Grammars, code and exported files are not prose. */
const NOT_PROSE = 'style, script, code, pre, textarea, .cm-line, .math, h1';
/** Names of products, formats and languages, and the strings of these tests. */
const NAMES = /^(LaTeX|Markdown|Typst|Lark|English|Español|forest|iframe|[abcxyz]+|[uvxyzi]+)$/;
/** Values that a user types in this spelling in every language: steps, methods, and the terminals of one example. */
const VALUES = /start del unit prune term bin|sipser, closure, .* smallest|“(if|else|method)”/g;

for (const [name, scenes] of Object.entries(SCENES)) {
  test(`the pseudo-language finds no English in: ${name}`, async ({ page, site }) => {
    const texts = await tour(page, site, 'en-XA', scenes, NOT_PROSE);
    const isEnglish = (word) => /^[A-Za-z]?[a-z]{2,}$/.test(word) && !NAMES.test(word);
    expect(texts.length).toBeGreaterThan(60);
    expect(
      texts.filter((text) =>
        text
          .replace(VALUES, '')
          .split(/[^\p{L}]+/u)
          .some(isEnglish),
      ),
    ).toEqual([]);
  });
}

test('a student who writes λ sees no ε', async ({ page, site }) => {
  const grammar = SIPSER.replace('ε', 'λ');
  // So many nullable variables in one rule make the conversion pass a limit.
  const nullables = [...'ABCDEFGHIJKLMNOPQRTUVWXY'];
  const scenes = [
    [{ grammar, panel: 'learn', method: 'hopcroft' }, 'walk-begin', 'walk-show-answer'],
    [{ grammar }, 'steps-details', 'replay-begin', 'replay-forward'],
    [{ grammar, panel: 'test', strings: 'λ\naab' }],
    [{ grammar, panel: 'check', answer: 'S -> AB | λ\nA -> λ\nB -> b' }],
    [{ grammar, panel: 'practise', method: 'hopcroft' }, 'practice-check-step', 'practice-hint'],
    [{ grammar, panel: 'methods' }, 'toolbar-settings'],
    [{ grammar: `S -> ${nullables.join(' ')}\n${nullables.map((name) => `${name} -> a | λ`).join('\n')}` }],
  ];
  const texts = await tour(page, site, 'en', scenes, 'style, script');
  expect(texts.filter((text) => /ε|\ban λ/i.test(text))).toEqual([]);
  expect(texts).toContain('Remove λ-rules');

  await page.goto(site + fragment({ grammar }));
  await fromMenu(page, 'Export');
  await page.getByLabel('What to export').selectOption({ label: 'The whole worked solution' });
  await expect(page.getByRole('textbox', { name: 'Exported text' })).toHaveValue(/^(?!.*epsilon).*\\lambda/s);

  await button(page, 'Close').click();
  await paste(editor(page), SIPSER);
  await expect(stage(page, 'Remove ε-rules')).toBeVisible();
});
