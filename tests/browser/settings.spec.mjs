// The control that names the form and the method, its dialog, and the offer of a smaller result.
import { BOOKS } from '../../web/package/books.js';
import {
  answer,
  button,
  editor,
  expect,
  expectAccessible,
  fragment,
  isUncovered,
  paste,
  result,
  SIPSER,
  sharedLink,
  stage,
  test,
} from './fixtures.mjs';
import {
  choose,
  closeSettings,
  fromSettings,
  openOptions,
  openSettings,
  setting,
  settingsControl,
  settingsDialog,
} from './settings.mjs';

const SMALL_PHONE = { width: 375, height: 553 };
const GREIBACH = { form: 'greibach' };
const steps = (page) => page.getByRole('list', { name: 'Steps of the method' }).getByRole('listitem');
const outcome = (page) => settingsDialog(page).getByRole('status');
const offer = (page) => page.locator('cnf-smaller');

test('the dialog says what the chosen method does, and how large the result is', async ({ page, open }) => {
  await open(SIPSER);
  await expect(settingsControl(page)).toContainText('Chomsky normal form · Sipser, with clean-up');
  await openSettings(page);
  await expect(outcome(page)).toContainText('19 rules');
  await expect(setting(page, 'Split long rules')).toBeHidden();
  await setting(page, 'Method').selectOption('book:Jurafsky–Martin');
  await expect(steps(page)).toHaveText([
    'Remove ε-rules',
    'Replace terminals',
    'Remove unit rules',
    'Split long rules',
  ]);
  await expect(setting(page, 'Form')).toHaveAccessibleDescription(/^The strict definition/);
  await expect(settingsDialog(page)).toContainText('The result does not generate the empty string');
  await expect(outcome(page)).not.toContainText('19 rules');
  await button(page, 'Done').click();
  await expect(settingsControl(page)).toBeFocused();
});

test('a changed book keeps its name in a link, can be reset, and leaves nothing behind', async ({ page, open }) => {
  await open(SIPSER);
  await choose(page, 'Method', 'book:Erickson');
  await choose(page, 'Useless variables', 'remove');
  const link = await sharedLink(page);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(settingsControl(page)).toContainText('Erickson, with 1 change');
  await openOptions(page);
  await expect(steps(page).last()).toHaveText('Remove useless variables');
  await button(page, 'Reset to Erickson').click();
  await expect(settingsDialog(page).locator('summary').first()).toBeFocused();
  await expect(settingsControl(page)).toHaveText(/Erickson$/);
  await setting(page, 'Reuse new variables').selectOption('never');
  await setting(page, 'Method').selectOption('sipser');
  await expect(outcome(page)).toHaveText(/19 rules\.\s*$/);
  await expect(settingsControl(page)).toHaveText(/Sipser, with clean-up$/);
});

test('the attribute `method` leaves the book’s order behind too', async ({ page, site, host }) => {
  await host(
    `<script type="module" src="${site}embed.js"></script><cnf-playground>${SIPSER}</cnf-playground>`.replaceAll(
      '→',
      '->',
    ),
  );
  await choose(page, 'Method', 'book:Jurafsky–Martin');
  await page.locator('cnf-playground').evaluate((element) => element.setAttribute('method', 'sipser'));
  await expect(result(page)).toContainText('19 rules');
});

test('practice stays with an equivalent book, and the dialog says when it is set aside', async ({ page, open }) => {
  await open('S → AB\nA → a\nB → b', { method: 'hopcroft', panel: 'practise' });
  await button(page, 'Check this step').click();
  await expect(page.getByText('Step 2.')).toBeVisible();
  await choose(page, 'Method', 'book:Hopcroft–Motwani–Ullman');
  await expect(page.getByText('Step 2.')).toBeVisible();
  await openSettings(page);
  await expect(outcome(page)).toHaveText('');
  await setting(page, 'Method').selectOption('compact');
  await button(outcome(page), /practice/).click();
  await expect(setting(page, 'Method')).toHaveValue('book:Hopcroft–Motwani–Ullman');
  await expect(setting(page, 'Form')).toBeFocused();
  await closeSettings(page);
  await expect(page.getByText('Step 2.')).toBeVisible();
});

test('an order of one’s own disables the lists that it decides, and its faults show in the dialog', async ({
  page,
  open,
}) => {
  await page.setViewportSize(SMALL_PHONE);
  await open(SIPSER);
  await openOptions(page);
  const typeOrder = async (text) => {
    await setting(page, 'Order of steps').fill(text);
    await page.keyboard.press('Enter');
  };
  await typeOrder('start del unit term');
  await expect(outcome(page)).toContainText('Add the step “bin”');
  expect(await isUncovered(outcome(page))).toBe(true);
  await expect(setting(page, 'Cycles of unit rules')).toBeDisabled();
  await expect(setting(page, 'Cycles of unit rules')).toHaveAccessibleDescription(/^Your own order of steps decides/);
  await typeOrder('start dell');
  await expect(outcome(page).locator('.error')).toContainText('dell');
  expect((await outcome(page).boundingBox()).height).toBeLessThan(SMALL_PHONE.height / 4);
  await expectAccessible(page);
  await typeOrder('');
  await expect(outcome(page)).toContainText('19 rules');
});

