// The options that override a method.
import { html } from 'lit';
import { select, valueIn } from '../element/controls.js';
import { STEPS } from './methods.js';

/** @import { Playground } from '../element/playground.js' */

const OWN = /** @type {[string, string]} */ (['', 'as the method does']);

/** @param {Playground} app */
export function optionFields(app) {
  const { options } = app.state;
  /** Sets one option, or with no value takes it away. @param {string} name @param {unknown} value */
  const set = (name, value) => {
    const entries = Object.entries({ ...options, [name]: value === '' ? undefined : value });
    app.set({ options: Object.fromEntries(entries.filter(([, kept]) => kept !== undefined)) });
  };
  const setSteps = (/** @type {Event} */ event) =>
    set(
      'steps',
      valueIn(event)
        .toLowerCase()
        .match(/[a-z]+/g) ?? undefined,
    );
  const usual = app.shown?.sheet.columns.flatMap(({ step }) => step ?? []).join(' ');
  return html`<div class="options" role="group" aria-label="Options">
    ${select('New start', options.newStart ?? '', [OWN, ['always', 'always'], ['if-needed', 'only if needed']], (value) => set('newStart', value))}
    ${select(
      'Useless variables',
      options.prune === false ? 'keep' : '',
      [
        ['', 'remove'],
        ['keep', 'keep'],
      ],
      (value) => set('prune', value ? false : undefined),
    )}
    ${select('Split bodies', options.split ?? '', [OWN, ['right', 'from the right'], ['left', 'from the left']], (value) => set('split', value))}
    ${select(
      'New names',
      options.names === 'letters' ? 'letters' : '',
      [
        ['', 'with subscripts'],
        ['letters', 'free capitals'],
      ],
      (value) => set('names', value),
    )}
    <label class="field"><span>Own order</span>
      <input .value=${[options.steps ?? []].flat().join(' ')} placeholder=${usual ?? ''} spellcheck="false" autocapitalize="off" @change=${setSteps}></label>
    <span class="muted">Press Enter to apply. Steps: ${Object.entries(STEPS)
      .map(([name, about]) => `${name} (${about})`)
      .join(', ')}.</span>
    <button class="small" ?disabled=${Object.keys(options).length === 0} @click=${() => app.set({ options: {} })}>Clear options</button>
  </div>`;
}
