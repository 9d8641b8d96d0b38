// What the chosen form and the chosen book or method do, in words.
import { html, nothing } from 'lit';
import { message } from '../messages/message.js';
import { bookIn } from './choice.js';
import { definitionUnder, orderUnder } from './conventions.js';
import { definitionText } from './methods.js';
import { titleOfStep } from './options.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Message } from '../messages/message.js' */

/** By a method's name, or by a book's title. @type {Map<string, Message>} */
const ABOUT = new Map([
  ['sipser', message('about-sipser')],
  ['closure', message('about-closure')],
  ['simplify-first', message('about-simplify-first')],
  ['hopcroft', message('about-hopcroft')],
  ['compact', message('about-compact')],
  ['smallest', message('about-smallest')],
  ['Erickson', message('about-book-erickson')],
  ['Hopcroft–Motwani–Ullman', message('about-book-hopcroft')],
  ['Jurafsky–Martin', message('about-book-jurafsky')],
  ['Maheshwari–Smid', message('about-book-maheshwari')],
  ['Sipser', message('about-book-sipser')],
  ['Sudkamp', message('about-book-sudkamp')],
  ['Wikipedia', message('about-book-wikipedia')],
]);

/** @param {Playground} app */
export const aboutForm = ({ t, question }) => t.say(definitionText(definitionUnder(question), question));

/** @param {Playground} app */
export const aboutSource = ({ t, question }) => t.say(ABOUT.get(bookIn(question)?.title ?? question.method) ?? '');

/** The steps in order, and what becomes of the empty string. @param {Playground} app */
export function aboutSteps({ t, question }) {
  const steps = orderUnder(question)?.map((step) => html`<li>${t.say(titleOfStep(step))}</li>`);
  return html`${steps ? html`<ol class="method-steps" aria-label=${t('about-steps')}>${steps}</ol>` : nothing}
    ${question.form === 'greibach' ? html`<p>${t('about-greibach-steps')}</p>` : nothing}
    <p>${definitionUnder(question) === 'strict' ? t('about-drops-empty') : t('about-keeps-empty')}</p>`;
}
