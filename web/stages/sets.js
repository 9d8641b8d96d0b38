// The sets that head a column, and the graph of its unit rules.
import { html, nothing, svg } from 'lit';
import { sentence, spoken, svgName, widthOf } from '../typeset/typeset.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { SetLine, SetText } from '../package/wire.js' */

const [FONT_SIZE, GAP, TIP] = [16, 20, 5];

/** The variables stand in a row. A rule to a neighbour on the right is straight, any other to the right arches above, and one to the left below. @param {Translator} t @param {SetText} set */
function graph(t, { nodes, edges }) {
  const halves = nodes.map((node) => (widthOf(node) * FONT_SIZE) / 2 + 3);
  const centres = halves.map((half, at) => halves.slice(0, at).reduce((x, other) => x + 2 * other + GAP, half));
  const depth = (/** @type {number[]} */ [from, to]) =>
    to === from + 1 ? 0 : Math.sign(from - to) * (11 + 4 * Math.abs(to - from));
  const arrow = (/** @type {number[]} */ [from, to]) => {
    const [side, bend] = [Math.sign(from - to), depth([from, to])];
    const [x1, x2] = bend
      ? [centres[from] - 2 * side, centres[to] + 2 * side]
      : [centres[from] + halves[from], centres[to] - halves[to]];
    const [y, middle] = [bend ? side * 9 : 0, (x1 + x2) / 2];
    const control = 2 * bend - y;
    const angle = Math.atan2(control - y, middle - x2);
    const barb = (/** @type {number} */ turn) =>
      `M${x2} ${y}l${TIP * Math.cos(angle + turn)} ${TIP * Math.sin(angle + turn)}`;
    return `M${x1} ${y}Q${middle} ${control} ${x2} ${y}${barb(0.45)}${barb(-0.45)}`;
  };
  const [top, bottom] = [Math.min(-9, ...edges.map(depth)) - 2, Math.max(9, ...edges.map(depth)) + 2];
  const width = (centres.at(-1) ?? 0) + (halves.at(-1) ?? 0);
  const rules = edges.map(([from, to]) => `${spoken([nodes[from]])} → ${spoken([nodes[to]])}`);
  const label = t('steps-unit-graph', { rules: t.list(rules) });
  return html`<svg role="img" aria-label=${label} viewBox="0 ${top} ${width} ${bottom - top}" .style=${`width: ${width / 14}em`} font-size=${FONT_SIZE}>
    ${svg`<path d=${edges.map(arrow).join('')}/>`}${nodes.map((node, at) => svgName(node, centres[at], 5))}</svg>`;
}

/**
 * @param {Translator} t @param {SetText[]} sets
 * @param {number} reached How many of their lines the replay has reached. The others take their space unseen.
 * @param {boolean} isCurrent Whether the replay stands at the last of the lines that it has reached.
 */
export function setsOf(t, sets, reached, isCurrent) {
  let count = 0;
  const state = () => (++count > reached ? 'pending' : isCurrent && count === reached ? 'current' : '');
  // The style sheet adds ⇒* to the variable of a unit pair, and a screen reader needs that in words.
  const heading = (/** @type {SetText} */ { kind }, /** @type {SetLine} */ { label }) =>
    html`<th scope="row" aria-label=${kind === 'unit-pairs' ? t('steps-unit-pairs-of', { variable: spoken(label) }) : nothing}>${sentence(label)}</th>`;
  const row = (/** @type {SetText} */ set, /** @type {SetLine} */ line) =>
    html`<tr class=${state()}>${line.label.length > 0 ? heading(set, line) : nothing}<td>${sentence(line.members)}</td></tr>`;
  const round = (/** @type {SetLine} */ { members }, /** @type {number} */ index) =>
    html`<span class=${state()}>${index > 0 ? t.rich('steps-set-later-round', { variables: sentence(members) }) : sentence(members)}</span>`;
  return sets.map((set) => {
    const { title } = set;
    const start = count < reached ? '' : 'pending';
    if (set.kind !== 'nullable' && set.kind !== 'unit-pairs')
      return html`<p class=${start}><span class="muted">${t('steps-set-title', { title })}</span> ${set.lines.map(round)}</p>`;
    return html`<table class="${set.kind} ${start}"><caption class="muted">${set.kind === 'nullable' ? t('steps-set-in-rounds', { title }) : title}</caption>${set.lines.map((line) => row(set, line))}</table>
      ${set.edges.length > 0 ? html`<div class=${start}>${graph(t, set)}</div>` : nothing}`;
  });
}
