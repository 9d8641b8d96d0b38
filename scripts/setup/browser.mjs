// Finds the browsers for the tests, and installs them from Debian's packages if they are missing.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { apt, installWherePossible, isRoot } from './debian.mjs';
import { output, say, which } from './process.mjs';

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
    apt('update');
    const shell = output('apt-cache', ['show', 'chromium-headless-shell']) ? ['chromium-headless-shell'] : [];
    apt('install', '--yes', '--no-install-recommends', 'chromium', 'chromium-driver', ...shell);
  }
  const browser = findChromium();
  if (!browser) throw new Error('The tests need Chrome or Chromium. Install one, or set CHROMIUM to its path.');
  return { browser, driver: process.env.CHROMEDRIVER || which('chromedriver') };
}

export const findFirefox = () =>
  process.env.FIREFOX ||
  (which('firefox-esr', 'firefox') ?? ['/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync));

/** WebKitGTK's driver and browser, and the X server that they need. Debian keeps the browser in a folder named for the architecture. */
export function findWebKit() {
  const [driver, xServer] = [which('WebKitWebDriver'), which('Xvfb')];
  if (!driver || !xServer) return undefined;
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name))];
  const browser = ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0']
    .flatMap((name) => folders.map((folder) => join(folder, name, 'MiniBrowser')))
    .find(existsSync);
  return browser ? { driver, browser, xServer } : undefined;
}

/** Installs Firefox and WebKit where Debian's packages of them can be had. The tests of a browser that is missing say that they were skipped. */
export function ensureOtherBrowsers() {
  const missing = [...(findFirefox() ? [] : ['firefox-esr']), ...(findWebKit() ? [] : ['webkit2gtk-driver', 'xvfb'])];
  installWherePossible('Firefox and WebKit', missing);
}
