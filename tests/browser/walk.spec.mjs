// "How does it work?", and the terms that open their definitions.
import {
  button,
  editor,
  expect,
  expectAccessible,
  fragment,
  isUncovered,
  levels,
  paste,
  SIPSER,
  sharedLink,
  test,
  untilAddressChanges,
} from './fixtures.mjs';

const PHONE = { width: 375, height: 553 };

const walk = (page) => page.locator('cnf-walk');
const heading = (page) => walk(page).getByRole('heading', { level: 3 });
const verdict = (page) => walk(page).getByRole('status');
const choice = (page, text) => walk(page).locator('.walk-choice', { has: page.getByText(text, { exact: true }) });
const card = (page) => page.getByRole('tooltip');
const forward = (page) => button(page, /^(Begin with step 1|Next step|See the result)$/);

/** Turns one page, after asking for the answer if there is a question. */
async function turn(page) {
  const title = await heading(page).textContent();
  if (await button(page, 'Show me the answer').isVisible()) await button(page, 'Show me the answer').click();
  await forward(page).click();
  await expect(heading(page)).not.toHaveText(title);
}

test('a beginner on a phone is told why a choice is wrong, and goes on to the result', async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open(SIPSER);
  await button(page, 'How does it work?').click();
  await expect(heading(page)).toHaveText('What is Chomsky normal form?');
  await expect(walk(page).locator('mark')).toHaveText(['ASA', 'aB', 'B', 'S', 'ε']);
  await expectAccessible(page);
  await turn(page);
  await turn(page);
  await expect(heading(page)).toHaveText('Step 2 of 6: Remove ε-rules');
  await expect(heading(page)).toBeFocused();
  await expect(heading(page)).toBeInViewport();

  await choice(page, 'S').click();
  await expect(verdict(page)).toContainText('Not right. S is not nullable.');
  await expect(verdict(page)).toBeInViewport();
  await expect(forward(page)).toBeHidden();
  await expect(walk(page).getByText('After the step')).toBeHidden();
  await choice(page, 'A').click();
  await expect(verdict(page)).toContainText('Right. A has no ε-rule');
  await expect(walk(page).locator('.grammar .added')).toHaveText(['a', 'AS', 'SA', 'S']);
  await expect(walk(page).locator('.grammar del')).toHaveText(['ε']);
  await expectAccessible(page);

  while ((await heading(page).textContent()) !== 'The result') {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await turn(page);
  }
  await expect(walk(page)).toContainText('The grammar is now in Chomsky normal form. It has 19 rules.');
  await button(page, 'Practise these steps').click();
  await expect(button(page, 'Check this step')).toBeVisible();
});

test('showing the answer puts the focus on the right choice', async ({ page, open }) => {
  await open(SIPSER, { panel: 'learn', method: 'hopcroft' });
  await turn(page);
  await button(page, 'Show me the answer').press('Enter');
  await expect(choice(page, 'A')).toBeFocused();
  await expect(verdict(page)).toContainText('The answer is: A.');
});

test('the page outlives a reload and a change of language, but not a change of the grammar', async ({ page, open }) => {
  await open(SIPSER, { panel: 'learn', method: 'hopcroft' });
  await untilAddressChanges(page, () => turn(page));
  await untilAddressChanges(page, () => choice(page, 'A').click());
  await page.reload();
  await expect(heading(page)).toHaveText('Step 1 of 5: Remove ε-rules');
  await expect(forward(page)).toBeVisible();

  await choice(page, 'S').click();
  await page.getByLabel('Language', { exact: true }).selectOption('es');
  await expect(heading(page)).toHaveText('Paso 1 de 5: Eliminar las producciones ε');
  await expect(verdict(page)).toContainText('S no es anulable');

  await paste(editor(page, 'Gramática'), 'S -> aSb | ε');
  await expect(heading(page)).toHaveText('¿Qué es la forma normal de Chomsky?');
  await button(page, 'Empezar por el paso 1').click();
  await expect(button(page, 'Muéstrame la respuesta')).toBeVisible();
});

