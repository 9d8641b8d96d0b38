// Builds the WebAssembly module, with the settings of wasm-pack.toml.
import { readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parse } from 'smol-toml';
import { root, run, say, tool } from '../setup/process.mjs';
import { ensureWasmTools } from '../setup/toolchain.mjs';

/** @typedef {Record<'crate' | 'target' | 'out-dir' | 'out-name' | 'profile' | 'mode', string>} BuildSettings */

export const settings =
  /** @type {{ build: BuildSettings & Record<'target-features' | 'rustflags', string[]>, 'wasm-opt': { args: string[] }, page: Record<'exports' | 'panics', string> & { assemble: string[] } }} */ (
    parse(readFileSync(join(root, 'wasm-pack.toml'), 'utf8'))
  );

/** The environment for wasm-pack. @param {string[]} features */
export function wasmEnvironment(features = settings.build['target-features']) {
  const tools = ensureWasmTools();
  const flags = [
    ...features.map((feature) => `-Ctarget-feature=${feature}`),
    ...settings.build.rustflags,
    // Panic messages name source files, and the download should not name this machine's folders.
    `--remap-path-prefix=${homedir()}=~`,
    `--remap-path-prefix=${join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry', 'src')}=crates`,
    `--remap-path-prefix=${tools.CARGO_TARGET_DIR}=target`,
  ];
  return { ...tools, CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') };
}

/** Writes the package's module, and gives its bytes as they were before wasm-opt. @param {{ folder?: string, features?: string[] }} [overrides] */
export function buildWasm({ folder = settings.build['out-dir'], features } = {}) {
  const { crate, target, profile, mode, 'out-name': name } = settings.build;
  const [out, env] = [resolve(root, folder), wasmEnvironment(features)];
  say('Building the WebAssembly module');
  const flags = ['--target', target, `--${profile}`, '--mode', mode, '--out-dir', out, '--out-name', name];
  run('wasm-pack', ['build', crate, ...flags, '--no-opt', '--no-pack', '--', '--locked'], { env });
  // This file would keep the folder out of `npm pack`.
  rmSync(join(out, '.gitignore'), { force: true });
  const module = join(out, `${name}_bg.wasm`);
  const compiled = readFileSync(module);
  optimise(module);
  return compiled;
}

/** @param {string} module The path of a module, which is replaced. */
export function optimise(module) {
  tool('binaryen', 'wasm-opt', [module, '-o', module, ...settings['wasm-opt'].args]);
}
