// The panel "Practise": what to practise, and new exercises.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import './cyk.js';
import './steps.js';
import { select, valueIn } from '../element/controls.js';
import { define, Feature } from '../element/feature.js';

/** @import { Difficulty } from '../package/wire.js' */

/** A random exercise number stays short enough to say aloud. */
const RANDOM_NUMBERS = 10_000;

class Practice extends Feature {
  #exercises() {
    const { app, t } = this;
    const { seed, difficulty } = app.question;
    /** @type {[Difficulty, string][]} */
    const difficulties = [
      ['easy', t('practice-easy')],
      ['medium', t('practice-medium')],
      ['hard', t('practice-hard')],
    ];
    const openNumber = (/** @type {Event} */ event) =>
      /^\d{1,9}$/.test(valueIn(event)) && app.draw(Number(valueIn(event)), difficulty);
    return html`<span class="actions">
      ${select(t('practice-difficulty'), difficulty, difficulties, (chosen) => (seed === null ? app.setQuestion({ difficulty: chosen }) : app.draw(seed, chosen)))}
      <label class="field"><span>${t('practice-exercise-number')}</span><input class="seed" inputmode="numeric" .value=${live(String(seed ?? ''))} @change=${openNumber}></label>
      <button @click=${() => app.draw(1 + Math.floor(Math.random() * RANDOM_NUMBERS), difficulty)}>${t('practice-new-exercise')}</button>
    </span>`;
  }

  render() {
    const { app, t } = this;
    const isTable = app.view.mode === 'table';
    return html`<div class="stack practice">
      <div class="row">
        <button aria-pressed=${!isTable} @click=${() => app.setView({ mode: 'steps' })}>${t('practice-mode-conversion')}</button>
        <button aria-pressed=${isTable} @click=${() => app.setView({ mode: 'table' })}>${t('practice-mode-cyk')}</button>
        ${app.isLocked ? nothing : this.#exercises()}
      </div>
      ${isTable ? html`<cnf-cyk-practice .app=${app}></cnf-cyk-practice>` : html`<cnf-step-practice .app=${app}></cnf-step-practice>`}
    </div>`;
  }
}

define('cnf-practice', Practice);
