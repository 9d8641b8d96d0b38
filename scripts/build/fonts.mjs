// Cuts the typeface down to the characters that the page sets in it. Others come from the reader's own fonts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { root } from '../setup/process.mjs';

export const FONT_PACKAGE = join(root, 'node_modules/@fontsource/stix-two-text');
/** The page imports the results as `#fonts/…`. */
export const FONT_FOLDER = join(root, 'target/fonts');

/** The accented letters of Western European languages, from À to ÿ. */
const ACCENTED = String.fromCharCode(...Array.from({ length: 64 }, (_, at) => 0xc0 + at));
const LETTERS = `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz${ACCENTED}0123456789 .,-_`;
const CHARACTERS = { italic: `${LETTERS}′`, normal: `${LETTERS}:;?()’“”«»¿` };

const SMALLEST = /** @type {const} */ ({ targetFormat: 'woff2', noHinting: true, keepFeatures: [] });

export async function buildFonts() {
  mkdirSync(FONT_FOLDER, { recursive: true });
  for (const [style, characters] of Object.entries(CHARACTERS)) {
    const whole = readFileSync(join(FONT_PACKAGE, `files/stix-two-text-latin-400-${style}.woff2`));
    writeFileSync(join(FONT_FOLDER, `${style}.woff2`), await subsetFont(whole, characters, SMALLEST));
  }
}
