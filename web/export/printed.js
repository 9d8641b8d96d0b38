// The worked solution, which takes the playground's place on paper.
import { html, nothing } from 'lit';
import { define, Feature } from '../element/feature.js';
import { grammar, sentence } from '../typeset/typeset.js';

/** @import { Input } from '../engine/protocol.js' */
/** @import { Section, Solution } from '../package/wire.js' */

/** The browser's own Print cannot wait for the worker, so a small solution is fetched this long after the last edit. */
const IDLE_MS = 400;

export class Printed extends Feature {
  /** @type {{ input: Input, solution: Solution } | undefined} */
  #ready;
  /** @type {Input | undefined} */
  #awaited;
  #timer = 0;
  #isPrinting = false;
  /** Whether the button asked for the solution. Otherwise an open panel prints as it is on screen. */
  #isAsked = false;

  #onPrint = (/** @type {Event} */ { type }) => {
    this.#isPrinting = type === 'beforeprint';
    this.#isAsked &&= this.#isPrinting;
    this.requestUpdate();
    this.performUpdate();
  };

  connectedCallback() {
    super.connectedCallback();
    for (const type of ['beforeprint', 'afterprint']) addEventListener(type, this.#onPrint);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    for (const type of ['beforeprint', 'afterprint']) removeEventListener(type, this.#onPrint);
  }

  async #fetch() {
    const input = this.app.shown?.input;
    if (input) this.#ready = { input, solution: await this.app.engine.ask(this, input, 'solution') };
  }

  print() {
    this.#isAsked = true;
    this.#fetch().then(
      () => window.print(),
      (trouble) => this.app.complain(trouble),
    );
  }

  willUpdate() {
    const { shown } = this.app;
    if (shown?.input === this.#awaited) return;
    this.#awaited = shown?.input;
    clearTimeout(this.#timer);
    // Without it, the page prints as it is on screen.
    if (shown && !shown.sheet.isLarge) this.#timer = window.setTimeout(() => this.#fetch().catch(() => {}), IDLE_MS);
  }

  render() {
    const { app } = this;
    const isOnScreen = app.shows('stages') && (this.#isAsked || !app.state.panel) && !app.converter.isStale;
    const solution =
      this.#isPrinting && isOnScreen && this.#ready?.input === app.shown?.input ? this.#ready?.solution : undefined;
    this.previousElementSibling?.classList.toggle('unprinted', Boolean(solution));
    if (!solution) return nothing;
    const section = (
      /** @type {Section} */ { text, reasons, summary, grammar: lines },
      /** @type {number} */ index,
    ) => html`
      <h2>${index > 0 ? `Step ${index}: ` : ''}${text.title}</h2>
      <p>${text.what} <i>${text.why}</i></p>
      <ol>${reasons.map((reason) => html`<li>${sentence(reason)}</li>`)}</ol>
      <div class="outcome"><p>${sentence(summary)}</p>${grammar(lines)}</div>`;
    return html`<h1>Conversion to Chomsky normal form</h1>${solution.sections.map(section)}
      ${solution.notes.length > 0 ? html`<h2>Notes</h2>${solution.notes.map((note) => html`<p>${note}</p>`)}` : nothing}`;
  }
}

define('cnf-printed', Printed);
