// What the page keeps in the browser. Storage may be missing, forbidden or full, and none of that is an error.
import { stateFrom } from '../element/state.js';

/** @import { State } from '../element/state.js' */
/** @typedef {{ state: State, isHeavy: boolean, entry?: string, isOwn?: boolean, editedAt?: number }} Saved */

const VERSION = 1;

/** @param {() => Storage} storage Reaching for it may throw. @param {string} key */
function slot(storage, key) {
  const stored = () => JSON.parse(storage().getItem(key) ?? 'null');
  return {
    /** @returns {Saved | undefined} */
    read() {
      try {
        const { version, state, isHeavy, entry, isOwn, editedAt } = stored();
        return version <= VERSION
          ? { state: stateFrom(state), isHeavy: isHeavy === true, entry, isOwn, editedAt }
          : undefined;
      } catch {
        return undefined;
      }
    },
    /** Whether it could be stored. What a newer release has stored is left alone. @param {Saved} saved */
    write(saved) {
      try {
        if (
          Number(
            storage()
              .getItem(key)
              ?.match(/^\{"version":(\d+)/)?.[1],
          ) > VERSION
        )
          return false;
        storage().setItem(key, JSON.stringify({ version: VERSION, ...saved }));
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** The visitor's own work, which the bare address opens. */
export const draft = slot(() => localStorage, 'cnf-playground:draft');
/** This tab's work, for a reload that comes before the address has caught up, or a text too long for one. */
export const unsent = slot(() => sessionStorage, 'cnf-playground:tab');
