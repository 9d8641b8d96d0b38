// Rows of CSV that a spreadsheet takes as text, whatever a student wrote.
import { printable } from './output.js';

/** Where a formula could begin: at the start of a cell, or after a semicolon, which parts cells in much of Europe. */
const BEFORE_FORMULA = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
/** Spreadsheets and CSV libraries refuse a very long cell, and some then refuse the whole file. */
const LONGEST_CELL = 4000;

/** @param {string | number | undefined} value */
function cell(value = '') {
  const whole = printable(String(value));
  const short = whole.length > LONGEST_CELL ? `${whole.slice(0, LONGEST_CELL).toWellFormed()}…` : whole;
  const text = short.replace(BEFORE_FORMULA, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {(string | number | undefined)[]} values */
export const csvRow = (values) => values.map((value) => cell(value)).join(',');
