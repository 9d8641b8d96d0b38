// The other tools, installed by name outside the checkout, and given the grammars that we have read.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { npm, output, root } from '../scripts/setup/process.mjs';
import { pythonWith } from '../scripts/setup/python.mjs';
import { cache } from '../scripts/setup/toolchain.mjs';
import { time } from './timing.mjs';

/** @import { Grammar } from '../web/package/index.js' */
/** @typedef {{ answer: unknown, ms: number, version: string }} PeerResult */

/** @param {string} name */
function npmPeer(name) {
  const folder = join(cache, 'peers');
  if (!existsSync(join(folder, 'node_modules', name))) {
    mkdirSync(folder, { recursive: true });
    if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{}');
    npm(['install', '--ignore-scripts', name], { cwd: folder });
  }
  const require = createRequire(join(folder, 'package.json'));
  return { peer: require(name), version: require(`${name}/package.json`).version };
}

/** @param {(word: string) => boolean} accepts @param {string} word @param {string} version @returns {PeerResult} */
function timeVerdict(accepts, word, version) {
  const { answer, ms } = time(() => accepts(word));
  return { answer: [answer, accepts(`${word}(`)], ms, version };
}

/** @type {Record<string, (grammar: Grammar, word: string) => PeerResult>} */
export const PEERS = {
  pyformlang(grammar) {
    const python = pythonWith('pyformlang');
    const printed = output(python, [join(root, 'benches/pyformlang_peer.py')], { input: JSON.stringify(grammar) });
    if (printed === null) throw new Error('pyformlang failed.');
    return {
      ...JSON.parse(printed),
      version: output(python, ['-c', 'from importlib.metadata import version; print(version("pyformlang"))']),
    };
  },

  'cfgrammar-tool'({ start, rules }, word) {
    const { peer, version } = npmPeer('cfgrammar-tool');
    const { Grammar, Rule, T, NT } = peer.types;
    const grammar = Grammar(
      rules.map(({ head, body }) =>
        Rule(
          head,
          body.map(({ kind, name }) => (kind === 'variable' ? NT : T)(name)),
        ),
      ),
      start,
    );
    return timeVerdict((text) => peer.parser.parse(grammar, text, peer.parser.PRODUCEONE).length > 0, word, version);
  },

  nearley({ start, rules }, word) {
    const { peer, version } = npmPeer('nearley');
    const ParserRules = rules.map(({ head, body }) => ({
      name: head,
      symbols: body.map(({ kind, name }) => (kind === 'variable' ? name : { literal: name })),
    }));
    const grammar = peer.Grammar.fromCompiled({ ParserRules, ParserStart: start });
    const accepts = (/** @type {string} */ text) => {
      try {
        return new peer.Parser(grammar).feed(text).results.length > 0;
      } catch {
        // This is how nearley rejects a symbol.
        return false;
      }
    };
    return timeVerdict(accepts, word, version);
  },
};
