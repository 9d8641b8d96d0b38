// The student's own CYK table, to hand in.
import { html, nothing } from 'lit';
import { select, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { withheldNote } from '../element/withheld.js';
import { Query } from '../engine/query.js';
import { layoutOf } from '../strings/layout.js';
import { isGrammarWithheld, practisedTable } from '../strings/practised.js';
import { choicesOf, OWN_FORMATS, offer, print } from './offer.js';

class OwnTableExport extends Feature {
  #format = 'text';
  #language = new Query(this, 'language', () => []);
  #graded = new Query(this, 'gradeTable', () => (this.#language.isPending ? undefined : this.#table));
  #text = new Query(this, 'writeOwnTable', () =>
    this.#isOffered ? [this.#format, layoutOf(this.app), ...this.#table] : undefined,
  );

  get #table() {
    return practisedTable(this.app, this.#language.value);
  }

  get #isOffered() {
    const { current } = this.#graded;
    return Boolean(current?.table.word.length) && !isGrammarWithheld(this.app, current);
  }

  /** @param {string} format */
  #choose(format) {
    this.#format = format;
    this.requestUpdate();
  }

  #print() {
    const { app } = this;
    print(this, app.engine.ask(this, app.shown?.input, 'ownTable', layoutOf(app), ...this.#table));
  }

  render() {
    const { app, t } = this;
    const { current, trouble } = this.#graded;
    if (trouble) return troubleLine(t, trouble);
    if (current && isGrammarWithheld(app, current)) return withheldNote(app, t('practice-cyk-hidden'));
    if (current && !this.#isOffered) return html`<p class="note">${t('export-own-table-none')}</p>`;
    const printing = html`<span class="actions"><button @click=${this.#print}>${t('export-print-own-table')}</button></span>`;
    return html`<div class="stack">
      <p>${t('export-own-table-about')}</p>
      <div class="row">${select(t('export-format'), this.#format, choicesOf(t, OWN_FORMATS), (format) => this.#choose(format))}</div>
      ${troubleLine(t, this.#text.trouble)}
      ${offer(t, this.#text.current, `${t('export-file-own-table')}.${OWN_FORMATS[this.#format][1]}`, current ? printing : nothing)}
    </div>`;
  }
}

define('cnf-own-table-export', OwnTableExport);
