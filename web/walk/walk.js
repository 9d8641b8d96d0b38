// "How does it work?": the user's own conversion, one step on each page, with a question before each outcome.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { showView } from '../element/views.js';
import { contentOfInput, Query } from '../engine/query.js';
import { sentenceWithTerms, withTerms } from '../terms/terms.js';
import { sentence, widthOf } from '../typeset/typeset.js';
import { excerpt } from './excerpt.js';

/** @import { Lesson, LessonChoice, LessonWork, Phrase } from '../package/wire.js' */
/** @import { Marking } from '../terms/terms.js' */

/** These questions are answered by a symbol, so their reasons explain no added rule. */
const ASKED_FOR_SYMBOL = ['lesson-ask-nullable', 'lesson-ask-corner'];

/** All choices get the width of the widest, so that none stands out. @param {LessonChoice[]} choices */
function choiceWidth(choices) {
  const widths = choices.map(({ text }) => text.reduce((sum, part) => sum + 1.2 * widthOf(part) + 0.3, 0));
  return `--choice: max(${(Math.max(...widths) + 3.2).toFixed(1)}em, ${choices.length === 3 ? 28 : 40}%)`;
}

class Walk extends Feature {
  #lesson = new Query(this, 'lesson', () => [this.app.view.lesson]);
  /** The positions of the choices that were tried on one page of one conversion, the latest last. */
  #tried = { page: '', choices: /** @type {number[]} */ ([]) };
  /** Whether the page that is awaited should take the focus. */
  #isTurning = false;

  /** @param {Lesson} lesson */
  #triedOn({ page }) {
    const key = `${page} ${contentOfInput(this.app.shown?.input)}`;
    if (this.#tried.page !== key) this.#tried = { page: key, choices: [] };
    return this.#tried.choices;
  }

