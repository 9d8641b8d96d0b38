// Marks files in a thread of its own, which is replaced if one of them takes too long or stops it.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

/** @import { Mark, Task } from './marking.js' */
/** @typedef {Mark | { verdict: 'unreadable' | 'not graded', feedback: string[], correct?: undefined, notes?: Mark['notes'] }} Outcome */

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
        this.#worker = new Worker(new URL('./marker-thread.js', import.meta.url), { workerData: this.#task });
        await once(this.#worker, 'message');
      }
      this.#worker.postMessage(Uint8Array.from(path));
      const signal = this.#seconds > 0 ? AbortSignal.timeout(Math.min(this.#seconds * 1000, 2 ** 31 - 1)) : undefined;
      return (await once(this.#worker, 'message', { signal }))[0];
    } catch (thrown) {
      await this.stop();
      const { name, message } = /** @type {Error} */ (thrown);
      const why =
        name === 'AbortError' ? `It took more than ${this.#seconds} s. See --timeout.` : `Grading stopped: ${message}`;
      return { verdict: 'not graded', feedback: [why] };
    }
  }

  async stop() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
