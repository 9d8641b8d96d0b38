// Where the focus goes in “Practise” and “Check my answer”, whose controls come and go as the student works.

/** @import { Feature } from '../element/feature.js' */

/** The element that has the focus in the playground of a node. @param {Node} node */
export const focusedNear = (node) => /** @type {ShadowRoot} */ (node.getRootNode()).activeElement;

/** Gives an element the focus, and scrolls no further than is needed to show it. @param {Element | null | undefined} element */
export function bringUp(element) {
  if (!(element instanceof HTMLElement)) return;
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: 'nearest' });
}

/** Once the host has been drawn again, brings up the first element that fits the selector. @param {Feature} host @param {string} selector */
export async function bringUpSoon(host, selector) {
  host.requestUpdate();
  await host.app.updateComplete;
  await host.updateComplete;
  bringUp(host.querySelector(selector));
}

/** When an update of the host removes the element that has the focus, `successor` gets the focus. @param {Feature} host @param {() => Element | null | undefined} successor */
export function keepFocus(host, successor) {
  let hadFocus = false;
  host.addController({
    hostUpdate() {
      hadFocus = host.contains(focusedNear(host) ?? null);
    },
    hostUpdated() {
      const next = hadFocus && !focusedNear(host) && successor();
      if (next instanceof HTMLElement) next.focus({ preventScroll: true });
    },
  });
}
