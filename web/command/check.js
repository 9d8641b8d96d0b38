// cnf-playground check
import { checkForm, read } from '../package/index.js';
import { about, open, requireOneStandardInput } from './input.js';
import { definitionOf, MARKING, mark, taskOf, tryTask, violationText } from './marking.js';
import { print, printable, printJson, Refusal, STATUS, tellNotes } from './output.js';

/** @import { Given } from './flags.js' */
/** @import { Options } from '../package/index.js' */

/** @param {Options} method @param {string} definition @param {boolean} ok */
function verdictOn({ form, reduced }, definition, ok) {
  if (form !== 'no-left-recursion')
    return `${ok ? 'In' : 'Not in'} ${form === 'greibach' ? 'Greibach' : 'Chomsky'} normal form (definition: ${definition}).`;
  return `${ok ? 'Free' : 'Not free'} of left recursion${reduced ? ' and useless variables' : ''}.`;
}

/** @param {Given} given */
async function checkGrammar({ files: [path = '-'], flags, reading, method }) {
  if (flags.step || flags.requireExact) throw new Refusal('option', 'To check a step, give a question and an answer.');
  const definition = definitionOf(method);
  const { name, bytes, options } = await open(path, reading);
  const { notes } = await about(name, () => read(bytes, options));
  const { ok, violations } = checkForm(bytes, definition, { ...options, reduced: method.reduced, form: method.form });
  tellNotes(name, notes);
  if (flags.json) printJson({ ok, definition, violations, notes });
  else print([verdictOn(method, definition, ok), ...violations.map(violationText)].map(printable).join('\n'));
  return ok;
}

/** @param {Given} given */
async function checkAnswer(given) {
  const { files, flags, reading } = given;
  requireOneStandardInput(files);
  const [question, answer] = [await open(files[0], reading), await open(files[1])];
  const task = taskOf(question, given);
  tellNotes(question.name, await about(question.name, () => tryTask(task)));
  const marked = await about(answer.name, () => mark(task, answer.bytes));
  tellNotes(answer.name, marked.notes);
  if (flags.json) printJson(marked);
  else print([marked.verdict, ...marked.feedback].map(printable).join('\n'));
  return marked.correct;
}

/** @type {import('./flags.js').Command} */
export const check = {
  summary: 'Say whether a grammar is in the form, or whether an answer is right',
  usage: `cnf-playground check [OPTIONS] [FILE | QUESTION ANSWER]

With one grammar, lists the rules that break the form. With two, checks the
answer's form and its language. The exit status is 0 for yes, and 1 for no.`,
  flags: MARKING,
  method: 'method',
  files: [0, 2],
  run: async (given) =>
    (await (given.files.length === 2 ? checkAnswer : checkGrammar)(given)) ? STATUS.yes : STATUS.no,
};
