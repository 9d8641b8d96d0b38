// The lists of options against the page's own module, over every book, method and single change. No page is opened.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { moduleFolder } from '../../scripts/build/wasm.mjs';
import { bookIn, changeCount, patchOfMethod, patchOfSettings } from '../../web/methods/choice.js';
import { definitionUnder, optionsInEffect, orderUnder } from '../../web/methods/conventions.js';
import { methodLists } from '../../web/methods/lists.js';
import { METHODS } from '../../web/methods/methods.js';
import { BOOKS } from '../../web/package/books.js';
import { patchOfFix } from '../../web/work/changes.js';
import { BLANK, fingerprint } from '../../web/work/fields.js';
import { isSameExercise, optionsOf } from '../../web/work/state.js';

const { initSync, Session } = await import(pathToFileURL(join(moduleFolder('page'), 'cnf.js')).href);
initSync({ module: readFileSync(join(moduleFolder('page'), 'cnf_bg.wasm')) });

/** It gives every step work, and its start variable is nullable and on a right-hand side. */
const BUSY = 'S -> aSbA | A | ε\nA -> B | aa\nB -> A | b | C\nC -> cC\nD -> d';
const FORMS = ['chomsky', 'greibach'];
const PLAIN = Object.keys(METHODS).map((method) => ({ method, options: {} }));

const questionOf = (settings, form = 'chomsky') => ({ ...BLANK.question, form, ...patchOfSettings(settings) });
const listNamed = (question, name) => methodLists(question).find((list) => list.name === name);

function converted(question, text = BUSY) {
  const session = new Session(text, optionsOf(question));
  try {
    const { isNormal, definition, columns } = session.convert(() => {});
    return {
      isNormal,
      definition,
      steps: columns.flatMap(({ step }) => step ?? []),
      result: session.write(99, 'text'),
    };
  } finally {
    session.free();
  }
}

/** Every question that one list leads to. */
const changesOf = (question) =>
  methodLists(question).flatMap(({ name, key, choices }) =>
    choices
      .filter((choice) => choice.key !== key)
      .map((to) => ({ name, from: key, to: to.key, next: { ...question, ...to.patch } })),
  );

/** The core reaches the form, by the steps, the definition and the options that the dialog shows. */
function expectTruthful(question) {
  const label = JSON.stringify([question.form, question.method, question.options]);
  const { isNormal, definition, steps, result } = converted(question);
  const order = orderUnder(question);
  const inEffect = optionsInEffect(question, question.form);
  const spelledOut = converted({ ...question, options: inEffect }).result;
  expect([isNormal, definition, steps.slice(0, order?.length), spelledOut], label).toEqual([
    true,
    definitionUnder(question),
    order ?? steps,
    result,
  ]);
}

for (const form of FORMS) {
  test(`each single change is shown, is followed, and can be taken back, for ${form}`, () => {
    for (const settings of [...BOOKS, ...PLAIN]) {
      const question = questionOf(settings, form);
      expectTruthful(question);
      for (const { name, from, to, next } of changesOf(question)) {
        expectTruthful(next);
        const list = listNamed(next, name);
        expect(list.key).toBe(to);
        if (!settings.title) continue;
        const back = { ...next, ...list.choices.find(({ key }) => key === from).patch };
        const facts = [bookIn(next), changeCount(next), isSameExercise(back, question)];
        expect(facts, `${settings.title}, ${name}: ${to}`).toEqual([settings, 1, true]);
      }
    }
  });
}

test('a book with an order of its own reaches the form after any two changes', () => {
  for (const book of BOOKS.filter(({ options }) => options.steps)) {
    for (const first of changesOf(questionOf(book))) for (const { next } of changesOf(first.next)) expectTruthful(next);
  }
});

test('a method that is chosen after a changed book has nothing of the book', () => {
  const changed = BOOKS.flatMap((book) => changesOf(questionOf(book)).map(({ next }) => next));
  expect(changed.length).toBeGreaterThan(100);
  for (const plain of PLAIN) {
    const patches = changed.flatMap((question) => [
      patchOfMethod(question, plain.method),
      patchOfFix(question, { options: { method: plain.method } }),
    ]);
    expect(patches).toEqual(patches.map(() => ({ ...plain, book: '' })));
    expectTruthful(questionOf(plain));
  }
});

test('the user’s own options stay from one method to the next, but no order of steps does', () => {
  const own = questionOf({ method: 'sipser', options: { share: 'none', split: 'left', steps: ['del'] } });
  expect(patchOfMethod(own, 'compact').options).toEqual({ share: 'none', split: 'left' });
  expect(patchOfMethod(own, 'simplify-first').options).toEqual({ share: 'none' });
  for (const { next } of PLAIN.flatMap((plain) => changesOf(questionOf(plain)))) {
    for (const { method } of PLAIN) expectTruthful({ ...next, ...patchOfMethod(next, method) });
  }
});

test('the lists show what a book’s order does', () => {
  const shown = (title) => {
    const question = questionOf(BOOKS.find((book) => book.title === title));
    return ['collapse', 'prune', 'splitFirst', 'newStart'].map((name) => listNamed(question, name).key);
  };
  expect(shown('Erickson')).toEqual(['collapse=true', 'prune=false', 'splitFirst=true', 'if-nullable']);
  expect(shown('Jurafsky–Martin')).toEqual(['', 'prune=false', '', '']);
});

test('under an order that was typed, the lists that the order decides are fixed', () => {
  const question = questionOf({ method: 'sipser', options: { collapse: true, steps: ['del', 'unit', 'term'] } });
  const fixed = methodLists(question).filter((list) => list.fixed);
  expect(fixed.map(({ name }) => name)).toEqual(['newStart', 'collapse', 'substitute', 'prune', 'split', 'splitFirst']);
  expect(listNamed(question, 'collapse').key).toBe('');
  for (const { next } of changesOf(question)) expect(next.options.steps).toEqual(question.options.steps);
});

test('a book’s name is no part of the exercise, and a link without the name still finds the book', () => {
  for (const book of BOOKS) {
    const named = questionOf(book);
    const unnamed = { ...named, book: '' };
    expect([fingerprint(named), isSameExercise(named, unnamed)]).toEqual([fingerprint(unnamed), true]);
    expect(bookIn(unnamed)).toBe(Object.keys(book.options).length > 0 ? book : undefined);
  }
  expect(bookIn(questionOf({ ...BOOKS[0], title: '', options: { ...BOOKS[0].options, share: 'none' } }))).toBe(
    BOOKS[0],
  );
});
