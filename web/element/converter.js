/** @import { Engine } from '../engine/engine.js' */
/** @import { Input, Loaded, Trouble } from '../engine/protocol.js' */
/** @import * as Wire from '../package/wire.js' */
/** @import { State } from './state.js' */
/** @typedef {{ input: Input, sheet: Wire.SheetView, rows: Wire.Row[] }} Shown */

/** A text that has taken this long is not converted again, unasked, after a reload. */
const HEAVY_MS = 2000;

/** Keeps the conversion in step with the text. */
export class Converter {
  /** The last conversion that worked. @type {Shown | undefined} */
  shown;
  /** The input, if its text could be read. @type {Input | undefined} */
  readable;
  /** The last text that the worker answered about, and its answer. @type {Partial<Loaded> & { text: string, trouble?: Trouble }} */
  latest = { text: '' };
  /** Whether the text is slow to convert, or was cancelled, or stopped the worker. */
  isHeavy = false;
  #id = 0;
  #timer = 0;
  #engine;
  #onChange;

  /** @param {Engine} engine @param {(isHeavyChanged: boolean) => void} onChange */
  constructor(engine, onChange) {
    this.#engine = engine;
    this.#onChange = onChange;
  }

  /** Whether what is shown is not the conversion of the text. */
  get isStale() {
    return Boolean(this.latest.trouble);
  }

  /** Leaves the text unconverted, and says why. @param {State} state */
  pause({ text }) {
    this.#id++;
    const message = 'This grammar was slow to convert last time, so it waits for you.';
    this.#settle({ text, trouble: { kind: 'cancelled', message, diagnostics: [] } });
  }

  /** @param {State} state */
  async convert({ text, read, method, options }) {
    const input = { id: ++this.#id, text, options: { ...read, ...options, method } };
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#setHeavy(true), HEAVY_MS);
    try {
      const loaded = await this.#engine.ask(this, input, 'load');
      if (input.id !== this.#id) return;
      this.readable = input;
      if (loaded.sheet && loaded.rows) this.shown = { input, sheet: loaded.sheet, rows: loaded.rows };
      this.#settle({ ...loaded, text, trouble: loaded.failure });
    } catch (trouble) {
      if (input.id === this.#id) this.#settle({ text, trouble: /** @type {Trouble} */ (trouble) });
    }
  }

  /** @param {Converter['latest']} latest */
  #settle(latest) {
    clearTimeout(this.#timer);
    this.latest = latest;
    if (!latest.reading) this.readable = undefined;
    this.#setHeavy(latest.trouble?.kind === 'cancelled' || latest.trouble?.kind === 'crashed');
  }

  /** @param {boolean} isHeavy */
  #setHeavy(isHeavy) {
    const isChanged = isHeavy !== this.isHeavy;
    this.isHeavy = isHeavy;
    this.#onChange(isChanged);
  }
}
