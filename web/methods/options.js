// The options that override a method.
import { html } from 'lit';
import { select, valueIn } from '../element/controls.js';
import { STEPS } from './methods.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Settings } from './methods.js' */
/** @typedef {Settings['options']} Options */

const OWN = 'as the method does';

/** Each list: its label, its words for when no option is set, and then its other entries. @type {[string, string, ...[string, Options][]][]} */
const LISTS = [
  [
    'Aim at',
    'the method’s definition',
    ['the strict definition', { definition: 'strict' }],
    ['Sipser’s definition', { definition: 'sipser' }],
    ['the lenient definition', { definition: 'lenient' }],
  ],
  [
    'New start',
    OWN,
    ['always', { newStart: 'always' }],
    ['only if the start is in a body', { newStart: 'if-needed' }],
    ['only if the start is nullable', { newStart: 'if-nullable' }],
  ],
  ['Rules A → A', 'write, then remove', ['never write', { selfLoops: false }]],
  ['Unit cycles', 'keep their variables', ['collapse into one variable', { collapse: true }]],
  [
    'Unit rules',
    OWN,
    ['substitute into bodies', { substitute: 'always' }],
    ['substitute where cheaper', { substitute: 'if-cheaper' }],
  ],
  ['Useless variables', 'remove', ['keep', { prune: false }], ['forbid in the definition', { reduced: true }]],
  ['Lone terminals', 'keep', ['replace too', { loneTerminals: true }]],
  [
    'Split bodies',
    OWN,
    ['from the right', { split: 'right' }],
    ['from the left', { split: 'left' }],
    ['pair by pair', { split: 'pairs' }],
  ],
  ['Replace terminals', 'before splitting', ['after splitting', { splitFirst: true }]],
  ['Share helpers', 'all', ['only for terminals', { share: 'terminals' }], ['none', { share: 'none' }]],
  ['New names', 'with subscripts', ['free capitals', { names: 'letters' }]],
];

/** The entry of a list that some options have chosen. @param {[string, Options][]} entries @param {Record<string, unknown>} options */
const chosen = (entries, options) =>
  entries.find(([, own]) => Object.entries(own).every(([name, value]) => options[name] === value))?.[0];

/** Options in the words of their lists. @param {Options} options */
export function optionsInWords(options) {
  const said = LISTS.flatMap(([label, , ...entries]) => {
    const entry = chosen(entries, options);
    return entry ? `${label}: ${entry}.` : [];
  });
  return [...said, ...(options.steps ? [`Order: ${options.steps.map((step) => STEPS[step]).join(', ')}.`] : [])].join(
    ' ',
  );
}

/** @param {Playground} app */
export function optionFields(app) {
  const { options } = app.state;
  /** Takes some options away, and sets others. @param {string[]} names @param {object} [others] */
  const set = (names, others) => {
    const kept = Object.entries(options).filter(([name]) => !names.includes(name));
    app.set({ options: { ...Object.fromEntries(kept), ...others } });
  };
  const setSteps = (/** @type {Event} */ event) => {
    const steps = valueIn(event)
      .toLowerCase()
      .match(/[a-z]+/g);
    set(['steps'], steps ? { steps } : {});
  };
  const list = (/** @type {typeof LISTS[number]} */ [label, usual, ...entries]) => {
    const texts = [usual, ...entries.map(([text]) => text)];
    const names = entries.flatMap(([, own]) => Object.keys(own));
    return select(
      label,
      chosen(entries, options) ?? usual,
      texts.map((text) => [text, text]),
      (text) => set(names, Object.fromEntries(entries)[text]),
    );
  };
  const usual = app.shown?.sheet.columns.flatMap(({ step }) => step ?? []).join(' ');
  return html`<div class="options" role="group" aria-label="Options">
    ${LISTS.map(list)}
    <label class="field"><span>Own order</span>
      <input .value=${[options.steps ?? []].flat().join(' ')} placeholder=${usual ?? ''} spellcheck="false" autocapitalize="off" @change=${setSteps}></label>
    <span class="muted">Press Enter to apply. No other option adds a step to your own order, or moves one. Steps: ${Object.entries(
      STEPS,
    )
      .map(([name, about]) => `${name} (${about})`)
      .join(', ')}.</span>
    <button class="small" ?disabled=${Object.keys(options).length === 0} @click=${() => app.set({ options: {} })}>Clear options</button>
  </div>`;
}
