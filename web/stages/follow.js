// Brings the current change into view without moving the replay's buttons from under the pointer.

/** @import { VisiblePart } from '../element/visible.js' */

/** How far to scroll so that one range lies within another. @param {number} from @param {number} to @param {number} low @param {number} high */
const distance = (from, to, low, high) => (from < low ? from - low : Math.max(0, Math.min(to - high, from - low)));

/** @param {Element} target @param {Element} sheet @param {Element} bar @param {VisiblePart | undefined} visible Left out if the window must stay. */
export function follow(target, sheet, bar, visible) {
  const box = (/** @type {Element} */ element) => element.getBoundingClientRect();
  const column = target.closest('.stage') ?? target;
  // The heading lies over the top of its column.
  const heading = target.closest('.stage-head') ? 0 : (column.querySelector('.stage-head')?.clientHeight ?? 0) + 8;
  const { left, top } = box(sheet);
  sheet.scrollBy(
    distance(box(column).left, box(column).right, left, left + sheet.clientWidth),
    heading && distance(box(target).top, box(target).bottom, top + heading, top + sheet.clientHeight - 8),
  );
  if (!visible) return;
  const [scrolled, place] = [scrollY, box(bar).top];
  const caption = bar.querySelector('.caption') ?? bar;
  const by = distance(
    box(target).top,
    box(target).bottom,
    visible.top + heading,
    Math.min(place, box(caption).top) - 8,
  );
  scrollBy({ top: by, behavior: 'instant' });
  // The bar stays only while it sticks to the bottom of the window.
  if (Math.abs(box(bar).top - place) > 1) scrollTo({ top: scrolled, behavior: 'instant' });
  else if (scrollY === scrolled && box(sheet).bottom > place + 2)
    visible.scrollHost(Math.min(by, box(sheet).bottom - place - 2));
}
