// cnf-playground grade
import { csvRow } from './csv.js';
import { submissions } from './folder.js';
import { about, fileFault, open } from './input.js';
import { Marker } from './marker.js';
import { MARKING, taskOf, tryTask } from './marking.js';
import { print, printable, printJson, Refusal, STATUS, tell, tellNotes } from './output.js';

/** @import { Outcome } from './marker.js' */

const HEADINGS = ['file', 'verdict', 'score', 'feedback', 'notes'];
const USUAL_SECONDS = 60;

/** Rewrites the last line of a terminal. Elsewhere it would only clutter a log. @param {string} text */
function showProgress(text) {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** @param {string} folder @param {string[]} others The files that are no answers. */
function answersIn(folder, others) {
  let found;
  try {
    found = submissions(folder, others);
  } catch (error) {
    throw fileFault(error);
  }
  if (found.length === 0) throw new Refusal('file', 'There are no files to grade here.');
  return found;
}

/** A file with no verdict gets no score, so that nobody is given a zero unseen. @param {string} file @param {Outcome} outcome */
const rowOf = (file, { verdict, correct, feedback, notes = [] }) => ({
  file,
  verdict,
  score: correct === undefined ? null : Number(correct),
  feedback,
  notes,
});

/** @param {ReturnType<typeof rowOf>} row */
const asCsv = ({ file, verdict, score, feedback, notes }) =>
  csvRow([file, verdict, score ?? '', feedback.join(' '), notes.map(({ message }) => message).join(' ')]);

/** @param {{ verdict: string }[]} rows */
function summary(rows) {
  const counts = new Map();
  for (const { verdict } of rows) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  return `${rows.length} in all: ${[...counts].map(([verdict, count]) => `${count} ${verdict}`).join('; ')}.`;
}

/** @type {import('./flags.js').Command} */
export const grade = {
  summary: 'Grade each file of a folder, and write CSV for a gradebook',
  usage: `cnf-playground grade [OPTIONS] QUESTION FOLDER

Writes a row for each file in the folder and below it: ${HEADINGS.join(', ')}.
The exit status is 0 once every file has its row, whatever the verdicts.`,
  flags: [
    ...MARKING,
    {
      name: 'timeout',
      kind: 'count',
      about: `Seconds allowed for one file: ${USUAL_SECONDS} by default, or 0 for no limit`,
    },
    { name: 'bom', kind: 'switch', about: 'Begin with a byte-order mark, which Excel needs to show ε and →' },
  ],
  method: 'method',
  files: [2, 2],
  async run(given) {
    const { files, flags, reading } = given;
    const question = await open(files[0], reading);
    const task = taskOf(question, given);
    tellNotes(question.name, await about(question.name, () => tryTask(task)));
    const answers = await about(files[1], () => answersIn(files[1], [files[0], flags.output ?? []].flat()));

    const marker = new Marker(task, flags.timeout ?? USUAL_SECONDS);
    const rows = [];
    if (!flags.json) print(`${flags.bom ? '\uFEFF' : ''}${csvRow(HEADINGS)}`);
    for (const { file, path, fault } of answers) {
      showProgress(`${rows.length + 1} of ${answers.length}: ${file}`);
      const row = rowOf(file, fault ? { verdict: 'unreadable', feedback: [fault] } : await marker.mark(path));
      showProgress('');
      rows.push(row);
      if (!flags.json) print(asCsv(row));
    }
    await marker.stop();
    if (flags.json) printJson(rows);
    tell(summary(rows));
    return STATUS.yes;
  },
};
