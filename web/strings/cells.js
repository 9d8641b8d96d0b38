// The cells of a filled CYK table, and the reasons for one cell. The page and the slides both show these.
import { html, nothing } from 'lit';
import { formula, spoken, widthOf, wordFormula } from '../typeset/typeset.js';
import { frame, placeOf } from './layout.js';

/** @import { Playground } from '../element/playground.js' */
/** @import * as Wire from '../package/wire.js' */
/** @import { Cell } from './layout.js' */
/** @typedef {{ app: Playground, table: Wire.Table, used: Wire.TableGrammar, selected?: Cell, supports?: Wire.Support[] }} Picture `supports` are those of the selected cell, once they have come. */

const [LISTED_VARIABLES, LISTED_SUPPORTS] = [5, 60];

/** Whether a cell is one of the two parts of a split that fills the selected cell. @param {Picture} picture @param {Cell} cell */
function isUsed({ selected, supports = [] }, { start, length }) {
  if (!selected) return false;
  return supports.some(
    ({ split }) =>
      (start === selected.start && length === split) ||
      (split > 0 && start === selected.start + split && length === selected.length - split),
  );
}

/** @param {Wire.Part[]} variables */
function listOf(variables) {
  if (variables.length === 0) return html`<span class="muted">∅</span>`;
  const listed = variables.slice(0, LISTED_VARIABLES);
  const names = listed.map(
    (variable, index) => html`<span class="name">${formula([variable])}${index < listed.length - 1 ? ',' : ''}</span> `,
  );
  return html`${names}${variables.length > listed.length ? `+${variables.length - listed.length}` : nothing}`;
}

/** @param {Picture} picture @param {(cell: Cell) => void} [select] Without it, the cells are no buttons. */
export function filledTable(picture, select) {
  const { app, table, selected } = picture;
  const content = (/** @type {Cell} */ cell) => {
    const variables = table.rows[cell.length - 1][cell.start];
    // A cell that is not filled yet has its final size, so that the table stands still.
    if (cell.order >= (app.view.filled ?? Infinity))
      return html`<span class="cell unfilled">${listOf(variables)}</span>`;
    const isSelected = cell.order === selected?.order;
    const classes = `cell ${isSelected ? 'selected' : isUsed(picture, cell) ? 'used' : ''}`;
    if (!select) return html`<span class=${classes}>${listOf(variables)}</span>`;
    const place = placeOf(app, cell);
    const label =
      variables.length > 0
        ? app.t('cyk-cell', { place, variables: spoken(variables) })
        : app.t('cyk-empty-cell', { place });
    return html`<button class="plain ${classes}" data-rove tabindex="-1" aria-pressed=${isSelected} aria-label=${label} @click=${() => select(cell)}>${listOf(variables)}</button>`;
  };
  const listed = table.rows.flat().flatMap((variables) => variables.slice(0, LISTED_VARIABLES));
  return frame(app, table.word, content, 1.4 * Math.max(0, ...listed.map(widthOf)));
}

/** Why the selected cell has its variables. @param {Picture} picture */
export function reasons({ app, table, selected: cell, supports }) {
  if (!cell || !supports) return nothing;
  const { t } = app;
  const between = (/** @type {number} */ from, /** @type {number} */ to) =>
    wordFormula(t, table.word.slice(cell.start + from, cell.start + to));
  const [place, substring] = [placeOf(app, cell), between(0, cell.length)];
  if (supports.length === 0)
    return html`<p>${t.rich('cyk-no-reason', { place, substring })} ${cell.length > 1 ? t('cyk-no-split') : nothing}</p>`;
  const reason = (/** @type {Wire.Support} */ { rule, split }) =>
    html`<li class="muted">${
      split > 0
        ? t.rich('cyk-reason', {
            rule: formula(rule),
            first: formula([rule[2]]),
            prefix: between(0, split),
            second: formula([rule[3]]),
            suffix: between(split, cell.length),
          })
        : formula(rule)
    }</li>`;
  return html`<p>${t.rich('cyk-reasons', { place, substring, count: supports.length })}</p>
    <ul>${supports.slice(0, LISTED_SUPPORTS).map(reason)}</ul>
    ${supports.length > LISTED_SUPPORTS ? html`<p class="muted">${t('cyk-more-reasons', { count: supports.length - LISTED_SUPPORTS })}</p>` : nothing}`;
}

/** What the finished table says of the string. @param {Playground} app @param {Wire.TableGrammar} used @param {boolean} isAccepted */
export function conclusion({ t }, used, isAccepted) {
  const start = formula([used.start]);
  return isAccepted ? t.rich('cyk-accepted', { start }) : t.rich('cyk-rejected', { start });
}
