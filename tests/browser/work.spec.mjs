// My work, and the ways off the straight path on which a student could lose something.
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectSaved,
  expectText,
  openFile,
  paste,
  test,
  untilAddressChanges,
  untilNewPlace,
} from './fixtures.mjs';
import { fromSettings } from './settings.mjs';

const own = (scope) => editor(scope, 'Your grammar after this step');
const EXERCISE = `#grammar=${encodeURIComponent('S → aT | T\nT → b | ε')}&method=hopcroft&panel=practise`;
/** The student's grammar after each step of that exercise. */
const STEPS = [
  'S -> aT | a | T\nT -> b',
  'S -> aT | a | b\nT -> b',
  'S -> aT | b | a\nT -> b',
  'S -> PT | a | b\nT -> b\nP -> a',
  'S -> PT | b | a\nT -> b\nP -> a',
];

async function newTab(context, address) {
  const tab = await context.newPage();
  await tab.goto(address);
  await expect(editor(tab)).toBeVisible();
  return tab;
}

async function close(tab) {
  await Promise.all([tab.waitForEvent('close'), tab.close({ runBeforeUnload: true })]);
}

async function typeAtEnd(box, text) {
  await box.press('ControlOrMeta+End');
  await box.page().keyboard.type(text);
}

async function pickExample(tab) {
  await button(tab, 'Examples').click();
  await untilNewPlace(tab, () => button(tab, /Palindromes/).click());
}

async function work(scope, steps, first = 1) {
  for (const [at, text] of steps.entries()) {
    await expect(scope.getByText(`Step ${first + at}.`)).toBeVisible();
    await expect(button(scope, 'Check this step')).toBeEnabled();
    await paste(own(scope), text);
    await button(scope, 'Check this step').click();
  }
  await expect(scope.getByText(new RegExp(`Step ${first + steps.length}\\.|finished all the steps`))).toBeVisible();
}

