// cnf-playground grade
import { message } from '../messages/message.js';
import { csvRow } from './csv.js';
import { submissions } from './folder.js';
import { about, fileFault, open } from './input.js';
import { t } from './language.js';
import { Marker, unmarked } from './marker.js';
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

/** @param {string} folder @param {string[]} others The files that are not answers. */
function answersIn(folder, others) {
  let found;
  try {
    found = submissions(folder, others);
  } catch (error) {
    throw fileFault(error);
  }
  if (found.length === 0) throw new Refusal('file', message('error-nothing-to-grade'));
  return found;
}

/** A file with no verdict gets no score, so that no student gets a zero for an answer that was never checked. @param {string} file @param {Outcome} outcome */
const rowOf = (file, { verdict, correct, feedback, notes = [], code }) => ({
  file,
  verdict,
  score: correct === undefined ? null : Number(correct),
  feedback,
  notes,
  code,
});

/** @param {ReturnType<typeof rowOf>} row */
const asCsv = ({ file, verdict, score, feedback, notes }) =>
  csvRow([file, verdict, score ?? '', feedback.join(' '), notes.map((note) => note.message).join(' ')]);

/** @param {{ verdict: string }[]} rows */
function summary(rows) {
  const counts = new Map();
  for (const { verdict } of rows) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  const verdicts = t.list([...counts].map(([verdict, count]) => t('command-grade-verdict-count', { count, verdict })));
  return t('command-grade-total', { count: rows.length, verdicts });
}

/** @type {import('./flags.js').Command} */
export const grade = {
  summary: message('command-grade-summary'),
  usage: message('command-grade-usage'),
  description: message('command-grade-description', { columns: HEADINGS.join(', ') }),
  flags: [
    ...MARKING,
    { name: 'timeout', kind: 'count', about: message('command-flag-timeout', { seconds: USUAL_SECONDS }) },
    { name: 'bom', kind: 'switch', about: message('command-flag-bom') },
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
      showProgress(t('command-grade-progress', { number: rows.length + 1, count: answers.length, file }));
      const row = rowOf(file, fault ? unmarked('unreadable', fault) : await marker.mark(path));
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
