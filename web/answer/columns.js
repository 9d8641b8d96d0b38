// In how many columns the answer stands, and how much of a long answer fits in its box. All widths are estimates, in em.
import { unbrokenWidth, widthOf } from '../typeset/typeset.js';

/** @import { Line, Phrase } from '../package/wire.js' */

/** `answer.css` has this gap too. */
const GAP = 1.5;
const NARROWEST_COLUMN = 7;
/** The editor beside the answer has this many rows, so a lower answer would save no room. */
const FEWEST_ROWS = 3;
/** Rules are set in larger type than the text around them. */
const TYPE_SIZE = 1.2;
const [ARROW, BAR, BETWEEN_SYMBOLS] = [1.5, 1, 0.15];

/** @param {Phrase} body */
const bodyWidth = (body) => body.reduce((sum, symbol) => sum + (widthOf(symbol) + BETWEEN_SYMBOLS) * TYPE_SIZE, BAR);

/** For each right-hand side of a line, the number of rows that the line takes up to there. @param {Line} line @param {number} width */
function rowsOf({ head, bodies }, width) {
  const room = Math.max(1, width - Math.max(unbrokenWidth(head), 1) * TYPE_SIZE - ARROW);
  let [rows, used] = [1, 0];
  return bodies.map((body) => {
    const needed = bodyWidth(body);
    if (used > 0 && used + needed > room) [rows, used] = [rows + 1, 0];
    rows += Math.ceil(needed / room) - 1;
    used += needed;
    return rows;
  });
}

/** @param {number} width @param {number} count */
const columnWidth = (width, count) => (width + GAP) / count - GAP;

/** The number of columns that makes the box lowest. A wrapped line is harder to read, so its further rows count three times. @param {Line[]} lines @param {number} width */
export function columnCount(lines, width) {
  const symbols = lines.flatMap(({ head, bodies }) => [head, ...bodies.flat()]);
  const narrowest = symbols.reduce((most, symbol) => Math.max(most, 2.6 * unbrokenWidth(symbol)), NARROWEST_COLUMN);
  let [best, lowest] = [1, Infinity];
  for (let count = 1; count === 1 || columnWidth(width, count) >= narrowest; count++) {
    const heights = lines.map((line) => 3 * (rowsOf(line, columnWidth(width, count)).at(-1) ?? 1) - 2);
    const height = Math.max(FEWEST_ROWS, Math.ceil(heights.reduce((sum, rows) => sum + rows, 0) / count), ...heights);
    if (height < lowest) [best, lowest] = [count, height];
  }
  return best;
}

/**
 * The first lines, as far as they fill the columns to a height of `rows`. The last of them may lack some rules.
 * @param {Line[]} lines @param {number} width @param {number} count The number of columns. @param {number} rows
 */
export function linesThatFit(lines, width, count, rows) {
  /** @type {Line[]} */
  const fitting = [];
  let left = count * rows;
  for (const line of lines) {
    const needed = rowsOf(line, columnWidth(width, count));
    const bodies = line.bodies.filter((_, at) => needed[at] <= left || (at === 0 && fitting.length === 0));
    if (bodies.length > 0) fitting.push({ head: line.head, bodies });
    if (bodies.length < line.bodies.length) break;
    left -= needed[needed.length - 1];
  }
  return fitting;
}
