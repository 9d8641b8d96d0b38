// Everything that is on screen, as one plain value. Links and drafts store it.

/** @import * as Wire from '../package/wire.js' */

/**
 * @typedef {object} State
 * @property {string} text The grammar as typed.
 * @property {Wire.ReadOptions} read
 * @property {Wire.Method} method
 * @property {Omit<Wire.MethodOptions, 'method'>} options
 * @property {Wire.Form} form
 * @property {Omit<Wire.MethodOptions, 'method'>} route The settings of a form other than Chomsky's: the options of the groups `route` and `recursion`.
 * @property {number | null} position The last change shown in the replay, or null for all.
 * @property {number} fact How many lines are shown of the sets that open the step after that change.
 * @property {string} variable What is typed to find a variable.
 * @property {string} panel The open view, or '' for the steps.
 * @property {string} strings The strings to test, one a line.
 * @property {number} selected The line of those that is shown in full.
 * @property {number} tree Which of its parse trees.
 * @property {number | null} filled How many cells of its table are shown, or null for all.
 * @property {number | null} cell The selected cell, in the order of filling.
 * @property {boolean} ambiguity Whether the grammar is searched for a word with two trees.
 * @property {boolean} pumping Whether the selected string is pumped, in place of its table and trees.
 * @property {number} times How many times its v and y stand.
 * @property {Wire.TreeOf} cut The tree in which it is cut, if both will do.
 * @property {string} answer The student's normal form.
 * @property {Wire.Definition | ''} definition The one to check it under, or '' for the method's.
 * @property {string} mode What is practised: 'steps' or 'table'.
 * @property {string[]} done The student's grammar after each step so far.
 * @property {string | null} draft The text of the current step, or null for the untouched copy.
 * @property {number} hints How many hints are shown.
 * @property {string[]} sets What the student has written for the sets of the current step.
 * @property {string[][]} worked The same for each step that is done.
 * @property {boolean} exact Whether a step must be the algorithm's own outcome.
 * @property {string} word The string whose table is practised.
 * @property {string[][]} cells What the student has written in it.
 * @property {number | null} seed The exercise that the text came from.
 * @property {Wire.Difficulty} difficulty
 */

/** @type {Readonly<State>} */
export const BLANK = {
  text: '',
  read: {},
  method: 'sipser',
  options: {},
  form: 'chomsky',
  route: {},
  position: null,
  fact: 0,
  variable: '',
  panel: '',
  strings: '',
  selected: 0,
  tree: 0,
  filled: null,
  cell: null,
  ambiguity: false,
  pumping: false,
  times: 1,
  cut: 'input',
  answer: '',
  definition: '',
  mode: 'steps',
  done: [],
  draft: null,
  hints: 0,
  sets: [],
  worked: [],
  exact: false,
  word: '',
  cells: [],
  seed: null,
  difficulty: 'easy',
};

/** The practice of the steps, before it has begun. */
export const FRESH_STEPS = { done: [], draft: null, hints: 0, sets: [], worked: [] };

/** What belongs to one grammar and method, and starts again with another. */
export const FRESH_WORK = { ...FRESH_STEPS, position: null, fact: 0, tree: 0, filled: null, cell: null, cells: [] };

/** The fields that the user types. The others are settings, and places in a view. */
const TYPED = ['text', 'strings', 'answer', 'done', 'draft', 'sets', 'worked', 'word', 'cells'];
const FIELDS = /** @type {(keyof State)[]} */ (Object.keys(BLANK));

/** @param {State} a @param {State} b */
const differences = (a, b) =>
  FIELDS.filter(
    (name) => a[name] !== b[name] && (name === 'text' || JSON.stringify(a[name]) !== JSON.stringify(b[name])),
  );

/** Whether two states have the same typed work. @param {State} a @param {State} b */
export const isSameWork = (a, b) => !differences(a, b).some((name) => TYPED.includes(name));

/**
 * The state `now`, without the change from `before` to `after`. What the user has changed since then stays.
 * @param {State} now @param {State} before @param {State} after @returns {State}
 */
export function undone(now, before, after) {
  const since = differences(after, now);
  const restored = differences(before, after).filter((name) => !since.includes(name));
  return { ...now, ...Object.fromEntries(restored.map((name) => [name, before[name]])) };
}

