// cnf-playground check
import { message } from '../messages/message.js';
import { checkForm, read } from '../package/index.js';
import { about, open, requireOneStandardInput } from './input.js';
import { t } from './language.js';
import { definitionOf, MARKING, mark, taskOf, tryTask, violationText } from './marking.js';
import { print, printable, printJson, Refusal, STATUS, tellNotes } from './output.js';

/** @import { Given } from './flags.js' */
/** @import { Options } from '../package/index.js' */

/** @param {Options} method @param {string} definition @param {boolean} ok */
function verdictOn({ form, reduced }, definition, ok) {
  if (form === 'greibach')
    return ok ? t('command-in-greibach', { definition }) : t('command-not-in-greibach', { definition });
  if (form !== 'no-left-recursion')
    return ok ? t('command-in-chomsky', { definition }) : t('command-not-in-chomsky', { definition });
  if (reduced) return ok ? t('command-no-left-recursion-or-useless') : t('command-left-recursion-or-useless');
  return ok ? t('command-no-left-recursion') : t('command-left-recursion');
}

/** @param {Given} given */
async function checkGrammar({ files: [path = '-'], flags, reading, method }) {
  if (flags.step || flags.requireExact) throw new Refusal('option', message('error-step-needs-two-files'));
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
  summary: message('command-check-summary'),
  usage: message('command-check-usage'),
  description: message('command-check-description'),
  flags: MARKING,
  method: 'method',
  files: [0, 2],
  run: async (given) =>
    (await (given.files.length === 2 ? checkAnswer : checkGrammar)(given)) ? STATUS.yes : STATUS.no,
};
