// The options that override a book or a method, and the options of the forms other than Chomsky normal form.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { message } from '../messages/message.js';
import { hasOwnOrder, without } from './choice.js';
import { orderUnder } from './conventions.js';
import { usesMethod } from './forms.js';
import { choicesInWords, methodLists, patchOfOptions, routeLists } from './lists.js';
import { STEPS } from './methods.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { Step } from '../package/wire.js' */
/** @import { Options } from './conventions.js' */
/** @import { Field } from './lists.js' */

/** A link may name any step at all. @param {Step} step */
export const titleOfStep = (step) => (Object.hasOwn(STEPS, step) ? STEPS[step] : step);

/** A short sentence for each option that is set. @param {Translator} t @param {Options} options */
export function optionsInWords(t, options) {
  const steps = options.steps && t.list(options.steps.map(titleOfStep), { type: 'unit' });
  const order = steps ? [t('options-setting', { label: t('options-order'), value: steps })] : [];
  return [...choicesInWords('method', options).map(t.say), ...order].join(' ');
}

/** @param {Playground} app @param {Field} field */
function list(app, { name, label, hint, key, choices, fixed }) {
  const { t } = app;
  const choose = (/** @type {Event} */ event) =>
    app.setQuestion(choices.find((choice) => choice.key === valueIn(event))?.patch ?? {});
  return html`<div class="setting">
    <label for="setting-${name}">${t.say(label)}</label>
    <select id="setting-${name}" aria-describedby="setting-${name}-hint" ?disabled=${Boolean(fixed)} @change=${choose}>
      ${choices.map((choice) => html`<option value=${choice.key} .selected=${live(choice.key === key)}>${t.say(choice.text)}</option>`)}
    </select>
    <p class="hint" id="setting-${name}-hint">${fixed ? html`<b>${t.say(fixed)}</b> ` : nothing}${t.say(hint)}</p>
  </div>`;
}

/**
 * A box in which names are typed.
 * @param {Translator} t @param {{ name: string, label: Message, hint: Message, value: unknown, usual: string[] }} box
 * @param {(text: string) => void} onChange
 */
function namesBox(t, { name, label, hint, value, usual }, onChange) {
  return html`<div class="setting">
    <label for="setting-${name}">${t.say(label)}</label>
    <input id="setting-${name}" aria-describedby="setting-${name}-hint" .value=${[value ?? []].flat().join(' ')} placeholder=${usual.join(' ')}
      spellcheck="false" autocorrect="off" autocapitalize="off" @change=${(/** @type {Event} */ event) => onChange(valueIn(event))}>
    <p class="hint" id="setting-${name}-hint">${t.say(hint)}</p>
  </div>`;
}

/** @param {Playground} app */
function orderOfSteps(app) {
  const { t, question } = app;
  const isTyped = hasOwnOrder(question);
  const box = {
    name: 'order',
    label: message('options-order'),
    hint: message('options-order-hint'),
    value: isTyped ? question.options.steps : [],
    usual: isTyped ? [] : (orderUnder(question) ?? []),
  };
  /** @param {string} text */
  function setSteps(text) {
    const steps = /** @type {Step[] | null} */ (text.toLowerCase().match(/[a-z]+/g));
    const options = { ...without(question.options, ['steps']), ...(steps && { steps }) };
    app.setQuestion(patchOfOptions(question, options, steps !== null));
  }
  const names = Object.entries(STEPS).map(([name, title]) => html`<li><code>${name}</code> ${t.say(title)}</li>`);
  return html`<div class="own-order">${namesBox(t, box, setSteps)}
    <details><summary>${t('options-step-names')}</summary><ul>${names}</ul></details></div>`;
}

/** @param {Playground} app */
function orderOfVariables(app) {
  const { route } = app.question;
  const box = {
    name: 'variables',
    label: message('form-variable-order'),
    hint: message('form-variable-order-hint'),
    value: route.variableOrder,
    // These are the variables after the earlier steps, which are a part of the answer.
    usual: app.withheld.conversion ? [] : (app.shown?.sheet.order ?? []),
  };
  return namesBox(app.t, box, (text) => {
    const variableOrder = text.match(/[^\s,<>]+/g);
    app.setQuestion({ route: { ...without(route, ['variableOrder']), ...(variableOrder && { variableOrder }) } });
  });
}

/** An error's button can put a step before the removal of left recursion, and this list takes the step out again. @param {Playground} app */
function earlierSteps(app) {
  const { route } = app.question;
  const steps = route.steps ?? /** @type {Step[]} */ (['bin']);
  const titles = app.t.list([steps].flat().map(titleOfStep), { type: 'unit' });
  return list(app, {
    name: 'earlier',
    label: message('options-earlier-steps'),
    hint: message('options-earlier-steps-hint'),
    key: route.steps ? 'steps' : '',
    choices: [
      { key: '', text: message('options-earlier-steps-none'), patch: { route: without(route, ['steps']) } },
      { key: 'steps', text: message('options-earlier-steps-some', { titles }), patch: { route: { ...route, steps } } },
    ],
  });
}

/** Every option of the chosen form. @param {Playground} app */
export function optionFields(app) {
  const { question } = app;
  const lists = (/** @type {Field[]} */ fields) => fields.map((field) => list(app, field));
  const hasRoute = question.form !== 'chomsky';
  return html`<div class="settings-grid" role="group" aria-label=${app.t('options-panel')}>
    ${hasRoute ? lists(routeLists('route', question)) : nothing}
    ${hasRoute && question.route.construction !== 'left-corner' ? orderOfVariables(app) : nothing}
    ${usesMethod(question) ? [lists(methodLists(question)), orderOfSteps(app)] : [lists(routeLists('recursion', question)), earlierSteps(app)]}
  </div>`;
}
