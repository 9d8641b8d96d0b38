// The one button that names the chosen form and method, and opens the dialog in which they are changed.
import { html } from 'lit';
import { formOf, usesMethod } from './forms.js';
import { titleOfSettings } from './picker.js';

/** @import { Playground } from '../element/playground.js' */

/** @param {Playground} app */
export function settingsControl(app) {
  const { t, question } = app;
  const form = t.say(formOf(question.form)?.title ?? '');
  const text = usesMethod(question) ? `${form} · ${t.say(titleOfSettings(app) ?? '')}` : form;
  return html`<button class="settings drops" aria-haspopup="dialog" data-opens="methods" @click=${() => app.openDialog('settings')}><span class="unseen">${t('toolbar-settings')}: </span>${text}</button>`;
}
