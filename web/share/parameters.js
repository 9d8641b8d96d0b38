// Links written by hand, such as `#grammar=S%20-%3E%20a&method=closure`. docs/links.md lists their parameters.
import { optionsIn, valueFrom } from '../package/options.js';
import { exerciseNumber } from '../work/exercise-number.js';
import { stateFrom } from '../work/fields.js';

/** @import { Option } from '../package/options.js' */

/** The parameters that are texts of the state's fields of the same names. */
const TEXTS = ['strings', 'answer', 'definition', 'difficulty', 'mode', 'word', 'layout', 'variable'];
/** The parameters that open a part of "Test strings". */
const SWITCHES = ['ambiguity', 'pumping'];

/** The values that a link gives for some options, by the options' names. @param {string[][]} pairs @param {Option[]} options */
function valuesOf(pairs, options) {
  /** @type {Record<string, unknown>} */
  const values = {};
  for (const option of options) {
    const texts = pairs.filter(([name]) => name === option.parameter).map(([, text]) => text);
    if (texts.length > 0) values[option.name] = option.isRepeated ? texts : valueFrom(option, texts[texts.length - 1]);
  }
  return values;
}

/** The state that the parameters describe, or nothing if they name no grammar. A plus is a plus: grammars are full of them. @param {string} fragment */
export function fromParameters(fragment) {
  const written = fragment.split('&').map((pair) => pair.split(/=(.*)/s));
  if (!written.some(([name]) => name === 'grammar' || name === 'exercise')) return undefined;
  const pairs = written.map(([name, value = '']) => [name, decodeURIComponent(value)]);
  /** @type {Record<string, string | undefined>} */
  const given = Object.fromEntries(pairs);

  const route = [...optionsIn('route'), ...(given.form === 'no-left-recursion' ? optionsIn('recursion') : [])];
  const { method, form, ...options } = valuesOf(
    pairs,
    optionsIn('method').filter((option) => !route.includes(option)),
  );
  const switches = SWITCHES.filter((name) => name in given).map((name) => [
    name,
    valueFrom({ kind: 'switch' }, String(given[name])),
  ]);
  const isExercise = 'exercise' in given;
  const panel = given.panel ?? (isExercise ? 'practise' : switches.some(([, isOn]) => isOn) ? 'test' : '');
  return stateFrom({
    ...Object.fromEntries([...TEXTS.map((name) => [name, given[name]]), ...switches]),
    text: given.grammar?.replace(/\r\n?/g, '\n'),
    read: valuesOf(pairs, optionsIn('reading')),
    method,
    form,
    options,
    route: valuesOf(pairs, route),
    exact: valuesOf(pairs, optionsIn('grading')).requireExact,
    panel,
    // Otherwise the panel says what the task is. An empty `panel` asks for the worked solution of an exercise.
    task: isExercise && panel !== '' && panel !== 'practise' ? 'conversion' : undefined,
    isLocked: 'readonly' in given && given.readonly !== 'false',
    seed: isExercise ? exerciseNumber(given.exercise ?? '') : null,
  });
}
