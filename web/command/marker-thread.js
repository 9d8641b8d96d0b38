// The thread of a Marker. It says when it is ready, and then answers each path with an outcome.

import { createReadStream } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { message } from '../messages/message.js';
import { init } from '../package/index.js';
import { bytesOf } from './input.js';
import { useLanguage } from './language.js';
import { unmarked } from './marker.js';
import { mark } from './marking.js';
import { Refusal } from './output.js';

/** @param {Uint8Array} path @returns {Promise<import('./marker.js').Outcome>} */
async function outcome(path) {
  try {
    const marked = mark(workerData.task, await bytesOf(createReadStream(Buffer.from(path))));
    if (marked.correct || !marked.notes.some(({ kind }) => kind === 'several')) return marked;
    return { ...unmarked('not graded', new Refusal('file', message('error-several-answers'))), notes: marked.notes };
  } catch (thrown) {
    const error = /** @type {import('./output.js').Trouble} */ (thrown);
    // After any other error the module cannot be trusted, so it ends the thread.
    if (!error.kind) throw thrown;
    return unmarked(error.kind === 'limit' ? 'not graded' : 'unreadable', error);
  }
}

useLanguage(workerData.lang);
await init();
parentPort?.on('message', async (path) => parentPort?.postMessage(await outcome(path)));
parentPort?.postMessage('ready');
