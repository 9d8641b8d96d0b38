// npm start: installs what is missing, builds, and serves the page. PORT chooses the port.
import { join } from 'node:path';
import { buildAll } from './build/all.mjs';
import { serve } from './serve.mjs';
import { main, root } from './setup/process.mjs';

await main(async () => {
  await buildAll();
  // The header lets a course page on another port embed the playground.
  const start = (/** @type {number} */ port) =>
    serve(join(root, 'dist'), { port, headers: { 'Access-Control-Allow-Origin': '*' } });
  const { url } = process.env.PORT ? await start(Number(process.env.PORT)) : await start(8080).catch(() => start(0));
  console.log(`\nThe playground is at ${url}\nPress Ctrl+C to stop.`);
});
