// What the store and the editor say does not depend on the language in which it was first shown.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { filesOf } from '../../scripts/build/languages.mjs';
import { TypingFilter } from '../../web/editor/typing-filter.js';
import { translator } from '../../web/messages/translator.js';
import { fromFragment } from '../../web/share/link.js';
import { stateFrom } from '../../web/work/fields.js';
import { Browser } from './browser.mjs';

const textOf = (tag) =>
  filesOf(tag, 'page')
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
const [en, es] = ['en', 'es'].map((tag) => translator({ tag, messages: textOf(tag), english: textOf('en') }));

test('one offer of saved work can be shown in each language, with its date', () => {
  const browser = new Browser();
  const exercise = stateFrom({ text: 'S → aS | ε', panel: 'check' });
  browser.open(exercise).answer('S → a').close();
  const { message, action } = browser.open(exercise).store.notice;
  const [{ editedAt }] = browser.shelf().list();
  assert.deepEqual(
    [en, es].map((t) => [message(t), t.say(action.label)]),
    [
      [`You have saved work: S → aS | ε (answer written · ${en.date(editedAt)}).`, 'Continue my saved work'],
      [
        `Tienes trabajo guardado: S → aS | ε (respuesta escrita · ${es.date(editedAt)}).`,
        'Continuar mi trabajo guardado',
      ],
    ],
  );
});

test('a link that cannot be opened is refused with a code', async () => {
  await assert.rejects(fromFragment('v1=abc'), { code: 'error-damaged-link' });
  await assert.rejects(fromFragment('grammar=%E2%8'), { code: 'error-damaged-link' });
  await assert.rejects(fromFragment('v2=abc'), { code: 'error-newer-link' });
});

test('while a line is typed, the error that there are no rules is held back by its code', () => {
  const isShown = (code, typedLine) => {
    const filter = Object.assign(new TypingFilter(), { line: typedLine });
    const diagnostics = [{ code, line: 1, message: 'Aquí no hay producciones.' }];
    return Boolean(filter.of({ trouble: { kind: 'syntax', diagnostics } }).trouble);
  };
  assert.deepEqual(
    [isShown('error-no-rules', 2), isShown('error-no-rules', 0), isShown('error-other', 2)],
    [false, true, true],
  );
});
