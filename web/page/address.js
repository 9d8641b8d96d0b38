// Keeps the address and the saved draft in step with the playground, and opens what the address names.
import { BLANK, isSameWork } from '../element/state.js';
import { EXAMPLES } from '../examples/examples.js';
import { fromFragment, toFragment } from '../share/link.js';
import { draft, unsent } from './storage.js';

/** @import { Playground } from '../element/playground.js' */
/** @import { Saved } from './storage.js' */

/** Safari allows 100 changes of the history in 30 seconds. */
const INTERVAL_MS = 400;
/** Browsers refuse addresses not much longer than this. */
const LONGEST_FRAGMENT = 500_000;

const newEntry = () => Math.random().toString(36).slice(2);

/**
 * What the history knows of the page that has just loaded. Chromium forgets it when the address changes while a
 * reload is under way, and loads the address from before. The tab's own record then says where it was.
 */
function knownAtLoad() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  return history.state ?? (load?.type === 'reload' ? unsent.read() : undefined);
}

export class Address {
  /** Names this place in the history, across reloads. */
  #entry = newEntry();
  /** Whether this is the visitor's own work. What came from a link is never saved over the draft. */
  #isOwn = false;
  /** What the address has yet to get. It has two states when Back should return to the first. @type {Saved[]} */
  #waiting = [];
  #isWriting = false;
  /** Whether anything has changed since this entry was opened. */
  #isChanged = false;
  /** The work on screen, and when it was last edited. An older draft never takes the place of a newer. */
  #work = { state: BLANK, editedAt: 0 };
  /** The entry that the address has now. */
  #written = '';
  #app;

  /** @param {Playground} app */
  constructor(app) {
    this.#app = app;
    app.addEventListener('statechange', (event) => this.#note(/** @type {CustomEvent} */ (event).detail.isLeap));
    addEventListener('popstate', () => this.#open(history.state).then(() => this.#isOwn && this.#resume()));
    addEventListener('pagehide', () => this.#save());
    document.addEventListener('visibilitychange', () => document.hidden && this.#save());
    this.#open(knownAtLoad());
  }

  /** @returns {Saved} */
  get #now() {
    return { state: this.#app.state, isHeavy: this.#app.converter.isHeavy, entry: this.#entry };
  }

  /** @param {Partial<Saved> | null | undefined} known */
  async #open(known) {
    const [app, kept, own] = [this.#app, unsent.read(), draft.read()];
    const entry = known?.entry ?? newEntry();
    [this.#entry, this.#written, this.#waiting, this.#isOwn] = [entry, entry, [], false];
    this.#isChanged = false;
    /** @type {Omit<Saved, 'entry'> | undefined} */
    let saved = kept?.entry === entry ? kept : undefined;
    let complaint;
    try {
      const state = saved ? undefined : await fromFragment(location.hash.slice(1));
      saved ??= state && { state, isHeavy: known?.isHeavy === true };
    } catch (error) {
      complaint = /** @type {Error} */ (error).message;
    }
    if (entry !== this.#entry) return;
    this.#isOwn = !saved || known?.isOwn === true;
    const { state, isHeavy } = saved ?? own ?? { state: { ...BLANK, text: EXAMPLES[0].text }, isHeavy: false };
    this.#work = { state, editedAt: own && isSameWork(own.state, state) ? (own.editedAt ?? 0) : 0 };
    app.tell(complaint ? { message: complaint, isError: true } : undefined);
    app.load(state, { isPaused: isHeavy });
    if (!this.#isOwn && own && own.state.text !== state.text) {
      app.tell({
        message: 'You opened a link. Your own draft is kept.',
        action: { label: 'Go to my draft', run: () => this.#goTo(draft.read() ?? own) },
      });
    }
    // A link stays as it came until something changes, so that a damaged one can be looked at.
    if (saved || complaint) history.replaceState({ entry, isOwn: this.#isOwn, isHeavy }, '');
    else this.#note(false, false);
  }

  /** Going back to one's own work makes it the draft again. */
  #resume() {
    this.#work.editedAt = Date.now();
    this.#note(false);
  }

  /** @param {Saved} own */
  #goTo(own) {
    this.#app.replace(own.state, 'This is your draft.');
    this.#app.tell(undefined);
    this.#isOwn = true;
  }

  /** @param {boolean} isLeap @param {boolean} [isChange] */
  #note(isLeap, isChange = true) {
    if (isLeap) this.#entry = newEntry();
    this.#isChanged ||= isChange;
    const { state } = this.#app;
    if (!isSameWork(state, this.#work.state)) this.#work = { state, editedAt: Date.now() };
    this.#waiting = [...this.#waiting.filter(({ entry }) => entry !== this.#entry), this.#now];
    if (!this.#isWriting) this.#write();
  }

  async #write() {
    this.#isWriting = true;
    // A pause first, so that this work never stands between a key and its paint.
    await new Promise((resolve) => setTimeout(resolve, 50));
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      const fragment = await toFragment(next.state);
      // The visitor may have gone elsewhere in the history meanwhile.
      if (this.#waiting[0]?.entry === next.entry) this.#show(next, fragment);
      if (this.#waiting[0] === next) this.#waiting.shift();
      await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
    }
    this.#isWriting = false;
  }

  /** @param {Saved} saved @param {string} fragment */
  #show({ entry = '', isHeavy }, fragment) {
    const fits = fragment.length <= LONGEST_FRAGMENT;
    const address = fits ? `#${fragment}` : location.href.split('#')[0];
    try {
      history[entry === this.#written ? 'replaceState' : 'pushState'](
        { entry, isOwn: this.#isOwn, isHeavy },
        '',
        address,
      );
      this.#written = entry;
    } catch {
      // The browser has had too many changes. The next one will bring the address up to date.
    }
    if (!this.#save() && !fits)
      this.#app.tell({ message: 'This text is too large for the browser to keep. Keep a copy of it in a file.' });
  }

  /** Whether a reload would find the text. */
  #save() {
    if (!this.#isChanged) return true;
    const [stored, { editedAt }] = [draft.read(), this.#work];
    // With no draft yet, there is nothing that a link could overwrite.
    this.#isOwn ||= !stored;
    // A time that is still to come means that the clock has been put back.
    const isOvertaken = stored?.editedAt && stored.editedAt > editedAt && stored.editedAt <= Date.now();
    if (this.#isOwn && !isOvertaken) draft.write({ ...this.#now, entry: undefined, editedAt });
    return unsent.write({ ...this.#now, entry: this.#written, isOwn: this.#isOwn });
  }
}
