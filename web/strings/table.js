// The CYK table of the selected string, with its grammar and the reasons for one cell.
import { html, noChange, nothing } from 'lit';
import { copyButton } from '../element/clipboard.js';
import { keepTabStop, rove } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { print } from '../export/offer.js';
import { withTerms } from '../terms/terms.js';
import { wordFormula } from '../typeset/typeset.js';
import { conclusion, filledTable, reasons } from './cells.js';
import { cellsOf, howToRead, layoutOf, layoutSwitch } from './layout.js';
import { tableGrammar } from './table-grammar.js';
import { TableSlides } from './table-slides.js';

/** @import * as Wire from '../package/wire.js' */
/** @import { Picture } from './cells.js' */

/** A longer string gives a table that nobody can read. */
const LONGEST_WORD = 30;

class Table extends Feature {
  static properties = { ...Feature.properties, text: {}, table: {}, used: {}, isAccepted: { attribute: false } };

  #supports = new Query(this, 'supports', () => this.#cell && [this.text, this.#cell.start, this.#cell.length]);
  #latex = new Query(this, 'tableLatex', () => (this.#isDrawn ? [this.text, layoutOf(this.app)] : undefined));
  /** @type {TableSlides} */
  #slides = new TableSlides(this);

  constructor() {
    super();
    this.text = '';
    /** @type {Wire.Table} */
    this.table = { word: [], rows: [], pieces: [] };
    /** The grammar of the table. @type {Wire.TableGrammar | undefined} */
    this.used = undefined;
    this.isAccepted = false;
  }

  get #isDrawn() {
    return this.table.rows.length > 0 && this.table.word.length <= LONGEST_WORD;
  }

  get #cell() {
    const { cell } = this.app.view;
    return cell === null ? undefined : cellsOf(this.table.rows.length).at(cell);
  }

  /** Shows the first cells, and selects the last of them. @param {number | null} filled */
  fill(filled) {
    this.app.setView({ filled, cell: filled ? filled - 1 : null });
  }

  updated() {
    keepTabStop(this);
  }

  #print() {
    print(this, this.app.engine.ask(this, this.app.shown?.input, 'filledTable', this.text, layoutOf(this.app)));
  }

  #fillAll() {
    // The button is about to go.
    /** @type {HTMLElement | null} */ (this.querySelector('.next-cell'))?.focus();
    this.fill(null);
  }

  #stepping() {
    const [{ t }, { filled }, total] = [this, this.app.view, cellsOf(this.table.word.length).length];
    const next = filled === null ? t('cyk-fill-by-cell') : filled < total ? t('cyk-next-cell') : t('cyk-done');
    return html`<div class="row table-buttons">
      <button class="small next-cell" @click=${() => this.fill(filled === null ? 1 : filled < total ? filled + 1 : null)}>${next}</button>
      ${filled === null ? nothing : html`<button class="small" @click=${() => this.fill(Math.max(0, filled - 1))}>${t('cyk-previous-cell')}</button><button class="small" @click=${this.#fillAll}>${t('cyk-fill-all')}</button>`}
    </div>`;
  }

  #exports() {
    const { t } = this;
    return html`<div class="exports table-buttons">
      <button class="present-table" aria-haspopup="dialog" title=${t('cyk-present-about')} @click=${() => this.#slides.begin()}>${t('cyk-present')}</button>
      <button @click=${this.#print}>${t('cyk-print')}</button>
      ${copyButton(t('cyk-copy-latex'), this.#latex.current)}
    </div>`;
  }

  /** @param {Picture} picture */
  #caption(picture) {
    const { app, t } = this;
    if (picture.selected) return reasons(picture);
    return html`${app.view.filled === null ? html`<p>${conclusion(app, picture.used, this.isAccepted)}</p>` : nothing}
      <p class="muted">${withTerms(t, howToRead(app), { basics: true })} <span class="screen-only">${t('cyk-select-cell')}</span></p>`;
  }

  render() {
    const { app, t, table, used } = this;
    if (table.word.length === 0 || !used) return nothing;
    if (table.word.length > LONGEST_WORD)
      return html`<p class="muted">${t('cyk-string-too-long', { limit: LONGEST_WORD })}</p>`;
    if (!this.#isDrawn) return html`<p class="muted">${t('cyk-table-too-large')}</p>`;
    /** @type {Picture} */
    const picture = { app, table, used, selected: this.#cell, supports: this.#supports.current };
    // The page behind the slides is not seen, so it waits until they end.
    return html`${this.#slides.isOn ? noChange : this.#onPage(picture)}${this.#slides.render(picture, this.isAccepted)}`;
  }

  /** @param {Picture} picture */
  #onPage(picture) {
    const [{ t }, { app, table, used }] = [this, picture];
    return html`<div class="stack cyk-part">
      <div class="cyk-view">
        ${tableGrammar(t, used, picture)}
        <div class="stack">
          <div class="row"><h3>${t.rich('cyk-title-of-string', { string: wordFormula(t, table.word) })}</h3>${layoutSwitch(app)}</div>
          <div class="scroll table-frame" @keydown=${rove}>${filledTable(picture, ({ order }) => app.setView({ cell: order }))}</div>
          ${this.#stepping()}
        </div>
        <div class="reasons" aria-live="polite">${this.#caption(picture)}</div>
      </div>
      ${this.#exports()}
    </div>`;
  }
}

define('cnf-table', Table);
