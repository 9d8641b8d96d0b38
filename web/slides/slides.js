// Slides on the whole screen, for the steps and for a CYK table: the dialog, and the keys of a clicker.
import { html } from 'lit';
import { scrollOn } from './fitting.js';

/** @import { Feature } from '../element/feature.js' */
/** @typedef {'forward' | 'back' | 'next'} Move */
/**
 * @typedef {object} Deck
 * @property {(move: Move) => void} go Turns to another slide.
 * @property {() => Element[]} panes The parts of this slide that a clicker scrolls through before it turns the slide.
 * @property {() => HTMLElement | null} opener The button that gets the focus back.
 * @property {Record<string, Move | undefined>} [keys] Further keys.
 */

/** Most clickers send PageDown and PageUp, and some send arrows. @type {Record<string, Move | undefined>} */
const KEYS = {
  PageDown: 'forward',
  ArrowRight: 'forward',
  ArrowDown: 'forward',
  ' ': 'forward',
  PageUp: 'back',
  ArrowLeft: 'back',
  ArrowUp: 'back',
};

/** The controls that keep a key for themselves. @type {Record<string, string | undefined>} */
const KEPT_BY = {
  ' ': 'button, summary, [role="button"], [data-rove]',
  ArrowDown: '[data-rove]',
  ArrowUp: '[data-rove]',
};

/** Space would press a button again that the mouse had focused. @param {Event} event */
const keepFocus = (event) =>
  /** @type {Element} */ (event.target).closest('.controls button') && event.preventDefault();

export class Slides {
  /** Set while presenting. @type {AbortController | undefined} */
  #listening;
  #host;
  #deck;

  /** @param {Feature} host @param {Deck} deck */
  constructor(host, deck) {
    this.#host = host;
    this.#deck = deck;
    host.addController(this);
  }

  get isOn() {
    return Boolean(this.#listening);
  }

  async begin() {
    const host = this.#host;
    if (this.isOn) return;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('keydown', (event) => this.#key(event), { signal, capture: true });
    addEventListener('resize', () => host.requestUpdate(), { signal });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || this.#end(), { signal });
    // The page behind keeps its length, and so its place.
    host.style.minHeight = `${host.offsetHeight}px`;
    host.requestUpdate();
    await host.updateComplete;
    /** @type {HTMLDialogElement | null} */ (host.querySelector('dialog.presenting'))?.showModal();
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
    this.#deck.opener()?.focus({ preventScroll: true });
  }

  hostDisconnected() {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** Scrolls through what does not fit, and turns the slide once there is no more to see. @param {Move} move */
  go(move) {
    if (move === 'next' || !scrollOn(this.#deck.panes(), move === 'forward' ? 1 : -1)) this.#deck.go(move);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const [move, keeper] = [KEYS[event.key] ?? this.#deck.keys?.[event.key], KEPT_BY[event.key]];
    const isKept = keeper && /** @type {Element} */ (event.composedPath()[0]).matches(keeper);
    if (!move || isKept || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    this.go(move);
  }

  /** The end of a slide's row of controls. @param {string} keys What the keys do. */
  exit(keys) {
    return html`<span class="muted keys">${keys}</span><button class="small" @click=${() => this.#end()}>${this.#host.t('present-exit')}</button>`;
  }

  /** @param {unknown} content */
  render(content) {
    return html`<dialog class="presenting" aria-label=${this.#host.t('present-title')} @close=${() => this.#end()}><div class="slide" tabindex="-1" autofocus @mousedown=${keepFocus}>${content}</div></dialog>`;
  }
}
