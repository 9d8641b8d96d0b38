// The width of a feature, for a layout that depends on its content and so cannot be left to the style sheet.

/** @import { Feature } from './feature.js' */

export class Width {
  /** In em. It is 0 until the feature has been laid out. */
  em = 0;
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  #host;
  #onChange;

  /** @param {Feature} host @param {() => void} [onChange] Called before the host is drawn again. */
  constructor(host, onChange) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected() {
    this.#resizes.observe(this.#host);
    this.#measure();
  }

  hostDisconnected() {
    this.#resizes.disconnect();
  }

  #measure() {
    const em = this.#host.clientWidth / Number.parseFloat(getComputedStyle(this.#host).fontSize);
    if (!em || em === this.em) return;
    this.em = em;
    this.#onChange?.();
    this.#host.requestUpdate();
  }
}
