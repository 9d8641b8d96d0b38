// Sentences in which a term, such as “nullable”, opens its definition.
import { html } from 'lit';
import { sentence } from '../typeset/typeset.js';
import { termListener } from './card.js';
import { runsOf } from './glossary.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { Phrase } from '../package/wire.js' */
/** @import { Term } from './glossary.js' */
/**
 * @typedef {object} Marking
 * @property {boolean} [basics] Also marks the basic terms, such as “variable” and “right-hand side”.
 * @property {Set<Term>} [seen] Sentences that share this set mark each term once among them. Make a new set for each render.
 */

/** A `<button>` would not wrap with its sentence, and some browsers leave its text out of a selection. @param {Translator} t @param {string} text @param {Term} term */
const control = (t, text, term) =>
  html`<span class="term" role="button" tabindex="0" aria-expanded="false" .t=${t} .term=${term} @click=${termListener} @keydown=${termListener} @focus=${termListener} @pointerenter=${termListener}>${text}</span>`;

/**
 * A translated text, in which the first occurrence of each term is a control. Do not put it inside another control.
 * @param {Translator} t @param {string | unknown[]} text A string, or the result of `t.rich`. @param {Marking} [marking]
 * @returns {unknown[]}
 */
export function withTerms(t, text, { basics = false, seen = new Set() } = {}) {
  /** @type {unknown[]} */
  const content = [];
  /** Plain runs are joined, because each item of the content costs time at every edit. @param {unknown} item */
  const add = (item) =>
    content.push(typeof item === 'string' && typeof content.at(-1) === 'string' ? content.pop() + item : item);
  for (const piece of [text].flat()) {
    if (typeof piece !== 'string') add(piece);
    else
      for (const { text, term } of runsOf(t, piece)) {
        const isMarked = term && (basics || !term.isBasic) && !seen.has(term);
        if (isMarked) seen.add(term);
        add(isMarked ? control(t, text, term) : text);
      }
  }
  return content;
}

/** The same for a sentence of the core, with its formulas. @param {Translator} t @param {Phrase} phrase @param {Marking} [marking] */
export const sentenceWithTerms = (t, phrase, marking) => withTerms(t, sentence(phrase), marking);
