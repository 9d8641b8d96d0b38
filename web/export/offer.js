// What the two export dialogs share.
import { html } from 'lit';
import { copyButton } from '../element/clipboard.js';
import { download } from '../element/controls.js';
import { message } from '../messages/message.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { Text } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { ModelAnswer } from '../package/wire.js' */
/** @import { Printed } from './printed.js' */
/** @typedef {Record<string, [Text, string]>} Formats Each format's title and file ending. */

/** @type {Formats} */
export const DOCUMENT_FORMATS = {
  latex: [message('export-format-latex-document'), 'tex'],
  markdown: ['Markdown', 'md'],
};
/** The formats in which a student's own work is handed in. @type {Formats} */
export const OWN_FORMATS = { text: [message('export-format-text'), 'txt'], ...DOCUMENT_FORMATS };
/** A text area with more than this is slow to lay out. */
const PREVIEWED = 10_000;

/** @param {Translator} t @param {Formats} formats @returns {[string, string][]} */
export const choicesOf = (t, formats) => Object.entries(formats).map(([name, [title]]) => [name, t.say(title)]);

/** A text to look at, copy or download. @param {Translator} t @param {string | undefined} text @param {string} file @param {unknown} [more] Further buttons. */
export function offer(t, text, file, more) {
  const preview =
    text && text.length > PREVIEWED ? `${text.slice(0, PREVIEWED)}\n… ${t('export-preview-is-cut')}` : (text ?? '');
  return html`<textarea aria-label=${t('export-preview')} readonly rows="12" wrap="off" .value=${preview}></textarea>
    <div class="row">
      ${copyButton(t('export-copy'), text)}
      <button ?disabled=${text === undefined} @click=${() => download(file, text ?? '')}>${t('export-download')}</button>${more}
    </div>`;
}

/** Closes the dialog, and prints a document when it comes. @param {Feature} content @param {Promise<ModelAnswer>} coming */
export function print(content, coming) {
  content.closest('dialog')?.close();
  /** @type {Printed | null} */ (content.app.renderRoot.querySelector('cnf-printed'))?.print(coming);
}
