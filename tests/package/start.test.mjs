// npm start, in a copy of the checkout whose files the test can change.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { chromium, expect } from '@playwright/test';
import { chromiumFlags, findHeadless } from '../../scripts/setup/browser.mjs';
import { root } from '../../scripts/setup/process.mjs';
import { copyCheckout, env } from './checkout.mjs';

const PATIENCE = { timeout: 60_000 };

async function addressOf(server) {
  for await (const line of createInterface(server.stdout))
    if (line.includes('http://')) return line.match(/http:\S+/)[0];
  throw new Error('npm start ended before it served the page.');
}

test('it serves the site without the package, and reloads the page when a file changes', async (context) => {
  const cwd = mkdtempSync(join(tmpdir(), 'cnf-start-'));
  copyCheckout(cwd);
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const server = spawn(process.execPath, ['scripts/start.mjs'], {
    cwd,
    env: { ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const browser = await chromium.launch({ executablePath: findHeadless(), args: chromiumFlags });
  context.after(async () => {
    await browser.close();
    if (server.kill()) await once(server, 'close');
    rmSync(cwd, { recursive: true, force: true });
  });

  const [url, page] = [await addressOf(server), await browser.newPage()];
  await page.goto(url);
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('19 rules', PATIENCE);
  assert.equal((await fetch(`${url}embed.js`)).headers.get('Access-Control-Allow-Origin'), '*');
  assert.equal(existsSync(join(cwd, 'pkg')), false);

  const file = join(cwd, 'web/element/toolbar.js');
  const source = readFileSync(file, 'utf8');
  writeFileSync(file, `${source} half (`);
  await expect(page.locator('vite-error-overlay')).toContainText('toolbar.js', PATIENCE);
  writeFileSync(file, source.replace('<h1>CNF Playground</h1>', '<h1>Changed</h1>'));
  await expect(page.getByRole('heading', { name: 'Changed' })).toBeVisible(PATIENCE);
});
