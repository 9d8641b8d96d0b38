// The frame of a CYK table, for showing one and for filling one in.
import { html } from 'lit';
import { formula } from '../typeset/typeset.js';

/** @typedef {{ start: number, length: number, order: number }} Cell `order` counts cells as they are filled, from 0. */

/** Each cell of the table for a word of `size` symbols, shortest pieces first. @param {number} size @returns {Cell[]} */
export function cellsOf(size) {
  const cells = [];
  for (let length = 1; length <= size; length++) {
    for (let start = 0; start + length <= size; start++) cells.push({ start, length, order: cells.length });
  }
  return cells;
}

/** @param {Cell} cell */
export const placeOf = ({ start, length }) =>
  length === 1 ? `Symbol ${start + 1}` : `Symbols ${start + 1} to ${start + length}`;

/** The word at the bottom, and the whole of it in the top cell. @param {string[]} word @param {(cell: Cell) => unknown} content */
export function triangle(word, content) {
  const cells = cellsOf(word.length);
  const row = (/** @type {number} */ length) =>
    html`<tr><th scope="row"><span class="unseen">Length </span>${length}</th>${cells.filter((cell) => cell.length === length).map((cell) => html`<td>${content(cell)}</td>`)}</tr>`;
  return html`<div class="scroll"><table class="cyk" aria-label="CYK table">
    <tbody>${word.map((_, index) => row(word.length - index))}</tbody>
    <tfoot><tr><td></td>${word.map((text) => html`<th scope="col">${formula([{ kind: 'terminal', text }])}</th>`)}</tr></tfoot>
  </table></div>`;
}