/** @param {State} state */
export const inputOf = ({ text, read, method, options, form, route }) => ({ text, read, method, options, form, route });

/**
 * The options of the core that a state stands for. A method's options wait while the form has no use for them.
 * The textbook's construction is asked for by name, so that the core refuses an explosion and the student chooses.
 * @param {State} state @returns {Wire.ReadOptions & Wire.MethodOptions}
 */
export function optionsOf({ read, method, options, form, route }) {
  if (form === 'chomsky') return { ...read, ...options, method };
  return { ...read, ...(form !== 'no-left-recursion' && options), method, form, construction: 'textbook', ...route };
}

/** @param {State} state */
const settingsOf = (state) => JSON.stringify(inputOf({ ...state, text: '' }));

/** Whether two states have the same conversion. @param {State} a @param {State} b */
export const isSameInput = (a, b) => a.text === b.text && settingsOf(a) === settingsOf(b);

/** @param {State} state */
export const hasPractice = ({ done, draft, sets, cells }) =>
  draft !== null || done.length + sets.length + cells.length > 0;

/** @param {State} state */
export const practiceOf = ({ done, draft, hints, sets, worked, cells, seed }) => ({
  done,
  draft,
  hints,
  sets,
  worked,
  cells,
  seed,
});

/** @type {(value: unknown) => boolean} */
const isText = (value) => typeof value === 'string';
/** @type {(value: unknown) => boolean} */
const isCount = (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 32;
/** @type {(value: unknown) => boolean} */
const isFlag = (value) => typeof value === 'boolean';
/** @type {(isItem: (value: unknown) => boolean) => (value: unknown) => boolean} */
const listOf = (isItem) => (value) => Array.isArray(value) && value.every(isItem);
/** The core checks the names and values of options. Here they need only be flat. @type {(value: unknown) => boolean} */
const isOptions = (value) =>
  Object.getPrototypeOf(value ?? 0) === Object.prototype &&
  Object.values(/** @type {object} */ (value)).every((item) => typeof item !== 'object' || listOf(isText)(item));

/** @type {Partial<Record<keyof State, (value: unknown) => boolean>>} */
const CHECKS = {
  read: isOptions,
  options: isOptions,
  route: isOptions,
  position: isCount,
  fact: isCount,
  exact: isFlag,
  ambiguity: isFlag,
  pumping: isFlag,
  times: isCount,
  sets: listOf(isText),
  selected: isCount,
  tree: isCount,
  filled: isCount,
  cell: isCount,
  hints: isCount,
  seed: isCount,
  done: listOf(isText),
  worked: listOf(listOf(isText)),
  cells: listOf(listOf(isText)),
};

/**
 * The state that stored fields describe. Fields that this release does not know are left out.
 * @param {Record<string, unknown>} fields @returns {State} @throws if a field has the wrong type
 */
export function stateFrom(fields) {
  const entries = Object.entries(BLANK).map(([name, blank]) => {
    const value = fields[name] ?? blank;
    if (value !== blank && !(CHECKS[/** @type {keyof State} */ (name)] ?? isText)(value)) throw new TypeError(name);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** The change of state that a one-click fix stands for. @param {State} state @param {Wire.Fix} fix @returns {Partial<State>} */
export function withFix(state, { options }) {
  if ('method' in options) {
    const { steps: _, ...others } = state.options;
    return { method: options.method, options: others };
  }
  if ('construction' in options || 'steps' in options) return { route: { ...state.route, ...options } };
  if ('definition' in options) {
    // Sipser's definition has its own rule for a new start.
    const { newStart: _, ...others } = state.options;
    return { options: { ...others, ...options } };
  }
  /** @type {Record<string, unknown>} */
  const read = { ...state.read };
  for (const [name, value] of Object.entries(options)) {
    // A name goes onto one list, and comes off the others.
    for (const [other, list] of Object.entries(read)) {
      if (Array.isArray(value) && Array.isArray(list)) read[other] = list.filter((item) => !value.includes(item));
    }
    read[name] = Array.isArray(value) ? [read[name] ?? [], value].flat() : value;
  }
  return {
    read: Object.fromEntries(Object.entries(read).filter(([, value]) => !Array.isArray(value) || value.length > 0)),
  };
}
