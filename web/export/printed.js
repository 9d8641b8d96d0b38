// The worked solution or the student's own steps, which take the playground's place on paper.
import { html, nothing } from 'lit';
import { define, Feature } from '../element/feature.js';
import { grammar, sentence } from '../typeset/typeset.js';
import { printedGrid } from './grid.js';

/** @import { Input } from '../engine/protocol.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { Block, ModelAnswer, Phrase } from '../package/wire.js' */

/** The browser's own Print cannot wait for the worker, so a small solution is fetched this long after the last edit. */
const IDLE_MS = 400;

/** @param {Translator} t @param {Block} part */
function block(t, part) {
  const item = (/** @type {Phrase} */ text) => html`<li>${sentence(text)}</li>`;
  switch (part.kind) {
    case 'heading':
      return html`<h2>${part.text}</h2>`;
    case 'paragraph':
      return html`<p>${sentence(part.text)}</p>`;
    case 'list':
      return part.first
        ? html`<ol start=${part.first}>${part.items.map(item)}</ol>`
        : html`<ul>${part.items.map(item)}</ul>`;
    case 'table':
      return html`<table>${part.rows.map((row, index) => html`<tr>${row.map((cell) => (index ? html`<td>${sentence(cell)}</td>` : html`<th>${sentence(cell)}</th>`))}</tr>`)}</table>`;
    case 'grid':
      return printedGrid(part.grid);
    case 'grammar':
      return grammar(
        t,
        part.lines.map(([head, bodies]) => ({ head, bodies })),
      );
  }
}

export class Printed extends Feature {
  /** @type {{ input: Input, solution: ModelAnswer } | undefined} */
  #ready;
  /** @type {Input | undefined} */
  #awaited;
  #timer = 0;
  #isPrinting = false;
  /** The document that a button asked for. Otherwise an open panel prints as it is on screen. @type {ModelAnswer | undefined} */
  #asked;

  #onPrint = (/** @type {Event} */ { type }) => {
    this.#isPrinting = type === 'beforeprint';
    if (!this.#isPrinting) this.#asked = undefined;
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
    if (input) this.#ready = { input, solution: await this.app.engine.ask(this, input, 'solution', 'brief') };
  }

  /** @param {Promise<ModelAnswer>} coming */
  async print(coming) {
    try {
      this.#asked = await coming;
      window.print();
    } catch (trouble) {
      this.app.complain(trouble);
    }
  }

  willUpdate() {
    const { shown } = this.app;
    if (shown?.input === this.#awaited) return;
    this.#awaited = shown?.input;
    this.#asked = undefined;
    clearTimeout(this.#timer);
    // Without it, the page prints as it is on screen.
    if (shown && !shown.sheet.isLarge) this.#timer = window.setTimeout(() => this.#fetch().catch(() => {}), IDLE_MS);
  }

  render() {
    const { app } = this;
    const isReady =
      app.tab === 'steps' &&
      !app.withheld.conversion &&
      !app.converter.isStale &&
      this.#ready?.input === app.shown?.input;
    const solution = this.#isPrinting ? (this.#asked ?? (isReady ? this.#ready?.solution : undefined)) : undefined;
    this.previousElementSibling?.classList.toggle('unprinted', Boolean(solution));
    if (!solution) return nothing;
    return html`<h1>${solution.title}</h1><div class="columns">${solution.blocks.map((part) => block(this.t, part))}</div>`;
  }
}

define('cnf-printed', Printed);
