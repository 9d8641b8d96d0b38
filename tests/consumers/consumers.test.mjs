import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { moduleFolder } from '../../scripts/build/wasm.mjs';
import * as cnf from '../../web/package/index.js';

await cnf.init();
const { initSync, Session } = await import(pathToFileURL(join(moduleFolder('page'), 'cnf.js')));
initSync({ module: readFileSync(join(moduleFolder('page'), 'cnf_bg.wasm')) });

const textbook = JSON.parse(readFileSync('tests/cases/textbook.json'));
const AWKWARD = String.raw`<my start> ::= '#' <my start> '$' '%' | '&' '_' <E'> '{' '}' | '\' '<' '"' | '~' '^' '|' '>' | '[' '*' | ""
<E'> ::= 'ä' 'α' '中' | 'if' <x_1 & y> '→' | "'" ']'
<x_1 & y> ::= '-' '-' | 'a b' | ""`;

function compile(name, latex) {
  mkdirSync('target/consumers', { recursive: true });
  writeFileSync(`target/consumers/${name}.tex`, latex);
  const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', `${name}.tex`], {
    cwd: 'target/consumers',
  });
  assert.equal(status, 0, String(stdout).slice(-1500));
  assert.doesNotMatch(readFileSync(`target/consumers/${name}.log`, 'latin1'), /Missing character/);
}

const document = (packages, parts) =>
  `\\documentclass{article}\n\\usepackage{${packages}}\n\\begin{document}\n${parts.join('\n')}\\end{document}\n`;

test('pdflatex compiles the worked solutions', () => {
  for (const { id, text, options } of textbook) compile(id.replaceAll('.', '-'), cnf.solution(text, 'latex', options));
  for (const method of ['sipser', 'closure', 'smallest'])
    for (const detail of ['brief', 'grammars'])
      compile(`awkward-${method}-${detail}`, cnf.solution(AWKWARD, 'latex', { method, detail }));
});

test('pdflatex compiles the solutions for the other forms', () => {
  const texts = ['S -> BAa | c\nA -> Sd | e\nB -> b | ε', `${AWKWARD}\n<E'> ::= <E'> '%'`];
  for (const [index, text] of texts.entries())
    for (const form of ['greibach', 'no-left-recursion'])
      for (const construction of ['textbook', 'left-corner'])
        compile(`${form}-${construction}-${index}`, cnf.solution(text, 'latex', { form, construction }));
});

test('pdflatex compiles the solutions in every language, and with λ', () => {
  for (const lang of cnf.languages())
    for (const [index, text] of [textbook[0].text, 'S -> SaA | A\nA -> B | λ\nB -> bS', AWKWARD].entries())
      for (const options of [{ detail: 'brief' }, { detail: 'log', form: 'greibach', substitute: 'always' }])
        compile(`${lang}-${index}-${options.detail}`, cnf.solution(text, 'latex', { ...options, lang }));
});

test('pdflatex compiles every stage with amsmath alone', () => {
  const stages = [textbook[0].text, 'S -> aS', 'S -> [S] | S*S | S+S | x', AWKWARD].flatMap(
    (text) => cnf.convert(text).stages,
  );
  compile(
    'stages',
    document(
      'amsmath',
      stages.map(({ grammar }) => cnf.write(grammar, 'latex')),
    ),
  );
});

test('pdflatex compiles the tables and the trees', () => {
  const parts = [
    [textbook[0].text, 'abab'],
    [AWKWARD, `#&_'] {}$%`],
  ].flatMap(([text, word]) => {
    const { tableLatex, cnfTreeLatex, treeLatex } = new Session(text).analyse(word, 0);
    return [tableLatex, cnfTreeLatex, treeLatex];
  });
  assert.ok(parts.every((part) => part.length > 0));
  compile('trees', document('forest', parts));
});

test('NLTK loads every stage, and agrees that a result without ε is in the form', () => {
  const texts = [...textbook.map(({ text }) => text), ...JSON.parse(readFileSync('tests/cases/traps.json')), AWKWARD];
  const conversions = texts.flatMap((text) => ['hopcroft', 'closure'].map((method) => cnf.convert(text, { method })));
  conversions.push(cnf.convert('E -> E+T | T\nT -> Ta | b', { form: 'no-left-recursion' }));
  // NLTK has no grammar without rules.
  const grammars = conversions
    .flatMap(({ stages }) => stages.map(({ grammar }) => grammar))
    .filter(({ rules }) => rules.length > 0);
  const input = JSON.stringify(grammars.map((grammar) => cnf.write(grammar, 'nltk')));
  const loaded = JSON.parse(execFileSync(process.env.PYTHON, ['tests/consumers/load_nltk.py'], { input }));
  grammars.forEach((grammar, index) => {
    const terminals = grammar.rules.flatMap(({ body }) => body).filter(({ kind }) => kind === 'terminal');
    assert.equal(loaded[index].rules, grammar.rules.length);
    assert.deepEqual(loaded[index].terminals, [...new Set(terminals.map(({ name }) => name))].sort());
    if (conversions.some(({ result, form }) => result === grammar && form === 'chomsky'))
      assert.equal(loaded[index].isNormal, true);
  });
});
