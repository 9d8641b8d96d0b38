// A table of any number of columns on paper, such as a CYK table. Its styles are in strings/table.css.
import { html } from 'lit';
import { sentence, widthOf } from '../typeset/typeset.js';

/** @import { Grid, GridCell } from '../package/wire.js' */

/** @param {GridCell} cell */
const cell = ({ framed, items }) =>
  html`<td class=${framed ? 'framed' : ''}>${items.map((item, index) => html`${index > 0 ? ', ' : ''}${sentence([item])}`)}</td>`;

/** @param {Grid} grid */
export function printedGrid({ rows }) {
  const items = rows.flat().flatMap(({ items }) => items);
  const widest = items.reduce((most, item) => Math.max(most, 1.4 * widthOf(item)), 0);
  return html`<div class="printed-grid"><table class="cyk" .style=${`--size: ${rows[0].length - 1}; --widest: ${widest.toFixed(1)}`}>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</table></div>`;
}
