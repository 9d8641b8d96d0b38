// All methods on the current grammar.
import { html, nothing } from 'lit';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { usesMethod } from './forms.js';
import { DEFINITIONS, METHODS, STEPS } from './methods.js';

/** @import { Question } from '../work/state.js' */
/** @import { MethodSizes } from '../package/wire.js' */

class Overview extends Feature {
  #sizes = new Query(this, 'overview', () => []);

  /** @param {MethodSizes} sizes */
  #row({ method, definition, stages, keepsEmpty }) {
    const { app, t } = this;
    const steps = stages.map(
      ({ step, rules }) =>
        html`<span class="size"><span class="muted">${step ? t.say(STEPS[step]) : t('overview-input')}</span> ${t.number(rules)}</span> `,
    );
    const isOwn = definition === METHODS[method].definition;
    const isChosen =
      method === app.question.method &&
      (method !== 'smallest' || isOwn !== (app.question.options.definition === 'strict'));
    /** @type {Partial<Question>} */
    const chosen = { method, options: isOwn ? {} : { definition } };
    if (!usesMethod(app.question)) Object.assign(chosen, { form: 'chomsky', route: {} });
    const [{ title }, definitionTitle] = [METHODS[method], t.say(DEFINITIONS[definition].title)];
    const name = isOwn ? t.say(title) : t('overview-method-with-definition', { title, definition: definitionTitle });
    const last = stages.at(-1);
    return html`<tr>
      <th scope="row"><button class="small" aria-pressed=${isChosen && usesMethod(app.question)} ?disabled=${app.isLocked} @click=${() => app.setQuestion(chosen)}>${name}</button></th>
      <td class="number"><b>${last ? t.number(last.rules) : t('overview-too-many')}</b></td>
      <td>${keepsEmpty === undefined ? t('overview-empty-not-in-language') : keepsEmpty ? t('overview-empty-kept') : t('overview-empty-dropped')}</td>
      <td>${definitionTitle}</td>
      <td>${last ? steps : t('overview-past-limit')}</td>
    </tr>`;
  }

  render() {
    const { t } = this;
    const { value, trouble } = this.#sizes;
    if (!value) return troubleLine(t, trouble);
    const headings = [
      t('overview-method'),
      t('overview-rules'),
      t('overview-empty-string'),
      t('overview-definition'),
      t('overview-rules-by-step'),
    ];
    return html`${usesMethod(this.app.question) ? nothing : html`<p class="muted">${t('overview-left-recursion')}</p>`}
    <div class="scroll" tabindex="0" role="group" aria-label=${t('overview-table')}><table class="overview">
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${value.map((sizes) => this.#row(sizes))}</tbody>
    </table></div>`;
  }
}

define('cnf-overview', Overview);
