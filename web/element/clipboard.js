// Putting text on the clipboard.

import { html } from 'lit';
import { message } from '../messages/message.js';
import { playgroundOf } from './feature.js';

const COPIED = message('clipboard-copied');

/**
 * Copies a text that may have yet to come. Safari allows a copy only during the click itself, so the promise of the text
 * is handed over at once. A browser that takes no promise allows a later copy.
 * @param {Promise<string>} coming
 */
export async function writeToClipboard(coming) {
  const blob = coming.then((text) => new Blob([text], { type: 'text/plain' }));
  // A failure is reported below, also where the browser never looks at this promise.
  blob.catch(() => {});
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  } catch {
    await navigator.clipboard.writeText(await coming);
  }
}

/** Copies through a selection, which works in a sandboxed frame where the clipboard's own API throws. @param {string} text @param {HTMLElement} button */
function copyBySelection(text, button) {
  const area = Object.assign(document.createElement('textarea'), { value: text, className: 'unseen' });
  button.after(area);
  area.select();
  const isCopied = document.execCommand('copy');
  area.remove();
  button.focus();
  return isCopied;
}

/** Copies a text, and returns the message that says whether that worked. @param {string | (() => Promise<string>)} source @param {HTMLElement} button */
async function copy(source, button) {
  const coming = typeof source === 'string' ? Promise.resolve(source) : source();
  try {
    await (typeof source === 'string' ? navigator.clipboard.writeText(source) : writeToClipboard(coming));
    return COPIED;
  } catch {
    const text = await coming.catch(() => undefined);
    if (text === undefined) return message('clipboard-no-text');
    return copyBySelection(text, button) ? COPIED : message('clipboard-blocked');
  }
}

/** A button that copies, and says for a moment how that went. It is disabled while there is no source. @param {string} label @param {string | (() => Promise<string>) | undefined} source */
export function copyButton(label, source) {
  /** @param {Event} event */
  async function click({ currentTarget }) {
    const button = /** @type {HTMLElement} */ (currentTarget);
    const status = /** @type {HTMLElement} */ (button.nextElementSibling);
    const app = playgroundOf(button);
    const outcome = await copy(source ?? '', button);
    status.textContent = app.t.say(outcome);
    setTimeout(() => status.replaceChildren(), outcome === COPIED ? 2000 : 8000);
  }
  return html`<button ?disabled=${source === undefined} @click=${click}>${label}</button><span class="copied" role="status"></span>`;
}
