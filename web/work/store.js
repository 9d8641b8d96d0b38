// The piece of work that is on screen, and the ways from it to another piece. The store knows nothing of the page.
//
// One rule keeps work from being lost: only the user's own typing changes a text in place. Whatever else replaces a
// text, such as an example or "Start again", begins a new piece of work, and the old piece stays in My work.
import { message } from '../messages/message.js';
import { resumed, reworded, withAttempt, withOtherGrammar, withQuestion } from './changes.js';
import { BLANK } from './fields.js';
import { Keeper } from './keeper.js';
import { workOf } from './shelf.js';
import {
  hasPractice,
  hasSolution,
  isSameExercise,
  isSameInput,
  isSameText,
  isSameWork,
  isSameWriting,
} from './state.js';

/** @import { Text } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @import { Entry, Shelf, Work } from './shelf.js' */
/** @import { State } from './state.js' */

/**
 * What the user is told under the grammar. It is translated each time that it is shown, so it follows a change of language.
 * @typedef {object} Notice
 * @property {Text | ((t: Translator) => Text)} message A function is for a message that needs the translator itself, as a date does.
 * @property {boolean} [isError]
 * @property {() => void} [undo]
 * @property {{ label: Text, run: () => void }} [action]
 */
/** A piece of work that was on screen earlier. It has no entry if it was never edited. @typedef {{ id: string, work: Work, isSetAside?: boolean }} Left */
/**
 * How the state on screen came about:
 * - `change`: the user changed it;
 * - `leap`: a new piece of work began, and the browser's Back should return to the piece before;
 * - `open`: a leap to an entry of My work;
 * - `load`: a link, the history or the host page supplied it;
 * - `notice`: the state is as it was, and only a message has changed.
 * @typedef {'change' | 'leap' | 'open' | 'load' | 'notice'} Cause
 */

/** How many earlier pieces of work the editor's own Undo can lead back to. */
const MOST_LEFT = 20;

/** Whether there is more to a state than a grammar to convert. @param {State} state */
const isExercise = ({ question, attempt }) => question.task !== '' || hasSolution(attempt);

export class Store {
  work = workOf(BLANK);
  /** @type {Notice | undefined} */
  notice;
  /** @type {Left[]} */
  #left = [];
  /** The changes since the last save, with the time of the last edit among them. @type {{ editedAt?: number } | undefined} */
  #pending;
  /** @type {((cause: Cause) => void)[]} */
  #listeners = [];

  /** @param {Shelf} shelf */
  constructor(shelf) {
    this.keeper = new Keeper(shelf);
  }

  get state() {
    return this.work.state;
  }

  get shelf() {
    return this.keeper.shelf;
  }

  /** Keeps all further work on another shelf. @param {Shelf} shelf */
  useShelf(shelf) {
    this.#leave();
    this.keeper = new Keeper(shelf);
  }

  /** @param {(cause: Cause) => void} listener */
  subscribe(listener) {
    this.#listeners.push(listener);
  }

