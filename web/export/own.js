// The student's own work, to hand in: the steps, or the CYK table while that is practised.
import { html, nothing } from 'lit';
import './own-table.js';
import { select, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { isWritten } from '../work/state.js';
import { handIn } from '../work/steps.js';
import { choicesOf, OWN_FORMATS, offer, print } from './offer.js';

class OwnStepsExport extends Feature {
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
    if (changed >= 0) return html`<p class="note">${this.t('export-own-step-changed', { number: changed + 1 })}</p>`;
    return waiting >= 0
      ? html`<p class="note">${this.t('export-own-step-unchecked', { number: this.#work[0].length + 1 })}</p>`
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
    const { t } = this;
    return html`<div class="stack">
      <p>${t('export-own-about')}</p>
      <div class="row">${select(t('export-format'), this.#format, choicesOf(t, OWN_FORMATS), (format) => this.#choose(format))}</div>
      ${this.#leftOut()}${troubleLine(t, this.#text.trouble)}
      ${offer(t, this.#text.current, `${t('export-file-own-steps')}.${OWN_FORMATS[this.#format][1]}`, html`<span class="actions"><button @click=${this.#print}>${t('export-print-own')}</button></span>`)}
    </div>`;
  }
}

class OwnExport extends Feature {
  render() {
    const { app } = this;
    return app.view.mode === 'table'
      ? html`<cnf-own-table-export .app=${app}></cnf-own-table-export>`
      : html`<cnf-own-steps-export .app=${app}></cnf-own-steps-export>`;
  }
}

define('cnf-own-steps-export', OwnStepsExport);
define('cnf-own-export', OwnExport);
