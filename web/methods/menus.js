// The drop-down lists that set options. They follow from the table of options.
import { select } from '../element/controls.js';
import { message } from '../messages/message.js';
import { OPTIONS, valueFrom } from '../package/options.js';

/** @import { Message } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { Group, Menu } from '../package/options.js' */
/** @typedef {Record<string, unknown>} Values Options by their names. */
/** @typedef {{ name: string, value: unknown, key: string, text: Message }} Entry `key` identifies the entry within its list. */
/** @typedef {Omit<Menu, 'entries'> & { entries: Entry[] }} List */

/** The lists of one part of the page. Options whose menus have the same label share a list. @param {Group} group */
function listsOf(group) {
  /** @type {Map<string, List>} */
  const lists = new Map();
  for (const option of OPTIONS) {
    for (const menu of option.menus.filter((own) => own.group === group)) {
      const list = lists.get(menu.label.id) ?? { ...menu, entries: [] };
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

/** The same options without some. @param {Values} values @param {string[]} names */
export const without = (values, names) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));

/** Each list's choice as a short sentence, such as "Useless variables: keep." @param {Group} group @param {Values} values */
export const choicesInWords = (group, values) =>
  listsOf(group).flatMap((list) => {
    const entry = chosen(list, values);
    return entry ? message('options-setting', { label: list.label, value: entry.text }) : [];
  });

/**
 * The lists of one part of the page, each with its hint. An option that has its default value is left out of the new values.
 * @param {Translator} t @param {Group} group @param {Values} values @param {(values: Values) => void} onChange
 */
export function menus(t, group, values, onChange) {
  const shown = listsOf(group).filter(({ unless }) => !unless || values[unless[0]] !== unless[1]);
  return shown.map((list) => {
    const { label, hint, usual, entries } = list;
    /** @param {string} chosenKey */
    function choose(chosenKey) {
      const entry = entries.find(({ key }) => key === chosenKey);
      const names = entries.map(({ name }) => name);
      onChange({ ...without(values, names), ...(entry && { [entry.name]: entry.value }) });
    }
    const others = entries.map(({ key, text }) => /** @type {[string, string]} */ ([key, t.say(text)]));
    const field = select(t.say(label), chosen(list, values)?.key ?? '', [['', t.say(usual)], ...others], choose);
    return { field, hint: t.say(hint) };
  });
}
