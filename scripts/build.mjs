// npm run build. With --package, which npm runs before it packs or installs from git, the site is left out.
import { buildAll, buildPackage } from './build/all.mjs';
import { main } from './setup/process.mjs';

await main(process.argv.includes('--package') ? buildPackage : buildAll);
