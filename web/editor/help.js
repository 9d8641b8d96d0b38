// The notation in brief. docs/notation.md has all of it.
import { html } from 'lit';

const ROWS = [
  ['Rules', 'S -> aSb | ab', 'A variable is whatever has a rule. The first is the start.'],
  ['The empty string', 'ε  λ  eps', 'Or nothing at all after a bar.'],
  ['Words as terminals', 'S -> if E then S', 'Put spaces between the symbols.'],
  ['Any other terminal', "S -> '|' 'A'", 'Quotes always make a terminal.'],
  ['Subscripts and primes', "S0  S_0  V_a  E'", ''],
  ['Another start', 'Start: T', ''],
  ['Comments', '# a remark', ''],
];

export const help = () => html`<div class="stack">
  <p>Type a grammar, or paste one from slides, a web page, a PDF, LaTeX or a program. BNF, EBNF, NLTK, yacc, ANTLR, Lark and JFLAP files work too. Check the line “Read as”: any guess gets a note, with a button to reverse it.</p>
  <table class="help">${ROWS.map(([title, code, remark]) => html`<tr><th scope="row">${title}</th><td><code>${code}</code></td><td class="muted">${remark}</td></tr>`)}</table>
  <p>The arrow keys move among the rules, the cells of a CYK table, and the changes of the replay. Enter on a rule shows where it came from. In the replay, PageDown and PageUp step too, and N goes to the next stage.</p>
</div>`;
