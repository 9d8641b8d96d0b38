// Time and memory of each workload, beside its peer, and at ten times its size.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { output, say } from '../scripts/setup/process.mjs';
import { read } from '../web/package/index.js';
import { PEERS } from './peers.mjs';
import { figure, table } from './timing.mjs';
import { WORKLOADS } from './workloads.mjs';

/** @typedef {{ answer: unknown, ms: number, firstMs: number, moduleMb: number }} Measured */

/** @param {string | undefined} folder The real grammars. */
export function speed(folder) {
  /** @param {string} name @param {number} scale @returns {Measured} */
  function measure(name, scale) {
    const printed = output(process.execPath, ['benches/measure.mjs', name, String(scale), folder ?? ''], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    if (printed === null) throw new Error(`The workload ${name} failed.`);
    return JSON.parse(printed);
  }

  /** @type {(string | number)[][][]} */
  const [beside, growth] = [[], []];
  for (const [name, { title, peer, target, file, isFixed, make }] of Object.entries(WORKLOADS)) {
    if (file && !(folder && existsSync(join(folder, file)))) continue;
    say(`Measuring ${name}`);
    const [own, { source, word }] = [measure(name, 1), make(1, folder ?? '')];
    if (isFixed) {
      growth.push([title, figure(own.ms), '', figure(own.moduleMb)]);
      continue;
    }
    if (peer) {
      const theirs = PEERS[peer](read(source).grammar, word ?? '');
      assert.deepEqual(own.answer, theirs.answer, `We and ${peer} disagree on ${name}.`);
      beside.push([
        title,
        figure(own.ms),
        figure(own.firstMs),
        `${peer} ${theirs.version}`,
        figure(theirs.ms),
        `${figure(theirs.ms / own.ms)}×`,
        `${figure(target ?? 1)}×`,
      ]);
    }
    const large = measure(name, 10);
    const both = (/** @type {keyof Omit<Measured, 'answer'>} */ key) => `${figure(own[key])} → ${figure(large[key])}`;
    growth.push([title, both('ms'), `${figure(large.ms / own.ms)}×`, both('moduleMb')]);
  }
  table('Beside the peers', ['Work', 'Ours, ms', 'First call, ms', 'Peer', 'Peer, ms', 'Faster by', 'Target'], beside);
  table('At one and ten times the size', ['Work', 'ms', 'Ratio', 'Module, MB'], growth);
}
