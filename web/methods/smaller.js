// Offers settings that give a far smaller result. The search waits for a pause in the typing.
import { html, nothing } from 'lit';
import { define, Feature } from '../element/feature.js';
import { message } from '../messages/message.js';
import { METHODS } from './methods.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Input } from '../engine/protocol.js' */
/** @import { Smaller } from '../package/wire.js' */
/** @import { Question } from '../work/state.js' */

/** The core makes no offer for a result with fewer rules, so it need not be asked. */
const FEWEST_RULES = 100;
const PAUSE_MS = 300;

/** @param {Playground} app */
const ruleCount = ({ shown }) => shown?.sheet.columns.at(-1)?.rules ?? 0;

/** The change of a question that replaces its settings with those on offer. @param {Smaller} offer @returns {Partial<Question>} */
function patchOfOffer({ options: { method, form, construction, ...others } }) {
  const route = construction === 'left-corner' ? { construction } : {};
  return form === 'no-left-recursion'
    ? { route: { ...others, ...route } }
    : { method, options: others, book: '', route };
}

class SmallerOffer extends Feature {
  /** The input that was last asked about, or soon will be. @type {Input | undefined} */
  #input;
  /** The last offer keeps its place while the next is awaited. @type {{ input: Input, count: number, offer: Smaller } | undefined} */
  #found;
  #timer = 0;

  willUpdate() {
    const input = this.app.shown?.input;
    if (input === this.#input) return;
    this.#stop();
    this.#input = input;
    if (input) this.#timer = window.setTimeout(() => this.#search(input, ruleCount(this.app)), PAUSE_MS);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#stop();
  }

  #stop() {
    clearTimeout(this.#timer);
    this.app.engine.forget(this);
    this.#input = undefined;
  }

  /** Nobody has asked for the search, so a failure is not reported. @param {Input} input @param {number} count */
  async #search(input, count) {
    const offer = await this.app.engine.ask(this, input, 'smaller').catch(() => undefined);
    if (input !== this.#input) return;
    this.#found = offer && { input, count, offer };
    this.requestUpdate();
  }

  /** The note disappears, so the focus moves to the control that names the new settings. @param {Smaller} offer */
  #accept(offer) {
    const { app } = this;
    const { method, options, book, route } = app.question;
    /** @type {HTMLElement | null} */ (app.renderRoot.querySelector('button.settings'))?.focus();
    app.setQuestion(patchOfOffer(offer));
    const undo = () => app.setQuestion({ method, options, book, route });
    // A notice that practice has been set aside matters more, and has its own way back.
    if (!app.store.notice) app.store.tell({ message: message('smaller-accepted'), undo });
  }

  #note() {
    if (!this.#found) return nothing;
    const { app, t } = this;
    const { input, count, offer } = this.#found;
    const isCurrent = input === app.shown?.input && !app.converter.isStale;
    const construction = offer.options.construction ?? 'textbook';
    const [title, fewer] = [METHODS.smallest.title, offer.rules];
    const [text, label] =
      offer.options.form === 'no-left-recursion'
        ? [t('smaller-construction', { count, fewer, construction }), t('smaller-use-construction', { construction })]
        : [t('smaller-method', { count, fewer, title, construction }), t('smaller-use-method', { title })];
    return html`<p class="note ${isCurrent ? '' : 'superseded'}">${text}
      <button class="small" ?disabled=${!isCurrent} @click=${() => this.#accept(offer)}>${label}</button></p>`;
  }

  render() {
    return html`<div aria-live="polite">${this.#note()}</div>`;
  }
}

define('cnf-smaller', SmallerOffer);

/** The place for the offer, if the result is large, is on screen and may be changed. @param {Playground} app */
export function smallerOffer(app) {
  const isWanted = ruleCount(app) >= FEWEST_RULES && !app.isLocked && !app.withheld.conversion;
  return isWanted ? html`<cnf-smaller .app=${app}></cnf-smaller>` : nothing;
}
