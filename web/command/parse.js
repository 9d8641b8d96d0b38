// cnf-playground parse
import { read, recognizer } from '../package/index.js';
import { about, open, standardInput } from './input.js';
import { print, printable, printJson, Refusal, STATUS, tell, tellNotes, treeText } from './output.js';

/** @import { CnfError } from '../package/index.js' */
/** @typedef {{ word: string, accepted?: boolean, remark?: string, treeCount?: string, tree?: string, error?: string }} Tested */

/** Each line is a string, and an empty one is ε. Windows PowerShell writes files as UTF-16. @param {Buffer} bytes */
function linesOf(bytes) {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** A string that is past a limit does not stop the others. @param {ReturnType<typeof recognizer>} parser @param {string} word @param {boolean} wantsTree */
function test(parser, word, wantsTree) {
  /** @type {Tested} */
  const tested = { word };
  try {
    tested.accepted = parser.accepts(word);
    tested.remark = parser.remark(word);
    if (tested.accepted && wantsTree) {
      const { treeCount, tree } = parser.parse(word);
      Object.assign(tested, { treeCount, tree: tree && treeText(tree) });
    }
  } catch (error) {
    if (/** @type {CnfError} */ (error).kind !== 'limit') throw error;
    tested.error = /** @type {CnfError} */ (error).message;
  }
  return tested;
}

/** @param {Tested} tested */
function line({ word, accepted, treeCount, tree }) {
  const verdict = accepted === undefined ? 'untested' : accepted ? 'accepted' : 'rejected';
  return [verdict, word || 'ε', ...(treeCount && tree ? [treeCount, tree] : [])].map(printable).join('\t');
}

/** @type {import('./flags.js').Command} */
export const parse = {
  summary: 'Test strings against a grammar',
  usage: `cnf-playground parse [OPTIONS] FILE [STRING...]

Writes accepted or rejected, a tab and the string, for each string, or untested
for one past a limit. With no strings, it takes the lines of standard input.
The exit status is 1 if any is rejected.`,
  flags: [{ name: 'tree', kind: 'switch', about: 'Add the number of parse trees, and the first of them in brackets' }],
  files: [1, Infinity],
  async run({ files: [path, ...given], flags, reading }) {
    if (path === '-' && given.length === 0)
      throw new Refusal('option', 'The grammar is standard input, so give the strings as arguments.');
    const { name, bytes, options } = await open(path, reading);
    const { notes } = await about(name, () => read(bytes, options));
    // The trees are those of the grammar itself, so the method is the one that cannot explode.
    const parser = await about(name, () => recognizer(bytes, { ...options, method: 'compact' }));
    tellNotes(name, notes);
    const words = given.length > 0 ? given : linesOf(await standardInput('one string a line'));
    const results = words.map((word, at) => {
      const tested = test(parser, word, flags.tree);
      if (!flags.json) print(line(tested));
      for (const said of [tested.remark, tested.error]) if (said) tell(`string ${at + 1}: ${said}`);
      return tested;
    });
    if (flags.json) printJson({ results, notes });
    if (results.some(({ error }) => error)) return STATUS.input;
    return results.every(({ accepted }) => accepted) ? STATUS.yes : STATUS.no;
  },
};
