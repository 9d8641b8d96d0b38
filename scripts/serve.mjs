// A static server on the loopback address, for the tests and the benchmark. `npm start` finds its files in the same way.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** @param {string} file @param {Record<string, string>} [types] Other types than the usual ones, by extension. */
export const typeOf = (file, types = {}) => ({ ...TYPES, ...types })[extname(file)] ?? 'application/octet-stream';

/**
 * The file of a folder that a request asks for, with its content, or nothing if there is no such file.
 * @param {import('node:http').IncomingMessage} request @param {string} folder @param {string} [prefix] The folder's path on the server.
 */
export async function fileFor(request, folder, prefix = '/') {
  const base = resolve(folder) + sep;
  try {
    const path = decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname);
    const file = join(base, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
    return path.startsWith(prefix) && file.startsWith(base) ? { file, body: await readFile(file) } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Serves a folder, and gives its address once it does.
 * @param {string} folder
 * @param {{ prefix?: string, headers?: Record<string, string>, types?: Record<string, string> }} [options]
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, { prefix = '/', headers = {}, types = {} } = {}) {
  const server = createServer(async (request, response) => {
    const found = await fileFor(request, folder, prefix);
    if (found) response.writeHead(200, { 'Content-Type': typeOf(found.file, types), ...headers }).end(found.body);
    else response.writeHead(404).end('Not found');
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolveAddress, reject) => {
    server.once('error', reject).listen(0, '127.0.0.1', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolveAddress({ url: `http://127.0.0.1:${address.port}${prefix}`, close });
    });
  });
}
