// The CYK table: its grammar, its two layouts, its slides, and the table on paper.
import { toFragment } from '../../web/share/link.js';
import { stateFrom } from '../../web/work/fields.js';
import { button, expect, expectAccessible, fromMenu, levels, SIPSER, sharedLink, test } from './fixtures.mjs';

const TEXTBOOK = 'S → AB | BC\nA → BA | a\nB → CC | b\nC → AB | a';
/** The table of baaba, shortest substrings first. */
const CELLS = 'B|A,C|A,C|B|A,C|S,A|B|S,C|S,A|-|B|B|-|S,A,C|S,A,C'.split('|');
const PRACTICE = { panel: 'practise', mode: 'table' };

const cell = (page, name) => page.getByRole('textbox', { name, exact: true });
const rules = (scope) => scope.getByRole('group', { name: 'Rules that the table uses' });
const slide = (page) => page.getByRole('dialog', { name: 'Presentation' });
const overflow = (element) => element.evaluate((own) => own.scrollWidth - own.clientWidth);

/** Types into the cells in the order of filling. */
async function fill(page, texts) {
  await page.locator('.cyk textarea[data-order="0"]').focus();
  for (const text of texts) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Enter');
  }
}

/** Presses a button that prints, and leaves the page as it is on paper. */
async function printWith(page, name) {
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event('beforeprint'));
  });
  await button(page, name).click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('cnf-printed').getByRole('heading')).toHaveText('CYK table');
}

test('the textbook’s table is correct for the textbook’s grammar', async ({ page, open }) => {
  await open(TEXTBOOK, { ...PRACTICE, word: 'baaba' });
  await expect(page.getByText('uses your rules as you wrote them')).toBeVisible();
  await fill(page, CELLS);
  await expect(button(page, 'Check the table')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('.table-verdict')).toHaveText(/The whole table is correct/);
  await expect(page.locator('.table-verdict')).toBeFocused();
  await expectAccessible(page);
});

test('the shown table says which grammar it uses, and marks the rules of a cell', async ({ page, open }) => {
  await open(TEXTBOOK, { panel: 'test', strings: 'baaba', form: 'greibach', method: 'smallest' });
  await button(page, 'Symbols 1 to 2: S A').click();
  await expect(rules(page).locator('mark')).toHaveText(['BC', 'BA']);
  await expect(page.getByRole('heading', { name: /^Parse tree/ })).toHaveText(['Parse tree in your grammar']);
  await expect(page.locator('.derivation li')).toHaveCount(9);
  await button(page, 'Fill step by step').click();
  await button(page, 'Fill all').click();
  await expect(button(page, 'Fill step by step')).toBeFocused();
  await expectAccessible(page);

  await open('S → AS | ε\nA → a', { panel: 'test', strings: 'a' });
  await expect(page.getByText('could miss a derivation')).toBeVisible();
  await expect(page.getByText('so the string is accepted')).toBeVisible();
});

test('a grammar that is used as given hides its table only in a table exercise', async ({ page, open }) => {
  await open(TEXTBOOK, { panel: 'check', strings: 'ab' });
  await button(page, /^Test strings/).click();
  await expect(button(page, 'Symbols 1 to 2: S C')).toBeVisible();

  await open(TEXTBOOK, { ...PRACTICE, word: 'ab', strings: 'ab' });
  await expect(cell(page, 'Symbol 1')).toBeVisible();
  await button(page, /^Test strings/).click();
  await expect(button(page, 'Reveal the filled table')).toBeVisible();
  await expect(page.locator('.cyk')).toHaveCount(0);
});

