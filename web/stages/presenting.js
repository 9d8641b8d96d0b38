// The replay on the whole screen: the stage that is under way, beside the grammar before it.
import { fitPane, shrinkUntil } from '../slides/fitting.js';
import { Slides } from '../slides/slides.js';
import { isIdle } from './bands.js';
import { KEYS } from './replay.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { SheetView } from '../package/wire.js' */
/** @import { Replay } from './replay.js' */

/** Shrinks a long caption to the height of its bar, so that the caption does not cover the sheet. @param {HTMLElement} caption */
function fitCaption(caption) {
  const room = caption.parentElement?.offsetHeight ?? 0;
  shrinkUntil(caption, () => caption.offsetHeight <= room);
}

export class Presenting {
  /** What the type was fitted to. @type {unknown[]} */
  #fitted = [];
  #host;
  #replay;
  #slides;

  /** @param {Feature} host @param {Replay} replay */
  constructor(host, replay) {
    this.#host = host;
    this.#replay = replay;
    this.#slides = new Slides(host, {
      // A click too many must not begin the lecture again.
      go: (move) => (move === 'back' || replay.position !== null) && replay.go(move),
      panes: () => (this.#isReadThrough ? [...host.querySelectorAll('.slide .sheet')] : []),
      opener: () => host.app.renderRoot.querySelector('.tab-row .present'),
      keys: KEYS,
    });
    host.addController(this);
  }

  get isOn() {
    return this.#slides.isOn;
  }

  /** Whether the slide is read from top to bottom: the last slide, and the first of a small grammar. Any other slide scrolls to its change. */
  get #isReadThrough() {
    const { position, fact } = this.#replay;
    return position === null || (position === 0 && !fact && !this.#host.app.shown?.sheet.isLarge);
  }

  /** The two stages. After the last change they are the input and the result. @param {SheetView} sheet */
  stages(sheet) {
    const stage = this.#replay.stage ?? sheet.columns.length - 1;
    const before = sheet.columns.findLastIndex((_, other) => other < stage && !isIdle(sheet, other));
    return [this.#replay.position === null ? 0 : before, stage];
  }

  begin() {
    if (this.#replay.position === null && this.#replay.total > 0) this.#host.app.setView({ position: 0, fact: 0 });
    this.#fitted = [];
    this.#slides.begin();
  }

  hostUpdated() {
    const [sheet, { shown }] = [
      /** @type {HTMLElement | null} */ (this.#host.querySelector('dialog[open] .sheet')),
      this.#host.app,
    ];
    if (!sheet || !shown) return;
    fitCaption(/** @type {HTMLElement} */ (this.#host.querySelector('.caption')));
    const subject = [
      shown,
      this.#replay.position === null,
      ...this.stages(shown.sheet),
      sheet.offsetWidth,
      sheet.offsetHeight,
    ];
    if (subject.every((part, index) => part === this.#fitted[index])) return;
    this.#fitted = subject;
    if (this.#replay.position === null) sheet.scrollTo(0, 0);
    if (!shown.sheet.isLarge) fitPane(sheet);
  }

  exitButton() {
    return this.#slides.exit(this.#host.t('present-keys'));
  }

  /** @param {unknown} content */
  render(content) {
    return this.#slides.render(content);
  }
}