test('a locked question shows its choice, and nothing to change it with', async ({ page, open }) => {
  await open(SIPSER, { readonly: true, method: 'compact', share: 'none' });
  await openSettings(page);
  await expect(settingsDialog(page)).toContainText('Compact, with 1 change');
  await expect(settingsDialog(page)).toContainText('Reuse new variables: never.');
  await expect(settingsDialog(page).locator('select, input')).toHaveCount(0);
  await expect(button(page, 'Match my course')).toHaveCount(0);
  await expectAccessible(page);
});

test('“Match my course” says when it changes the definition', async ({ page, open }) => {
  await open(SIPSER);
  await fromSettings(page, 'Match my course');
  await paste(editor(page, 'The lecture’s grammar'), 'S -> SS | a');
  await paste(editor(page, 'The lecture’s normal form'), 'S -> SS | a');
  await button(page, 'Find the method').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Use Erickson' })).toContainText('lenient definition');
});

for (const lang of ['en', 'es']) {
  test(`no list cuts off its text on a small phone, in ${lang}`, async ({ page, site }) => {
    await page.setViewportSize(SMALL_PHONE);
    for (const values of [{}, { method: 'smallest', ...GREIBACH }, { form: 'no-left-recursion' }, { steps: 'del' }]) {
      await page.goto('about:blank');
      await page.goto(`${site}?lang=${lang}${fragment({ grammar: SIPSER, ...values })}`);
      await page.locator('button.settings').click();
      await page.locator('cnf-settings summary').first().click();
      const cut = await page.locator('cnf-settings select').evaluateAll((lists) =>
        lists.flatMap((list) => {
          const width = list.offsetWidth;
          const copy = list.cloneNode(true);
          Object.assign(copy.style, { position: 'absolute', width: 'auto', maxWidth: 'none' });
          list.after(copy);
          const isCut = copy.offsetWidth > width;
          copy.remove();
          return isCut ? list.id : [];
        }),
      );
      expect(cut).toEqual([]);
    }
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the settings or the comparison on a phone, in ${colorScheme} colours`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(SMALL_PHONE);
    await open('S → aSb | SS | ε');
    await openOptions(page);
    await setting(page, 'Form').selectOption('greibach');
    await setting(page, 'Method').selectOption(`book:${BOOKS[0].title}`);
    await setting(page, 'Reuse new variables').selectOption('never');
    await expectAccessible(page);
    await button(page, 'Compare methods').click();
    await expect(page.getByRole('row', { name: /Hopcroft/ })).toBeVisible();
    expect(await page.locator('.overview').evaluate((table) => table.scrollWidth)).toBeLessThan(SMALL_PHONE.width);
    await expectAccessible(page);
  });
}

test('a grammar in Greibach form is left as it is, also in practice and by CYK', async ({ page, open }) => {
  await open('S → aSB | aB\nB → b', { ...GREIBACH, strings: 'aabb' });
  await expect(page.getByText('already in Greibach normal form, so it is left as it is')).toBeVisible();
  await expect(answer(page).locator('.line')).toHaveText(['S→aSB|aB', 'B→b']);
  await expect(stage(page, 'Replace terminals')).toHaveCount(0);
  await button(page, 'Test strings (CYK)').click();
  await expect(page.getByText('Leftmost derivation').first()).toBeVisible();
  await button(page, 'Practise').click();
  await button(page, 'Check this step').click();
  await expect(page.getByText(/If a right-hand side begins with a variable, replace/)).toBeVisible();
});

test('one click takes a far smaller result, and can be undone', async ({ page, open }) => {
  await open(SIPSER, GREIBACH);
  await expect(offer(page)).toContainText('This result has 703 rules. The method “Smallest” needs only 18');
  await expectAccessible(page);
  await button(page, 'Use “Smallest”').click();
  await expect(answer(page)).toContainText('18 rules');
  await expect(settingsControl(page)).toBeFocused();
  await expect(offer(page)).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(answer(page)).toContainText('703 rules');
});

test('the offer replaces a book’s order, and keeps its definition', async ({ page, open }) => {
  await open(`${SIPSER}\nS → ε`, GREIBACH);
  await choose(page, 'Method', 'book:Jurafsky–Martin');
  await expect(button(page, 'Use “Smallest”')).toBeEnabled();
  const [, promised] = (await offer(page).textContent()).match(/only (\d+)/);
  await button(page, 'Use “Smallest”').click();
  await expect(answer(page)).toContainText(`${promised} rules`);
  await expect(answer(page)).not.toContainText('ε');
});

test('there is no offer in a locked question or an exercise', async ({ page, open }) => {
  await open(SIPSER, { ...GREIBACH, readonly: true });
  await expect(answer(page)).toContainText('703 rules');
  await expect(offer(page)).toHaveCount(0);
  await page.goto('about:blank');
  await open(SIPSER, { ...GREIBACH, panel: 'check' });
  await expect(button(page, /^Show the answer/)).toBeEnabled();
  await expect(offer(page)).toHaveCount(0);
  await openSettings(page);
  await expect(settingsDialog(page)).not.toContainText('703');
});
