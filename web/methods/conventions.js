// What a method does under its options, so that the dialog can say so before any grammar has been converted.
// The core's `Plan` is the authority, and a test compares the two.
import { METHODS, methodOf } from './methods.js';

/** @import { Settings } from '../package/books.js' */
/** @import { Definition, Form, Step } from '../package/wire.js' */
/** @typedef {Settings['options']} Options */

/** The steps that lead on from Chomsky normal form. An order that has none of them gets the form's usual steps added. */
export const LATER_STEPS = ['expose', 'recurse', 'corner', 'lead'];

/** @param {Settings} settings @returns {Definition} */
export function definitionUnder({ method, options }) {
  const { definition } = methodOf(method) ?? METHODS.sipser;
  return options.definition ?? (definition === 'sipser' && options.newStart === 'if-nullable' ? 'lenient' : definition);
}

/** A method's or a book's order, with the steps that the options add, move or leave out. @param {Step[]} order @param {Settings} settings */
export function adjustedOrder(order, settings) {
  const { newStart, splitFirst, collapse, prune, reduced, loneTerminals, substitute } = settings.options;
  let steps = [...order];
  const leaveOut = (/** @type {Step} */ step) => {
    steps = steps.filter((other) => other !== step);
  };
  const removesUnitRules = (/** @type {Step} */ step) => step === 'unit' || step === 'close';

  if ((newStart || definitionUnder(settings) !== 'strict') && !steps.includes('start')) steps.unshift('start');
  if (splitFirst !== undefined && splitFirst !== steps.indexOf('bin') < steps.indexOf('term')) {
    leaveOut('term');
    steps.splice(steps.indexOf('bin') + (splitFirst ? 1 : 0), 0, 'term');
  }
  if (collapse === false) leaveOut('collapse');
  if (collapse && !steps.includes('collapse')) steps.splice(steps.findIndex(removesUnitRules), 0, 'collapse');
  if (loneTerminals && !steps.includes('unit', steps.indexOf('term'))) {
    steps.push('unit');
    if (steps.includes('prune')) steps.push('prune');
  }
  if ((prune || reduced) && !steps.includes('prune')) steps.push('prune');
  if (prune === false) leaveOut('prune');
  return substitute
    ? steps.flatMap((step) => (removesUnitRules(step) ? /** @type {Step[]} */ (['substitute', step]) : step))
    : steps;
}

/** The steps on the way to Chomsky normal form. `smallest` has none, because it searches for an order. @param {Settings} settings @returns {Step[] | undefined} */
export function orderUnder(settings) {
  const { steps, prune } = settings.options;
  if (steps) return [steps].flat().filter((step) => step !== 'prune' || prune !== false);
  const own = methodOf(settings.method)?.steps;
  return own && adjustedOrder(own, settings);
}

/** The options as the conversion follows them. An option is unset if its step is not done, or is left to the search. @param {Settings} settings @param {Form} form @returns {Options} */
export function optionsInEffect(settings, form) {
  const { method, options } = settings;
  const [steps, definition, isGreibach] = [orderUnder(settings), definitionUnder(settings), form === 'greibach'];
  if (!steps) return { ...options, definition, newStart: isGreibach ? undefined : options.newStart };

  const usualStart = method === 'sipser' ? 'always' : options.definition === 'lenient' ? 'if-nullable' : 'if-needed';
  const usualSubstitution = method === 'smallest' ? 'if-cheaper' : 'always';
  const prunesLater = isGreibach && options.prune !== false && !steps.some((step) => LATER_STEPS.includes(step));
  return {
    ...options,
    steps,
    definition,
    newStart: steps.includes('start') ? (options.newStart ?? (isGreibach ? 'if-nullable' : usualStart)) : undefined,
    collapse: steps.includes('collapse'),
    substitute: steps.includes('substitute') ? (options.substitute ?? usualSubstitution) : undefined,
    prune: steps.includes('prune') || prunesLater,
    split: options.split ?? (method === 'simplify-first' ? 'left' : 'right'),
    splitFirst: steps.indexOf('bin') < steps.indexOf('term'),
  };
}
