// Ways through the dialog "Form and method". A `scope` is a page, a frame or one playground.
import { button, expect } from './fixtures.mjs';

/** The button that names the form and the method. */
export const settingsControl = (scope) => button(scope, /^Form and method:/);
export const settingsDialog = (scope) => scope.getByRole('dialog', { name: 'Form and method' });
export const setting = (scope, name) => settingsDialog(scope).getByLabel(name, { exact: true });

export async function openSettings(scope) {
  await settingsControl(scope).click();
  await expect(settingsDialog(scope).locator('.setting').first()).toBeVisible();
}

export async function openOptions(scope) {
  await openSettings(scope);
  await settingsDialog(scope).locator('summary').first().click();
}

export async function closeSettings(scope) {
  await button(settingsDialog(scope), 'Close').click();
  await expect(settingsDialog(scope)).toBeHidden();
}

/** Chooses an entry of the list with this label, and closes the dialog again. */
export async function choose(scope, name, entry) {
  await openOptions(scope);
  await setting(scope, name).selectOption(entry);
  await closeSettings(scope);
}

/** Types into the box with this label, and closes the dialog again. */
export async function typeSetting(scope, name, text) {
  await openOptions(scope);
  await setting(scope, name).fill(text);
  await setting(scope, name).press('Enter');
  await closeSettings(scope);
}

export async function expectSetting(scope, name, value) {
  await openOptions(scope);
  await expect(setting(scope, name)).toHaveValue(value);
  await closeSettings(scope);
}

/** Presses "Match my course" or "Compare methods". */
export async function fromSettings(scope, name) {
  await openSettings(scope);
  await button(settingsDialog(scope), name).click();
}
