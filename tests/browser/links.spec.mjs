import { deflateSync, inflateSync } from 'node:zlib';
import { fromFragment, toFragment } from '../../web/share/link.js';
import { BLANK_STEP, fieldsOf, stateFrom } from '../../web/work/fields.js';
import {
  answer,
  button,
  editor,
  expect,
  expectSaved,
  expectText,
  paste,
  result,
  SIPSER,
  sharedLink,
  stage,
  test,
  untilAddressChanges,
} from './fixtures.mjs';
import { choose, expectSetting } from './settings.mjs';

/** Released links. They stand in course notes, so each must open for ever. Add to these; never change one. */
const VERSION_1 = {
  plain: 'v1=eJyrVkpXslIKVnjUNknBMdhRoUYh0SkmzxHMd1KoUQiOyXMCc5IUahTObVXSUcpVslIqziwoTi1SqgUAkpYVUQ',
  everyField:
    'v1=eJw1j7Ftw0AMRVc5vJopYhcBWATIDHInqTjJp0iIfBKkM2LDdpsBsovX8BCZ0JOAF6QjiZ2ffJCZ18oOZ2fz9e2aKhZ058IW7up27uoCwoBfW5JeEUiCEw5zOKI87NZ1GA0k9zu0xdQpgyPYZ1D0WPokjEzuhEiSgqrUStKU0XfIAzos5DQrdBlsM0bb3Xu6dUZ0tMZ12OIRo8aOZ0fDPaeR9oZ1cf5KlILpZ29ci9Bn1SdK7hrRsuQNgVpKCupaCOiLYBZ21ftlzZ1wVfZ2EuF',
};
const EVERY_FIELD = {
  text: 'T → b\nS → aS | T | e',
  read: { start: 'S', empty: 'ε' },
  method: 'hopcroft',
  options: { split: 'left' },
  position: 2,
  panel: 'test',
  strings: 'b\nab',
  selected: 1,
  tree: 3,
  filled: 2,
  cell: 1,
  answer: 'S -> b',
  definition: 'lenient',
  mode: 'table',
  steps: [
    { ...BLANK_STEP, text: 'S -> a', accepted: 'S -> a\n' },
    { ...BLANK_STEP, text: 'S -> c', hints: 1 },
  ],
  word: 'ab',
  cells: [['A', ''], ['S']],
  seed: 7,
  difficulty: 'hard',
};

test('the keys for the form, ambiguity and pumping keep their meaning', async () => {
  const link =
    'v1=eJw1zLEKwjAUQNFfCXdOJrc3CCIITop1E4dUXyWQtPLSClL774LgdqYz80BoXFi7JrqPaZ2EUhJqeVQ3PDqEfQtZ0uDKa3yWoaejwnZ0EbLc3yfY8pIF3NVzytaim3Wg93VkAsN18WzQUab1HP8Y4Z1sPNvfbiXm0A1WWL5POyxq';
  expect(fieldsOf(await fromFragment(link))).toEqual({
    method: 'sipser',
    text: 'S -> Sa | b',
    form: 'no-left-recursion',
    route: { emptyTail: false, variableOrder: ['S'] },
    ambiguity: true,
    pumping: true,
    times: 3,
    cut: 'normal-form',
  });
});

test('the keys for the task, the steps and “Match my course” keep their meaning', async () => {
  expect(
    fieldsOf(
      await fromFragment(
        'v1=eJw9jcEKgkAYhF9FvvMf1KXDfwiiY5GHlS7mYdVNBRNxVwjEd48t6jYzzDez0KCYZ0HNILMITxXejdxNChhJs2TuEFA3T7ASD5gvBvQJKFjmD4F3waI6hENpuiG4n2KpyY3D1v3ofEDpZ2au3QxPi72fl0DrX9FBZ12924thCu6Fy5x9RjZ0EvmKKn7cfuwZ03a5vsgo3xA',
      ),
    ),
  ).toEqual({
    text: 'S -> a',
    method: 'sipser',
    task: 'table',
    isLocked: true,
    steps: [{ text: 'T -> S', sets: ['S'], hints: 1, accepted: 'T -> S\n', isChanged: true, isOutdated: false }],
    stepCount: 6,
    lecture: ['A -> b', 'A -> c'],
    isRevealed: true,
    step: 0,
  });
});

