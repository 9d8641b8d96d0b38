// The names and descriptions that the page gives to methods and definitions.

/** @import { Playground } from '../element/playground.js' */
/** @import { Definition, Method, MethodOptions, Step } from '../package/wire.js' */

/** @type {Record<Method, { title: string, definition: Definition }>} */
export const METHODS = {
  sipser: { title: 'Sipser, with pruning', definition: 'sipser' },
  closure: { title: 'Closure (Kozen)', definition: 'strict' },
  'simplify-first': { title: 'Simplify first', definition: 'sipser' },
  hopcroft: { title: 'Hopcroft–Ullman, JFLAP', definition: 'strict' },
  compact: { title: 'Compact', definition: 'sipser' },
  smallest: { title: 'Smallest', definition: 'sipser' },
};

/** What each step is about, in a word or two. @type {Record<Step, string>} */
export const STEPS = {
  start: 'new start',
  del: 'ε-rules',
  unit: 'unit rules',
  close: 'closure',
  drop: 'ε- and unit rules',
  prune: 'useless',
  term: 'terminals',
  bin: 'long bodies',
  factor: 'common parts',
  pair: 'shared pairs',
  merge: 'twins',
  collapse: 'unit cycles',
  substitute: 'substitution',
};

/** A link may name any method at all. @param {Method} name */
export const methodOf = (name) => (Object.hasOwn(METHODS, name) ? METHODS[name] : undefined);

/** @typedef {{ method: Method, options: Omit<MethodOptions, 'method'> }} Settings */

/** The definition that the settings aim at, as the core says. While nothing converts, it is the method's own. @param {Playground} app */
export function definitionOf({ shown, state }) {
  return shown?.input.options.method === state.method ? shown.sheet.definition : methodOf(state.method)?.definition;
}

/** @param {Definition} definition @param {Settings} settings */
export const definitionText = (definition, { options }) =>
  `${DEFINITIONS[definition]?.text ?? ''}${options.reduced ? ' No variable may be useless.' : ''}`;

/** @type {Record<Definition, { title: string, short: string, text: string }>} */
export const DEFINITIONS = {
  sipser: {
    title: 'Sipser’s',
    short: 'keeps ε',
    text: 'Sipser’s definition: only the start may give ε, and it is on no right side.',
  },
  strict: {
    title: 'Strict',
    short: 'drops ε',
    text: 'The strict definition: no ε-rule at all, so ε itself is left out.',
  },
  lenient: {
    title: 'Lenient',
    short: 'keeps ε',
    text: 'The lenient definition: only the start may give ε, and it may be on a right side.',
  },
};
