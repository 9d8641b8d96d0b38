import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import katex from 'katex';
import { root } from '../../scripts/setup/process.mjs';
import { init, read } from '../../web/package/index.js';
import { button, editor, expect, expectAccessible, expectText, result, stage, test } from './fixtures.mjs';

const RULES = [
  String.raw`S_0 &\to A_1 S' \mid \varepsilon`,
  String.raw`A_1 &\to \textbf{if}\ A_1 \mid a`,
  String.raw`S' &\to b`,
];
const CLEAN = "S_0 → A_1 S' | ε\nA_1 → if A_1 | a\nS' → b";

/** Sends both flavours to an editor, in place of all its text or at its top left corner. */
async function send(box, type, flavours) {
  await box.focus();
  await box.press('ControlOrMeta+a');
  await box.evaluate(
    (element, [type, { text, html }]) => {
      const data = new DataTransfer();
      data.setData('text/plain', text);
      if (html) data.setData('text/html', html);
      const { x, y } = element.getBoundingClientRect();
      const options = {
        bubbles: true,
        cancelable: true,
        clipboardData: data,
        dataTransfer: data,
        clientX: x + 2,
        clientY: y + 12,
      };
      element.dispatchEvent(type === 'paste' ? new ClipboardEvent(type, options) : new DragEvent(type, options));
    },
    [type, flavours],
  );
}

const grammarOf = (page) => page.locator('cnf-playground').evaluate((element) => element.grammar);

