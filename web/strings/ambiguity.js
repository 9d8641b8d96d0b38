// "Is my grammar ambiguous?": a string with two parse trees, a proof that there is none, or how far that was checked.
import { html, nothing } from 'lit';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { formula, wordFormula } from '../typeset/typeset.js';
import { formSetter, treeFigure } from './tree.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import * as Wire from '../package/wire.js' */

/** A derivation with more symbols than this, in all its sentential forms, is too long to read. */
const MOST_DERIVED = 3000;

/** @param {Translator} t @param {Wire.FlatTree} tree @param {Wire.Sym[][] | undefined} forms */
function derivation(t, tree, forms) {
  if (!forms || forms.flat().length > MOST_DERIVED)
    return html`<p class="muted">${t('ambiguity-derivation-too-long')}</p>`;
  const set = formSetter(t, tree);
  return html`<p class="leftmost"><span class="muted">${t('ambiguity-derivation')}</span> ${formula([tree[0].symbol])}${forms.map((form) => html` <span class="step">⇒ ${formula(set(form))}</span>`)}</p>`;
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
    const { t } = this;
    if (found.verdict === 'unambiguous')
      return html`<p class="note right"><b>${t('ambiguity-unambiguous')}</b> ${t('ambiguity-proof')} ${found.reason}</p>`;
    if (found.verdict === 'undecided')
      return html`<p class="note"><b>${t('ambiguity-undecided', { length: found.checkedUpTo })}</b> ${t('ambiguity-undecided-advice')}</p>`;
    const test =
      text === undefined
        ? nothing
        : html`<button class="small" @click=${() => this.onTry(text)}>${t('ambiguity-test-string')}</button>`;
    return html`<p class="note error"><b>${t('ambiguity-ambiguous')}</b> ${t.rich('ambiguity-example', { string: wordFormula(t, found.word) })} ${test}</p>`;
  }

  /** @param {Wire.AmbiguityView} view */
  #trees({ result: { found, derivations }, latex }) {
    if (found.verdict !== 'ambiguous') return nothing;
    const { t } = this;
    const half = (/** @type {string} */ title, /** @type {number} */ at) =>
      html`<div class="stack">${treeFigure(t, title, found.trees[at], latex[at])}${derivation(t, found.trees[at], derivations?.[at])}</div>`;
    return html`<div class="halves">${[t('ambiguity-first-tree'), t('ambiguity-second-tree')].map(half)}</div>`;
  }

  render() {
    const { t } = this;
    const { current, trouble, isPending, isOutdated } = this.#found;
    const age = isOutdated && !isPending ? 'superseded' : '';
    return html`<div class="stack ambiguity ${age}" role="group" aria-label=${t('ambiguity-title')}>
      <div aria-live="polite">${isPending ? html`<p class="note">${t('ambiguity-searching')}</p>` : current ? this.#verdict(current) : troubleLine(t, trouble)}</div>
      ${current ? this.#trees(current) : nothing}
      <p class="muted">${t('ambiguity-about')}</p>
    </div>`;
  }
}

define('cnf-ambiguity', Ambiguity);
