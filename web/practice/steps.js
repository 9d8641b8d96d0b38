// Practising the conversion, one step at a time, each from the student's own last grammar.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import './sets.js';
import { AnswerField, undecidedLine } from '../check/answer.js';
import { editorIn, signButtons } from '../editor/editor.js';
import { counted, troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { formula, grammar, sentence } from '../typeset/typeset.js';
import { acceptedGrammars, openStep, withAccepted, withHint, withoutSteps, withStepText } from '../work/steps.js';

/** @import { Trouble } from '../engine/protocol.js' */
/** @import * as Wire from '../package/wire.js' */

class StepPractice extends Feature {
  #steps = new Query(this, 'steps', () => []);
  #task = new Query(this, 'task', () => this.#step && [this.#open.before, this.#open.number]);
  #reading = new Query(this, 'readAnswer', () => (this.#text ? [this.#text] : undefined));
  #field = new AnswerField(this, this.#reading);
  /** The last verdict, with the step that it is shown at and the student's text there at the time. @type {{ at: string, text: string | null, view?: Wire.GradeView, trouble?: Trouble } | undefined} */
  #verdict;

  get #open() {
    return openStep(this.app.state);
  }

  /** Names the open step of this grammar, and the student's grammar before the step. */
  get #place() {
    const { number, before } = this.#open;
    return JSON.stringify([this.app.shown?.input.id, number, before]);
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
    const first = [this.app.question.route.variableOrder ?? []].flat().join(', ');
    return `The order is ${first ? `${first}, and then any others ` : ''}as they are written.`;
  }

  async #check() {
    const { app } = this;
    const [{ number, before }, at, text, steps] = [this.#open, this.#place, this.#text, this.#steps.current];
    if (!steps || !this.#step) return;
    try {
      const view = await app.engine.ask(this, app.shown?.input, 'grade', before, number, text, app.question.exact);
      if (this.#place !== at || this.#text !== text) return;
      if (view.grade.correct) app.store.apply(withAccepted, view.grade.grammar, steps.length);
      this.#verdict = { at: this.#place, text: this.#open.step.text, view };
    } catch (error) {
      const trouble = /** @type {Trouble} */ (error);
      // The editor shows the errors of any text that is not blank.
      const isShown = trouble.kind === 'syntax' && text !== '';
      if (trouble.kind !== 'superseded')
        this.#verdict = { at, text: this.#open.step.text, trouble: isShown ? undefined : trouble };
    }
    this.requestUpdate();
    await this.updateComplete;
    // After the last step, the button that had the focus is gone.
    /** @type {HTMLElement | null} */ (this.querySelector('.finished'))?.focus({ preventScroll: true });
  }

  /** @param {number} by */
  #turn(by) {
    this.#verdict = undefined;
    this.app.setView({ step: this.#open.number + by });
  }

  /** What the student should know of a step that they have come back to. */
  #standing() {
    const { accepted, isChanged, isOutdated } = this.#open.step;
    if (isChanged)
      return html`<p class="note">You have changed this step since it was accepted. Check it again, so that the later steps begin from the new version.</p>`;
    if (isOutdated)
      return html`<p class="note">You wrote this before you changed an earlier step. Compare it with “Before this step”, and check it again.</p>`;
    return accepted === null || this.#verdict?.at === this.#place
      ? nothing
      : html`<p class="note right">✓ This step has been accepted.</p>`;
  }

  /** For a wrong answer these give the step away, so they wait to be opened. @param {Wire.GradeView} view */
  #differences({ grade, missing, extra }) {
    const count = missing.length + extra.length;
    const line = (/** @type {string} */ label, /** @type {Wire.Phrase[]} */ rules) =>
      rules.length > 0 ? html`<p>${label}:${rules.map((rule) => html` ${formula(rule)}`)}</p>` : nothing;
    return count === 0
      ? nothing
      : html`<details class="differences" ?open=${grade.correct}><summary>It differs from the algorithm’s outcome in ${counted(count, 'rule')}${grade.correct ? '' : `. Reveal ${count === 1 ? 'that rule' : 'those rules'}`}</summary>
          ${line('Missing', missing)}${line('Extra', extra)}</details>`;
  }

  #feedback() {
    const { view, trouble } = (this.#verdict?.at === this.#place && this.#verdict) || {};
    const isEdited = this.#verdict?.text !== this.#open.step.text;
    if (!view) return isEdited ? nothing : troubleLine(this.t, trouble);
    const { grade, outcome, remarks, notes } = view;
    const list = (/** @type {Wire.Phrase[]} */ phrases) =>
      html`<ul class="remarks">${phrases.map((remark) => html`<li>${sentence(remark)}</li>`)}</ul>`;
    // A student who is fixing a mistake still needs its description, but the verdict no longer holds.
    if (isEdited)
      return grade.correct
        ? nothing
        : html`<div class="note">You have changed your grammar, so check it again. The last check found this:${list(grade.feedback)}</div>`;
    const next = this.#step ? ' The next step begins from your grammar.' : '';
    // The others are under the editor already.
    const own = notes.filter(
      ({ kind }) => ['cutting', 'undefined', 'empty-language'].includes(kind) || (kind === 'start' && grade.correct),
    );
    return html`${
      grade.correct
        ? html`<div class="note right"><b>✓ Step ${this.#open.number} is ${outcome === 'exact' ? 'right' : 'valid'}.</b>${next}${list(remarks)}</div>`
        : html`<div class="note error"><b>Not yet.</b>${list(grade.feedback)}</div>`
    }${own.map(({ message }) => html`<p class="note">${message}</p>`)}${keyed(view, this.#differences(view))}
      ${grade.correct && grade.language.verdict === 'undecided' ? undecidedLine(grade.language.checkedUpTo) : nothing}`;
  }

  /** @param {Wire.StepView} step */
  #work({ step, text }) {
    const { app } = this;
    const [{ number, step: own }, { exact }] = [this.#open, app.question];
    const { hints } = own;
    const write = (/** @type {string} */ written) => app.store.apply(withStepText, written);
    const task = this.#task.current;
    const hasMoreHints = !task || hints < task.hints.length;
    const hint = () => app.store.apply(withHint);
    const isRevealed = task && hints > task.hints.length;
    return html`<p class="task"><b>Step ${number + 1}.</b> ${text.what} ${step === 'recurse' ? this.#order : nothing}</p>
      <div class="halves">
        <div class="stack">
          ${keyed(number, html`<cnf-set-practice .app=${app}></cnf-set-practice>`)}
          ${keyed(number, this.#field.editor('Your grammar after this step', this.#text, this.#reading.current, write))}
          <div class="row">
            <button class="primary" ?disabled=${!task} @click=${this.#check}>Check this step</button>
            <button ?disabled=${!task || isRevealed} @click=${hint}>${hasMoreHints ? (hints > 0 ? 'Another hint' : 'Hint') : 'Reveal the step'}</button>
            ${signButtons(this)}
            <span class="actions"><button class="small" ?disabled=${number === 0} @click=${() => this.#turn(-1)}>Previous step</button>
              ${own.accepted === null ? nothing : html`<button class="small" @click=${() => this.#turn(1)}>Next step</button>`}</span>
          </div>
          <label class="field"><input type="checkbox" .checked=${exact} ?disabled=${app.isLocked} @change=${() => app.setQuestion({ exact: !exact })}>Accept only the algorithm’s own outcome</label>
          ${troubleLine(this.t, this.#task.trouble)}${this.#field.notes(this.#field.told.value)}
        </div>
        <div class="stack">
          <div class="stack" aria-live="polite">
            ${this.#feedback()}${this.#standing()}
            ${task?.hints.slice(0, hints).map((phrase, index) => html`<p class="note"><b>Hint ${index + 1}.</b> ${sentence(phrase)}</p>`)}
            ${isRevealed ? html`<div class="note"><b>One right answer:</b><pre>${task.solution}</pre><button @click=${() => editorIn(this)?.replace({ text: task.solution.trimEnd() })}>Use it</button></div>` : nothing}
          </div>
          <h3>Before this step</h3>${grammar(task?.lines ?? [])}
        </div>
      </div>`;
  }

  render() {
    const { app } = this;
    const steps = this.#steps.current;
    if (!steps) return troubleLine(this.t, this.#steps.trouble);
    const count = acceptedGrammars(app.attempt).length;
    return html`<div class="stack">
      <div class="row"><ol class="path">${steps.map(({ text }, index) => html`<li class=${index < count ? 'good' : ''} aria-current=${index === this.#open.number ? 'step' : nothing}>${index < count ? '✓ ' : ''}${text.title}</li>`)}</ol>
        <span class="actions"><button aria-haspopup="dialog" @click=${() => app.openDialog('Export')}>Export my steps</button></span></div>
      ${
        this.#step
          ? this.#work(this.#step)
          : html`<div class="stack finished" role="status" tabindex="-1">${this.#feedback()}<h3>All steps are done. This is your result.</h3></div>${grammar(this.#reading.value?.lines ?? [])}
            <div class="row"><button @click=${() => this.#turn(-1)}>Previous step</button><button @click=${() => app.store.restart(withoutSteps(app.state), 'Your steps were cleared.')}>Start again</button></div>`
      }
    </div>`;
  }
}

define('cnf-step-practice', StepPractice);
