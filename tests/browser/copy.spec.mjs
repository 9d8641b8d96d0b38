import { readFileSync } from 'node:fs';
import { convert, init, read } from '../../web/package/index.js';
import { answer, button, ENGLISH, editor, expect, levels, openFile, result, SIPSER, stage, test } from './fixtures.mjs';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeAll(() => init(readFileSync(new URL('../../pkg/cnf_bg.wasm', import.meta.url))));

const rulesOf = ({ rules }) => rules.map((rule) => JSON.stringify(rule)).sort();

/** What an action puts on the clipboard. */
async function copied(page, action = () => page.keyboard.press('ControlOrMeta+c')) {
  const held = () => page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => navigator.clipboard.writeText('before'));
  await action();
  await expect.poll(held).not.toBe('before');
  return held();
}

const selectAll = (element) => element.evaluate((own) => getSelection().selectAllChildren(own));

async function drag(page, from, to) {
  const [start, end] = [await from.locator('.rule').boundingBox(), await to.locator('.rule').boundingBox()];
  await page.mouse.move(start.x + 1, start.y + start.height / 2);
  await page.mouse.down();
  await page.mouse.move(end.x + end.width - 1, end.y + end.height / 2, { steps: 4 });
  await page.mouse.up();
}

for (const [name, text] of [
  ['letters', SIPSER],
  ['words', ENGLISH],
  [
    'terminals that look like signs or variables',
    `Start: T\nS -> '|' | 'S' S '->' | 'ε' | ε\nT -> S '#' | ${"'x' ".repeat(70)}`,
  ],
]) {
  test(`every stage of a grammar of ${name} copies as itself, and so does the answer`, async ({ page, open }) => {
    await open(text);
    await expect(result(page)).toBeVisible();
    const { stages } = convert(text);
    const places = [[answer(page), stages.at(-1)]];
    for (const column of await page.locator('[data-stage]').all())
      places.push([column, stages[await column.getAttribute('data-stage')]]);
    for (const [place, { grammar }] of places) {
      await selectAll(place);
      const again = read(await copied(page)).grammar;
      expect([again.start, rulesOf(again)]).toEqual([grammar.start, rulesOf(grammar)]);
    }
    expect(read(await copied(page, () => button(answer(page), 'Copy').click())).grammar).toEqual(stages.at(-1).grammar);
  });
}

test('a start with no rules is still the start of what is copied', async ({ page, open }) => {
  await open('S → ε\nA → a', { method: 'hopcroft', prune: false });
  for (const place of [answer(page), result(page)]) {
    await expect(place).toContainText('1 rule');
    await selectAll(place);
    expect(read(await copied(page)).grammar.start).toBe('S');
  }
});

test('part of a stage copies without its struck-out rules, even if the drag strays into the next', async ({
  page,
  open,
}) => {
  await open(SIPSER);
  const [del, unit] = [stage(page, 'Remove ε-rules'), stage(page, 'Remove unit rules')];
  await drag(page, button(del, 'A → B'), button(del, 'B → ε, removed'));
  expect(await copied(page)).toBe('Variables: S\nA -> B | S\nB -> b\n');
  await expect(page.getByRole('group', { name: 'Why this rule' })).toHaveCount(0);
  await page.getByRole('heading', { level: 1 }).click();
  await drag(page, button(del, 'B → b'), button(unit, 'S0 → a, added'));
  expect(await copied(page)).toBe('B -> b\n');
});

test('in a replay a stage copies as it stands, and selecting the whole page copies the result', async ({
  page,
  open,
}) => {
  await open(SIPSER);
  await button(page, 'Replay the changes').click();
  await page.getByRole('slider').fill('2');
  await selectAll(stage(page, 'Remove ε-rules'));
  expect(await copied(page)).toBe('S_0 -> S\nS -> A S A | a B\nA -> B | S\nB -> b\n');
  await button(page, 'Show all').click();
  await page.getByRole('heading', { level: 1 }).click();
  await page.keyboard.press('ControlOrMeta+a');
  expect(rulesOf(read(await copied(page)).grammar)).toEqual(rulesOf(convert(SIPSER).stages.at(-1).grammar));
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  expect(await copied(page)).toBe(SIPSER);
});

test('a large stage and a large answer copy whole, though only some rules are drawn', async ({ page, open }) => {
  const text = levels('sum', 40);
  await open(SIPSER);
  await openFile(page, 'sum.txt', text);
  await expect(answer(page)).toContainText('more rules');
  for (const place of [answer(page), result(page)]) {
    await selectAll(place);
    expect(rulesOf(read(await copied(page)).grammar)).toEqual(rulesOf(convert(text).stages.at(-1).grammar));
  }
  await selectAll(result(page).locator('.line').first());
  expect(read(await copied(page)).grammar.rules).toHaveLength(42);
});

test('the grammar beside a practised step copies too', async ({ page, open }) => {
  await open('list -> item list | item\nitem -> x', { panel: 'practise' });
  await expect(page.locator('.grammar')).toContainText(['item', 'item']);
  await selectAll(page.locator('.grammar').last());
  expect(await copied(page)).toBe('list -> item list | item\nitem -> x\n');
});
