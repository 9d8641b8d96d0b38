// Installs what the build needs and is missing. Tools are cached outside the checkout.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { npm, output, root, run, say, which } from './process.mjs';

const TARGET = 'wasm32-unknown-unknown';
const WASM_PACK = '0.15.1';
/** wasm-pack's lock file needs this minor version of Rust 1, which is later than our own crates do. */
const TOOLS_RUST = 91;

export const cache =
  process.env.CNF_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache'), 'cnf-playground');

/** Installs the npm packages, unless those of this lock file are there. */
export function ensurePackages() {
  const stamp = join(root, 'node_modules', '.lock-hash');
  const hash = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  say('Installing npm packages');
  npm(['ci', '--ignore-scripts', '--include=dev']);
  writeFileSync(stamp, hash);
}

/** The folders to put on PATH for a rustc that has the wasm32 target. */
function ensureTarget() {
  const libraries = output('rustc', ['--print', 'target-libdir', '--target', TARGET]);
  if (libraries === null) throw new Error('Rust is needed, and was not found. Install it with rustup.');
  if (existsSync(libraries)) return [];
  const fallback = join(cache, 'wasm-rustc');
  if (!existsSync(join(fallback, 'ready'))) {
    say(`Adding Rust's ${TARGET} target`);
    if (output('rustup', ['target', 'add', TARGET], { timeout: 300_000 }) !== null) return [];
    if (!which('apt-get')) throw new Error(`Could not add the target. Try: rustup target add ${TARGET}`);
    say("rustup could not add it. Building it from Debian's packages instead (once, about 3 minutes)");
    run('bash', [join(root, 'scripts/setup/debian-wasm-rustc.sh'), fallback]);
  }
  return [join(fallback, 'bin')];
}

/**
 * The folders to put on PATH for one version of a cargo tool.
 * @param {string} crate @param {string} command @param {string} version @param {string[]} flags
 */
function ensureCargoTool(crate, command, version, flags) {
  if (output(command, ['--version'])?.endsWith(` ${version}`)) return [];
  const folder = join(cache, `${crate}-${version}`);
  if (output(join(folder, 'bin', command), ['--version']) === null) {
    const rust = output('rustc', ['--version'])?.match(/ 1\.(\d+)/)?.[1];
    if (Number(rust) < TOOLS_RUST)
      throw new Error(
        `Building ${crate} needs Rust 1.${TOOLS_RUST} or later, and this is 1.${rust}. Try: rustup update`,
      );
    say(`Building ${crate} ${version} (once, about 4 minutes)`);
    run('cargo', ['install', '--debug', crate, '--version', version, '--root', folder, ...flags], {
      // Where there is no lock file, this keeps to versions that this Rust can build.
      env: { ...process.env, CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: 'fallback' },
    });
  }
  return [join(folder, 'bin')];
}

/** Installs the wasm target, wasm-pack and wasm-bindgen, and gives the environment that finds them. */
export function ensureWasmTools() {
  // The command must be of exactly the version of the crate.
  const bindgen = readFileSync(join(root, 'Cargo.lock'), 'utf8').match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1];
  if (!bindgen) throw new Error('Cargo.lock does not name wasm-bindgen.');
  const folders = [
    ...ensureTarget(),
    ...ensureCargoTool('wasm-pack', 'wasm-pack', WASM_PACK, ['--locked']),
    // Its own lock file names a crate that not every mirror serves.
    ...ensureCargoTool('wasm-bindgen-cli', 'wasm-bindgen', bindgen, []),
  ];
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  return {
    ...process.env,
    [key]: [...folders, process.env[key]].join(delimiter),
    // Apart from native builds, which may use another rustc and would otherwise rebuild each other's work.
    CARGO_TARGET_DIR: join(process.env.CARGO_TARGET_DIR ?? join(root, 'target'), 'wasm'),
  };
}
