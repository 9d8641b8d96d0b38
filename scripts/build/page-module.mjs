// Makes the page's WebAssembly module, in two parts.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LATE } from '../../web/engine/late.js';
import { root, tool } from '../setup/process.mjs';
import { split } from './split.mjs';
import { buildWasm, settings, wasmOpt } from './wasm.mjs';

/** The page imports the loader as `#module/cnf.js`, and the parts as `#module/first.wasm` and `#module/second.wasm`. */
export const MODULE_FOLDER = join(root, settings.modules.page['out-dir']);

export function buildPageModule() {
  const text = join(MODULE_FOLDER, 'whole.wat');
  tool('binaryen', 'wasm-dis', [buildWasm('page'), '-o', text]);
  const parts = split(readFileSync(text, 'utf8'), (name) =>
    LATE.some((late) => [late, `session_${late}`].includes(name)),
  );
  for (const [name, part] of Object.entries(parts)) {
    const path = join(MODULE_FOLDER, name);
    writeFileSync(`${path}.wat`, part);
    // The text has lost what wasm-opt did to the stack code.
    wasmOpt(`${path}.wat`, `${path}.wasm`, ['--generate-stack-ir', '--optimize-stack-ir']);
  }
}
