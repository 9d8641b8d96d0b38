// What the table that a student fills shares with its export.

/** @import { Playground } from '../element/playground.js' */
/** @import { Language, TableView } from '../package/wire.js' */

/** If the language allows, the suggested string has at least two different terminals and at most this length. */
const LONGEST_OFFERED = 5;

/** The string of the table: the chosen string, or else a suggested string. @param {Playground} app @param {Language | undefined} language */
function wordOf({ question }, language) {
  const words = language?.words.filter(({ text }) => text !== undefined) ?? [];
  const offered =
    words.findLast(({ terminals }) => terminals.length <= LONGEST_OFFERED && new Set(terminals).size > 1) ??
    words.find(({ terminals }) => terminals.length > 2) ??
    words.at(-1);
  return question.word || (offered?.text ?? '');
}

/** The arguments of every question about the student's table. @param {Playground} app @param {Language | undefined} language @returns {[string, string[][], string]} */
export const practisedTable = (app, language) => [wordOf(app, language), app.attempt.cells, app.attempt.cellsFor];

/** Whether the grammar of the table is the hidden answer to an exercise. @param {Playground} app @param {TableView | undefined} view */
export const isGrammarWithheld = (app, view) => app.withheld.conversion && view?.grammar.source !== 'input';
