// The question that the element's attributes and content describe, and where its work is kept.
import { EXAMPLES } from '../examples/examples.js';
import { fromFragment } from '../share/link.js';
import { exerciseNumber } from '../work/exercise-number.js';
import { BLANK } from '../work/fields.js';
import { Shelf } from '../work/shelf.js';
import { taskOfView } from '../work/state.js';

/** @import { State } from '../work/state.js' */
/** @import { Playground } from './playground.js' */

/** The text between the element's tags, without the indentation of the page's source. @param {Element} element */
export function contentOf(element) {
  const lines = (element.textContent ?? '')
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** The state of the attribute `link`, if there is one. @param {Playground} app @throws a MessageError if the link cannot be opened */
export const linkedState = async ({ link }) => (link ? fromFragment(link.slice(link.indexOf('#') + 1)) : undefined);

/** Why the attribute `exercise` names no exercise, if it does not. @param {Playground} app */
export function exerciseFailure(app) {
  if (typeof app.exercise !== 'number') return undefined;
  try {
    exerciseNumber(Number.isNaN(app.exercise) ? app.getAttribute('exercise') || 'NaN' : String(app.exercise));
    return undefined;
  } catch (error) {
    return error;
  }
}

/** The other attributes override the link. @param {Playground} app @param {State | undefined} linked @param {string | undefined} grammar The property's value, if a script has set it. @returns {State} */
export function stateOfAttributes(app, linked, grammar) {
  const text = grammar ?? (contentOf(app) || EXAMPLES[0].text);
  const start = linked ?? { ...BLANK, question: { ...BLANK.question, text } };
  const [question, view] = [{ ...start.question }, { ...start.view }];
  if (typeof app.exercise === 'number') {
    Object.assign(question, { text: '', seed: exerciseFailure(app) ? null : app.exercise });
    view.panel = 'practise';
  }
  if (app.form && app.form !== question.form) Object.assign(question, { form: app.form, route: {} });
  question.method = app.method ?? question.method;
  question.difficulty = app.difficulty ?? question.difficulty;
  view.panel = app.open ?? view.panel;
  if (view.panel !== start.view.panel) question.task ||= taskOfView(view);
  // `open=""` asks for the worked solution of an exercise.
  if (typeof app.exercise === 'number' && view.panel !== '') question.task ||= 'conversion';
  return { ...start, question, view };
}

/** An embed uses the browser's storage only if it has the attribute `remember`. @param {Playground} app */
export const shelfOfAttributes = ({ remember }) =>
  typeof remember === 'string'
    ? new Shelf(() => localStorage, `cnf-playground:remember:${JSON.stringify(remember)}:`)
    : new Shelf();
