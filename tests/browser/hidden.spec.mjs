// A hidden answer stays hidden, and a shared link holds only what its dialog says.
import {
  answer,
  button,
  editor,
  expect,
  expectAccessible,
  expectText,
  fromMenu,
  paste,
  result,
  shared,
  sharedLink,
  test,
} from './fixtures.mjs';
import { expectSetting } from './settings.mjs';

const GRAMMAR = 'S → aSb | ab';
/** Every view of this grammar's conversion names the new start variable S₀, or a new variable for a terminal. */
const NEW_VARIABLE = /S_?\{?0|S₀|V_?\{?[ab]/;
const SAYS_SO = /^(Show the (steps and the )?answer|Reveal)/;

/** All text of the playground, with what is hidden, in a field, or there for screen readers. */
const allText = (page) =>
  page.locator('cnf-playground').evaluate(({ shadowRoot }) => {
    const extras = [...shadowRoot.querySelectorAll('*')].flatMap((each) => [
      each.value,
      each.ariaLabel,
      each.placeholder,
    ]);
    // A closed disclosure has a button of its own.
    const closed = [...shadowRoot.querySelectorAll('details:not([open]) p')];
    const text = closed.reduce((rest, { textContent }) => rest.replace(textContent, ''), shadowRoot.textContent);
    return [text, ...extras].join(' ');
  });

/** The worker answers in order, so nothing more is to come once it has answered a question of our own. */
const settled = (page) =>
  page.locator('cnf-playground').evaluate(async (app) => {
    for (const _ of [1, 2, 3]) {
      await app.engine.ask('test', undefined, 'exercise', 1, {});
      await new Promise(requestAnimationFrame);
    }
  });

/** Presses every button of every tab once, and also the buttons that this brings up. */
async function pressEverything(page, check) {
  const leaves =
    /^(Reset|Open in the|New exercise|Open a file|Reformat|Insert|Print|Download|Save as|Copy|Close|Another hint|Hint)/;
  const pressed = new Set();
  for (const tab of await page.locator('.tabs button').all()) {
    const title = await tab.getAttribute('aria-label');
    for (;;) {
      if ((await tab.getAttribute('aria-expanded')) === 'false') await tab.click();
      await settled(page);
      await check(title);
      const buttons = page.locator('button:enabled:visible:not(.tabs *)');
      const names = await buttons.evaluateAll((all) => all.map((each) => (each.ariaLabel ?? each.textContent).trim()));
      // Of the suggested strings, one is enough.
      const key = (name) => `${title}: ${name.replace(/^Try .*/, 'Try')}`;
      const next = names.findLastIndex((name) => !pressed.has(key(name)) && !SAYS_SO.test(name) && !leaves.test(name));
      if (next < 0) break;
      pressed.add(key(names[next]));
      await buttons.nth(next).click();
      await settled(page);
      await check(key(names[next]));
      if (await page.getByRole('dialog').isVisible()) await page.keyboard.press('Escape');
    }
  }
  return [...pressed];
}

test('in an exercise, only a button that says so shows the answer', async ({ page, site }) => {
  await page.goto(`${site}?embed&readonly#grammar=${encodeURIComponent(GRAMMAR)}&panel=practise&strings=aabb`);
  await expect(button(page, 'Check this step')).toBeEnabled();
  const pressed = await pressEverything(page, async (last) =>
    expect(await allText(page), last).not.toMatch(NEW_VARIABLE),
  );
  expect(pressed).toEqual(
    expect.arrayContaining([
      'Steps: Export',
      'Steps: How does it work?',
      'Test strings (CYK): Pumping lemma',
      'Practise: A CYK table',
    ]),
  );

  await button(page, 'Steps').click();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await allText(page)).not.toMatch(NEW_VARIABLE);
  await button(page, 'Show the steps and the answer').click();
  await expect(result(page)).toBeVisible();
  expect(await allText(page)).toMatch(NEW_VARIABLE);
  await button(page, 'Hide').click();
  await expect(result(page)).toHaveCount(0);
});

test('an embed with only practice asks before its CYK table shows the normal form', async ({ page, host, site }) => {
  await host(
    `<script type="module" src="${site}embed.js"></script><cnf-playground panels="editor practise">${GRAMMAR}</cnf-playground>`,
  );
  await button(page, 'Practise').click();
  await button(page, 'A CYK table').click();
  await settled(page);
  expect(await allText(page)).not.toMatch(NEW_VARIABLE);
  await button(page, 'Reveal the normal form').click();
  await expect.poll(() => allText(page)).toMatch(NEW_VARIABLE);
});

test('Export offers only the input while the page says that the answer is hidden', async ({ page, open }) => {
  await open(GRAMMAR);
  await button(page, 'Check my answer').click();
  await expect(answer(page)).toHaveCount(0);
  await fromMenu(page, 'Export');
  await expect(page.getByLabel('Exported text')).toHaveValue('S -> aSb | ab\n');
  await expect(page.getByLabel('What to export').getByRole('option')).toHaveCount(1);
  await expectAccessible(page);
  await button(page, 'Reveal the normal form').click();
  await expect(page.getByLabel('Exported text')).toHaveValue(NEW_VARIABLE);
});

test('a CYK exercise gives the normal form, and “Test strings” does not fill its table', async ({ page, open }) => {
  await open(GRAMMAR, { panel: 'practise', mode: 'table', word: 'aabb', strings: 'aabb' });
  await expect.poll(() => allText(page)).toMatch(NEW_VARIABLE);
  await button(page, 'Test strings (CYK)').click();
  await expect(page.getByRole('heading', { name: 'Parse tree in your grammar' })).toBeVisible();
  await expect(button(page, /^Symbols 1 to 4/)).toHaveCount(0);
  await button(page, 'Reveal the filled table').click();
  await expect(button(page, /^Symbols 1 to 4/)).toBeVisible();
});

test('a shared link has the user’s answer only if “My work” is chosen', async ({ page, browser, open }) => {
  await open(GRAMMAR, { panel: 'check' });
  await paste(editor(page, 'Your answer'), 'S -> solution');
  const reader = await browser.newPage();
  await reader.goto(await sharedLink(page, 'The conversion'));
  await expect(result(reader)).toBeVisible();
  await button(reader, 'Check my answer').click();
  await expectText(editor(reader, 'Your answer'), 'Type or paste a grammar');

  await button(page, 'Share').click();
  await expect(page.getByRole('radio', { name: 'An exercise' })).toBeChecked();
  await page.getByRole('radio', { name: 'My work' }).check();
  await expect(page.locator('.link-contents')).toContainText('your answer in “Check my answer”');
  await reader.goto(await shared(page));
  await expectText(editor(reader, 'Your answer'), 'S -> solution');
  await reader.close();
});

test('an exercise is shared read-only, with its answer hidden and its work remembered', async ({
  page,
  host,
  open,
}) => {
  await open(GRAMMAR, { answer: 'S -> solution' });
  await button(page, 'Share').click();
  await expect(page.getByText('Access-Control-Allow-Origin')).toBeVisible();
  expect(await shared(page, 'HTML element')).not.toContain('remember');
  await page.getByRole('radio', { name: 'An exercise' }).check();
  await page.getByLabel('Task').selectOption('answer');
  await page.getByLabel('Read-only').check();
  expect(await shared(page, 'HTML element')).toMatch(/remember="exercise-\w+"/);
  await page.getByLabel('Name').fill('Week "1" & <2>');
  await expectAccessible(page);
  const [link, ...snippets] = [
    await shared(page),
    await shared(page, 'HTML element'),
    await shared(page, 'HTML iframe'),
  ];

  await host(snippets.join('\n'));
  const embeds = [page.locator('cnf-playground'), page.frameLocator('iframe')];
  for (const embed of embeds) {
    await expect(embed.getByText('answer is hidden while you check')).toBeVisible();
    await expect(editor(embed)).toHaveAttribute('aria-readonly', 'true');
    await expectText(editor(embed, 'Your answer'), 'Type or paste a grammar');
    await paste(editor(embed, 'Your answer'), 'S -> student');
  }
  await page.reload();
  for (const embed of embeds) await expectText(editor(embed, 'Your answer'), 'S -> student');

  await page.goto(link);
  await expect(editor(page)).toHaveAttribute('aria-readonly', 'true');
  await button(page, 'Edit a copy').click();
  await expectSetting(page, 'Method', 'sipser');
  await expect(answer(page)).toHaveCount(0);
});

test('neither a stray key nor another difficulty shows the answer of an exercise', async ({ page, site }) => {
  await page.goto(`${site}#exercise=7`);
  await button(page, 'A CYK table').click();
  await page.getByLabel('Difficulty').selectOption('medium');
  await expect(page.getByText('This is exercise 7.')).toBeVisible();
  await settled(page);
  expect(await allText(page)).not.toMatch(NEW_VARIABLE);
  await button(page, 'Steps').click();
  await paste(editor(page), 'S');
  await expect(page.getByText('There are no rules here')).toBeVisible();
  expect(await allText(page)).not.toMatch(NEW_VARIABLE);
});
