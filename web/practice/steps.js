// Practising the conversion, one step at a time, each from the student's own last grammar.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import './sets.js';
import { AnswerField, undecidedLine } from '../check/answer.js';
import { editorIn, signButtons } from '../editor/editor.js';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { contentOfInput, Query } from '../engine/query.js';
import { message } from '../messages/message.js';
import { formula, grammar, sentence } from '../typeset/typeset.js';
import { acceptedGrammars, openStep, withAccepted, withHint, withoutSteps, withStepText } from '../work/steps.js';

/** @import { Input, Questions, Trouble } from '../engine/protocol.js' */
/** @import * as Wire from '../package/wire.js' */

/**
 * @typedef {object} Verdict The result of the last check.
 * @property {string} at The step at which it is shown.
 * @property {string | null} text The student's text at that step, at the time.
 * @property {Input | undefined} input
 * @property {Parameters<Questions['grade']>} args What the worker was asked.
 * @property {Wire.GradeView} [view]
 * @property {Trouble} [trouble]
 */

class StepPractice extends Feature {
  #steps = new Query(this, 'steps', () => []);
  #task = new Query(this, 'task', () => this.#step && [this.#open.before, this.#open.number]);
  #reading = new Query(this, 'readAnswer', () => (this.#text ? [this.#text] : undefined));
  #field = new AnswerField(this, this.#reading);
  /** @type {Verdict | undefined} */
  #verdict;

