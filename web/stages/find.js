// Finding a variable by its name.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueIn } from '../element/controls.js';
import { formula, sentence } from '../typeset/typeset.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { FoundView } from '../package/wire.js' */

/** With no more variables than this, all are in view at once. */
const FEW_VARIABLES = 12;
/** The pixels that a found variable needs below the field. */
const ROOM = 400;

/** The search field, the other matching names, and what the steps did to the best match. @param {Playground} app @param {FoundView | undefined} found @param {(name: string) => void} find Called by a button that then disappears. */
export function finder(app, found, find) {
  const { shown, view, t } = app;
  if (!view.variable && !shown?.sheet.isLarge && (shown?.strips.length ?? 0) <= FEW_VARIABLES) return nothing;
  const type = (/** @type {Event} */ event) => {
    const field = /** @type {Element} */ (event.target);
    // What is found would be below the edge of the window.
    if (field.getBoundingClientRect().top > app.visible.bottom - ROOM) field.scrollIntoView({ block: 'start' });
    app.setView({ variable: valueIn(event) });
  };
  const { names = [], count = 0, fate = [] } = found ?? {};
  const others = names
    .slice(1)
    .map((name) => html`<button class="small" @click=${() => find(name.text)}>${formula([name])}</button>`);
  return html`<div class="stack finder ${view.variable ? 'searching' : ''}" tabindex="-1">
    <div class="row"><label class="field"><span>${t('find-label')}</span>
        <input type="search" spellcheck="false" autocorrect="off" autocapitalize="off" autocomplete="off" .value=${live(view.variable)} @input=${type}></label>
      ${view.variable ? html`<button class="small" @click=${() => find('')}>${t('find-show-all')}</button>` : nothing}
      ${others.length > 0 ? html`<span class="muted">${t('find-other-matches')}</span>${others}` : nothing}
      ${count > names.length ? html`<span class="muted">${t('find-more-matches', { count: count - names.length })}</span>` : nothing}
    </div>
    <p class="fate" role="status">${found?.count === 0 ? t('find-no-match') : fate.map((phrase) => html`${sentence(phrase)} `)}</p>
  </div>`;
}
