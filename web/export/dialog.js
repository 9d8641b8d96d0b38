// Any stage in any format, and the worked solution.
import { html, nothing } from 'lit';
import { select, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { withheldNote } from '../element/withheld.js';
import { Query } from '../engine/query.js';
import { titleOf } from '../stages/columns.js';
import { choicesOf, DOCUMENT_FORMATS, offer, print } from './offer.js';

/** @import { Detail } from '../package/wire.js' */

/** @type {import('./offer.js').Formats} */
const FORMATS = {
  text: ['Text', 'txt'],
  latex: ['LaTeX', 'tex'],
  bnf: ['BNF', 'bnf'],
  nltk: ['NLTK', 'cfg'],
  jflap: ['JFLAP', 'jff'],
  json: ['JSON', 'json'],
};
/** @type {[Detail, string][]} */
const DETAILS = [
  ['brief', 'by variable'],
  ['log', 'one sentence each'],
  ['grammars', 'with the grammar after each removed rule'],
];

class Export extends Feature {
  /** The number of a stage, or 'solution'. @type {string | undefined} */
  #what;
  #format = 'text';
  /** @type {Detail} */
  #detail = 'brief';
  #grammar = new Query(this, 'write', () => (this.#isSolution ? undefined : [Number(this.#choice), this.#format]));
  #solution = new Query(this, 'writeSolution', () => (this.#isSolution ? [this.#format, this.#detail] : undefined));

  get #choice() {
    if (this.app.withheld.conversion) return '0';
    return this.#what ?? String((this.app.shown?.sheet.columns.length ?? 1) - 1);
  }

  get #isSolution() {
    return this.#choice === 'solution';
  }

  get #formats() {
    return this.#isSolution ? DOCUMENT_FORMATS : FORMATS;
  }

  /** @param {string} what @param {string} format */
  #choose(what, format) {
    this.#what = what;
    this.#format = format in this.#formats ? format : Object.keys(this.#formats)[0];
    this.requestUpdate();
  }

  #print() {
    print(this, this.app.engine.ask(this, this.app.shown?.input, 'solution', this.#detail));
  }

  /** @param {Detail} detail */
  #chooseDetail(detail) {
    this.#detail = detail;
    this.requestUpdate();
  }

  #printing() {
    return html`<div class="row">
      ${select('Changes in the solution', this.#detail, DETAILS, (detail) => this.#chooseDetail(detail))}
      <span class="actions"><button @click=${this.#print}>Print the worked solution</button></span>
    </div>`;
  }

  render() {
    const sheet = this.app.shown?.sheet;
    const { current: text, trouble } = this.#isSolution ? this.#solution : this.#grammar;
    /** @type {[string, string][]} */
    const stages = sheet?.columns.map((_, stage) => [String(stage), titleOf(sheet, stage)]) ?? [];
    stages.push(['solution', 'The whole worked solution']);
    const isHidden = this.app.withheld.conversion;
    const file = `${this.#isSolution ? 'solution' : 'grammar'}.${this.#formats[this.#format][1]}`;
    return html`<div class="stack">
      ${isHidden ? withheldNote(this.app, 'The answer is hidden, so only the input grammar can be exported.') : nothing}
      <div class="row">
        ${select('What', this.#choice, isHidden ? stages.slice(0, 1) : stages, (what) => this.#choose(what, this.#format))}
        ${select('Format', this.#format, choicesOf(this.#formats), (format) => this.#choose(this.#choice, format))}
      </div>
      ${troubleLine(this.t, trouble)}
      ${offer(text, file)}
      ${isHidden ? nothing : this.#printing()}
    </div>`;
  }
}

define('cnf-export', Export);
