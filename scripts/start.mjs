// npm start: installs what is missing, builds the page and serves it. PORT chooses the port.
import { buildPage } from './build/all.mjs';
import { main } from './setup/process.mjs';

await main(async () => {
  await buildPage('cargo');
  const { serveAndReload } = await import('./reload.mjs');
  const url = await serveAndReload(process.env.PORT ? Number(process.env.PORT) : undefined);
  console.log(`\nThe playground is at ${url}\nIt reloads when a file under web/ changes. Press Ctrl+C to stop.`);
});