  /** Saves what has changed. The store does this whenever it leaves a piece of work, and its owner does it soon after each change. */
  save() {
    if (!this.#pending) return;
    const { trouble } = this.shelf;
    this.keeper.save(this.work, this.#pending.editedAt);
    this.#pending = undefined;
    if (trouble !== this.shelf.trouble) this.#report('notice');
  }

  /** @param {Notice | undefined} notice */
  tell(notice) {
    this.notice = notice;
    this.#report('notice');
  }

  dismiss() {
    this.notice = undefined;
    this.#update({ setAside: '' });
  }

  /** @param {boolean} isHeavy */
  setHeavy(isHeavy) {
    if (isHeavy !== this.work.isHeavy) this.#update({ isHeavy });
  }

  /**
   * Changes the state with a function of changes.js or steps.js.
   * @template {unknown[]} A
   * @param {(state: State, ...args: A) => State} change @param {A} args
   */
  apply(change, ...args) {
    const [before, next] = [this.state, this.#withKnownTask(change(this.state, ...args))];
    if (!isSameInput(next.question, before.question)) this.notice = this.#setAsideNotice();
    if (isSameExercise(next.question, before.question)) return this.#update({ state: next }, !isSameWork(next, before));

    const earlier = this.#left.findLast(
      ({ work, isSetAside }) => isSetAside && isSameExercise(work.state.question, next.question),
    );
    const isLeaving = hasPractice(before.attempt);
    if (isLeaving) this.#setPracticeAside();
    if (earlier) return this.#rejoin(resumed(next, earlier.work.state), earlier);
    this.#update({ state: next }, next.question.text !== before.question.text, isLeaving ? 'leap' : 'change');
  }

  /**
   * Makes a change that is not the user's own writing, such as a click on a suggested string. It makes no entry.
   * @template {unknown[]} A
   * @param {(state: State, ...args: A) => State} change @param {A} args
   */
  browse(change, ...args) {
    this.#update({ state: change(this.state, ...args) });
  }

  /** Takes a text that has replaced the whole grammar, as a paste over it does. That is another grammar. @param {string} text */
  typeOver(text) {
    const before = this.state;
    if (text === before.question.text) return;
    // The editor's own Undo brings back the earlier text, and with it comes the work on that text.
    const isEarlier = (/** @type {Left} */ { work: { state } }, /** @type {number} */ at) =>
      state.question.text === text &&
      (isExercise(state) ||
        (at === this.#left.length - 1 && isSameExercise(state.question, { ...before.question, text })));
    const earlier = this.#left.findLast(isEarlier);
    if (earlier) return this.#returnTo(earlier);
    // An editor that is empty, or that loses its last character, has no grammar to leave behind.
    if (before.question.text.trim().length < 2) return this.apply(withQuestion, { text, read: {} });

    const next = withOtherGrammar(before, { text });
    this.save();
    const isLeap = Boolean(this.keeper.entry) || isExercise(before);
    const left = this.#leave();
    this.notice = hasSolution(before.attempt) ? this.#otherGrammarNotice(left) : undefined;
    this.#update({ state: next, name: '', setAside: '' }, text.trim() !== '', isLeap ? 'leap' : 'change');
  }

  /**
   * Begins a new piece of work, in a way that can be undone.
   * @param {State} state @param {Text} notice
   * @param {{ isOwn?: boolean, name?: string }} [options] The user's own work is saved at once. An example is saved once it is edited.
   */
  begin(state, notice, { isOwn = false, name = '' } = {}) {
    const left = this.#leave();
    const undo = () => {
      if (isSameWork(this.state, state)) this.#discard();
      this.#returnTo(left);
    };
    this.notice = { message: notice, undo };
    this.#update({ state, name, setAside: '' }, isOwn, 'leap');
  }

  /** Goes on from the work on screen with some of its text cleared, as "Start again" does. @param {State} state @param {Text} notice */
  restart(state, notice) {
    if (isSameWork(state, this.state) && isSameInput(state.question, this.state.question))
      return this.#update({ state });
    this.save();
    const { entry } = this.keeper;
    this.begin(state, notice, { isOwn: Boolean(entry), name: entry?.name });
  }

  /** Replaces the text with another text for the same grammar. The practice goes on through this, and through its Undo. @param {string} text @param {Text} notice */
  reword(text, notice) {
    const { text: former, read } = this.state.question;
    this.restart(reworded(this.state, { text, read: {} }), notice);
    const left = this.#left[this.#left.length - 1];
    this.tell({ message: notice, undo: () => this.#rejoin(reworded(this.state, { text: former, read }), left) });
  }

  /**
   * Opens an entry that the user has picked, in a way that can be undone.
   * @param {string} id @param {Text} notice @param {(state: State) => State} [change] Adjusts how the entry is shown.
   */
  open(id, notice, change = (state) => state) {
    this.save();
    const entry = this.shelf.get(id);
    if (!entry) return this.tell({ message: message('error-work-deleted'), isError: true });
    const left = this.#leave();
    this.#enter({ ...entry, state: change(entry.state) }, entry);
    this.#makeNewest();
    this.notice ??= { message: notice, undo: () => this.#returnTo(left) };
    this.#report('open');
  }

  /** @param {string} id @param {string} name */
  rename(id, name) {
    this.save();
    const entry = this.shelf.get(id);
    if (entry) this.shelf.put({ ...entry, name });
    this.#report('notice');
  }

  /** Deletes an entry, and returns it. If its work is on screen, the work stays there, and is saved again once it is edited. @param {string} id */
  remove(id) {
    this.save();
    const entry = this.shelf.get(id);
    this.shelf.remove(id);
    this.#report('notice');
    return entry;
  }

  /** Takes back the deletion of an entry. @param {Entry} entry */
  restore(entry) {
    this.shelf.put(entry);
    this.keeper.renew();
    this.#report('notice');
  }

  /** Shows work that a link, the history or the host page has supplied. @param {Work} work @param {Entry} [entry] The entry to go on with. */
  load(work, entry) {
    this.#leave();
    this.#left = [];
    this.#enter(work, entry);
    this.#report('load');
  }

  /** Hears that another tab has changed the storage. It may have made room, or have deleted the work on screen. */
  refresh() {
    const { trouble } = this.shelf;
    this.shelf.retry();
    if (trouble !== this.shelf.trouble) this.#report('notice');
    if (!this.keeper.isDeleted) return;
    this.keeper.begin();
    const run = () => {
      this.notice = undefined;
      this.keep();
    };
    this.tell({
      message: message('work-deleted-elsewhere'),
      action: { label: message('work-save-again'), run },
    });
  }

  /** Saves the work on screen, although it has not been edited here. */
  keep() {
    this.#update({}, true);
  }

  /** @param {Cause} cause */
  #report(cause) {
    for (const listener of this.#listeners) listener(cause);
  }

  /** @param {Partial<Work>} patch @param {boolean} [isEdit] @param {Cause} [cause] */
  #update(patch, isEdit = false, cause = 'change') {
    this.work = { ...this.work, ...patch };
    this.#pending = { editedAt: isEdit ? this.shelf.now() : this.#pending?.editedAt };
    this.#report(cause);
  }

  /** Saves the piece of work on screen, and stops writing to its entry. */
  #leave() {
    this.save();
    this.work = { ...this.work, name: this.keeper.entry?.name ?? this.work.name };
    /** @type {Left} */
    const left = { id: this.keeper.id, work: this.work };
    this.#left = [...this.#left.slice(1 - MOST_LEFT), left];
    this.keeper.begin();
    return left;
  }

  /** The entry that the user has chosen to go on with is the one that the next visit should open. */
  #makeNewest() {
    if (this.keeper.entry) this.#pending = { editedAt: this.shelf.now() };
  }

  /** Typing the grammar of an exercise again does not end the exercise. @param {State} state */
  #withKnownTask(state) {
    const { text, task } = state.question;
    if (task || text === this.state.question.text) return state;
    const known = this.#left.map(({ work }) => work.state.question).find((it) => it.task && isSameText(it.text, text));
    return known ? reworded(state, { task: known.task }) : state;
  }

  #discard() {
    this.#pending = undefined;
    this.keeper.discard();
  }

  /** @param {Work} work @param {Entry | undefined} entry */
  #enter({ state, name, origin, setAside, isHeavy }, entry) {
    this.work = { state, name, origin, setAside, isHeavy };
    if (entry) this.keeper.take(entry);
    this.#left = this.#left.filter(({ id }) => id !== entry?.id);
    const practised = this.shelf.get(setAside);
    if (practised) this.#left.push({ id: practised.id, work: practised, isSetAside: true });
    else this.work.setAside = '';
    this.notice = this.#setAsideNotice();
  }

  /** Returns to an earlier piece of work. If the piece on screen has a solution too, the return can be undone. @param {Left} earlier */
  #returnTo(earlier) {
    this.save();
    const isKept = Boolean(this.keeper.entry) && hasSolution(this.state.attempt);
    // One stray key that replaced the whole grammar is no piece of work.
    if (this.state.question.text.length < 2 && isSameWriting(this.state.attempt, BLANK.attempt)) this.#discard();
    const left = this.#leave();
    const entry = this.shelf.get(earlier.id);
    this.#left = this.#left.filter((other) => other !== earlier);
    this.#enter(entry ?? earlier.work, entry);
    this.#makeNewest();
    if (isKept) this.notice = { message: message('work-returned'), undo: () => this.#returnTo(left) };
    this.#report('change');
  }

  /**
   * Shows a state that has the question of an earlier piece of work again. If nothing else has been written since, the
   * two pieces are one, and the earlier entry goes on alone.
   * @param {State} state @param {Left} earlier
   */
  #rejoin(state, earlier) {
    const entry = this.shelf.get(earlier.id);
    const hadEntry = Boolean(this.keeper.entry);
    const isSame = isSameWriting(state.attempt, (entry ?? earlier.work).state.attempt);
    if (isSame && (!entry || entry.state.question.text === earlier.work.state.question.text)) {
      this.#discard();
      if (entry) this.keeper.take(entry);
    }
    this.#left = this.#left.filter(({ id }) => id !== earlier.id);
    const setAside = this.work.setAside === earlier.id ? '' : this.work.setAside;
    this.work = { ...this.work, setAside };
    this.notice = this.#setAsideNotice();
    const isEdit = !isSameWork(state, earlier.work.state) || (hadEntry && !this.keeper.entry);
    this.#update({ state }, isEdit);
  }

  /** The practice on screen stays in its entry, and the work goes on in a new one. */
  #setPracticeAside() {
    const left = this.#leave();
    left.isSetAside = true;
    this.work = { ...this.work, setAside: left.id };
    this.notice = this.#setAsideNotice();
  }

  /** @returns {Notice | undefined} */
  #setAsideNotice() {
    const earlier = this.#left.findLast(({ id }) => id === this.work.setAside);
    if (!earlier) return undefined;
    return {
      message: message('work-practice-set-aside'),
      action: { label: message('work-return-to-practice'), run: () => this.#returnTo(earlier) },
    };
  }

  /** @param {Left} left @returns {Notice} */
  #otherGrammarNotice(left) {
    const { answer } = left.work.state.attempt;
    const use = () => {
      this.notice = undefined;
      this.apply(withAttempt, { answer: this.state.attempt.answer || answer });
    };
    return {
      message: message('work-other-grammar'),
      undo: () => this.#returnTo(left),
      action: answer.trim() ? { label: message('work-reuse-answer'), run: use } : undefined,
    };
  }
}
