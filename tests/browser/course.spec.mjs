import { BOOKS } from '../../web/package/books.js';
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectText,
  fromMenu,
  paste,
  result,
  SIPSER,
  sharedLink,
  stage,
  test,
} from './fixtures.mjs';
import { choose, expectSetting, fromSettings, openOptions, settingsControl, settingsDialog } from './settings.mjs';

const titles = (page) => page.locator('.sheet').getByRole('heading');

test('the sets head their columns', async ({ page, open }) => {
  await open(`${SIPSER} | C\nC → cC\nD → d`);
  await expect(stage(page, 'Remove ε-rules').getByRole('row')).toHaveText(['1B (B→ε)', '2A (A→B)']);
  const unit = stage(page, 'Remove unit rules');
  await expect(unit.getByRole('row')).toHaveText(['S0S', 'AB, S and C', 'BC']);
  await expect(unit.getByRole('img')).toHaveAccessibleName('Graph of the unit rules: S0 → S, A → B, A → S and B → C');
  await expect(stage(page, 'Remove useless variables')).toContainText('Generating variables: S0, S, A, B and D');
  await expect(stage(page, 'Remove useless variables')).toContainText('Reachable variables: S0, then A, S and B');
});

test('the sets are the first moments of their step, and a link opens at one', async ({ page, open }) => {
  await open(SIPSER, { method: 'hopcroft' });
  const caption = page.locator('.caption');
  await button(page, 'Replay the changes').click();
  await button(page, 'Forward').click();
  await expect(caption).toHaveText(/^Round 1 .* nullable .*: B \(because of B→ε\)\.$/);
  await expect(stage(page, 'Remove ε-rules').getByRole('row')).toHaveCount(1);
  await expect(stage(page, 'Remove ε-rules').locator('.ancestor')).toHaveText('ε');
  await button(page, 'Forward').click();
  await button(page, 'Forward').click();
  await expect(caption).toHaveText(/A is nullable, add S→AS, a copy of S→ASA/);
  await button(page, 'Back').click();
  const link = await sharedLink(page);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(caption).toHaveText(/^Round 2 .* nullable .*: A \(because of A→B\)\.$/);
});

test('a book brings its steps and options, and takes them away again', async ({ page, open }) => {
  await open(SIPSER);
  await choose(page, 'Method', 'book:Sipser');
  await expect(titles(page)).toHaveText([
    'Input',
    'Add a new start variable',
    'Remove ε-rules',
    'Remove unit rules',
    'Split long rules',
    /Chomsky/,
  ]);
  for (const { title } of BOOKS) {
    await choose(page, 'Method', `book:${title}`);
    await expectSetting(page, 'Method', `book:${title}`);
    await expect(result(page)).toBeVisible();
    await expect(page.locator('.stale')).toHaveCount(0);
  }
  await choose(page, 'Method', 'hopcroft');
  await expect(settingsControl(page)).toHaveText(/Hopcroft–Ullman, JFLAP$/);
});

test('a new exercise keeps the book', async ({ page, open }) => {
  await open(SIPSER, { panel: 'practise', prune: false, splitFirst: true });
  await button(page, 'New exercise').click();
  await expect(page.getByLabel('Exercise number')).toHaveValue(/^\d+$/);
  await expectSetting(page, 'Method', 'book:Sipser');
});

test('conventions are options, in the page and in a link written by hand', async ({ page, open }) => {
  await open('S → A | aS\nA → S | b', { newStart: 'if-nullable', collapse: true });
  await expect(button(stage(page, 'Merge cycles of unit rules'), 'S → b, added')).toBeVisible();
  await openOptions(page);
  await expect(settingsDialog(page)).toContainText('The lenient definition');
  await expect(page.getByText('Options (2 changed)')).toBeVisible();
  await expect(page.getByLabel('Cycles of unit rules', { exact: true }).locator(':checked')).toHaveText(
    'merge into one variable',
  );
  await page.getByLabel('Useless variables', { exact: true }).selectOption('keep');
  await page.getByLabel('Useless variables', { exact: true }).selectOption('remove, and forbid in answers');
  await expect(page.getByText('must have no useless variables')).toBeVisible();
  await expect(page.getByText('Options (3 changed)')).toBeVisible();
});

test('a course is matched from one example, and the user’s grammar stays', async ({ page, open }) => {
  await open('S → mine S | x');
  await fromSettings(page, 'Match my course');
  const find = async (answer) => {
    await paste(editor(page, 'The lecture’s normal form'), answer);
    await button(page, 'Find the method').click();
  };
  await paste(editor(page, 'The lecture’s grammar'), 'S -> aSb | ab');
  await find("S -> 'a");
  await expect(page.getByText(/converted grammar could not be read\. Line 1/)).toBeVisible();
  await find('S -> AB\nA -> a\nB -> b');
  await expect(page.getByText('do not generate the same language')).toBeVisible();
  await find(
    'Z -> AX | BC\nS -> DY | EF\nX -> SG\nY -> SH\nA -> a\nB -> a\nD -> a\nE -> a\nC -> b\nF -> b\nG -> b\nH -> b',
  );
  await expect(page.getByText('Reuse new variables: never.').first()).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Use Maheshwari–Smid').click();
  await expectSetting(page, 'Method', 'book:Maheshwari–Smid');
  await expectText(editor(page), 'S → mine S | x');
});

