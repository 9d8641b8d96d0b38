// cnf-playground exercise
import { randomInt } from 'node:crypto';
import * as cnf from '../package/index.js';
import { TO } from './convert.js';
import { print, printJson, Refusal, STATUS, tell } from './output.js';

const LAST_NUMBER = 2 ** 32 - 1;
/** A number that is drawn stays below this, so that it is easy to pass on. */
const DRAWN = 100_000;

/** @param {string | undefined} given */
function numberFrom(given) {
  if (given === undefined) return randomInt(DRAWN);
  if (/^\d+$/.test(given) && Number(given) <= LAST_NUMBER) return Number(given);
  throw new Refusal('option', `An exercise’s number is a whole number from 0 to ${LAST_NUMBER}, and not “${given}”.`);
}

/** @type {import('./flags.js').Command} */
export const exercise = {
  summary: 'Write a grammar to practise on',
  usage: `cnf-playground exercise [OPTIONS] [NUMBER]

Writes the grammar of an exercise. The same number and options always give the
same grammar, here and on the page. Without a number, one is drawn at random.`,
  flags: [TO],
  method: 'exercise',
  readsNothing: true,
  files: [0, 1],
  async run({ files: [given], flags, method: chosen }) {
    const seed = numberFrom(given);
    // Of a book's settings, only its method decides which exercises suit it.
    const { method, form, difficulty } = /** @type {NonNullable<Parameters<typeof cnf.exercise>[1]>} */ (chosen);
    const plain = cnf.exercise(seed, { method, form, difficulty });
    const text = flags.to ? cnf.write(plain, flags.to) : plain;
    if (given === undefined) tell(`This is exercise ${seed}.`);
    if (flags.json) printJson({ seed, grammar: cnf.read(plain).grammar, text });
    else print(text);
    return STATUS.yes;
  },
};
