// Running other programs, in a way that works on Linux, macOS and Windows.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {import('node:child_process').SpawnSyncOptions} RunOptions */

/** Progress goes to standard error, since `npm pack --json` owns standard output. @param {string} message */
export const say = (message) => console.error(`\n== ${message}`);

/**
 * Runs a program with its output shown, and throws if it fails.
 * @param {string} command @param {string[]} args @param {RunOptions} [options]
 */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}${error ? `\n${error.message}` : ''}`);
}

/**
 * Like `run`, but other work can go on meanwhile.
 * @param {string} command @param {string[]} args @param {import('node:child_process').SpawnOptions} [options]
 */
export async function runAside(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}`);
}

/**
 * What a program prints, or null if it is missing or fails.
 * @param {string} command @param {string[]} args @param {RunOptions} [options]
 */
export function output(command, args, options = {}) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, maxBuffer: 1 << 28, ...options });
  return status === 0 ? stdout.toString().trim() : null;
}

/** On Windows `npm` is a batch file, so the npm that started us is run through Node. @param {string[]} args @param {RunOptions} [options] */
export function npm(args, options) {
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) run(process.execPath, [cli, ...args], options);
  else run('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * Runs the command of an installed npm package.
 * @param {string} name @param {string} command @param {string[]} args @param {RunOptions} [options]
 */
export function tool(name, command, args, options) {
  const manifest = join(root, 'node_modules', name, 'package.json');
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8'));
  run(process.execPath, [join(dirname(manifest), bin[command]), ...args], options);
}

/** The path of the first of these programs that is on PATH. @param {string[]} names */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** Runs a script's work, and turns a failure into one message. @param {() => unknown} work */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(`\n${error instanceof Error ? error.message : error}`);
    process.exit(1);
  }
}
