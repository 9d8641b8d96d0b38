// The mark for one answer, in words. `check` prints it, and `grade` makes a row of it.
import * as cnf from '../package/index.js';
import { flagsIn } from './flags.js';
import { Refusal, ruleText, wordText } from './output.js';

/** @import { Flag, Given } from './flags.js' */
/** @import { Input } from './input.js' */
/** @typedef {{ question: Uint8Array, reading: cnf.ReadOptions, method: cnf.Options, step?: cnf.Step, requireExact?: boolean }} Task */
/** @typedef {{ verdict: 'right' | 'right, not proved' | 'wrong', correct: boolean, feedback: string[], notes: cnf.Note[], language: cnf.Comparison }} Mark */

/** A cell of a gradebook has no room for more. */
const MOST_VIOLATIONS = 10;

/** @type {Flag[]} */
export const MARKING = [
  { name: 'step', kind: 'text', value: 'STEP', about: 'An answer is the grammar after this one step, such as del' },
  ...flagsIn('grading'),
];

/** The definition that a method's options aim at. The core says so of any grammar. @param {cnf.Options} method */
export const definitionOf = (method) => cnf.convert('S -> a', { ...method, maxRules: undefined }).definition;

/** @param {Input} question @param {Given} given @returns {Task} */
export function taskOf({ bytes, options }, { flags: { step, requireExact }, method }) {
  if (requireExact && !step) throw new Refusal('option', '--require-exact needs --step.');
  return { question: bytes, reading: options, method, step, requireExact };
}

/** @param {cnf.Violation} violation */
export const violationText = ({ rule, message }) => `${ruleText(rule)}: ${message}`;

/** @param {cnf.Comparison} language */
function difference(language) {
  if (language.verdict !== 'different') return [];
  const word = wordText(language.witness);
  return [
    language.onlyIn === 'first' ? `It does not generate ${word}, and should.` : `It generates ${word}, and should not.`,
  ];
}

/** @param {Task} task @param {Uint8Array} answer */
function markFinished({ question, reading, method }, answer) {
  const options = { ...reading, reduced: method.reduced, form: method.form };
  const checked = cnf.checkAnswer(question, answer, definitionOf(method), options);
  const { language, form, repair } = checked;
  const unlisted = form.violations.length - MOST_VIOLATIONS;
  const edits = repair.map(({ action, rule }) => `${action} ${ruleText(rule)}`);
  const feedback = [
    ...difference(language),
    ...form.violations.slice(0, MOST_VIOLATIONS).map(violationText),
    ...(unlisted > 0 ? [`Rules that also break the form: ${unlisted}.`] : []),
    ...(edits.length > 0 ? [`To mend it: ${edits.join(', and ')}.`] : []),
  ];
  return { ...checked, feedback };
}

/** @param {Task} task @param {cnf.Step} step @param {Uint8Array} answer */
function markStep({ question, reading, method, requireExact }, step, answer) {
  const graded = cnf.gradeStep(question, step, answer, { ...reading, ...method, requireExact });
  return { ...graded, feedback: [...graded.feedback, ...graded.remarks] };
}

/** @param {Task} task @param {Uint8Array} answer @returns {Mark} */
export function mark(task, answer) {
  const { correct, language, feedback, notes } = task.step
    ? markStep(task, task.step, answer)
    : markFinished(task, answer);
  if (correct && language.verdict === 'undecided')
    feedback.push(`It agrees with the question on all strings up to length ${language.checkedUpTo}.`);
  const verdict = !correct ? 'wrong' : language.verdict === 'equal' ? 'right' : 'right, not proved';
  // The question's own notes are told once, and not for each answer.
  const own = notes.filter(({ message }) => !message.startsWith('In the question'));
  // The flags are for the question, so a fix to an answer's reading cannot be taken.
  return { verdict, correct, feedback, notes: own.map(({ kind, message }) => ({ kind, message })), language };
}

/** Reads the question and tries the options, so that a fault in either is not taken for a student's. @param {Task} task */
export function tryTask({ question, reading, method, step }) {
  definitionOf(method);
  if (step) cnf.toCnf(question, { ...reading, ...method, steps: [step] });
  return cnf.read(question, reading).notes;
}
