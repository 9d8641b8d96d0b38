// cnf-playground convert
import * as cnf from '../package/index.js';
import { flagsIn } from './flags.js';
import { about, open } from './input.js';
import { print, printJson, Refusal, STATUS, tellNotes } from './output.js';

/** @import { Input } from './input.js' */

/** @type {import('./flags.js').Flag} */
export const TO = {
  name: 'to',
  kind: 'text',
  value: 'FORMAT',
  about: 'text (default), latex, bnf, nltk, jflap or json',
};

const UNTRACED = 'This is too large to trace, so the result comes with no notes on the conversion.';

/** The result with its notes. Past the limit of a trace, the result alone may still be had. @param {Input} input @param {cnf.Options} method @param {boolean} needsStages */
function converted({ bytes, options }, method, needsStages) {
  try {
    return cnf.convert(bytes, { ...options, ...method });
  } catch (error) {
    if (/** @type {cnf.CnfError} */ (error).kind !== 'limit' || needsStages) throw error;
    const result = cnf.toCnf(bytes, { ...options, ...method });
    return { result, notes: [...cnf.read(bytes, options).notes, { kind: 'untraced', message: UNTRACED }] };
  }
}

/** @type {import('./flags.js').Command} */
export const convert = {
  summary: 'Write the normal form of a grammar, or the worked solution',
  usage: `cnf-playground convert [OPTIONS] [FILE]

Writes the normal form. With --json it is { result, form, definition, notes, text }.
The exit status is 1 if an order of your own does not end in the form.`,
  flags: [
    TO,
    { name: 'solution', kind: 'text', value: 'FORMAT', about: 'Write the worked solution, as latex or markdown' },
    ...flagsIn('solution'),
    { name: 'stages', kind: 'switch', about: 'With --json, add every stage and the reason for every rule' },
  ],
  method: 'method',
  files: [0, 1],
  async run({ files: [path = '-'], flags, reading, method }) {
    if (flags.stages && !flags.json)
      throw new Refusal('option', '--stages needs --json. To read them, use --solution.');
    if (flags.detail && !flags.solution) throw new Refusal('option', '--detail needs --solution.');
    if (flags.to && flags.solution) throw new Refusal('option', 'Choose one of --to and --solution.');
    const input = await open(path, reading);
    return about(input.name, () => {
      const conversion = converted(input, method, flags.json || flags.solution);
      const { result, notes } = conversion;
      const text = flags.solution
        ? cnf.solution(input.bytes, flags.solution, { ...input.options, ...method, detail: flags.detail })
        : typeof result === 'string' && (flags.to ?? 'text') === 'text'
          ? result
          : cnf.write(result, flags.to);
      tellNotes(input.name, notes);
      if (flags.json) printJson({ ...conversion, ...(flags.stages ? {} : { stages: undefined }), text });
      else print(text);
      return notes.some(({ kind }) => kind === 'not-normal') ? STATUS.no : STATUS.yes;
    });
  },
};
