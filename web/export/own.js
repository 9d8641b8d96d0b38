// The student's own steps, to hand in.
import { html } from 'lit';
import { select, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { choicesOf, DOCUMENT_FORMATS, offer, print } from './offer.js';

/** @type {import('./offer.js').Formats} */
const FORMATS = { text: ['Text', 'txt'], ...DOCUMENT_FORMATS };

class OwnExport extends Feature {
  #format = 'text';
  #text = new Query(this, 'writeOwnSteps', () => [this.#format, ...this.#work]);

  /** @returns {[string[], string | undefined, string[][]]} */
  get #work() {
    const { done, draft, worked, sets } = this.app.state;
    return [done, draft ?? undefined, [...done.map((_, index) => worked[index] ?? []), sets]];
  }

  /** @param {string} format */
  #choose(format) {
    this.#format = format;
    this.requestUpdate();
  }

  #print() {
    print(this, this.app.engine.ask(this, this.app.shown?.input, 'ownSteps', ...this.#work));
  }

  render() {
    return html`<div class="stack">
      <p>The question, and the sets and the grammar that you wrote for each step.</p>
      <div class="row">${select('Format', this.#format, choicesOf(FORMATS), (format) => this.#choose(format))}</div>
      ${troubleLine(this.#text.trouble)}
      ${offer(this.#text.current, `my-steps.${FORMATS[this.#format][1]}`, html`<span class="actions"><button @click=${this.#print}>Print my steps</button></span>`)}
    </div>`;
  }
}

define('cnf-own-export', OwnExport);
