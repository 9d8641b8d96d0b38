// What is measured. Each workload takes a scale, so that it can also run at ten times its size.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ source: string | Uint8Array, options?: object, word?: string, isTraced?: boolean }} Work With a word it is `accepts`, and without, `toCnf` or `convert`. */
/** @typedef {{ title: string, peer?: string, target?: number, file?: string, isFixed?: boolean, make: (scale: number, folder: string) => Work }} Workload `file` is the real grammar that it needs. One that `isFixed` has no larger size. */

/** Ten copies of a grammar, each with its own variables, under one start. @param {string} text @param {number} count */
function copies(text, count) {
  const start = text.match(/^%start (\S+)/m)?.[1];
  const rules = text.replace(/^[#%].*/gm, '');
  const prefixes = Array.from({ length: count }, (_, index) => `c${index}_`);
  const renamed = prefixes.map((prefix) =>
    rules.replace(/"[^"]*"|\w+/g, (token) => (token[0] === '"' ? token : prefix + token)),
  );
  // Unit rules from the new start would copy all the old starts' rules, which is no part of the workload.
  return [`top -> ${prefixes.map((prefix) => `${prefix}${start} "."`).join(' | ')}`, ...renamed].join('\n');
}

/** @param {number} count */
const unitChain = (count) =>
  Array.from({ length: count }, (_, i) => `A${i} -> ${i + 1 < count ? `A${i + 1} | ` : ''}a${i} A${i} | b${i}`).join(
    '\n',
  );

/** @param {number} count */
function bodyOverChain(count) {
  const names = Array.from({ length: count }, (_, i) => `A${i}`);
  const chain = names.map((name, i) => `${name} -> 'a' ${names[i + 1] ?? "'b'"}`);
  return ["S -> T 'c'", `T -> ${names.join(' ')}`, ...chain].join('\n');
}

/** Each variable's one body is the next variable and then `rest`. @param {number} count @param {string} rest @param {string} last */
const leadingChain = (count, rest, last) =>
  Array.from({ length: count }, (_, i) => `A${i} -> ${i + 1 < count ? `A${i + 1}${rest}` : last}`).join('\n');

/** @param {string} file @param {boolean} isTraced @returns {Pick<Workload, 'file' | 'make'>} */
const converting = (file, isTraced) => ({
  file,
  make(scale, folder) {
    const bytes = readFileSync(join(folder, file));
    const source = scale === 1 ? bytes : Buffer.from(copies(bytes.toString('latin1'), scale));
    return { source, options: { method: 'hopcroft' }, isTraced };
  },
});

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  atis: { title: 'ATIS, `toCnf`', peer: 'pyformlang', target: 100, ...converting('atis.cfg', false) },
  atisTraced: { title: 'ATIS, `convert`', peer: 'pyformlang', target: 15, ...converting('atis.cfg', true) },
  commandTalk: { title: 'CommandTalk, `toCnf`', isFixed: true, ...converting('commandtalk.cfg', false) },
  commandTalkTraced: { title: 'CommandTalk, `convert`', isFixed: true, ...converting('commandtalk.cfg', true) },
  catalan: {
    title: '`accepts`, `S → SS \\| a`, 200 symbols',
    peer: 'cfgrammar-tool',
    target: 1000,
    make: (scale) => ({ source: 'S -> SS | a', word: 'a'.repeat(200 * scale) }),
  },
  brackets: {
    title: '`accepts`, `S → (S)S \\| ε`, 1,000 symbols',
    peer: 'cfgrammar-tool',
    target: 20,
    make: (scale) => ({ source: 'S -> (S)S | ε', word: '(()(()))()'.repeat(100 * scale) }),
  },
  ambiguousBrackets: {
    title: '`accepts`, `S → SS \\| (S) \\| ε`, 1,000 symbols',
    peer: 'cfgrammar-tool',
    target: 20,
    make: (scale) => ({ source: 'S -> SS | (S) | ε', word: '(()(()))()'.repeat(100 * scale) }),
  },
  expressions: {
    title: '`accepts`, expressions, 1,001 symbols',
    peer: 'nearley',
    target: 3,
    make: (scale) => ({
      source: 'E -> E+T | T\nT -> T*F | F\nF -> (E) | a',
      word: `${'a*(a+a)*a+'.repeat(100 * scale)}a`,
    }),
  },
  merge: {
    title: '`merge`, one right-hand side over a chain of 2,000 variables',
    make: (scale) => ({ source: bodyOverChain(2000 * scale), options: { steps: ['merge'] } }),
  },
  split: {
    title: 'Splitting 2,000 characters among 990 terminals',
    // Every terminal fits at nearly every place, and the last letter is none, so no parsing follows.
    make: (scale) => ({
      source: `S -> ${Array.from({ length: 990 }, (_, i) => `'${'a'.repeat(i + 1)}'`).join(' | ')}`,
      word: `${'a'.repeat(2000 * scale - 1)}b`,
    }),
  },
  units: {
    title: '`Ai → A(i+1)`, 1,000 variables',
    make: (scale) => ({ source: leadingChain(1000 * scale, '', "'a'") }),
  },
  leftCycle: {
    title: 'No left recursion in `Ai → A(i+1) a`, `An → c \\| A0 b`, 1,000 variables',
    make: (scale) => ({
      source: leadingChain(1000 * scale, " 'a'", "'c' | A0 'b'"),
      options: { form: 'no-left-recursion' },
    }),
  },
  chain: {
    title: '`Ai → A(i+1) \\| ai Ai \\| bi`, a million rules out',
    // The output is the square of the input, so this is ten times the output.
    make: (scale) => ({
      source: unitChain(Math.round(1000 * Math.sqrt(scale))),
      options: { method: 'hopcroft', maxRules: 12_000_000 },
    }),
  },
};
