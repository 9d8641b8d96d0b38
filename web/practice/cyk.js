// Practising CYK: the student fills the table.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted, troubleLine, valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { cellsOf, placeOf, triangle } from '../strings/triangle.js';
import { grammar, sentence, wordText } from '../typeset/typeset.js';

/** @import { CellGrade } from '../package/wire.js' */
/** @import { Cell } from '../strings/triangle.js' */

/** The length of the word that is offered, if the language has one so long. */
const USUAL_LENGTH = 4;
const SIGNS = { blank: '', correct: '✓', follows: '↳', wrong: '✗' };

class CykPractice extends Feature {
  #language = new Query(this, 'language', () => []);
  #graded = new Query(this, 'gradeTable', () => [this.#word, this.app.state.cells]);
  /** The cells as they were when "Check" was pressed. A cell shows its mark until it is changed. @type {string[][]} */
  #checked = [];
  /** @type {CellGrade[][]} */
  #marks = [];
  #wantsMarks = false;

  get #word() {
    const words = this.#language.value?.words ?? [];
    const offered = words.find((word) => word.length >= USUAL_LENGTH) ?? words.at(-1);
    return this.app.state.word || (offered ? wordText(offered) : '');
  }

  /** @param {Cell} cell @param {string} text @param {number} size */
  #write({ start, length }, text, size) {
    const { cells } = this.app.state;
    const row = (/** @type {unknown} */ _, /** @type {number} */ index) =>
      Array.from({ length: size - index }, (_, column) =>
        index === length - 1 && column === start ? text : (cells[index]?.[column] ?? ''),
      );
    this.app.set({ word: this.#word, cells: Array.from({ length: size }, row) });
  }

  /** @param {Cell} cell */
  #gradeOf({ start, length }) {
    const text = this.app.state.cells[length - 1]?.[start];
    return text && text === this.#checked[length - 1]?.[start] ? this.#marks[length - 1]?.[start] : undefined;
  }

  /** @param {Cell} cell @param {number} size */
  #input(cell, size) {
    const mark = this.#gradeOf(cell)?.mark ?? 'blank';
    return html`<span class="entry ${mark}"><input aria-label=${placeOf(cell)} aria-invalid=${mark === 'wrong'} spellcheck="false" autocomplete="off"
      .value=${live(this.app.state.cells[cell.length - 1]?.[cell.start] ?? '')} @input=${(/** @type {Event} */ event) => this.#write(cell, valueIn(event), size)}
      ><span aria-hidden="true">${SIGNS[mark]}</span></span>`;
  }

  /** @param {number} size */
  #summary(size) {
    const cells = cellsOf(size).map((cell) => ({ cell, ...this.#gradeOf(cell) }));
    const count = cells.filter(({ mark }) => mark === 'correct').length;
    if (cells.every(({ mark }) => !mark)) return nothing;
    if (count === cells.length) return html`<p class="note right"><b>✓ The whole table is right.</b></p>`;
    const remark = (/** @type {typeof cells[number]} */ { cell, mark, remark: why }) => {
      if (mark === 'follows')
        return html`<p class="note"><b>↳ ${placeOf(cell)}:</b> this only follows from an earlier mistake.</p>`;
      return mark === 'wrong'
        ? html`<p class="note error"><b>✗ ${placeOf(cell)}:</b> ${sentence(why ?? [])}</p>`
        : nothing;
    };
    return html`<p>${count} of ${counted(cells.length, 'cell')} right.</p>${cells.map(remark)}`;
  }

  #check() {
    this.#wantsMarks = true;
    this.requestUpdate();
  }

  render() {
    const { app } = this;
    const { value, current, trouble } = this.#graded;
    if (this.#wantsMarks && current)
      [this.#checked, this.#marks, this.#wantsMarks] = [app.state.cells, current[2], false];
    const [lines, word] = value ?? [[], []];
    return html`<div class="stack">
      <label class="field"><span>String</span><input .value=${this.#word} spellcheck="false" autocapitalize="off"
        @change=${(/** @type {Event} */ event) => app.set({ word: valueIn(event), cells: [] })}></label>
      ${troubleLine(trouble)}
      <div class="beside">
        <div class="stack">
          <p>From the bottom row up, write the variables that derive each piece, such as <code>S, A1</code>. Write <code>-</code> for none.</p>
          ${word.length > 0 ? triangle(word, (cell) => this.#input(cell, word.length)) : nothing}
          <div class="row"><button class="primary" @click=${this.#check}>Check the table</button></div>
          <div class="stack" aria-live="polite">${this.#summary(word.length)}</div>
        </div>
        <div class="stack"><h3>The normal form</h3>${grammar(lines)}</div>
      </div>
    </div>`;
  }
}

define('cnf-cyk-practice', CykPractice);
