// The files of a folder of submissions. Course systems give each student a folder, so subfolders are included.

import { isUtf8 } from 'node:buffer';
import { lstatSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { message } from '../messages/message.js';
import { fileFault, identity } from './input.js';
import { Refusal } from './output.js';

/**
 * @typedef {object} Submission
 * @property {string} file Its name within the folder, to show.
 * @property {Buffer} path As bytes, since the names in an old archive need not be UTF-8.
 * @property {Refusal} [fault] Why it cannot be read.
 */

/** What operating systems, zip programs and Word leave in folders. */
const LITTER = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;
const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** @param {Submission} folder @returns {Submission[]} */
const entriesOf = ({ file, path }) =>
  readdirSync(path, 'buffer').flatMap((bytes) => {
    const name = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
    return LITTER.test(name) ? [] : { file: file + name, path: Buffer.concat([path, Buffer.from(sep), bytes]) };
  });

/** All the files of a folder, except some others and the one that standard output goes to. @param {string} folder @param {string[]} others */
export function submissions(folder, others) {
  const own = [...others, 1].map(identity).filter(Boolean);
  /** @type {Submission[]} */
  const found = [];
  const waiting = entriesOf({ file: '', path: Buffer.from(folder) });
  for (const entry of waiting) {
    try {
      const stats = lstatSync(entry.path);
      if (stats.isDirectory()) {
        entry.file += '/';
        const below = entriesOf(entry);
        for (const each of below) waiting.push(each);
        if (below.length === 0) found.push({ ...entry, fault: new Refusal('file', message('error-empty-submission')) });
      } else if (!stats.isFile()) {
        // A link from a student's archive could lead to the model answer, and reading a pipe would never end.
        found.push({ ...entry, fault: new Refusal('file', message('error-not-a-regular-file')) });
      } else if (!own.includes(identity(entry.path))) found.push(entry);
    } catch (error) {
      found.push({ ...entry, fault: fileFault(error) });
    }
  }
  return found.sort((a, b) => inOrder(a.file, b.file));
}
