// Makes a selection of a typeset grammar copy as text that reads back. On screen, spacing and typefaces tell the
// symbols apart, and rules may be struck out, so the browser's own text would be another grammar.
//
// The core writes the text. A copy cannot wait for the worker, so it is asked as soon as the selection changes.
import { message } from '../messages/message.js';
import { writeToClipboard } from './clipboard.js';
import { isUnseen, overlap, rangeIn, rangeOf } from './selection.js';

/** @import { Line, Part } from '../package/wire.js' */
/** @import { Playground } from './playground.js' */
/** @typedef {{ key: string, answer: Promise<string>, text?: string }} Excerpt */

const BLOCKS = '[data-stage], .grammar';

/** Rules in our JSON. @param {{ head: Part, body: Part[] }[]} rules @param {string} start */
const toJson = (rules, start) =>
  JSON.stringify({
    format: 'cnf-playground',
    version: 1,
    start,
    rules: rules.map(({ head, body }) => ({
      head: head.text,
      body: body.filter(({ kind }) => kind !== 'sign').map(({ kind, text }) => ({ kind, name: text })),
    })),
  });

export class Copying {
  /** @type {Excerpt | undefined} */
  #excerpt;
  /** Where the pointer last went down. A drag that strays into the next column still means this one. @type {Element | null} */
  #began = null;
  /** Whether the pointer last went down in a part of the playground that has typeset rules. */
  #isInRules = false;
  /** @type {AbortController | undefined} */
  #listening;
  #app;

  /** @param {Playground} app */
  constructor(app) {
    this.#app = app;
    app.addController(this);
  }

  /** Whether some rules are selected. */
  get isActive() {
    return Boolean(this.#excerpt);
  }

  hostConnected() {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    document.addEventListener('selectionchange', () => this.#prepare(), { signal });
    document.addEventListener('copy', (event) => this.#copy(event), { signal });
    this.#root.addEventListener('dragstart', (event) => this.#drag(/** @type {DragEvent} */ (event)), { signal });
    document.addEventListener('pointerdown', (event) => this.#begin(event), { signal, capture: true });
  }

  hostDisconnected() {
    this.#listening?.abort();
  }

  /** @param {Event} event */
  #begin(event) {
    const [target] = /** @type {Element[]} */ (event.composedPath());
    const isInside = this.#root.contains(target);
    this.#began = isInside ? target.closest(BLOCKS) : null;
    this.#isInRules = isInside && Boolean(this.#began ?? target.querySelector(BLOCKS) ?? target.closest('section'));
  }

  get #root() {
    return /** @type {ShadowRoot} */ (this.#app.renderRoot);
  }

  /** The grammar that the selection is about, and the rules of it that are selected. */
  #selected() {
    const isAll = this.#app.isPage && getSelection()?.containsNode(this.#app);
    const range = isAll ? rangeOf(this.#root) : rangeIn(this.#root);
    if (!range || range.collapsed) return undefined;
    // Beside a stage or the answer stands only its heading. Another grammar may be a small part of a selected text.
    const isMeant = (/** @type {Element} */ block) =>
      overlap(range, block) > (block.closest('section') ? 0 : range.toString().length / 2);
    const found = [...this.#root.querySelectorAll(BLOCKS)].filter(isMeant).map((block) => {
      const all = [...block.querySelectorAll(':not(.pending) > .rule, .more')];
      return { block, all, items: all.filter((item) => overlap(range, item) > 0) };
    });
    const touched = found.filter(({ items }) => items.length > 0);
    return touched.find(({ block }) => block === this.#began) ?? touched.at(-1);
  }

  /** @returns {['excerpt' | 'write' | 'plain', ...unknown[]] | undefined} */
  #question() {
    const [selected, { shown, view }] = [this.#selected(), this.#app];
    if (!selected || !shown) return undefined;
    const { block, all, items } = selected;
    const [first, last] = [items[0], items[items.length - 1]];
    if (block instanceof HTMLElement && block.dataset.stage) {
      const [stage, position] = [Number(block.dataset.stage), view.position ?? undefined];
      // Of a large stage, only the rows in view are there to be selected.
      if (items.length === all.length && block.querySelector('.drawn'))
        return ['excerpt', stage, undefined, undefined, position];
      const numbers = [first, last].map((item) => item.closest('[data-rule], [data-last]'));
      const [from, to] = numbers.map((item) =>
        Number(item?.getAttribute('data-rule') ?? item?.getAttribute('data-last')),
      );
      return ['excerpt', stage, from, to, position];
    }
    // A long answer leaves some rules out, and all the rules that it shows stand for the whole grammar.
    const isWhole = last.matches('.more') || (all.at(-1)?.matches('.more') && items.length === all.length - 1);
    if (isWhole) return ['write', shown.sheet.columns.length - 1, 'text'];
    const lines = /** @type {Line[]} */ (Reflect.get(block, 'lines'));
    const rules = lines.flatMap(({ head, bodies }) => bodies.map((body) => ({ head, body })));
    const part = rules.slice(all.indexOf(first), all.indexOf(last) + 1);
    const start = block.closest('section') ? shown.sheet.start.text : rules[0].head.text;
    const has = (/** @type {typeof rules} */ some) => some.some(({ head }) => head.text === start);
    // As in the core's excerpts, the start changes only if its own rules are left out.
    return ['plain', toJson(part, has(rules) && !has(part) ? part[0].head.text : start)];
  }

  #prepare() {
    const [question, input] = [this.#question(), this.#app.shown?.input];
    const key = question ? JSON.stringify([input?.id, question]) : undefined;
    if (key === this.#excerpt?.key) return this.#excerpt;
    this.#excerpt = undefined;
    if (!question || !key) return undefined;
    const [name, ...args] = question;
    /** @type {Excerpt} */
    const excerpt = { key, answer: this.#app.engine.ask(this, input, name, .../** @type {any} */ (args)) };
    excerpt.answer.then(
      (text) => Object.assign(excerpt, { text }),
      () => {},
    );
    this.#excerpt = excerpt;
    return excerpt;
  }

  /** Some browsers do not tell which rules are selected. Their own text for those rules would be another grammar. @param {Event} event */
  #refuseUnseen(event) {
    const isInField = this.#root.activeElement?.matches('input, textarea, [contenteditable]');
    if (isInField || !this.#isInRules || !isUnseen(this.#root)) return;
    event.preventDefault();
    this.#app.store.tell({ message: message('clipboard-selection-unknown'), isError: true });
  }

  /** @param {ClipboardEvent} event */
  async #copy(event) {
    const excerpt = this.#prepare();
    if (!excerpt) return this.#refuseUnseen(event);
    event.preventDefault();
    if (excerpt.text !== undefined) return event.clipboardData?.setData('text/plain', excerpt.text);
    try {
      await writeToClipboard(excerpt.answer);
    } catch {
      if (excerpt.text === undefined) this.#excerpt = undefined;
      this.#app.store.tell({ message: message('clipboard-not-ready'), isError: true });
    }
  }

  /** @param {DragEvent} event */
  #drag(event) {
    const excerpt = this.#prepare();
    if (!excerpt) return this.#refuseUnseen(event);
    if (excerpt.text === undefined) return event.preventDefault();
    event.dataTransfer?.clearData();
    event.dataTransfer?.setData('text/plain', excerpt.text);
  }
}
