// Which rows of a large sheet are drawn: those in view, and some on either side.
import { Query } from '../engine/query.js';

/** @import { Shown } from '../element/converter.js' */
/** @import { Feature } from '../element/feature.js' */
/** @import { Strip } from '../package/wire.js' */

/** The height of every row, in em, so that any can be placed without measuring. `large.css` has it too. */
const ROW_EM = 1.75;
/** Rows are fetched in whole blocks, so that most scrolling changes nothing. */
const BLOCK = 8;
/** While rules are selected, rows that are scrolled away stay, up to this many. */
const MOST_SELECTED = 1500;

export class Rows {
  /** The strips on screen. They stay until others have come. @type {Strip[]} */
  #strips = [];
  /** @type {{ first: number, count: number } | undefined} */
  #window;
  /** @type {Shown | undefined} */
  #shown;
  /** The rule that was scrolled to last. @type {number | undefined} */
  #reached;
  /** The scroller that was seen last, and the row at its top. Presenting or finding a variable brings another. @type {{ scroller?: Element | null, row: number }} */
  #last = { row: 0 };
  #fetched;
  #top;
  #host;
  #kept;

  /** @param {Feature} host @param {() => [number | undefined, number | undefined]} listed The rule that must be in view, and the stage that lists no removed rules. */
  constructor(host, listed) {
    this.#host = host;
    this.#kept = () => listed()[0];
    // Controllers run in order, and the queries must not ask about the rows of the last grammar.
    host.addController(this);
    this.#fetched = new Query(
      host,
      'strips',
      () => this.#window && [this.#window.first, this.#window.count, ...listed()],
    );
    this.#top = new Query(host, 'topOf', () => {
      const rule = host.app.shown?.sheet.isLarge ? this.#kept() : undefined;
      return rule === undefined ? undefined : [rule];
    });
  }

  get #scroller() {
    return /** @type {HTMLElement | null} */ (this.#host.querySelector('.sheet.large'));
  }

  hostUpdate() {
    const { shown } = this.#host.app;
    if (shown === this.#shown) return;
    const opening = (/** @type {Shown | undefined} */ each) =>
      String(each?.strips.slice(0, 4).map(({ head }) => head.text));
    // An edit keeps the place. Another grammar begins at its top.
    if (opening(shown) !== opening(this.#shown)) {
      this.#scroller?.scrollTo(0, 0);
      this.#last.row = 0;
    }
    if (!shown?.sheet.isLarge || !this.#scroller?.scrollTop) this.#strips = shown?.strips ?? [];
    this.#shown = shown;
    this.#window = this.#reached = undefined;
  }

  /** The strips to draw now. */
  take() {
    this.#strips = this.#fetched.current ?? this.#strips;
    return this.#strips;
  }

  hostUpdated() {
    const [scroller, top, rule] = [this.#scroller, this.#top.current, this.#kept()];
    if (!scroller) this.#last.scroller = null;
    if (!scroller?.clientHeight) return;
    const [height, rowsInView, preface] = this.#measure(scroller);
    if (scroller !== this.#last.scroller) {
      scroller.scrollTop = this.#last.row * height;
      this.#last.scroller = scroller;
      this.#reached = undefined;
    }
    if (top !== undefined && rule !== this.#reached) {
      const row = preface + top - scroller.scrollTop / height;
      if (row < 0 || row > rowsInView - 10) scroller.scrollTop = (preface + top) * height;
    }
    if (!this.#top.isPending) this.#reached = rule;
    setTimeout(() => this.scrolled());
  }

  /** The height of a row, the number of rows in view, and the number that the explanations take above the rules. @param {HTMLElement} scroller */
  #measure(scroller) {
    const height = Number.parseFloat(getComputedStyle(scroller).fontSize) * ROW_EM;
    const prefaces = [...scroller.querySelectorAll('.preface')].map(({ clientHeight }) => clientHeight);
    return [height, scroller.clientHeight / height, Math.max(0, ...prefaces) / height];
  }

  scrolled() {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight || scroller !== this.#last.scroller) return;
    scroller.style.setProperty('--view', `${scroller.clientHeight}px`);
    const [height, rowsInView, preface] = this.#measure(scroller);
    const blocks = (/** @type {number} */ rows) => Math.floor(rows / BLOCK) * BLOCK;
    this.#last.row = scroller.scrollTop / height;
    let first = Math.max(0, blocks(this.#last.row - preface) - BLOCK);
    let end = first + blocks(rowsInView) + 4 * BLOCK;
    const old = this.#window;
    if (old && this.#host.app.copying.isActive) {
      const [from, to] = [Math.min(first, old.first), Math.max(end, old.first + old.count)];
      if (to - from <= MOST_SELECTED) [first, end] = [from, to];
    }
    if (first === old?.first && end - first === old.count) return;
    this.#window = { first, count: end - first };
    this.#host.requestUpdate();
  }
}
