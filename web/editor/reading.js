// The line under the grammar that says how the text was read, and the lists that change the reading.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { formula } from '../typeset/typeset.js';
import { NOTATIONS, notationTitle } from './choices.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import * as Wire from '../package/wire.js' */

/** More symbols than this are counted, not listed. */
const LISTED = 24;
/** Symbols after this many characters are also only counted, so that long names do not push the steps off the screen. */
const LISTED_CHARACTERS = 130;

/** @param {Translator} t @param {Wire.Part[]} parts @param {number} count */
function symbolList(t, parts, count) {
  let length = 0;
  const listed = parts.slice(0, LISTED).filter(({ text }) => {
    length += text.length;
    return length - text.length < LISTED_CHARACTERS;
  });
  const more = count - listed.length;
  const symbols = listed.map((part, at) => html`${at > 0 ? ' ' : ''}${formula([part])}`);
  if (more > 0) return t.rich('editor-more-symbols', { symbols, count: more });
  return count === 0 ? t('editor-no-symbols') : symbols;
}

export class ReadingLine {
  /** Whether the user has asked for the lists. */
  #isChanging = false;
  /** Hundreds of start variables are slow to draw, so they wait until their list is about to be used. */
  #listsAllVariables = false;
  #host;

  /** @param {Feature} host */
  constructor(host) {
    this.#host = host;
  }

  async #beginChanging() {
    this.#isChanging = true;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    /** @type {HTMLElement | null} */ (this.#host.querySelector('.read-as select'))?.focus();
  }

  #listAllVariables = () => {
    this.#listsAllVariables = true;
    this.#host.requestUpdate();
  };

  /** @param {Wire.ReadOptions} choice */
  #choose(choice) {
    const { app } = this.#host;
    this.#isChanging = true;
    app.setQuestion({ read: { ...app.question.read, ...choice } });
  }

  /** @param {string | undefined} format */
  #notations(format) {
    const { t } = this.#host;
    const choose = (/** @type {Event} */ event) =>
      this.#choose({ format: /** @type {Wire.ReadFormat} */ (valueIn(event)) });
    return html`<select class="format" aria-label=${t('editor-read-as')} @change=${choose}>
      ${format ? nothing : html`<option disabled .selected=${live(true)}>${t('editor-notation-unchosen')}</option>`}
      ${Object.entries(NOTATIONS).map(([name, title]) => html`<option value=${name} .selected=${live(name === format)}>${t.say(title)}</option>`)}</select>`;
  }

  /** @param {Wire.ReadView} reading */
  #startVariables({ start, variables }) {
    const listed = variables.length <= LISTED || this.#listsAllVariables ? variables : [];
    const names = new Set([...listed, start].map(({ text }) => text));
    return html`<select aria-label=${this.#host.t('editor-start-label')} @focus=${this.#listAllVariables} @pointerenter=${this.#listAllVariables}
      @change=${(/** @type {Event} */ event) => this.#choose({ start: valueIn(event) })}>
      ${[...names].map((name) => html`<option value=${name} .selected=${live(name === start.text)}>${name}</option>`)}</select>`;
  }

  /** @param {Wire.ReadView} reading @param {boolean} hasLists */
  #symbols(reading, hasLists) {
    const { t } = this.#host;
    const { start, variables, variableCount, terminals, terminalCount } = reading;
    return html`<span><span class="muted">${t('editor-start')}</span> ${hasLists ? this.#startVariables(reading) : formula([start])}</span>
      <span><span class="muted">${t('editor-variables')}</span> ${symbolList(t, variables, variableCount)}</span>
      <span><span class="muted">${t('editor-terminals')}</span> ${symbolList(t, terminals, terminalCount)}</span>`;
  }

  /** A text that was refused has the list of notations at once, since another notation may read it. @param {Wire.ReadView | undefined} reading */
  render(reading) {
    const { app, t } = this.#host;
    if (app.isLocked && !reading) return nothing;
    const format = app.question.read.format ?? reading?.format;
    const hasLists = !app.isLocked && (this.#isChanging || !reading);
    const change = html`<button class="link" aria-label=${t('editor-change-reading-label')} @click=${() => this.#beginChanging()}>${t('editor-change-reading')}</button>`;
    return html`<p class="read-as"><span><span class="muted">${t('editor-read-as')}</span> ${hasLists ? this.#notations(format) : t.say(notationTitle(format ?? ''))}</span>
      ${reading ? this.#symbols(reading, hasLists) : nothing}${hasLists || app.isLocked ? nothing : change}</p>`;
  }
}
