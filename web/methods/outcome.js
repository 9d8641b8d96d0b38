// What the settings have led to. The page says the same under the grammar, but the dialog covers the page.
import { html, nothing } from 'lit';
import { patchOfFix } from '../work/changes.js';

/** @import { Playground } from '../element/playground.js' */

/** The notes that a setting can cause, and that the rest of the dialog does not already cover. */
const KINDS = ['not-normal', 'order'];

/** A long text scrolls, so that it leaves room for the settings on a phone. @param {string} text */
const scrolling = (text) => html`<span class="text" tabindex="0">${text}</span>`;

/** @param {Playground} app */
function size(app) {
  const { shown, converter, t } = app;
  const count = shown?.sheet.columns.at(-1)?.rules;
  if (count === undefined || converter.isStale || app.withheld.conversion || !app.shows('stages')) return nothing;
  return html`<p class="size">${t('settings-size', { count })}</p>`;
}

/** @param {Playground} app @param {() => void} moveFocus Called before a button disappears. */
export function outcome(app, moveFocus) {
  const { converter, store, t } = app;
  /** @param {string} label @param {() => void} run */
  const button = (label, run) => {
    const press = () => {
      moveFocus();
      run();
    };
    return html` <button class="small" @click=${press}>${label}</button>`;
  };
  const { trouble } = converter.told;
  const fix = app.isLocked ? undefined : trouble?.fix;
  const error = trouble?.diagnostics.length
    ? t('settings-grammar-has-error')
    : trouble && [
        scrolling(t.say(trouble.message)),
        fix ? button(fix.label, () => app.setQuestion(patchOfFix(app.question, fix))) : nothing,
      ];
  const isKept = (/** @type {string} */ kind) =>
    kind === 'already-normal' && app.question.form === 'greibach' && !app.withheld.conversion;
  const notes = converter.notes.filter(({ kind }) => KINDS.includes(kind) || isKept(kind));
  const action = store.work.setAside ? store.notice?.action : undefined;
  return html`<div class="outcome" role="status">
    ${error ? html`<p class="note error">${error}</p>` : size(app)}
    ${notes.slice(0, 1).map((note) => html`<p class="note">${scrolling(note.message)}</p>`)}
    ${action ? html`<p class="note">${t('settings-practice-set-aside')}${button(t.say(action.label), action.run)}</p>` : nothing}
  </div>`;
}
