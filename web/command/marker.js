// Marks files in a thread of its own, which is replaced if one of them takes too long or stops it.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { message } from '../messages/message.js';
import { t } from './language.js';
import { Refusal } from './output.js';

/** @import { Mark, Task } from './marking.js' */
/** @import { Trouble } from './output.js' */
/** @typedef {{ verdict: 'unreadable' | 'not graded', feedback: string[], code?: string, correct?: undefined, notes?: Mark['notes'] }} Unmarked */
/** @typedef {(Mark & { code?: undefined }) | Unmarked} Outcome */

/** The outcome for a file that an error kept from being marked. @param {Unmarked['verdict']} verdict @param {Trouble} error @returns {Unmarked} */
export const unmarked = (verdict, error) => ({ verdict, feedback: [error.message], code: error.code });

export class Marker {
  /** @type {Worker | undefined} */
  #worker;
  #task;
  #seconds;

  /** @param {Task} task @param {number} seconds The most for one file, or 0 for no limit. */
  constructor(task, seconds) {
    this.#task = task;
    this.#seconds = seconds;
  }

  /** @param {Uint8Array} path @returns {Promise<Outcome>} */
  async mark(path) {
    try {
      if (!this.#worker) {
        const workerData = { task: this.#task, lang: t.tag };
        this.#worker = new Worker(new URL('./marker-thread.js', import.meta.url), { workerData });
        await once(this.#worker, 'message');
      }
      this.#worker.postMessage(Uint8Array.from(path));
      const signal = this.#seconds > 0 ? AbortSignal.timeout(Math.min(this.#seconds * 1000, 2 ** 31 - 1)) : undefined;
      return (await once(this.#worker, 'message', { signal }))[0];
    } catch (thrown) {
      await this.stop();
      const { name, message: reason } = /** @type {Error} */ (thrown);
      const why =
        name === 'AbortError'
          ? message('error-grading-timeout', { seconds: this.#seconds })
          : message('error-grading-stopped', { reason });
      return unmarked('not graded', new Refusal('limit', why));
    }
  }

  async stop() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
