// The grammar that a CYK table is filled from, and why it is that grammar.
import { html, nothing } from 'lit';
import { withTerms } from '../terms/terms.js';
import { formula, grammar } from '../typeset/typeset.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { Part, Phrase, Support, TableGrammar } from '../package/wire.js' */

/** @param {Part} head @param {Phrase} body */
const keyOf = (head, body) => JSON.stringify([head, ...body].map(({ kind, text }) => [kind, text]));

/** The rules, with those marked that fill the selected cell. @param {Translator} t @param {TableGrammar} used @param {Support[]} [supports] */
export function tableRules(t, { lines, ruleCount }, supports = []) {
  const applied = new Set(supports.map(({ rule }) => keyOf(rule[0], rule.slice(2))));
  const listed = lines.flatMap(({ head, bodies }) => bodies.map((body) => keyOf(head, body)));
  const count = ruleCount - listed.length;
  return grammar(t, lines, {
    offending: new Set(listed.flatMap((key, position) => (applied.has(key) ? [position] : []))),
    rest: count > 0 ? html`<p class="muted">${t('cyk-more-rules', { count })}</p>` : nothing,
  });
}

/** @param {Translator} t @param {TableGrammar} used */
const grammarTitle = (t, { source }) => (source === 'input' ? t('cyk-grammar-as-given') : t('practice-cyk-grammar'));

/** @param {Translator} t @param {TableGrammar} used */
function whichGrammar(t, { source, start: variable }) {
  const start = formula([variable]);
  if (source === 'input') return t.rich('cyk-uses-input', { start });
  return source === 'converted'
    ? t.rich('cyk-uses-converted', { start })
    : t.rich('cyk-uses-nullable-start', { start });
}

/** @param {Translator} t @param {TableGrammar} used @param {{ supports?: Support[], why?: unknown }} [more] `why` replaces the usual reason for this grammar. */
export const tableGrammar = (t, used, { supports, why } = {}) =>
  html`<div class="stack cyk-grammar"><h3>${grammarTitle(t, used)}</h3>
    ${why ?? html`<p class="muted">${withTerms(t, whichGrammar(t, used))}</p>`}
    <div class="scroll" tabindex="0" role="group" aria-label=${t('cyk-rules')}>${tableRules(t, used, supports)}</div></div>`;
