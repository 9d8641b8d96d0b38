// The lists of options, as data. They follow from the table of options. A method's list shows what the conversion
// really does, and offers only the entries that it can bring about.
import { message } from '../messages/message.js';
import { OPTIONS, valueFrom } from '../package/options.js';
import { baseOf, differences, hasOwnOrder, patchOfSettings, without } from './choice.js';
import { adjustedOrder, optionsInEffect, orderUnder } from './conventions.js';

/** @import { Message } from '../messages/message.js' */
/** @import { Group, Menu } from '../package/options.js' */
/** @import { Step } from '../package/wire.js' */
/** @import { Question } from '../work/state.js' */
/** @import { Values } from './choice.js' */
/** @import { Options } from './conventions.js' */
/** @typedef {{ name: string, value: unknown, key: string, text: Message }} Entry `key` identifies the entry within its list. */
/** @typedef {Omit<Menu, 'entries'> & { name: string, entries: Entry[] }} List `name` is that of the list's first option. */
/**
 * A list as it is shown.
 * @typedef {object} Field
 * @property {string} name
 * @property {Message} label
 * @property {Message} hint
 * @property {string} key The key of the chosen entry. The usual entry has the key ''.
 * @property {{ key: string, text: Message, patch: Partial<Question> }[]} choices
 * @property {Message} [fixed] Why there is only one choice.
 */

/** The steps without which a list has nothing to decide. @type {Record<string, Step[] | undefined>} */
const NEEDED_STEPS = { loneTerminals: ['term'], split: ['bin'], splitFirst: ['term', 'bin'] };
/** What the usual entry must set if a book's order does the opposite. @type {Record<string, Options | undefined>} */
const USUAL_VALUES = { collapse: { collapse: false }, splitFirst: { splitFirst: false }, prune: { prune: true } };
/** What happens if these options are not in effect. @type {Record<string, Message | undefined>} */
const USUAL_TEXTS = { newStart: message('options-new-start-never'), substitute: message('options-substitute-never') };
/** The options that `smallest` decides for itself, unless they are set. */
const SEARCHED = ['newStart', 'collapse', 'substitute', 'split'];

/** The lists of one group of options. Options whose menus have the same label share a list. @param {Group} group */
function listsOf(group) {
  /** @type {Map<string, List>} */
  const lists = new Map();
  for (const option of OPTIONS) {
    for (const menu of option.menus.filter((own) => own.group === group)) {
      const list = lists.get(menu.label.id) ?? { ...menu, name: option.name, entries: [] };
      for (const [spelled, text] of menu.entries) {
        const key = option.kind === 'choice' ? spelled : `${option.name}=${spelled}`;
        list.entries.push({ name: option.name, value: valueFrom(option, spelled), key, text });
      }
      lists.set(menu.label.id, list);
    }
  }
  return [...lists.values()];
}

/** @param {List} list @param {Values} values */
const chosen = ({ entries }, values) => entries.find(({ name, value }) => values[name] === value);

/** @param {List} list */
const namesIn = ({ entries }) => entries.map(({ name }) => name);

/** Each list's choice as a short sentence, such as "Useless variables: keep." @param {Group} group @param {Values} values */
export const choicesInWords = (group, values) =>
  listsOf(group).flatMap((list) => {
    const entry = chosen(list, values);
    return entry ? message('options-setting', { label: list.label, value: entry.text }) : [];
  });

/** The lists of a form other than Chomsky's. An option that has its default value is not stored. @param {'route' | 'recursion'} group @param {Question} question @returns {Field[]} */
export function routeLists(group, { route }) {
  const shown = listsOf(group).filter(
    ({ unless }) => !unless || /** @type {Values} */ (route)[unless[0]] !== unless[1],
  );
  return shown.map((list) => {
    const others = without(route, namesIn(list));
    const choices = list.entries.map(({ name, value, key, text }) => ({
      key,
      text,
      patch: { route: { ...others, [name]: value } },
    }));
    const usual = { key: '', text: list.usual, patch: { route: others } };
    return { ...list, key: chosen(list, route)?.key ?? '', choices: [usual, ...choices] };
  });
}

/**
 * The change of a question that gives it other options. Unless the options hold an order that was typed, a book's
 * order follows them. Options that amount to the book or the method itself become exactly its options.
 * @param {Question} question @param {Options} wanted @param {boolean} isOrderTyped
 */
export function patchOfOptions(question, wanted, isOrderTyped) {
  const [base, { method, form }] = [baseOf(question), question];
  const order = isOrderTyped ? undefined : base.options.steps;
  const options = order ? { ...wanted, steps: adjustedOrder(order, { method, options: wanted }) } : wanted;
  const changes = differences(optionsInEffect({ method, options }, form), optionsInEffect(base, form));
  return patchOfSettings(changes.length === 0 ? base : { ...base, options });
}

/** The options that might bring an entry about, from the smallest change on. @param {Question} question @param {List} list @param {Entry | undefined} entry */
function candidates(question, list, entry) {
  const others = without(question.options, namesIn(list));
  // Sipser's definition keeps the start variable off every right-hand side, even a start variable that is not nullable.
  if (entry?.key === 'sipser' && others.newStart === 'if-nullable') delete others.newStart;
  const explicit = { ...others, ...(entry ? { [entry.name]: entry.value } : USUAL_VALUES[list.name]) };
  if (entry?.key === 'if-nullable' && explicit.definition === 'sipser') explicit.definition = 'lenient';

  const ofBase = Object.entries(baseOf(question).options).filter(([name]) => namesIn(list).includes(name));
  return [{ ...others, ...Object.fromEntries(ofBase) }, others, explicit];
}

/** @param {Question} question @param {List} list @returns {Field} */
function methodList(question, list) {
  const [order, isOrderTyped] = [orderUnder(question), hasOwnOrder(question)];
  if (order && NEEDED_STEPS[list.name]?.some((step) => !order.includes(step))) {
    const choices = [{ key: '', text: message('options-step-absent'), patch: {} }];
    return { ...list, key: '', choices, fixed: message('options-fixed-by-order') };
  }
  const keyUnder = (/** @type {Partial<Question>} */ patch) =>
    chosen(list, optionsInEffect({ ...question, ...patch }, question.form))?.key ?? '';
  const isSearched = !order && SEARCHED.includes(list.name);
  const usual = isSearched ? message('options-searched') : (USUAL_TEXTS[list.name] ?? list.usual);
  const choices = [undefined, ...list.entries].flatMap((entry) => {
    const key = entry?.key ?? '';
    const patches = candidates(question, list, entry).map((options) => patchOfOptions(question, options, isOrderTyped));
    const patch = [{}, ...patches].find((each) => keyUnder(each) === key);
    return patch ? { key, text: entry?.text ?? usual, patch } : [];
  });
  const reason = isOrderTyped ? message('options-fixed-by-order') : message('options-fixed-by-search');
  return { ...list, key: keyUnder({}), choices, fixed: choices.length > 1 ? undefined : reason };
}

/** The lists of the method's options. @param {Question} question */
export const methodLists = (question) => listsOf('method').map((list) => methodList(question, list));
