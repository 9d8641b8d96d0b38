// The order of the build. Modules that need npm packages are imported only once those are installed.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, tool } from '../setup/process.mjs';
import { ensurePackages } from '../setup/toolchain.mjs';

/** Writes pkg/: the module, its loader, the declarations and the notices. */
export async function buildPackage() {
  const { buildWasm } = await import('./wasm.mjs');
  const { notices } = await import('./notices.mjs');
  buildWasm('package');
  tool('typescript', 'tsc', ['-p', 'web/package']);
  copyFileSync(join(root, 'web/package/wire.d.ts'), join(root, 'pkg/types/wire.d.ts'));
  writeFileSync(join(root, 'pkg/NOTICES.txt'), notices([]));
}

/** Installs what is missing, and writes pkg/ and dist/. */
export async function buildAll() {
  ensurePackages();
  await buildPackage();
  await (await import('./site.mjs')).buildSite();
}
