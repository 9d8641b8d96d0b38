// What the store shows when the visitor arrives: by a link, by the bare address, through the history or in an embed.
import { message } from '../messages/message.js';
import { reworded, withView } from './changes.js';
import { fingerprint } from './fields.js';
import { workOf } from './shelf.js';
import { hasPractice, hasSolution, isSameInput, isSameText, isSameWork } from './state.js';
import { factLine, progressOf, titleOf } from './summary.js';

/** @import { Entry, Work } from './shelf.js' */
/** @import { Question, State } from './state.js' */
/** @import { Store } from './store.js' */

/**
 * What the browser's history keeps of a piece of work, beside the address.
 * @typedef {object} Mark
 * @property {string} id The entry, if the work has one by now.
 * @property {string} origin
 * @property {string} setAside
 * @property {boolean} isHeavy
 * @property {boolean} isUnsaved Whether the storage refused the work, so that the address is newer than the entry.
 */

/** @param {Store} store @returns {Mark} */
export function markOf({ keeper: { id }, shelf, work: { origin, setAside, isHeavy } }) {
  return { id, origin, setAside, isHeavy, isUnsaved: shelf.isUnsaved(id) };
}

/** A numbered exercise has no text until the worker has drawn it. @param {Question} given @param {Question} saved */
const isSameGrammar = (given, saved) =>
  given.text
    ? isSameText(given.text, saved.text)
    : given.seed !== null && given.seed === saved.seed && given.difficulty === saved.difficulty;

/** The newest entry that the visitor probably wants in place of the work that has just opened. @param {Entry[]} entries @param {Work} work */
function likelyWanted(entries, { state, origin }) {
  const others = entries.filter((entry) => !isSameWork(entry.state, state));
  const solutions = others.filter(
    (entry) => hasSolution(entry.state.attempt) && isSameGrammar(state.question, entry.state.question),
  );
  const isFromLink = (/** @type {Entry} */ entry) => origin !== '' && entry.origin === origin;
  const fitsPanel = (/** @type {Entry} */ { state: { attempt } }) =>
    state.view.panel === 'check' ? attempt.answer !== '' : hasPractice(attempt);
  const likeliest = solutions.some(fitsPanel) ? solutions.filter(fitsPanel) : solutions;
  return likeliest.find(isFromLink) ?? likeliest[0] ?? others.find(isFromLink);
}

/** An exercise stays an exercise, on the same panel, when the saved work takes its place. @param {State} saved @param {State} given */
const asGiven = (saved, { question: { task }, view: { panel, mode } }) =>
  task ? withView(reworded(saved, { task }), { panel, mode, isRevealed: false }) : saved;

/** Offers the saved work that seems to belong to what is on screen. @param {Store} store */
export function offerSaved(store) {
  const [{ state }, own] = [store, store.keeper.entry];
  const wanted = likelyWanted(store.shelf.list(), store.work);
  if (!wanted || (own && own.editedAt >= wanted.editedAt && hasSolution(own.state.attempt))) return;
  const run = () => store.open(wanted.id, message('work-offer-accepted'), (saved) => asGiven(saved, state));
  store.tell({
    message: (t) =>
      t('work-offer', {
        title: titleOf(wanted),
        facts: factLine(t, [...progressOf(wanted.state), t.date(wanted.editedAt)]),
      }),
    action: { label: message('work-offer-accept'), run },
    undo: store.notice?.undo,
  });
}

/**
 * Shows work that came in an address. An entry that has exactly this work goes on, as after a bookmark is reopened.
 * Any other entry stays as it is, and the one that seems to belong to the address is offered.
 * @param {Store} store @param {Work} work
 */
function openGiven(store, work) {
  store.save();
  const { question } = work.state;
  const isSameQuestion = (/** @type {Question} */ other) =>
    isSameInput(other, question) && other.task === question.task && other.isLocked === question.isLocked;
  const same = store.shelf.list().find(({ state }) => isSameWork(state, work.state) && isSameQuestion(state.question));
  store.load(same ? { ...same, state: work.state, origin: work.origin || same.origin } : work, same);
  if (!store.notice) offerSaved(store);
}

/** @param {Store} store @param {State} state */
export const openLink = (store, state) => openGiven(store, { ...workOf(state), origin: fingerprint(state.question) });

/** The bare address opens the newest entry. @param {Store} store @param {State} example What a newcomer sees. */
export function openNewest(store, example) {
  store.save();
  const [newest] = store.shelf.list();
  store.load(newest ?? workOf(example), newest);
}

/** Back, Forward and a reload open the latest version of the work that was at that place. @param {Store} store @param {Mark} mark @param {State} state What the address holds. */
export function openPlace(store, { id, origin, setAside, isHeavy, isUnsaved }, state) {
  store.save();
  const entry = store.shelf.get(id);
  if (entry && (!isUnsaved || store.shelf.isUnsaved(id))) return store.load(entry, entry);
  openGiven(store, { ...workOf(state), origin, setAside, isHeavy });
  if (isUnsaved) store.keep();
}

/**
 * An embed opens its student's newest work on its question, if it remembers any. Work on a question that the
 * instructor has since changed is not opened, and stays in My work.
 * @param {Store} store @param {State} state
 */
export function openEmbed(store, state) {
  const origin = fingerprint(state.question);
  store.save();
  const saved = store.shelf.isLasting ? store.shelf.list().find((entry) => entry.origin === origin) : undefined;
  store.load(saved ?? { ...workOf(state), origin }, saved);
}
