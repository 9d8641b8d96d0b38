// The sentence above the grammar that says what the chosen form is, and the button that opens the walk-through.
import { html, nothing } from 'lit';
import { formula } from '../typeset/typeset.js';
import { showView } from './views.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { Form } from '../package/wire.js' */
/** @import { Playground } from './playground.js' */

/** A rule for the variable A, whose right-hand side has one symbol for each letter. Small letters are terminals. @param {string} letters */
const pattern = (letters) =>
  html`<span class="pattern">${formula([
    { kind: 'variable', text: 'A' },
    { kind: 'sign', text: '→' },
    ...[...letters].map((text) => /** @type {const} */ ({ kind: /[a-z]/.test(text) ? 'terminal' : 'variable', text })),
  ])}</span>`;

/** @param {Translator} t @param {Form} form */
function shapeOf(t, form) {
  if (form === 'no-left-recursion') return t.rich('introduction-no-left-recursion', { rule: pattern('Ab') });
  if (form === 'greibach') return t.rich('introduction-greibach', { short: pattern('a'), long: pattern('aBC') });
  return t.rich('introduction-chomsky', { pair: pattern('BC'), single: pattern('a') });
}

/** @param {Playground} app */
export const introductionInputs = (app) => [app.t, app.question.form, app.panels, app.tab === 'learn'];

/** @param {Playground} app */
export function introduction(app) {
  const { t, question } = app;
  const isOpen = app.tab === 'learn';
  return html`<div class="introduction">
    <p>${shapeOf(t, question.form)}</p>
    ${app.shows('learn') ? html`<button class="primary" data-opens="learn" aria-expanded=${isOpen} @click=${() => showView(app, 'learn')}>${t('frame-walk')}</button>` : nothing}
  </div>`;
}