test('stored cells that were right for the converted grammar are still right', async ({ page, site }) => {
  const stored = (cells) => toFragment(stateFrom({ ...PRACTICE, text: TEXTBOOK, word: 'ab', cells }));
  await page.goto(`${site}#${await stored([['A, C', ''], ['S0, C']])}`);
  await expect(page.getByText('You began this table with these converted rules')).toBeVisible();
  await cell(page, 'Symbol 2').fill('B');
  await button(page, 'Check the table').click();
  await expect(page.getByText('The whole table is correct.')).toBeVisible();
  await button(page, 'Use my grammar as I wrote it').click();
  await expect(button(page, 'Check the table')).toBeFocused();
  await expect(page.getByText('uses your rules as you wrote them')).toBeVisible();
  await button(page, 'Check the table').click();
  await expect(page.getByText('“S0” is not a variable')).toBeVisible();

  await page.goto('about:blank');
  await page.goto(`${site}#${await stored([['A, C', 'B'], ['S, C']])}`);
  await button(page, 'Check the table').click();
  await expect(page.getByText('The whole table is correct.')).toBeVisible();
});

test('the matrix has its own names and arrow keys, and an exercise keeps the layout', async ({ page, open }) => {
  await open(TEXTBOOK, { ...PRACTICE, word: 'baab', layout: 'matrix' });
  await cell(page, 'Cell (1, 1)').focus();
  for (const [key, name] of [
    ['ArrowRight', 'Cell (1, 2)'],
    ['ArrowDown', 'Cell (2, 2)'],
    ['ArrowLeft', 'Cell (2, 2)'],
    ['Enter', 'Cell (3, 3)'],
    ['ArrowUp', 'Cell (2, 3)'],
  ]) {
    await page.keyboard.press(key);
    await expect(cell(page, name)).toBeFocused();
  }
  await page.keyboard.insertText('A');
  await button(page, 'Check the table').click();
  await expect(page.getByText('✗ Cell (2, 3):')).toBeVisible();
  await expectAccessible(page);
  const link = await sharedLink(page, 'An exercise');
  await button(page, 'Triangle').click();
  await expect(cell(page, 'Symbols 2 to 3')).toHaveValue('A');
  await expect(page.getByText('✗ Symbols 2 to 3:')).toBeVisible();
  await page.goto(link);
  await expect(cell(page, 'Cell (2, 3)')).toHaveValue('');
});

for (const layout of ['triangle', 'matrix']) {
  test(`six letters fit on a phone in the ${layout}`, async ({ page, open }) => {
    await page.setViewportSize({ width: 375, height: 553 });
    await open(SIPSER, { panel: 'test', strings: 'aabbab', layout });
    await expect(page.locator('.cyk .cell')).toHaveCount(21);
    expect([await overflow(page.locator('.table-frame')), await overflow(page.locator('html'))]).toEqual([0, 0]);

    await open(SIPSER, { ...PRACTICE, word: 'aabbab', layout });
    await fill(page, Array(21).fill('S0, A, A1, V_a'));
    expect([await overflow(page.locator('.table-frame')), await overflow(page.locator('html'))]).toEqual([0, 0]);
    const measures = await page
      .locator('.cyk textarea')
      .evaluateAll((all) =>
        all.map((own) => [getComputedStyle(own).fontSize, own.scrollHeight <= own.clientHeight + 1]),
      );
    expect(measures).toEqual(Array(21).fill(['16px', true]));
  });
}

test('a clicker fills the table cell by cell, with the grammar and the reason', async ({ page, open }) => {
  await open(TEXTBOOK, { panel: 'test', strings: 'bab', layout: 'matrix' });
  await button(page, 'Present the table').click();
  const caption = slide(page).getByRole('status');
  await expect(caption).toContainText('The cell in row i');
  for (const key of ['PageUp', 'PageDown', ' ', 'ArrowRight', 'ArrowDown', 'PageDown', 'PageUp'])
    await page.keyboard.press(key);
  await expect(caption).toContainText('Cell (1, 2)');
  await expect(rules(slide(page)).locator('mark')).toHaveText(['BC', 'BA']);
  await expect(slide(page).locator('.cell:visible')).toHaveCount(4);
  expect(await caption.evaluate((own) => Number.parseFloat(getComputedStyle(own).fontSize))).toBeGreaterThan(24);
  await expectAccessible(page);
  for (let count = 0; count < 6; count++) await page.keyboard.press('PageDown');
  await expect(caption).toContainText('so the string is accepted');
  await button(slide(page), 'Exit').click();
  await expect(button(page, 'Present the table')).toBeFocused();
});

