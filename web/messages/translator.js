// Turns messages into sentences in one language, for the page and the command. The core has a translator of its own.
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { isMessage, message } from './message.js';

/** @import { Arguments, Message, Text } from './message.js' */
/** The Fluent text of a language, and the English text, which supplies any message that is missing. @typedef {{ tag: string, messages: string, english: string }} Catalogue */
/** @typedef {ReturnType<typeof translator>} Translator */

/** English with an accent on every small letter. Plain English among its sentences did not come from the catalogue. */
export const PSEUDO_TAG = 'en-XA';
const PSEUDO_LETTERS = [...'àƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž'];
/** The pseudo-language takes its lists, numbers and dates from Greek, so that they have no English word either. */
const PSEUDO_LOCALE = 'el';

/**
 * Fluent gives plain text, so it gets a marker in place of each formula, and its text is cut there.
 * The marker is random, because a user's text in another argument must never be taken for one.
 */
const MARKER = `\uE000${Math.random().toString(36).slice(2)}`;

/** Each text is parsed once, however many playgrounds a page has. @type {Map<string, FluentResource>} */
const resources = new Map();

/** @param {string} text */
function resourceOf(text) {
  const resource = resources.get(text) ?? new FluentResource(text);
  resources.set(text, resource);
  return resource;
}

/** English says “an ε-rule”, but “a λ-rule”. @param {string} prose @param {string} tag @param {string} emptySign */
function withSign(prose, tag, emptySign) {
  if (emptySign === 'ε') return prose;
  return (tag === 'en' ? prose.replace(/\b(a)n ε/gi, '$1 ε') : prose).replaceAll('ε', emptySign);
}

/** @param {Catalogue} catalogue @param {string} emptySign */
function bundleOf({ tag, messages, english }, emptySign) {
  const isPseudo = tag === PSEUDO_TAG;
  // Fluent applies this to the prose of a message, and not to an argument or a literal such as { "ε" }.
  const transform = (/** @type {string} */ prose) =>
    withSign(
      isPseudo ? prose.replace(/[a-z]/g, (letter) => PSEUDO_LETTERS[letter.charCodeAt(0) - 97]) : prose,
      tag,
      emptySign,
    );
  const locale = isPseudo ? PSEUDO_LOCALE : (messages.match(/^language-locale = (.*)$/m)?.[1] ?? tag);
  const bundle = new FluentBundle(locale, { useIsolating: false, transform });
  for (const text of [english, messages]) bundle.addResource(resourceOf(text), { allowOverrides: true });
  return bundle;
}

/**
 * The translator `t`. `t('id', { count })` gives a sentence as a string. An id must be a literal.
 * @param {Catalogue} catalogue @param {string} [emptySign] What the sentences write for the empty string.
 */
export function translator(catalogue, emptySign = 'ε') {
  const bundle = bundleOf(catalogue, emptySign);
  const [locale] = bundle.locales;

  /** The strings and the other values of a sentence, in order. @param {Message} said @returns {unknown[]} */
  function parts({ id, args = {} }) {
    const pattern = bundle.getMessage(id)?.value;
    if (!pattern) throw new Error(`The catalogue has no message ${id}.`);
    const values = Object.entries(args).map(([name, value]) => [
      name,
      typeof value === 'string' || typeof value === 'number' ? value : `${MARKER}${name}${MARKER}`,
    ]);
    const pieces = bundle.formatPattern(pattern, Object.fromEntries(values)).split(MARKER);
    return pieces.flatMap((piece, at) => (at % 2 === 0 ? [piece] : partsOfValue(args[piece])));
  }

  /** @param {unknown} value @returns {unknown[]} */
  const partsOfValue = (value) =>
    isMessage(value) ? parts(value) : Array.isArray(value) ? value.flatMap(partsOfValue) : [value];

  /** @param {string} id @param {Arguments} [args] */
  const t = (id, args) => parts({ id, args }).join('');

  return Object.assign(t, {
    tag: catalogue.tag,
    emptySign,
    /** A sentence whose arguments are typeset, to put into a template. @param {string} id @param {Arguments} [args] */
    rich: (id, args) => parts({ id, args }),
    /** A message that was made elsewhere, or a list, as a string. @param {Text | unknown[]} text */
    say: (text) => partsOfValue(text).join(''),
    /** The same, to put into a template. @param {Text | unknown[]} text */
    show: (text) => partsOfValue(text),
    /**
     * `A, B and C`, to be an argument of a message. Items past `most` are only counted.
     * @param {unknown[]} items @param {{ type?: 'conjunction' | 'disjunction' | 'unit', most?: number }} [options]
     * @returns {unknown[]}
     */
    list(items, { type = 'conjunction', most = Infinity } = {}) {
      const rest = items.length - most;
      const shown = rest > 1 ? [...items.slice(0, most), message('list-more', { count: rest })] : items;
      const format = new Intl.ListFormat(locale, { type, style: type === 'unit' ? 'short' : 'long' });
      const pieces = format.formatToParts(shown.map((_, at) => String(at)));
      return pieces.flatMap((piece) =>
        piece.type === 'element' ? partsOfValue(shown[Number(piece.value)]) : piece.value,
      );
    },
    /** @param {number | bigint} number */
    number: (number) => number.toLocaleString(locale),
    /** @param {number} time In milliseconds since 1970. */
    date: (time) => new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
  });
}
