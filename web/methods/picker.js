// The list of books and methods.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { BOOKS, bookOf } from '../package/books.js';
import { DEFINITIONS, definitionOf, METHODS, methodOf } from './methods.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { Method } from '../package/wire.js' */
/** @import { Settings } from '../package/books.js' */

/** The book that the settings stand for. A method with no options goes by its own name, unless its book was picked. @param {Playground} app */
const shownBook = (app) => {
  const book = bookOf(app.question);
  return book && (Object.keys(book.options).length > 0 || picked.get(app) === book) ? book : undefined;
};

/** @type {WeakMap<Playground, Settings | undefined>} */
const picked = new WeakMap();

/** The name of the book or method in use. @param {Playground} app */
export const titleOfSettings = (app) => shownBook(app)?.label ?? methodOf(app.question.method)?.title;

/** Choosing a book sets its options, and leaving the book clears them. Options that the user set stay from one method to the next. @param {Playground} app @param {string} value */
function choose(app, value) {
  const [book, old] = [BOOKS.find(({ title }) => value === `book:${title}`), shownBook(app)];
  picked.set(app, book);
  if (book) app.setQuestion({ method: book.method, options: book.options });
  else app.setQuestion({ method: /** @type {Method} */ (value), options: old ? {} : app.question.options });
}

/** @param {Playground} app */
export function picker(app) {
  const { t } = app;
  const book = shownBook(app);
  const current = book ? `book:${book.title}` : app.question.method;
  /** @param {string} value @param {Message} title @param {Settings} settings */
  const option = (value, title, { method }) => {
    const { keepsEmpty } = DEFINITIONS[(value === current && definitionOf(app)) || METHODS[method].definition];
    const text = keepsEmpty ? t('methods-entry-keeps-empty', { title }) : t('methods-entry-drops-empty', { title });
    return html`<option value=${value} .selected=${live(value === current)}>${text}</option>`;
  };
  const methods = /** @type {Method[]} */ (Object.keys(METHODS));
  return html`<label class="field"><span>${t('methods-picker')}</span>
    <select aria-label=${t('methods-picker')} @change=${(/** @type {Event} */ event) => choose(app, valueIn(event))}>
      ${methodOf(app.question.method) ? nothing : html`<option value=${current} selected>${t('methods-choose')}</option>`}
      <optgroup label=${t('methods-books')}>${BOOKS.map((each) => option(`book:${each.title}`, each.label, each))}</optgroup>
      <optgroup label=${t('methods-methods')}>${methods.map((method) => option(method, METHODS[method].title, { method, options: {} }))}</optgroup>
    </select></label>`;
}
