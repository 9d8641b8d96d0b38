import {
  answer,
  button,
  ENGLISH,
  editor,
  expect,
  expectAccessible,
  isUncovered,
  levels,
  openFile,
  result,
  SIPSER,
  SIZES,
  stage,
  test,
} from './fixtures.mjs';
import { openOptions } from './settings.mjs';

const [LAPTOP, PHONE, TABLET] = SIZES;
const TABS = ['Steps', 'Test strings (CYK)', 'Check my answer', 'Practise'];

for (const size of SIZES) {
  test(`at ${size.width}×${size.height} the answer and the tabs are on the first screen`, async ({ page, site }) => {
    await page.setViewportSize(size);
    await page.goto(site);
    await expect(answer(page).locator('.rule')).toHaveCount(19);
    for (const part of [
      ...(await answer(page).locator('.line').all()),
      button(answer(page), 'Copy'),
      ...TABS.map((name) => button(page, name)),
    ]) {
      await expect(part).toBeInViewport({ ratio: 1 });
      expect(await isUncovered(part)).toBe(true);
    }
    const [source, own] = [await editor(page).boundingBox(), await answer(page).boundingBox()];
    expect(size === PHONE ? own.y > source.y + source.height : own.x > source.x + source.width).toBe(true);
  });

  test(`at ${size.width}×${size.height} no name breaks or sticks out, and no stage is hidden`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize(size);
    await open(ENGLISH, { method: 'compact' });
    await expect(result(page)).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    const broken = await page.locator('.wide').evaluateAll((names) =>
      names
        .filter((name) => {
          const edge = name.closest('section, .read-as').getBoundingClientRect().right;
          const boxes = [...name.getClientRects()];
          return boxes.some(({ left, right }) => left < boxes[0].left || right > edge);
        })
        .map((name) => name.textContent),
    );
    expect(broken).toEqual([]);
    const boxes = await page
      .locator('.stage')
      .evaluateAll((stages) => stages.map((each) => each.getBoundingClientRect().toJSON()));
    for (const [index, box] of boxes.entries()) {
      const next = boxes[index + 1];
      expect(box.right).toBeLessThanOrEqual(size.width);
      expect(!next || next.left >= box.right - 1 || next.top >= box.bottom - 1).toBe(true);
    }
  });
}

test('the answer is withheld in practice, and in checking until it is asked for', async ({ page, open }) => {
  await open(SIPSER, { panel: 'test' });
  await expect(answer(page)).toContainText('19 rules');
  const { y } = await button(page, 'Practise').boundingBox();
  await button(page, 'Check my answer').click();
  await expect(page.getByRole('region')).toHaveCount(0);
  await button(page, 'Show the answer').click();
  await expect(button(page, 'Hide')).toBeFocused();
  await expect(answer(page)).toContainText('19 rules');
  await button(page, 'Practise').click();
  await expect(page.getByRole('region')).toHaveCount(0);
  await expect(button(page, 'Show the answer')).toHaveCount(0);
  expect((await button(page, 'Practise').boundingBox()).y).toBeCloseTo(y, -0.5);
  await button(page, 'Check my answer').click();
  await expect(button(page, 'Show the answer')).toBeVisible();
});

test('an answer that is not in the form, or has no rules, says so', async ({ page, open }) => {
  await open(SIPSER, { steps: 'start,del' });
  await expect(answer(page)).toContainText('not in normal form');
  await open('S → aS');
  await expect(answer(page)).toContainText('The language is empty');
});

test('headings stay in view as the page scrolls', async ({ page, open }) => {
  await page.setViewportSize(LAPTOP);
  await open(ENGLISH);
  await button(stage(page, 'Input'), 'Preposition → through').scrollIntoViewIfNeeded();
  expect((await stage(page, 'Input').boundingBox()).y).toBeLessThan(-100);
  expect(await isUncovered(stage(page, 'Input').getByRole('heading'))).toBe(true);
});

