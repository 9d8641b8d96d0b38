// Likely typos: where an editor underlines them, and the button that corrects one.
import { html, nothing } from 'lit';
import { editorIn } from './editor.js';

/** @import { Trouble } from '../engine/protocol.js' */
/** @import { Note, TextEdit } from '../package/wire.js' */
/** @import { Fault } from './colours.js' */

/** The errors and the likely typos of a text. @param {Trouble | undefined} trouble @param {Note[]} notes @returns {Fault[]} */
export const underlined = (trouble, notes) => [
  ...(trouble?.diagnostics ?? []),
  ...notes.flatMap(({ edit, message }) => (edit ? [{ from: edit.from, to: edit.to, message }] : [])),
];

/**
 * A button that makes the edit in the one editor inside `host`. The edit must be for the text that the editor has now.
 * @param {Element} host @param {TextEdit | undefined} edit
 */
export function editButton(host, edit) {
  if (!edit) return nothing;
  const apply = () => editorIn(host)?.correct(edit);
  return html`<button class="small" @click=${apply}>${edit.label}</button>`;
}
