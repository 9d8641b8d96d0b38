// Files and standard input.
import { createReadStream, fstatSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { Refusal, tell } from './output.js';

/** @import { ReadOptions } from '../package/index.js' */
/** @typedef {{ name: string, bytes: Uint8Array, options: ReadOptions }} Input */

/** The core reads no more than this, so no more is held. */
const MOST_BYTES = 16_000_000;

/** @type {Record<string, string | undefined>} */
const FAULTS = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, and a file is needed.',
  ENOTDIR: 'This is a file, and a folder is needed.',
};

/** An error of the file system, in plain words. @param {unknown} error @param {'read' | 'write'} [use] */
export function fileFault(error, use = 'read') {
  const { code = '', message } = /** @type {NodeJS.ErrnoException} */ (error);
  return new Refusal('file', code === 'EACCES' ? `There is no permission to ${use} it.` : (FAULTS[code] ?? message));
}

/** What tells a file from all others, if it exists and the system has that. @param {string | Buffer | number} file A path or a descriptor. */
export function identity(file) {
  try {
    const stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string[]} paths */
export function requireOneStandardInput(paths) {
  if (paths.filter((path) => path === '-').length > 1)
    throw new Refusal('option', 'Only one file can be standard input.');
}

/** @param {AsyncIterable<Buffer>} stream */
export async function bytesOf(stream) {
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) break;
    }
  } catch (error) {
    throw fileFault(error);
  }
  if (size <= MOST_BYTES) return Buffer.concat(chunks);
  throw new Refusal('limit', `This is too large. The limit is ${MOST_BYTES.toLocaleString('en')} bytes of text.`);
}

/** @param {string} what */
export function standardInput(what) {
  if (process.stdin.isTTY) tell(`Type ${what}, and end with Ctrl+${process.platform === 'win32' ? 'Z' : 'D'}.`);
  return bytesOf(process.stdin);
}

/** Does some work on one file, which an error then names. @template T @param {string} file @param {() => T} work @returns {Promise<Awaited<T>>} */
export async function about(file, work) {
  try {
    return await work();
  } catch (thrown) {
    const error = /** @type {import('./output.js').Trouble} */ (thrown);
    if (error.kind !== 'option') error.file ??= file;
    throw error;
  }
}

/** @param {string} path A file, or `-`. @param {ReadOptions} [reading] @returns {Promise<Input>} */
export async function open(path, reading = {}) {
  const name = path === '-' ? '<stdin>' : path;
  const bytes = await about(name, () => (path === '-' ? standardInput('a grammar') : bytesOf(createReadStream(path))));
  return { name, bytes, options: { ...reading, extension: extname(path) } };
}
