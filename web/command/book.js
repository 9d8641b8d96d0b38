// --book: a book's method and options, as the page's picker has them.
import { message } from '../messages/message.js';
import { BOOKS } from '../package/books.js';
import { alternatives } from './language.js';
import { Refusal } from './output.js';

/** @import { Options } from '../package/index.js' */

/** `Jurafsky–Martin` as `jurafsky-martin`. @param {string} title */
const spelled = (title) => title.toLowerCase().replace(/[^a-z]+/g, '-');

/** A book goes by its first author, such as `jurafsky`. @param {string} title */
const nameOf = (title) => spelled(title).split('-')[0];

export const BOOK_NAMES = BOOKS.map(({ title }) => nameOf(title));

/** The options of a book, with the other flags on top of them. @param {string | undefined} name @param {Options} given @returns {Options} */
export function withBook(name, given) {
  if (name === undefined) return given;
  const book = BOOKS.find(({ title }) => [nameOf(title), spelled(title)].includes(spelled(name)));
  if (!book) throw new Refusal('option', message('error-unknown-book', { name, books: alternatives(BOOK_NAMES) }));
  if (given.method) throw new Refusal('option', message('error-book-with-method'));
  if (given.form === 'no-left-recursion') throw new Refusal('option', message('error-book-with-left-recursion'));
  return { method: book.method, ...book.options, ...given };
}
