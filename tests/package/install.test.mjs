// The package and the crate, installed outside the checkout as their users do.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { build, createServer } from 'vite';
import { serve } from '../../scripts/serve.mjs';
import { chromiumFlags, findHeadless } from '../../scripts/setup/browser.mjs';
import { npm, output, root, run, tool } from '../../scripts/setup/process.mjs';
import { copyCheckout, env } from './checkout.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cnf-install-'));
const repository = join(scratch, 'repository');

const PROGRAM = `import { convert, init, toCnf } from 'cnf-playground';
await init();
/** @type {import('cnf-playground').Grammar} */
const result = convert('S -> aSb | ab', { method: 'hopcroft' }).result;
// @ts-expect-error: the types know the methods.
export const misspelt = () => toCnf('S -> a', { method: 'hopcraft' });
console.log(result.rules.length + ' rules');
`;

before(() => {
  copyCheckout(repository);
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
      cwd: repository,
      stdio: 'ignore',
    });
  git('init');
  git('add', '.');
  git('commit', '--message', 'Snapshot');
});
after(() => rmSync(scratch, { recursive: true, force: true }));

async function printedAt(url) {
  const browser = await chromium.launch({ executablePath: findHeadless(), args: chromiumFlags });
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent('console', (line) => line.type() === 'log'),
      page.goto(url),
    ]);
    return message.text();
  } finally {
    await browser.close();
  }
}

async function checkInstalled(name, ...args) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "private": true }');
  writeFileSync(join(cwd, 'main.js'), PROGRAM);
  writeFileSync(join(cwd, 'index.html'), '<!doctype html><script type="module" src="./main.js"></script>');
  npm(['install', ...args], { cwd, env });

  assert.equal(output(process.execPath, ['main.js'], { cwd }), '5 rules');
  tool(
    'typescript',
    'tsc',
    ['--noEmit', '--strict', '--checkJs', '--module', 'nodenext', '--target', 'es2022', 'main.js'],
    { cwd },
  );

  await build({ root: cwd, configFile: false, logLevel: 'warn' });
  const built = await serve(join(cwd, 'dist'));
  const development = await (
    await createServer({ root: cwd, configFile: false, logLevel: 'warn', server: { host: '127.0.0.1' } })
  ).listen();
  try {
    for (const url of [built.url, development.resolvedUrls.local[0]]) assert.equal(await printedAt(url), '5 rules');
  } finally {
    built.close();
    await development.close();
  }
}

test('from npm pack, it converts in Node and in a Vite project, with types', async () => {
  npm(['pack', '--ignore-scripts', '--silent', '--pack-destination', scratch], { stdio: 'ignore' });
  await checkInstalled(
    'packed',
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    ),
  );
});

test('so it does from a git URL', () =>
  checkInstalled('cloned', '--allow-git=root', `git+${pathToFileURL(repository)}`));

test('cnf-core works as a cargo git dependency, and its example runs', () => {
  const cwd = join(scratch, 'crate');
  cpSync(join(root, 'crates/cnf-core/examples/convert.rs'), join(cwd, 'src/main.rs'));
  // With the same versions of the libraries, the parser generator is not compiled again.
  cpSync(join(root, 'Cargo.lock'), join(cwd, 'Cargo.lock'));
  const dependency = `cnf-core = { git = "${pathToFileURL(repository)}" }`;
  const profile = '[profile.dev]\ndebug = false';
  writeFileSync(
    join(cwd, 'Cargo.toml'),
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\n${dependency}\n${profile}\n`,
  );
  const printed = output('cargo', ['run', '--quiet', '--', 'S -> aSb | ε', 'closure'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  assert.match(printed, /Add the shortcut S → ab, which does in one step what S → aSb followed by S → ε does\./);
});

test('the packaged crate has its licence and README, and nothing that reads outside it', () => {
  const crate = join(repository, 'crates/cnf-core');
  const files = output('cargo', ['package', '--list'], { cwd: crate }).split('\n');
  assert.ok(files.includes('LICENSE') && files.includes('README.md'));
  assert.equal(readFileSync(join(crate, 'LICENSE'), 'utf8'), readFileSync(join(root, 'LICENSE'), 'utf8'));
  for (const file of files.filter((name) => name.endsWith('.rs')))
    assert.doesNotMatch(readFileSync(join(crate, file), 'utf8'), /include_\w+!\("\.\.\/\.\./, file);
});

test('with CHROMIUM set, the set-up installs nothing', { skip: process.platform === 'win32' }, () => {
  const tools = join(scratch, 'tools');
  mkdirSync(tools);
  for (const name of ['apt-get', 'sudo']) writeFileSync(join(tools, name), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  const program = "import('./scripts/setup/browser.mjs').then((setup) => console.log(setup.ensureChromium().browser))";
  const browser = (CHROMIUM) => output(process.execPath, ['-e', program], { env: { PATH: tools, CHROMIUM } });
  assert.deepEqual([browser('/own/chromium'), browser('')], ['/own/chromium', null]);
});
