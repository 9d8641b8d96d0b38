// The narrow columns, which show no rules: a step that changes nothing, and the folded steps to Chomsky normal form.
import { html } from 'lit';
import { LATER_STEPS } from '../methods/conventions.js';

/** @import { SheetView } from '../package/wire.js' */
/** @import { Picture } from './columns.js' */

/** How many steps only prepare for the steps of Greibach normal form, and may be folded into one column. @param {SheetView} sheet */
export function foldableSteps({ form, columns }) {
  const count = columns.findIndex(({ step = '' }) => LATER_STEPS.includes(step)) - 1;
  return form === 'greibach' && count > 1 ? count : 0;
}

/** @param {Picture} picture @param {number} stage @param {string} name */
export const idleColumn = ({ t }, stage, name) =>
  html`<section class="stage narrow" aria-label=${name}><div><h2 data-number=${stage}>${name}</h2><p class="about">${t('steps-unchanged')}</p></div></section>`;

/** @param {Picture} picture */
export function foldedColumn({ t, sheet, foldedSteps, unfold }) {
  const title = t('steps-folded-title');
  return html`<section class="stage narrow folded" aria-label=${title}><div><h2>${title}</h2><p class="muted">${t('steps-folded-numbers', { last: foldedSteps })}</p>
    <p class="about">${t('steps-folded-size', { count: sheet.columns[foldedSteps].rules })}</p><button class="link" @click=${unfold}>${t('steps-unfold')}</button></div></section>`;
}
