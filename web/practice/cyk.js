// Practising CYK: the student fills the table.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { troubleLine, valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { contentOfInput, Query } from '../engine/query.js';
import { message } from '../messages/message.js';
import { cellsOf, placeOf, triangle } from '../strings/triangle.js';
import { grammar, sentence } from '../typeset/typeset.js';
import { withTable } from '../work/changes.js';
import { hasFilledCell } from '../work/state.js';
import { howToList } from './sets.js';

/** @import { Input } from '../engine/protocol.js' */
/** @import { CellGrade } from '../package/wire.js' */
/** @import { Cell } from '../strings/triangle.js' */

/** If the language allows, the suggested string has at least two different terminals and at most this length. */
const LONGEST_OFFERED = 5;
/** The change of a cell's start and length for each arrow. @type {Record<string, number[] | undefined>} */
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const SIGNS = { blank: '', correct: '✓', follows: '↳', wrong: '✗' };

class CykPractice extends Feature {
  #language = new Query(this, 'language', () => []);
  #graded = new Query(this, 'gradeTable', () => [this.#word, this.app.attempt.cells]);
  #answer = new Query(this, 'analyse', () => [this.#word, 0]);
  /** The table that was checked last, and its verdict. A cell shows its mark until it is changed. @type {{ subject: string, input?: Input, cells: string[][], grades: CellGrade[][] } | undefined} */
  #checked;
  #wantsMarks = false;

