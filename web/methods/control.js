// The one button that names the chosen form and method, and opens the dialog in which they are changed.
import { html } from 'lit';
import { changeCount, titleOfChoice } from './choice.js';
import { formOf, usesMethod } from './forms.js';

/** @import { Playground } from '../element/playground.js' */

/** @param {Playground} app */
function nameOfSettings({ t, question }) {
  const form = formOf(question.form)?.title;
  if (!form) return t('form-choose');
  if (usesMethod(question)) {
    const method = html`<span class="method">${t.say(titleOfChoice(question)) || t('methods-choose')}</span>`;
    return t.rich('choice-form-and-method', { form, method });
  }
  const count = changeCount(question);
  return count > 0 ? t('choice-changed', { title: form, count }) : t.say(form);
}

/** @param {Playground} app */
export function settingsControl(app) {
  const { t } = app;
  return html`<button class="settings drops" aria-haspopup="dialog" data-opens="methods" @click=${() => app.openDialog('settings')}><span class="unseen">${t('toolbar-settings')}: </span>${nameOfSettings(app)}</button>`;
}
