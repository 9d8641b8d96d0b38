// npm run pictures: takes the screenshots of the README and the tutorial from the site as it is now.
import { join } from 'node:path';
import { buildAll } from './build/all.mjs';
import { serve } from './serve.mjs';
import { chromiumFlags, ensureChromium } from './setup/browser.mjs';
import { main, root } from './setup/process.mjs';

/** @import { Page } from '@playwright/test' */

const GRAMMAR = 'S -> aSb | T\nT -> c | ε';
const ANSWER = 'S0 -> ε | AX | AB | c\nS -> AX | c\nX -> SB\nA -> a\nB -> b';
const MARGIN = 8;

/**
 * @typedef {object} Picture A strip of the page, as wide as the window.
 * @property {string} file Its path below `docs`.
 * @property {Record<string, string>} link The parameters of the link that opens the page.
 * @property {[string, string]} [between] Selects the elements at its top and its bottom. Without it, the picture is the window.
 * @property {string} [click] Selects an element to click first.
 */

/** @type {Picture[]} */
const PICTURES = [
  { file: 'screenshot.png', link: {} },
  { file: 'pictures/grammar.png', link: { grammar: GRAMMAR }, between: ['h1', '.top'] },
  { file: 'pictures/steps.png', link: { grammar: GRAMMAR }, between: ['.tabs', '.stage .line'] },
  {
    file: 'pictures/reason.png',
    link: { grammar: GRAMMAR },
    click: '.result [aria-label="S → Va Vb"]',
    between: ['.tabs', '.why'],
  },
  {
    file: 'pictures/string.png',
    link: { grammar: GRAMMAR, panel: 'test', strings: 'acb\naab' },
    between: ['.tabs', 'cnf-strings svg'],
  },
  {
    file: 'pictures/check.png',
    link: { grammar: GRAMMAR, panel: 'check', answer: ANSWER },
    between: ['.tabs', 'cnf-check svg'],
  },
];

/** @param {Page} page @param {string} site @param {Picture} picture */
async function take(page, site, { file, link, between, click }) {
  const parameters = Object.entries(link).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  await page.setViewportSize(between ? { width: 1366, height: 1600 } : { width: 1440, height: 900 });
  await page.goto(`${site}#${parameters.join('&')}`, { waitUntil: 'networkidle' });
  if (click) await page.locator(click).click();
  const [first, last] = between ?? ['h1', '.result'];
  const bottom = await page.locator(last).last().boundingBox();
  const top = await page.locator(first).first().boundingBox();
  if (!top || !bottom) throw new Error(`The page does not show what ${file} needs.`);
  const y = Math.max(0, top.y - MARGIN);
  const clip = between && { x: 0, y, width: 1366, height: bottom.y + bottom.height + MARGIN - y };
  await page.screenshot({ path: join(root, 'docs', file), clip });
}

await main(async () => {
  await buildAll();
  const { chromium } = await import('@playwright/test');
  const browser = await chromium.launch({ executablePath: (await ensureChromium()).browser, args: chromiumFlags });
  const server = await serve(join(root, 'dist'));
  try {
    for (const picture of PICTURES) await take(await browser.newPage({ locale: 'en' }), server.url, picture);
  } finally {
    await browser.close();
    server.close();
  }
});
