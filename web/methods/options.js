// The options that override a method.
import { html } from 'lit';
import { valueIn } from '../element/controls.js';
import { choicesInWords, menus, without } from './menus.js';
import { STEPS } from './methods.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { Settings } from '../package/books.js' */
/** @typedef {Settings['options']} Options */

/** A short sentence for each option that is set. @param {Translator} t @param {Options} options */
export function optionsInWords(t, options) {
  const steps =
    options.steps &&
    t.list(
      options.steps.map((step) => STEPS[step]),
      { type: 'unit' },
    );
  const order = steps ? [t('options-setting', { label: t('options-order'), value: steps })] : [];
  return [...choicesInWords('method', options).map(t.say), ...order].join(' ');
}

/** @param {Playground} app */
export function optionFields(app) {
  const { t } = app;
  const { options } = app.question;
  const set = (/** @type {Options} */ chosen) => app.setQuestion({ options: chosen });
  const setSteps = (/** @type {Event} */ event) => {
    const steps = valueIn(event)
      .toLowerCase()
      .match(/[a-z]+/g);
    set({ ...without(options, ['steps']), .../** @type {Options} */ (steps && { steps }) });
  };
  const usual = app.shown?.sheet.columns.flatMap(({ step }) => step ?? []).join(' ');
  const lists = menus(t, 'method', options, set).map(
    ({ field, hint }) => html`<div class="option">${field}<p class="muted">${hint}</p></div>`,
  );
  const names = Object.entries(STEPS).map(([name, title]) => html`<li><code>${name}</code> ${t.say(title)}</li>`);
  return html`<div class="options explained" role="group" aria-label=${t('options-panel')}>
    ${lists}
    <div class="option">
      <label class="field"><span>${t('options-order')}</span>
        <input .value=${[options.steps ?? []].flat().join(' ')} placeholder=${usual ?? ''} spellcheck="false" autocorrect="off" autocapitalize="off" @change=${setSteps}></label>
      <p class="muted">${t('options-order-hint')}</p>
    </div>
    <details><summary>${t('options-step-names')}</summary><ul>${names}</ul></details>
    <button class="small" ?disabled=${Object.keys(options).length === 0} @click=${() => set({})}>${t('options-clear')}</button>
  </div>`;
}
