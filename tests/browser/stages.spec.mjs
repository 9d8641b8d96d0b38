import { button, editor, expect, expectAccessible, paste, result, SIPSER, stage, test } from './fixtures.mjs';
import { choose, expectSetting, fromSettings, typeSetting } from './settings.mjs';

test('each explanation stands above its rules, and its details take an example from the grammar', async ({
  page,
  open,
}) => {
  await open('X → YXY | aZ\nY → Z | X\nZ → b | ε');
  const columns = page.locator('[data-stage]');
  await expect(columns).toHaveCount(6);
  for (const column of await columns.all()) {
    await expect(column.locator('.about')).toBeInViewport({ ratio: 1 });
    const [about, line] = [
      await column.locator('.about').boundingBox(),
      await column.locator('.line').first().boundingBox(),
    ];
    expect(about.y + about.height).toBeLessThanOrEqual(line.y);
  }
  await expect(result(page).locator('.about')).toContainText('6. Split long rules.');
  for (const details of await button(page, /^Details of step/).all()) await details.click();
  await expect(stage(page, 'Remove ε-rules').locator('.example')).toContainText('add X→a, a copy of X→aZ');
  // The new variable for splitting is called A with a subscript, so the last column is left out.
  for (const text of (await columns.locator('.about').allTextContents()).slice(0, -1))
    expect(text).not.toMatch(/\bB\b|\bA ?→/);
});

test('a pasted grammar shows every stage at 1440×900, with each variable on one row', async ({ page, open }) => {
  await open('S → a');
  await paste(editor(page), SIPSER);
  await expect(result(page)).toContainText('19 rules');
  await expect(page.getByRole('region')).toHaveCount(8);
  for (const part of await page.locator('.stage :is(h2, .sets, .line)').all())
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(stage(page, 'Remove useless variables')).toContainText('This step changes nothing.');
  const tops = await button(page, 'B → b').evaluateAll((rules) =>
    rules.map((rule) => Math.round(rule.getBoundingClientRect().top)),
  );
  expect(tops).toEqual(Array(6).fill(tops[0]));
  await expect(button(stage(page, 'Remove ε-rules'), 'B → ε, removed')).toBeVisible();
});

test('pointing at a rule gives its reason, its ancestors and its descendants', async ({ page, open }) => {
  await open(SIPSER);
  await button(stage(page, 'Remove ε-rules'), 'S → a, added').hover();
  await expect(page.locator('.caption')).toHaveText(/B→ε is removed, add S→a, a copy of S→aB/);
  await expect(stage(page, 'Input').locator('.ancestor')).toHaveText(['aB', 'ε']);
  await expect(result(page).locator('.descendant')).toHaveCount(3);
});

test('the rules and the replay work by keyboard', async ({ page, open }) => {
  await open(SIPSER);
  await button(stage(page, 'Input'), 'S → A S A').focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.caption')).toHaveText('S→aB is a rule of the input grammar.');
  await button(page, 'Replay the changes').press('Enter');
  await expect(button(page, 'Forward')).toBeFocused();
  const place = await button(page, 'Forward').boundingBox();
  // The new start variable, two rounds of nullable variables, and two changes.
  for (const key of [...Array(5).fill('ArrowRight'), 'ArrowLeft']) await page.keyboard.press(key);
  await expect(page.locator('.caption')).toHaveText('Remove the ε-rule B→ε.');
  await expect(button(page, 'S → a, added')).toHaveCount(0);
  await expect(result(page)).toContainText('not started yet');
  expect((await button(page, 'Forward').boundingBox()).y).toBeCloseTo(place.y, -1);
  await button(page, 'Play').click();
  await expect(page.getByRole('slider')).toHaveValue('4');
  await button(page, 'Show all').click();
  await expect(button(page, 'Play')).toBeVisible();
  await expect(button(page, 'Forward')).toBeFocused();
});

test('methods and options change the conversion, and say what results', async ({ page, open }) => {
  await open('S → aSb | ε');
  await choose(page, 'Method', 'closure');
  await expect(stage(page, 'Add shortcut rules (closure)')).toBeVisible();
  await expectSetting(page, 'Definition', 'strict');
  await expectAccessible(page);
  await button(page, 'Use Sipser’s method').click();
  await expect(button(result(page), 'S0 → ε')).toBeVisible();
  await typeSetting(page, 'Order of steps', 'unit, start, term, bin, del');
  await expect(page.getByText(/“start” undid the work of .*“unit”/)).toBeVisible();
  await expect(stage(page, 'Result')).toBeVisible();
});

