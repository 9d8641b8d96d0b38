/** @import { Feature } from '../element/feature.js' */
/** @import { Questions, Trouble } from './protocol.js' */

/**
 * A question that a part of the page keeps answered. It is asked again when its arguments or the grammar change.
 * @template {keyof Questions} N
 */
export class Query {
  /** The last answer, which stays while a newer one is awaited. @type {ReturnType<Questions[N]> | undefined} */
  value;
  /** @type {Trouble | undefined} */
  trouble;
  isPending = false;
  /** The text of the grammar and the arguments that `value` is about. @type {{ grammar: string, args: Parameters<Questions[N]> } | undefined} */
  answered;
  #key = '';
  #host;
  #name;
  #args;

  /** @param {Feature} host @param {N} name @param {() => Parameters<Questions[N]> | undefined} args Gives nothing when there is nothing to ask. */
  constructor(host, name, args) {
    this.#host = host;
    this.#name = name;
    this.#args = args;
    host.addController(this);
  }

  /** The answer to the question as it stands now, if it has come. */
  get current() {
    return this.isPending ? undefined : this.value;
  }

  /** Whether `value` is about an earlier question, or about an earlier text of the grammar. */
  get isOutdated() {
    const { shown, question } = this.#host.app;
    return this.isPending || shown?.input.text !== question.text;
  }

  /** Whether `value` is about the grammar as it is now and about this first argument. The other arguments may have changed. @param {unknown} subject */
  isAbout(subject) {
    return this.answered?.grammar === this.#host.app.question.text && this.answered.args[0] === subject;
  }

  hostUpdate() {
    const { engine, shown, converter } = this.#host.app;
    // Methods are worth comparing most when the chosen one has hit a limit.
    const input = this.#name === 'overview' ? converter.readable : shown?.input;
    const args = input && this.#args();
    const key = args ? JSON.stringify([input.id, args]) : '';
    if (key === this.#key) return;
    this.#key = key;
    this.isPending = Boolean(args);
    if (!input || !args) {
      this.value = this.trouble = undefined;
      return engine.forget(this);
    }
    const asked = { grammar: input.text, args };
    engine.ask(this, input, this.#name, ...args).then(
      (value) => this.#settle(key, asked, value, undefined),
      (/** @type {Trouble} */ trouble) => trouble.kind !== 'superseded' && this.#settle(key, asked, undefined, trouble),
    );
  }

  hostDisconnected() {
    this.#key = '';
    this.#host.app.engine.forget(this);
  }

  /** @param {string} key @param {Query<N>['answered']} asked @param {ReturnType<Questions[N]> | undefined} value @param {Trouble | undefined} trouble */
  #settle(key, asked, value, trouble) {
    if (key !== this.#key) return;
    [this.answered, this.value, this.trouble, this.isPending] = [asked, value, trouble, false];
    this.#host.requestUpdate();
  }
}
