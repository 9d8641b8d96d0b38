// Typos that can be corrected with one click, and verdicts that must not outlive their text.
import { button, editor, expect, expectAccessible, expectText, paste, test } from './fixtures.mjs';

/** From now on the worker hears nothing, as if it were slow, until the returned function is called. */
async function holdWorker(page) {
  await page.evaluate(() => {
    const [post, held] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (...args) {
      held.push(() => post.apply(this, args));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  });
  return () => page.evaluate(() => window.release());
}

test('a misspelt name is underlined, and its button edits the text', async ({ page, open }) => {
  const text = (name) => `expr -> expr + factor | factor\nfactor -> id | ( ${name} )`;
  await open(text('exrp'));
  await expect(page.locator('.read-fault')).toHaveText('exrp');
  await expect(page.getByText('“exrp” may be a typo for “expr”.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Change to expr').click();
  await expectText(editor(page), text('expr'));
  await expect(page.locator('.read-fault')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expectText(editor(page), text('exrp'));
});

test('a mistyped arrow is corrected in the grammar, in an answer, and in a text with CRLF', async ({ page, open }) => {
  await open('S -> aA | b\r\nA -> c\r\nA - aA', { panel: 'check' });
  await button(page, 'Change to ->').click();
  await expectText(editor(page), 'S -> aA | b\nA -> c\nA -> aA');
  const answer = editor(page, 'Your answer');
  await paste(answer, 'S → XA | b\nX → a\nA > XA | c');
  await expect(answer.locator('.read-fault')).toHaveText('>');
  await button(page, 'Change to →').click();
  await expectText(answer, 'S → XA | b\nX → a\nA → XA | c');
  await expect(page.getByText('has been proved')).toBeVisible();
});

test('the button of a typo goes as soon as the text changes', async ({ page, open }) => {
  await open('list -> item list | epslion\nitem -> x');
  await expect(button(page, 'Change to epsilon')).toBeVisible();
  const release = await holdWorker(page);
  await paste(editor(page), 'top -> list\nlist -> item list | epslion\nitem -> x');
  await expect(button(page, 'Change to epsilon')).toBeHidden();
  await release();
  await button(page, 'Change to epsilon').click();
  await expectText(editor(page), 'top -> list\nlist -> item list | epsilon\nitem -> x');
});

test('the verdict on an answer goes when the answer or the grammar changes', async ({ page, open }) => {
  await open('S → a', { panel: 'check' });
  const [answer, proved] = [editor(page, 'Your answer'), page.getByText('has been proved')];
  for (const change of [
    () => paste(answer, 'S -> b'),
    () =>
      editor(page)
        .press('End')
        .then(() => page.keyboard.type('b')),
  ]) {
    await paste(answer, 'S -> a');
    await expect(proved).toBeVisible();
    const release = await holdWorker(page);
    await change();
    await expect(proved).toBeHidden();
    await release();
    await expect(page.getByText('a different language')).toBeVisible();
  }
});

test('pumping and the verdicts on strings never show an earlier string', async ({ page, open }) => {
  await open('S -> aSbb | c', { panel: 'test', strings: 'aacbbbb' });
  await button(page, 'Pumping lemma').click();
  const [piece, verdicts] = [page.locator('.pumping .piece').first(), page.locator('.verdicts li').first()];
  await expect(piece).toBeVisible();
  const release = await holdWorker(page);
  await page.getByLabel('Strings to test').fill('aacbb');
  await expect(piece).toBeHidden();
  await expect(verdicts).toBeHidden();
  await release();
  await expect(verdicts).toBeVisible();
  await expect(piece).toBeHidden();
});

test('the verdict on a step goes when the next step is edited or emptied', async ({ page, open }) => {
  await open('S → aS | b', { panel: 'practise' });
  const own = editor(page, 'Your grammar after this step');
  await expect(own).toContainText('aS');
  await paste(own, 'T -> S\nS -> aS | b');
  await button(page, 'Check this step').click();
  await expect(page.getByText('✓ Step 1 is correct.')).toBeVisible();
  await own.press('ControlOrMeta+a');
  await own.press('Backspace');
  await expect(page.getByText('is correct.')).toBeHidden();
  await button(page, 'Check this step').click();
  await expect(page.getByText('There are no rules here.')).toBeVisible();
  await expect(page.getByText('Step 2.')).toBeVisible();
});

test('a CYK table with no cells is not called right', async ({ page, open }) => {
  for (const [grammar, why] of [
    ['S → aS', 'The language is empty'],
    ['S → ε', 'The empty string has no CYK table.'],
  ]) {
    await open(grammar, { panel: 'practise', mode: 'table' });
    await expect(page.locator('cnf-cyk-practice').getByText(why)).toBeVisible();
    await expect(button(page, 'Check the table')).toBeDisabled();
  }
});

test('a name with a space can be written in a cell and in a set, and can be revealed', async ({ page, open }) => {
  const grammar = '<a list> ::= <an item> <an item> | ε\n<an item> ::= x';
  await open(grammar, { method: 'hopcroft', panel: 'practise', mode: 'table', word: 'xx' });
  await page.getByLabel('Symbol 1', { exact: true }).fill('<an item>');
  for (const count of [1, 2]) {
    await button(page, count === 1 ? 'Check the table' : 'Reveal the next cell').click();
    await expect(page.getByText(`Correct cells: ${count} of 3.`)).toBeVisible();
  }
  await button(page, 'Reveal the next cell').click();
  await expect(page.getByText('The whole table is correct.')).toBeVisible();

  await open(grammar, { method: 'hopcroft', panel: 'practise' });
  await page.getByLabel('Nullable variables').fill('a list');
  await page.keyboard.press('Enter');
  await expect(page.locator('cnf-set-practice')).toContainText('✓');
});
