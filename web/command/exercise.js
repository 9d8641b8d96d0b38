// cnf-playground exercise

import { randomInt } from 'node:crypto';
import { message } from '../messages/message.js';
import * as cnf from '../package/index.js';
import { TO } from './convert.js';
import { t } from './language.js';
import { print, printJson, Refusal, STATUS, tell } from './output.js';

const LAST_NUMBER = 2 ** 32 - 1;
/** A number that is chosen at random is below this, so that it is easy to share. */
const DRAWN = 100_000;

/** @param {string | undefined} given */
function numberFrom(given) {
  if (given === undefined) return randomInt(DRAWN);
  if (/^\d+$/.test(given) && Number(given) <= LAST_NUMBER) return Number(given);
  throw new Refusal('option', message('error-bad-exercise-argument', { value: given, last: String(LAST_NUMBER) }));
}

/** @type {import('./flags.js').Command} */
export const exercise = {
  summary: message('command-exercise-summary'),
  usage: message('command-exercise-usage'),
  description: message('command-exercise-description'),
  flags: [TO],
  method: 'exercise',
  readsNothing: true,
  files: [0, 1],
  async run({ files: [given], flags, method: chosen }) {
    const seed = numberFrom(given);
    // Of a book's settings, only its method decides which exercises suit it.
    const { method, form, difficulty, lang } = /** @type {NonNullable<Parameters<typeof cnf.exercise>[1]>} */ (chosen);
    const plain = cnf.exercise(seed, { method, form, difficulty, lang });
    const text = flags.to ? cnf.write(plain, flags.to, { lang }) : plain;
    if (given === undefined) tell(t('command-exercise-number', { number: String(seed) }));
    if (flags.json) printJson({ seed, grammar: cnf.read(plain).grammar, text });
    else print(text);
    return STATUS.yes;
  },
};