for (const count of [9, 40]) {
  test(`a clicker scrolls to the end of a last slide of ${count} levels, and back`, async ({ page, open }) => {
    await open(levels('sum', count));
    await button(page, 'Present').click();
    const sheet = slide(page).locator('.sheet');
    await button(slide(page), 'Show all').click();
    const left = () => sheet.evaluate((own) => own.scrollHeight - own.clientHeight - own.scrollTop);
    await expect.poll(left).toBeGreaterThan(100);
    let clicks = 0;
    for (; clicks < 300 && (await left()) > 2; clicks++) await page.keyboard.press('PageDown');
    expect(await left()).toBeLessThanOrEqual(2);
    await expect(sheet.locator('.stage').last().locator('.line').last()).toBeInViewport();
    for (; clicks > 0; clicks--) await page.keyboard.press('PageUp');
    expect(await sheet.evaluate((own) => own.scrollTop)).toBeLessThanOrEqual(2);
    await expect(slide(page).getByRole('heading').last()).toHaveText('Chomsky normal form');
    await expect(button(slide(page), 'Show all')).toBeDisabled();
  });
}

test('a wide table fits on paper, by its button and by the browser’s Print', async ({ page, context, open }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 700, height: 900 });
  await open(SIPSER, { panel: 'test', strings: 'ab'.repeat(12), layout: 'matrix' });
  await button(page, 'Copy the table as LaTeX').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^\\begin\{tabular\}.*\n & \$a\$ & \$b\$/);
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  expect(await overflow(page.locator('.table-frame'))).toBe(0);
  await expect(page.locator('.cyk .name').first()).toHaveCSS('color', 'rgb(0, 0, 0)');
  await page.emulateMedia({ media: 'screen' });
  await printWith(page, 'Print the table');
  await expect(page.locator('cnf-printed .framed')).toHaveCount(300);
  await expect(page.locator('cnf-printed')).toContainText(/S0→.*The string is abab.*is accepted/s);
  expect(await overflow(page.locator('.printed-grid'))).toBe(0);
});

test('the student’s own table is handed in as written, with no answer', async ({ page, open }) => {
  await open(TEXTBOOK, { ...PRACTICE, word: 'baa' });
  await fill(page, ['B', 'C, A', 'oops', '-']);
  await button(page, 'Export my table').click();
  const text = page.getByLabel('Exported text');
  await expect(text).toHaveValue(/S -> AB \| BC\n.*# 3 \| +\|\n# 2 \| ∅ \| +\|\n# 1 \| B \| C, A \| oops \|\n/s);
  await expect(text).not.toHaveValue(/accepted|rejected/);
  await expectAccessible(page);
  await page.getByLabel('Format').selectOption('latex');
  await expect(text).toHaveValue(/^\\documentclass.*\$C\$, \$A\$.*oops/s);
  await page.getByLabel('Format').selectOption('markdown');
  await expect(text).toHaveValue(/\| 1 \| `B` \| `C`, `A` \| oops \|/);
  await printWith(page, 'Print my table');
  await expect(page.locator('cnf-printed .framed')).toHaveText(['', '∅', '', 'B', 'C, A', 'oops']);
});

test('the export of a table does not give away a hidden conversion', async ({ page, open }) => {
  await open('S → aSb | ab', { panel: 'practise' });
  await button(page, 'A CYK table').click();
  await fromMenu(page, 'Export');
  await expect(page.getByRole('dialog').getByText('The CYK table is hidden')).toBeVisible();
  await expect(page.getByLabel('Exported text')).toHaveCount(0);
});
