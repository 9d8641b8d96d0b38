// The pumping lemma on one string: its five parts, and its tree for each i.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { select, troubleLine, valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { withheldNote } from '../element/withheld.js';
import { Query } from '../engine/query.js';
import { formula, wordFormula } from '../typeset/typeset.js';
import { PARTS, treePicture } from './tree.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import * as Wire from '../package/wire.js' */

const MOST_TIMES = 8;
/** A higher power of 2 is not written out. */
const MOST_EXPONENT = 30;

/** A letter of the lemma. @param {string} name @param {string | number} [power] */
const letter = (name, power) =>
  html`<span class="math">${name}${power === undefined ? nothing : html`<sup>${power}</sup>`}</span>`;

/** uvⁱxyⁱz. @param {string | number} power */
const pumpedForm = (power) => [letter('u'), letter('v', power), letter('x'), letter('y', power), letter('z')];

/** The string with some number of copies of v and y, each part above its name. @param {Translator} t @param {Wire.Pumping} pumping @param {number} times */
function parts(t, pumping, times) {
  const copies = (/** @type {typeof PARTS[number]} */ name) =>
    Array.from(
      { length: name === 'v' || name === 'y' ? (pumping[name].length > 0 ? times : Math.min(times, 1)) : 1 },
      () =>
        html`<span class="piece piece-${name}">${wordFormula(t, pumping[name])}<span class="unseen"> = </span>${letter(name)}</span>`,
    );
  return html`<p class="pieces">${PARTS.map(copies)}</p>`;
}

class Pumping extends Feature {
  static properties = { ...Feature.properties, text: {}, isAccepted: { attribute: false }, size: {} };

  #pumped = new Query(this, 'pump', () => [this.text, this.app.view.tree, this.#times]);

  constructor() {
    super();
    this.text = '';
    this.isAccepted = false;
    /** The size of the language. @type {Wire.Language['size'] | undefined} */
    this.size = undefined;
  }

  get #times() {
    return Math.min(this.app.view.times, MOST_TIMES);
  }

  #lemma() {
    const statement = this.t.rich('pumping-lemma', {
      parts: letter('uvxyz'),
      pumped: pumpedForm('i'),
      i: letter('i'),
      v: letter('v'),
      y: letter('y'),
    });
    return html`<p class="muted">${statement}</p>`;
  }

  /** @param {number} count The number of variables in Chomsky normal form. */
  #length(count) {
    const [{ t }, p] = [this, letter('p')];
    const equation = html`${p} = 2<sup>${count}</sup>${count <= MOST_EXPONENT ? ` = ${t.number(2 ** count)}` : nothing}`;
    const bound = html`|${letter('vxy')}| ≤ ${p}`;
    return html`<p><b>${t.rich('pumping-length', { equation })}</b> ${t.rich('pumping-length-proof', { count, onPath: count + 1, p, bound })}</p>`;
  }

  #whyNothing() {
    const { t } = this;
    if (!this.isAccepted) return t('pumping-string-is-rejected');
    return this.size === 'finite' ? t('pumping-language-is-finite') : t('pumping-string-is-short');
  }

  #control() {
    const set = (/** @type {Event} */ event) => this.app.setView({ times: Number(valueIn(event)) });
    return html`<label class="field times"><span>${letter('i')} = ${this.#times}</span>
      <input type="range" aria-label=${this.t('pumping-slider')} min="0" max=${MOST_TIMES} .value=${live(String(this.#times))} @input=${set}></label>`;
  }

  /** @param {Wire.PumpCut} cut */
  #outcome({ pumping, pumped, accepted }) {
    const { t } = this;
    // The slider may be ahead of the answer.
    const times = pumped.marked.length - 1;
    const variable = formula([pumped.tree[pumped.marked[0]].symbol]);
    const repetition = t.rich('pumping-repetition', {
      tree: pumping.treeOf,
      variable,
      vxy: letter('vxy'),
      v: letter('v'),
      x: letter('x'),
      y: letter('y'),
    });
    return html`<div class="row pumped" aria-live="polite"><span>${pumpedForm(times)} =</span>${parts(t, pumping, times)}
        <b class=${accepted ? 'good' : 'bad'}>${accepted ? `✓ ${t('strings-accepted')}` : `✗ ${t('strings-rejected')}`}</b></div>
      <p>${repetition}</p>
      ${treePicture(t, pumped.tree, t('pumping-tree'), pumped)}`;
  }

  render() {
    const { app, t } = this;
    // The slider may be ahead of the answer.
    const isCurrent = this.#pumped.isAbout(this.text);
    const { value, trouble } = this.#pumped;
    const isHidden = app.withheld.conversion && value?.source !== 'input';
    const cuts = value?.cuts.filter(({ pumping }) => !isHidden || pumping.treeOf === 'input') ?? [];
    const cut = cuts.find(({ pumping }) => pumping.treeOf === app.view.cut) ?? cuts[0];
    /** @type {[Wire.TreeOf, string][]} */
    const trees = [
      ['input', t('pumping-grammar-input')],
      ['normal-form', t('pumping-grammar-normal-form')],
    ];
    const choice =
      cuts.length > 1
        ? select(t('pumping-grammar'), cut.pumping.treeOf, trees, (cut) => app.setView({ cut }))
        : nothing;
    return html`<div class="stack pumping ${isCurrent ? '' : 'superseded'}" role="group" aria-label=${t('pumping-title')}>
      ${this.#lemma()}
      ${cut || (trouble && this.#times > 1) ? html`<div class="row">${this.#control()}${choice}</div>` : nothing}
      ${troubleLine(t, trouble)}
      ${cut ? this.#outcome(cut) : value?.cuts.length === 0 ? html`<p class="note"><b>${t('pumping-impossible')}</b> ${this.#whyNothing()}</p>` : nothing}
      ${isHidden ? withheldNote(app, t('pumping-hidden')) : nothing}
      ${value && !isHidden && this.size !== 'empty' ? this.#length(value.exponent) : nothing}
    </div>`;
  }
}

define('cnf-pumping', Pumping);
