// One string in full: its table, its two trees and its derivation.
import { html, nothing } from 'lit';
import './table.js';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { withheldNote } from '../element/withheld.js';
import { Query } from '../engine/query.js';
import { formula, wordFormula } from '../typeset/typeset.js';
import { formSetter, treeFigure } from './tree.js';

/** @import * as Wire from '../package/wire.js' */

const LISTED_SUBSTRINGS = 6;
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
    const { t } = this;
    const { value, trouble, answered } = this.#analysis;
    if (!value)
      return trouble?.kind === 'limit' ? html`<p class="muted">${t.say(trouble.message)}</p>` : troubleLine(t, trouble);
    const { analysis, grammar, cnfTreeLatex, treeLatex } = value;
    // Turning to another tree keeps the view, so that its button keeps the focus.
    const age = this.#analysis.isAbout(this.text) ? '' : 'superseded';
    const shape = html`<p class="caption-row muted">${analysis.table.word.length > 0 ? t('tree-normal-form-shape') : t('tree-normal-form-of-empty-string')}</p>`;
    const ownTree = analysis.tree && treeFigure(t, t('tree-in-input'), analysis.tree, treeLatex, this.#count(analysis));
    const isGiven = grammar.source === 'input';
    if (isGiven ? this.app.withheld.inputTables : this.app.withheld.tables)
      return html`<div class="stack analysis ${age}">${ownTree}${this.#withheld(isGiven)}</div>`;
    const isOneTree = isGiven && JSON.stringify(analysis.tree) === JSON.stringify(analysis.cnfTree);
    const derivation = html`<div class="stack">${this.#derivation(analysis)}</div>`;
    const cnfTree = analysis.cnfTree
      ? treeFigure(t, t('tree-in-normal-form'), analysis.cnfTree, cnfTreeLatex, shape)
      : html`<p class="muted">${analysis.remark}</p>`;
    return html`<div class="stack analysis ${age}">
      <cnf-table .app=${this.app} .text=${answered?.args[0]} .table=${analysis.table} .used=${grammar} .isAccepted=${analysis.accepted}></cnf-table>
      ${analysis.accepted ? nothing : this.#substrings(analysis.table)}
      ${analysis.tree ? html`<div class="halves">${isOneTree ? nothing : cnfTree}${ownTree}${isOneTree ? derivation : nothing}</div>` : nothing}
      ${isOneTree || !analysis.cnfTree ? nothing : derivation}
    </div>`;
  }

  /** @param {boolean} isGiven Whether the table is of the input, and so gives away no conversion. */
  #withheld(isGiven) {
    const { app, t } = this;
    return app.withheld.conversion && !isGiven
      ? withheldNote(app, t('cyk-hidden-with-answer'))
      : withheldNote(app, t('cyk-hidden-in-exercise'), t('cyk-reveal-table'));
  }

  /** The parts of a rejected string that some variable derives, unless a variable derives all of it. @param {Wire.Table} table */
  #substrings({ word, pieces }) {
    const { t } = this;
    if (word.length === 0 || pieces[0]?.[1] === word.length) return nothing;
    if (pieces.length === 0) return html`<p>${t('cyk-no-substring')}</p>`;
    const substrings = pieces.slice(0, LISTED_SUBSTRINGS).map(([start, length]) =>
      t.rich('cyk-substring-at', {
        substring: wordFormula(t, word.slice(start, start + length)),
        position: start + 1,
      }),
    );
    return html`<p>${t.rich('cyk-longest-substrings', { count: substrings.length, substrings: t.list(substrings) })}</p>`;
  }

  /** @param {Wire.Analysis} analysis */
  #count({ treeCount, numberedTrees }) {
    const { t } = this;
    if (treeCount === '1') return html`<p class="caption-row">${t('tree-count-one')}</p>`;
    const tree = Math.min(this.app.view.tree, numberedTrees - 1);
    const count =
      treeCount === 'infinite'
        ? t('tree-count-infinite')
        : t.rich('tree-count-several', { number: html`<b>${t.number(BigInt(treeCount))}</b>` });
    const turn = (/** @type {number} */ by) => () =>
      this.app.setView({ tree: (tree + by + numberedTrees) % numberedTrees });
    return html`<div class="row caption-row"><p class="count">${count}</p><span class="row"><button class="small" aria-label=${t('tree-previous-label')} @click=${turn(-1)}>${t('tree-previous')}</button><span role="status">${t('tree-number', { number: tree + 1 })}</span><button class="small" aria-label=${t('tree-next-label')} @click=${turn(1)}>${t('tree-next')}</button></span></div>`;
  }

  /** @param {Wire.Analysis} analysis */
  #derivation({ derivation, cnfTree, table: { word } }) {
    if (!derivation || !cnfTree) return nothing;
    const [{ t }, length] = [this, word.length];
    const sum =
      length === 0
        ? t('derivation-of-empty-string')
        : length === 1
          ? t('derivation-of-one-terminal')
          : t.rich('derivation-step-count', {
              n: html`<span class="math">n</span>`,
              length,
              steps: 2 * length - 1,
              branching: length - 1,
            });
    const set = formSetter(t, cnfTree);
    const step = (/** @type {Wire.Sym[]} */ form, /** @type {number} */ index) => {
      const before = index > 0 ? set(derivation[index - 1]) : [cnfTree[0].symbol];
      const [at, grows] = [before.findIndex(({ kind }) => kind === 'variable'), form.length > before.length];
      const rule = formula([before[at], { kind: 'sign', text: '→' }, ...set(form.slice(at, at + (grows ? 2 : 1)))]);
      return html`<li><span class="kind ${grows ? 'grows' : ''}">${rule}</span>${index === 0 ? formula(before) : nothing} ⇒ ${formula(set(form))}</li>`;
    };
    return html`<h3>${t('derivation-title')}</h3><p>${sum}</p>
      ${length <= LONGEST_DERIVED ? html`<ol class="derivation">${derivation.map(step)}</ol>` : html`<p class="muted">${t('derivation-too-long', { limit: LONGEST_DERIVED })}</p>`}`;
  }
}

define('cnf-analysis', Analysis);
