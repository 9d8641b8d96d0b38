// Practising the sets with which a step opens.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { sentenceWithTerms } from '../terms/terms.js';
import { sentence } from '../typeset/typeset.js';
import { openStep, withSet } from '../work/steps.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { SetGrade } from '../package/wire.js' */

/** How to type a set of variables. @param {Translator} t */
export const howToList = (t) => t.rich('practice-how-to-list', { dash: html`<code>-</code>` });

class SetPractice extends Feature {
  #graded = new Query(this, 'gradeSets', () => {
    const { before, number, step } = openStep(this.app.state);
    return [before, number, step.sets];
  });
  /** What was written when "Check" was pressed. A set shows its mark until it is changed. @type {string[]} */
  #checked = [];

  get #sets() {
    return openStep(this.app.state).step.sets;
  }

  #check() {
    this.#checked = this.#sets;
    this.requestUpdate();
  }

  /** @param {SetGrade} grade @param {number} index */
  #field({ label, mark, remark }, index) {
    const text = this.#sets[index] ?? '';
    const shown = text === this.#checked[index] && !this.#graded.isPending ? mark : 'blank';
    return html`<div class="row"><label class="field"><span>${sentence(label)}</span>
      <input .value=${live(text)} aria-invalid=${shown === 'wrong'} spellcheck="false" autocorrect="off" autocomplete="off"
        @input=${(/** @type {Event} */ event) => this.app.store.apply(withSet, index, valueIn(event))}
        @keydown=${(/** @type {KeyboardEvent} */ { key }) => key === 'Enter' && this.#check()}></label>
      <span role="status" class=${shown === 'wrong' ? 'bad' : 'good'}>${shown === 'correct' ? `✓ ${this.t('practice-set-correct')}` : shown === 'wrong' ? html`✗ ${sentenceWithTerms(this.t, remark ?? [])}` : nothing}</span></div>`;
  }

  render() {
    const [{ t }, grades] = [this, this.#graded.value];
    if (!grades?.length) return nothing;
    return html`<div class="stack opening" role="group" aria-label=${t('practice-sets')}>
      <p>${t('practice-sets-task', { count: grades.length })} ${howToList(t)}</p>
      ${grades.map((grade, index) => this.#field(grade, index))}
      <div class="row"><button @click=${this.#check}>${t('practice-check-sets', { count: grades.length })}</button></div>
    </div>`;
  }
}

define('cnf-set-practice', SetPractice);
