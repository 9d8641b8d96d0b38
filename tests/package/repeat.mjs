// Prints the size of the module's memory after 100 conversions, and after 10,000 more.
import assert from 'node:assert/strict';
import * as cnf from 'cnf-playground';
import loadWasm from '../../pkg/cnf.js';

await cnf.init();
const { memory } = await loadWasm();

function sizeAfter(count) {
  for (let index = 0; index < count; index++) {
    (index % 2 ? cnf.toCnf : cnf.convert)(`S -> ASA | aB\nA -> B | S\nB -> 'b${index}' | ε`);
    assert.throws(() => cnf.convert("S -> 'a"));
  }
  return memory.buffer.byteLength;
}

console.log(JSON.stringify([sizeAfter(100), sizeAfter(10_000)]));
