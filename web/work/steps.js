// The student's steps in practice. Moving from one step to another changes only the view, so it can lose nothing.
import { reworded, withAttempt, withView } from './changes.js';
import { BLANK_STEP } from './fields.js';

/** @import { Attempt, State, Step } from './state.js' */

/** The grammar after each accepted step. @param {Attempt} attempt */
export function acceptedGrammars({ steps }) {
  const grammars = [];
  for (const { accepted } of steps) {
    if (accepted === null) break;
    grammars.push(accepted);
  }
  return grammars;
}

/**
 * The step that is open: its number from 0, the student's work on it, and the student's grammar before it.
 * There is no such grammar before the first step, which begins from the question.
 * @param {State} state @returns {{ number: number, step: Step, before: string | undefined }}
 */
export function openStep({ attempt, view }) {
  const grammars = acceptedGrammars(attempt);
  const number = Math.min(view.step ?? Infinity, grammars.length);
  return { number, step: attempt.steps[number] ?? BLANK_STEP, before: grammars[number - 1] };
}

/** @param {State} state @param {Partial<Step>} patch */
function withStep(state, patch) {
  const { number, step } = openStep(state);
  const steps = [...state.attempt.steps];
  steps[number] = { ...step, ...patch };
  return withAttempt(state, { steps });
}

/** A student who has begun to work the conversion out should not come upon the answer in another view. @param {State} state */
const asExercise = (state) => reworded(state, { task: 'conversion' });

/** Writes the grammar of the open step. @param {State} state @param {string | null} text */
export function withStepText(state, text) {
  const { step } = openStep(state);
  return asExercise(withStep(state, { text, isChanged: step.accepted !== null, isOutdated: false }));
}

/** Writes one of the sets of the open step. @param {State} state @param {number} index @param {string} text */
export function withSet(state, index, text) {
  const { sets } = openStep(state).step;
  const length = Math.max(sets.length, index + 1);
  return asExercise(
    withStep(state, { sets: Array.from({ length }, (_, at) => (at === index ? text : (sets[at] ?? ''))) }),
  );
}

/** @param {State} state @param {number} hints How many levels of the hint are shown. @param {string} hintTopic */
export const withHint = (state, hints, hintTopic) => withStep(state, { hints, hintTopic });

/**
 * Accepts the open step, and opens the next step. If the accepted grammar is not the one that the later steps began
 * from, they keep their text and their sets, and must be checked again.
 * @param {State} state @param {string} grammar @param {number} stepCount How many steps the method has.
 */
export function withAccepted(state, grammar, stepCount) {
  const { number, step } = openStep(state);
  const next = withStep(state, { accepted: grammar, isChanged: false, isOutdated: false });
  const isReplaced = step.accepted !== null && step.accepted !== grammar;
  const steps = next.attempt.steps.map((later, at) =>
    isReplaced && at > number ? { ...later, accepted: null, isChanged: false, isOutdated: later.text !== null } : later,
  );
  return asExercise(withView(withAttempt(next, { steps, stepCount }), { step: number + 1 }));
}

/** @param {State} state */
export const withoutSteps = (state) => withView(withAttempt(state, { steps: [], stepCount: 0 }), { step: null });

/**
 * What "Export my steps" holds, whichever step is open: each accepted grammar, the text of the first step that is not
 * accepted, and the sets of all these steps.
 * @param {Attempt} attempt @returns {[string[], string | undefined, string[][]]}
 */
export function handIn(attempt) {
  const grammars = acceptedGrammars(attempt);
  const steps = attempt.steps.slice(0, grammars.length + 1);
  return [grammars, steps[grammars.length]?.text ?? undefined, steps.map(({ sets }) => sets)];
}
