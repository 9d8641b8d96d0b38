// "Match my course": finds the settings from one example of the lecture and its answer.
import { html, nothing } from 'lit';
import '../editor/editor.js';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { message } from '../messages/message.js';
import { BOOKS, bookOf } from '../package/books.js';
import { patchOfSettings } from './choice.js';
import { definitionUnder } from './conventions.js';
import { METHODS } from './methods.js';
import { optionsInWords } from './options.js';

/** @import { EditEvent } from '../editor/editor.js' */
/** @import { Trouble } from '../engine/protocol.js' */
/** @import { MatchView } from '../package/wire.js' */
/** @import { Book, Settings } from '../package/books.js' */

/** How many settings are offered besides the books that fit. Later settings need more options, and fit only by chance. */
const MOST_OFFERED = 3;
const LABELS = [message('match-grammar'), message('match-normal-form')];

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

  /** @param {Settings & Partial<Book>} settings */
  #offer(settings) {
    const { t } = this;
    const { label, method, options } = settings;
    const definition = definitionUnder(settings);
    const isOtherDefinition = definition !== definitionUnder(this.app.question);
    const use = () => {
      this.app.setQuestion(patchOfSettings(settings));
      this.closest('dialog')?.close();
    };
    return html`<li class="row"><button @click=${use}>${t('match-use', { title: label ?? METHODS[method].title })}</button>
      <span class="muted">${label ? t('match-as-in-the-book') : optionsInWords(t, options) || t('match-no-options')}</span>
      ${isOtherDefinition ? html`<span>${t('match-changes-definition', { definition })}</span>` : nothing}</li>`;
  }

  /** @param {MatchView} found */
  #found({ fits, matches, hasLanguage, notes }) {
    const { t } = this;
    const books = BOOKS.filter((_, index) => fits[index]);
    const others = matches.map(({ method = 'sipser', ...options }) => ({ method, options }));
    const offered = [...books, ...others.filter((settings) => !bookOf(settings)).slice(0, MOST_OFFERED)];
    const verdict = !hasLanguage
      ? t('match-different-languages')
      : offered.length === 0
        ? t('match-none')
        : offered.length === 1
          ? t('match-one')
          : t('match-several');
    return html`${notes.map((note) => html`<p class="note">${note.message}</p>`)}
      <p class="note ${offered.length > 0 ? 'right' : 'error'}">${verdict}</p>
      ${offered.length > 0 ? html`<ul class="stack">${offered.map((settings) => this.#offer(settings))}</ul>` : nothing}`;
  }

  render() {
    const { t } = this;
    const { found, trouble, isPending } = this.#outcome;
    const field = (/** @type {string} */ label, /** @type {number} */ index) =>
      html`<div class="stack"><span class="muted" aria-hidden="true">${label}</span><cnf-editor label=${label} .value=${this.#texts[index]}
        @edit=${(/** @type {EditEvent} */ event) => this.#edit(index, event.detail.text)}></cnf-editor></div>`;
    return html`<div class="stack">
      <p>${t('match-introduction')}</p>
      <div class="halves">${LABELS.map(t.say).map(field)}</div>
      <div class="row"><button class="primary" ?disabled=${this.#texts.some((text) => !text.trim())} @click=${this.#find}>${t('match-find')}</button></div>
      <div class="stack" aria-live="polite">${isPending ? t('match-searching') : troubleLine(t, trouble)}${found ? this.#found(found) : nothing}</div>
    </div>`;
  }
}

define('cnf-match', Match);
