// The replay on the whole screen: the stage that is under way, beside the grammar before it.
import { html } from 'lit';
import { isIdle } from './bands.js';
import { KEYS } from './replay.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { SheetView } from '../package/wire.js' */
/** @import { Replay } from './replay.js' */

/** The sheet and the caption use the largest type that fits, between these sizes in em. A sheet that still does not fit scrolls. */
const [SMALLEST, LARGEST] = [0.75, 1.3];

/** Space would press a button again that the mouse had focused. @param {Event} event */
const keepFocus = (event) =>
  /** @type {Element} */ (event.target).closest('.controls button') && event.preventDefault();

/** Gives an element the largest type with which it fits. @param {HTMLElement} element @param {() => boolean} fits */
function shrinkUntil(element, fits) {
  for (let scale = LARGEST; scale >= SMALLEST; scale -= 0.05) {
    element.style.fontSize = `${scale}em`;
    if (fits()) break;
  }
}

/** Shrinks a long caption to the height of its bar, so that the caption does not cover the sheet. @param {HTMLElement} caption */
function fitCaption(caption) {
  const room = caption.parentElement?.offsetHeight ?? 0;
  shrinkUntil(caption, () => caption.offsetHeight <= room);
}

export class Presenting {
  /** Set while presenting. @type {AbortController | undefined} */
  #listening;
  /** What the type was fitted to. @type {unknown[]} */
  #fitted = [];
  #host;
  #replay;

  /** @param {Feature} host @param {Replay} replay */
  constructor(host, replay) {
    this.#host = host;
    this.#replay = replay;
    host.addController(this);
  }

  get isOn() {
    return Boolean(this.#listening);
  }

  /** The two stages. After the last change they are the input and the result. @param {SheetView} sheet */
  stages(sheet) {
    const stage = this.#replay.stage ?? sheet.columns.length - 1;
    const before = sheet.columns.findLastIndex((_, other) => other < stage && !isIdle(sheet, other));
    return [this.#replay.position === null ? 0 : before, stage];
  }

  async begin() {
    const host = this.#host;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('keydown', (event) => this.#key(event), { signal, capture: true });
    addEventListener('resize', () => host.requestUpdate(), { signal });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || this.#end(), { signal });
    // The page behind keeps its length, and so its place.
    host.style.minHeight = `${host.offsetHeight}px`;
    if (this.#replay.position === null && this.#replay.total > 0) host.app.setView({ position: 0, fact: 0 });
    host.requestUpdate();
    await host.updateComplete;
    host.querySelector('dialog')?.showModal();
    host.requestUpdate();
    // A frame or a phone may refuse. The dialog then fills the window.
    host
      .querySelector('.slide')
      ?.requestFullscreen?.()
      .catch(() => {});
  }

  async #end() {
    const host = this.#host;
    if (!this.#listening) return;
    this.hostDisconnected();
    host.requestUpdate();
    await host.updateComplete;
    host.style.minHeight = '';
    /** @type {HTMLElement | null} */ (host.app.renderRoot.querySelector('.tab-row .present'))?.focus({
      preventScroll: true,
    });
  }

  hostDisconnected() {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#fitted = [];
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const [move, target] = [
      event.key === ' ' ? 'forward' : KEYS[event.key],
      /** @type {Element} */ (event.composedPath()[0]),
    ];
    const isOwn = event.key === ' ' && target.matches('button, summary, [data-rove]');
    if (!move || isOwn || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    // A click too many must not begin the lecture again.
    if (move === 'back' || this.#replay.position !== null) this.#replay.go(move);
  }

  hostUpdated() {
    const [sheet, { shown }] = [
      /** @type {HTMLElement | null} */ (this.#host.querySelector('dialog[open] .sheet')),
      this.#host.app,
    ];
    if (!sheet || !shown) return;
    fitCaption(/** @type {HTMLElement} */ (this.#host.querySelector('.caption')));
    const subject = [shown, ...this.stages(shown.sheet), sheet.offsetWidth, sheet.offsetHeight];
    if (subject.every((part, index) => part === this.#fitted[index])) return;
    this.#fitted = subject;
    if (this.#replay.position === null) sheet.scrollTo(0, 0);
    if (shown.sheet.isLarge) return;
    shrinkUntil(sheet, () => sheet.scrollHeight <= sheet.clientHeight && sheet.scrollWidth <= sheet.clientWidth);
  }

  exitButton() {
    const { t } = this.#host;
    return html`<span class="muted keys">${t('present-keys')}</span><button class="small" @click=${() => this.#end()}>${t('present-exit')}</button>`;
  }

  /** @param {unknown} content */
  render(content) {
    return html`<dialog class="presenting" aria-label=${this.#host.t('present-title')} @close=${() => this.#end()}><div class="slide" tabindex="-1" autofocus @mousedown=${keepFocus}>${content}</div></dialog>`;
  }
}
