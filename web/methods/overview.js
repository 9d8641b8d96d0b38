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
    const { app } = this;
    const steps = stages.map(
      ({ step, rules }) =>
        html`<span class="size"><span class="muted">${step ? STEPS[step] : 'input'}</span> ${rules.toLocaleString('en')}</span> `,
    );
    const isOwn = definition === METHODS[method].definition;
    const isChosen =
      method === app.question.method &&
      (method !== 'smallest' || isOwn !== (app.question.options.definition === 'strict'));
    /** @type {Partial<Question>} */
    const chosen = { method, options: isOwn ? {} : { definition } };
    if (!usesMethod(app.question)) Object.assign(chosen, { form: 'chomsky', route: {} });
    const title = `${METHODS[method].title}${isOwn ? '' : `, ${definition}`}`;
    return html`<tr>
      <th scope="row"><button class="small" aria-pressed=${isChosen && usesMethod(app.question)} ?disabled=${app.isLocked} @click=${() => app.setQuestion(chosen)}>${title}</button></th>
      <td class="number"><b>${stages.at(-1)?.rules.toLocaleString('en') ?? 'too many'}</b></td>
      <td>${keepsEmpty === undefined ? 'not in the language' : keepsEmpty ? 'kept' : 'dropped'}</td>
      <td>${DEFINITIONS[definition].title}</td>
      <td>${stages.length > 0 ? steps : 'Past the limit on rules.'}</td>
    </tr>`;
  }

  render() {
    const { value, trouble } = this.#sizes;
    if (!value) return troubleLine(this.t, trouble);
    const headings = ['Method', 'Rules', 'ε', 'Definition', 'Rules after each step'];
    return html`${usesMethod(this.app.question) ? nothing : html`<p class="muted">Removing left recursion needs no method. These are the sizes of Chomsky form, and choosing one goes there.</p>`}
    <div class="scroll" tabindex="0" role="group" aria-label="Sizes by method"><table class="overview">
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${value.map((sizes) => this.#row(sizes))}</tbody>
    </table></div>`;
  }
}

define('cnf-overview', Overview);
