// The chosen book or method, and how the question's settings differ from it.
import { message } from '../messages/message.js';
import { BOOKS, bookOf } from '../package/books.js';
import { adjustedOrder, optionsInEffect } from './conventions.js';
import { usesMethod } from './forms.js';
import { methodOf } from './methods.js';

/** @import { Text } from '../messages/message.js' */
/** @import { Book, Settings } from '../package/books.js' */
/** @import { Method } from '../package/wire.js' */
/** @import { Question } from '../work/state.js' */
/** @typedef {Record<string, unknown>} Values Options by their names. */

/** @param {unknown} a @param {unknown} b */
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** The names of the options that differ. @param {Values} a @param {Values} b */
export const differences = (a, b) => Object.keys({ ...a, ...b }).filter((name) => !isSame(a[name], b[name]));

/** The same options without some. @template {Values} T @param {T} values @param {string[]} names */
export const without = (values, names) =>
  /** @type {T} */ (Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name))));

/** The question's book. A link may name none, and then a book is recognised by its options or by its order of steps. @param {Question} question */
export function bookIn(question) {
  const { book: title, method, options } = question;
  const books = BOOKS.filter((book) => book.method === method);
  const named = books.find((book) => book.title === title);
  if (named || Object.keys(options).length === 0) return named;
  return bookOf(question) ?? books.find((book) => options.steps && isSame(book.options.steps, options.steps));
}

/** The settings of the chosen book or method, before any change. @param {Question} question @returns {Settings & Partial<Book>} */
export const baseOf = (question) => bookIn(question) ?? { method: question.method, options: {} };

/** Whether the order of steps was typed, and does not follow from the book and the options. @param {Question} question */
export function hasOwnOrder(question) {
  const [{ steps }, ofBook] = [question.options, baseOf(question).options.steps];
  return Boolean(steps) && !isSame(steps, ofBook) && !isSame(steps, ofBook && adjustedOrder(ofBook, question));
}

/** How many settings of the dialog have been changed. `prune` and `reduced` are one setting there. @param {Question} question */
export function changeCount(question) {
  const names = usesMethod(question) ? differences(question.options, baseOf(question).options) : [];
  const counted = names.filter((name) => name !== 'steps' || hasOwnOrder(question));
  const ofRoute = question.form === 'chomsky' ? [] : Object.keys(question.route);
  return new Set(counted.map((name) => (name === 'reduced' ? 'prune' : name))).size + ofRoute.length;
}

/** The name of the chosen book or method. @param {Question} question @returns {Text} */
export const titleOfBase = (question) => bookIn(question)?.label ?? methodOf(question.method)?.title ?? '';

/** The same with the changes, such as "Erickson, with 1 change". @param {Question} question @returns {Text} */
export function titleOfChoice(question) {
  const [title, count] = [titleOfBase(question), changeCount(question)];
  if (count === 0 || !title) return title;
  // This method's name has a "with" already.
  const isSipser = question.method === 'sipser' && !bookIn(question);
  return isSipser ? message('choice-sipser-changed', { count }) : message('choice-changed', { title, count });
}

/** The change of a question that gives it exactly these settings. @param {Settings & Partial<Book>} settings @returns {Partial<Question>} */
export const patchOfSettings = ({ method, options, title = '' }) => ({ method, options, book: title });

/**
 * The change of a question that chooses a method. A book's options stay behind, and so does any order of steps.
 * Options that the user has set on another method are kept, if they make a difference to this method.
 * @param {Question} question @param {Method} method
 */
export function patchOfMethod(question, method) {
  const effectOf = (/** @type {Settings['options']} */ options) => optionsInEffect({ method, options }, question.form);
  let options = bookIn(question) ? {} : without(question.options, ['steps']);
  for (const name of Object.keys(options)) {
    const fewer = without(options, [name]);
    if (differences(effectOf(fewer), effectOf(options)).length === 0) options = fewer;
  }
  return patchOfSettings({ method, options });
}
