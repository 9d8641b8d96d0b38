import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as cnf from '../../web/package/index.js';
import { AWKWARD, textbook } from './grammars.mjs';

await cnf.init();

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
