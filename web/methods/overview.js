// All methods on the current grammar.
import { html } from 'lit';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { differences, patchOfSettings, without } from './choice.js';
import { usesMethod } from './forms.js';
import { DEFINITIONS, METHODS, STEPS } from './methods.js';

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
    const options = isOwn ? {} : { definition };
    // With other options, the result on the page need not have the size in this row.
    const isChosen = method === app.question.method && differences(options, app.question.options).length === 0;
    const chosen = patchOfSettings({ method, options });
    // A row's size is for the variables in their usual order.
    chosen.route = without(app.question.route, ['variableOrder']);
    if (!usesMethod(app.question)) Object.assign(chosen, { form: 'chomsky', route: {} });
    const [{ title }, definitionTitle] = [METHODS[method], t.say(DEFINITIONS[definition].title)];
    const name = isOwn ? t.say(title) : t('overview-method-with-definition', { title, definition: definitionTitle });
    const last = stages.at(-1);
    const named = (/** @type {string} */ column) =>
      html`<span class="column-name muted" aria-hidden="true">${column}: </span>`;
    return html`<tr>
      <th scope="row"><button class="small" aria-pressed=${isChosen && usesMethod(app.question)} ?disabled=${app.isLocked} @click=${() => app.setQuestion(chosen)}>${name}</button></th>
      <td class="number">${named(t('overview-rules'))}<b>${last ? t.number(last.rules) : t('overview-too-many')}</b></td>
      <td>${named(t('overview-empty-string'))}${keepsEmpty === undefined ? t('overview-empty-not-in-language') : keepsEmpty ? t('overview-empty-kept') : t('overview-empty-dropped')}</td>
      <td>${named(t('overview-definition'))}${definitionTitle}</td>
      <td>${last ? [named(t('overview-rules-by-step')), steps] : t('overview-past-limit')}</td>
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
    return html`<p class="muted">${usesMethod(this.app.question) ? t('overview-introduction') : t('overview-left-recursion')}</p>
    <div class="scroll" tabindex="0" role="group" aria-label=${t('overview-table')}><table class="overview">
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${value.map((sizes) => this.#row(sizes))}</tbody>
    </table></div>`;
  }
}

define('cnf-overview', Overview);