  get #word() {
    const words = this.#language.value?.words.filter(({ text }) => text !== undefined) ?? [];
    const offered =
      words.findLast(({ terminals }) => terminals.length <= LONGEST_OFFERED && new Set(terminals).size > 1) ??
      words.find(({ terminals }) => terminals.length > 2) ??
      words.at(-1);
    return this.app.question.word || (offered?.text ?? '');
  }

  /** A change of language converts the same grammar again. The remarks on the checked table are then fetched in the new language. */
  async #translateRemarks() {
    const [checked, input] = [this.#checked, this.app.shown?.input];
    if (!checked || checked.input === input) return;
    checked.input = input;
    const graded = await this.app.engine
      .ask(this, input, 'gradeTable', this.#word, checked.cells)
      .catch(() => undefined);
    checked.grades = graded?.grades ?? checked.grades;
    this.requestUpdate();
  }

  updated() {
    this.#translateRemarks();
  }

  /** @param {Cell} cell @param {string} text @param {number} size */
  #write({ start, length }, text, size) {
    const { cells } = this.app.attempt;
    const row = (/** @type {unknown} */ _, /** @type {number} */ index) =>
      Array.from({ length: size - index }, (_, column) =>
        index === length - 1 && column === start ? text : (cells[index]?.[column] ?? ''),
      );
    this.app.store.apply(withTable, this.#word, Array.from({ length: size }, row));
  }

  /** @param {Cell} cell */
  #gradeOf({ start, length }) {
    const text = this.app.attempt.cells[length - 1]?.[start];
    return text && text === this.#checked?.cells[length - 1]?.[start]
      ? this.#checked.grades[length - 1]?.[start]
      : undefined;
  }

  /** @param {Cell} cell @param {number} size */
  #input(cell, size) {
    const [mark, text] = [
      this.#gradeOf(cell)?.mark ?? 'blank',
      this.app.attempt.cells[cell.length - 1]?.[cell.start] ?? '',
    ];
    return html`<span class="entry ${mark}"><input aria-label=${placeOf(this.t, cell)} aria-invalid=${mark === 'wrong'} spellcheck="false" autocorrect="off" autocomplete="off" autocapitalize="off"
      data-order=${cell.order} .style=${`--characters: ${text.length}`} .value=${live(text)}
      @input=${(/** @type {Event} */ event) => this.#write(cell, valueIn(event), size)} @keydown=${(/** @type {KeyboardEvent} */ event) => this.#move(event, cell, size)}
      ><span aria-hidden="true">${SIGNS[mark]}</span></span>`;
  }

  /** Enter goes to the next cell to fill. Left and right leave a cell once the caret is at its edge. @param {KeyboardEvent} event @param {Cell} from @param {number} size */
  #move(event, from, size) {
    const { selectionStart, selectionEnd, value } = /** @type {HTMLInputElement} */ (event.target);
    const [across, up] = MOVES[event.key] ?? [0, 0];
    const isInside = (across < 0 && selectionStart !== 0) || (across > 0 && selectionEnd !== value.length);
    if (isInside || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    const length = from.length + up;
    // Each row is one cell shorter than the row below it.
    const start = up ? Math.min(from.start, size - length) : from.start + across;
    const cells = cellsOf(size);
    const to =
      event.key === 'Enter'
        ? cells[from.order + 1]
        : cells.find((cell) => cell.start === start && cell.length === length);
    if (!to || to.order === from.order) return;
    event.preventDefault();
    /** @type {HTMLElement | null} */ (this.querySelector(`[data-order="${to.order}"]`))?.focus();
  }

  /** @param {number} size */
  #summary(size) {
    const { t } = this;
    const cells = cellsOf(size).map((cell) => ({ cell, ...this.#gradeOf(cell) }));
    const count = cells.filter(({ mark }) => mark === 'correct').length;
    if (!this.#checked || size === 0) return nothing;
    if (count === cells.length) return html`<p class="note right"><b>✓ ${t('practice-cyk-correct')}</b></p>`;
    const remark = (/** @type {typeof cells[number]} */ { cell, mark, remark: why }) => {
      const place = t('practice-cyk-place', { place: placeOf(t, cell) });
      if (mark === 'follows') return html`<p class="note"><b>↳ ${place}</b> ${t('practice-cyk-follows')}</p>`;
      return mark === 'wrong' ? html`<p class="note error"><b>✗ ${place}</b> ${sentence(why ?? [])}</p>` : nothing;
    };
    const isChanged = this.#checked.cells !== this.app.attempt.cells;
    return html`<p>${t('practice-cyk-score', { count, total: cells.length })} ${isChanged ? t('practice-cyk-changed') : nothing}</p>${cells.map(remark)}`;
  }

  /** Fills the first cell that is not right. @param {number} size */
  #reveal(size) {
    const [grades, rows] = [this.#graded.current?.grades, this.#answer.current?.analysis.table.rows];
    const cell = cellsOf(size).find(({ start, length }) => grades?.[length - 1][start].mark !== 'correct');
    if (!cell || !grades || !rows) return;
    // A score on screen would not count that cell.
    this.#wantsMarks ||= Boolean(this.#checked);
    this.#write(cell, rows[cell.length - 1][cell.start].map(({ text }) => text).join(', ') || '-', size);
  }

  /** @param {string} word */
  #choose(word) {
    const { store, state, attempt } = this.app;
    if (hasFilledCell(attempt)) store.restart(withTable(state, word, []), message('practice-cyk-cleared'));
    else store.apply(withTable, word, []);
  }

  #whyNoCells() {
    if (!this.#graded.current || !this.#language.current) return nothing;
    const isEmpty = this.#language.current.size === 'empty';
    return html`<p class="note">${isEmpty ? this.t('practice-cyk-empty-language') : this.t('practice-cyk-empty-string')}</p>`;
  }

  #check() {
    this.#wantsMarks = true;
    this.requestUpdate();
  }

  render() {
    const { app, t } = this;
    const { value, current, trouble } = this.#graded;
    const subject = `${contentOfInput(app.shown?.input)} ${this.#word}`;
    if (this.#checked?.subject !== subject) this.#checked = undefined;
    if (this.#wantsMarks && current) {
      this.#checked = { subject, input: app.shown?.input, cells: app.attempt.cells, grades: current.grades };
      this.#wantsMarks = false;
    }
    const { lines = [], word = [] } = value ?? {};
    const hasCells = word.length > 0;
    return html`<div class="stack">
      <label class="field"><span>${t('practice-cyk-string')}</span><input .value=${this.#word} spellcheck="false" autocorrect="off" autocapitalize="off"
        @change=${(/** @type {Event} */ event) => this.#choose(valueIn(event))}></label>
      ${troubleLine(t, trouble)}
      <div class="beside">
        <div class="stack">
          <p>${t('practice-cyk-task')} ${howToList(t)}</p>
          ${hasCells ? triangle(t, word, (cell) => this.#input(cell, word.length)) : this.#whyNoCells()}
          <div class="row"><button class="primary" ?disabled=${!hasCells} @click=${this.#check}>${t('practice-cyk-check')}</button><button ?disabled=${!hasCells} @click=${() => this.#reveal(word.length)}>${t('practice-cyk-reveal')}</button></div>
          <div class="stack" aria-live="polite">${this.#summary(word.length)}</div>
        </div>
        <div class="stack"><h3>${t('practice-cyk-grammar')}</h3>${grammar(t, lines)}</div>
      </div>
    </div>`;
  }
}

define('cnf-cyk-practice', CykPractice);
