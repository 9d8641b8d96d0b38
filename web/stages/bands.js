// How wide each column is, and which columns stand side by side. Columns that do not fit continue in another band
// below, so that no column is out of sight.
import { unbrokenWidth, widthOf } from '../typeset/typeset.js';

/** @import { SheetView, Strip } from '../package/wire.js' */
/** @typedef {{ stage: number, least: number, share: number, isNarrow?: boolean }} Track Its least width in em, and its share of the rest. A narrow column shows no rules. */

/** In a column, arrows align only under heads of up to this many em. */
export const ALIGNED_HEAD = 3;
/** A column that shows no rules has room for the longest word of its title. */
const [IDLE_EM, FOLDED_EM] = [7, 11];
/** A large sheet's columns are made this narrow if all then fit. If it scrolls anyway, they have more room. */
const [LARGE_EM, SCROLLED_EM] = [13, 18];
/** If a rule of the input has more characters than this, every column needs its width for the names. */
const LONG_RULE = 24;
/** In less than this many em, the stages stand one above the other. */
const STACKED_EM = 34;
const [TITLE_LETTER_EM, PADDING_EM] = [0.58, 1.6];

/** The width in em at which a step's number and title fit on two lines. @param {SheetView} sheet @param {number} stage */
function titleWidth({ columns }, stage) {
  if (stage === columns.length - 1) return 0;
  const title = `${stage}. ${columns[stage].text.title}`;
  const breaks = [...title.matchAll(/ /g)].map(({ index }) => Math.max(index, title.length - index - 1));
  return Math.min(title.length, ...breaks) * TITLE_LETTER_EM + PADDING_EM;
}

/** Whether a step changes nothing, so that its column is narrow and shows no rules. @param {SheetView} sheet @param {number} stage */
export const isIdle = ({ columns }, stage) => stage > 0 && stage < columns.length - 1 && columns[stage].changes === 0;

/**
 * A track for each column. The folded steps have one narrow track, at the last of their stages.
 * @param {SheetView} sheet @param {number} foldedSteps @param {(stage: number) => Track} wide The track of a column with rules.
 */
function tracksOf(sheet, foldedSteps, wide) {
  const stages = [...sheet.columns.keys()].filter((stage) => stage === 0 || stage >= foldedSteps);
  return stages.map((stage) => {
    if (stage > 0 && stage === foldedSteps) return { stage, least: FOLDED_EM, share: 0, isNarrow: true };
    return isIdle(sheet, stage) ? { stage, least: IDLE_EM, share: 0, isNarrow: true } : wide(stage);
  });
}

/** A column with more to say gets more of the width, and so does the result. @param {SheetView} sheet @param {Strip[]} strips @param {number} stage @returns {Track} */
function track(sheet, strips, stage) {
  let [widest, most] = [0, 6];
  for (const { head, cells } of strips) {
    const bodies = cells[stage].rules.flatMap(({ body }) => body);
    if (bodies.length > 0) widest = Math.max(widest, unbrokenWidth(head));
    const indent = Math.min(widthOf(head), ALIGNED_HEAD);
    for (const symbol of bodies) widest = Math.max(widest, unbrokenWidth(symbol) + indent / 2);
    most = Math.max(most, bodies.length + cells[stage].rules.length);
  }
  const least = Math.max(
    Math.min(sheet.columns[stage].width * 0.5 + 4, 13),
    10.5,
    widest * 1.2 + 3.4,
    titleWidth(sheet, stage),
  );
  const share = sheet.columns[0].width > LONG_RULE ? 4 : Math.round(Math.sqrt(Math.min(most, 100)));
  return { stage, least, share: share + (stage === sheet.columns.length - 1 ? 1 : 0) };
}

/** @param {Track[]} band @param {number} width */
const fits = (band, width) => band.reduce((sum, { least }) => sum + least, 0) <= width;

/** The fewest bands of about equal length that fit a width in em. @param {SheetView} sheet @param {Strip[]} strips @param {number} width @param {number} foldedSteps */
export function bands(sheet, strips, width, foldedSteps) {
  const tracks = tracksOf(sheet, foldedSteps, (stage) => track(sheet, strips, stage));
  const busy = tracks.filter(({ share }) => share > 0).length;
  for (let count = 1; (count === 1 || count < busy) && width >= STACKED_EM; count++) {
    /** @type {Track[][]} */
    const cut = [];
    let placed = 0;
    for (const each of tracks) {
      if (each.share > 0 && placed++ % Math.ceil(busy / count) === 0) cut.push([]);
      cut[cut.length - 1].push(each);
    }
    if (cut.every((band) => fits(band, width))) return cut;
  }
  return tracks.map((each) => [{ ...each, least: 0, share: 1 }]);
}

/** A large sheet is one band, which scrolls. @param {SheetView} sheet @param {number} width @param {number} foldedSteps */
export function oneBand(sheet, width, foldedSteps) {
  const tracks = (/** @type {number} */ least) =>
    tracksOf(sheet, foldedSteps, (stage) => ({ stage, least: Math.max(least, titleWidth(sheet, stage)), share: 1 }));
  return [tracks(fits(tracks(LARGE_EM), width) ? LARGE_EM : SCROLLED_EM)];
}

/** @param {Track[]} band */
export const gridColumns = (band) =>
  band.map(({ least, share }) => (share > 0 ? `minmax(${least.toFixed(1)}em, ${share}fr)` : `${least}em`)).join(' ');
