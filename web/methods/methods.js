// The names and descriptions that the page gives to methods and definitions.
import { message } from '../messages/message.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Message } from '../messages/message.js' */
/** @import { Question } from '../work/state.js' */
/** @import { Definition, Method, Step } from '../package/wire.js' */

/** `smallest` has no steps of its own. @type {Record<Method, { title: Message, definition: Definition, steps?: Step[] }>} */
export const METHODS = {
  sipser: {
    title: message('methods-sipser'),
    definition: 'sipser',
    steps: ['start', 'del', 'unit', 'prune', 'term', 'bin'],
  },
  closure: {
    title: message('methods-closure'),
    definition: 'strict',
    steps: ['close', 'drop', 'prune', 'term', 'bin'],
  },
  'simplify-first': {
    title: message('methods-simplify-first'),
    definition: 'sipser',
    steps: ['start', 'del', 'unit', 'prune', 'term', 'bin'],
  },
  hopcroft: {
    title: message('methods-hopcroft'),
    definition: 'strict',
    steps: ['del', 'unit', 'prune', 'term', 'bin'],
  },
  compact: {
    title: message('methods-compact'),
    definition: 'sipser',
    steps: ['start', 'term', 'bin', 'del', 'unit', 'prune'],
  },
  smallest: { title: message('methods-smallest'), definition: 'sipser' },
};

/** The title of each step. @type {Record<Step, Message>} */
export const STEPS = {
  start: message('methods-step-start'),
  del: message('methods-step-del'),
  unit: message('methods-step-unit'),
  close: message('methods-step-close'),
  drop: message('methods-step-drop'),
  prune: message('methods-step-prune'),
  term: message('methods-step-term'),
  bin: message('methods-step-bin'),
  factor: message('methods-step-factor'),
  pair: message('methods-step-pair'),
  merge: message('methods-step-merge'),
  collapse: message('methods-step-collapse'),
  substitute: message('methods-step-substitute'),
  expose: message('methods-step-expose'),
  recurse: message('methods-step-recurse'),
  corner: message('methods-step-corner'),
  lead: message('methods-step-lead'),
};

/** A link may name any method at all. @param {Method} name */
export const methodOf = (name) => (Object.hasOwn(METHODS, name) ? METHODS[name] : undefined);

/** The definition that the result meets, as the core reports it. Until there is a result, it is the method's own definition. @param {Playground} app */
export function definitionOf({ shown, question }) {
  const isCurrent = shown?.input.options.method === question.method && shown.sheet.form === question.form;
  return isCurrent ? shown.sheet.definition : methodOf(question.method)?.definition;
}

/** What a grammar must be like to be in the question's form. @param {Definition} definition @param {Question} question @returns {Message | ''} */
export function definitionText(definition, { form, options }) {
  if (form === 'no-left-recursion') return message('form-no-left-recursion');
  // A link may name any definition at all.
  const text = DEFINITIONS[definition]?.[form === 'greibach' ? 'greibach' : 'chomsky'] ?? '';
  return options.reduced ? message('form-and-no-useless-variables', { definition: text }) : text;
}

/** `chomsky` and `greibach` say what a definition requires in those two forms. @type {Record<Definition, { title: Message, chomsky: Message, greibach: Message }>} */
export const DEFINITIONS = {
  sipser: {
    title: message('methods-definition-sipser'),
    chomsky: message('form-chomsky-sipser'),
    greibach: message('form-greibach-sipser'),
  },
  strict: {
    title: message('methods-definition-strict'),
    chomsky: message('form-chomsky-strict'),
    greibach: message('form-greibach-strict'),
  },
  lenient: {
    title: message('methods-definition-lenient'),
    chomsky: message('form-chomsky-lenient'),
    greibach: message('form-greibach-lenient'),
  },
};
