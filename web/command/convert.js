// cnf-playground convert
import { message } from '../messages/message.js';
import * as cnf from '../package/index.js';
import { flagsIn } from './flags.js';
import { about, open } from './input.js';
import { t } from './language.js';
import { print, printJson, Refusal, STATUS, tellNotes } from './output.js';

/** @import { Input } from './input.js' */

/** @type {import('./flags.js').Flag} */
export const TO = {
  name: 'to',
  kind: 'text',
  values: ['text', 'latex', 'bnf', 'nltk', 'jflap', 'json'],
  value: message('command-value-format'),
  about: message('command-flag-to'),
};

const UNTRACED = message('note-untraced');

/** The result with its notes. If the trace exceeds its limit, the result alone may still be within the limits. @param {Input} input @param {cnf.Options} method @param {boolean} needsStages */
function converted({ bytes, options }, method, needsStages) {
  try {
    return cnf.convert(bytes, { ...options, ...method });
  } catch (error) {
    if (/** @type {cnf.CnfError} */ (error).kind !== 'limit' || needsStages) throw error;
    const result = cnf.toCnf(bytes, { ...options, ...method });
    const untraced = { kind: 'untraced', code: UNTRACED.id, message: t.say(UNTRACED) };
    return { result, notes: [...cnf.read(bytes, options).notes, untraced] };
  }
}

/** @type {import('./flags.js').Command} */
export const convert = {
  summary: message('command-convert-summary'),
  usage: message('command-convert-usage'),
  description: message('command-convert-description'),
  flags: [
    TO,
    {
      name: 'solution',
      kind: 'text',
      values: ['latex', 'markdown'],
      value: message('command-value-format'),
      about: message('command-flag-solution'),
    },
    ...flagsIn('solution'),
    { name: 'stages', kind: 'switch', about: message('command-flag-stages') },
  ],
  method: 'method',
  files: [0, 1],
  async run({ files: [path = '-'], flags, reading, method }) {
    if (flags.stages && !flags.json) throw new Refusal('option', message('error-stages-need-json'));
    if (flags.detail && !flags.solution)
      throw new Refusal('option', message('error-flag-needs-flag', { flag: '--detail', other: '--solution' }));
    if (flags.to && flags.solution)
      throw new Refusal('option', message('error-conflicting-flags', { flag: '--to', other: '--solution' }));
    const input = await open(path, reading);
    return about(input.name, () => {
      const conversion = converted(input, method, flags.json || flags.solution);
      const { result, notes } = conversion;
      const text = flags.solution
        ? cnf.solution(input.bytes, flags.solution, { ...input.options, ...method, detail: flags.detail })
        : typeof result === 'string' && (flags.to ?? 'text') === 'text'
          ? result
          : cnf.write(result, flags.to, { lang: t.tag });
      tellNotes(input.name, notes);
      if (flags.json) printJson({ ...conversion, ...(flags.stages ? {} : { stages: undefined }), text });
      else print(text);
      return notes.some(({ kind }) => kind === 'not-normal') ? STATUS.no : STATUS.yes;
    });
  },
};
