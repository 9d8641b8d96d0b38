// Installs Debian's packages. apt allows one installation at a time, so only the checks of one group may install any.
import { output, run, say, which } from './process.mjs';

export const isRoot = process.getuid?.() === 0;

/** @param {string[]} args */
export const apt = (...args) =>
  isRoot ? run('apt-get', args) : run('sudo', ['apt-get', ...args], { stdio: 'inherit' });

/** Installs those of the packages that apt offers. Without apt it does nothing. @param {string} what @param {string[]} packages */
export function installWherePossible(what, packages) {
  if (packages.length === 0 || !which('apt-get')) return;
  say(`Installing ${what}`);
  apt('update');
  const offered = packages.filter((name) =>
    /Candidate: \d/.test(output('apt-cache', ['policy', name], { env: { ...process.env, LC_ALL: 'C' } }) ?? ''),
  );
  if (offered.length > 0) apt('install', '--yes', '--no-install-recommends', ...offered);
}
