// The command line: its flags, and the options of the API that they stand for.

import { parseArgs } from 'node:util';
import { message } from '../messages/message.js';
import { optionsIn, valueFrom } from '../package/options.js';
import { BOOK_NAMES, withBook } from './book.js';
import { alternatives, findLanguage, TAGS, t, useLanguage } from './language.js';
import { flagOf, Refusal } from './output.js';

/** @import { Message } from '../messages/message.js' */
/** @import { Options, ReadOptions } from '../package/index.js' */
/** @import { Group, Option } from '../package/options.js' */

/**
 * A row of the table of options, or a flag of the command's own in the same shape. `value` names its value in the help.
 * @typedef {Pick<Option, 'name' | 'kind' | 'about'> & Partial<Option> & { short?: string, value?: Message }} Flag
 */
/** `reading` and `method` are options for the API, and both include `lang`. @typedef {{ files: string[], flags: Record<string, any>, reading: ReadOptions, method: Options }} Given */
/**
 * @typedef {object} Command
 * @property {Message} summary Its line in the list of commands.
 * @property {Message} usage
 * @property {Message} description
 * @property {Flag[]} flags Its own.
 * @property {'method' | 'exercise'} [method] The group of options that say how to convert, if it takes any.
 * @property {boolean} [readsNothing] Whether it has no grammar to read.
 * @property {[number, number]} files The least and the greatest number of arguments, apart from flags.
 * @property {(given: Given) => Promise<number>} run It gives the exit status.
 */

/** @type {Flag[]} */
const COMMON = [
  {
    name: 'output',
    short: 'o',
    kind: 'text',
    value: message('command-value-file'),
    about: message('command-flag-output'),
  },
  { name: 'json', kind: 'switch', about: message('command-flag-json') },
  {
    name: 'lang',
    kind: 'choice',
    values: TAGS,
    value: message('command-value-tag'),
    about: message('command-flag-lang'),
  },
  { name: 'help', short: 'h', kind: 'switch', about: message('command-flag-help') },
];

/** @type {Flag} */
const BOOK = { name: 'book', kind: 'choice', values: BOOK_NAMES, about: message('command-flag-book') };

/** The flags for a group of the API's options. @param {Group} group @returns {Flag[]} */
export const flagsIn = (group) => optionsIn(group).filter(({ about }) => about);

/** The command's own flags, those of the method and those of reading, each with a heading. @param {Command} command @returns {[Message, Flag[]][]} */
export const sectionsOf = ({ flags, method, readsNothing }) => [
  [message('command-section-options'), [...flags, ...COMMON]],
  [
    method === 'exercise' ? message('command-section-exercise') : message('command-section-method'),
    method ? [BOOK, ...flagsIn(method)] : [],
  ],
  [message('command-section-reading'), readsNothing ? [] : flagsIn('reading')],
];

/**
 * Changes to the language that `--lang` names. This comes first, so that every other error is in that language.
 * @param {string[]} args @returns {string[]} The arguments from the command's name on, since `--lang` may stand before that.
 */
export function followLanguageFlag(args) {
  const { values, tokens } = parseArgs({ args, options: { lang: { type: 'string' } }, strict: false, tokens: true });
  if (values.lang === undefined) return args;
  if (typeof values.lang !== 'string')
    throw new Refusal('option', message('error-flag-needs-value', { flag: '--lang', example: '--lang' }));
  const found = findLanguage(values.lang);
  if (!found)
    throw new Refusal('option', message('error-unknown-lang-flag', { tag: values.lang, tags: alternatives(TAGS) }));
  useLanguage(found);
  return args.slice(tokens.find((token) => token.kind !== 'option' || token.name !== 'lang')?.index ?? args.length);
}

/**
 * What is wrong with one flag of the command line, if anything.
 * @param {Flag | undefined} known @param {{ name: string, rawName: string, value?: string, inlineValue?: boolean }} token
 */
function faultOf(known, { name, rawName: flag, value, inlineValue }) {
  if (!known) return message('error-unknown-flag', { flag });
  if (known.kind === 'switch') return value === undefined ? undefined : message('error-flag-takes-no-value', { flag });
  if (flag.startsWith('--no-')) return message('error-unknown-flag', { flag });
  const isMissing = value === undefined || (!inlineValue && /^-./.test(value));
  return isMissing ? message('error-flag-needs-value', { flag, example: `--${name}` }) : undefined;
}

/** The strict mode of `parseArgs` has its errors only in English, so the flags are checked here. @param {Flag[]} flags @param {string[]} args */
function split(flags, args) {
  const options = flags.map(({ name, kind, isRepeated = false, short }) => [
    flagOf(name),
    { type: kind === 'switch' ? 'boolean' : 'string', multiple: isRepeated, ...(short && { short }) },
  ]);
  const parsed = parseArgs({
    args,
    options: Object.fromEntries(options),
    allowNegative: true,
    strict: false,
    tokens: true,
  });
  const known = new Map(flags.map((flag) => [flagOf(flag.name), flag]));
  for (const token of parsed.tokens) {
    const fault = token.kind === 'option' && faultOf(known.get(token.name), token);
    if (fault) throw new Refusal('option', fault);
  }
  return parsed;
}

/** @param {Flag} flag @param {unknown} given */
function converted(flag, given) {
  if (typeof given !== 'string') return given;
  // On a command line, spaces may separate the items of a list too.
  if (flag.kind === 'list') return given.match(/[^\s,]+/g) ?? [];
  const value = valueFrom(flag, given);
  if (flag.kind !== 'count' || typeof value === 'number') return value;
  throw new Refusal('option', message('error-flag-needs-number', { flag: `--${flagOf(flag.name)}`, value: given }));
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
  const { usage } = command;
  if (!flags.help && files.length < least) throw new Refusal('option', message('error-too-few-arguments', { usage }));
  if (!flags.help && files.length > most) throw new Refusal('option', message('error-too-many-arguments', { usage }));
  const lang = t.tag;
  return {
    files,
    flags,
    method: withBook(/** @type {string | undefined} */ (book), { ...method, lang }),
    reading: { ...reading, lang },
  };
}
