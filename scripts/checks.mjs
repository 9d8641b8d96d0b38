// The checks that `npm test` runs. Each builds what it needs, and throws if it fails.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from './build/all.mjs';
import { chromiumFlags, ensureChromium, ensureOtherBrowsers } from './setup/browser.mjs';
import { ensureLatex } from './setup/latex.mjs';
import { output, root, run, tool } from './setup/process.mjs';
import { targetFolder } from './setup/toolchain.mjs';
import { ensureTestRunner, ensureWasmPack } from './setup/wasm-tools.mjs';

/** @type {Promise<void> | undefined} */
let built;

/** The site, the package and a browser, made ready once for all the checks that use them. */
async function prepare() {
  built ??= buildAll();
  await built;
  return ensureChromium();
}

function lint() {
  if (output('cargo', ['clippy', '--version']) === null || output('cargo', ['fmt', '--version']) === null) {
    run('rustup', ['component', 'add', 'clippy', 'rustfmt']);
  }
  run('cargo', ['fmt', '--all', '--check']);
  tool('@biomejs/biome', 'biome', ['ci', '--error-on-warnings', '.']);
  tool('typescript', 'tsc', ['-p', '.']);
  run('cargo', ['clippy', '--locked', '--workspace', '--all-targets', '--all-features', '--', '-D', 'warnings']);
}

async function wasm() {
  const { browser, driver } = await prepare();
  const { cargoArguments, settings, wasmEnvironment } = await import('./build/wasm.mjs');
  (await import('./build/declarations.mjs')).checkDeclarations();
  const capabilities = join(targetFolder, 'webdriver.json');
  mkdirSync(targetFolder, { recursive: true });
  writeFileSync(capabilities, JSON.stringify({ 'goog:chromeOptions': { binary: browser, args: chromiumFlags } }));
  const tools = [...(await ensureTestRunner()), ...(await ensureWasmPack())];
  const env = { ...wasmEnvironment(tools), WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities };
  const flags = [
    '--release',
    '--headless',
    '--chrome',
    ...(driver ? ['--chromedriver', driver, '--mode', 'no-install'] : []),
  ];
  // The tests share their libraries with the package's module. Optimising our own crates would only delay the tests.
  const unoptimised = ['cnf-core', 'cnf-wasm'].map((crate) => `package.${crate}.opt-level=0`);
  run('wasm-pack', ['test', ...flags, settings.build.crate, ...cargoArguments('package', unoptimised)], { env });
}

/** Runs the tests of a folder with Node's own runner. @param {string} folder */
function nodeTests(folder) {
  const files = readdirSync(join(root, folder)).filter((name) => name.endsWith('.test.mjs'));
  run(process.execPath, ['--test', '--test-concurrency=2', ...files.map((name) => `${folder}/${name}`)]);
}

export const CHECKS = {
  lint,
  core: () => run('cargo', ['test', '--locked', '--all-features']),
  work: () => nodeTests('tests/work'),
  messages: () => nodeTests('tests/messages'),
  wasm,
  async package() {
    await prepare();
    nodeTests('tests/package');
  },
  // This check also installs pdftotext for the next one, which reads the printed solution with it.
  async latex() {
    await prepare();
    ensureLatex();
    run(process.execPath, ['--test', 'tests/consumers/latex.test.mjs']);
  },
  async browser() {
    await prepare();
    tool('@playwright/test', 'playwright', ['test', '--config', 'tests/browser']);
  },
  async engines() {
    await prepare();
    ensureOtherBrowsers();
    nodeTests('tests/engines');
  },
};
