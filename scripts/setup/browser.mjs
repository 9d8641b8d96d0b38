// Finds Chromium and its driver for the tests, and installs them if they are missing.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { output, run, say, which } from './process.mjs';

const isRoot = process.getuid?.() === 0;

/** Keeps the browser off the network. It will not start as root with its sandbox on. */
export const chromiumFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** The browser named by CHROMIUM, or one on PATH or in its usual place. */
export function findChromium() {
  const usual = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    join(process.env.LOCALAPPDATA ?? '', 'Google/Chrome/Application/chrome.exe'),
  ];
  return process.env.CHROMIUM || (which('chromium', 'chromium-browser', 'google-chrome') ?? usual.find(existsSync));
}

/** The browser for Playwright. The headless shell is the same engine without a browser's interface, and is quicker. */
export const findHeadless = () => process.env.CHROMIUM || (which('chromium-headless-shell') ?? findChromium());

/** The browser, and its driver if there is one. Without one, wasm-pack fetches its own. With CHROMIUM set, nothing is installed. */
export function ensureChromium() {
  const isComplete = process.env.CHROMIUM || (findChromium() && which('chromedriver'));
  if (!isComplete && which('apt-get')) {
    say('Installing Chromium and its driver');
    /** @param {string[]} args */
    const apt = (...args) => (isRoot ? run('apt-get', args) : run('sudo', ['apt-get', ...args], { stdio: 'inherit' }));
    apt('update');
    const shell = output('apt-cache', ['show', 'chromium-headless-shell']) ? ['chromium-headless-shell'] : [];
    apt('install', '--yes', '--no-install-recommends', 'chromium', 'chromium-driver', ...shell);
  }
  const browser = findChromium();
  if (!browser) throw new Error('The tests need Chrome or Chromium. Install one, or set CHROMIUM to its path.');
  return { browser, driver: process.env.CHROMEDRIVER || which('chromedriver') };
}
