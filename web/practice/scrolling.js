// Brings the task of “Practise” to the top of the window.

/** @import { Playground } from '../element/playground.js' */

/** Up to this width the page has one column, as in the styles. */
const NARROW = 700;

/** @param {Playground} app */
export const isNarrow = (app) => app.clientWidth <= NARROW;

/**
 * The tabs stay in sight above the task. So does a notice, which may offer saved work or Undo. It waits for the next
 * frame, because the parts above the task may still be drawn.
 * @param {Playground} app
 */
export function scrollToTask(app) {
  requestAnimationFrame(() => {
    const find = (/** @type {string} */ selector) => app.renderRoot.querySelector(selector);
    const top = (app.store.notice && find('.messages .note')) ?? find('.tabs');
    top?.scrollIntoView({ block: isNarrow(app) ? 'start' : 'nearest' });
  });
}
