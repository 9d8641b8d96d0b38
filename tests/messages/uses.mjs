// Finds each place where the code asks for a message, with the names of the arguments that it gives.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseAst } from 'vite';
import { root } from '../../scripts/setup/process.mjs';

const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(root, folder, name));

const nameOf = (path) => relative(root, path).replaceAll('\\', '/');

/** A string, a character, a bracket, a comma, or a run of anything else. */
const RUST_TOKEN = /r#".*?"#|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|[()[\]{},]|[^"'()[\]{},]+|'/gsy;

/** The names in `, a = f(x, y), b)`, which is the rest of a call of `message!`. */
function rustArguments(rest) {
  const names = [];
  let [depth, isAtName] = [0, false];
  for (const [token] of rest.matchAll(RUST_TOKEN)) {
    if (isAtName) names.push(...(token.match(/^\s*(\w+)\s*(?:=|$)/)?.slice(1) ?? []));
    isAtName = depth === 0 && token === ',';
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && depth-- === 0) break;
  }
  return names;
}

export function rustUses() {
  return ['crates/cnf-core/src', 'crates/cnf-wasm/src'].flatMap((folder) =>
    filesIn(folder, '.rs').flatMap((path) => {
      const source = readFileSync(path, 'utf8').replace(/^\s*\/\/.*$/gm, '');
      return [...source.matchAll(/\bmessage!\(\s*"([^"]*)"/g)].map((call) => ({
        file: nameOf(path),
        id: call[1],
        names: rustArguments(source.slice(call.index + call[0].length)),
      }));
    }),
  );
}

/** Whether this is `message`, `t`, `t.rich`, `app.t` or `app.t.rich`. */
function asksForMessage(callee) {
  const name = (node) => node.name ?? node.property?.name;
  return callee.name === 'message' || name(callee) === 't' || (name(callee) === 'rich' && name(callee.object) === 't');
}

/** An id that is no literal is given as `undefined`, and arguments that are not spelt out as `...`. */
export function scriptUses() {
  return filesIn('web', '.js').flatMap((path) => {
    const uses = [];
    const waiting = [parseAst(readFileSync(path, 'utf8'))];
    for (const node of waiting) {
      waiting.push(...Object.values(node).filter((child) => child && typeof child === 'object'));
      if (node.type !== 'CallExpression' || !asksForMessage(node.callee)) continue;
      const [id, given] = node.arguments;
      const names = given ? (given.properties?.map(({ key }) => key?.name ?? '...') ?? ['...']) : [];
      uses.push({ file: nameOf(path), id: id?.value, names });
    }
    return uses;
  });
}
