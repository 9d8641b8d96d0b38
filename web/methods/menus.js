// The drop-down lists that set options. They follow from the table of options.
import { select } from '../element/controls.js';
import { OPTIONS, valueFrom } from '../package/options.js';

/** @import { Group, Menu } from '../package/options.js' */
/** @typedef {Record<string, unknown>} Values Options by their names. */
/** @typedef {{ name: string, value: unknown, key: string, words: string }} Entry `key` tells it from the list's other entries. */
/** @typedef {Omit<Menu, 'entries'> & { entries: Entry[] }} List */

/** The lists of one part of the page. Options whose menus have the same label share a list. @param {Group} group */
function listsOf(group) {
  /** @type {Map<string, List>} */
  const lists = new Map();
  for (const option of OPTIONS) {
    for (const menu of option.menus.filter((own) => own.group === group)) {
      const list = lists.get(menu.label) ?? { ...menu, entries: [] };
      for (const [text, words] of menu.entries) {
        const key = option.kind === 'choice' ? text : words;
        list.entries.push({ name: option.name, value: valueFrom(option, text), key, words });
      }
      lists.set(menu.label, list);
    }
  }
  return [...lists.values()];
}

/** @param {List} list @param {Values} values */
const chosen = ({ entries }, values) => entries.find(({ name, value }) => values[name] === value);

/** The same options without some. @param {Values} values @param {string[]} names */
export const without = (values, names) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));

/** Each list's choice as a short sentence, such as "Unit cycles: collapse into one variable." @param {Group} group @param {Values} values */
export const choicesInWords = (group, values) =>
  listsOf(group).flatMap((list) => {
    const entry = chosen(list, values);
    return entry ? `${list.label}: ${entry.words}.` : [];
  });

/**
 * The lists of one part of the page. An option that is as usual is left out of the new values.
 * @param {Group} group @param {Values} values @param {(values: Values) => void} onChange
 */
export function menus(group, values, onChange) {
  const shown = listsOf(group).filter(({ unless }) => !unless || values[unless[0]] !== unless[1]);
  return shown.map((list) => {
    const { label, usual, entries } = list;
    /** @param {string} chosenKey */
    function choose(chosenKey) {
      const entry = entries.find(({ key }) => key === chosenKey);
      const names = entries.map(({ name }) => name);
      onChange({ ...without(values, names), ...(entry && { [entry.name]: entry.value }) });
    }
    const others = entries.map(({ key, words }) => /** @type {[string, string]} */ ([key, words]));
    return select(label, chosen(list, values)?.key ?? usual, [[usual, usual], ...others], choose);
  });
}
