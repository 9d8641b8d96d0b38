import { button, downloaded, expect, sharedLink, test } from './fixtures.mjs';

const strings = (page) => page.getByRole('textbox', { name: /Strings to test/ });
const verdicts = (page) => page.getByRole('list', { name: 'Results' }).getByRole('listitem');

test('each line gets its verdict, with what a verdict alone does not say', async ({ page, open }) => {
  await open('S → aSb | ε', { method: 'hopcroft' });
  await button(page, 'Test strings (CYK)').click();
  await expect(page.getByText('The language is infinite')).toBeVisible();
  await strings(page).fill(`aabb\nε\naxb\n${'a'.repeat(5000)}${'b'.repeat(5000)}\n${'a'.repeat(30_000)}\nabaabb`);
  await expect(verdicts(page)).toHaveText([
    /accepted/,
    /accepted.*allows no ε-rule/s,
    /rejected.*“x” is not a terminal/s,
    /accepted/,
    /not tested.*20,000/s,
    /rejected/,
  ]);
  await expect(page.getByText(/longest substrings .* aabb \(at position 3\) and ab \(at position 1\)\./)).toBeVisible();
  await verdicts(page).nth(3).click();
  await expect(page.getByText(/to be drawn.* 100 symbols/)).toBeVisible();
  await expect(page.locator('.panel').getByRole('table')).toHaveCount(0);
});

test('the table fills step by step, and a cell shows its splits and rules', async ({ page, open }) => {
  await open('S → aSb | ab', { method: 'hopcroft', panel: 'test' });
  await button(page, 'Try aabb').click();
  await button(page, 'Symbols 1 to 4: S').click();
  await expect(page.locator('.reasons li')).toHaveText('S→VaA1, because Va derives a and A1 derives abb');
  await expect(page.locator('.cell.used')).toHaveText(['A1', 'Va']);
  await expect(page.getByText(/2n − 1 steps.* 7 steps/)).toBeVisible();
  await expect(page.locator('.derivation li')).toHaveCount(7);
  await expect(page.locator('.derivation .grows')).toHaveCount(3);
  await button(page, 'Fill step by step').click();
  await button(page, 'Next cell').click();
  await expect(page.locator('.panel').getByRole('table').getByRole('button')).toHaveCount(2);
});

test('trees are counted, paged and exported, and a link restores the panel', async ({ page, context, open }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open('E → E+E | A\nA → aB\nB → ε', { panel: 'test', strings: 'a\na+a+a+a' });
  const own = (scope) => scope.getByRole('group', { name: 'Parse tree in your grammar' }).getByRole('img');
  await expect(own(page)).toHaveAccessibleName('E ( A ( a B (ε)))');
  await verdicts(page).nth(1).click();
  await expect(page.getByText('5 parse trees, so your grammar is ambiguous')).toBeVisible();
  const first = await own(page).getAttribute('aria-label');
  await button(page, 'Next tree').click();
  await expect(own(page)).not.toHaveAccessibleName(first);
  expect(await downloaded(page, button(page, 'Save as SVG').last())).toMatch(
    /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<\/svg>$/s,
  );
  await button(page, 'Copy as LaTeX (forest package)').last().click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^\\begin\{forest\}/);

  const other = await context.newPage();
  await other.goto(await sharedLink(page));
  await expect(own(other)).toHaveAccessibleName(await own(page).getAttribute('aria-label'));
});

test('every string that is offered is accepted, and a terminal that could be two is pointed out', async ({
  page,
  open,
}) => {
  await open("S -> '<' '=' | '<=' 'x' | 'e' 'p' 's'", { panel: 'test', strings: '<=' });
  for (const word of ['< =', '<= x', 'e p s']) await button(page, `Try ${word}`).click();
  await expect(verdicts(page)).toHaveText([
    /rejected.*“<=” was read as one terminal/s,
    /accepted/,
    /accepted/,
    /accepted/,
  ]);
  await open("S -> '<' '=' | '<='", { panel: 'practise', mode: 'table' });
  await expect(page.getByLabel('String', { exact: true })).toHaveValue('< =');
  await expect(page.getByLabel('Symbols 1 to 2')).toBeVisible();
});
