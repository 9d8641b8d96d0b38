// The notes and errors under the grammar: about the user's work, about the text, and about the worker.

import { html, nothing } from 'lit';
import { message } from '../messages/message.js';
import { patchOfFix, reworded } from '../work/changes.js';
import { storageWarning } from '../work/summary.js';
import { editorIn } from './editor.js';
import { editButton } from './typos.js';

/** @import { Playground } from '../element/playground.js' */
/** @import * as Wire from '../package/wire.js' */

/** @param {string} label @param {() => void} run */
const button = (label, run) => html`<button class="small" @click=${run}>${label}</button>`;

/** @param {Playground} app */
function notice({ store, t }) {
  if (!store.notice) return nothing;
  const { message: text, isError, action, undo } = store.notice;
  return html`<p class="note notice ${isError ? 'error' : ''}">${t.show(typeof text === 'function' ? text(t) : text)}${action ? button(t.say(action.label), action.run) : nothing}${undo ? button(t('editor-undo'), undo) : nothing}${button(t('editor-dismiss'), () => store.dismiss())}</p>`;
}

/** @param {Playground} app */
function storageNote(app) {
  const warning = storageWarning(app.store.shelf);
  if (!warning) return nothing;
  const isFull = app.store.shelf.trouble === 'full';
  return html`<p class="note error">${app.t.say(warning)}${isFull ? button(app.t('work-make-room'), () => app.openDialog('work')) : nothing}</p>`;
}

/** On the playground's own page, a read-only link must not leave the visitor with no way to type a grammar. @param {Playground} app */
function readOnlyNote(app) {
  if (!app.isPage || !app.isLocked) return nothing;
  const copy = () => app.store.restart(reworded(app.state, { isLocked: false }), message('editor-copy-made'));
  return html`<p class="muted">${app.t('editor-read-only')} ${button(app.t('editor-edit-copy'), copy)}</p>`;
}

/** @param {Playground} app @param {Element} host The element that holds the grammar's editor. */
export function messages(app, host) {
  const { engine, converter, t } = app;
  const { trouble, text } = converter.told;
  const located = (/** @type {Wire.Diagnostic} */ fault) => {
    const label = t('editor-error-place', { line: String(fault.line), column: String(fault.column) });
    const place = html`<button class="plain place" @click=${() => editorIn(host)?.reveal(fault)}>${label}</button>`;
    return t.rich('editor-error', { place, error: fault.message });
  };
  const canEdit = text === app.question.text && !app.isLocked && app.shows('editor');
  const typoButton = (/** @type {Wire.TextEdit | undefined} */ edit) => (canEdit ? editButton(host, edit) : nothing);
  const fixButton = (/** @type {Wire.Fix | undefined} */ fix) =>
    fix && !app.isLocked ? button(fix.label, () => app.setQuestion(patchOfFix(app.question, fix))) : nothing;
  const isStopped = trouble?.kind === 'cancelled' || trouble?.kind === 'crashed';
  const [done, all] = engine.progress ?? [];
  return html`<div class="messages" aria-live="polite">
    ${storageNote(app)}${notice(app)}${readOnlyNote(app)}
    ${trouble?.diagnostics.map((fault, index) => html`<p class="note error">${located(fault)}${index === 0 ? [typoButton(trouble.edit), fixButton(trouble.fix)] : nothing}</p>`)}
    ${trouble?.diagnostics.length === 0 ? html`<p class="note error">${t.say(trouble.message)}${fixButton(trouble.fix)}${isStopped ? button(t('editor-convert'), () => converter.convert(app.question)) : nothing}</p>` : nothing}
    ${converter.notes.map((note) => html`<p class="note">${note.message}${typoButton(note.edit)}${fixButton(note.fix)}</p>`)}
    ${engine.progress ? html`<p class="note busy"><progress aria-label=${t('editor-progress')} max=${all ?? nothing} value=${done ?? nothing}></progress> ${all ? t('editor-progress-step', { step: done + 1, count: all }) : t('editor-progress-unknown')}${button(t('editor-cancel'), () => engine.cancel())}</p>` : nothing}
  </div>`;
}
