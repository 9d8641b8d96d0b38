// Books as presets, for the page and the command: each is a method with options. docs/methods.md says where each one's method was seen.
import { message } from '../messages/message.js';

/** @import { Message } from '../messages/message.js' */
/** @import { Method, MethodOptions } from './wire.js' */
/** @typedef {{ method: Method, options: Omit<MethodOptions, 'method'> }} Settings */
/** @typedef {Settings & { title: string, label: Message }} Book `title` identifies the book in links and in `--book`, in every language. `label` is shown. */

/** @type {Book[]} */
export const BOOKS = [
  {
    title: 'Erickson',
    label: message('book-erickson'),
    method: 'compact',
    options: { newStart: 'if-nullable', steps: ['start', 'bin', 'del', 'collapse', 'unit', 'term'] },
  },
  { title: 'Hopcroft–Motwani–Ullman', label: message('book-hopcroft'), method: 'hopcroft', options: {} },
  {
    title: 'Jurafsky–Martin',
    label: message('book-jurafsky'),
    method: 'hopcroft',
    options: { split: 'left', steps: ['del', 'term', 'unit', 'bin'] },
  },
  {
    title: 'Maheshwari–Smid',
    label: message('book-maheshwari'),
    method: 'sipser',
    options: { prune: false, splitFirst: true, share: 'none' },
  },
  { title: 'Sipser', label: message('book-sipser'), method: 'sipser', options: { prune: false, splitFirst: true } },
  { title: 'Sudkamp', label: message('book-sudkamp'), method: 'simplify-first', options: { split: 'right' } },
  {
    title: 'Wikipedia',
    label: message('book-wikipedia'),
    method: 'compact',
    options: { newStart: 'always', prune: false },
  },
];

/** @param {Settings} settings */
const keyOf = ({ method, options }) => JSON.stringify([method, Object.entries(options).sort()]);

/** The book that has exactly these settings. @param {Settings} settings */
export const bookOf = (settings) => BOOKS.find((book) => keyOf(book) === keyOf(settings));
