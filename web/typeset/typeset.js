// Grammars and sentences, set like mathematics. Names are only ever text nodes.
import { html } from 'lit';

/** @import { Part, Phrase } from '../package/wire.js' */

/** A name of several letters needs more space around it than a letter does. @param {Part} part */
const isWide = ({ text, split }) => (split?.[0] ?? text).replace(/'+$/, '').length > 1;

/** @param {string} name */
export const primed = (name) => name.replace(/'+$/, (primes) => '′'.repeat(primes.length));

/** One symbol or sign. @param {Part} part */
export function symbol(part) {
  const kind = part.kind === 'sign' && part.text === 'ε' ? 'empty' : part.kind;
  const classes = isWide(part) ? `${kind} wide` : kind;
  if (part.split) return html`<span class=${classes}>${part.split[0]}<sub>${part.split[1]}</sub></span>`;
  return html`<span class=${classes}>${part.kind === 'variable' ? primed(part.text) : part.text}</span>`;
}

/** @param {Phrase} parts */
export const formula = (parts) => html`<span class="math">${parts.map(symbol)}</span>`;

/** Prose with formulas in it. @param {Phrase} parts */
export function sentence(parts) {
  /** @type {(string | Phrase)[]} */
  const runs = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (part.kind === 'words') runs.push(part.text);
    else if (Array.isArray(last)) last.push(part);
    else runs.push([part]);
  }
  return runs.map((run) => (typeof run === 'string' ? run : formula(run)));
}

/** For a screen reader. @param {Phrase} parts */
export const spoken = (parts) => parts.map((part) => part.split?.join('') ?? part.text).join(' ');

/** A word of the language. @param {string[]} terminals @returns {Phrase} */
export const wordParts = (terminals) =>
  terminals.length > 0 ? terminals.map((text) => ({ kind: 'terminal', text })) : [{ kind: 'sign', text: 'ε' }];

/** A word as it can be typed. @param {string[]} terminals */
export const wordText = (terminals) => terminals.join(terminals.every((name) => name.length === 1) ? '' : ' ') || 'ε';

/**
 * A whole grammar, with its arrows aligned.
 * @param {[Part, Phrase[]][]} lines @param {Set<number>} [offending] The positions of rules to mark.
 */
export function grammar(lines, offending) {
  let position = 0;
  const body = (/** @type {Phrase} */ parts, /** @type {number} */ index) =>
    html`<span class="alternative">${index > 0 ? html`<span class="bar">|</span>` : ''}${offending?.has(position++) ? html`<mark>${formula(parts)}</mark>` : formula(parts)}</span>`;
  return html`<div class="grammar">${lines.map(
    ([head, bodies]) =>
      html`<div class="line"><span class="head">${formula([head])}</span><span class="arrow">→</span><span class="bodies">${bodies.map(body)}</span></div>`,
  )}</div>`;
}