test('links of version 1 open whole', async ({ page, site }) => {
  expect(fieldsOf(await fromFragment(VERSION_1.everyField))).toEqual(EVERY_FIELD);
  await page.goto(`${site}#${VERSION_1.plain}`);
  await expectText(editor(page), SIPSER);
  await expect(result(page)).toContainText('19 rules');
  await page.goto(`${site}#${VERSION_1.everyField}`);
  await expect(page.getByRole('button', { name: '✓ accepted ab', pressed: true })).toBeVisible();
  await button(page, 'Steps').click();
  await expect(page.getByRole('slider')).toHaveValue('2');
});

test('a draft of version 1 opens', async ({ page, site }) => {
  await page.addInitScript(() =>
    localStorage.setItem(
      'cnf-playground:draft',
      '{"version":1,"state":{"text":"X → xX | y","method":"closure"},"isHeavy":false}',
    ),
  );
  await page.goto(site);
  await expectText(editor(page), 'X → xX | y');
  await expect(stage(page, 'Add shortcut rules (closure)')).toBeVisible();
});

test('a textbook link is short, is only letters and digits, and names its method', async () => {
  const fragment = await toFragment(stateFrom({ text: SIPSER }));
  expect(fragment).toMatch(/^v1=[A-Za-z0-9]{1,196}$/);
  const letters = fragment.slice(3).replace(/Z(\d)/g, (_, digit) => 'Z+/'[digit]);
  expect(JSON.parse(inflateSync(Buffer.from(letters, 'base64')))).toEqual({ g: SIPSER, m: 'sipser' });
});

test('no cut or changed link opens as another grammar', async () => {
  const fragment = VERSION_1.plain;
  const whole = await fromFragment(fragment);
  for (let at = 3; at < fragment.length; at++) {
    await expect(fromFragment(fragment.slice(0, at))).rejects.toMatchObject({ code: 'error-damaged-link' });
    expect(await fromFragment(`${fragment.slice(0, at)}q${fragment.slice(at + 1)}`).catch(() => whole)).toEqual(whole);
  }
});

test('the address reopens what is on screen', async ({ page, browser, open }) => {
  await open('S → aSb | e');
  await button(page, 'Read as a terminal').click();
  await choose(page, 'Method', 'compact');
  await button(page, 'Replay the changes').click();
  await button(page, 'Forward').click();
  await button(page, 'Check my answer').click();
  await paste(editor(page, 'Your answer'), 'S -> e');
  await expect(page).toHaveURL(await sharedLink(page, 'My work'));
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(other.getByText('The original grammar generates aeb')).toBeVisible();
  await button(other, 'Steps').click();
  await expect(other.getByRole('slider')).toHaveValue('1');
  await expectSetting(other, 'Method', 'compact');
  await other.close();
});

test('a link written by hand keeps its plus signs', async ({ page, site }) => {
  await page.goto(`${site}#grammar=E-%3EE+E%7Ca&method=closure`);
  await expectText(editor(page), 'E->E+E|a');
  await expect(stage(page, 'Add shortcut rules (closure)')).toBeVisible();
});

test('a cut, damaged, newer or oversized link gets a plain message', async ({ page, site }) => {
  const packed = (json) =>
    `v1=${deflateSync(json)
      .toString('base64')
      .replace(/=+$/, '')
      .replace(/[Z+/]/g, (mark) => `Z${'Z+/'.indexOf(mark)}`)}`;
  const links = [
    [VERSION_1.plain.slice(0, -9), 'cut short or damaged'],
    ['v2=abc', 'newer release'],
    ['grammar=%E2%8', 'cut short or damaged'],
    [packed(`{"g":"${'a'.repeat(100_000_000)}"}`), 'more text than the playground can open'],
    [packed('{"g":["S"]}'), 'cut short or damaged'],
    [packed('{"g":"S -> a","m":"constructor"}'), '“constructor” is not one of'],
  ];
  for (const [fragment, message] of links) {
    await page.goto(`${site}#${fragment}`);
    await expect(page.getByText(message)).toBeVisible();
  }
});

