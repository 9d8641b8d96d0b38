import { LitElement } from 'lit';

/** @import { Playground } from './playground.js' */

/** A part of the playground. It renders into the playground's own shadow tree, whenever that does. */
export class Feature extends LitElement {
  static properties = { app: { attribute: false, hasChanged: () => true } };

  constructor() {
    super();
    /** @type {Playground} */
    this.app = /** @type {any} */ (undefined);
  }

  /** The translator. */
  get t() {
    return this.app.t;
  }

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }
}

/** The playground in whose shadow tree a node is. @param {Node} node */
export const playgroundOf = (node) => /** @type {Playground} */ (/** @type {ShadowRoot} */ (node.getRootNode()).host);

/** Defines an element, unless another copy of this script has. @param {string} name @param {CustomElementConstructor} type */
export function define(name, type) {
  if (!customElements.get(name)) customElements.define(name, type);
}