for (const [layout, formulas] of [
  ['aligned', [String.raw`\begin{aligned}${RULES.join('\\\\')}\end{aligned}`]],
  ['one formula a rule', RULES.map((rule) => rule.replace('&', ''))],
]) {
  test(`a grammar that KaTeX rendered is selected, copied and pasted: ${layout}`, async ({
    page,
    context,
    host,
    open,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const styles = readFileSync(createRequire(import.meta.url).resolve('katex/dist/katex.min.css'), 'utf8');
    const rendered = formulas.map((source) => katex.renderToString(source, { displayMode: true }));
    await host(`<style>${styles.replace(/@font-face\{.*?\}/g, '')}</style>${rendered.join('')}`);
    const drawn = page.locator('.katex-html .mathnormal');
    const [first, last] = [await drawn.first().boundingBox(), await drawn.last().boundingBox()];
    await page.mouse.move(first.x + 1, first.y + first.height / 2);
    await page.mouse.down();
    await page.mouse.move(last.x + last.width - 1, last.y + last.height / 2, { steps: 4 });
    await page.mouse.up();
    await page.keyboard.press('ControlOrMeta+c');

    await open('Q -> q');
    await editor(page).press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+v');
    await expectText(editor(page), CLEAN);
    for (const name of ['Input', 'Add a new start variable', 'Remove ε-rules', 'Remove unit rules'])
      await expect(stage(page, name)).toContainText('rules');
    await expect(result(page)).toContainText('if');

    await page.keyboard.press('ControlOrMeta+z');
    const plain = await page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(() => grammarOf(page)).toBe(plain);
    await page.keyboard.press('ControlOrMeta+z');
    await expectText(editor(page), 'Q -> q');
  });
}

test('what each renderer puts on the clipboard gives its grammar, or says what was lost', async ({ page, open }) => {
  await init();
  await open('Q -> q');
  const cases = JSON.parse(readFileSync(join(root, 'tests/cases/clipboard.json'), 'utf8'));
  // Names may differ, so a grammar is compared by its terminals and the places of its variables.
  const shape = (rules) =>
    rules.map((body) => body.map((symbol) => (symbol.startsWith("'") ? symbol : '·')).join(' ')).sort();
  for (const wanted of cases.filter(({ html, doubtful }) => html && !doubtful)) {
    await send(editor(page), 'paste', wanted);
    if (wanted.damaged) {
      await expect(
        page.getByRole('status').filter({ hasText: /did not arrive as text|lost in copying/ }),
        wanted.id,
      ).toBeVisible();
      continue;
    }
    const { rules } = read(await grammarOf(page)).grammar;
    const got = rules.map(({ body }) => body.map(({ kind, name }) => (kind === 'terminal' ? `'${name}'` : name)));
    const meant = wanted.means.flatMap((line) =>
      line
        .split(' -> ')[1]
        .split(' |')
        .map((body) => body.split(' ').filter(Boolean)),
    );
    expect(shape(got), wanted.id).toEqual(shape(meant));
  }
});

const SUBSCRIPTS = { text: 'X1 → aX10', html: '<i>X</i><sub>1</sub> → <i>aX</i><sub>1</sub>0' };

test('the better flavour is used in every editor, and on a drop', async ({ page, open }) => {
  await open('S -> a');
  await send(editor(page), 'drop', { text: 'T1 → b\n', html: 'T<sub>1</sub> → b;' });
  await expectText(editor(page), 'T_1 → b;S -> a');
  await send(editor(page), 'paste', { text: 'S -> aS | b', html: '<b>bold, but no better</b>' });
  await expectText(editor(page), 'S -> aS | b');
  for (const [panel, label] of [
    ['Check my answer', 'Your answer'],
    ['Practise', /^Your grammar/],
  ]) {
    await button(page, panel).click();
    const box = page.getByRole('textbox', { name: label });
    await send(box, 'paste', SUBSCRIPTS);
    await expectText(box, 'X_1 → aX_1 0');
  }
});

test('the HTML flavour loses nothing that the plain one has', async ({ page, open }) => {
  await open('Q -> q');
  const math = (body) => `<math><mi>X</mi><mo>→</mo>${body}</math>`;
  for (const [html, wanted] of [
    ['<pre>X<sub>1</sub> -> x\n   y\n\nY -> "::="</pre>', 'X_1 -> x\n   y\n\nY -> "::="'],
    ['<p>X<sub>1</sub> → x<br>Y → y</p><p>Z → z<br>W → w</p>', 'X_1 → x\nY → y\n\nZ → z\nW → w'],
    ['X<sub>1</sub> → x<img alt="Copy" src="data:,">', 'X_1 → x'],
    [math('<mfenced><mi>X</mi></mfenced><mtext>"+"</mtext>'), 'X → (X)"+"'],
    [math('<mover><mi>x</mi><mo>˙</mo></mover><mi>x</mi>'), 'X → x\u0307x'],
  ]) {
    await send(editor(page), 'paste', { text: 'plain', html });
    await expect.poll(() => grammarOf(page), html).toBe(wanted);
  }
});

test('pasted HTML is never inserted, run or fetched from', async ({ page, site, open }) => {
  await open('Q -> q');
  const asked = [];
  page.on('request', (request) => request.url().includes('pasted') && asked.push(request.url()));
  const html = `<style>@import url(${site}pasted.css);</style><link rel="stylesheet" href="${site}pasted.css"><base href="${site}pasted/">
    <script>window.ran = true</script><iframe src="${site}pasted.html"></iframe><video poster="${site}pasted.png"></video>
    <p id="pasted" style="color: red">S<sub>0</sub> <img alt="→" src="${site}pasted.png" onerror="window.ran = true"> '&lt;b&gt;'</p>`;
  await send(editor(page), 'paste', { text: '', html });
  await expectText(editor(page), "S_0 → '<b>'");
  await expect(result(page)).toContainText('<b>');
  expect([asked, await page.evaluate(() => window.ran), await page.locator('#pasted').count()]).toEqual([
    [],
    undefined,
    0,
  ]);
});

test('a picture of a grammar costs no text, and the advice goes with the next edit', async ({ page, open }) => {
  await open('Q -> q');
  await send(editor(page), 'paste', { text: '', html: '<img src="data:,">' });
  await expect(page.getByText('cannot read pictures')).toBeVisible();
  await expectText(editor(page), 'Q -> q');
  await expectAccessible(page);
  await button(page, 'Insert ε').click();
  await expect(page.getByText('cannot read pictures')).toBeHidden();
});

test('of several grammars the first is read, and a click reads the next', async ({ page, open }) => {
  await open('G1: S → xS | x\nG2: S → Sy | z');
  await expect(page.locator('.read-terminal')).toHaveText(['x', 'x']);
  await button(page, 'Read grammar 2').click();
  await expect(page.locator('.read-terminal')).toHaveText(['y', 'z']);
});

test('a head that was taken for several symbols is made one name by a click', async ({ page, open }) => {
  await open('S → aAB\nAB → c\nA → a\nB → b');
  await expect(page.getByText('not context-free')).toBeVisible();
  await button(page, 'Read as one variable').click();
  await expect(page.locator('.read-variable')).toHaveText(['S', 'AB', 'AB', 'A', 'B']);
});
