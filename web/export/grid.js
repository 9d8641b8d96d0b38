// A table of any number of columns on paper, such as a CYK table. Its styles are in strings/table.css.
import { html } from 'lit';
import { sentence, widthOf } from '../typeset/typeset.js';

/** @import { Grid, GridCell } from '../package/wire.js' */

/** @param {GridCell} cell */
const cell = ({ framed, items }) =>
  html`<td class=${framed ? 'framed' : ''}>${items.map((item, index) => html`${index > 0 ? ', ' : ''}${sentence([item])}`)}</td>`;

/** The width in em of the longest word in a cell. A name may wrap at its spaces. @param {GridCell} cell */
const leastWidth = ({ items }) =>
  items
    .flatMap((item) => item.text.split(' ').map((text) => 1.2 * widthOf({ ...item, text })))
    .reduce((most, width) => Math.max(most, width), 0);

/** @param {Grid} grid */
export function printedGrid({ rows }) {
  const widths = rows[0].slice(1).map((_, column) => Math.max(...rows.map((row) => leastWidth(row[column + 1]))));
  const average = widths.reduce((sum, width) => sum + width, 0) / widths.length;
  return html`<div class="printed-grid"><table class="cyk" .style=${`--size: ${widths.length}; --widest: ${average.toFixed(1)}`}>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</table></div>`;
}
