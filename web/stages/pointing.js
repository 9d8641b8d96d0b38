// Pointing at the sheet's rules and selecting one, by mouse, finger or keys.
import { rove } from '../element/controls.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { Place, Why } from './why.js' */

/** @param {EventTarget | null} target @param {string} selector */
const around = (target, selector) =>
  /** @type {HTMLElement | null} */ (target instanceof Element ? target.closest(selector) : null);

/** The rule that an element belongs to. @param {EventTarget | null} target @returns {Place | undefined} */
function placeOf(target) {
  const rule = around(target, '[data-rule]');
  return rule
    ? { stage: Number(around(rule, '[data-stage]')?.dataset.stage), rule: Number(rule.dataset.rule) }
    : undefined;
}

/** @param {Place | undefined} a @param {Place | undefined} b */
const isSamePlace = (a, b) => a?.stage === b?.stage && a?.rule === b?.rule;

/** Chromium begins no selection in an element that takes the focus as it is pressed. @param {HTMLElement} pressed */
function allowDrag(pressed) {
  const { tabIndex } = pressed;
  pressed.removeAttribute('tabindex');
  addEventListener('mouseup', () => Object.assign(pressed, { tabIndex }), { once: true, capture: true });
}

export class Pointing {
  /** The rule that is pointed at or focused. @type {Place | undefined} */
  place;
  #host;
  #why;

  /** @param {Feature} host @param {Why} why */
  constructor(host, why) {
    this.#host = host;
    this.#why = why;
  }

  /** @param {Event} event */
  handleEvent(event) {
    const { type, target } = event;
    const button = around(target, '[data-rove]');
    if (event instanceof KeyboardEvent) this.#key(event, button);
    else if (type === 'click') this.#click(/** @type {MouseEvent} */ (event).detail > 1 ? null : button);
    else if (type === 'mousedown') button && allowDrag(button);
    else if (type === 'focusout') this.#point(undefined);
    // When the pointer leaves a rule, the focused one, if any, is shown again.
    else this.#point(placeOf(target) ?? placeOf(this.#host.querySelector('[data-rule]:focus')));
  }

  /** @param {Place | undefined} place */
  #point(place) {
    if (isSamePlace(place, this.place)) return;
    this.place = place;
    this.#host.requestUpdate();
  }

  /** A click that ends a drag, or is one of several, selects text, and not a rule. @param {HTMLElement | null} button */
  #click(button) {
    const place = this.#host.app.copying.isActive ? undefined : placeOf(button);
    if (place) button?.focus({ preventScroll: true });
    this.#why.select(isSamePlace(place, this.#why.place) ? undefined : place);
  }

  /** @param {KeyboardEvent} event @param {HTMLElement | null} button */
  #key(event, button) {
    if (button && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault();
      button.click();
    } else if (button) {
      rove(event);
      if (event.defaultPrevented) this.#why.select(undefined);
    }
  }
}
