// <cnf-playground>: the state, and the frame around the features.
import { html, LitElement, nothing } from 'lit';
import '../answer/answer.js';
import '../editor/source.js';
import '../export/printed.js';
import './toolbar.js';
import { Engine } from '../engine/engine.js';
import { EXAMPLES } from '../examples/examples.js';
import { fromFragment } from '../share/link.js';
import { loadFonts } from '../typeset/fonts.js';
import { Converter } from './converter.js';
import { Copying } from './copying.js';
import { define } from './feature.js';
import { importLater } from './later-loader.js';
import { BLANK, FRESH_WORK, hasPractice, inputOf, isSameInput, practiceOf, undone } from './state.js';
import { styles } from './styles.js';
import { openView, views } from './views.js';
import { VisiblePart } from './visible.js';

/** @import { PropertyValues } from 'lit' */
/** @import { State } from './state.js' */
/** @import { Toolbar } from './toolbar.js' */
/** @typedef {{ message: string, isError?: boolean, action?: { label: string, run: () => void }, about?: string[] }} Notice It goes when a field that it is `about` changes. */

const SCRIPT_URL = import.meta.url;

/** @param {string} text */
function dedent(text) {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

export class Playground extends LitElement {
  static styles = styles;
  static properties = {
    method: {},
    form: {},
    readOnly: { type: Boolean, attribute: 'readonly' },
    panels: {},
    theme: { reflect: true },
    open: {},
    exercise: { type: Number },
    difficulty: {},
    link: {},
    isPage: { type: Boolean, attribute: 'page', reflect: true },
  };

  /** @type {State} */
  state = BLANK;
  /** @type {Notice | undefined} */
  notice;
  /** The address of the playground's own page. */
  home = new URL('./', SCRIPT_URL).href;
  engine = new Engine(() => this.requestUpdate());
  converter = new Converter(this.engine, (isHeavyChanged) => (isHeavyChanged ? this.#changed() : this.requestUpdate()));
  copying = new Copying(this);
  visible = new VisiblePart(this);
  /** How far the code of the panels and dialogs has come. @type {'unasked' | 'loading' | 'loaded' | 'failed'} */
  later = 'unasked';
  /** What "Reset" goes back to. @type {State | undefined} */
  #initial;
  /** @type {string | undefined} */
  #givenGrammar;
  /** @type {{ state: State, notice: Notice } | undefined} */
  #setAside;

  constructor() {
    super();
    /** @type {State['method'] | undefined} */
    this.method = undefined;
    /** @type {State['form'] | undefined} */
    this.form = undefined;
    this.readOnly = false;
    /** The parts to show, separated by spaces. @type {string | undefined} */
    this.panels = undefined;
    /** @type {'light' | 'dark' | 'auto' | undefined} */
    this.theme = undefined;
    /** The panel that is open at first. @type {string | undefined} */
    this.open = undefined;
    /** The seed of an exercise to open. @type {number | undefined} */
    this.exercise = undefined;
    /** @type {State['difficulty'] | undefined} */
    this.difficulty = undefined;
    /** A link to open, or its fragment. @type {string | undefined} */
    this.link = undefined;
    /** Whether this is the playground's own page, with its heading and examples. */
    this.isPage = false;
    // A script may have set the property before this class was defined.
    const early = Object.getOwnPropertyDescriptor(this, 'grammar');
    if (early && Reflect.deleteProperty(this, 'grammar')) this.grammar = early.value;
  }

  /** The text in the editor. */
  get grammar() {
    return this.#initial ? this.state.text : (this.#givenGrammar ?? this.#content());
  }

  set grammar(text) {
    this.#givenGrammar = String(text);
    if (this.#initial)
      this.load({ ...this.state, ...FRESH_WORK, text: this.#givenGrammar, read: {}, seed: null, variable: '' });
  }

  get shown() {
    return this.converter.shown;
  }

  /** The name of the open view: `steps`, a panel's, or nothing. */
  get view() {
    return openView(this)?.name;
  }

  /** Whether a part is among those that the attribute `panels` names. @param {string} part */
  shows(part) {
    return this.panels?.split(/[\s,]+/).includes(part) ?? true;
  }

  connectedCallback() {
    super.connectedCallback();
    loadFonts();
    if (this.#initial && this.hasUpdated) this.converter.convert(this.state);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.engine.cancel();
  }

  /** @param {PropertyValues} changed */
  willUpdate(changed) {
    const opensOther = this.hasUpdated && ['link', 'exercise', 'difficulty'].some((name) => changed.has(name));
    if ((!this.hasUpdated && !this.#initial && !this.isPage) || opensOther) this.#loadAttributes();
    else if (this.hasUpdated) {
      if (changed.has('method')) this.set({ method: this.method ?? BLANK.method });
      if (changed.has('form')) this.set({ form: this.form ?? BLANK.form, route: {} });
      if (changed.has('open')) this.set({ panel: this.open ?? '' });
    }
  }

  #content() {
    return dedent(this.textContent ?? '');
  }

  async #loadAttributes() {
    let state = { ...BLANK, text: this.#givenGrammar ?? (this.#content() || EXAMPLES[0].text) };
    try {
      if (this.link) state = (await fromFragment(this.link.slice(this.link.indexOf('#') + 1))) ?? state;
    } catch (error) {
      this.tell({ message: /** @type {Error} */ (error).message, isError: true });
    }
    if (typeof this.exercise === 'number') state = { ...state, text: '', seed: this.exercise, panel: 'practise' };
    if (this.form && this.form !== state.form) state = { ...state, form: this.form, route: {} };
    this.load({
      ...state,
      method: this.method ?? state.method,
      panel: this.open ?? state.panel,
      difficulty: this.difficulty ?? state.difficulty,
    });
  }

  /** Shows a whole state, which "Reset" then goes back to. @param {State} state @param {{ isPaused?: boolean }} [options] */
  load(state, { isPaused = false } = {}) {
    this.#initial = this.state = state;
    this.#setAside = undefined;
    if (state.seed !== null && !state.text) this.draw(state.seed, state.difficulty, false);
    else if (isPaused) this.converter.pause(state);
    else this.converter.convert(state);
    this.requestUpdate();
  }

  reset() {
    if (this.#initial) this.replace(this.#initial, 'Reset.');
  }

  /** Changes part of the state. @param {Partial<State>} patch */
  set(patch) {
    const next = { ...this.state, ...patch };
    if (this.notice?.about?.some((name) => name in patch)) this.notice = undefined;
    if (isSameInput(next, this.state)) return this.#move(next, false, false);
    // Practice belongs to one grammar and method. It is set aside, and comes back with them.
    const aside = this.#setAside;
    const isBack = aside && isSameInput(next, aside.state);
    const current = this.#practiceAside();
    this.#setAside = current ?? (isBack ? undefined : aside);
    this.notice = this.#setAside?.notice;
    // Back leads to it too, even after a reload.
    this.#move({ ...next, ...FRESH_WORK, seed: null, ...(isBack && practiceOf(aside.state)) }, true, Boolean(current));
  }

  /** Puts another grammar in place of the user's, in a way that can be undone. @param {Partial<State>} patch @param {string} message */
  replace(patch, message) {
    const before = this.state;
    const after = { ...before, ...FRESH_WORK, read: {}, seed: null, variable: '', ...patch };
    this.#setAside = undefined;
    this.notice = this.#undoable(message, () => this.#returnTo(before, undone(this.state, before, after)));
    this.#move(after, true, true);
  }

  /** Changes the state, but not the grammar that it is about, in a way that can be undone. @param {Partial<State>} patch @param {string} message */
  amend(patch, message) {
    const [before, after] = [this.state, { ...this.state, ...patch }];
    const isNewInput = !isSameInput(before, after);
    const undo = () => this.#move(undone(this.state, before, after), isNewInput, false);
    this.notice = { ...this.#undoable(message, undo), about: Object.keys(patch) };
    this.#move(after, isNewInput, true);
  }

  /** Opens the exercise of a seed. @param {number} seed @param {State['difficulty']} difficulty @param {boolean} [canUndo] */
  async draw(seed, difficulty, canUndo = true) {
    try {
      const options = { difficulty, method: this.state.method, form: this.state.form };
      const text = (await this.engine.ask('exercise', undefined, 'exercise', seed, options)).trimEnd();
      if (canUndo) return this.replace({ text, seed, difficulty, word: '' }, `Exercise ${seed}.`);
      this.load({ ...this.state, text });
      this.#changed();
    } catch (trouble) {
      this.complain(trouble);
    }
  }

  /** Fetches the elements of the panels and dialogs, again if that has failed. One that is on screen already fills when they come. */
  async loadLater() {
    if (this.later === 'loading' || this.later === 'loaded') return;
    this.later = 'loading';
    try {
      const { sheets } = await importLater();
      // The editor has added a sheet of its own, which must stay.
      /** @type {ShadowRoot} */ (this.renderRoot).adoptedStyleSheets.push(...sheets);
      this.later = 'loaded';
    } catch {
      this.later = 'failed';
    }
    this.requestUpdate();
  }

  /** @param {string} title */
  openDialog(title) {
    /** @type {Toolbar | null} */ (this.renderRoot.querySelector('cnf-toolbar'))?.open(title);
  }

  /** @param {Notice | undefined} notice */
  tell(notice) {
    this.notice = notice;
    this.requestUpdate();
  }

  /** Shows why a question to the worker got no answer. @param {unknown} trouble */
  complain(trouble) {
    const { message } = /** @type {{ message: string }} */ (trouble);
    if (message) this.tell({ message, isError: true });
  }

  /** @param {string} message @param {() => void} undo @returns {Notice} */
  #undoable(message, undo) {
    const run = () => {
      this.notice = this.#setAside?.notice;
      undo();
    };
    return { message, action: { label: 'Undo', run } };
  }

  /** The practice on screen, if there is any, with the way back to it. */
  #practiceAside() {
    const { state } = this;
    const message = 'Your practice was for the grammar and method before this change.';
    return hasPractice(state)
      ? { state, notice: this.#undoable(message, () => this.#returnTo(state, this.state)) }
      : undefined;
  }

  /** Goes back to an earlier grammar and method, with their practice. @param {State} earlier @param {State} rest */
  #returnTo(earlier, rest) {
    // Only a reset returns to the same grammar, and practice since then is the newer work.
    const isSame = isSameInput(earlier, this.state);
    const practice = practiceOf(isSame && hasPractice(this.state) ? this.state : earlier);
    this.#setAside = isSame ? undefined : this.#practiceAside();
    this.notice = this.#setAside?.notice;
    this.#move({ ...rest, ...(!isSame && FRESH_WORK), ...inputOf(earlier), ...practice }, true, false);
  }

  /** @param {State} state @param {boolean} isNewInput @param {boolean} isLeap Whether Back should return to the state before. */
  #move(state, isNewInput, isLeap) {
    const isEdited = state.text !== this.state.text;
    this.state = state;
    if (isNewInput) this.converter.convert(state);
    this.#changed(isLeap);
    if (isEdited) this.dispatchEvent(new CustomEvent('change', { bubbles: true, detail: { grammar: state.text } }));
  }

  #changed(isLeap = false) {
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent('statechange', { detail: { isLeap } }));
  }

  render() {
    if (!this.#initial) return nothing;
    const hasAnswer = this.shows('stages') && this.view !== 'practise';
    return html`<div class="playground">
      <cnf-toolbar .app=${this}></cnf-toolbar>
      <div class="top ${hasAnswer && this.shows('editor') ? 'paired' : ''}">
        <cnf-source .app=${this}></cnf-source>
        ${hasAnswer ? html`<cnf-answer .app=${this}></cnf-answer>` : nothing}
      </div>
      ${views(this)}
    </div>
    <cnf-printed .app=${this}></cnf-printed>`;
  }
}

define('cnf-playground', Playground);
