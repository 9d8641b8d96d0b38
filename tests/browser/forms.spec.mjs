// Greibach form and grammars with no left recursion, on the page.
import {
  answer,
  button,
  editor,
  expect,
  expectAccessible,
  paste,
  result,
  SIPSER,
  sharedLink,
  stage,
  test,
} from './fixtures.mjs';
import { choose, closeSettings, expectSetting, openOptions, openSettings, settingsControl } from './settings.mjs';

const EXPRESSIONS = 'E -> E+T | T\nT -> (E) | a';
const NONE = { form: 'no-left-recursion' };
const list = (page, name) => page.getByRole('combobox', { name, exact: true });
const expectLines = (region, lines) =>
  expect(region.locator('.line')).toHaveText(lines.map((line) => line.replaceAll(' ', '')));

test('one list picks the form, whose settings come and go with it', async ({ page, open }) => {
  await open(SIPSER, { share: 'none' });
  await expect(result(page)).toBeVisible();
  await openOptions(page);
  await expect(list(page, 'Algorithm')).toHaveCount(0);
  await closeSettings(page);

  await choose(page, 'Form', 'greibach');
  await expect(stage(page, 'Greibach normal form')).toBeVisible();
  await expect(stage(page, 'Put a terminal first')).toBeVisible();
  await expectSetting(page, 'Algorithm', '');
  await expectAccessible(page);

  await choose(page, 'Form', 'no-left-recursion');
  await expect(stage(page, 'Expose hidden left recursion')).toBeVisible();
  await openSettings(page);
  await expect(list(page, 'Method')).toHaveCount(0);
  await closeSettings(page);

  await choose(page, 'Form', 'chomsky');
  await expect(result(page)).toBeVisible();
  await expect(settingsControl(page)).toContainText('1 change');
});

test('left recursion goes in either version, with a reason for each rule', async ({ page, open }) => {
  await open(EXPRESSIONS, NONE);
  await expectLines(answer(page), ['E → TE′', 'E′ → +TE′ | ε', 'T → (E) | a']);
  await button(stage(page, 'No left recursion'), 'E → E + T, removed').hover();
  await expect(page.getByText(/Remove the left-recursive/)).toBeVisible();
  await choose(page, 'New variables', 'without an ε-rule');
  await expectLines(answer(page), ['E → T | TE′', 'E′ → +T | +TE′', 'T → (E) | a']);
});

test('the order of the variables is shown, can be changed, and travels in a link', async ({ page, open, context }) => {
  await open('S -> Ax | y\nA -> Sz', NONE);
  await openOptions(page);
  const order = page.getByRole('textbox', { name: 'Order of variables' });
  await expect(order).toHaveAttribute('placeholder', 'S A');
  await order.fill('A, S');
  await order.press('Enter');
  await closeSettings(page);
  const lines = ['S → yS′', 'S′ → zxS′ | ε', 'A → Sz'];
  await expectLines(answer(page), lines);
  await expect(stage(page, 'No left recursion')).toContainText('Order of the variables: A and S');
  const other = await context.newPage();
  await other.goto(await sharedLink(page));
  await expectLines(answer(other), lines);
});

test('an explosion is refused, and one click takes left corners', async ({ page, open }) => {
  const line = (_, at) => `A${at} -> A${(at + 1) % 24} 'x' | A${(at + 1) % 24} 'y' | 'z'`;
  await open(Array.from({ length: 24 }, line).join('\n'), { form: 'greibach' });
  await expect(page.getByText(/would have up to/)).toBeVisible();
  await button(page, 'Use left corners').click();
  await expect(stage(page, 'Greibach normal form')).toBeVisible();
  await expectSetting(page, 'Algorithm', 'left-corner');
});

test('an answer is checked against the form that is chosen', async ({ page, open }) => {
  await open(EXPRESSIONS, { ...NONE, panel: 'check', answer: EXPRESSIONS });
  await expect(page.getByText('✗ Your answer still has left recursion.')).toBeVisible();
  await paste(editor(page, 'Your answer'), 'E -> T+E | T\nT -> (E) | a');
  await expect(page.getByText('✓ Your answer has no left recursion.')).toBeVisible();
  await expect(page.getByText('has been proved')).toBeVisible();
  await choose(page, 'Form', 'greibach');
  await expect(page.getByText('✗ Your answer is not in Greibach normal form.')).toBeVisible();
  await expect(page.getByText('right-hand side must begin with a terminal.').first()).toBeVisible();
});

test('an exercise in left recursion is practised to its end, and exported under its own title', async ({
  page,
  site,
}) => {
  await page.goto(`${site}#exercise=7&form=no-left-recursion`);
  await button(page, 'Check this step').click();
  await expect(page.getByText('Step 2.')).toBeVisible();
  await button(page, 'Check this step').click();
  await expect(page.getByText('Step 3.')).toBeVisible();
  await button(page, 'Check this step').click();
  await expect(page.getByText('is not allowed after this step').first()).toBeVisible();
  await paste(editor(page, 'Your grammar after this step'), 'S -> AaX\nX -> SX | ε\nA -> baaY\nY -> AaY | ε');
  await button(page, 'Check this step').click();
  await expect(page.getByText(/✓ Step \d is correct\./)).toBeVisible();
  await button(page, 'Export my steps').click();
  await list(page, 'Format').selectOption('markdown');
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/^# Removal of left recursion/);
});

test('the methods are compared by the size of their Greibach forms', async ({ page, open }) => {
  await open('S -> AA | a\nA -> SS | b', { form: 'greibach', panel: 'methods' });
  await expect(page.getByRole('row', { name: /^Hopcroft/ }).locator('.number')).toHaveText('Rules: 17');
});

test('the element takes a form, and an unknown one is an error that the list can fix', async ({
  page,
  site,
  host,
  open,
}) => {
  await host(
    `<script type="module" src="${site}embed.js"></script><cnf-playground form="greibach">S -> Sa | b</cnf-playground>`,
  );
  await expect(stage(page, 'Greibach normal form')).toBeVisible();
  await page.locator('cnf-playground').evaluate((element) => element.removeAttribute('form'));
  await expect(result(page)).toBeVisible();

  await open(SIPSER, { form: 'kuroda' });
  await expect(page.getByText(/kuroda/)).toBeVisible();
  await choose(page, 'Form', 'chomsky');
  await expect(result(page)).toBeVisible();
});

test('each feature has an example, and the next example leaves its form behind', async ({ page, open }) => {
  await open(SIPSER);
  for (const [title, shown] of [
    [/^Hidden left recursion/, stage(page, 'No left recursion')],
    [/^Greibach normal form/, stage(page, 'Greibach normal form')],
    [/^Palindromes/, result(page)],
    [/^The dangling else/, page.getByText('Your grammar is ambiguous.')],
    [/^The pumping lemma/, page.getByRole('group', { name: 'Parse tree of the pumped string' })],
  ]) {
    await button(page, 'Examples').click();
    await button(page, title).click();
    await expect(shown).toBeVisible();
  }
});
