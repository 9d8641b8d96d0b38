// The panel "Practise": the task first, and under it the choice of what to practise and of other exercises.
import { html, noChange, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import './cyk.js';
import './steps.js';
import { select } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { reasonOf } from '../messages/message.js';
import { exerciseNumber } from '../work/exercise-number.js';
import { focusedNear } from './focus.js';
import { isNarrow, scrollToTask } from './scrolling.js';

/** @import { Text } from '../messages/message.js' */
/** @import { Difficulty } from '../package/wire.js' */

/** A random exercise number stays short enough to say aloud. */
const RANDOM_NUMBERS = 10_000;

class Practice extends Feature {
  /** What was typed in place of an exercise number, while the exercise `seed` was open. @type {{ text: string, reason?: Text, seed: number | null } | undefined} */
  #mistyped;
  /** The link or the other work whose opening has been dealt with. @type {string | undefined} */
  #opened;

  /** When practice opens on a phone, the grammar's editor would fill the first screen. */
  updated() {
    const { app } = this;
    const { origin } = app.store.work;
    if (origin === this.#opened || !app.question.text || app.shown?.input.text !== app.question.text) return;
    const isFirst = this.#opened === undefined;
    this.#opened = origin;
    const focused = focusedNear(this);
    // An embed moves its host page only for a visitor who has pressed the tab.
    const mayScroll = app.isPage ? isFirst || origin !== '' : isFirst && focused?.closest('.tabs');
    if (mayScroll && isNarrow(app) && !focused?.closest('cnf-source cnf-editor')) scrollToTask(app);
  }

  /** The controls that change the task are below it, so the new task is brought up. */
  async #showTask() {
    await this.app.updateComplete;
    await this.updateComplete;
    /** @type {HTMLElement | null} */ (this.querySelector('.practised'))?.focus({ preventScroll: true });
    scrollToTask(this.app);
  }

  /** @param {number} seed @param {boolean} showsTask */
  async #draw(seed, showsTask) {
    this.#mistyped = undefined;
    await this.app.draw(seed, this.app.question.difficulty);
    if (showsTask) this.#showTask();
  }

  /** @param {Event} event */
  async #openNumber({ target }) {
    const input = /** @type {HTMLInputElement} */ (target);
    this.#mistyped = undefined;
    try {
      // A student who has already moved on to another control keeps the focus there.
      if (input.value.trim()) return this.#draw(exerciseNumber(input.value), focusedNear(this) === input);
    } catch (error) {
      this.#mistyped = { text: input.value, reason: reasonOf(error), seed: this.app.question.seed };
    }
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector('#number-error')?.scrollIntoView({ block: 'nearest' });
  }

  #exercises() {
    const { app, t } = this;
    const { seed, difficulty } = app.question;
    /** @type {[Difficulty, string][]} */
    const difficulties = [
      ['easy', t('practice-easy')],
      ['medium', t('practice-medium')],
      ['hard', t('practice-hard')],
    ];
    const mistyped = this.#mistyped?.seed === seed ? this.#mistyped : undefined;
    const number = mistyped?.text ?? String(seed ?? '');
    // An update of the page must not wipe out a number that is being typed.
    const isTyping = focusedNear(this)?.matches('.seed');
    return html`<span class="actions">
        ${select(t('practice-difficulty'), difficulty, difficulties, (chosen) => (seed === null ? app.setQuestion({ difficulty: chosen }) : app.draw(seed, chosen)))}
        <label class="field"><span>${t('practice-exercise-number')}</span><input class="seed" inputmode="numeric" enterkeyhint="go" .value=${isTyping ? noChange : live(number)}
          aria-invalid=${Boolean(mistyped)} aria-describedby=${mistyped ? 'number-error' : nothing} @change=${this.#openNumber}></label>
        <button @click=${() => this.#draw(1 + Math.floor(Math.random() * RANDOM_NUMBERS), true)}>${t('practice-new-exercise')}</button>
      </span>
      ${mistyped?.reason ? html`<p class="note error" id="number-error" role="alert">${t.say(mistyped.reason)}</p>` : nothing}`;
  }

  /** @param {string} mode */
  #choose(mode) {
    this.app.setView({ mode });
    this.#showTask();
  }

  render() {
    const { app, t } = this;
    const isTable = app.view.mode === 'table';
    return html`<div class="stack practice">
      <div class="practised" role="group" aria-label=${t('practice-task')} tabindex="-1">
        ${isTable ? html`<cnf-cyk-practice .app=${app}></cnf-cyk-practice>` : html`<cnf-step-practice .app=${app}></cnf-step-practice>`}
      </div>
      <div class="row other-practice">
        <span class="muted">${t('practice-mode')}</span>
        <button aria-pressed=${!isTable} @click=${() => this.#choose('steps')}>${t('practice-mode-conversion')}</button>
        <button aria-pressed=${isTable} @click=${() => this.#choose('table')}>${t('practice-mode-cyk')}</button>
        ${app.isLocked ? nothing : this.#exercises()}
      </div>
    </div>`;
  }
}

define('cnf-practice', Practice);