test('a shared link opens on the same page, with its question unanswered', async ({ page, open }) => {
  await open(SIPSER, { panel: 'learn', method: 'hopcroft' });
  await turn(page);
  await choice(page, 'A').click();
  const link = await sharedLink(page);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(heading(page)).toHaveText('Step 1 of 5: Remove ε-rules');
  await expect(button(page, 'Show me the answer')).toBeVisible();
});

test('a step with nothing to do says why, and asks nothing', async ({ page, open }) => {
  await open('S -> SS | a', { panel: 'learn', method: 'hopcroft' });
  await expect(walk(page)).toContainText('already in this form');
  await turn(page);
  await expect(walk(page)).toContainText('The grammar has no ε-rule, so this step has nothing to do.');
  await expect(forward(page)).toBeVisible();
});

test('a large grammar shows a few rules, and says how many are left out', async ({ page, open }) => {
  await open(levels('E', 40), { panel: 'learn' });
  await expect(walk(page).locator('.rule')).toHaveCount(24);
  await expect(walk(page)).toContainText('59 more rules are not shown here.');
});

test.describe('a term', () => {
  const term = (page, name = 'unit rules') => button(walk(page), name);

  test('opens by hover and by keyboard, and closes with Escape', async ({ page, open }) => {
    await open(SIPSER, { panel: 'learn' });
    await term(page).hover();
    await expect(card(page)).toContainText('A rule whose right-hand side is one variable and nothing else.');
    await card(page).hover();
    await expectAccessible(page);
    await expect(card(page)).toBeVisible();
    await heading(page).hover();
    await expect(card(page)).toBeHidden();

    await term(page).press('Enter');
    await expect(term(page)).toHaveAttribute('aria-expanded', 'true');
    await expect(term(page)).toHaveAccessibleDescription(/one variable and nothing else/);
    await page.keyboard.press('Escape');
    await expect(card(page)).toBeHidden();
    await expect(term(page)).toBeFocused();
  });

  test('is found in Spanish with λ, and stays in a copied sentence', async ({ page, site }) => {
    await page.goto(`${site}?lang=es${fragment({ grammar: SIPSER.replace('ε', 'λ'), panel: 'learn' })}`);
    await term(page, 'producción λ').click();
    await expect(card(page)).toContainText('B→λ es una producción λ');
    await page.keyboard.press('Escape');
    await walk(page).getByRole('listitem').filter({ hasText: 'unitarias' }).selectText();
    expect(await page.evaluate(() => String(getSelection()))).toContain('son producciones unitarias: cada');
  });

  test('opens over a slide, and Escape closes only its card', async ({ page, open }) => {
    await open(SIPSER, { method: 'hopcroft' });
    await button(page, 'Present').click();
    await page.keyboard.press('ArrowRight');
    await page.getByRole('dialog').locator('.term:visible').first().click();
    await expect(card(page)).toBeInViewport({ ratio: 1 });
    expect(await isUncovered(card(page))).toBe(true);
    await page.keyboard.press('Escape');
    await expect(card(page)).toBeHidden();
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test('stays in the part of a tall frame that is on screen', async ({ page, site, host }) => {
    const address = `${site}?embed${fragment({ grammar: SIPSER, panel: 'learn' })}`;
    await host(
      `<p style="height: 900px"></p><iframe title="Playground" width="700" height="2000" src="${address}"></iframe>`,
    );
    const frame = page.frameLocator('iframe');
    await term(frame).evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await term(frame).click();
    await expect(card(frame)).toBeInViewport({ ratio: 0.99 });
  });

  test.describe('on a phone', () => {
    test.use({ viewport: PHONE, hasTouch: true });

    test('opens inside the screen by a tap, and closes by a tap elsewhere', async ({ page, open }) => {
      await open(SIPSER, { panel: 'learn' });
      const terms = walk(page).locator('.term');
      await expect(terms.nth(3)).toBeVisible();
      for (const each of await terms.all()) {
        await each.tap();
        await expect(card(page)).toBeInViewport({ ratio: 1 });
        expect(await isUncovered(card(page))).toBe(true);
        await page.touchscreen.tap(2, 2);
        await expect(card(page)).toBeHidden();
      }
    });
  });
});
