// Ambiguity and pumping, on the page.
import { button, editor, expect, expectAccessible, paste, sharedLink, test } from './fixtures.mjs';

const group = (page, name) => page.getByRole('group', { name, exact: true });

test('ambiguity has three verdicts, which follow the grammar', async ({ page, open }) => {
  await open('S -> SS | a', { panel: 'test' });
  await button(page, 'Is my grammar ambiguous?').click();
  const found = group(page, 'Ambiguity');
  await expect(found).toContainText('is ambiguous. The string aaa has');
  const trees = await found.getByRole('img').evaluateAll((all) => all.map((tree) => tree.ariaLabel));
  expect(trees.sort()).toEqual(['S ( S ( S ( a) S ( a)) S ( a))', 'S ( S ( a) S ( S ( a) S ( a)))']);
  await expect(found.locator('.leftmost')).toHaveCount(2);
  await expect(found).toContainText('S ⇒ SS ⇒ SSS ⇒ aSS ⇒ aaS ⇒ aaa');
  await expect(found).toContainText('S ⇒ SS ⇒ aS ⇒ aSS ⇒ aaS ⇒ aaa');
  await expectAccessible(page);
  await button(page, 'Test this string').click();
  await expect(page.getByText('2 parse trees')).toBeVisible();

  await paste(editor(page), 'S -> (S)S | ε');
  await expect(found).toContainText(/is unambiguous\..* proof.* LL\(1\)/s);
  await paste(editor(page), 'S -> PcP\nP -> aPa | bPb | ε');
  await expect(found).toContainText(/No string of length \d\d or less has two parse trees/);
  await expect(found).toContainText('may still be ambiguous');
});

test('a string is cut in five, and its tree grows and shrinks with i', async ({ page, open, context }) => {
  await open('S -> aSbb | c', { panel: 'test', strings: 'aacbbbb' });
  await button(page, 'Pumping lemma').click();
  const expectPumped = async (scope, pieces, repeats) => {
    const pumping = group(scope, 'Pumping lemma');
    await expect(pumping.locator('.piece')).toHaveText(pieces.split(', '));
    await expect(pumping.locator('.ring')).toHaveCount(repeats);
    await expect(pumping).toContainText('✓ accepted');
  };
  await expectPumped(page, 'a = u, a = v, c = x, bb = y, bb = z', 2);
  await expect(page.locator('svg .piece-y .leaf')).toHaveText(['b', 'b']);
  await expect(group(page, 'Pumping lemma')).toContainText(/p = 26 = 64\..* 6 variables/s);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);

  await page.getByRole('slider').fill('0');
  await expectPumped(page, 'a = u, c = x, bb = z', 1);
  await page.getByRole('slider').fill('2');
  const other = await context.newPage();
  await other.goto(await sharedLink(page));
  await expectPumped(other, 'a = u, a = v, a = v, c = x, bb = y, bb = y, bb = z', 3);
  await other.getByRole('combobox', { name: 'Parse tree in' }).selectOption('normal-form');
  await expect(group(other, 'Pumping lemma')).toContainText('original string in Chomsky normal form');
});

test('where there is nothing to pump, it says why', async ({ page, open }) => {
  for (const [grammar, strings, why] of [
    ['S -> AA\nA -> a', 'aa', 'The language is finite'],
    ['S -> aSb | c', 'c', 'Try a longer string'],
    ['S -> aSb | c', 'aacb', 'is not in the language'],
  ]) {
    await open(grammar, { strings, pumping: true });
    await expect(group(page, 'Pumping lemma')).toContainText(why);
    await expect(page.getByRole('slider')).toHaveCount(0);
  }
});

test('the example of pumping opens with its tree on a laptop’s screen', async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await open('S -> a');
  await button(page, 'Examples').click();
  await button(page, /^The pumping lemma/).click();
  await expect(group(page, 'Parse tree of the pumped string')).toBeInViewport({ ratio: 0.3 });
});
