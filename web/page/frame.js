// The page inside an iframe, at `?embed`. It uses no storage and leaves the address alone.

/** @import { Playground } from '../element/playground.js' */

/** @param {Playground} app @param {URLSearchParams} query */
export function runInFrame(app, query) {
  for (const name of ['readonly', 'panels', 'theme']) {
    const value = query.get(name);
    if (value !== null) app.setAttribute(name, value);
  }
  app.link = location.hash;
  addEventListener('hashchange', () => app.setAttribute('link', location.hash));
  document.documentElement.classList.add('framed');
  // A height is no secret, and a sandboxed frame cannot know its parent's origin.
  const post = () =>
    parent.postMessage({ type: 'cnf-playground:height', height: Math.ceil(app.getBoundingClientRect().height) }, '*');
  new ResizeObserver(post).observe(app);
}
