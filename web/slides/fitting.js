// Making a slide fit: type that shrinks, and scrolling for what still does not fit.

/** The type is between these sizes, in em. */
const [SMALLEST, LARGEST] = [0.75, 1.3];
/** One click scrolls by this share of a pane, so that no line passes unseen beneath a heading. */
const STRIDE = 0.7;

/** Gives an element the largest type with which it fits. @param {HTMLElement} element @param {() => boolean} fits */
export function shrinkUntil(element, fits, smallest = SMALLEST) {
  for (let scale = LARGEST; scale >= smallest; scale -= 0.05) {
    element.style.fontSize = `${scale}em`;
    if (fits()) break;
  }
}

/** Gives a pane the largest type with which it need not scroll. @param {HTMLElement} pane @param {number} [smallest] */
export const fitPane = (pane, smallest) =>
  shrinkUntil(pane, () => pane.scrollHeight <= pane.clientHeight && pane.scrollWidth <= pane.clientWidth, smallest);

/** Scrolls a pane down, or at its end on to the top of the next columns. Says whether it moved. @param {Element} pane @param {1 | -1} direction */
function scrollPane(pane, direction) {
  const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth } = pane;
  const [below, beside] =
    direction > 0
      ? [scrollHeight - clientHeight - scrollTop, scrollWidth - clientWidth - scrollLeft]
      : [scrollTop, scrollLeft];
  // Sizes are rounded, so a pane that fits may seem to have a pixel more.
  if (below > 2) pane.scrollBy(0, direction * STRIDE * clientHeight);
  else if (beside > 2) pane.scrollTo(scrollLeft + direction * STRIDE * clientWidth, direction > 0 ? 0 : scrollHeight);
  return pane.scrollTop !== scrollTop || pane.scrollLeft !== scrollLeft;
}

/** Scrolls the first pane that has more to show in a direction, and says whether there was one. @param {Element[]} panes @param {1 | -1} direction */
export const scrollOn = (panes, direction) =>
  (direction > 0 ? panes : panes.toReversed()).some((pane) => scrollPane(pane, direction));
