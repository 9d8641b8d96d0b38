// cnf-playground ambiguity
import * as cnf from '../package/index.js';
import { flagsIn } from './flags.js';
import { about, open } from './input.js';
import { print, printable, printJson, STATUS, tellNotes, treeText, wordText } from './output.js';

const STATUSES = { unambiguous: STATUS.yes, ambiguous: STATUS.no, undecided: STATUS.undecided };

/** @param {cnf.Ambiguity} found */
function explanation(found) {
  if (found.verdict === 'unambiguous') return [found.reason];
  if (found.verdict === 'undecided')
    return [
      `No string of up to length ${found.checkedUpTo} has two parse trees. No proof was found for longer strings.`,
    ];
  return [`The string ${wordText(found.word)} has these two parse trees:`, ...found.trees.map(treeText)];
}

/** @type {import('./flags.js').Command} */
export const ambiguity = {
  summary: 'Find a string with two parse trees, or prove that there is none',
  usage: `cnf-playground ambiguity [OPTIONS] [FILE]

Writes unambiguous, ambiguous or undecided, and then the reason. The exit status
is 0 for unambiguous, 1 for ambiguous and 4 for undecided.`,
  flags: flagsIn('ambiguity'),
  files: [0, 1],
  async run({ files: [path = '-'], flags, reading }) {
    const { name, bytes, options } = await open(path, reading);
    const { notes } = await about(name, () => cnf.read(bytes, options));
    tellNotes(name, notes);
    const found = await about(name, () => cnf.ambiguity(bytes, { ...options, maxLength: flags.maxLength }));
    // A tree can be too deep for JSON, so it is text there too, as it is for `parse`.
    const trees = found.verdict === 'ambiguous' ? found.trees.map(treeText) : undefined;
    if (flags.json) printJson({ ...found, trees, notes });
    else print([found.verdict, ...explanation(found)].map(printable).join('\n'));
    return STATUSES[found.verdict];
  },
};
