// Builds the WebAssembly module, with the settings of wasm-pack.toml.
import { readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parse } from 'smol-toml';
import { root, run, say, tool } from '../setup/process.mjs';
import { ensureWasmTools } from '../setup/toolchain.mjs';

/** @typedef {Record<'crate' | 'target' | 'out-name' | 'mode', string> & Record<'target-features' | 'wasm-opt', string[]>} Common */
/** @typedef {Record<'out-dir' | 'profile', string> & Record<'rustflags' | 'wasm-opt', string[]>} Module */
/** @typedef {'package' | 'page'} ModuleName */

export const settings = /** @type {{ build: Common, modules: Record<ModuleName, Module> }} */ (
  parse(readFileSync(join(root, 'wasm-pack.toml'), 'utf8'))
);

/** The environment for wasm-pack. @param {ModuleName} name @param {string[]} features */
export function wasmEnvironment(name, features = settings.build['target-features']) {
  const tools = ensureWasmTools();
  const flags = [
    ...features.map((feature) => `-Ctarget-feature=${feature}`),
    ...settings.modules[name].rustflags,
    // Panic messages name source files, and the download should not name this machine's folders.
    `--remap-path-prefix=${homedir()}=~`,
    `--remap-path-prefix=${join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry', 'src')}=crates`,
    `--remap-path-prefix=${tools.CARGO_TARGET_DIR}=target`,
  ];
  return { ...tools, CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') };
}

/** Writes a module and its loader, and gives the module's path. @param {ModuleName} name @param {{ folder?: string, features?: string[] }} [overrides] */
export function buildWasm(name, { folder, features } = {}) {
  const [{ crate, target, mode, 'out-name': file }, own] = [settings.build, settings.modules[name]];
  const [out, env] = [resolve(root, folder ?? own['out-dir']), wasmEnvironment(name, features)];
  say(`Building the ${name}'s WebAssembly module`);
  const flags = ['--target', target, '--profile', own.profile, '--mode', mode, '--out-dir', out, '--out-name', file];
  const cargo = ['--locked', '--no-default-features', '--features', name];
  run('wasm-pack', ['build', crate, ...flags, '--no-opt', '--no-pack', '--', ...cargo], { env });
  // This file would keep the folder out of `npm pack`.
  rmSync(join(out, '.gitignore'), { force: true });
  const module = join(out, `${file}_bg.wasm`);
  wasmOpt(module, module, own['wasm-opt']);
  return module;
}

/** @param {string} from @param {string} to @param {string[]} args */
export const wasmOpt = (from, to, args) =>
  tool('binaryen', 'wasm-opt', [from, '-o', to, ...args, ...settings.build['wasm-opt']]);
