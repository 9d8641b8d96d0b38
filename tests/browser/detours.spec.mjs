// A student on a phone who leaves the straight path: what happens must be in sight, and nothing may be lost.
import { button, editor, expect, expectText, fragment, isUncovered, paste, SIPSER, test } from './fixtures.mjs';

test.use({ viewport: { width: 375, height: 553 } });

const STEP_EDITOR = 'Your grammar after this step';

test('an embed that keeps nothing says so once there is work to lose', async ({ page, site }) => {
  const link = fragment({ grammar: SIPSER, panel: 'practise' });
  const warning = page.getByText('keeps your work only until you leave');
  for (const [query, count] of [
    ['?embed', 1],
    ['?embed&remember=week-1', 0],
  ]) {
    await page.goto(site + query + link);
    await expect(editor(page, STEP_EDITOR)).toContainText('ASA');
    await expect(warning).toHaveCount(0);
    await paste(editor(page, STEP_EDITOR), 'Z -> S');
    await expect(button(page, /Z → S/)).toBeVisible();
    await expect(warning).toHaveCount(count);
  }
});

test('the Undo for a cleared CYK table comes into view', async ({ page, open }) => {
  await open('S → AB\nA → a\nB → b', { panel: 'practise', mode: 'table', word: 'ab' });
  await page.getByRole('textbox', { name: 'Symbol 1' }).fill('A');
  await expect(editor(page)).not.toBeInViewport();
  const field = page.getByRole('textbox', { name: 'String', exact: true });
  await field.fill('abb');
  await field.press('Enter');
  await expect(button(page, 'Undo')).toBeInViewport({ ratio: 1 });
});

test('a new exercise in the CYK table has a table, also after an exercise on the conversion', async ({
  page,
  site,
}) => {
  await page.goto(`${site}#exercise=12`);
  await expect(editor(page, STEP_EDITOR)).toContainText('S');
  await button(page, 'A CYK table').click();
  await expect(button(page, 'Reveal the normal form')).toBeVisible();
  await page.getByLabel('Exercise number').fill('13');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Check the table')).toBeEnabled();
});

test('the walk-through of a text with an error leads to that error', async ({ page, open }) => {
  await open("S -> aSb | 'a");
  await expect(page.getByText('Line 1, column')).toBeVisible();
  await button(page, 'How does it work?').click();
  await expect(page.getByRole('heading', { name: 'How does it work?' })).toBeFocused();
  await expect(page.getByText('Line 1, column')).toBeInViewport({ ratio: 1 });
});

test('a revealed answer gives the student’s own text back', async ({ page, open }) => {
  await open(SIPSER, { panel: 'practise', method: 'hopcroft' });
  await expect(editor(page, STEP_EDITOR)).toContainText('ASA');
  const own = 'S -> ASA | aB | a\nA -> B | S\nB -> b';
  await paste(editor(page, STEP_EDITOR), own);
  for (const [index, name] of ['Hint', 'Another hint', 'Another hint'].entries()) {
    await button(page, name).click();
    await expect(page.locator('.hints .note')).toHaveCount(index + 1);
  }
  await button(page, 'Reveal the step').click();
  await button(page, 'Use this answer').click();
  await expect(editor(page, STEP_EDITOR)).toContainText('SA | ');
  await button(page, 'Bring back my own text').click();
  await expectText(editor(page, STEP_EDITOR), own);
});

test('no heading and no bar covers the control that has the focus', async ({ page, open }) => {
  await open(SIPSER);
  await button(page, 'Details of step 1').focus();
  for (const key of [...Array(8).fill('Tab'), ...Array(8).fill('Shift+Tab')]) {
    await page.keyboard.press(key);
    const focused = page.locator('.playground :focus');
    if ((await focused.textContent()) === 'Details') await expect.poll(() => isUncovered(focused)).toBe(true);
  }
});
