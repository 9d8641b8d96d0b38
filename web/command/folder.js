// The files of a folder of submissions. Course systems give each student a folder, so those below count too.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileFault } from './input.js';

/** @typedef {{ file: string, path: string, fault?: string }} Submission `file` is its path within the folder. */

/** What operating systems and zip programs leave in folders. */
const LITTER = /^(\.|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;
const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** @param {string} path */
const namesIn = (path) => readdirSync(path, { withFileTypes: true }).filter(({ name }) => !LITTER.test(name));

/** @param {string} folder @returns {Submission[]} */
export function submissions(folder) {
  /** @type {Submission[]} */
  const found = [];
  const waiting = [''];
  for (const within of waiting) {
    try {
      const entries = namesIn(join(folder, within));
      if (within && entries.length === 0)
        found.push({ file: within, path: join(folder, within), fault: 'This folder is empty.' });
      for (const entry of entries) {
        const [file, path] = [within + entry.name, join(folder, within, entry.name)];
        // A link from a student's archive could lead to the model answer, and reading a pipe would never end.
        if (entry.isDirectory()) waiting.push(`${file}/`);
        else
          found.push({ file, path, fault: entry.isFile() ? undefined : 'This is a link or a device, and not a file.' });
      }
    } catch (error) {
      if (!within) throw fileFault(error);
      found.push({ file: within, path: join(folder, within), fault: fileFault(error).message });
    }
  }
  return found.sort((a, b) => inOrder(a.file, b.file));
}

/** Whether two paths name one file. @param {string} path @param {string} other */
export function isSameFile(path, other) {
  try {
    const [a, b] = [statSync(path, { bigint: true }), statSync(other, { bigint: true })];
    return a.ino !== 0n && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
