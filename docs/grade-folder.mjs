// Grades each file in a folder: node grade-folder.mjs QUESTION FOLDER [STEP]
// With a step such as `del`, a file holds the grammar after that step. Without one, it holds the normal form.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswer, gradeStep, init } from 'cnf-playground';

await init();
const [questionFile, folder, step] = process.argv.slice(2);
const question = readFileSync(questionFile);

/** @param {Uint8Array} answer */
function grade(answer) {
  if (step)
    return gradeStep(question, /** @type {import('cnf-playground').Step} */ (step), answer, { method: 'sipser' });
  const checked = checkAnswer(question, answer, 'sipser');
  const { language, form } = checked;
  const differs =
    language.verdict === 'different'
      ? [`The languages differ on the string ${language.witness.join(' ') || 'ε'}.`]
      : [];
  return {
    ...checked,
    feedback: [...differs, ...form.violations.map(({ rule, message }) => `${rule.head}: ${message}`)],
  };
}

/** A student's text may hold a tab or a newline. It must not start a new cell, a new row or a spreadsheet formula. @param {string[]} cells */
function print(cells) {
  const spelled = (/** @type {string} */ mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`;
  const asText = (/** @type {string} */ cell) =>
    cell.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, spelled).replace(/^(?=\s*["=+\-@])/, "'");
  console.log(cells.map(asText).join('\t'));
}

for (const name of readdirSync(folder).sort()) {
  try {
    const { correct, language, feedback, notes } = grade(readFileSync(join(folder, name)));
    const verdict = !correct ? 'wrong' : language.verdict === 'equal' ? 'right' : 'right, not proved';
    print([name, verdict, ...feedback, ...notes.map(({ message }) => message)]);
  } catch (error) {
    print([name, 'unreadable', /** @type {Error} */ (error).message]);
  }
}