test('a mistake’s line is marked, and its rule is named on request', async ({ page, open }) => {
  const rest = 'S -> AB | AX\nX -> SB\nA -> a';
  await open('S → aSb | ε', { panel: 'check', answer: `S0 -> AB | ε\n${rest}\nB -> b` });
  await expect(page.locator('.suspect')).toContainText('S0→');
  await expect(page.getByText('parse tree of aabb in the original grammar')).toBeVisible();
  await expect(page.getByText(/S0→AX is missing/)).toHaveCount(0);
  await button(page, 'Show the rule').click();
  await expect(page.getByText(/S0→AX is missing/)).toBeVisible();
  await expectAccessible(page);
  await paste(editor(page, 'Your answer'), `S0 -> AB | AX | ε\n${rest}`);
  await expect(page.locator('.suspect')).toContainText('B→');
  await expect(button(page, 'Show the rule')).toBeVisible();
});

test('the sets are practised, and a valid step is told from an exact one', async ({ page, open }) => {
  await open('S → aA | aa\nA → B | a\nB → ε', { method: 'hopcroft', panel: 'practise', requireExact: true });
  await page.getByLabel('Nullable variables').fill('B');
  await button(page, 'Check the set').click();
  await expect(page.getByText(/A variable is missing.* A→B/)).toBeVisible();
  await page.getByLabel('Nullable variables').fill('A, B');
  await page.keyboard.press('Enter');
  await expect(page.getByText('✓ Correct.')).toBeVisible();

  await paste(editor(page, 'Your grammar after this step'), 'S -> aA | a\nA -> B | a');
  await button(page, 'Check this step').click();
  await expect(page.getByText('not correct yet')).toBeVisible();
  await page.getByLabel('Accept only the grammar').uncheck();
  await button(page, 'Check this step').click();
  await expect(page.getByText(/✓ Step \d is correct, although your rules differ/)).toBeVisible();
  await expect(page.getByText('only the algorithm’s grammar has: S→aa')).toBeVisible();
  await expect(page.getByLabel('A derives by unit rules')).toHaveValue('');
  await expectAccessible(page);
});

test('the solution of a five-line grammar prints on two pages at most', async ({ page, open }) => {
  await open('S → AaBC | DD\nA → BC | aAb\nB → b | ε | C\nC → D | ε | cSc\nD → d | A | aDDb');
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event('beforeprint'));
  });
  await fromMenu(page, 'Export');
  await button(page, 'Print the worked solution').click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { name: 'Result: Chomsky normal form' })).toBeVisible();
  const pages = (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g);
  expect(pages).toHaveLength(2);
});

test('a panel that cannot be fetched says so, keeps the conversion, and is fetched again when asked for', async ({
  page,
  open,
}) => {
  const failure = page.getByText('This part of the page could not be loaded.');
  let refused = 0;
  await page.route(/\/later-/, (route) => route.abort().then(() => refused++));
  await open(SIPSER);
  await button(page, 'Test strings (CYK)').click();
  await expect(failure).toBeVisible();
  await paste(editor(page), 'S → ab');
  await expect(stage(page, 'Answer')).toContainText('3 rules');
  expect(refused).toBe(1);
  await button(page, 'Try again').click();
  await expect.poll(() => refused).toBe(2);
  await button(page, 'Steps').click();
  await expect(result(page)).toContainText('3 rules');
  await button(page, 'Share').click();
  await expect(failure).toBeVisible();
  await expect.poll(() => refused).toBe(3);
  await button(page, 'Close').click();

  await page.unroute(/\/later-/);
  await fromSettings(page, 'Compare methods');
  await expect(page.getByRole('row', { name: /Hopcroft/ })).toBeVisible();
  await expect(failure).toHaveCount(0);
});

test('one module serves every panel, and is fetched again if that fails', async ({ page, open }) => {
  const asked = [];
  page.on('request', (request) => request.url().endsWith('.wasm') && asked.push(request.url()));
  await page.route('**/*.wasm', (route) => route.abort(), { times: 1 });
  await open(SIPSER);
  await expect(page.getByText('The converter could not be loaded')).toBeVisible();
  await button(page, 'Convert').click();
  await expect(result(page)).toContainText('19 rules');
  await fromSettings(page, 'Compare methods');
  await expect(page.getByRole('row', { name: /Hopcroft/ })).toBeVisible();
  expect(asked).toEqual([asked[0], asked[0]]);
});

test('a link written by hand can give any option of reading', async ({ page, site }) => {
  await page.goto(
    `${site}#grammar=${encodeURIComponent('S → aS ! X ! Y')}&bar=!&terminals=X&terminals=Y&method=hopcroft`,
  );
  await expect(stage(page, 'Answer')).toContainText('4 rules');
});

test('unit rules can be substituted into right-hand sides, with a reason for each version', async ({ page, open }) => {
  await open('Y → XZ\nX → B | x\nB → b\nZ → z', { method: 'hopcroft' });
  await choose(page, 'Unit rules', 'remove by substitution');
  await stage(page, 'Remove unit rules by substitution').getByRole('button', { name: 'Y → B Z, added' }).click();
  await expect(page.locator('.caption')).toHaveText(/X derives B using only unit rules\. So add Y→BZ, a copy of Y→XZ/);
});

test('smallest is compared under both definitions, and a note leads back to the one that keeps ε', async ({
  page,
  open,
}) => {
  await open('S → SS | a | ε');
  await fromSettings(page, 'Compare methods');
  await button(page, 'Smallest (Strict)').click();
  await expect(page.locator('.overview [aria-pressed=true]')).toHaveText('Smallest (Strict)');
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('2 rules');
  await expectSetting(page, 'Definition', 'strict');
  await button(page, 'Use Sipser’s definition').click();
  await expect(page.locator('.overview [aria-pressed=true]')).toHaveText('Smallest');
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('5 rules');
});

test('in a link, aim is the definition of the result, and definition stays that of the check', async ({
  page,
  open,
}) => {
  await open('S → SS | a | ε', { method: 'smallest', aim: 'lenient', definition: 'strict' });
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('3 rules');
});
