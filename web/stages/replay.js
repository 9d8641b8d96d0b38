// The bar that steps through the sets and the changes. Links count changes alone, and so does the slider.
import { html, nothing, svg } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';

/** @import { Feature } from '../element/feature.js' */

/** Long enough to read one sentence. */
const BEAT_MS = 1800;

const ICONS = {
  back: 'M10 3 5 8l5 5',
  forward: 'm6 3 5 5-5 5',
  next: 'm3.5 3 5 5-5 5M12.5 3v10',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10M10.5 3v10',
};

/** Clickers send PageDown and PageUp. @type {Record<string, 'forward' | 'back' | 'next' | undefined>} */
export const KEYS = {
  PageDown: 'forward',
  ArrowRight: 'forward',
  PageUp: 'back',
  ArrowLeft: 'back',
  n: 'next',
  N: 'next',
};

/** @param {keyof typeof ICONS} name */
const icon = (name) =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true">${svg`<path d=${ICONS[name]} class=${name}/>`}</svg>`;

export class Replay {
  /** Whether the bar has all its buttons. It begins with one button, and stays open once a replay has begun. */
  isOpen = false;
  #timer = 0;
  #host;

  /** @param {Feature} host */
  constructor(host) {
    this.#host = host;
    host.addController(this);
  }

  get total() {
    const last = this.#host.app.shown?.sheet.columns.at(-1);
    return last ? last.changesBefore + last.changes : 0;
  }

  /** The last change shown, or null outside a replay. */
  get position() {
    const { position } = this.#host.app.view;
    return position === null || position > this.total ? null : position;
  }

  /** The lines of the sets that open the step after a change, and that step's stage. @param {number} position */
  #opening(position) {
    const sheet = this.#host.app.shown?.sheet;
    const stage =
      sheet?.columns.findIndex(({ changesBefore, changes }) => changes > 0 && changesBefore === position) ?? -1;
    return { stage, lines: sheet?.sets[stage]?.flatMap(({ lines }) => lines) ?? [] };
  }

  /** The last line of a set that is shown, if the replay stands at one. Its number is from 1. */
  get fact() {
    const { stage, lines } = this.#opening(this.position ?? -1);
    const number = this.#host.app.view.fact;
    return lines[number - 1] ? { number, stage, line: lines[number - 1] } : undefined;
  }

  /** The stage whose step is under way, or about to begin. */
  get stage() {
    const { position, fact } = this;
    if (position === null) return undefined;
    const columns = this.#host.app.shown?.sheet.columns ?? [];
    const stage = columns.findIndex(({ changesBefore, changes }) => changesBefore + changes >= Math.max(position, 1));
    return fact?.stage ?? (stage < 0 ? undefined : stage);
  }

  /** @param {'back' | 'forward' | 'next'} move */
  go(move) {
    this.#pause();
    if (move === 'next') this.#skip();
    else this.#step(move === 'back' ? -1 : 1);
  }

  /** Goes to the first moment of the next step that has work to do, or after the last to the whole picture. */
  #skip() {
    const { app } = this.#host;
    const next = app.shown?.sheet.columns.find(({ changes }, stage) => changes > 0 && stage > (this.stage ?? 0));
    if (!next) return app.setView({ position: null, fact: 0 });
    const hasSets = this.#opening(next.changesBefore).lines.length > 0;
    app.setView({ position: next.changesBefore + (hasSets ? 0 : 1), fact: hasSets ? 1 : 0 });
  }

  hostUpdate() {
    this.isOpen ||= this.position !== null;
  }

  /** The button that had the focus is gone, or is about to be disabled. */
  #focusForward() {
    /** @type {HTMLElement | null} */ (this.#host.querySelector('button.forward'))?.focus({ preventScroll: true });
  }

  async #begin() {
    const host = this.#host;
    host.app.setView({ position: 0, fact: 0 });
    await host.app.updateComplete;
    await host.updateComplete;
    this.#focusForward();
  }

  hostDisconnected() {
    this.#pause();
  }

  /** Forward from the whole picture begins again, and forward from the last change returns to it. @param {number} by */
  #step(by) {
    const [position, fact] = [this.position ?? (by > 0 ? 0 : this.total + 1), (this.fact?.number ?? 0) + by];
    const lineCount = (/** @type {number} */ at) => this.#opening(at).lines.length;
    const { app } = this.#host;
    if (fact >= 0 && fact <= lineCount(position)) app.setView({ position, fact });
    else if (by > 0) app.setView({ position: position < this.total ? position + 1 : null, fact: 0 });
    else if (position > 0) app.setView({ position: position - 1, fact: lineCount(position - 1) });
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.#host.requestUpdate();
  }

  #play() {
    const beat = () => {
      // An edit ends the replay.
      if (this.position !== null) this.#step(1);
      if (this.position === null) this.#pause();
    };
    this.#timer = window.setInterval(beat, BEAT_MS);
    this.#step(1);
  }

  /** The slider has the arrows already. @param {KeyboardEvent} event */
  #key(event) {
    const move = KEYS[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof HTMLInputElement && event.key.startsWith('Arrow')) return;
    event.preventDefault();
    this.go(move);
  }

  /** @param {unknown} more Further buttons. */
  render(more) {
    const { position, total } = this;
    const { t } = this.#host;
    if (!this.isOpen && more === nothing)
      return html`<div class="controls"><button class="begin" ?disabled=${total === 0} @click=${() => this.#begin()}>${icon('play')}${t('replay-begin')}</button></div>`;
    const moveTo = (/** @type {number | null} */ to) => {
      this.#pause();
      this.#host.app.setView({ position: to, fact: 0 });
    };
    const showAll = () => {
      this.#focusForward();
      moveTo(null);
    };
    const place =
      position === null ? t('replay-change-count', { count: total }) : t('replay-position', { position, total });
    return html`<div class="controls" role="group" aria-label=${t('replay-title')} @keydown=${(/** @type {KeyboardEvent} */ event) => this.#key(event)}>
      <button aria-label=${t('replay-back')} ?disabled=${total === 0} @click=${() => this.go('back')}>${icon('back')}</button>
      <button aria-label=${this.#timer ? t('replay-pause') : t('replay-play')} ?disabled=${total === 0} @click=${() => (this.#timer ? this.#pause() : this.#play())}>${icon(this.#timer ? 'pause' : 'play')}</button>
      <button class="forward" aria-label=${t('replay-forward')} ?disabled=${total === 0} @click=${() => this.go('forward')}>${icon('forward')}</button>
      <button aria-label=${t('replay-next-step')} title=${t('replay-next-step-with-key')} ?disabled=${total === 0} @click=${() => this.go('next')}>${icon('next')}</button>
      <input type="range" aria-label=${t('replay-slider')} aria-valuetext=${place} min="0" max=${total} .value=${live(String(position ?? total))}
        @input=${(/** @type {Event} */ event) => moveTo(Number(valueIn(event)))}>
      <span class="muted place">${place}</span>
      <button class="small" ?disabled=${position === null} @click=${showAll}>${t('replay-show-all')}</button>${more}
    </div>`;
  }
}
