// Builds the two WebAssembly modules, with the settings of wasm-pack.toml.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { parse } from 'smol-toml';
import { fingerprint } from '../setup/fingerprint.mjs';
import { root, run, runAside, say } from '../setup/process.mjs';
import { ensureTarget, rustVersion, targetFolder, WASM_TARGET } from '../setup/toolchain.mjs';
import { ensureBindgen, ensureWasmPack } from '../setup/wasm-tools.mjs';
import { CORE_MESSAGES } from './languages.mjs';

/** @typedef {'package' | 'page'} ModuleName */
/** @typedef {{ profile: string[], declarations: string }} Module */
/** @typedef {{ build: Record<'crate' | 'target' | 'out-name', string>, modules: Record<ModuleName, Module> }} Settings */

export const settings = /** @type {Settings} */ (parse(readFileSync(join(root, 'wasm-pack.toml'), 'utf8')));

/** Everything in the checkout that a module is made from. */
const SOURCES = [
  ...['Cargo.toml', 'Cargo.lock', 'wasm-pack.toml', 'scripts/build/wasm.mjs', 'crates/cnf-bindgen', 'crates/cnf-wasm'],
  ...['Cargo.toml', 'build.rs', 'src'].map((name) => `crates/cnf-core/${name}`),
  ...CORE_MESSAGES,
];

/** Native builds have another folder, so that they can run at the same time, and with another rustc. */
const CARGO_FOLDER = join(targetFolder, 'wasm');

/** The folder that holds a module, its loader and its declarations. @param {ModuleName} name */
export const moduleFolder = (name) => join(targetFolder, 'modules', name);

/** The environment of a WebAssembly build. @param {string[]} tools The folders to put on PATH. */
export function wasmEnvironment(tools) {
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const flags = [
    // The names of functions would add a tenth to the download. wasm-bindgen reads the list of features, so that stays.
    '-Cstrip=symbols',
    '-Clink-arg=--keep-section=target_features',
    // Panic messages name source files, and the download should not name the folders of the machine that built it.
    `--remap-path-prefix=${homedir()}=~`,
    `--remap-path-prefix=${join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry', 'src')}=crates`,
    `--remap-path-prefix=${CARGO_FOLDER}=target`,
  ];
  return {
    ...process.env,
    [path]: [...ensureTarget(), ...tools, process.env[path]].join(delimiter),
    CARGO_TARGET_DIR: CARGO_FOLDER,
    CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f'),
  };
}

/** The arguments that make cargo compile one of the modules. @param {ModuleName} name @param {Module['profile']} [profile] */
export function cargoArguments(name, profile = settings.modules[name].profile) {
  const changes = profile.map((setting) => `--config=profile.release.${setting}`);
  return ['--locked', '--no-default-features', '--features', name, ...changes];
}

/** @param {ModuleName} name */
function bindgenArguments(name) {
  const { target, 'out-name': file } = settings.build;
  return ['--target', target, '--out-dir', moduleFolder(name), '--out-name', file];
}

/** The two ways to build a module. They run the same compiler with the same arguments, and share its work. */
const BUILDERS = {
  /** For the released site and package. @param {ModuleName} name */
  async 'wasm-pack'(name) {
    const env = wasmEnvironment((await Promise.all([ensureWasmPack(), ensureBindgen()])).flat());
    const flags = ['--release', '--mode', 'no-install', '--no-opt', '--no-pack', ...bindgenArguments(name)];
    await runAside('wasm-pack', ['build', settings.build.crate, ...flags, '--', ...cargoArguments(name)], { env });
  },
  /** For `npm start`, which should not have to wait for wasm-pack to be installed. @param {ModuleName} name */
  async cargo(name) {
    const build = ['build', '--release', '--target', WASM_TARGET, '-p', 'cnf-wasm', ...cargoArguments(name)];
    const [tools] = await Promise.all([ensureBindgen(), runAside('cargo', build, { env: wasmEnvironment([]) })]);
    const compiled = join(CARGO_FOLDER, WASM_TARGET, 'release', 'cnf_wasm.wasm');
    run('wasm-bindgen', [compiled, '--typescript', ...bindgenArguments(name)], { env: wasmEnvironment(tools) });
  },
};

/** @typedef {keyof typeof BUILDERS} Builder */

/**
 * Builds a module, unless the one in its folder was made from the same sources. One that wasm-pack made serves for both builders.
 * @param {ModuleName} name @param {Builder} builder
 */
export async function buildModule(name, builder) {
  const stamp = join(moduleFolder(name), 'stamp');
  const sources = `${fingerprint(SOURCES)} ${rustVersion()}`;
  const known = existsSync(stamp) ? readFileSync(stamp, 'utf8') : '';
  if (known === `${sources} ${builder}` || known === `${sources} wasm-pack`) return;
  say(`Building the ${name}'s WebAssembly module`);
  rmSync(moduleFolder(name), { recursive: true, force: true });
  await BUILDERS[builder](name);
  writeFileSync(stamp, `${sources} ${builder}`);
}
