// npm test: installs what is missing, and runs every check. Name some to run just those: npm test -- core browser
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKS } from './checks.mjs';
import { main, runAside, say } from './setup/process.mjs';
import { ensurePackages, targetFolder } from './setup/toolchain.mjs';

/** @typedef {keyof typeof CHECKS} Name */

/** These need no WebAssembly module, so they can run while the modules are built. @type {Name[]} */
const NATIVE = ['lint', 'core', 'work', 'messages'];

/** @param {Name[]} names */
async function runInTurn(names) {
  for (const name of names) {
    say(`Checking: ${name}`);
    const began = performance.now();
    await CHECKS[name]();
    say(`${name} passed in ${Math.round((performance.now() - began) / 1000)} s`);
  }
}

/** Runs checks in a process of their own. Their output is shown when they end, so that it does not mix with other output. @param {Name[]} names */
async function runApart(names) {
  mkdirSync(targetFolder, { recursive: true });
  const path = join(targetFolder, `checks-${names.join('-')}.log`);
  const log = openSync(path, 'w');
  say(`Checking ${names.join(', ')}. The output follows at the end, and grows in ${path} until then`);
  try {
    await runAside(process.execPath, [process.argv[1], ...names], { stdio: ['ignore', log, log] });
  } finally {
    closeSync(log);
    process.stderr.write(readFileSync(path));
  }
}

await main(async () => {
  const names = /** @type {Name[]} */ (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS));
  if (!names.every((name) => Object.hasOwn(CHECKS, name)))
    throw new Error(`The checks are: ${Object.keys(CHECKS).join(', ')}`);
  ensurePackages();
  const groups = [names.filter((name) => NATIVE.includes(name)), names.filter((name) => !NATIVE.includes(name))];
  if (groups.some((group) => group.length === 0)) await runInTurn(names);
  else {
    const outcomes = await Promise.allSettled(groups.map(runApart));
    const failed = groups.filter((_, at) => outcomes[at].status === 'rejected').flat();
    if (failed.length > 0) throw new Error(`One of these checks failed, as shown above: ${failed.join(', ')}`);
  }
  say(`Passed: ${names.join(', ')}`);
});
