// The tabs, and the one view that is open below them.

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { message } from '../messages/message.js';
import '../stages/stages.js';
import { loadFailure } from './later-loader.js';
import { withheldNote } from './withheld.js';

/** @import { Playground } from './playground.js' */
/** @import { Message } from '../messages/message.js' */
/** @typedef {{ name: string, part: string, title: Message, render: (app: Playground) => unknown }} View `part` is its word in `panels`. */

/** @type {View} */
const STEPS = {
  name: 'steps',
  part: 'stages',
  title: message('frame-tab-steps'),
  render(app) {
    const { shown, view, converter } = app;
    if (app.withheld.conversion) return withheldNote(app, message('frame-steps-hidden'), message('frame-reveal-steps'));
    // A key renders the playground before its conversion has come, and the stages need not be gone through then.
    return guard([shown, view.position, view.fact, view.variable, converter.isStale, app.panels, app.t], () =>
      shown ? html`<cnf-stages .app=${app} class=${converter.isStale ? 'stale' : ''}></cnf-stages>` : nothing,
    );
  },
};

/** @param {string} name @param {Message} title @param {View['render']} content @returns {View} */
const panel = (name, title, content) => ({
  name,
  part: name,
  title,
  render(app) {
    // After a failure it waits for the user to ask again, since every change of the page comes through here.
    if (app.later === 'unasked') app.loadLater();
    const { converter, shown, question, t } = app;
    const isBlank = !question.text.trim() && question.seed === null;
    // Without a grammar, an exercise can still be drawn.
    const isReady = name === 'methods' ? converter.readable : !converter.isStale && (shown || name === 'practise');
    return html`<div class="panel" role="group" aria-label=${t.say(title)}>
      <h2 class="unseen">${t.say(title)}</h2>
      ${loadFailure(app)}
      ${isBlank ? html`<p class="muted">${t('frame-no-grammar')}</p>` : nothing}
      ${!isReady && converter.isStale ? html`<p class="note">${t('frame-not-converted')}</p>` : nothing}
      <div ?hidden=${!isReady}>${content(app)}</div>
    </div>`;
  },
});

const VIEWS = [
  STEPS,
  panel('test', message('frame-tab-test'), (app) => html`<cnf-strings .app=${app}></cnf-strings>`),
  panel('check', message('frame-tab-check'), (app) => html`<cnf-check .app=${app}></cnf-check>`),
  panel('practise', message('frame-tab-practise'), (app) => html`<cnf-practice .app=${app}></cnf-practice>`),
  panel('methods', message('frame-tab-methods'), (app) =>
    app.withheld.conversion
      ? withheldNote(app, message('frame-comparison-hidden'))
      : html`<cnf-overview .app=${app}></cnf-overview>`,
  ),
];

/** @param {Playground} app */
export const openView = (app) =>
  VIEWS.find(({ name, part }) => name === app.view.panel && app.shows(part)) ??
  (app.shows('stages') ? STEPS : undefined);

/** The views differ in whether the answer is shown. Where it stands beside the editor, the tabs need not move for that. @param {Playground} app */
function holdTabs(app) {
  const top = /** @type {HTMLElement} */ (app.renderRoot.querySelector('.top'));
  if (top.offsetWidth < 1.5 * (top.firstElementChild?.clientWidth ?? 0)) return;
  top.style.minHeight = `${top.offsetHeight}px`;
  app.addEventListener('change', () => top.style.removeProperty('min-height'), { once: true });
}

/** @param {Playground} app */
export function views(app) {
  const [offered, open] = [VIEWS.filter(({ part }) => app.shows(part)), openView(app)];
  /** With no steps to go back to, a tab closes its own panel. @param {Event} event @param {View} view */
  async function choose({ currentTarget }, view) {
    holdTabs(app);
    if (view !== STEPS) app.loadLater();
    app.setView({ panel: view === STEPS || (view === open && !app.shows('stages')) ? '' : view.name });
    await app.updateComplete;
    const tab = /** @type {Element} */ (currentTarget);
    // A view that opens below the edge of the window would seem to do nothing.
    if (tab.getBoundingClientRect().top > app.visible.bottom - 200) tab.scrollIntoView({ block: 'center' });
  }
  const tab = (/** @type {View} */ view) =>
    html`<button aria-expanded=${view === open} @click=${(/** @type {Event} */ event) => choose(event, view)}>${app.t.say(view.title)}</button>`;
  return html`${offered.some((view) => view !== STEPS) ? html`<div class="tabs">${offered.map(tab)}</div>` : nothing}${open?.render(app)}`;
}
