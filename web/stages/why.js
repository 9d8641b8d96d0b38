// The card beside a selected rule: the chain from a rule of the input to it.
import { html, nothing } from 'lit';
import { Query } from '../engine/query.js';
import { formula, sentence } from '../typeset/typeset.js';
import { titleOf } from './columns.js';

/** @import { Feature } from '../element/feature.js' */
/** @import { Link, SheetView } from '../package/wire.js' */
/** @typedef {{ stage: number, rule: number }} Place */

/** Between the card and its rule, or an edge. */
const GAP = 6;
const DISMISSALS = ['keydown', 'click'];

/** The element of a rule, if it is drawn. @param {Element} host @param {Place} place */
const elementAt = (host, { stage, rule }) =>
  /** @type {HTMLElement | null} */ (host.querySelector(`[data-stage="${stage}"] [data-rule="${rule}"]`));

export class Why {
  /** The link that the card stands beside. At first it is the selected rule. @type {Place | undefined} */
  place;
  /** @type {Place | undefined} */
  #selected;
  /** Whether that link has yet to be brought into view. */
  #isAway = false;
  #chain;
  #host;

  /** @param {Feature} host */
  constructor(host) {
    this.#host = host;
    this.#chain = new Query(host, 'chain', () => this.#selected && [this.#selected.stage, this.#selected.rule]);
    host.addController(this);
  }

  hostConnected() {
    for (const type of DISMISSALS) addEventListener(type, this.#dismiss);
  }

  hostDisconnected() {
    for (const type of DISMISSALS) removeEventListener(type, this.#dismiss);
  }

  /** Escape closes the card, and so does a click outside the sheet. @param {Event} event */
  #dismiss = (event) => {
    const isInside = event.composedPath().includes(/** @type {Element} */ (this.#host.querySelector('.board')));
    if (!this.place || (event instanceof KeyboardEvent ? event.key !== 'Escape' : isInside)) return;
    // The same key would end a presentation.
    if (event instanceof KeyboardEvent) event.preventDefault();
    this.close();
  };

  /** @param {Place | undefined} place */
  select(place) {
    if (place === this.#selected) return;
    this.place = this.#selected = place;
    this.#host.requestUpdate();
  }

  /** Closes the card. If the focus was in the card, it moves to the card's rule. */
  close() {
    if (this.place && this.#host.querySelector('.why:focus-within'))
      elementAt(this.#host, this.place)?.focus({ preventScroll: true });
    this.select(undefined);
  }

  /** @param {Link} link */
  #follow({ stage, rule, text }) {
    const { app } = this.#host;
    [this.place, this.#isAway] = [{ stage, rule }, true];
    if (app.view.variable) app.setView({ variable: text[0].text });
    this.#host.requestUpdate();
  }

  hostUpdated() {
    const rule = this.place && elementAt(this.#host, this.place);
    if (rule && this.#isAway) {
      rule.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      this.#isAway = false;
    }
    this.position();
  }

  /** Below the rule, or above it if there is more room there. It is unseen while the sheet is scrolled away from that rule. */
  position() {
    const card = /** @type {HTMLElement | null} */ (this.#host.querySelector('.why'));
    const rule = card && this.place && elementAt(this.#host, this.place)?.getBoundingClientRect();
    if (!card?.offsetParent) return;
    const [frame, { visible }] = [card.offsetParent.getBoundingClientRect(), this.#host.app];
    const isInSheet =
      rule && rule.bottom > frame.top && rule.top < frame.bottom && rule.right > frame.left && rule.left < frame.right;
    card.style.visibility = isInSheet || this.#isAway ? '' : 'hidden';
    if (!isInSheet) return;
    const [above, below] = [rule.top - visible.top - 2 * GAP, visible.bottom - rule.bottom - 2 * GAP];
    const isBelow = card.scrollHeight <= below || below >= above;
    card.style.maxHeight = `${Math.max(120, isBelow ? below : above)}px`;
    card.style.top = `${(isBelow ? rule.bottom + GAP : rule.top - GAP - card.offsetHeight) - frame.top}px`;
    card.style.left = `${Math.max(0, Math.min(rule.left - frame.left - 3 * GAP, frame.width - card.offsetWidth))}px`;
  }

  /** @param {SheetView} sheet */
  render(sheet) {
    const [links, { place }, { t }] = [this.#chain.current, this, this.#host];
    if (!links?.length || !place) return nothing;
    // A rule that is unchanged for some stages has its link in the stage that added it.
    const current = links.findLast(({ stage, rule }) => rule === place.rule && stage <= place.stage);
    const item = (/** @type {Link} */ link) =>
      html`${link.skipped > 0 ? html`<li class="muted">${t('why-skipped', { count: link.skipped })}</li>` : nothing}
        <li><button class="plain" aria-current=${link === current} @click=${() => this.#follow(link)}>
          <span class="muted">${link.stage === 0 ? titleOf(t, sheet, 0) : sheet.columns[link.stage].text.title}</span> ${formula(link.text)}
          <span class="reason">${sentence(link.reason)}</span></button></li>`;
    return html`<div class="why" role="group" aria-label=${t('why-title')}><ol>${links.map(item)}</ol>
      <button class="plain shut" aria-label=${t('why-close')} @click=${() => this.close()}>×</button></div>`;
  }
}
