// The forms that a grammar can be converted to, and the settings of the forms other than Chomsky normal form.
import { html, nothing } from 'lit';
import { select, valueIn } from '../element/controls.js';
import { message } from '../messages/message.js';
import { menus, without } from './menus.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { Question } from '../work/state.js' */
/** @import { Form } from '../package/wire.js' */

/** Each form's entry in the list, and the title of its column. @type {Record<Form, { entry: Message, title: Message }>} */
export const FORMS = {
  chomsky: { entry: message('form-entry-chomsky'), title: message('form-title-chomsky') },
  greibach: { entry: message('form-entry-greibach'), title: message('form-title-greibach') },
  'no-left-recursion': {
    entry: message('form-title-no-left-recursion'),
    title: message('form-title-no-left-recursion'),
  },
};

/** A link may name any form at all. @param {Form} name */
export const formOf = (name) => (Object.hasOwn(FORMS, name) ? FORMS[name] : undefined);

/** Whether the conversion goes through Chomsky normal form, so that the method matters. @param {Pick<Question, 'form'>} question */
export const usesMethod = ({ form }) => form !== 'no-left-recursion';

/** @param {Playground} app */
export function formPicker(app) {
  const { t } = app;
  const { form } = app.question;
  const choices = /** @type {[Form, string][]} */ (
    Object.entries(FORMS).map(([name, { entry }]) => [name, t.say(entry)])
  );
  if (!formOf(form)) choices.unshift([form, t('form-choose')]);
  return select(t('form-picker'), form, choices, (chosen) => app.setQuestion({ form: chosen, route: {} }));
}

/** The settings of a form other than Chomsky's. A setting that has its default value is not stored. @param {Playground} app */
export function routeFields(app) {
  const { t } = app;
  const { form, route } = app.question;
  if (form === 'chomsky' || !formOf(form)) return nothing;
  const set = (/** @type {Question['route']} */ chosen) => app.setQuestion({ route: chosen });
  const setOrder = (/** @type {Event} */ event) => {
    const variableOrder = valueIn(event).match(/[^\s,<>]+/g);
    set({ ...without(route, ['variableOrder']), ...(variableOrder && { variableOrder }) });
  };
  const order = html`<label class="field"><span>${t('form-variable-order')}</span>
    <input .value=${[route.variableOrder ?? []].flat().join(' ')} placeholder=${app.shown?.sheet.order.join(' ') ?? ''} spellcheck="false" autocorrect="off" autocapitalize="off"
      title=${t('form-variable-order-hint')} @change=${setOrder}></label>`;
  const noSplitting = html`<button class="small" @click=${() => set(without(route, ['steps']))}>${t('form-do-not-split')}</button>`;
  // These settings are always in view, so their hints are tooltips, which take no room.
  const lists = (/** @type {'route' | 'recursion'} */ group) =>
    menus(t, group, route, set).map(({ field, hint }) => html`<span class="field" title=${hint}>${field}</span>`);
  return html`<div class="options route" role="group" aria-label=${t('form-settings')}>
    ${lists('route')}
    ${route.construction === 'left-corner' ? nothing : order}
    ${usesMethod(app.question) ? nothing : [lists('recursion'), route.steps ? noSplitting : nothing]}
  </div>`;
}
