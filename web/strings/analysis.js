// One string in full: its table, its two trees and its derivation.
import { html, nothing } from 'lit';
import './table.js';
import { counted, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { withheldNote } from '../element/withheld.js';
import { Query } from '../engine/query.js';
import { chomskyName } from '../methods/forms.js';
import { formula, wordParts } from '../typeset/typeset.js';
import { formSetter, treeFigure } from './tree.js';

/** @import * as Wire from '../package/wire.js' */

const LISTED_PIECES = 6;
/** A derivation has twice as many lines as the string has symbols, each as long as the string. */
const LONGEST_DERIVED = 40;

class Analysis extends Feature {
  static properties = { ...Feature.properties, text: {} };

  #analysis = new Query(this, 'analyse', () => [this.text, this.app.view.tree]);

  constructor() {
    super();
    this.text = '';
  }

  render() {
    const { value, trouble, answered } = this.#analysis;
    if (!value)
      return trouble?.kind === 'limit' ? html`<p class="muted">${trouble.message}</p>` : troubleLine(this.t, trouble);
    const { analysis, tableLatex, cnfTreeLatex, treeLatex } = value;
    // Turning to another tree keeps the view, so that its button keeps the focus.
    const age = this.#analysis.isAbout(this.text) ? '' : 'superseded';
    const ownTree =
      analysis.tree && treeFigure('Tree in your grammar', analysis.tree, treeLatex, this.#count(analysis));
    if (this.app.withheld.tables) return html`<div class="stack analysis ${age}">${ownTree}${this.#withheld()}</div>`;
    return html`<div class="stack analysis ${age}">
      ${analysis.accepted ? nothing : this.#pieces(analysis.table)}
      ${this.app.question.form === 'chomsky' ? nothing : html`<p class="muted">CYK needs Chomsky form, so the table has the variables of that.</p>`}
      <cnf-table .app=${this.app} .text=${answered?.args[0]} .table=${analysis.table} .latex=${tableLatex}></cnf-table>
      ${
        analysis.tree
          ? html`<div class="halves">
              ${analysis.cnfTree ? treeFigure(`Tree in ${chomskyName(this.app.question)}`, analysis.cnfTree, cnfTreeLatex, html`<p class="caption-row muted">Every variable has two variables or one terminal below it.</p>`) : html`<p class="muted">${analysis.remark}</p>`}
              ${ownTree}
            </div>`
          : nothing
      }
      ${this.#derivation(analysis)}
    </div>`;
  }

  #withheld() {
    const { app } = this;
    return app.withheld.conversion
      ? withheldNote(
          app,
          'The CYK table, the second tree and the derivation are hidden, because they use the rules of the normal form.',
        )
      : withheldNote(app, 'The CYK table is hidden, because filling it is the exercise.', 'Reveal the filled table');
  }

  /** @param {Wire.Table} table */
  #pieces({ word, pieces }) {
    if (word.length === 0) return nothing;
    if (pieces.length === 0) return html`<p>No piece of this string is recognised.</p>`;
    const piece = (/** @type {[number, number]} */ [start, length], /** @type {number} */ index) =>
      html`${index > 0 ? ', ' : ''}${formula(wordParts(word.slice(start, start + length)))} <span class="muted">(from symbol ${start + 1})</span>`;
    const isWhole = pieces[0][1] === word.length;
    return html`<p>${isWhole ? 'Some variable derives the whole string, but the start does not. ' : ''}The longest pieces recognised: ${pieces.slice(0, LISTED_PIECES).map(piece)}.</p>`;
  }

  /** @param {Wire.Analysis} analysis */
  #count({ treeCount, numberedTrees }) {
    if (treeCount === '1')
      return html`<p class="caption-row">This string has exactly one parse tree in your grammar.</p>`;
    const tree = Math.min(this.app.view.tree, numberedTrees - 1);
    const count = treeCount === 'infinite' ? 'Infinitely many' : BigInt(treeCount).toLocaleString('en');
    const turn = (/** @type {number} */ by) => () =>
      this.app.setView({ tree: (tree + by + numberedTrees) % numberedTrees });
    return html`<div class="row caption-row"><p class="count"><b>${count}</b> parse trees: your grammar is ambiguous.</p><button class="small" aria-label="Previous tree" @click=${turn(-1)}>Previous</button><span role="status">Tree ${(tree + 1).toLocaleString('en')}</span><button class="small" aria-label="Next tree" @click=${turn(1)}>Next</button></div>`;
  }

  /** @param {Wire.Analysis} analysis */
  #derivation({ derivation, cnfTree, table: { word } }) {
    if (!derivation || !cnfTree) return nothing;
    const n = word.length;
    const sum =
      n === 0
        ? 'The empty string takes one step, by the start’s ε-rule.'
        : `A string of n = ${n} symbols takes exactly 2n − 1 = ${counted(2 * n - 1, 'step')}: n − 1 = ${n - 1} of the kind A → BC (shaded), each making the form one longer, and n = ${n} of the kind A → a, each making one terminal.`;
    const set = formSetter(cnfTree);
    const step = (/** @type {Wire.Sym[]} */ form, /** @type {number} */ index) => {
      const before = index > 0 ? set(derivation[index - 1]) : [cnfTree[0].symbol];
      const [at, grows] = [before.findIndex(({ kind }) => kind === 'variable'), form.length > before.length];
      const rule = formula([before[at], { kind: 'sign', text: '→' }, ...set(form.slice(at, at + (grows ? 2 : 1)))]);
      return html`<li><span class="kind ${grows ? 'grows' : ''}">${rule}</span>${index === 0 ? formula(before) : nothing} ⇒ ${formula(set(form))}</li>`;
    };
    return html`<h3>Leftmost derivation in ${chomskyName(this.app.question)}</h3><p>${sum}</p>
      ${n <= LONGEST_DERIVED ? html`<ol class="derivation">${derivation.map(step)}</ol>` : html`<p class="muted">The steps are listed for strings of up to ${LONGEST_DERIVED} symbols.</p>`}`;
  }
}

define('cnf-analysis', Analysis);
