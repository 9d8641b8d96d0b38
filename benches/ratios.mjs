// Pairs of calls whose times should stay close. The two calls of a pair take turns, so a busy host slows both alike.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, read, toCnf, write } from '../web/package/index.js';
import { figure, median, table } from './timing.mjs';

const SIGNS = [...'+-*/=<>!?.,;:()[]{}#$%&@^~±×÷¬∧∨∩∪⊂⊃⊕⊗≤≥≠≈∞∂∇∑∏√§¶'];

/** @param {string} title @param {number} target @param {(() => unknown)[]} calls */
function row(title, target, ...calls) {
  /** @type {number[][]} */
  const times = [[], []];
  for (const end = performance.now() + 3000; performance.now() < end; ) {
    calls.forEach((call, at) => {
      const began = performance.now();
      call();
      times[at].push(performance.now() - began);
    });
  }
  const [first, second] = times.map(median);
  return [title, `${figure(first)} against ${figure(second)}`, `${figure(first / second)}×`, `${target}×`];
}

/** @param {string | undefined} folder The real grammars. */
export function ratios(folder) {
  const signs = `S → 'a' S 'b' | T\nT → ${SIGNS.map((sign) => `'${sign}' T`).join(' | ')} | ε`;
  const title = `\`toCnf\` against \`convert\`, with ${SIGNS.length} signs as terminals`;
  const rows = [
    row(
      title,
      1.5,
      () => toCnf(signs),
      () => convert(signs),
    ),
  ];
  if (folder && existsSync(join(folder, 'atis.cfg'))) {
    const { grammar } = read(readFileSync(join(folder, 'atis.cfg')));
    const calls = [write(grammar, 'text'), write(grammar, 'nltk')].map((text) => () => read(text));
    rows.push(row('Reading ATIS from our own text against NLTK’s format', 2, ...calls));
  }
  table('Pairs of calls', ['Work', 'ms', 'Ratio', 'Target'], rows);
}
