// The module that wasm-pack builds. Its types are in module.d.ts, so they can be checked without a build.
export * from '../../pkg/cnf.js';
export { default } from '../../pkg/cnf.js';
