// The dialog in which the form, the book or method, and their options are chosen.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { showView } from '../element/views.js';
import { BOOKS } from '../package/books.js';
import { aboutForm, aboutSource, aboutSteps } from './about.js';
import { baseOf, bookIn, changeCount, patchOfMethod, patchOfSettings, titleOfBase, titleOfChoice } from './choice.js';
import { FORMS, formOf, usesMethod } from './forms.js';
import { choicesInWords } from './lists.js';
import { METHODS, methodOf } from './methods.js';
import { optionFields } from './options.js';
import { outcome } from './outcome.js';

/** @import { Text } from '../messages/message.js' */
/** @import { Form, Method } from '../package/wire.js' */

class Settings extends Feature {
  /** @param {string} value @param {Text} title @param {string} chosen */
  #entry(value, title, chosen) {
    return html`<option value=${value} .selected=${live(value === chosen)}>${this.t.say(title)}</option>`;
  }

  #formList() {
    const { form } = this.app.question;
    const choose = (/** @type {Event} */ event) =>
      this.app.setQuestion({ form: /** @type {Form} */ (valueIn(event)), route: {} });
    return html`<label for="setting-form">${this.t('form-picker')}</label>
      <select id="setting-form" aria-describedby="setting-form-hint" @change=${choose}>
        ${formOf(form) ? nothing : this.#entry(form, this.t('form-choose'), form)}
        ${Object.entries(FORMS).map(([name, { title }]) => this.#entry(name, title, form))}
      </select>`;
  }

  /** @param {Event} event */
  #chooseMethod(event) {
    const value = valueIn(event);
    const book = BOOKS.find(({ title }) => value === `book:${title}`);
    this.app.setQuestion(
      book ? patchOfSettings(book) : patchOfMethod(this.app.question, /** @type {Method} */ (value)),
    );
  }

  #methodList() {
    const { t } = this;
    const { question } = this.app;
    const book = bookIn(question);
    const chosen = book ? `book:${book.title}` : question.method;
    return html`<label for="setting-method">${t('methods-picker')}</label>
      <select id="setting-method" aria-describedby="setting-method-hint" @change=${this.#chooseMethod}>
        ${methodOf(question.method) ? nothing : this.#entry(chosen, t('methods-choose'), chosen)}
        <optgroup label=${t('methods-books')}>${BOOKS.map(({ title, label }) => this.#entry(`book:${title}`, label, chosen))}</optgroup>
        <optgroup label=${t('methods-methods')}>${Object.entries(METHODS).map(([name, { title }]) => this.#entry(name, title, chosen))}</optgroup>
      </select>`;
  }

  /** A choice that cannot be changed. @param {string} label @param {Text} value */
  #fact(label, value) {
    return html`<h3>${label}</h3><p class="chosen">${this.t.say(value)}</p>`;
  }

  #form() {
    const { app, t } = this;
    return html`<div class="setting main">
      ${app.isLocked ? this.#fact(t('form-picker'), formOf(app.question.form)?.title ?? '') : this.#formList()}
      <p class="hint" id="setting-form-hint">${aboutForm(app)}</p>
    </div>`;
  }

  #method() {
    const { app, t } = this;
    return html`<div class="setting main">
      ${app.isLocked ? this.#fact(t('methods-picker'), titleOfChoice(app.question)) : this.#methodList()}
      <p class="hint" id="setting-method-hint">${aboutSource(app)}</p>
      ${aboutSteps(app)}
    </div>`;
  }

  #close() {
    this.closest('dialog')?.close();
  }

  #compare() {
    this.#close();
    showView(this.app, 'methods');
  }

  #helpers() {
    const { app, t } = this;
    const canMatch = app.question.form === 'chomsky' && !app.isLocked;
    return html`${canMatch ? html`<p class="hint">${t('settings-unsure')}</p>` : nothing}
      <div class="row">
        ${canMatch ? html`<button aria-haspopup="dialog" @click=${() => app.openDialog('match')}>${t('toolbar-match')}</button>` : nothing}
        ${app.shows('methods') ? html`<button @click=${this.#compare}>${t('frame-tab-methods')}</button>` : nothing}
      </div>`;
  }

  /** The button becomes disabled, so the focus moves to the heading of the options. */
  #reset() {
    const { question } = this.app;
    this.querySelector('summary')?.focus();
    this.app.setQuestion({ ...(usesMethod(question) && patchOfSettings(baseOf(question))), route: {} });
  }

  #options() {
    const { app, t } = this;
    const count = changeCount(app.question);
    const title = usesMethod(app.question) && titleOfBase(app.question);
    const reset = title ? t('settings-reset-to', { title }) : t('settings-reset');
    return html`<details class="more-settings"><summary>${t('settings-options', { count })}</summary>
      <button class="small" ?disabled=${count === 0} @click=${this.#reset}>${reset}</button>
      ${optionFields(app)}
    </details>`;
  }

  #lockedOptions() {
    const { question } = this.app;
    const order = [question.route.variableOrder ?? []].flat().join(' ');
    const settings = [
      ...(usesMethod(question)
        ? choicesInWords('method', question.options)
        : choicesInWords('recursion', question.route)),
      ...choicesInWords('route', question.route),
      ...(order ? [this.t('options-setting', { label: this.t('form-variable-order'), value: order })] : []),
    ];
    return html`${settings.length > 0 ? html`<p>${settings.map(this.t.say).join(' ')}</p>` : nothing}
      <p class="hint">${this.t('settings-locked')}</p>`;
  }

  render() {
    const { app } = this;
    return html`<div class="stack">
      ${this.#form()}
      ${usesMethod(app.question) ? this.#method() : nothing}
      ${app.isLocked ? this.#lockedOptions() : nothing}
      ${usesMethod(app.question) ? this.#helpers() : nothing}
      ${app.isLocked ? nothing : this.#options()}
    </div>
    <div class="settings-foot">${outcome(app, () => this.querySelector('select')?.focus())}
      <button class="primary" @click=${this.#close}>${this.t('settings-done')}</button></div>`;
  }
}

define('cnf-settings', Settings);
