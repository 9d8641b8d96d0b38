// The number of an exercise, as it is written in a field, a link or an attribute.
import { MessageError, message } from '../messages/message.js';

const LARGEST = 2 ** 32 - 1;
/** The error repeats no more of the text than this. */
const MOST_QUOTED = 30;

/** @param {string} text @throws {MessageError} if the text is no exercise number */
export function exerciseNumber(text) {
  const number = Number(text);
  if (Number.isInteger(number) && number >= 0 && number <= LARGEST) return Math.abs(number);
  const quoted = text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text;
  throw new MessageError(message('error-exercise-number', { text: quoted.trim(), largest: String(LARGEST) }));
}
