// A button that shows a short list of further buttons below it.
import { html } from 'lit';

/** @import { Feature } from './feature.js' */

export class Menu {
  /** Set while the menu is open. @type {AbortController | undefined} */
  #listening;
  #host;

  /** @param {Feature} host It must have no other menu. */
  constructor(host) {
    this.#host = host;
    host.addController(this);
  }

  get #element() {
    return /** @type {HTMLElement} */ (this.#host.querySelector('.menu'));
  }

  hostDisconnected() {
    this.#close();
  }

  #open() {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const closeIfOutside = (/** @type {Event} */ event) => {
      if (!event.composedPath().includes(this.#element)) this.#close();
    };
    addEventListener('pointerdown', closeIfOutside, { signal, capture: true });
    addEventListener('keyup', closeIfOutside, { signal, capture: true });
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.#leave(), { signal });
    this.#host.requestUpdate();
  }

  #close() {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#host.requestUpdate();
  }

  /** The focus returns to the menu's button. This happens before an item acts, so a dialog also gives the focus back to that button. */
  #leave() {
    this.#element.querySelector('button')?.focus({ preventScroll: true });
    this.#close();
  }

  /** @param {string} label @param {unknown[]} items */
  render(label, items) {
    const isOpen = Boolean(this.#listening);
    const leave = { handleEvent: () => this.#leave(), capture: true };
    return html`<span class="menu">
      <button class="drops" aria-expanded=${isOpen} @click=${() => (isOpen ? this.#close() : this.#open())}>${label}</button>
      <span class="items" role="group" aria-label=${label} ?hidden=${!isOpen} @click=${leave}>${items}</span>
    </span>`;
  }
}
