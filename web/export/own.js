// The student's own steps, to hand in.
import { html, nothing } from 'lit';
import { select, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { isWritten } from '../work/state.js';
import { handIn } from '../work/steps.js';
import { choicesOf, DOCUMENT_FORMATS, offer, print } from './offer.js';

/** @type {import('./offer.js').Formats} */
const FORMATS = { text: ['Text', 'txt'], ...DOCUMENT_FORMATS };

class OwnExport extends Feature {
  #format = 'text';
  #text = new Query(this, 'writeOwnSteps', () => [this.#format, ...this.#work]);

  get #work() {
    return handIn(this.app.attempt);
  }

  /** A step is exported as it was last accepted, and the steps after an unchecked one are not exported. */
  #leftOut() {
    const { steps } = this.app.attempt;
    const changed = steps.findIndex(({ isChanged }) => isChanged);
    const waiting = steps.findIndex((step, at) => at > this.#work[0].length && isWritten(step));
    if (changed >= 0)
      return html`<p class="note">You changed step ${changed + 1} after it was accepted. The export has the accepted version until you check that step again.</p>`;
    return waiting >= 0
      ? html`<p class="note">The export ends with step ${this.#work[0].length + 1}. Check that step to include what you wrote in the later steps.</p>`
      : nothing;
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
      ${this.#leftOut()}${troubleLine(this.t, this.#text.trouble)}
      ${offer(this.#text.current, `my-steps.${FORMATS[this.#format][1]}`, html`<span class="actions"><button @click=${this.#print}>Print my steps</button></span>`)}
    </div>`;
  }
}

define('cnf-own-export', OwnExport);
