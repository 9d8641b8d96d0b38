// "Is my grammar ambiguous?": a word with two trees, a proof that there is none, or how far that was checked.
import { html, nothing } from 'lit';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { formula, wordParts } from '../typeset/typeset.js';
import { formSetter, treeFigure } from './tree.js';

/** @import * as Wire from '../package/wire.js' */

/** A derivation with more symbols than this, in all its forms, is past reading. */
const MOST_DERIVED = 3000;

/** @param {Wire.FlatTree} tree @param {Wire.Sym[][] | undefined} forms */
function derivation(tree, forms) {
  if (!forms || forms.flat().length > MOST_DERIVED)
    return html`<p class="muted">Its leftmost derivation is too long to list.</p>`;
  const set = formSetter(tree);
  return html`<p class="leftmost"><span class="muted">Leftmost derivation:</span> ${formula([tree[0].symbol])}${forms.map((form) => html` <span class="step">⇒ ${formula(set(form))}</span>`)}</p>`;
}

class Ambiguity extends Feature {
  static properties = { ...Feature.properties, onTry: { attribute: false } };

  #found = new Query(this, 'ambiguity', () => []);

  constructor() {
    super();
    /** Adds a string to those that are tested. @type {(text: string) => void} */
    this.onTry = () => {};
  }

  /** @param {Wire.AmbiguityView} view */
  #verdict({ result: { found }, text }) {
    if (found.verdict === 'unambiguous')
      return html`<p class="note right"><b>It is unambiguous.</b> This is proved. ${found.reason}</p>`;
    if (found.verdict === 'undecided')
      return html`<p class="note"><b>No string of up to length ${found.checkedUpTo} has two parse trees.</b> No proof was found for longer ones.</p>`;
    const test =
      text === undefined ? nothing : html`<button class="small" @click=${() => this.onTry(text)}>Test it</button>`;
    return html`<p class="note error"><b>It is ambiguous.</b> The string ${formula(wordParts(found.word))} has these two parse trees, and no shorter one has two. ${test}</p>`;
  }

  /** @param {Wire.AmbiguityView} view */
  #trees({ result: { found, derivations }, latex }) {
    if (found.verdict !== 'ambiguous') return nothing;
    const half = (/** @type {string} */ title, /** @type {number} */ at) =>
      html`<div class="stack">${treeFigure(title, found.trees[at], latex[at])}${derivation(found.trees[at], derivations?.[at])}</div>`;
    return html`<div class="halves">${['One tree', 'Another tree'].map(half)}</div>`;
  }

  render() {
    const { current, trouble, isPending, isOutdated } = this.#found;
    const age = isOutdated && !isPending ? 'superseded' : '';
    return html`<div class="stack ambiguity ${age}" role="group" aria-label="Ambiguity">
      <div aria-live="polite">${isPending ? html`<p class="note">Looking for a proof, or a string with two trees…</p>` : current ? this.#verdict(current) : troubleLine(this.t, trouble)}</div>
      ${current ? this.#trees(current) : nothing}
      <p class="muted">Whether a grammar is ambiguous is undecidable in general, so no tool can answer for every grammar.</p>
    </div>`;
  }
}

define('cnf-ambiguity', Ambiguity);
