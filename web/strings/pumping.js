// The pumping lemma on one string: its five pieces, and its tree for each i.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted, select, troubleLine, valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { withheldNote } from '../element/withheld.js';
import { Query } from '../engine/query.js';
import { chomskyName } from '../methods/forms.js';
import { formula, wordParts } from '../typeset/typeset.js';
import { PIECES, treePicture } from './tree.js';

/** @import * as Wire from '../package/wire.js' */

const MOST_TIMES = 8;
/** A higher power of 2 is not written out. */
const MOST_EXPONENT = 30;

/** A letter of the lemma. @param {string} name @param {string | number} [power] */
const letter = (name, power) =>
  html`<span class="math">${name}${power === undefined ? nothing : html`<sup>${power}</sup>`}</span>`;

/** The string with v and y standing some number of times, each piece above its name. @param {Wire.Pumping} pumping @param {number} times */
function pieces(pumping, times) {
  const copies = (/** @type {typeof PIECES[number]} */ name) =>
    Array.from(
      { length: name === 'v' || name === 'y' ? (pumping[name].length > 0 ? times : Math.min(times, 1)) : 1 },
      () =>
        html`<span class="piece piece-${name}">${formula(wordParts(pumping[name]))}<span class="unseen"> is </span>${letter(name)}</span>`,
    );
  return html`<p class="pieces">${PIECES.map(copies)}</p>`;
}

class Pumping extends Feature {
  static properties = { ...Feature.properties, text: {}, isAccepted: { attribute: false }, size: {} };

  #pumped = new Query(this, 'pump', () => [this.text, this.app.view.tree, this.#times]);

  constructor() {
    super();
    this.text = '';
    this.isAccepted = false;
    /** That of the language. @type {Wire.Language['size'] | undefined} */
    this.size = undefined;
  }

  get #times() {
    return Math.min(this.app.view.times, MOST_TIMES);
  }

  /** @param {number} n The number of variables in Chomsky form. */
  #length(n) {
    const name = chomskyName(this.app.question);
    const power = html`2<sup>${n}</sup>${n <= MOST_EXPONENT ? ` = ${(2 ** n).toLocaleString('en')}` : nothing}`;
    return html`<p><b>The pumping length is ${letter('p')} = ${power},</b> since in ${name} the grammar has ${counted(n, 'variable')}.
      A node there has at most two children, so the tree of a string of ${letter('p')} symbols or more has a path with at least ${counted(n + 1, 'variable')}, and one of them must repeat.
      The lowest repeat has at most ${letter('p')} symbols below it: |${letter('vxy')}| ≤ ${letter('p')}. A smaller length may do too.</p>`;
  }

  #whyNothing() {
    if (!this.isAccepted) return 'The lemma speaks only of strings in the language, and this one is rejected.';
    if (this.size === 'finite')
      return 'The language is finite, and pumping would give infinitely many strings. The lemma still holds, since each string is shorter than the pumping length.';
    return 'In its tree, no variable stands below itself with a terminal beside it. The string is shorter than the pumping length, so the lemma promises nothing. Try a longer one.';
  }

  #control() {
    const set = (/** @type {Event} */ event) => this.app.setView({ times: Number(valueIn(event)) });
    return html`<label class="field times"><span>${letter('i')} = ${this.#times}</span>
      <input type="range" aria-label="i, the number of times that v and y stand" min="0" max=${MOST_TIMES} .value=${live(String(this.#times))} @input=${set}></label>`;
  }

  /** @param {Wire.PumpCut} cut */
  #outcome({ pumping, pumped, accepted }) {
    // The slider may be ahead of the answer.
    const times = pumped.marked.length - 1;
    const variable = formula([pumped.tree[pumped.marked[0]].symbol]);
    const whose = pumping.treeOf === 'input' ? 'your grammar' : chomskyName(this.app.question);
    return html`<div class="row pumped" aria-live="polite"><span>${letter('u')}${letter('v', times)}${letter('x')}${letter('y', times)}${letter('z')} =</span>${pieces(pumping, times)}
        <b class=${accepted ? 'good' : 'bad'}>${accepted ? '✓ accepted' : '✗ rejected'}</b></div>
      <p>In ${whose}, ${variable} stands below itself. The upper one gives ${letter('vxy')} and the lower one ${letter('x')}, so the part between them can be left out or repeated. Each result is tested anew.</p>
      ${treePicture(pumped.tree, 'The pumped tree', pumped)}`;
  }

  render() {
    const { app } = this;
    // The slider may be ahead of the answer.
    const isCurrent = this.#pumped.isAbout(this.text);
    const { value, trouble } = this.#pumped;
    const isHidden = app.withheld.conversion;
    const cuts = value?.cuts.filter(({ pumping }) => !isHidden || pumping.treeOf === 'input') ?? [];
    const cut = cuts.find(({ pumping }) => pumping.treeOf === app.view.cut) ?? cuts[0];
    /** @type {[Wire.TreeOf, string][]} */
    const trees = [
      ['input', 'your grammar'],
      ['normal-form', chomskyName(app.question)],
    ];
    const choice =
      cuts.length > 1 ? select('Tree in', cut.pumping.treeOf, trees, (cut) => app.setView({ cut })) : nothing;
    return html`<div class="stack pumping ${isCurrent ? '' : 'superseded'}" role="group" aria-label="Pumping">
      ${cut || (trouble && this.#times > 1) ? html`<div class="row">${this.#control()}${choice}</div>` : nothing}
      ${troubleLine(this.t, trouble)}
      ${cut ? this.#outcome(cut) : value?.cuts.length === 0 ? html`<p class="note"><b>There is nothing to pump.</b> ${this.#whyNothing()}</p>` : nothing}
      ${isHidden ? withheldNote(app, 'The pumping length and the tree in the normal form are hidden, because they come from the answer.') : nothing}
      ${value && !isHidden && this.size !== 'empty' ? this.#length(value.exponent) : nothing}
    </div>`;
  }
}

define('cnf-pumping', Pumping);
