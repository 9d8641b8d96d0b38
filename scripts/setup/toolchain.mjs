// Installs the npm packages and Rust's WebAssembly target, if they are missing.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fingerprint } from './fingerprint.mjs';
import { npm, output, root, run, say, which } from './process.mjs';

export const WASM_TARGET = 'wasm32-unknown-unknown';

/** Tools are kept outside the checkout, so that every clone can use them. */
export const cache =
  process.env.CNF_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache'), 'cnf-playground');

/** The folder for everything that cargo and the scripts build on the way to `dist/` and `pkg/`. */
export const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target');

/** Installs the npm packages, unless those of this lock file are there. */
export function ensurePackages() {
  const stamp = join(root, 'node_modules', '.lock-hash');
  const hash = fingerprint(['package-lock.json']);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  say('Installing npm packages');
  npm(['ci', '--ignore-scripts', '--include=dev']);
  writeFileSync(stamp, hash);
}

/** What `rustc --version` prints. */
export function rustVersion() {
  const version = output('rustc', ['--version']);
  if (version === null) throw new Error('Rust is needed, and was not found. Install it with rustup.');
  return version;
}

/** The folders to put on PATH for a rustc that has the wasm32 target. */
export function ensureTarget() {
  if (existsSync(output('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]) ?? '')) return [];
  const fallback = join(cache, 'wasm-rustc');
  if (!existsSync(join(fallback, 'ready'))) {
    say(`Adding Rust's ${WASM_TARGET} target`);
    if (output('rustup', ['target', 'add', WASM_TARGET], { timeout: 300_000 }) !== null) return [];
    if (!which('apt-get')) throw new Error(`Could not add the target. Try: rustup target add ${WASM_TARGET}`);
    say("rustup could not add it. Building it from Debian's packages instead (once, about 3 minutes)");
    run('bash', [join(root, 'scripts/setup/debian-wasm-rustc.sh'), fallback]);
  }
  return [join(fallback, 'bin')];
}
