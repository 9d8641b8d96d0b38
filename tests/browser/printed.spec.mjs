// The worked solution on paper. Chromium prints it to PDF, and pdftotext reads each column.
import { execFileSync } from 'node:child_process';
import { which } from '../../scripts/setup/process.mjs';
import { LONG, withNames } from '../consumers/grammars.mjs';
import { expect, SIPSER, test } from './fixtures.mjs';

/** The width of A4 and the margin, in points. */
const [WIDTH, MARGIN] = [595, 36];

const bare = (text) => text.normalize('NFKC').replace(/\s/g, '');

/** Makes the page lay out the solution as it does for the browser's own Print. */
async function showOnPaper(page) {
  await page.emulateMedia({ media: 'print' });
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await page.locator('cnf-printed h1').count()).toBe(1);
  }).toPass();
}

/** The text of each column of each page, on paper of this height in points. */
async function columnsOf(page, height, count) {
  const inches = (points) => `${points / 72}in`;
  const margin = Object.fromEntries(['top', 'right', 'bottom', 'left'].map((side) => [side, inches(MARGIN)]));
  const input = await page.pdf({ width: inches(WIDTH), height: inches(height), margin });
  const width = Math.round(WIDTH / count);
  return Array.from({ length: count }, (_, column) => {
    const area = ['-x', column * width, '-y', 0, '-W', width, '-H', height].map(String);
    return execFileSync('pdftotext', ['-raw', ...area, '-', '-'], { input, encoding: 'utf8' }).split('\f');
  }).flat();
}

for (const [title, text] of Object.entries({
  'a small grammar': SIPSER,
  'long tables': LONG['long sets and tables'].split('\n').slice(20).join('\n'),
  'long names': LONG['names that fit on a line'],
}))
  test(`no column ends with a heading or a lead-in, with ${title}`, async ({ page, open }) => {
    test.skip(!which('pdftotext'), 'pdftotext is not installed');
    await open(text, { method: 'hopcroft' });
    await showOnPaper(page);
    const introductions = await page
      .locator('cnf-printed :is(h1, h2, tr:has(th), p:has(+ :is(table, ul, ol, .grammar)))')
      .allTextContents();
    const count = (await page.locator('cnf-printed .columns').count()) + 1;
    // Each height puts the breaks in other places.
    for (let height = 280; height < 440; height += 20) {
      const columns = (await columnsOf(page, height, count)).map(bare);
      expect(columns.join('')).toContain(bare(introductions[1]));
      expect(introductions.filter((own) => columns.some((column) => column.endsWith(bare(own))))).toEqual([]);
    }
  });

test('names of any length stay inside their column', async ({ page, open }) => {
  await page.setViewportSize({ width: Math.round(((WIDTH - 2 * MARGIN) * 96) / 72), height: 800 });
  for (const length of [6, 18, 31, 90]) {
    await page.emulateMedia({ media: 'screen' });
    await page.goto('about:blank');
    await open(withNames('W'.repeat(length)), { method: 'hopcroft' });
    await showOnPaper(page);
    const outside = await page.locator('cnf-printed > div').evaluate((columns) => {
      const { left, width } = columns.getBoundingClientRect();
      const columnWidth = width / (Number(getComputedStyle(columns).columnCount) || 1);
      const columnAt = (x) => Math.floor((x - left) / columnWidth);
      const isOutside = (box) => columnAt(box.left + 1) !== columnAt(box.right - 1) || box.right > left + width + 1;
      return [...columns.querySelectorAll('.wide')].filter((name) => [...name.getClientRects()].some(isOutside)).length;
    });
    expect(outside, `${length} letters`).toBe(0);
  }
});
