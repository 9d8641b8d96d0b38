// The worker. It keeps the last grammar that converted, and answers questions about it.
import { decode, exercise, initSync, matchCourse, Session, useLanguage } from '#module/cnf.js';

/** @import { Input, Loaded, Question, Reply } from './protocol.js' */
/** @import { Failure } from '../package/wire.js' */

/** The first rows of a large sheet, sent with the frame so that the first paint needs no second question. */
const FIRST_ROWS = 36;

/** A conversion reports its progress only once it has run this long. Each report interrupts the page. */
const QUIET_MS = 100;

/** @type {{ id: number, session: Session } | undefined} */
let held;

/** @param {Reply} reply @param {Transferable[]} [transfer] */
const send = (reply, transfer = []) => self.postMessage(reply, { transfer });

/** @param {number} id @param {Session} session */
function hold(id, session) {
  held?.session.free();
  held = { id, session };
}

/** An error of the core as plain data. Any other means that the module can no longer be trusted. @param {unknown} error @returns {Failure} */
function failureOf(error) {
  const { kind, code, message, diagnostics, fix, edit } = /** @type {Failure} */ (error);
  if (!kind) throw error;
  return { kind, code, message, diagnostics, fix, edit };
}

/** @param {Input} input @returns {Loaded} */
function load({ id, text, options }) {
  const session = new Session(text, options);
  session.useEmptySign();
  const read = { reading: session.reading(), spans: session.spans() };
  try {
    const began = performance.now();
    const sheet = session.convert((/** @type {number} */ done, /** @type {number} */ all) => {
      if (performance.now() - began >= QUIET_MS) send({ progress: [done, all] });
    });
    hold(id, session);
    const strips = sheet.isLarge
      ? session.strips(0, FIRST_ROWS, undefined, sheet.columns.length - 1)
      : session.strips(0, sheet.rowCount);
    return { ...read, sheet, strips };
  } catch (error) {
    const failure = failureOf(error);
    session.free();
    return { ...read, failure };
  }
}

/** A grammar in plain notation. @param {string} json */
function plain(json) {
  const session = new Session(json, { format: 'json' });
  try {
    return session.tidy();
  } finally {
    session.free();
  }
}

/** @param {Question} question */
function answer({ name, args, input, language }) {
  if (language) useLanguage(language.tag, language.core);
  if (name === 'load') return load(/** @type {Input} */ (input));
  if (name === 'decode') return decode(/** @type {Uint8Array} */ (args[0]));
  if (name === 'plain') return plain(String(args[0]));
  if (name === 'exercise') return exercise(args[0], args[1]);
  if (name === 'matchCourse') return matchCourse(String(args[0]), String(args[1]), args[2]);
  if (input && held?.id !== input.id) hold(input.id, new Session(input.text, input.options));
  const session = /** @type {Session} */ (held?.session);
  session.useEmptySign();
  return Reflect.apply(session[name], session, args);
}

self.onmessage = (/** @type {MessageEvent<Question | ArrayBuffer>} */ { data }) => {
  try {
    if (data instanceof ArrayBuffer) initSync({ module: data });
    else {
      try {
        send({ value: answer(data), held: held?.id });
      } catch (error) {
        send({ failure: failureOf(error), held: held?.id });
      }
    }
  } catch (error) {
    send({ crash: String(error) });
  }
};