test('a link too long to travel well gets a warning', async ({ page, open }) => {
  await open(
    Array.from({ length: 400 }, (_, index) => `S -> 'x${(index ** 5 % 99991).toString(36)}${index * 7919}'`).join('\n'),
  );
  await button(page, 'Share').click();
  await expect(page.getByText('cut off a link')).toBeVisible();
});

test('a reload straight after typing loses nothing, and typing makes few history changes', async ({ page, open }) => {
  await open('S → ');
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.times = [];
    history.replaceState = (...args) => window.times.push(performance.now()) && replace(...args);
  });
  const length = await page.evaluate(() => history.length);
  await editor(page).click();
  await page.keyboard.type('ab'.repeat(25), { delay: 25 });
  const times = await page.evaluate(() => window.times);
  expect(times.length).toBeGreaterThan(1);
  expect(times.slice(1).filter((time, index) => time - times[index] < 300)).toEqual([]);
  await page.keyboard.type('c');
  await page.reload();
  await expectText(editor(page), `S → ${'ab'.repeat(25)}c`);
  expect(await page.evaluate(() => history.length)).toBe(length);
});

test('a reload that overtakes a change of the address loses nothing', async ({ page, site }) => {
  await page.goto(site);
  await expect(page).toHaveURL(/#v1=/);
  const before = page.url();
  await untilAddressChanges(page, () => paste(editor(page), 'S → mine'));
  // What Chromium is left with in that race: the address from before, and no state.
  await page.evaluate((address) => {
    history.replaceState(null, '', address);
    history.replaceState = () => {};
  }, before);
  await page.reload();
  await expectText(editor(page), 'S → mine');
  await untilAddressChanges(page, () => paste(editor(page), 'S → still'));
  await expectSaved(page, ['S → still', 'S → mine']);
});

test('Back returns to the text that an example replaced', async ({ page, site }) => {
  await page.goto(site);
  await expect(page).toHaveURL(/#v1=/);
  await untilAddressChanges(page, () => paste(editor(page), 'S → mine'));
  await button(page, 'Examples').click();
  await untilAddressChanges(page, () => button(page, /Palindromes/).click());
  await page.goBack();
  await expectText(editor(page), 'S → mine');
  await page.goForward();
  await expectText(editor(page), 'P → aPa | bPb | a | b | ε');
});

test('markup in a grammar or a link is shown as text', async ({ page, open }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await open(`S -> '${markup}' S | '</script>'\n${markup} and some more words`, {
    panel: 'test',
    strings: `${markup}</script>`,
  });
  await expect(page.getByRole('img', { name: `S ( ${markup} S ( </script>))` })).toBeVisible();
  await expect(answer(page)).toContainText(markup);
  await expect(page.locator('img:not(.cm-widgetBuffer)')).toHaveCount(0);
  await button(page, 'Steps').click();
  await expect(result(page)).toContainText(markup);
  await expect(page.locator('img:not(.cm-widgetBuffer)')).toHaveCount(0);
});

test('released practice on a grammar in Greibach form, which had nine steps, opens whole', async ({ page, site }) => {
  await page.goto(
    `${site}#v1=eJydkD8Lg0AMxbZ2K8eYIXXtDBwsd28Gt6nBq1AMbxDuhoH73chQ69A9KtZ1SR9Z2JLJjTQSFR0UCaJ1ayKTOLQFSDcoOFs73gA4QSNZ0mBbmLIFIYFOJ3iZ1e2hcgyPJ5EeOYZ1Z1g05zQWgnljmDKknvP1Yo7ExCsO7Z0GmjBcm85xUC6jr4xZ2SQt9hynUHCIZ2YRBhE89bwL88z7NGqa1Y13K1Z1hUZ0u27bppxwht4TBBr9YEpvHWN5ADZ0Uj5c`,
  );
  await expect(page.getByText('converted this grammar in other steps')).toBeVisible();
  await expect(page.locator('cnf-step-practice pre')).toHaveText([
    'Z -> S\nS -> aSB | b\nB -> b',
    '-\nZ -> S\nS -> b | aSB\nB -> b',
    'Z -> aSB | unfinished',
  ]);
  await button(page, 'Start again').click();
  await expect(button(page, 'Check this step')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('Z -> aSB | unfinished')).toBeVisible();
});
