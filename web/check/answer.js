// What checking and practising share: an editor for the student's grammar, and the words for what cannot be decided.
import { html } from 'lit';
import '../editor/editor.js';
import { Calm } from '../editor/calm.js';
import { troubleLine } from '../element/controls.js';

/** @import { EditEvent, TypingEvent } from '../editor/editor.js' */
/** @import { Feature } from '../element/feature.js' */
/** @import { Trouble } from '../engine/protocol.js' */
/** @import { AnswerView } from '../package/wire.js' */

/** An editor for the student's grammar, and what a query says of its text. @template V */
export class AnswerField {
  /** @type {Calm<{ value?: V, trouble?: Trouble }>} */
  #calm = new Calm();
  #host;
  #query;

  /** @param {Feature} host @param {{ value?: V, trouble?: Trouble, isPending: boolean }} query */
  constructor(host, query) {
    this.#host = host;
    this.#query = query;
  }

  /** The query's outcome, less what is held back while a line is typed. */
  get told() {
    const { value, trouble } = this.#query;
    return this.#calm.of({ value, trouble });
  }

  /** @param {TypingEvent} event */
  #type({ detail }) {
    this.#calm.line = detail;
    this.#host.requestUpdate();
  }

  /** @param {string} label @param {string} text @param {AnswerView | undefined} view How that text was read. @param {(text: string) => void} onEdit */
  editor(label, text, view, onEdit) {
    const faults = this.#query.isPending ? undefined : this.told.trouble?.diagnostics;
    return html`<cnf-editor label=${label} .value=${text} .spans=${view?.spans} .faults=${faults}
      @typing=${(/** @type {TypingEvent} */ event) => this.#type(event)} @edit=${(/** @type {EditEvent} */ event) => onEdit(event.detail.text)}></cnf-editor>`;
  }

  /** @param {AnswerView | undefined} view */
  notes(view) {
    return [
      troubleLine(this.told.trouble),
      this.#calm.notes(view?.notes ?? []).map(({ message }) => html`<p class="note">${message}</p>`),
    ];
  }
}

/** @param {number} length */
export const undecidedLine = (length) =>
  html`<p class="note"><b>The languages are the same on all strings up to length ${length}.</b>
    No proof was found for longer ones: whether two grammars have the same language is undecidable in general.</p>`;
