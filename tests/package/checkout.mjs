// A copy of the checkout, for the tests that build in one or change its files.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { output, root } from '../../scripts/setup/process.mjs';
import { targetFolder } from '../../scripts/setup/toolchain.mjs';

/** With this environment, a copy does not build again what has been built from the same sources. */
export const env = { ...process.env, CARGO_TARGET_DIR: targetFolder };

export function copyCheckout(folder) {
  const files = output('git', ['ls-files', '--cached', '--others', '--exclude-standard']).split('\n');
  for (const file of files.filter((name) => existsSync(join(root, name)))) cpSync(join(root, file), join(folder, file));
}
