// Stored practice whose steps are no longer the steps of its conversion. Earlier releases converted a grammar that
// was already in Greibach normal form through Chomsky normal form, and so asked for more steps.
import { html, nothing } from 'lit';
import { isWritten } from '../work/state.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { Attempt, Step } from '../work/state.js' */

/** The oldest stored work does not say how many steps there were. @param {Attempt} attempt @param {number} count The number of steps now. */
export const isForOtherSteps = ({ steps, stepCount }, count) =>
  stepCount > 0 ? stepCount !== count : steps.slice(count).some(isWritten);

/** All that the student wrote, to read and to copy. @param {Translator} t @param {Attempt} attempt @param {() => void} restart */
export function earlierSteps(t, { steps }, restart) {
  const step = (/** @type {Step} */ { text, accepted, sets }, /** @type {number} */ at) =>
    html`<div class="note"><b>${t('practice-step-number', { number: at + 1 })}</b><pre>${[...sets, text ?? accepted].filter(Boolean).join('\n')}</pre></div>`;
  return html`<div class="stack">
    <p class="task-title" tabindex="-1">${t('practice-other-steps')}</p>
    <div class="row"><button @click=${restart}>${t('practice-restart')}</button></div>
    ${steps.map((each, at) => (isWritten(each) ? step(each, at) : nothing))}
  </div>`;
}
