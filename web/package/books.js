// Books as presets, for the page and the command: each is a method with options. docs/methods.md says where each one's method was seen.

/** @import { Method, MethodOptions } from './wire.js' */
/** @typedef {{ method: Method, options: Omit<MethodOptions, 'method'> }} Settings */

/** @type {(Settings & { title: string })[]} */
export const BOOKS = [
  {
    title: 'Erickson',
    method: 'compact',
    options: { newStart: 'if-nullable', steps: ['start', 'bin', 'del', 'collapse', 'unit', 'term'] },
  },
  { title: 'Hopcroft–Motwani–Ullman', method: 'hopcroft', options: {} },
  {
    title: 'Jurafsky–Martin',
    method: 'hopcroft',
    options: { split: 'left', steps: ['del', 'term', 'unit', 'bin'] },
  },
  { title: 'Maheshwari–Smid', method: 'sipser', options: { prune: false, splitFirst: true, share: 'none' } },
  { title: 'Sipser', method: 'sipser', options: { prune: false, splitFirst: true } },
  { title: 'Sudkamp', method: 'simplify-first', options: { split: 'right' } },
  { title: 'Wikipedia', method: 'compact', options: { newStart: 'always', prune: false } },
];

/** @param {Settings} settings */
const keyOf = ({ method, options }) => JSON.stringify([method, Object.entries(options).sort()]);

/** The book that has exactly these settings. @param {Settings} settings */
export const bookOf = (settings) => BOOKS.find((book) => keyOf(book) === keyOf(settings));
