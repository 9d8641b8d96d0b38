// A grammar on a page of the walk, with its marked, added and removed rules.
import { html, nothing } from 'lit';
import { alignedArrows, bar, canWrap, formula, symbols } from '../typeset/typeset.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { LessonGrammar, LessonLine, LessonRule } from '../package/wire.js' */

/** A removed rule lacks the class `rule`, so that a copied selection leaves it out. @param {Translator} t @param {LessonRule} rule */
function rightSide(t, { body, mark }) {
  const unseen = (/** @type {string} */ text) => html`<span class="unseen"> ${text}</span>`;
  if (mark === 'removed') return html`<del class="math">${symbols(body)}</del>${unseen(t('walk-rule-removed'))}`;
  const rule = html`<span class="rule math ${mark === 'added' ? 'added' : ''}">${symbols(body)}</span>`;
  if (mark === 'breach') return html`<mark>${rule}</mark>${unseen(t('walk-rule-marked'))}`;
  return mark === 'added' ? [rule, unseen(t('walk-rule-added'))] : rule;
}

/** @param {Translator} t @param {LessonLine} line */
function line(t, { head, rules, leftOut }) {
  const alternative = (/** @type {LessonRule} */ rule, /** @type {number} */ index) =>
    html`<span class="alternative ${canWrap(rule.body) ? 'wraps' : ''}">${bar(index)}${rightSide(t, rule)}</span>`;
  const more = html`<span class="alternative muted">${bar(1)}${t('walk-more-rules', { count: leftOut })}</span>`;
  return html`<div class="line"><span class="head math">${symbols([head])}</span><span class="arrow">→</span>${rules.map(alternative)}${leftOut > 0 ? more : nothing}</div>`;
}

/** @param {Translator} t @param {LessonGrammar} grammar @param {string} title */
export function excerpt(t, { start, lines, leftOut }, title) {
  const copied = lines.map(({ head, rules }) => ({
    head,
    bodies: rules.filter(({ mark }) => mark !== 'removed').map(({ body }) => body),
  }));
  const style = alignedArrows(lines);
  return html`<div class="walk-grammar"><h4>${title}</h4>
    <div class="grammar" .lines=${copied} .style=${style}>${lines.map((each) => line(t, each))}</div>
    <p class="muted">${lines.length > 0 ? t.rich('walk-start-variable', { variable: formula([start]) }) : t('walk-no-rules')}
      ${leftOut > 0 ? t('walk-left-out', { count: leftOut }) : nothing}</p></div>`;
}
