// The heading, the form and the method, and the buttons that open dialogs.
import { html, nothing } from 'lit';

import { help } from '../editor/help.js';
import { exampleList } from '../examples/examples.js';
import { bestOf } from '../messages/language.js';
import { message } from '../messages/message.js';
import { formOf, formPicker, routeFields, usesMethod } from '../methods/forms.js';
import { definitionOf, definitionText } from '../methods/methods.js';
import { optionFields } from '../methods/options.js';
import { picker, titleOfSettings } from '../methods/picker.js';
import { toLink } from '../share/link.js';
import { reworded } from '../work/changes.js';
import { define, Feature } from './feature.js';
import { loadFailure } from './later-loader.js';

/** @import { Text } from '../messages/message.js' */
/** @typedef {keyof typeof TITLES} DialogName */

/** The title of each dialog, which is also the text of its button. */
const TITLES = {
  examples: message('toolbar-examples'),
  help: message('toolbar-help'),
  match: message('toolbar-match'),
  work: message('toolbar-work'),
  share: message('toolbar-share'),
  export: message('toolbar-export'),
};

export class Toolbar extends Feature {
  /** The name of the open dialog. @type {DialogName | ''} */
  #dialog = '';
  #showsOptions = false;

  /** @param {DialogName} name */
  async open(name) {
    this.app.loadLater();
    this.#dialog = name;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector('dialog')?.showModal();
  }

  /** The event comes late, and by then another dialog may be open. */
  #closed() {
    if (this.querySelector('dialog')?.open) return;
    this.#dialog = '';
    this.requestUpdate();
  }

  /** Safari opens a window only during the click itself. A sandbox may forbid new windows, and the link is then offered to copy. */
  async #openHome() {
    const { app } = this;
    const opened = window.open('', '_blank');
    if (!opened) return this.open('share');
    // The student's own work is saved on arrival. Any other link is saved once it is edited.
    app.store.save();
    // The new tab keeps the language of the embed, which need not be the browser's.
    const query = [
      app.store.keeper.entry && 'keep',
      app.t.tag !== bestOf([...navigator.languages]) && `lang=${app.t.tag}`,
    ];
    const home = query.some(Boolean) ? `${app.home}?${query.filter(Boolean).join('&')}` : app.home;
    opened.location.replace(await toLink(home, reworded(app.state, { task: app.task })));
    try {
      opened.opener = null;
    } catch {
      // A window that a sandboxed frame has opened is of another origin from the start.
    }
  }

  /** An embed that remembers nothing needs the list only once it has more than the work on screen. */
  get #hasList() {
    const { shelf, keeper } = this.app.store;
    return shelf.isLasting || shelf.list().some(({ id }) => id !== keeper.id);
  }

  #toggleOptions() {
    this.#showsOptions = !this.#showsOptions;
    this.requestUpdate();
  }

  /** @param {DialogName} name */
  #opener(name, isDisabled = false) {
    return html`<button aria-haspopup="dialog" ?disabled=${isDisabled} @click=${() => this.open(name)}>${this.t.say(TITLES[name])}</button>`;
  }

  /** The form and the method, where they cannot be changed. */
  #settings() {
    const { app, t } = this;
    const field = (/** @type {string} */ label, /** @type {Text} */ text = '') =>
      html`<span class="field"><span>${label}</span>${t.say(text)}</span>`;
    return [
      app.question.form === 'chomsky' ? nothing : field(t('form-picker'), formOf(app.question.form)?.entry),
      usesMethod(app.question) ? field(t('methods-picker'), titleOfSettings(app)) : nothing,
    ];
  }

  #pickers() {
    const { app } = this;
    const count = Object.keys(app.question.options).length;
    const method = html`${picker(app)}
      <button aria-expanded=${this.#showsOptions} @click=${this.#toggleOptions}>${this.t('toolbar-options', { count })}</button>`;
    return html`<span class="form">${formPicker(app)}</span>${usesMethod(app.question) ? method : nothing}
      ${app.question.form === 'chomsky' ? this.#opener('match') : nothing}`;
  }

  render() {
    const { app, t } = this;
    const definition = definitionOf(app);
    const opener = this.#opener.bind(this);
    const isFillingTable = app.tab === 'practise' && app.view.mode === 'table';
    const canExport = app.shown && !app.converter.isStale && !isFillingTable;
    return html`<div class="toolbar">
        ${app.isPage ? html`<h1>CNF Playground</h1>${opener('examples')}` : nothing}
        ${app.isLocked ? this.#settings() : this.#pickers()}
        <span class="definition">${definition ? t.say(definitionText(definition, app.question)) : nothing}</span>
        <span class="actions">
          ${this.#hasList ? opener('work') : nothing}
          ${app.isPage ? [opener('help'), opener('share')] : html`<button @click=${() => app.reset()}>${t('toolbar-reset')}</button>`}
          ${app.shows('stages') ? opener('export', !canExport) : nothing}
          ${app.isPage ? nothing : html`<button @click=${this.#openHome}>${t('toolbar-open-in-playground')}</button>`}
        </span>
      </div>
      ${app.isLocked ? nothing : [this.#showsOptions && usesMethod(app.question) ? optionFields(app) : nothing, routeFields(app)]}
      <dialog aria-label=${this.#dialog ? t.say(TITLES[this.#dialog]) : nothing} @close=${this.#closed} @click=${this.#closeOnBackdrop}>${this.#dialogContent()}</dialog>`;
  }

  /** @param {Event} event */
  #closeOnBackdrop({ target }) {
    if (target instanceof HTMLDialogElement) target.close();
  }

  #dialogContent() {
    if (!this.#dialog) return nothing;
    const close = () => this.querySelector('dialog')?.close();
    const failure = loadFailure(this.app);
    /** @type {Record<DialogName, () => unknown>} */
    const contents = {
      examples: () => exampleList(this.app, close),
      help: () => help(this.t),
      match: () => html`${failure}<cnf-match .app=${this.app}></cnf-match>`,
      work: () => html`${failure}<cnf-work-list .app=${this.app}></cnf-work-list>`,
      share: () => html`${failure}<cnf-share .app=${this.app}></cnf-share>`,
      // While the steps are being practised, only the student's own are on offer.
      export: () =>
        this.app.tab === 'practise'
          ? html`${failure}<cnf-own-export .app=${this.app}></cnf-own-export>`
          : html`${failure}<cnf-export .app=${this.app}></cnf-export>`,
    };
    return html`<div class="dialog-body"><div class="dialog-head"><h2>${this.t.say(TITLES[this.#dialog])}</h2><button @click=${close}>${this.t('toolbar-close')}</button></div>${contents[this.#dialog]()}</div>`;
  }
}

define('cnf-toolbar', Toolbar);
