// Tells whether the inputs of some work have changed, so that the work is not done twice.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './process.mjs';

/**
 * A hash of the names and contents of some files. Their dates play no part, so two clones have the same hash.
 * @param {string[]} paths Files and folders, relative to the root of the checkout.
 */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  const waiting = [...paths];
  for (const path of waiting) {
    const place = join(root, path);
    if (statSync(place).isDirectory()) {
      for (const name of readdirSync(place).sort()) waiting.push(`${path}/${name}`);
    } else {
      hash.update(`${path}\0`).update(readFileSync(place)).update('\0');
    }
  }
  return hash.digest('hex');
}
