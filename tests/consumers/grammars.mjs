// The grammars whose exports are given to other programs.
import { readFileSync } from 'node:fs';

export const textbook = JSON.parse(readFileSync('tests/cases/textbook.json'));

export const AWKWARD = String.raw`<my start> ::= '#' <my start> '$' '%' | '&' '_' <E'> '{' '}' | '\' '<' '"' | '~' '^' '|' '>' | '[' '*' | ""
<E'> ::= 'ä' 'α' '中' | 'if' <x_1 & y> '→' | "'" ']'
<x_1 & y> ::= '-' '-' | 'a b' | ""`;

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const variable = (name) => ({ kind: 'variable', name });
const terminal = (name) => ({ kind: 'terminal', name });

/** A grammar in which each name is a variable and also a terminal. */
export const ofNames = (names) => ({
  start: 'S',
  rules: names.flatMap((name) => [
    { head: 'S', body: [variable(name)] },
    { head: name, body: [terminal(name)] },
  ]),
});

/** A grammar with something to do in every step of every form. Each name begins with `stem`. */
export const withNames = (stem) => `<${stem}List> ::= <${stem}List> '${stem}comma' <${stem}Item> | <${stem}Item> | ""
<${stem}Item> ::= '${stem}open' <${stem}List> '${stem}close' | '${stem}word'
<${stem}Spare> ::= 'x'`;

export const LONG = {
  'names that fit in a column': withNames('Declaration'),
  'names that fit on a line': withNames('AbstractDeclaratorOrSpecifierQualifier'),
  'names that fit on no line': withNames(`MW${'VeryWideName'.repeat(12)}`),
  'a long right-hand side': `S -> ${times(70, (at) => `'t${at}'`).join(' ')} | 'x' S`,
  'a long right-hand side of letters': `S -> ${'aW'.repeat(45)} | b\nW -> c`,
  'many alternatives': `S -> ${times(150, (at) => `'word${at}'`).join(' | ')} | S S`,
  'long sets and tables': times(30, (at) => `N_${at} -> N_${at + 1} | 'a' | ε`)
    .concat('N_30 -> b')
    .join('\n'),
};

/** A grammar of this many lines, each with two rules. */
export const chain = (count) =>
  times(count, (at) => `A_${at} -> 'open${at}' A_${(at + 1) % count} | 'end${at}'`).join('\n');

/** What TeX would join into another character, or take for a command. */
export const PUNCTUATION = "-- --- << >> '' `` ,, !` ?` a--b # $ % & _ { } ~ ^ \\ \\\\ | \" ^^41 \\input{x}".split(' ');

const range = (first, last) =>
  times(last.codePointAt(0) - first.codePointAt(0) + 1, (at) => String.fromCodePoint(first.codePointAt(0) + at));

/** Characters that must be printed as themselves. */
export const PRINTABLE = [
  ...range('Α', 'Ρ'),
  ...range('Σ', 'ώ'),
  ...range('À', 'ž').filter((letter) => !'ĦħĸĿŀŉŦŧ'.includes(letter)),
  ...'șțǎ×÷±∧∨¬∀∃∈∉⊂⊆∪∩∅∞≤≥≠≈≡→←↔⇒⇔↦⊢⊨⊤⊥⊕∘·•…⟨⟩⌊⌋□ℕ₀²«»“”–—€£°§¿',
  'a\u0304',
];

/** Every character of the blocks that the writer knows any character of. */
export const EVERY_CHARACTER = [
  ...range(' ', 'ȳ'),
  ...range('Ά', 'ϵ'),
  ...range('‐', '⋿'),
  ...'⌈⌉⌊⌋␣□△▷▽◁◇○♠♡♣♭♮♯⟦⟧⟨⟩⟵⟶⟷⟸⟹⟺⪯⪰',
];
