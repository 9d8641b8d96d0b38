// The thread that marks a folder's files.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { Marker } from '../../web/command/marker.js';

test('a file whose time is up is not graded, and a new thread marks the next', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'cnf-marker-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const path = Buffer.from(join(folder, 'answer'));
  writeFileSync(path, 'S -> a');
  const marker = new Marker({ question: Buffer.from('S -> a'), reading: {}, method: {} }, 60);
  context.mock.method(AbortSignal, 'timeout', () => AbortSignal.abort(), { times: 1 });
  assert.deepEqual(await marker.mark(path), {
    verdict: 'not graded',
    feedback: ['Grading this file took more than 60 seconds. Allow more time with --timeout.'],
    code: 'error-grading-timeout',
  });
  assert.equal((await marker.mark(path)).verdict, 'right');
  await marker.stop();
});
