import {
  button,
  editor,
  expect,
  expectAccessible,
  expectText,
  levels,
  openFile,
  paste,
  result,
  SIPSER,
  stage,
  test,
} from './fixtures.mjs';
import { choose } from './settings.mjs';

/** Keeps each worker. While `window.isStuck`, the next text is not heard, as if its worker were busy with it. */
function watchWorkers() {
  window.workers = [];
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.workers.push(this);
    }
    postMessage(message) {
      if (window.isStuck && message.name === 'load') [window.isStuck, window.stuckWorker] = [false, this];
      else super.postMessage(message);
    }
  };
}

async function getStuckOn(text, page, open) {
  await page.addInitScript(watchWorkers);
  await open(SIPSER);
  await expect(result(page)).toBeVisible();
  await page.evaluate('window.isStuck = true');
  await paste(editor(page), text);
  await expect.poll(() => page.evaluate('window.isStuck')).toBe(false);
}

test('a large grammar draws only the rows in view, wherever it is scrolled or replayed to', async ({ page, open }) => {
  await open(SIPSER, { method: 'hopcroft' });
  await paste(
    editor(page),
    Array.from({ length: 5000 }, (_, index) => `A${index} -> 'a' A${(index + 1) % 5000} 'b' | 'c${index}'`).join('\n'),
  );
  await expect(result(page)).toContainText('15,002 rules');
  await expectAccessible(page);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.locator('.sheet').evaluate((sheet) => sheet.scrollTo(0, sheet.scrollHeight));
  await expect(button(result(page), /→ A0 Vb, added/)).toBeInViewport();
  expect(await page.locator('.rule').count()).toBeLessThan(400);
  await button(page, 'Replay the changes').click();
  await page.getByRole('slider').fill('5000');
  await expect(page.locator('.rule.current')).toBeInViewport();
});

/** Scrolls, and at once counts the columns that show no variable. No script of the page has run in between. */
const blankColumnsAt = (page, top) =>
  page.locator('.sheet').evaluate((sheet, to) => {
    sheet.scrollTop = to ?? sheet.scrollTop;
    const view = sheet.getBoundingClientRect();
    const isInView = (element) =>
      element.getBoundingClientRect().top > view.top + 50 && element.getBoundingClientRect().bottom < view.bottom;
    return [...sheet.querySelectorAll('[data-stage]')].filter(
      (column) => ![...column.querySelectorAll('.head')].some(isInView),
    ).length;
  }, top);

test('no column of a large grammar is blank while it scrolls, or after another file is opened', async ({
  page,
  open,
}) => {
  await open(SIPSER);
  await openFile(page, 'sum.txt', levels('sum', 60));
  await expect(page.locator('.large')).toBeVisible();
  for (const top of [300, 9000, 2500, 1e6, 40, 6000]) {
    await expect(page.locator('.sheet')).toHaveAttribute('style', /--view/);
    expect(await blankColumnsAt(page, top)).toBe(0);
  }
  await expect(button(stage(page, 'Input'), 'sum35')).toBeAttached();
  await choose(page, 'Method', 'compact');
  await expect(button(stage(page, 'Split long rules'), 'sum35')).toBeAttached();
  await openFile(page, 'term.txt', levels('term', 50));
  await expect(button(stage(page, 'Input'), 'term0')).toBeAttached();
  expect([await blankColumnsAt(page), await page.locator('.sheet').evaluate((sheet) => sheet.scrollTop)]).toEqual([
    0, 0,
  ]);
});

test('a variable is found by name, with all its rules in every stage and what became of it', async ({ page, open }) => {
  await open(SIPSER);
  await openFile(page, 'sum.txt', levels('sum', 60));
  const [field, fate] = [page.getByLabel('Find a variable'), page.locator('.fate')];
  await field.fill('SUM3');
  await expect(fate).toContainText('sum3 has 2 rules in the input');
  await expect(fate).toContainText('sum3 has 59 rules in the result.');
  await expect(result(page).locator('.rule')).toHaveCount(59);
  await expectAccessible(page);
  await button(page, 'sum31').click();
  await expect(field).toHaveValue('sum_31');
  await choose(page, 'Method', 'hopcroft');
  await expect(stage(page, 'Add a new start variable')).toHaveCount(0);
  await choose(page, 'Method', 'sipser');
  await field.fill('spare');
  await expect(fate).toContainText('do not lead from the start variable to');
  await expect(result(page)).toContainText('was removed');
  await field.fill('nothing');
  await expect(fate).toHaveText(/^No variable matches/);
  await button(page, 'All variables').click();
  await button(result(page), 'and 57 more').first().click();
  await expect(field).toHaveValue('S_0');

  // The chain leads to a rule of another variable, far down the sheet.
  await button(result(page), 'S0 → id').click();
  await page.getByRole('group', { name: 'Why this rule' }).getByRole('button').first().click();
  await expect(button(stage(page, 'Input'), 'sum60 → id').locator('.current')).toBeInViewport();
});

test('a large replay keeps its place through presenting, and shows what its last step removes', async ({
  page,
  open,
}) => {
  await open(SIPSER);
  await openFile(page, 'sum.txt', levels('sum', 40));
  await expect(page.locator('.large')).toBeVisible();
  await button(page, 'Replay the changes').click();
  const slider = page.getByRole('slider');
  await slider.fill(String((await slider.getAttribute('max')) - 300));
  const current = result(page).locator('.current.removed');
  await expect(current).toBeInViewport();
  await button(page, 'Present').click();
  await expect(page.getByRole('dialog').locator('.current.removed')).toBeInViewport();
  await button(page, 'Exit').click();
  await expect(button(page, 'Present')).toBeVisible();
  await expect(current).toBeInViewport();
});

test('long work shows progress and can be cancelled, and a reload does not start it again', async ({ page, open }) => {
  await getStuckOn('S → ab', page, open);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('was cancelled')).toBeVisible();
  await page.reload();
  await expectText(editor(page), 'S → ab');
  await expect(page.getByText('has not been converted yet')).toBeVisible();
  await button(page, 'Convert').click();
  await expect(result(page)).toContainText('3 rules');
});

test('a newer edit cancels older work', async ({ page, open }) => {
  await getStuckOn('S → abc', page, open);
  await paste(editor(page), 'S → ab');
  await expect(result(page)).toContainText('3 rules');
  expect(await page.evaluate('workers.slice(workers.indexOf(stuckWorker)).length')).toBe(2);
});

test('if the worker dies, the page says so, starts another and keeps the text', async ({ page, open }) => {
  await getStuckOn('S → ab', page, open);
  await page.evaluate('stuckWorker.dispatchEvent(new Event("error"))');
  await expect(page.getByText('stopped unexpectedly')).toBeVisible();
  await expectText(editor(page), 'S → ab');
  await button(page, 'Convert').click();
  await expect(result(page)).toContainText('3 rules');
});
