// The grammar: its editor, and how it was read.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { message } from '../messages/message.js';
import { formula } from '../typeset/typeset.js';
import { withOtherGrammar } from '../work/changes.js';
import { choices, NOTATIONS, notationTitle } from './choices.js';
import { signButtons } from './editor.js';
import { messages } from './messages.js';
import { underlined } from './typos.js';

/** @import * as Wire from '../package/wire.js' */
/** @import { EditEvent, TypingEvent } from './editor.js' */

/** More symbols than this are counted, not listed. */
const LISTED = 24;
/** Symbols after this many characters are also only counted, so that long names do not push the steps off the screen. */
const LISTED_CHARACTERS = 130;
/** One byte more than the core reads, so that it refuses a huge file without the page loading all of it. */
const FILE_BYTES = 16_000_001;

class Source extends Feature {
  #isPicking = false;

  #beginPicking() {
    this.#isPicking = true;
    this.requestUpdate();
  }

  /** @param {EditEvent} event */
  #edit({ detail: { text, replacesAll } }) {
    if (replacesAll) this.app.store.typeOver(text);
    else this.app.setQuestion({ text });
  }

  /** @param {File | undefined} file */
  async #open(file) {
    if (!file) return;
    try {
      const bytes = new Uint8Array(await file.slice(0, FILE_BYTES).arrayBuffer());
      const { text, note } = await this.app.engine.ask('file', undefined, 'decode', bytes);
      const extension = file.name.match(/\.(\w+)$/)?.[1];
      const opened = { text: text.replace(/\r\n?/g, '\n'), read: extension ? { extension } : {} };
      const { name } = file;
      const notice = note
        ? message('editor-file-opened-with-note', { name, note: note.message })
        : message('editor-file-opened', { name });
      this.app.store.begin(withOtherGrammar(this.app.state, opened), notice, { isOwn: true, name });
    } catch (trouble) {
      this.app.complain(trouble);
    }
  }

  /** @param {Event} event */
  #pick({ target }) {
    const input = /** @type {HTMLInputElement} */ (target);
    this.#open(input.files?.[0]);
    input.value = '';
  }

  /** A file may be dropped anywhere on the playground. This runs before the editor, which would take any file for UTF-8. @param {Event} event */
  #drag = (event) => {
    const { dataTransfer } = /** @type {DragEvent} */ (event);
    if (this.app.isLocked || !dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') this.#open(dataTransfer.files[0]);
  };

  firstUpdated() {
    for (const type of ['dragover', 'drop'])
      this.closest('.playground')?.addEventListener(type, this.#drag, { capture: true });
  }

  async #reformat() {
    const { app } = this;
    const { question } = app;
    try {
      const input = { id: -Date.now(), text: question.text, options: question.read };
      const text = (await app.engine.ask('tidy', input, 'tidy')).trimEnd();
      if (text === question.text) app.store.tell({ message: message('editor-already-formatted') });
      else if (app.question.text === question.text) app.store.reword(text, message('editor-reformatted'));
    } catch (trouble) {
      app.complain(trouble);
    }
  }

  render() {
    const { app, t } = this;
    const { text, spans, trouble, reading } = app.converter.told;
    const isCurrent = text === app.question.text;
    if (!app.shows('editor')) return messages(app, this);
    return html`<div class="source">
      <div class="stack">
        <cnf-editor label=${t('editor-label')} undoesPage .placeholder=${t('editor-placeholder-main')} .value=${app.question.text} .readOnly=${app.isLocked} @edit=${this.#edit}
          @typing=${(/** @type {TypingEvent} */ { detail }) => app.converter.typeOn(detail)}
          .spans=${isCurrent ? spans : undefined} .faults=${isCurrent ? underlined(trouble, app.converter.notes) : undefined}></cnf-editor>
        ${
          app.isLocked
            ? nothing
            : html`<div class="row">
                ${signButtons(this)}
                <button class="small" ?disabled=${!reading} @click=${this.#reformat}>${t('editor-reformat')}</button>
                <button class="small" @click=${() => this.querySelector('input')?.click()}>${t('editor-open-file')}</button>
                <input type="file" hidden @change=${this.#pick}>
                <span class="muted hint">${t('editor-hint')}</span>
              </div>`
        }
      </div>
      <div class="stack">${reading || (trouble?.kind === 'syntax' && text.trim()) ? this.#readAs(reading) : nothing}${choices(app)}${messages(app, this)}</div>
    </div>`;
  }

  /** A text that was refused keeps the picker, since another format may read it. @param {Wire.ReadView | undefined} reading */
  #readAs(reading) {
    const { app, t } = this;
    const format = app.question.read.format ?? reading?.format;
    if (app.isLocked && !reading) return nothing;
    const choose = (/** @type {Event} */ event) =>
      app.setQuestion({ read: { ...app.question.read, format: /** @type {Wire.ReadFormat} */ (valueIn(event)) } });
    const picker = html`<select class="format" aria-label=${t('editor-read-as')} @change=${choose}>
      ${format ? nothing : html`<option disabled .selected=${live(true)}>${t('editor-notation-unchosen')}</option>`}
      ${Object.entries(NOTATIONS).map(([name, title]) => html`<option value=${name} .selected=${live(name === format)}>${t.say(title)}</option>`)}</select>`;
    return html`<p class="read-as"><span><b>${t('editor-read-as')}</b> ${app.isLocked && format ? t.say(notationTitle(format)) : picker}</span>
      ${reading ? this.#symbols(reading) : nothing}</p>`;
  }

  /** @param {Wire.ReadView} reading */
  #symbols({ start, variables, variableCount, terminals, terminalCount }) {
    const { app, t } = this;
    const list = (/** @type {Wire.Part[]} */ parts, /** @type {number} */ count) => {
      let length = 0;
      const listed = parts.slice(0, LISTED).filter(({ text }) => {
        length += text.length;
        return length - text.length < LISTED_CHARACTERS;
      });
      const more = count - listed.length;
      const symbols = listed.map((part, at) => html`${at > 0 ? ' ' : ''}${formula([part])}`);
      if (more > 0) return t.rich('editor-more-symbols', { symbols, count: more });
      return count === 0 ? t('editor-no-symbols') : symbols;
    };
    // Hundreds of options are slow to draw, so they wait until the list is about to be used.
    const names = new Set(
      [...(variables.length <= LISTED || this.#isPicking ? variables : []), start].map((variable) => variable.text),
    );
    const picker = html`<select aria-label=${t('editor-start-label')} @focus=${this.#beginPicking} @pointerenter=${this.#beginPicking} @change=${(/** @type {Event} */ event) => app.setQuestion({ read: { ...app.question.read, start: valueIn(event) } })}>
      ${[...names].map((name) => html`<option value=${name} .selected=${live(name === start.text)}>${name}</option>`)}</select>`;
    return html`<span><span class="muted">${t('editor-start')}</span> ${app.isLocked ? formula([start]) : picker}</span>
      <span><span class="muted">${t('editor-variables')}</span> ${list(variables, variableCount)}</span>
      <span><span class="muted">${t('editor-terminals')}</span> ${list(terminals, terminalCount)}</span>`;
  }
}

define('cnf-source', Source);
