// The terms that have a definition, and how to find them in a sentence of any language.

/** @import { Translator } from '../messages/translator.js' */
/** @typedef {{ title: string, forms: string[], meaning: string, example: string, isBasic: boolean }} Term */
/** A run of a sentence. If it is a written form of a term, it has that term. @typedef {{ text: string, term?: Term }} Run */

/** What may not touch a term, so that “unit rule” is not found in “non-unit rule”. Chinese has no spaces, so its letters may. */
const WORD_LETTER = String.raw`[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}_\-]`;

/** The written forms, the meaning and the example of each term that a course on grammars begins with. @param {Translator} t */
const basicTerms = (t) => [
  [t('term-variable'), t('term-variable-meaning'), t('term-variable-example')],
  [t('term-terminal'), t('term-terminal-meaning'), t('term-terminal-example')],
  [t('term-start'), t('term-start-meaning'), t('term-start-example')],
  [t('term-left-side'), t('term-left-side-meaning'), t('term-left-side-example')],
  [t('term-right-side'), t('term-right-side-meaning'), t('term-right-side-example')],
  [t('term-derivation'), t('term-derivation-meaning'), t('term-derivation-example')],
  [t('term-empty-string'), t('term-empty-string-meaning'), t('term-empty-string-example')],
  [t('term-language'), t('term-language-meaning'), t('term-language-example')],
];

/** The same for the other terms. @param {Translator} t */
const advancedTerms = (t) => [
  [t('term-nullable'), t('term-nullable-meaning'), t('term-nullable-example')],
  [t('term-empty-rule'), t('term-empty-rule-meaning'), t('term-empty-rule-example')],
  [t('term-unit-rule'), t('term-unit-rule-meaning'), t('term-unit-rule-example')],
  [t('term-unit-cycle'), t('term-unit-cycle-meaning'), t('term-unit-cycle-example')],
  [t('term-long-rule'), t('term-long-rule-meaning'), t('term-long-rule-example')],
  [t('term-useless'), t('term-useless-meaning'), t('term-useless-example')],
  [t('term-generating'), t('term-generating-meaning'), t('term-generating-example')],
  [t('term-reachable'), t('term-reachable-meaning'), t('term-reachable-example')],
  [t('term-closure'), t('term-closure-meaning'), t('term-closure-example')],
  [t('term-left-recursion'), t('term-left-recursion-meaning'), t('term-left-recursion-example')],
  [t('term-hidden-recursion'), t('term-hidden-recursion-meaning'), t('term-hidden-recursion-example')],
  [t('term-left-corner'), t('term-left-corner-meaning'), t('term-left-corner-example')],
  [t('term-leftmost'), t('term-leftmost-meaning'), t('term-leftmost-example')],
  [t('term-parse-tree'), t('term-parse-tree-meaning'), t('term-parse-tree-example')],
  [t('term-ambiguous'), t('term-ambiguous-meaning'), t('term-ambiguous-example')],
  [t('term-substring'), t('term-substring-meaning'), t('term-substring-example')],
];

/** @param {string[]} messages @param {boolean} isBasic @returns {Term} */
function termOf([written, meaning, example], isBasic) {
  const forms = written.split('|').map((form) => form.trim());
  return { title: forms[0], forms, meaning, example, isBasic };
}

/** @param {Translator} t */
function glossaryOf(t) {
  const terms = [
    ...basicTerms(t).map((messages) => termOf(messages, true)),
    ...advancedTerms(t).map((messages) => termOf(messages, false)),
  ];
  const byForm = new Map(terms.flatMap((term) => term.forms.map((form) => [form.toLowerCase(), term])));
  // The longest form wins, so that “start variable” is one term.
  const forms = [...byForm.keys()]
    .sort((first, second) => second.length - first.length)
    .map((form) => form.replace(/[\\^$.*+?()[\]{}]/g, '\\$&'));
  return { byForm, pattern: new RegExp(`(?<!${WORD_LETTER})(${forms.join('|')})(?!${WORD_LETTER})`, 'iu') };
}

/** A translator has one language and one sign for the empty string. @type {WeakMap<Translator, ReturnType<typeof glossaryOf>>} */
const glossaries = new WeakMap();

/** Cuts a text before and after each term. @param {Translator} t @param {string} text @returns {Run[]} */
export function runsOf(t, text) {
  const glossary = glossaries.get(t) ?? glossaryOf(t);
  glossaries.set(t, glossary);
  return text
    .split(glossary.pattern)
    .map((run, index) => ({ text: run, term: index % 2 === 1 ? glossary.byForm.get(run.toLowerCase()) : undefined }));
}
