// The server behind `npm start`. When a file under web/ or a message changes, it bundles the site again and reloads the open pages.
//
// It serves dist/, and not the sources, so that embed.js, course.html and offline.html behave as they do on a real
// host. Vite watches the files and talks to the browser.
import { extname, join } from 'node:path';
import { createServer } from 'vite';
import { LOCALES_FOLDER } from './build/languages.mjs';
import { bundleSite } from './build/site.mjs';
import { fileFor, typeOf } from './serve.mjs';
import { root } from './setup/process.mjs';

/** @import { ViteDevServer } from 'vite' */

const USUAL_PORT = 8080;
const CLIENT = '<script type="module" src="/@vite/client"></script>';

/** Settles when the site has been bundled for the last change. A request waits for it, since dist/ is emptied meanwhile. */
let bundled = Promise.resolve();

/** @param {ViteDevServer} server */
function serveSite(server) {
  server.middlewares.use(async (request, response, next) => {
    await bundled;
    const found = await fileFor(request, join(root, 'dist'));
    if (!found) return next();
    // The offline file is there to be saved, so it stays as it was built.
    const reloads = extname(found.file) === '.html' && !found.file.endsWith('offline.html');
    // The second header lets a course page on another port embed the playground.
    response.writeHead(200, { 'Content-Type': typeOf(found.file), 'Access-Control-Allow-Origin': '*' });
    response.end(reloads ? String(found.body).replace('</head>', `${CLIENT}</head>`) : found.body);
  });
}

/** @param {ViteDevServer} server */
function bundleOnChange(server) {
  let isWaiting = false;
  async function bundle() {
    isWaiting = false;
    try {
      await bundleSite();
      server.ws.send({ type: 'full-reload' });
    } catch (error) {
      const { message } = /** @type {Error} */ (error);
      console.error(message);
      server.ws.send({ type: 'error', err: { message, stack: '' } });
    }
  }
  // All the changes that come during one bundling are served by the next.
  server.watcher.add(LOCALES_FOLDER).on('all', () => {
    if (!isWaiting) bundled = bundled.then(bundle);
    isWaiting = true;
  });
}

/** Gives the address. With no port given, it takes the first free one from 8080. @param {number} [port] */
export async function serveAndReload(port) {
  const server = await createServer({
    configFile: false,
    root: join(root, 'web'),
    appType: 'custom',
    logLevel: 'warn',
    optimizeDeps: { noDiscovery: true },
    plugins: [{ name: 'built-site', configureServer: serveSite, hotUpdate: () => [] }],
    server: { host: '127.0.0.1', port: port ?? USUAL_PORT, strictPort: port !== undefined },
  });
  bundleOnChange(server);
  await server.listen();
  return server.resolvedUrls?.local[0];
}
