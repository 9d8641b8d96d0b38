// Compiles LaTeX, and reads the text of the PDF. The files stay in target/consumers, to be looked at.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const FOLDER = 'target/consumers';
const run = (command, args) => promisify(execFile)(command, args, { cwd: FOLDER, maxBuffer: 1 << 28 });

/** The faults that pdflatex found, and the text of the PDF without its page numbers. */
export async function typeset(title, latex) {
  const name = title.replace(/\W+/g, '-');
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${name}.tex`), latex);
  await run('pdflatex', ['-halt-on-error', '-interaction=batchmode', '-no-shell-escape', `${name}.tex`]).catch(
    () => {},
  );
  const log = readFileSync(join(FOLDER, `${name}.log`), 'latin1');
  const faults = log.match(/^(! |Overfull|Missing character|LaTeX Warning: Command .* invalid).*/gm) ?? [];
  if (!log.includes('Output written')) return { faults: [...faults, 'There is no PDF'], text: '' };
  const { stdout } = await run('pdftotext', ['-raw', `${name}.pdf`, '-']);
  return { faults, text: stdout.replace(/\n\d+\n?\f/g, '\n\f') };
}

/** The text of the PDF. It fails on an error, an overfull box or a missing character. */
export async function compile(title, latex) {
  const { faults, text } = await typeset(title, latex);
  assert.deepEqual(faults.slice(0, 3), [], title);
  return text;
}

/** The text without what depends on the style or on the line breaks: spaces, quotes, brackets and the sign of a cut. */
const bare = (text) =>
  text
    .replace(/←[-↩]?\n/g, '')
    .normalize('NFKC')
    .replaceAll('∗', '*')
    .replaceAll('λ', 'ε')
    .replace(/[\s_'"’′⟨⟩␣]/g, '');

/** The left-hand sides whose rules are not all in the text, in their order. */
export function lostRules(text, { rules }) {
  const printed = bare(text);
  const bodies = new Map(rules.map(({ head }) => [head, []]));
  for (const { head, body } of rules) bodies.get(head).push(body.map(({ name }) => name).join('') || 'ε');
  return [...bodies.keys()].filter((head) => !printed.includes(bare(`${head}→${bodies.get(head).join('|')}`)));
}
