// Makes the page's copy of the WebAssembly module, without the code that only the package needs, in two parts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import binaryen from 'binaryen';
import { LATE } from '../../web/engine/late.js';
import { root, tool } from '../setup/process.mjs';
import { split } from './split.mjs';
import { optimise, settings } from './wasm.mjs';

/** The page imports the parts as `#module/first.wasm` and `#module/second.wasm`. */
export const MODULE_FOLDER = join(root, 'target/page');

/** Binaryen's declarations lack it. @type {(each: binaryen.FunctionRef, body: binaryen.ExpressionRef) => void} */
const setBody = Reflect.get(binaryen, 'Function').setBody;

/** @param {Uint8Array} compiled The module before wasm-opt, whose functions still have their names. */
export function buildPageModule(compiled) {
  const module = binaryen.readBinary(compiled);
  const [isCalled, isPanic] = [new RegExp(settings.page.exports), new RegExp(settings.page.panics)];
  for (let index = module.getNumExports() - 1; index >= 0; index--) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(index));
    if (!isCalled.test(name)) module.removeExport(name);
  }
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const each = module.getFunctionByIndex(index);
    // Binaryen writes each bracket of a name as a backslash and its code.
    const name = binaryen
      .getFunctionInfo(each)
      .name.replace(/\\(\w\w)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    if (isPanic.test(name)) setBody(each, module.unreachable());
  }
  binaryen.setDebugInfo(true);
  const path = join(MODULE_FOLDER, 'cnf_bg.wasm');
  mkdirSync(MODULE_FOLDER, { recursive: true });
  writeFileSync(path, module.emitBinary());
  optimise(path);
  writeParts(path);
}

/** @param {string} whole The path of the module. */
function writeParts(whole) {
  const text = join(MODULE_FOLDER, 'whole.wat');
  tool('binaryen', 'wasm-dis', [whole, '-o', text]);
  const parts = split(readFileSync(text, 'utf8'), (name) =>
    LATE.some((late) => [late, `session_${late}`].includes(name)),
  );
  for (const [name, part] of Object.entries(parts)) {
    const path = join(MODULE_FOLDER, name);
    writeFileSync(`${path}.wat`, part);
    tool('binaryen', 'wasm-opt', [`${path}.wat`, '-o', `${path}.wasm`, ...settings.page.assemble]);
  }
}
