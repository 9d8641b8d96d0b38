// "Match my course": finds the settings from one example of the lecture and its answer.
import { html, nothing } from 'lit';
import '../editor/editor.js';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { BOOKS, bookOf } from '../package/books.js';
import { METHODS } from './methods.js';
import { optionsInWords } from './options.js';

/** @import { EditEvent } from '../editor/editor.js' */
/** @import { Trouble } from '../engine/protocol.js' */
/** @import { MatchView } from '../package/wire.js' */
/** @import { Settings } from '../package/books.js' */

/** Beside the books that fit. Later ones need more options, and fit only by chance. */
const MOST_OFFERED = 3;
const LABELS = ['The lecture’s grammar', 'Its normal form, as the lecture has it'];

class Match extends Feature {
  /** @type {{ found?: MatchView, trouble?: Trouble, isPending?: boolean }} */
  #outcome = {};

  get #texts() {
    return LABELS.map((_, index) => this.app.attempt.lecture[index] ?? '');
  }

  /** @param {number} index @param {string} text */
  #edit(index, text) {
    const texts = this.#texts.map((old, at) => (at === index ? text : old));
    this.app.setAttempt({ lecture: texts.some(Boolean) ? texts : [] });
    this.app.engine.forget(this);
    this.#show({});
  }

  /** @param {{ found?: MatchView, trouble?: Trouble, isPending?: boolean }} outcome */
  #show(outcome) {
    this.#outcome = outcome;
    this.requestUpdate();
  }

  async #find() {
    const [question, answer] = this.#texts;
    const books = BOOKS.map(({ method, options }) => ({ ...options, method }));
    this.#show({ isPending: true });
    try {
      this.#show({ found: await this.app.engine.ask(this, undefined, 'matchCourse', question, answer, books) });
    } catch (error) {
      const trouble = /** @type {Trouble} */ (error);
      if (trouble.kind !== 'superseded') this.#show({ trouble });
    }
  }

  /** @param {Settings & { title?: string }} settings */
  #offer({ title, method, options }) {
    const name = title ?? METHODS[method].title;
    const use = () => {
      this.app.setQuestion({ method, options });
      this.closest('dialog')?.close();
    };
    return html`<li class="row"><button @click=${use}>Use ${name}</button>
      <span class="muted">${title ? 'As the book does.' : optionsInWords(options) || 'With no options.'}</span></li>`;
  }

  /** @param {MatchView} found */
  #found({ fits, matches, hasLanguage, notes }) {
    const books = BOOKS.filter((_, index) => fits[index]);
    const others = matches.map(({ method = 'sipser', ...options }) => ({ method, options }));
    const offered = [...books, ...others.filter((settings) => !bookOf(settings)).slice(0, MOST_OFFERED)];
    const verdict = !hasLanguage
      ? 'These two grammars do not have the same language. Look for a slip in copying them.'
      : offered.length === 0
        ? 'No settings give exactly this answer, though no difference of language was found. It may take a shortcut, so try another example.'
        : `${offered.length > 1 ? 'Each of these gives' : 'This gives'} that answer, up to names.${offered.length > 1 ? ' An example with ε-rules, unit rules and long bodies tells more of them apart.' : ''}`;
    return html`${notes.map(({ message }) => html`<p class="note">${message}</p>`)}
      <p class="note ${offered.length > 0 ? 'right' : 'error'}">${verdict}</p>
      ${offered.length > 0 ? html`<ul class="stack">${offered.map((settings) => this.#offer(settings))}</ul>` : nothing}`;
  }

  render() {
    const { found, trouble, isPending } = this.#outcome;
    const field = (/** @type {string} */ label, /** @type {number} */ index) =>
      html`<div class="stack"><span class="muted" aria-hidden="true">${label}</span><cnf-editor label=${label} .value=${this.#texts[index]}
        @edit=${(/** @type {EditEvent} */ event) => this.#edit(index, event.detail.text)}></cnf-editor></div>`;
    return html`<div class="stack">
      <p>Paste one example from your lecture or book, and its finished answer. Your own grammar stays as it is.</p>
      <div class="halves">${LABELS.map(field)}</div>
      <div class="row"><button class="primary" ?disabled=${this.#texts.some((text) => !text.trim())} @click=${this.#find}>Find the method</button></div>
      <div class="stack" aria-live="polite">${isPending ? 'Trying each method…' : troubleLine(this.t, trouble)}${found ? this.#found(found) : nothing}</div>
    </div>`;
  }
}

define('cnf-match', Match);
