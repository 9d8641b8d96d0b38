// The frame of a CYK table, for showing one and for filling one in.
import { html } from 'lit';
import { formula } from '../typeset/typeset.js';

/** @import { Translator } from '../messages/translator.js' */
/** @typedef {{ start: number, length: number, order: number }} Cell `order` counts cells as they are filled, from 0. */

/** Each cell of the table for a string of `size` symbols, shortest substrings first. @param {number} size @returns {Cell[]} */
export function cellsOf(size) {
  const cells = [];
  for (let length = 1; length <= size; length++) {
    for (let start = 0; start + length <= size; start++) cells.push({ start, length, order: cells.length });
  }
  return cells;
}

/** The name of a cell. @param {Translator} t @param {Cell} cell */
export const placeOf = (t, { start, length }) =>
  length === 1
    ? t('cyk-place-one', { position: start + 1 })
    : t('cyk-place-range', { first: start + 1, last: start + length });

/** The string is at the bottom, and the top cell is for the whole string. @param {Translator} t @param {string[]} word @param {(cell: Cell) => unknown} content */
export function triangle(t, word, content) {
  const cells = cellsOf(word.length);
  const row = (/** @type {number} */ length) =>
    html`<tr><th scope="row" aria-label=${t('cyk-row', { length })}>${length}</th>${cells.filter((cell) => cell.length === length).map((cell) => html`<td>${content(cell)}</td>`)}</tr>`;
  return html`<div class="scroll"><table class="cyk" aria-label=${t('cyk-title')}>
    <tbody>${word.map((_, index) => row(word.length - index))}</tbody>
    <tfoot><tr><td></td>${word.map((text) => html`<th scope="col">${formula([{ kind: 'terminal', text }])}</th>`)}</tr></tfoot>
  </table></div>`;
}