  /** @param {Lesson} lesson */
  #isAnswered({ page, work }) {
    return !work || page <= this.app.view.answered;
  }

  /** @param {string} selector */
  #find(selector) {
    return /** @type {HTMLElement | null} */ (this.querySelector(selector));
  }

  /** @param {number} lesson @param {number} [answered] */
  #turnTo(lesson, answered = this.app.view.answered) {
    this.#isTurning = true;
    this.app.setView({ lesson, answered });
  }

  updated() {
    if (!this.#isTurning || this.#lesson.isPending) return;
    this.#isTurning = false;
    this.#find('h3')?.focus({ preventScroll: true });
    (this.closest('.panel')?.querySelector('.panel-head h2') ?? this).scrollIntoView({ block: 'start' });
  }

  /** Judges a choice. Without one, it shows the answer. @param {Lesson} lesson @param {LessonChoice[]} choices @param {number} [position] */
  async #choose(lesson, choices, position) {
    if (this.#lesson.isOutdated) return;
    const tried = this.#triedOn(lesson);
    if (position === undefined) tried.length = 0;
    else tried.push(position);
    if (position === undefined || choices[position].isRight)
      this.app.setView({ answered: Math.max(lesson.page, this.app.view.answered) });
    this.requestUpdate();
    await this.app.updateComplete;
    await this.updateComplete;
    // The button that shows the answer has gone.
    if (position === undefined) this.#find('.walk-choice.right')?.focus({ preventScroll: true });
    this.#find('.walk-verdict')?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {Lesson} lesson @param {LessonChoice[]} choices @param {Marking} marking */
  #verdict(lesson, choices, marking) {
    const { t } = this;
    const [chosen, isAnswered] = [choices[this.#triedOn(lesson).at(-1) ?? -1], this.#isAnswered(lesson)];
    const choice = chosen ?? choices.find(({ isRight }) => isRight && isAnswered);
    if (!choice) return nothing;
    const verdict = !chosen
      ? t.rich('walk-answer-is', { answer: sentence(choice.text) })
      : choice.isRight
        ? t('walk-right')
        : t('walk-wrong');
    return html`<p class="note ${choice.isRight ? 'right' : 'error'}"><b>${verdict}</b> ${sentenceWithTerms(t, choice.why, marking)}
      ${isAnswered ? nothing : t('walk-try-again')}</p>`;
  }

  /** After the answer, each choice can still be pressed to read why it is wrong. @param {Lesson} lesson @param {LessonWork} work */
  #question(lesson, { question: { prompt, choices } }) {
    const { t } = this;
    const [tried, isAnswered] = [this.#triedOn(lesson), this.#isAnswered(lesson)];
    // A term is marked again here, where the reader needs it most.
    const marking = { seen: new Set() };
    const button = (/** @type {LessonChoice} */ { text, isRight }, /** @type {number} */ position) => {
      const state = isRight ? isAnswered && 'right' : tried.includes(position) && 'wrong';
      const sign = html`<span class="sign" role="img" aria-label=${isRight ? t('walk-right') : t('walk-wrong')}>${isRight ? '✓' : '✗'}</span>`;
      return html`<button class="walk-choice ${state || ''}" @click=${() => this.#choose(lesson, choices, position)}><span>${sentence(text)}</span>${state ? sign : nothing}</button>`;
    };
    return html`<div class="walk-question stack"><h4>${t('walk-question')}</h4>
      <p id="walk-prompt">${sentenceWithTerms(t, prompt, marking)}</p>
      <div class="walk-choices" role="group" aria-labelledby="walk-prompt" .style=${choiceWidth(choices)}>${choices.map(button)}</div>
      <div class="walk-verdict" role="status">${this.#verdict(lesson, choices, marking)}</div>
      ${isAnswered ? nothing : html`<button class="small" @click=${() => this.#choose(lesson, choices)}>${t('walk-show-answer')}</button>`}</div>`;
  }

  /** @param {Phrase[]} paragraphs @param {Marking} marking */
  #paragraphs(paragraphs, marking) {
    return paragraphs.map((phrase) => html`<p>${sentenceWithTerms(this.t, phrase, marking)}</p>`);
  }

  /** @param {Lesson} lesson @param {Marking} marking */
  #breaches({ breaches }, marking) {
    const item = (/** @type {Phrase} */ phrase) => html`<li>${sentenceWithTerms(this.t, phrase, marking)}</li>`;
    return breaches.length > 0 ? html`<ul class="walk-breaches">${breaches.map(item)}</ul>` : nothing;
  }

  /** @param {Lesson} lesson @param {LessonWork} work @param {Marking} marking */
  #step(lesson, work, marking) {
    const { t } = this;
    const example = ASKED_FOR_SYMBOL.includes(work.question.code) && this.app.shown?.sheet.examples[lesson.page];
    const outcome = () => html`<div class="stack walk-outcome">${excerpt(t, work.outcome, t('walk-after'))}
      <p>${t.rich('walk-key', { added: html`<span class="walk-added">${t('walk-key-added')}</span>`, removed: html`<del>${t('walk-key-removed')}</del>` })} ${example ? sentence(example) : nothing}</p>
      <p>${sentence(work.progress)}</p>
      <h4>${t('walk-why-correct')}</h4><p>${withTerms(t, work.why, marking)}</p></div>`;
    return html`<div class="stack"><h4>${t('walk-purpose')}</h4>${this.#paragraphs(lesson.paragraphs, marking)}${this.#breaches(lesson, marking)}
        <h4>${t('walk-what')}</h4><p>${withTerms(t, work.what, marking)}</p></div>
      <div class="stack">${lesson.grammar && excerpt(t, lesson.grammar, t('walk-before'))}${this.#question(lesson, work)}</div>
      ${this.#isAnswered(lesson) ? outcome() : nothing}`;
  }

  /** The first page, the last page, or a step with nothing to do. @param {Lesson} lesson @param {Marking} marking */
  #summary(lesson, marking) {
    const { t } = this;
    const { page, grammar, paragraphs, breaches } = lesson;
    return html`<div class="stack">${this.#paragraphs(paragraphs, marking)}</div>
      ${grammar ? excerpt(t, grammar, page === 0 ? t('walk-input') : t('walk-result')) : nothing}
      ${breaches.length > 0 ? html`<div class="stack"><h4>${t('walk-breaches')}</h4>${this.#breaches(lesson, marking)}</div>` : nothing}
      ${page > lesson.steps ? this.#whatNext() : nothing}`;
  }

  #whatNext() {
    const { app, t } = this;
    const offer = (/** @type {string} */ view, /** @type {string} */ about, /** @type {string} */ label) =>
      app.shows(view) ? [html`<p>${about}</p><button @click=${() => showView(app, view)}>${label}</button>`] : [];
    const offers = [
      ...offer('practise', t('walk-practise-about'), t('walk-practise')),
      ...offer('test', t('walk-test-about'), t('walk-test')),
    ];
    return offers.length > 0 ? html`<div class="stack"><h4>${t('walk-what-next')}</h4>${offers}</div>` : nothing;
  }

  /** @param {Lesson} lesson */
  #turning(lesson) {
    const { t } = this;
    const { page, steps } = lesson;
    const label = page === steps ? t('walk-to-result') : page === 0 ? t('walk-begin') : t('walk-next');
    const forward =
      page > steps
        ? html`<button @click=${() => this.#turnTo(0, 0)}>${t('walk-again')}</button>`
        : html`<button class="primary" @click=${() => this.#turnTo(page + 1)}>${label}</button>`;
    return html`<div class="walk-turning">${page > 0 ? html`<button @click=${() => this.#turnTo(page - 1)}>${t('walk-back')}</button>` : nothing}
      ${this.#isAnswered(lesson) ? forward : nothing}</div>`;
  }

  render() {
    const { t } = this;
    const { value: lesson, trouble } = this.#lesson;
    if (!lesson) return troubleLine(t, trouble);
    const { page, steps, title, work } = lesson;
    const marking = { basics: true, seen: new Set() };
    const segment = (/** @type {unknown} */ _, /** @type {number} */ index) =>
      html`<span class=${index < page ? 'reached' : ''}></span>`;
    const isStep = page > 0 && page <= steps;
    return keyed(
      page,
      html`<div class="walk">
        <div class="walk-progress">${Array.from({ length: steps + 1 }, segment)}</div>
        <h3 tabindex="-1">${isStep ? t('walk-step-title', { number: page, count: steps, title }) : title}</h3>
        <div class="walk-parts">${work ? this.#step(lesson, work, marking) : this.#summary(lesson, marking)}</div>
        ${this.#turning(lesson)}
      </div>`,
    );
  }
}

define('cnf-walk', Walk);
