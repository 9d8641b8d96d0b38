// Finds wasm-pack and wasm-bindgen, or installs them in the quickest way that this machine offers.
// Each function gives the folders to put on PATH, which are none for a tool that is on PATH already.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.mjs';
import { output, root, runAside, say, which } from './process.mjs';
import { cache, rustVersion, targetFolder } from './toolchain.mjs';

/** The version of wasm-pack that is compiled where no other can be had. */
const WASM_PACK = '0.15.1';
/** The oldest minor version of wasm-pack that the build has been tried with. */
const OLDEST_WASM_PACK = 14;
/** Compiling wasm-pack or wasm-bindgen-cli needs this minor version of Rust 1, which is later than our own crates need. */
const TOOLS_RUST = 91;

/** The command must have exactly the version of the crate that the binding uses. */
function bindgenVersion() {
  const version = readFileSync(join(root, 'Cargo.lock'), 'utf8').match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1];
  if (!version) throw new Error('Cargo.lock does not name wasm-bindgen.');
  return version;
}

/** The version of a command, such as `0.15.1`, or nothing if it is missing. @param {string} command */
const versionOf = (command) => output(command, ['--version'])?.split(' ')[1];

/**
 * Compiles a tool into a folder of the cache, unless it is there. The tools run for seconds, so they are not optimised.
 * @param {string} name The folder. @param {string} command @param {string[]} source The arguments of `cargo install`.
 */
async function compiled(name, command, source) {
  const folder = join(cache, name);
  if (!versionOf(join(folder, 'bin', command))) {
    say(`Compiling ${name} (once)`);
    const env = {
      ...process.env,
      CARGO_PROFILE_DEV_OPT_LEVEL: '0',
      CARGO_PROFILE_DEV_DEBUG: 'false',
      // Where there is no lock file, this keeps to versions that this Rust can build.
      CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: 'fallback',
      CARGO_TARGET_DIR: join(targetFolder, 'tools', command),
    };
    await runAside('cargo', ['install', '--debug', '--root', folder, ...source], { env });
  }
  return [join(folder, 'bin')];
}

/** @param {string} tool */
function requireRustFor(tool) {
  const minor = Number(rustVersion().match(/ 1\.(\d+)/)?.[1]);
  if (minor >= TOOLS_RUST) return;
  throw new Error(`Compiling ${tool} needs Rust 1.${TOOLS_RUST} or later, and this is 1.${minor}. Try: rustup update`);
}

/** The first that there is of: a wasm-pack on PATH, conda-forge's prebuilt one, and one compiled from source. */
export async function ensureWasmPack() {
  const isUsable = (/** @type {string} */ command) => {
    const [major, minor] = versionOf(command)?.split('.').map(Number) ?? [];
    return major > 0 || minor >= OLDEST_WASM_PACK;
  };
  if (isUsable('wasm-pack')) return [];
  const [prebuilt, own] = [join(cache, 'wasm-pack-prebuilt'), `wasm-pack-${WASM_PACK}`];
  const cached = () =>
    [prebuilt, join(cache, own)].map((folder) => join(folder, 'bin')).find((bin) => isUsable(join(bin, 'wasm-pack')));
  if (!cached() && which('micromamba')) {
    say('Installing wasm-pack from conda-forge (once)');
    const from = ['--override-channels', '--channel', 'conda-forge', `wasm-pack>=0.${OLDEST_WASM_PACK}`];
    await runAside('micromamba', ['create', '--yes', '--quiet', '--prefix', prebuilt, ...from]).catch(() =>
      say('conda-forge has no wasm-pack for this machine'),
    );
  }
  const folder = cached();
  if (folder) return [folder];
  requireRustFor('wasm-pack');
  return compiled(own, 'wasm-pack', ['wasm-pack', '--version', WASM_PACK, '--locked']);
}

/** A wasm-bindgen of the right version on PATH, or else the small one in `crates/cnf-bindgen`. */
export async function ensureBindgen() {
  const version = bindgenVersion();
  if (versionOf('wasm-bindgen') === version) return [];
  const name = `cnf-bindgen-${version}-${fingerprint(['crates/cnf-bindgen']).slice(0, 8)}`;
  return compiled(name, 'wasm-bindgen', ['--path', 'crates/cnf-bindgen', '--locked']);
}

/** The whole of wasm-bindgen-cli, which only the binding's tests need, for its test runner. */
export async function ensureTestRunner() {
  const [version, runner] = [bindgenVersion(), 'wasm-bindgen-test-runner'];
  if (versionOf(runner) === version) return [];
  requireRustFor('wasm-bindgen-cli');
  // Its own lock file names a crate that not every mirror serves, so it is not installed with --locked.
  return compiled(`wasm-bindgen-cli-${version}`, runner, ['wasm-bindgen-cli', '--version', version]);
}
