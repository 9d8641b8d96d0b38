// cnf-playground ambiguity
import { message } from '../messages/message.js';
import * as cnf from '../package/index.js';
import { flagsIn } from './flags.js';
import { about, open } from './input.js';
import { t } from './language.js';
import { print, printable, printJson, STATUS, tellNotes, treeText, wordText } from './output.js';

const STATUSES = { unambiguous: STATUS.yes, ambiguous: STATUS.no, undecided: STATUS.undecided };

/** @param {cnf.Ambiguity} found */
function explanation(found) {
  if (found.verdict === 'unambiguous') return [found.reason];
  if (found.verdict === 'undecided') return [t('command-ambiguity-undecided', { length: found.checkedUpTo })];
  return [t('command-ambiguity-found', { string: wordText(found.word) }), ...found.trees.map(treeText)];
}

/** @type {import('./flags.js').Command} */
export const ambiguity = {
  summary: message('command-ambiguity-summary'),
  usage: message('command-ambiguity-usage'),
  description: message('command-ambiguity-description'),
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