test('a selected rule has its chain beside it, and each link leads to its rule', async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open(SIPSER);
  const [why, rule] = [page.getByRole('group', { name: 'Why this rule' }), button(result(page), 'A → a')];
  await rule.click();
  await expect(why.getByRole('listitem')).toHaveText([
    'Input S→aB',
    'Remove ε-rules S→a Because B→ε is removed, add S→a, a copy of S→aB that leaves out B.',
    'Remove unit rules A→a Because the unit rule A→S is removed and S has the rule S→a, add A→a.',
  ]);
  await expect(why).toBeInViewport({ ratio: 1 });
  expect(await isUncovered(rule)).toBe(true);
  await expectAccessible(page);
  await why.getByRole('button').first().click();
  const origin = button(stage(page, 'Input'), 'S → a B');
  await expect(origin.locator('.current')).toBeInViewport();
  await expect(why).toBeInViewport({ ratio: 1 });
  await expect(why.getByRole('listitem')).toHaveCount(3);
  await page.keyboard.press('Escape');
  await expect(why).toHaveCount(0);
  await expect(origin).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(why.getByRole('listitem')).toHaveText(['Input S→aB']);
  await answer(page).getByRole('heading').click();
  await expect(why).toHaveCount(0);
});

for (const size of [PHONE, TABLET]) {
  test(`at ${size.width}×${size.height} every target has 24 px`, async ({ page, open }) => {
    await page.setViewportSize(size);
    await open('S → aSb | SS | e', { strings: 'abab', answer: 'S -> aS' });
    const small = () =>
      // A term is a part of its sentence, and so has the height of a line.
      page.locator('button, [role=button]:not(.term), select, input, summary').evaluateAll((targets) =>
        targets
          .filter((target) => {
            const { width, height } = target.getBoundingClientRect();
            return width > 0 && Math.min(width, height) < 23.9;
          })
          .map((target) => target.outerHTML.slice(0, 150)),
      );
    for (const [name, sign] of [
      ['Test strings (CYK)', 'Leftmost derivation'],
      ['Check my answer', 'a different language'],
      ['Practise', 'Before this step'],
      ['A CYK table', 'The grammar in Chomsky normal form'],
    ]) {
      await button(page, name).click();
      await expect(page.getByText(sign).first()).toBeVisible();
      expect(await small()).toEqual([]);
    }
    await openOptions(page);
    expect(await small()).toEqual([]);
    await button(page, 'Compare methods').click();
    await expect(page.getByRole('row', { name: /Hopcroft/ })).toBeVisible();
    expect(await small()).toEqual([]);
    await button(page, 'Steps').click();
    await openFile(page, 'sum.txt', levels('sum', 40));
    await expect(page.locator('.large')).toBeVisible();
    expect(await small()).toEqual([]);
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`a lecture goes by a clicker on the whole screen, in ${colorScheme} colours`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open(SIPSER);
    await button(page, 'Present').click();
    const slide = page.getByRole('dialog', { name: 'Presentation' });
    const [titles, caption] = [slide.getByRole('heading'), slide.locator('.caption')];
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await expect(titles).toHaveText(['Input', 'Add a new start variable']);
    await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
    await press('PageDown', 'PageDown', 'PageUp');
    await expect(caption).toContainText('The new start variable');
    await press('n', 'n');
    await expect(titles).toHaveText(['Remove ε-rules', 'Remove unit rules']);
    await expect(slide.locator('.removed')).toHaveCount(0);
    await expect(slide.getByRole('table')).toHaveAccessibleName('Variables derived by unit rules');
    await expectAccessible(page);
    const size = (element) => element.evaluate((own) => Number.parseFloat(getComputedStyle(own).fontSize));
    expect(Math.min(await size(caption), await size(slide.locator('.rule').first()))).toBeGreaterThan(24);
    await press('n');
    await expect(titles).toHaveText(['Remove unit rules', 'Replace terminals']);
    await press('n', 'n', 'PageDown');
    await expect(titles).toHaveText(['Input', 'Chomsky normal form']);
    await button(slide, 'Exit').click();
    await expect(button(page, 'Present')).toBeFocused();
    await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(false);
  });
}
