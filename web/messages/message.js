// A message as a value: an id from the catalogue, with named arguments. A translator turns it into a sentence.

/**
 * A number chooses the plural form. A string stays as it is, and can choose among a message's variants. Another
 * message is translated too. Anything else, such as a typeset formula, needs `t.rich`.
 * @typedef {Record<string, unknown>} Arguments
 */
/** @typedef {{ id: string, args?: Arguments }} Message */
/** A message, or a sentence that the core has already written in the user's language. @typedef {Message | string} Text */

/** The id must be a literal, so that a test can check it and the arguments. @param {string} id @param {Arguments} [args] @returns {Message} */
export const message = (id, args) => ({ id, args });

/** @param {unknown} value @returns {value is Message} */
export const isMessage = (value) => typeof value === 'object' && value !== null && 'id' in value && 'args' in value;

/** An error for the user to read. Whoever catches it knows the language. */
export class MessageError extends Error {
  /** @param {Message} reason */
  constructor(reason) {
    super(reason.id);
    this.reason = reason;
    this.code = reason.id;
  }
}

/** What to tell the user of something that was thrown, by the core or by a script. @param {unknown} thrown @returns {Text} */
export const reasonOf = (thrown) =>
  thrown instanceof MessageError ? thrown.reason : /** @type {{ message: Text }} */ (thrown).message;
