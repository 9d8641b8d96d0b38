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

/** The word that is offered has different letters, and up to this many, if the language has such a one. */
const LONGEST_OFFERED = 5;
const SIGNS = { blank: '', correct: '✓', follows: '↳', wrong: '✗' };

class CykPractice extends Feature {
  #language = new Query(this, 'language', () => []);
  #graded = new Query(this, 'gradeTable', () => [this.#word, this.app.state.cells]);
  #answer = new Query(this, 'analyse', () => [this.#word, 0]);
  /** The cells as they were when "Check" was pressed. A cell shows its mark until it is changed. @type {string[][]} */
  #checked = [];
  /** @type {CellGrade[][]} */
  #marks = [];
  #wantsMarks = false;

  get #word() {
    const words = this.#language.value?.words ?? [];
    const offered =
      words.findLast((word) => word.length <= LONGEST_OFFERED && new Set(word).size > 1) ??
      words.find((word) => word.length > 2) ??
      words.at(-1);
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
    if (this.#marks.length === 0) return nothing;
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

  /** Fills the first cell that is not right. @param {number} size */
  #reveal(size) {
    const [grades, rows] = [this.#graded.current?.[2], this.#answer.current?.[0].table.rows];
    const cell = cellsOf(size).find(({ start, length }) => grades?.[length - 1][start].mark !== 'correct');
    if (cell && grades && rows)
      this.#write(cell, rows[cell.length - 1][cell.start].map(({ text }) => text).join(', ') || '-', size);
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
          <div class="row"><button class="primary" @click=${this.#check}>Check the table</button><button @click=${() => this.#reveal(word.length)}>Reveal the next cell</button></div>
          <div class="stack" aria-live="polite">${this.#summary(word.length)}</div>
        </div>
        <div class="stack"><h3>The normal form</h3>${grammar(lines)}</div>
      </div>
    </div>`;
  }
}

define('cnf-cyk-practice', CykPractice);
