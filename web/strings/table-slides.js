// A CYK table on the whole screen: first empty, then one cell a slide, and last with its verdict.
import { html, nothing } from 'lit';
import { fitPane } from '../slides/fitting.js';
import { Slides } from '../slides/slides.js';
import { wordFormula } from '../typeset/typeset.js';
import { conclusion, filledTable, reasons } from './cells.js';
import { cellsOf, howToRead } from './layout.js';
import { tableRules } from './table-grammar.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { Table } from '../package/wire.js' */
/** @import { Picture } from './cells.js' */

/** The table and the grammar should be seen whole, so their type may shrink further than other type. In em. */
const SMALLEST_WHOLE = 0.5;

export class TableSlides {
  #host;
  #slides;
  /** The slide that was on screen at the last update. @type {number | null | undefined} */
  #shown;
  /** What the type of the table and the grammar was fitted to. @type {unknown[]} */
  #fitted = [];

  /** @param {Feature & { table: Table, fill: (filled: number | null) => void }} host */
  constructor(host) {
    this.#host = host;
    this.#slides = new Slides(host, {
      go: (move) => this.#turn(move === 'back' ? -1 : 1),
      // Until the last slide, the table and the grammar follow the selected cell.
      panes: () => [...host.querySelectorAll(host.app.view.filled === null ? '.slide .pane' : '.slide .reasons')],
      opener: () => host.querySelector('.present-table'),
    });
    host.addController(this);
  }

  get isOn() {
    return this.#slides.isOn;
  }

  get #total() {
    return cellsOf(this.#host.table.word.length).length;
  }

  begin() {
    this.#host.fill(this.#host.app.view.filled ?? 0);
    [this.#shown, this.#fitted] = [undefined, []];
    this.#slides.begin();
  }

  /** A click too many must not begin the lecture again. @param {number} by */
  #turn(by) {
    const filled = Math.min(this.#host.app.view.filled ?? Infinity, this.#total + 1) + by;
    this.#host.fill(filled > this.#total ? null : Math.max(0, filled));
  }

  hostUpdated() {
    const slide = this.#host.querySelector('dialog[open] .slide');
    if (!slide) return;
    const panes = /** @type {HTMLElement[]} */ ([...slide.querySelectorAll('.pane')]);
    const subject = [this.#host.table, slide.clientWidth, slide.clientHeight];
    const isFitted = subject.every((part, index) => part === this.#fitted[index]);
    this.#fitted = subject;
    for (const pane of panes) {
      if (pane.matches('.reasons')) fitPane(pane);
      else if (!isFitted) fitPane(pane, SMALLEST_WHOLE);
    }
    const { filled } = this.#host.app.view;
    if (filled !== this.#shown) {
      for (const pane of panes) if (filled === null || pane.matches('.reasons')) pane.scrollTo(0, 0);
    }
    this.#shown = filled;
    for (const selector of ['.selected', 'mark'])
      slide.querySelector(selector)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** @param {Picture} picture @param {boolean} isAccepted */
  render(picture, isAccepted) {
    if (!this.isOn) return nothing;
    const { app, table, used, supports } = picture;
    const [{ t }, { filled }, total] = [app, app.view, this.#total];
    const caption =
      filled === null
        ? html`<p>${conclusion(app, used, isAccepted)}</p>`
        : filled === 0
          ? html`<p>${howToRead(app)}</p>`
          : reasons(picture);
    return this.#slides.render(html`<div class="board table-board">
        <h2>${t.rich('cyk-title-of-string', { string: wordFormula(t, table.word) })}</h2>
        <div class="pane table-pane" tabindex="0" role="group" aria-label=${t('cyk-title')}>${filledTable(picture)}</div>
        <div class="pane cyk-grammar" tabindex="0" role="group" aria-label=${t('cyk-rules')}>${tableRules(t, used, supports)}</div>
        <div class="pane reasons" tabindex="0" role="status">${caption}</div>
      </div>
      <div class="controls">
        <button class="small" @click=${() => this.#slides.go('back')}>${t('replay-back')}</button>
        <button class="small" @click=${() => this.#slides.go('forward')}>${t('replay-forward')}</button>
        <span class="muted progress">${t('cyk-slide-progress', { filled: Math.min(filled ?? total, total), total })}</span>
        ${this.#slides.exit(t('cyk-slide-keys'))}
      </div>`);
  }
}
