// The thread of a Marker. It says when it is ready, and then answers each path with an outcome.
import { createReadStream } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { init } from '../package/index.js';
import { bytesOf } from './input.js';
import { mark } from './marking.js';

/** @param {string} path @returns {Promise<import('./marker.js').Outcome>} */
async function outcome(path) {
  try {
    return mark(workerData, await bytesOf(createReadStream(path)));
  } catch (thrown) {
    const { kind, message } = /** @type {import('./output.js').Trouble} */ (thrown);
    // After any other error the module cannot be trusted, so it ends the thread.
    if (!kind) throw thrown;
    return { verdict: kind === 'limit' ? 'not graded' : 'unreadable', feedback: [message] };
  }
}

await init();
parentPort?.on('message', async (path) => parentPort?.postMessage(await outcome(path)));
parentPort?.postMessage('ready');
