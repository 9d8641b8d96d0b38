// What is measured. Each workload takes a scale, so that it can also run at ten times its size.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ source: string | Uint8Array, options?: object, word?: string }} Work With a word it is `accepts`, and without, `toCnf`. */
/** @typedef {{ title: string, peer?: string, target?: number, needsFolder?: boolean, make: (scale: number, folder: string) => Work }} Workload */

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

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  atis: {
    title: 'ATIS, bytes to CNF text, `hopcroft`',
    peer: 'pyformlang',
    target: 50,
    needsFolder: true,
    make(scale, folder) {
      const bytes = readFileSync(join(folder, 'atis.cfg'));
      return {
        source: scale === 1 ? bytes : Buffer.from(copies(bytes.toString('latin1'), scale)),
        options: { method: 'hopcroft' },
      };
    },
  },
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
  chain: {
    title: '`Ai → A(i+1) \\| ai Ai \\| bi`, a million rules out',
    // The output is the square of the input, so this is ten times the output.
    make: (scale) => ({
      source: unitChain(Math.round(1000 * Math.sqrt(scale))),
      options: { method: 'hopcroft', maxRules: 12_000_000 },
    }),
  },
};
