// The command line: its flags, their help, and the options of the API that they stand for.
import { parseArgs } from 'node:util';
import { optionsIn, valueFrom } from '../package/options.js';
import { BOOK_NAMES, withBook } from './book.js';
import { flagOf, Refusal } from './output.js';

/** @import { Options, ReadOptions } from '../package/index.js' */
/** @import { Group, Option } from '../package/options.js' */

/**
 * A row of the table of options, or a flag of the command's own in the same shape. `value` names its value in the help.
 * @typedef {Pick<Option, 'name' | 'kind' | 'about'> & Partial<Option> & { short?: string, value?: string }} Flag
 */
/** @typedef {{ files: string[], flags: Record<string, any>, reading: ReadOptions, method: Options }} Given */
/**
 * @typedef {object} Command
 * @property {string} summary
 * @property {string} usage
 * @property {Flag[]} flags Its own.
 * @property {'method' | 'exercise'} [method] The group of options that say how to convert, if it takes any.
 * @property {boolean} [readsNothing] Whether it has no grammar to read.
 * @property {[number, number]} files The least and the most arguments that are no flags.
 * @property {(given: Given) => Promise<number>} run It gives the exit status.
 */

/** @type {Flag[]} */
const COMMON = [
  { name: 'output', short: 'o', kind: 'text', value: 'FILE', about: 'Write the result to this file, in UTF-8' },
  { name: 'json', kind: 'switch', about: 'Write JSON' },
  { name: 'help', short: 'h', kind: 'switch', about: 'Print this help' },
];

/** @type {Flag} */
const BOOK = { name: 'book', kind: 'choice', values: BOOK_NAMES, about: 'The method and the options of a book' };

/** How the help names a value of each kind. */
const VALUES = { switch: '', count: 'N', text: 'TEXT', choice: 'NAME', list: 'LIST' };
const HELP_INDENT = 25;

/** The flags for a group of the API's options. @param {Group} group @returns {Flag[]} */
export const flagsIn = (group) => optionsIn(group).filter(({ about }) => about);

/** The command's own flags, those of the method and those of reading, each with a heading. @param {Command} command @returns {[string, Flag[]][]} */
const sectionsOf = ({ flags, method, readsNothing }) => [
  ['Options', [...flags, ...COMMON]],
  [method === 'exercise' ? 'The exercise' : 'The method', method ? [BOOK, ...flagsIn(method)] : []],
  ['Reading the grammar or the question, where a guess was wrong', readsNothing ? [] : flagsIn('reading')],
];

/** @param {Flag} flag */
function helpLine({ name, kind, about, values, short, value, isUsuallyOn, isRepeated }) {
  const spelled = `${short ? `-${short}, ` : ''}--${isUsuallyOn ? 'no-' : ''}${flagOf(name)}`;
  const usage = `  ${spelled} ${value ?? VALUES[isRepeated ? 'text' : kind]}`;
  const choices = values ? `\n${' '.repeat(HELP_INDENT)}One of: ${values.join(', ')}` : '';
  return `${usage.padEnd(HELP_INDENT)}${about}${isRepeated ? '. The flag can be repeated' : ''}${choices}`;
}

/** @param {Command} command */
export function helpFor(command) {
  const sections = sectionsOf(command).filter(([, flags]) => flags.length > 0);
  const lists = sections.map(([title, flags]) => [`${title}:`, ...flags.map(helpLine)].join('\n'));
  return [`Usage: ${command.usage}`, ...lists].join('\n\n');
}

/** @param {Flag[]} flags @param {string[]} args */
function split(flags, args) {
  const options = flags.map(({ name, kind, isRepeated = false, short }) => [
    flagOf(name),
    { type: kind === 'switch' ? 'boolean' : 'string', multiple: isRepeated, ...(short && { short }) },
  ]);
  try {
    return parseArgs({ args, options: Object.fromEntries(options), allowPositionals: true, allowNegative: true });
  } catch (error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    const isUnknown = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION';
    const advice = '. --help lists the options. Put -- before a file or a string that begins with a dash.';
    throw new Refusal('option', isUnknown ? message.split('. ')[0] + advice : message.replaceAll('\n', ' '));
  }
}

/** @param {Flag} flag @param {unknown} given */
function converted(flag, given) {
  if (typeof given !== 'string') return given;
  // On a command line, spaces may separate the items of a list too.
  if (flag.kind === 'list') return given.match(/[^\s,]+/g) ?? [];
  const value = valueFrom(flag, given);
  if (flag.kind !== 'count' || typeof value === 'number') return value;
  throw new Refusal('option', `--${flagOf(flag.name)} must be a whole number, and not “${given}”.`);
}

/** @param {Command} command @param {string[]} args @returns {Given} */
export function parseFlags(command, args) {
  const sections = sectionsOf(command).map(([, flags]) => flags);
  const { values, positionals: files } = split(sections.flat(), args);
  const given = new Map(Object.entries(values));
  const [flags, { book, ...method }, reading] = sections.map((section) =>
    Object.fromEntries(
      section
        .filter(({ name }) => given.has(flagOf(name)))
        .map((flag) => [flag.name, converted(flag, given.get(flagOf(flag.name)))]),
    ),
  );
  const [least, most] = command.files;
  if (!flags.help && (files.length < least || files.length > most)) {
    const fault = files.length < least ? 'An argument is missing.' : 'There are too many arguments.';
    throw new Refusal('option', `${fault} Usage: ${command.usage.split('\n')[0]}`);
  }
  return { files, flags, method: withBook(/** @type {string | undefined} */ (book), method), reading };
}
