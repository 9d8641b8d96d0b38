// The state as the fragment of a link. docs/links.md describes the format.
import { MessageError, message } from '../messages/message.js';
import { fieldsOf, KEYS, stateFrom } from '../work/fields.js';
import { fromParameters } from './parameters.js';

/** @import { State } from '../work/state.js' */

const VERSION = 1;
/** A link may not unpack to more than this: the longest text that the core reads, and the panels' inputs. */
const MOST_BYTES = 20_000_000;
/** Past this many characters, some mail programs, chats and course systems cut a link. */
export const SAFE_LENGTH = 2000;

/** Base64's two marks and the letter Z are written as Z and a digit. Chat and Markdown leave letters and digits alone. */
const ESCAPED = 'Z+/';

/** @param {Uint8Array} bytes */
function toLetters(bytes) {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 0x8000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x8000));
  return btoa(binary)
    .replace(/=+$/, '')
    .replace(/[Z+/]/g, (mark) => `Z${ESCAPED.indexOf(mark)}`);
}

/** @param {string} letters */
function fromLetters(letters) {
  const binary = atob(letters.replace(/Z(.?)/g, (_, digit) => ESCAPED[digit] ?? '!'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Fed in small pieces, so that it stops soon after the limit. The stream itself checks the checksum and the end. @param {Uint8Array<ArrayBuffer>} bytes */
async function inflate(bytes) {
  let at = 0;
  const source = new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(at, at + 4096));
      at += 4096;
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) {
      await reader.cancel();
      throw new MessageError(message('error-link-too-large'));
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** The text after the `#`. @param {State} state */
export async function toFragment(state) {
  const json = JSON.stringify(
    Object.fromEntries(Object.entries(fieldsOf(state)).map(([name, value]) => [KEYS[name], value])),
  );
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate'));
  return `v${VERSION}=${toLetters(new Uint8Array(await new Response(packed).arrayBuffer()))}`;
}

/** @param {string} address @param {State} state */
export const toLink = async (address, state) => `${address}#${await toFragment(state)}`;

/**
 * The state that a fragment describes, or nothing if it is no link of ours.
 * @param {string} fragment @returns {Promise<State | undefined>} @throws {MessageError}
 */
export async function fromFragment(fragment) {
  const [, version, letters] = fragment.match(/^v(\d+)(?:=|%3D|$)(.*)$/is) ?? [];
  if (Number(version) > VERSION) throw new MessageError(message('error-newer-link'));
  try {
    if (version === undefined) return fromParameters(fragment);
    // A sentence's punctuation is often copied with the link.
    const stored = JSON.parse(await inflate(fromLetters(letters.replace(/[.,;:!?)\]>]+$/, ''))));
    return stateFrom(Object.fromEntries(Object.entries(KEYS).map(([name, key]) => [name, stored[key]])));
  } catch (error) {
    throw error instanceof MessageError ? error : new MessageError(message('error-damaged-link'));
  }
}
