// Rows of CSV that a spreadsheet takes as text, whatever a student wrote.
import { printable } from './output.js';

/** Where a formula could begin: at the start of a cell, or after a semicolon, which parts cells in much of Europe. */
const BEFORE_FORMULA = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** @param {string | number | undefined} value */
function cell(value = '') {
  const text = printable(String(value)).replace(BEFORE_FORMULA, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {(string | number | undefined)[]} values */
export const csvRow = (values) => values.map((value) => cell(value)).join(',');
