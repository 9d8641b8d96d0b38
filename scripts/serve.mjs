// A static server on the loopback address, for `npm start`, the tests and the benchmark.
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

/**
 * Serves a folder, and gives its address once it does.
 * @param {string} folder
 * @param {{ port?: number, prefix?: string, headers?: Record<string, string>, types?: Record<string, string> }} [options]
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, { port = 0, prefix = '/', headers = {}, types = {} } = {}) {
  const base = resolve(folder) + sep;
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname);
      const file = join(base, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
      if (!path.startsWith(prefix) || !file.startsWith(base)) throw new Error('outside the folder');
      const body = await readFile(file);
      const type = { ...TYPES, ...types }[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolveAddress, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolveAddress({ url: `http://127.0.0.1:${address.port}${prefix}`, close });
    });
  });
}
