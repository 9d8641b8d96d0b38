// What checking and practising share: an editor for the student's grammar, and the words for what cannot be decided.
import { html } from 'lit';
import '../editor/editor.js';
import { troubleLine } from '../element/controls.js';

/** @import { EditEvent } from '../editor/editor.js' */
/** @import { Trouble } from '../engine/protocol.js' */
/** @import { AnswerView } from '../package/wire.js' */

/**
 * @param {string} label @param {string} text
 * @param {AnswerView | undefined} view How that text was read. @param {Trouble | undefined} trouble Why it was not.
 * @param {(text: string) => void} onEdit
 */
export const answerEditor = (label, text, view, trouble, onEdit) =>
  html`<cnf-editor label=${label} .value=${text} .spans=${view?.spans} .faults=${trouble?.diagnostics}
    @edit=${(/** @type {EditEvent} */ event) => onEdit(event.detail.text)}></cnf-editor>`;

/** @param {AnswerView | undefined} view @param {Trouble | undefined} trouble */
export const readingNotes = (view, trouble) => [
  troubleLine(trouble),
  view?.notes.map(({ message }) => html`<p class="note">${message}</p>`),
];

/** @param {number} length */
export const undecidedLine = (length) =>
  html`<p class="note"><b>The languages are the same on all strings up to length ${length}.</b>
    No proof was found for longer ones: whether two grammars have the same language is undecidable in general.</p>`;
