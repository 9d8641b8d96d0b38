// Practising the conversion, one step at a time, each from the student's own last grammar.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { answerEditor, readingNotes, undecidedLine } from '../check/answer.js';
import { signButtons } from '../editor/editor.js';
import { troubleLine } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';
import { Query } from '../engine/query.js';
import { grammar, sentence } from '../typeset/typeset.js';

/** @import { Trouble } from '../engine/protocol.js' */
/** @import * as Wire from '../package/wire.js' */

class StepPractice extends Feature {
  #steps = new Query(this, 'steps', () => []);
  #task = new Query(this, 'task', () => this.#step && [this.app.state.done.at(-1), this.#step.step]);
  #reading = new Query(this, 'readAnswer', () => (this.#text ? [this.#text] : undefined));
  /** The last verdict, and the progress that it belongs to. @type {{ done: string[], grade?: Wire.StepGrade, trouble?: Trouble } | undefined} */
  #verdict;
  /** What was typed in a step that the student went back from, by its number and the grammar before it. @type {Map<string, string | null>} */
  #ahead = new Map();

  get #step() {
    return this.#steps.current?.[this.app.state.done.length];
  }

  /** The student's text, or after the last step the finished grammar. */
  get #text() {
    const { draft, done } = this.app.state;
    return this.#step ? (draft ?? this.#task.current?.copy.trimEnd() ?? '') : (done.at(-1) ?? '');
  }

  async #check() {
    const { app } = this;
    const [{ done }, step] = [app.state, this.#step];
    if (!step) return;
    try {
      const grade = await app.engine.ask(this, app.shown?.input, 'grade', done.at(-1), step.step, this.#text);
      if (app.state.done !== done) return;
      if (grade.correct)
        app.set({
          done: [...done, grade.grammar],
          draft: this.#ahead.get(`${done.length + 1} ${grade.grammar}`) ?? null,
          hints: 0,
        });
      this.#verdict = { done: app.state.done, grade };
    } catch (error) {
      const trouble = /** @type {Trouble} */ (error);
      if (trouble.kind !== 'superseded' && trouble.kind !== 'syntax') this.#verdict = { done, trouble };
    }
    this.requestUpdate();
  }

  /** The student's text for the step before comes back, to be changed. */
  #back() {
    const { done, draft } = this.app.state;
    this.#ahead.set(`${done.length} ${done.at(-1)}`, draft);
    this.app.set({ done: done.slice(0, -1), draft: done.at(-1)?.trimEnd(), hints: 0 });
  }

  #feedback() {
    const { grade, trouble } =
      this.#verdict?.done === this.app.state.done ? this.#verdict : { grade: undefined, trouble: undefined };
    if (!grade) return troubleLine(trouble);
    if (!grade.correct)
      return html`<div class="note error"><b>Not yet.</b><ul class="remarks">${grade.feedback.map((remark) => html`<li>${sentence(remark)}</li>`)}</ul></div>`;
    return html`<p class="note right"><b>✓ That step is right.</b>${this.#step ? ' The next goes on from your grammar.' : ''}</p>
      ${grade.language.verdict === 'undecided' ? undecidedLine(grade.language.checkedUpTo) : nothing}`;
  }

  /** @param {Wire.StepView} step */
  #work({ text }) {
    const { app } = this;
    const { hints, done } = app.state;
    const task = this.#task.current;
    const hasMoreHints = !task || hints < task.hints.length;
    const hint = () => app.set({ hints: hints + 1 });
    const isRevealed = task && hints > task.hints.length;
    return html`<p class="task"><b>Step ${done.length + 1}.</b> ${text.what}</p>
      <div class="halves">
        <div class="stack">
          ${keyed(
            done.length,
            answerEditor(
              'Your grammar after this step',
              this.#text,
              this.#reading.current,
              this.#reading.isPending ? undefined : this.#reading.trouble,
              (draft) => app.set({ draft }),
            ),
          )}
          <div class="row">
            <button class="primary" ?disabled=${!task} @click=${this.#check}>Check this step</button>
            <button ?disabled=${!task || isRevealed} @click=${hint}>${hasMoreHints ? (hints > 0 ? 'Another hint' : 'Hint') : 'Reveal the step'}</button>
            ${signButtons(this)}
            <span class="actions"><button class="small" ?disabled=${done.length === 0} @click=${this.#back}>Previous step</button></span>
          </div>
          ${readingNotes(this.#reading.value, this.#task.trouble ?? this.#reading.trouble)}
        </div>
        <div class="stack">
          <div class="stack" aria-live="polite">
            ${this.#feedback()}
            ${task?.hints.slice(0, hints).map((phrase, index) => html`<p class="note"><b>Hint ${index + 1}.</b> ${sentence(phrase)}</p>`)}
            ${isRevealed ? html`<div class="note"><b>One right answer:</b><pre>${task.solution}</pre><button @click=${() => app.set({ draft: task.solution.trimEnd() })}>Use it</button></div>` : nothing}
          </div>
          <h3>Before this step</h3>${grammar(task?.lines ?? [])}
        </div>
      </div>`;
  }

  render() {
    const { app } = this;
    const steps = this.#steps.current;
    if (!steps) return troubleLine(this.#steps.trouble);
    const count = app.state.done.length;
    return html`<div class="stack">
      <ol class="path">${steps.map(({ text }, index) => html`<li class=${index < count ? 'good' : ''} aria-current=${index === count ? 'step' : nothing}>${index < count ? '✓ ' : ''}${text.title}</li>`)}</ol>
      ${
        this.#step
          ? this.#work(this.#step)
          : html`<div class="stack" role="status">${this.#feedback()}<h3>All steps are done. This is your result.</h3></div>${grammar(this.#reading.value?.lines ?? [])}
            <div class="row"><button @click=${this.#back}>Previous step</button><button @click=${() => app.set({ done: [], draft: null, hints: 0 })}>Start again</button></div>`
      }
    </div>`;
  }
}

define('cnf-step-practice', StepPractice);
