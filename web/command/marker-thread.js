// The thread of a Marker. It says when it is ready, and then answers each path with an outcome.
import { createReadStream } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { init } from '../package/index.js';
import { bytesOf } from './input.js';
import { mark } from './marking.js';

const SEVERAL = 'As it was read it is wrong, but it holds several grammars, and another may be the answer.';

/** @param {Uint8Array} path @returns {Promise<import('./marker.js').Outcome>} */
async function outcome(path) {
  try {
    const marked = mark(workerData, await bytesOf(createReadStream(Buffer.from(path))));
    if (marked.correct || !marked.notes.some(({ kind }) => kind === 'several')) return marked;
    return { verdict: 'not graded', feedback: [SEVERAL], notes: marked.notes };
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
