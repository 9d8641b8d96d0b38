// The CYK table of the selected string, with the reasons for one cell.
import { html, nothing } from 'lit';
import { copyButton } from '../element/clipboard.js';
import { keepTabStop, rove } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { formula, spoken, wordFormula } from '../typeset/typeset.js';
import { cellsOf, placeOf, triangle } from './triangle.js';

/** @import * as Wire from '../package/wire.js' */
/** @import { Cell } from './triangle.js' */

/** A longer string gives a table that nobody can read. */
const LONGEST_WORD = 30;
const [LISTED_VARIABLES, LISTED_SUPPORTS] = [5, 60];

class Table extends Feature {
  static properties = { ...Feature.properties, text: {}, table: {}, latex: {} };

  #supports = new Query(this, 'supports', () => this.#cell && [this.text, this.#cell.start, this.#cell.length]);

  constructor() {
    super();
    this.text = this.latex = '';
    /** @type {Wire.Table} */
    this.table = { word: [], rows: [], pieces: [] };
  }

  get #cell() {
    const { cell } = this.app.view;
    return cell === null ? undefined : cellsOf(this.table.rows.length).at(cell);
  }

  /** Shows the first cells, and selects the last of them. @param {number | null} filled */
  #fill(filled) {
    this.app.setView({ filled, cell: filled ? filled - 1 : null });
  }

  updated() {
    keepTabStop(this);
  }

  /** @param {Cell} cell @param {Cell | undefined} selected */
  #content(cell, selected) {
    const [{ t }, { start, length, order }] = [this, cell];
    if (order >= (this.app.view.filled ?? Infinity)) return html`<span class="cell"></span>`;
    const variables = this.table.rows[length - 1][start];
    const isUsed = ({ split = 0 }) =>
      selected &&
      ((start === selected.start && length === split) ||
        (split > 0 && start === selected.start + split && length === selected.length - split));
    const place = placeOf(t, cell);
    const label =
      variables.length > 0 ? t('cyk-cell', { place, variables: spoken(variables) }) : t('cyk-empty-cell', { place });
    const listed = variables
      .slice(0, LISTED_VARIABLES)
      .map((variable, index) => html`${index > 0 ? ', ' : ''}${formula([variable])}`);
    return html`<button class="plain cell ${this.#supports.current?.some(isUsed) ? 'used' : ''}" data-rove tabindex="-1" aria-pressed=${order === selected?.order}
      aria-label=${label} @click=${() => this.app.setView({ cell: order })}>
      ${variables.length > 0 ? listed : html`<span class="muted">∅</span>`}${variables.length > LISTED_VARIABLES ? ` +${variables.length - LISTED_VARIABLES}` : nothing}</button>`;
  }

  /** @param {Cell | undefined} cell */
  #reasons(cell) {
    const { t } = this;
    if (!cell) return html`<p class="muted">${t('cyk-about')}</p>`;
    const between = (/** @type {number} */ from, /** @type {number} */ to) =>
      wordFormula(t, this.table.word.slice(cell.start + from, cell.start + to));
    const [supports, place, substring] = [this.#supports.current, placeOf(t, cell), between(0, cell.length)];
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
    const lead =
      supports?.length === 0
        ? t.rich('cyk-no-reason', { place, substring })
        : t.rich('cyk-reasons', { place, substring, count: supports?.length ?? 0 });
    return html`<p>${lead}</p>
      <ul>${supports?.slice(0, LISTED_SUPPORTS).map(reason)}</ul>
      ${supports && supports.length > LISTED_SUPPORTS ? html`<p class="muted">${t('cyk-more-reasons', { count: supports.length - LISTED_SUPPORTS })}</p>` : nothing}`;
  }

  render() {
    const [{ t }, { word, rows }] = [this, this.table];
    if (word.length === 0) return nothing;
    if (word.length > LONGEST_WORD)
      return html`<p class="muted">${t('cyk-string-too-long', { limit: LONGEST_WORD })}</p>`;
    if (rows.length === 0) return html`<p class="muted">${t('cyk-table-too-large')}</p>`;
    const { filled } = this.app.view;
    const [cell, total] = [this.#cell, cellsOf(word.length).length];
    return html`<div class="stack">
      <div class="row"><h3>${t('cyk-title')}</h3>
        <button class="small" @click=${() => this.#fill(filled === null ? 1 : filled < total ? filled + 1 : null)}>${filled === null ? t('cyk-fill-by-cell') : filled < total ? t('cyk-next-cell') : t('cyk-done')}</button>
        ${filled === null ? nothing : html`<button class="small" @click=${() => this.#fill(Math.max(0, filled - 1))}>${t('cyk-previous-cell')}</button><button class="small" @click=${() => this.#fill(null)}>${t('cyk-fill-all')}</button>`}
        <span class="exports">${copyButton(t('cyk-copy-latex'), this.latex)}</span>
      </div>
      <div class="beside"><div @keydown=${rove}>${triangle(t, word, (each) => this.#content(each, cell))}</div><div class="reasons" aria-live="polite">${this.#reasons(cell)}</div></div>
    </div>`;
  }
}

define('cnf-table', Table);
