// npm test: installs what is missing, builds, and runs every check. Name some to run just those: npm test -- core browser
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from './build/all.mjs';
import { chromiumFlags, ensureChromium } from './setup/browser.mjs';
import { main, output, root, run, say, tool } from './setup/process.mjs';

function lint() {
  if (output('cargo', ['clippy', '--version']) === null || output('cargo', ['fmt', '--version']) === null) {
    run('rustup', ['component', 'add', 'clippy', 'rustfmt']);
  }
  run('cargo', ['fmt', '--all', '--check']);
  run('cargo', ['clippy', '--locked', '--workspace', '--all-targets', '--all-features', '--', '-D', 'warnings']);
  tool('@biomejs/biome', 'biome', ['ci', '--error-on-warnings', '.']);
  tool('typescript', 'tsc', ['-p', '.']);
}

async function wasm() {
  const { settings, wasmEnvironment } = await import('./build/wasm.mjs');
  const { browser, driver } = ensureChromium();
  const capabilities = join(root, 'target', 'webdriver.json');
  mkdirSync(join(root, 'target'), { recursive: true });
  writeFileSync(capabilities, JSON.stringify({ 'goog:chromeOptions': { binary: browser, args: chromiumFlags } }));
  const env = { ...wasmEnvironment('package'), WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities };
  const tools = driver ? ['--chromedriver', driver, '--mode', settings.build.mode] : [];
  run('wasm-pack', ['test', '--release', '--headless', '--chrome', ...tools, settings.build.crate, '--locked'], {
    env,
  });
}

/** @type {Record<string, () => unknown>} */
const CHECKS = {
  lint,
  core: () => run('cargo', ['test', '--locked', '--workspace', '--all-features']),
  wasm,
  browser() {
    ensureChromium();
    tool('@playwright/test', 'playwright', ['test', '--config', 'tests/browser']);
  },
  package() {
    ensureChromium();
    const files = readdirSync(join(root, 'tests/package')).filter((name) => name.endsWith('.test.mjs'));
    run(process.execPath, ['--test', ...files.map((name) => `tests/package/${name}`)]);
  },
};

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
  if (!names.every((name) => name in CHECKS)) throw new Error(`The checks are: ${Object.keys(CHECKS).join(', ')}`);
  await buildAll();
  for (const name of names) {
    say(`Checking: ${name}`);
    await CHECKS[name]();
  }
  say(`Passed: ${names.join(', ')}`);
});