test('a rule that is added after a bookmark was reopened is there on the next visit', async ({ context, site }) => {
  const tab = await newTab(context, site);
  await expect(tab).toHaveURL(/#v1=/);
  await untilAddressChanges(tab, () => paste(editor(tab), 'S → mine'));
  const bookmark = tab.url();
  await tab.goto('about:blank');
  await tab.goto(bookmark);
  await typeAtEnd(editor(tab), '\nS → more');
  await close(tab);
  const next = await newTab(context, site);
  await expectText(editor(next), 'S → mine\nS → more');
  await expectSaved(next, ['S → mine']);
  // The bookmark is older than the entry by now.
  const late = await newTab(context, bookmark);
  await typeAtEnd(editor(late), ' | late');
  await expectSaved(late, ['S → mine | late', 'S → mine']);
});

test('two tabs each keep their own work', async ({ context, site }) => {
  const one = await newTab(context, site);
  await paste(editor(one), 'S → a');
  await expectSaved(one, ['S → a']);
  const two = await newTab(context, site);
  await typeAtEnd(editor(two), ' | two');
  await typeAtEnd(editor(one), ' | one');
  await close(two);
  await close(one);
  await expectSaved(await newTab(context, site), ['S → a | one', 'S → a | two']);
});

test('looking around in another tab saves nothing and overwrites nothing', async ({ context, site }) => {
  const [idle, busy] = [await newTab(context, site), await newTab(context, site)];
  await paste(editor(busy), 'S → mine');
  await close(busy);
  await button(idle, 'Test strings (CYK)').click();
  await untilAddressChanges(idle, () => button(idle, 'Try aa').click());
  await pickExample(idle);
  await idle.goBack();
  await expect(editor(idle)).toContainText('ASA');
  await close(idle);
  const next = await newTab(context, site);
  await expectText(editor(next), 'S → mine');
  await expectSaved(next, ['S → mine']);
});

test('work outlasts going Back to the course page, and is offered by the same link', async ({ page, host, site }) => {
  await host(`<a href="${site}#grammar=S-%3Ea">Playground</a>`);
  await page.getByRole('link').click();
  await pickExample(page);
  await paste(editor(page), 'S → mine');
  await page.goBack();
  await expectText(editor(page), 'S->a');
  await page.goBack();
  await page.getByRole('link').click();
  await expectText(editor(page), 'S->a');
  await button(page, 'Continue my saved work').click();
  await expectText(editor(page), 'S → mine');
});

test('an exercise link offers the work that was saved from it', async ({ context, site }) => {
  const tab = await newTab(context, site + EXERCISE);
  await work(tab, STEPS.slice(0, 1));
  await paste(own(tab), 'S -> unfinished');
  await close(tab);
  const again = await newTab(context, site + EXERCISE);
  await expect(again.getByText('You have saved work: S → aT | T (1 of 5 steps done')).toBeVisible();
  await button(again, 'Continue my saved work').click();
  await expectText(own(again), 'S -> unfinished');
});

test('later steps and their sets outlast going back, a reload and another view', async ({ page, site }) => {
  await page.goto(site + EXERCISE);
  await work(page, STEPS.slice(0, 2));
  await page.getByLabel('Generating variables', { exact: true }).fill('S, T');
  await work(page, STEPS.slice(2), 3);
  for (let times = 0; times < 4; times++) await button(page, 'Previous step').click();
  await page.reload();
  await button(page, 'Test strings (CYK)').click();
  await button(page, 'Practise').click();
  await expectText(own(page), STEPS[1]);
  await button(page, 'Check this step').click();
  await expect(page.getByLabel('Generating variables', { exact: true })).toHaveValue('S, T');
  await button(page, 'Export my steps').click();
  await expect(page.getByLabel('Exported text')).toHaveValue(/# Generating variables: S, T\n.*# Step 5/s);
  await button(page, 'Close').click();
  for (const text of STEPS.slice(2)) {
    await expectText(own(page), text);
    await button(page, 'Next step').click();
  }
  await expect(page.getByText('finished all the steps')).toBeVisible();
});

test('practice outlasts a space or a typo in the grammar, and closing the tab', async ({ context, site }) => {
  let tab = await newTab(context, site + EXERCISE);
  await work(tab, STEPS.slice(0, 1));
  for (const key of [' ', 'x']) {
    await typeAtEnd(editor(tab), key);
    await close(tab);
    tab = await newTab(context, site);
    if (key === 'x') await button(tab, 'Return to my practice').click();
    await expect(tab.getByText('Step 2.')).toBeVisible();
  }
});

test('the texts in “Match my course” outlast a reload', async ({ page, site }) => {
  await page.goto(site);
  await fromSettings(page, 'Match my course');
  await paste(editor(page, 'The lecture’s grammar'), 'L → lecture');
  await page.reload();
  await fromSettings(page, 'Match my course');
  await expectText(editor(page, 'The lecture’s grammar'), 'L → lecture');
});

test('an entry is opened, renamed and deleted, each with Undo', async ({ page, site }) => {
  await page.goto(site);
  await openFile(page, 'sheet.tex', '\\begin{align*}\nS &\\to aS \\mid b\n\\end{align*}');
  await expect(editor(page)).toContainText('align');
  await paste(editor(page), 'S → <b>second</b>');
  await button(page, 'My work').click();
  const rows = page.getByRole('list', { name: 'Saved work' }).getByRole('listitem');
  await expect(rows).toHaveText([/S → <b>second<\/b>.*\d{4}.*grammar only · open now/, /sheet\.tex\s+S -> aS \| b/]);

  await button(page, 'Rename sheet.tex').click();
  await page.keyboard.type('Week 3\n');
  await expect(button(page, 'Rename Week 3')).toBeFocused();
  await expectAccessible(page);
  await button(page, 'Undo renaming Week 3').click();
  await button(page, 'Delete sheet.tex').click();
  await page.keyboard.press('Enter');
  await button(page, /^sheet\.tex/).click();
  await expect(editor(page)).toContainText('align');
  await button(page, 'Undo').click();
  await expectText(editor(page), 'S → <b>second</b>');

  await button(page, 'My work').click();
  await button(page, 'Delete sheet.tex').click();
  await button(page, 'Start a new grammar').click();
  await paste(editor(page), 'S → third');
  await page.reload();
  await expectSaved(page, ['S → third', 'S → <b>second</b>']);
});

test('the page says when the storage is full, until room is made', async ({ page, site }) => {
  await page.goto(site);
  await paste(editor(page), `S → old # ${'padding '.repeat(6)}\n${'# padding\n'.repeat(40)}`);
  await expectSaved(page, [/S → old/]);
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size >= 1; )
      try {
        localStorage.setItem(`other${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
  });
  await paste(editor(page), 'S → new');
  const warning = page.getByText('not being saved, because this browser’s storage is full');
  await expect(warning).toBeVisible();
  await page.reload();
  await expectText(editor(page), 'S → new');
  await button(page, 'Make room').click();
  await button(page, /^Delete S → old/).click();
  await expect(warning).toHaveCount(0);
  await page.goto('about:blank');
  await page.goto(site);
  await expectText(editor(page), 'S → new');
});

test('the page says when storage is forbidden, and a reload still keeps the text', async ({ page, site }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('No', 'SecurityError');
        },
      });
  });
  await page.goto(site);
  await expect(page).toHaveURL(/#v1=/);
  await untilAddressChanges(page, () => paste(editor(page), 'S → mine'));
  await expect(page.getByText('does not let the page store anything')).toBeVisible();
  await page.reload();
  await expectText(editor(page), 'S → mine');
});

test('an embed keeps work under its own name, and only if it is given one', async ({ page, host, site }) => {
  const element = (attributes, text = 'S -> a') =>
    `<cnf-playground open="check" ${attributes}>${text}</cnf-playground>`;
  const frame = `<iframe title="Exercise" height="700" width="900" src="${site}?embed&remember=week+1#grammar=S-%3Ea&panel=check"></iframe>`;
  const course = (text) =>
    host(
      `<script type="module" src="${site}embed.js"></script>${element('remember="one"', text)}${element('remember="two"')}${element('')}${frame}`,
    );
  await course();
  const embeds = [0, 1, 2].map((at) => page.locator('cnf-playground').nth(at));
  embeds.push(page.frameLocator('iframe'));
  for (const [at, embed] of embeds.entries()) await paste(editor(embed, 'Your answer'), `S -> answer${at}`);
  await page.reload();
  for (const [at, text] of ['S -> answer0', 'S -> answer1', 'Type or paste a grammar', 'S -> answer3'].entries())
    await expectText(editor(embeds[at], 'Your answer'), text);
  await expect(button(embeds[2], 'My work')).toHaveCount(0);

  // The instructor changes the question. The student sees the new question, and still has the old answer.
  await course('S -> b');
  await expectText(editor(embeds[0]), 'S -> b');
  await expectSaved(embeds[0], ['S -> a']);
  await page.goto(site);
  await expectSaved(page, []);
});

test('“Reset” in an embed that remembers keeps the work in the list', async ({ page, site }) => {
  await page.goto(`${site}?embed&remember=x${EXERCISE}`);
  await work(page, STEPS.slice(0, 1));
  await button(page, 'Reset').click();
  await page.reload();
  await expect(page.getByText('Step 1.')).toBeVisible();
  await button(page, 'My work').click();
  await button(page, /1 of 5 steps done/).click();
  await expect(page.getByText('Step 2.')).toBeVisible();
});

test('Undo in an editor does not reach into another piece of work', async ({ context, site }) => {
  const tab = await newTab(context, site + EXERCISE);
  await expect(own(tab)).toContainText('aT');
  await paste(own(tab), 'S -> mine');
  await close(tab);
  const again = await newTab(context, site + EXERCISE);
  await expect(own(again)).toContainText('aT');
  await button(again, 'Continue my saved work').click();
  await expectText(own(again), 'S -> mine');
  await typeAtEnd(own(again), 'x');
  for (const _ of [1, 2]) await own(again).press('ControlOrMeta+z');
  await expectText(own(again), 'S -> mine');
});

test('“Open in the playground” saves the work of an embed that remembers nothing', async ({ page, context, site }) => {
  await page.goto(`${site}?embed#grammar=S-%3Ea&panel=check`);
  await paste(editor(page, 'Your answer'), 'S -> mine');
  const [opened] = await Promise.all([context.waitForEvent('page'), button(page, 'Open in the playground').click()]);
  await expectSaved(opened, ['S->a']);
  expect(opened.url()).not.toContain('?');
});
