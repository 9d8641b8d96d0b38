// The language of the command's sentences. As in the core, a thread has one language at a time.
import { readFileSync } from 'node:fs';
import { negotiateLanguages } from '@fluent/langneg';
import { PSEUDO_TAG, translator } from '../messages/translator.js';

/** The Fluent text of each language, which scripts/build/languages.mjs gathers. @type {Record<string, string>} */
const MESSAGES = JSON.parse(readFileSync(new URL('../../pkg/messages.json', import.meta.url), 'utf8'));

export const TAGS = Object.keys(MESSAGES);

/** @param {string} tag */
const translatorOf = (tag) => translator({ tag, messages: MESSAGES[tag] ?? MESSAGES.en, english: MESSAGES.en });

/** The translator. It starts in English whatever the system's locale, so that a script gets the same output everywhere. */
export let t = translatorOf('en');

/** The tag of the translation that suits a tag, if there is one. `es-MX` finds `es`. @param {string} tag @returns {string | undefined} */
export const findLanguage = (tag) => (tag === PSEUDO_TAG ? tag : negotiateLanguages([tag], TAGS)[0]);

/** @param {string} tag One that `findLanguage` gave. */
export function useLanguage(tag) {
  t = translatorOf(tag);
}

/** `a, b or c`, to be an argument of a message. @param {string[]} items */
export const alternatives = (items) => t.list(items, { type: 'disjunction' });
