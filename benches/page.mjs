// The page in Chromium: its download, the time from a key to its columns, and the main thread on a large grammar.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { serve } from '../scripts/serve.mjs';
import { chromiumFlags, ensureChromium } from '../scripts/setup/browser.mjs';
import { root } from '../scripts/setup/process.mjs';
import { figure, median, table } from './timing.mjs';

/** @import { Page } from '@playwright/test' */

/** Runs in the page. From the next input event until the columns have changed and are laid out. @returns {Promise<number>} */
function nextEdit() {
  const sheet = /** @type {HTMLElement} */ (
    document.querySelector('cnf-playground')?.shadowRoot?.querySelector('.sheet')
  );
  let began = 0;
  addEventListener('keydown', () => (began = performance.now()), { once: true, capture: true });
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      sheet.getBoundingClientRect();
      resolve(performance.now() - began);
    });
    observer.observe(sheet, { subtree: true, childList: true, characterData: true });
  });
}

/** @param {Page} page */
async function editTimes(page) {
  await page.getByRole('textbox', { name: 'Grammar' }).click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('End');
  const times = [];
  for (let count = 0; count < 40; count++) {
    const edit = page.evaluate(nextEdit);
    await page.waitForTimeout(120);
    await page.keyboard.press(count % 2 ? 'Backspace' : 'b');
    times.push(await edit);
  }
  return times;
}

/** The browser reports tasks of 50 ms and more. @param {Page} page @param {string} file @returns {Promise<number[]>} */
async function longTasks(page, file) {
  const tasks = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const durations = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return durations;
  });
  const [sheet, input] = await Promise.all(
    ['.sheet', 'input[type=file]'].map((selector) => page.locator(selector).elementHandle()),
  );
  await input?.setInputFiles(file);
  await page.waitForTimeout(3000);
  if (!(await sheet?.evaluate((element) => element.matches('.large')))) throw new Error('The grammar did not open.');
  for (let step = 0; step < 80; step++) {
    await sheet?.evaluate((element, by) => element.scrollBy(0, by), step % 4 ? 120 : 15_000);
    await page.waitForTimeout(60);
  }
  return tasks.jsonValue();
}

/** @param {string | undefined} folder */
export async function page(folder) {
  const server = await serve(join(root, 'dist'));
  const browser = await chromium.launch({ executablePath: ensureChromium().browser, args: chromiumFlags });
  try {
    const tab = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    /** @type {string[]} */
    const files = [];
    tab.on(
      'request',
      (request) =>
        request.url().startsWith(server.url) && files.push(request.url().slice(server.url.length) || 'index.html'),
    );
    await tab.goto(server.url);
    await tab.locator('.result').waitFor();
    const times = await editTimes(tab);
    const gzipped = (/** @type {RegExp} */ pattern) =>
      files
        .filter((file) => pattern.test(file))
        .reduce((sum, file) => sum + gzipSync(readFileSync(join(root, 'dist', file))).length, 0)
        .toLocaleString('en');
    const rows = [
      [
        'First visit, gzipped',
        `${gzipped(/./)} bytes: module ${gzipped(/wasm$/)}, scripts ${gzipped(/js$/)}, fonts ${gzipped(/woff2$/)}`,
        '1,200 KB',
      ],
      [
        'Key to laid-out columns, textbook grammar',
        `median ${figure(median(times))} ms, slowest ${figure(Math.max(...times))} ms of ${times.length}`,
        '20 ms',
      ],
    ];
    if (folder) {
      const tasks = await longTasks(tab, join(folder, 'atis.cfg'));
      rows.push([
        'Longest main-thread task as ATIS opens, converts and scrolls',
        tasks.length > 0 ? `${figure(Math.max(...tasks))} ms` : 'under 50 ms',
        '100 ms',
      ]);
    }
    table(`The page, in Chromium ${browser.version().split('.')[0]}`, ['What', 'Measured', 'Target'], rows);
  } finally {
    await browser.close();
    server.close();
  }
}
