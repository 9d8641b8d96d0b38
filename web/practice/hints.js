// The hints of the open step. The core lists all that remains to be done in the student's text. The student sees one
// hint of that list, the one that was asked for, and only until it is done. So typing never brings up another hint.
import { html, nothing } from 'lit';
import { editorIn } from '../editor/editor.js';
import { Query } from '../engine/query.js';
import { sentenceWithTerms } from '../terms/terms.js';
import { openStep, withHint } from '../work/steps.js';
import { bringUpSoon } from './focus.js';

/** @import { Feature } from '../element/feature.js' */
/** @import * as Wire from '../package/wire.js' */

/** A hint has this many levels. One more reveals the whole step. */
const LEVELS = 3;

/** The first level is a question that several hints share. @param {Wire.HintView} hint @param {number} level */
const topicAt = (hint, level) => (level === 1 ? hint.theme : hint.topic);

export class Hints {
  #host;
  #source;
  #onAsk;
  #advice;
  /** The step and the text that the hints are about. It waits while a line is being typed. */
  #subject = { place: '', text: '' };
  /** Whether the button has been pressed, and the advice has yet to come. */
  #isAsked = false;
  /** The topic of a stored step that has a count of hints and no topic. @type {string | undefined} */
  #adopted;
  /** The student's text before the revealed answer last replaced it, and the step. @type {{ place: string, text: string } | undefined} */
  #replaced;

  /**
   * @param {Feature} host
   * @param {() => { place: string, text: string, isTyping: boolean, task?: Wire.TaskView }} source `place` names the open step.
   * @param {() => void} onAsk
   */
  constructor(host, source, onAsk) {
    this.#host = host;
    this.#source = source;
    this.#onAsk = onAsk;
    this.#advice = new Query(host, 'advise', () => this.#question());
    host.addController(this);
  }

  get #step() {
    return openStep(this.#host.app.state).step;
  }

  /** @returns {[string | undefined, number, string, boolean] | undefined} */
  #question() {
    const { place, text, isTyping, task } = this.#source();
    const isOtherStep = place !== this.#subject.place;
    if (isOtherStep) [this.#isAsked, this.#adopted] = [false, undefined];
    if (isOtherStep || !isTyping || this.#isAsked) this.#subject = { place, text };
    // Asking nothing for a moment forgets the advice on the other step.
    if (isOtherStep) this.#host.updateComplete.then(() => this.#host.requestUpdate());
    if (isOtherStep || !task || (this.#step.hints === 0 && !this.#isAsked)) return undefined;
    const { app } = this.#host;
    const { before, number } = openStep(app.state);
    return [before, number, this.#subject.text, app.question.exact];
  }

  /** The hint that was asked for, unless it has been done. */
  get #open() {
    const { hints: count, hintTopic } = this.#step;
    const hints = count > 0 ? (this.#advice.value?.hints ?? []) : [];
    if (hints.length > 0) this.#adopted ??= topicAt(hints[0], count);
    return hints.find((hint) => topicAt(hint, count) === (hintTopic ?? this.#adopted));
  }

  async hostUpdated() {
    const { value, trouble, isPending } = this.#advice;
    if (!this.#isAsked || isPending || !(value || trouble)) return;
    this.#isAsked = false;
    const [{ hints: count }, open] = [this.#step, this.#open];
    const hint = open ?? value?.hints[0];
    // A student who has needed a clue gets the next hint's clue at once.
    const level = open ? Math.min(count + 1, LEVELS) : hint && count > 1 ? 2 : 1;
    const { app } = this.#host;
    app.store.apply(withHint, level, hint ? topicAt(hint, level) : '');
    await app.updateComplete;
    await this.#host.updateComplete;
    this.#host.querySelector('.hints')?.scrollIntoView({ block: 'nearest' });
  }

  #ask() {
    this.#isAsked = true;
    this.#onAsk();
    this.#host.requestUpdate();
  }

  #reveal() {
    this.#host.app.store.apply(withHint, LEVELS + 1, this.#step.hintTopic ?? '');
    bringUpSoon(this.#host, '.solution');
  }

  /** Writes over the student's text. Undo in the editor takes that back. @param {string} text */
  #write(text) {
    editorIn(this.#host)?.replace({ text: text.trimEnd() });
    bringUpSoon(this.#host, '.check-step');
  }

  /** A phone has no key for Undo, so the same button then brings the student's own text back. @param {string} solution */
  #solutionButton(solution) {
    const [{ t }, { place, text }] = [this.#host, this.#source()];
    const own = this.#replaced?.place === place && text === solution.trimEnd() ? this.#replaced.text : undefined;
    const swap = () => {
      this.#replaced = own === undefined && text !== solution.trimEnd() ? { place, text } : undefined;
      this.#write(own ?? solution);
    };
    return html`<button @click=${swap}>${own === undefined ? t('practice-use-solution') : t('practice-restore-own')}</button>`;
  }

  button() {
    const [{ t }, { hints: count }] = [this.#host, this.#step];
    if (count > LEVELS) return nothing;
    const isLast = count > 0 && (this.#advice.trouble || (count === LEVELS && this.#open));
    const isFirst = count === 0 || this.#advice.value?.right;
    const label = isLast ? t('practice-reveal-step') : isFirst ? t('practice-hint') : t('practice-another-hint');
    return html`<button aria-disabled=${!this.#source().task} @click=${() => (isLast ? this.#reveal() : this.#ask())}>${label}</button>`;
  }

  /** @param {Wire.TaskView} task */
  #levels(task) {
    const [{ t }, { hints: count }, { value, trouble }] = [this.#host, this.#step, this.#advice];
    if (trouble) {
      const isBlank = !this.#subject.text.trim();
      const text = isBlank
        ? t('practice-hint-blank')
        : trouble.kind === 'syntax'
          ? t('practice-hint-unreadable')
          : t.say(trouble.message);
      return html`<p class="note">${text}${isBlank ? html`<button class="small" @click=${() => this.#write(task.copy)}>${t('practice-copy-before')}</button>` : nothing}</p>`;
    }
    if (!value) return nothing;
    if (value.right) return html`<p class="note right">${sentenceWithTerms(t, value.right)}</p>`;
    if (count > LEVELS) return nothing;
    const seen = new Set();
    const level = (/** @type {Wire.Phrase} */ phrase, /** @type {number} */ index) =>
      html`<p class="note"><b>${t('practice-hint-number', { number: index + 1 })}</b> ${sentenceWithTerms(t, phrase, { seen })}</p>`;
    return this.#open?.levels.slice(0, count).map(level) ?? html`<p class="note">${t('practice-hint-done')}</p>`;
  }

  render() {
    const [{ t }, { hints: count }, { task }] = [this.#host, this.#step, this.#source()];
    const solution = (/** @type {string} */ text) =>
      html`<div class="note solution" tabindex="-1"><b>${t('practice-solution')}</b><pre>${text}</pre>${this.#solutionButton(text)}</div>`;
    return html`<div class="stack hints" aria-live="polite">${task && count > 0 ? this.#levels(task) : nothing}</div>
      ${task && count > LEVELS ? solution(task.solution) : nothing}`;
  }
}
