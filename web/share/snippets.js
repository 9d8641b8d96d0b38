// The HTML that embeds a state in a course page.
import { message } from '../messages/message.js';
import { fieldsOf } from '../work/fields.js';

/** @import { Translator } from '../messages/translator.js' */
/** @import { State } from '../work/state.js' */
/** `home` is the playground's address, and `remember` is empty if the embed is to keep no work. @typedef {{ state: State, fragment: string, home: string, remember: string }} Embed */

/** The fields that the element's content and attributes can give. Any other field needs the attribute `link`. */
const PLAIN_FIELDS = ['text', 'method', 'form', 'panel', 'isLocked'];

/** @param {string} text */
const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** @param {string} name @param {string} value */
const attribute = (name, value) => (value ? ` ${name}="${escapeHtml(value)}"` : '');

/** Where it can be, the question is written out, so that an instructor can edit it. @param {Embed} embed */
function element({ state, fragment, remember }) {
  const { text, method, form, isLocked } = state.question;
  if (Object.keys(fieldsOf(state)).some((name) => !PLAIN_FIELDS.includes(name)))
    return `<cnf-playground${attribute('link', fragment)}${attribute('remember', remember)}></cnf-playground>`;
  const attributes = [
    attribute('form', form === 'chomsky' ? '' : form),
    attribute('method', method),
    attribute('open', state.view.panel),
    attribute('remember', remember),
    isLocked ? ' readonly' : '',
  ];
  return `<cnf-playground${attributes.join('')}>\n${escapeHtml(text)}\n</cnf-playground>`;
}

/** @param {Embed} embed */
export const elementSnippet = (embed) =>
  `<script type="module"${attribute('src', new URL('embed.js', embed.home).href)}></script>\n${element(embed)}`;

const FRAME_TITLES = new Map([
  ['chomsky', message('snippet-title-chomsky')],
  ['greibach', message('snippet-title-greibach')],
  ['no-left-recursion', message('snippet-title-no-left-recursion')],
]);

/** Only the frame's title is in the instructor's language. The frame opens in each reader's own. @param {Translator} t @param {Embed} embed */
export function frameSnippet(t, { state: { question }, fragment, home, remember }) {
  const query = remember ? `?embed&${new URLSearchParams({ remember })}` : '?embed';
  const title = t.say(FRAME_TITLES.get(question.form) ?? 'CNF Playground');
  return `<iframe${attribute('src', `${home}${query}#${fragment}`)}${attribute('title', title)} width="100%" height="720" allowfullscreen></iframe>`;
}
