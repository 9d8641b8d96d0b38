// The dialog in which the form, the method and its options are chosen.
import { html, nothing } from 'lit';
import { define, Feature } from '../element/feature.js';
import { showView } from '../element/views.js';
import { formPicker, routeFields, usesMethod } from './forms.js';
import { definitionOf, definitionText } from './methods.js';
import { optionFields } from './options.js';
import { picker } from './picker.js';

class Settings extends Feature {
  #compare() {
    this.closest('dialog')?.close();
    showView(this.app, 'methods');
  }

  render() {
    const { app, t } = this;
    const definition = definitionOf(app);
    const hasMethod = usesMethod(app.question);
    const count = Object.keys(app.question.options).length;
    const choices = html`<div class="row">${formPicker(app)}${hasMethod ? picker(app) : nothing}</div>${routeFields(app)}
      ${hasMethod ? html`<details><summary>${t('toolbar-options', { count })}</summary>${optionFields(app)}</details>` : nothing}`;
    return html`<div class="stack">
      ${app.isLocked ? nothing : choices}
      <p>${definition ? t.say(definitionText(definition, app.question)) : nothing}</p>
      <div class="row">
        ${app.question.form === 'chomsky' && !app.isLocked ? html`<button @click=${() => app.openDialog('match')}>${t('toolbar-match')}</button>` : nothing}
        ${app.shows('methods') ? html`<button @click=${this.#compare}>${t('frame-tab-methods')}</button>` : nothing}
      </div>
    </div>`;
  }
}

define('cnf-settings', Settings);