  get #open() {
    return openStep(this.app.state);
  }

  /** Names the open step of this grammar, and the student's grammar before the step. */
  get #place() {
    const { number, before } = this.#open;
    return JSON.stringify([contentOfInput(this.app.shown?.input), number, before]);
  }

  get #step() {
    return this.#steps.current?.[this.#open.number];
  }

  /** The student's text, or after the last step the finished grammar. */
  get #text() {
    const { step, before } = this.#open;
    return this.#step ? (step.text ?? this.#task.current?.copy.trimEnd() ?? '') : (before ?? '');
  }

  get #order() {
    const first = [this.app.question.route.variableOrder ?? []].flat();
    return first.length > 0
      ? this.t('practice-order-given', { variables: first.join(', ') })
      : this.t('practice-order-as-written');
  }

  async #check() {
    const { app } = this;
    const [{ number, before }, at, text, steps] = [this.#open, this.#place, this.#text, this.#steps.current];
    if (!steps || !this.#step) return;
    const input = app.shown?.input;
    /** @type {Verdict['args']} */
    const args = [before, number, text, app.question.exact];
    try {
      const view = await app.engine.ask(this, input, 'grade', ...args);
      if (this.#place !== at || this.#text !== text) return;
      if (view.grade.correct) app.store.apply(withAccepted, view.grade.grammar, steps.length);
      this.#verdict = { at: this.#place, text: this.#open.step.text, input, args, view };
    } catch (error) {
      const trouble = /** @type {Trouble} */ (error);
      // The editor shows the errors of any text that is not blank.
      const isShown = trouble.kind === 'syntax' && text !== '';
      if (trouble.kind !== 'superseded')
        this.#verdict = { at, text: this.#open.step.text, input, args, trouble: isShown ? undefined : trouble };
    }
    this.requestUpdate();
    await this.updateComplete;
    // After the last step, the button that had the focus is gone.
    /** @type {HTMLElement | null} */ (this.querySelector('.finished'))?.focus({ preventScroll: true });
  }

  /** A change of language converts the same grammar again. The verdict on screen is then fetched in the new language. */
  async #translateVerdict() {
    const [verdict, input] = [this.#verdict, this.app.shown?.input];
    if (!verdict || verdict.input === input || verdict.at !== this.#place) return;
    verdict.input = input;
    try {
      verdict.view = await this.app.engine.ask(verdict, input, 'grade', ...verdict.args);
    } catch (error) {
      const trouble = /** @type {Trouble} */ (error);
      if (trouble.kind === verdict.trouble?.kind) verdict.trouble = trouble;
    }
    this.requestUpdate();
  }

  updated() {
    this.#translateVerdict();
  }

  /** @param {number} by */
  #turn(by) {
    this.#verdict = undefined;
    this.app.setView({ step: this.#open.number + by });
  }

  /** What the student should know of a step that they have come back to. */
  #standing() {
    const { t } = this;
    const { accepted, isChanged, isOutdated } = this.#open.step;
    if (isChanged) return html`<p class="note">${t('practice-step-changed')}</p>`;
    if (isOutdated) return html`<p class="note">${t('practice-step-outdated')}</p>`;
    return accepted === null || this.#verdict?.at === this.#place
      ? nothing
      : html`<p class="note right">✓ ${t('practice-step-accepted')}</p>`;
  }

  /** For a wrong answer these give the step away, so they wait to be opened. @param {Wire.GradeView} view */
  #differences({ grade, missing, extra }) {
    const [{ t }, count] = [this, missing.length + extra.length];
    if (count === 0) return nothing;
    const line = (/** @type {string} */ label, /** @type {Wire.Phrase[]} */ rules) =>
      rules.length > 0 ? html`<p>${label}${rules.map((rule) => html` ${formula(rule)}`)}</p>` : nothing;
    return html`<details class="differences" ?open=${grade.correct}><summary>${t('practice-differences', { count })} ${grade.correct ? nothing : t('practice-reveal-differences', { count })}</summary>
      ${line(t('practice-missing-rules', { count: missing.length }), missing)}${line(t('practice-extra-rules', { count: extra.length }), extra)}</details>`;
  }

  #feedback() {
    const { t } = this;
    const { view, trouble } = (this.#verdict?.at === this.#place && this.#verdict) || {};
    const isEdited = this.#verdict?.text !== this.#open.step.text;
    if (!view) return isEdited ? nothing : troubleLine(t, trouble);
    const { grade, outcome, remarks, notes } = view;
    const list = (/** @type {Wire.Phrase[]} */ phrases) =>
      html`<ul class="remarks">${phrases.map((remark) => html`<li>${sentence(remark)}</li>`)}</ul>`;
    // A student who is fixing a mistake still needs its description, but the verdict no longer holds.
    if (isEdited)
      return grade.correct
        ? nothing
        : html`<div class="note">${t('practice-edited-since-check')}${list(grade.feedback)}</div>`;
    const { number } = this.#open;
    const praise = outcome === 'exact' ? t('practice-step-correct', { number }) : t('practice-step-valid', { number });
    const next = this.#step ? t('practice-next-from-yours') : nothing;
    // The other notes are under the editor already.
    const own = notes.filter(
      ({ kind }) => ['cutting', 'undefined', 'empty-language'].includes(kind) || (kind === 'start' && grade.correct),
    );
    return html`${
      grade.correct
        ? html`<div class="note right"><b>✓ ${praise}</b> ${next}${list(remarks)}</div>`
        : html`<div class="note error"><b>${t('practice-step-wrong')}</b> ${t('practice-step-wrong-advice')}${list(grade.feedback)}</div>`
    }${own.map(({ message }) => html`<p class="note">${message}</p>`)}${keyed(view, this.#differences(view))}
      ${grade.correct && grade.language.verdict === 'undecided' ? undecidedLine(t, grade.language.checkedUpTo) : nothing}`;
  }

  /** @param {Wire.StepView} step */
  #work({ step, text }) {
    const { app, t } = this;
    const [{ number, step: own }, { exact }] = [this.#open, app.question];
    const { hints } = own;
    const write = (/** @type {string} */ written) => app.store.apply(withStepText, written);
    const task = this.#task.current;
    const hasMoreHints = !task || hints < task.hints.length;
    const hint = () => app.store.apply(withHint);
    const isRevealed = task && hints > task.hints.length;
    return html`<p class="task"><b>${t('practice-step-number', { number: number + 1 })}</b> ${text.what} ${step === 'recurse' ? this.#order : nothing}</p>
      <div class="halves">
        <div class="stack">
          ${keyed(number, html`<cnf-set-practice .app=${app}></cnf-set-practice>`)}
          ${keyed(number, this.#field.editor(t('practice-editor'), this.#text, this.#reading.current, write))}
          <div class="row">
            <button class="primary" ?disabled=${!task} @click=${this.#check}>${t('practice-check-step')}</button>
            <button ?disabled=${!task || isRevealed} @click=${hint}>${hasMoreHints ? (hints > 0 ? t('practice-another-hint') : t('practice-hint')) : t('practice-reveal-step')}</button>
            ${signButtons(this)}
            <span class="actions"><button class="small" ?disabled=${number === 0} @click=${() => this.#turn(-1)}>${t('practice-previous-step')}</button>
              ${own.accepted === null ? nothing : html`<button class="small" @click=${() => this.#turn(1)}>${t('practice-next-step')}</button>`}</span>
          </div>
          <label class="field"><input type="checkbox" .checked=${exact} ?disabled=${app.isLocked} @change=${() => app.setQuestion({ exact: !exact })}>${t('practice-exact')}</label>
          ${troubleLine(t, this.#task.trouble)}${this.#field.notes(this.#field.told.value)}
        </div>
        <div class="stack">
          <div class="stack" aria-live="polite">
            ${this.#feedback()}${this.#standing()}
            ${task?.hints.slice(0, hints).map((phrase, index) => html`<p class="note"><b>${t('practice-hint-number', { number: index + 1 })}</b> ${sentence(phrase)}</p>`)}
            ${isRevealed ? html`<div class="note"><b>${t('practice-solution')}</b><pre>${task.solution}</pre><button @click=${() => editorIn(this)?.replace({ text: task.solution.trimEnd() })}>${t('practice-use-solution')}</button></div>` : nothing}
          </div>
          <h3>${t('practice-before-step')}</h3>${grammar(t, task?.lines ?? [])}
        </div>
      </div>`;
  }

  render() {
    const { app, t } = this;
    const steps = this.#steps.current;
    if (!steps) return troubleLine(t, this.#steps.trouble);
    const count = acceptedGrammars(app.attempt).length;
    return html`<div class="stack">
      <div class="row"><ol class="path">${steps.map(({ text }, index) => html`<li class=${index < count ? 'good' : ''} aria-current=${index === this.#open.number ? 'step' : nothing}>${index < count ? '✓ ' : ''}${text.title}</li>`)}</ol>
        <span class="actions"><button aria-haspopup="dialog" @click=${() => app.openDialog('export')}>${t('practice-export')}</button></span></div>
      ${
        this.#step
          ? this.#work(this.#step)
          : html`<div class="stack finished" role="status" tabindex="-1">${this.#feedback()}<h3>${t('practice-finished')}</h3></div>${grammar(t, this.#reading.value?.lines ?? [])}
            <div class="row"><button @click=${() => this.#turn(-1)}>${t('practice-previous-step')}</button><button @click=${() => app.store.restart(withoutSteps(app.state), message('practice-cleared'))}>${t('practice-restart')}</button></div>`
      }
    </div>`;
  }
}

define('cnf-step-practice', StepPractice);