test('on a phone the stages stack', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(SIPSER, { panel: 'test', strings: 'abababab' });
  await expect(page.locator('.panel').getByRole('table')).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await button(page, 'Steps').click();
  const [first, last] = [await stage(page, 'Input').boundingBox(), await result(page).boundingBox()];
  expect([last.x, last.y > first.y + first.height]).toEqual([first.x, true]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

for (const [width, height] of [
  [1366, 650],
  [390, 844],
]) {
  test(`at ${width}×${height} a slide has room for the longest explanation and for each caption`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    await open('S -> AA | a\nA -> SS | b', { form: 'greibach' });
    await button(page, 'Present').click();
    const slide = page.getByRole('dialog');
    await expect(slide.getByRole('heading').last()).toHaveText('Remove left recursion');
    for (let count = 0; count < 12; count++) {
      const before = await slide.locator('.caption').textContent();
      await page.keyboard.press('PageDown');
      await expect(slide.locator('.caption')).not.toHaveText(before);
      const [about, caption] = [
        await slide.locator('.about').last().boundingBox(),
        await slide.locator('.caption').boundingBox(),
      ];
      expect(about.y + about.height).toBeLessThanOrEqual(caption.y + 1);
    }
  });
}

test('every example converts, and the exponential one after one click', async ({ page, site }) => {
  await page.goto(site);
  const sizes = [19, 14, 14, 6, 14, 10, 14, 16, 17, 5, 0];
  for (let index = 0; index <= sizes.length; index++) {
    await button(page, 'Examples').click();
    await page.getByRole('dialog').getByRole('listitem').nth(index).getByRole('button').click();
    if (index < sizes.length)
      await expect(result(page).locator('.stage-head p')).toHaveText(new RegExp(`^${sizes[index]} rules`));
  }
  // 2^24 versions of the long rule, 2 of the new start's rule, and the 48 other rules.
  await expect(page.getByText('would have up to 16,777,266 rules')).toBeVisible();
  await fromSettings(page, 'Compare methods');
  await expect(page.getByRole('row', { name: /Hopcroft/ })).toContainText('too many');
  await button(page, 'Use the compact method').click();
  await button(page, 'Steps').click();
  await expect(page.locator('cnf-stages:not(.stale)')).toBeVisible();
  await expectSetting(page, 'Method', 'compact');
});

test('a table compares the methods', async ({ page, open }) => {
  await open('S → aSb | ε', { panel: 'methods' });
  await expect(page.getByRole('row', { name: /Hopcroft/ }).getByRole('cell')).toHaveText([
    'Rules: 5',
    'Empty string: dropped',
    'Definition: Strict',
    'Rules after each step: Your grammar 2 Remove ε-rules 2 Remove unit rules 2 Remove useless variables 2 Replace terminals 4 Split long rules 5',
  ]);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the panels, in ${colorScheme} colours`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open('S → aSb | SS | e', { strings: 'abab\nba', answer: 'S -> aS | ε' });
    for (const [panel, sign] of [
      ['Test strings (CYK)', 'Leftmost derivation'],
      ['Check my answer', 'a different language'],
      ['Practise', 'Before this step'],
      ['A CYK table', 'The grammar in Chomsky normal form'],
    ]) {
      await button(page, panel).click();
      await expect(page.getByText(sign).first()).toBeVisible();
      await expectAccessible(page);
    }
  });

  test(`axe finds nothing in the dialogs or beside an error, in ${colorScheme} colours`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open('S → aSb | SS | e');
    for (const dialog of ['Examples', 'Help', 'Share', 'Export']) {
      if (['Help', 'Export'].includes(dialog)) await button(page, 'More').click();
      await button(page, dialog).click();
      // Some are fetched first, and have only their Close button until then.
      if (dialog !== 'Help') await expect(page.getByRole('dialog').getByRole('button').nth(1)).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
    await paste(editor(page), "S -> 'a");
    await expect(page.locator('.stale')).toBeVisible();
    await expectAccessible(page);
  });
}
