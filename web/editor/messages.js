// The notes and errors under the grammar: about the user's work, about the text, and about the worker.
import { html, nothing } from 'lit';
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
  const { message, isError, action, undo } = store.notice;
  return html`<p class="note ${isError ? 'error' : ''}">${t.show(message)}${action ? button(t.say(action.label), action.run) : nothing}${undo ? button('Undo', undo) : nothing}${button('Dismiss', () => store.dismiss())}</p>`;
}

/** @param {Playground} app */
function saving(app) {
  const warning = storageWarning(app.store.shelf);
  if (!warning) return nothing;
  const isFull = app.store.shelf.trouble === 'full';
  return html`<p class="note error">${warning}${isFull ? button('Make room', () => app.openDialog('My work')) : nothing}</p>`;
}

/** On the playground's own page, a read-only link must not leave the visitor with no way to type a grammar. @param {Playground} app */
function lock(app) {
  if (!app.isPage || !app.isLocked) return nothing;
  const copy = () =>
    app.store.restart(reworded(app.state, { isLocked: false }), 'This is your own copy, which you can edit.');
  return html`<p class="muted">The link that you opened is read-only. ${button('Edit a copy', copy)}</p>`;
}

/** @param {Playground} app @param {Element} host The element that holds the grammar's editor. */
export function messages(app, host) {
  const { engine, converter } = app;
  const { trouble, text } = converter.told;
  const reveal = (/** @type {Wire.Diagnostic} */ fault) => editorIn(host)?.reveal(fault);
  const canEdit = text === app.question.text && !app.isLocked && app.shows('editor');
  const typoButton = (/** @type {Wire.TextEdit | undefined} */ edit) => (canEdit ? editButton(host, edit) : nothing);
  const fixButton = (/** @type {Wire.Fix | undefined} */ fix) =>
    fix && !app.isLocked ? button(fix.label, () => app.setQuestion(patchOfFix(app.question, fix))) : nothing;
  const isStopped = trouble?.kind === 'cancelled' || trouble?.kind === 'crashed';
  const [done, all] = engine.progress ?? [];
  return html`<div class="messages" aria-live="polite">
    ${saving(app)}${notice(app)}${lock(app)}
    ${trouble?.diagnostics.map((fault, index) => html`<p class="note error"><button class="plain place" @click=${() => reveal(fault)}>Line ${fault.line}, column ${fault.column}</button>: ${fault.message}${index === 0 ? [typoButton(trouble.edit), fixButton(trouble.fix)] : nothing}</p>`)}
    ${trouble?.diagnostics.length === 0 ? html`<p class="note error">${app.t.say(trouble.message)}${fixButton(trouble.fix)}${isStopped ? button('Convert', () => converter.convert(app.question)) : nothing}</p>` : nothing}
    ${converter.notes.map((note) => html`<p class="note">${note.message}${typoButton(note.edit)}${fixButton(note.fix)}</p>`)}
    ${engine.progress ? html`<p class="note busy"><progress aria-label="Progress" max=${all ?? nothing} value=${done ?? nothing}></progress> ${all ? `Step ${done + 1} of ${all}` : 'Working'}${button('Cancel', () => engine.cancel())}</p>` : nothing}
  </div>`;
}
