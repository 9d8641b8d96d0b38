### The tab “Test strings”.

strings-language-size =
    { $size ->
        [empty] The language is empty: the grammar generates no string.
        [finite] The language is finite.
       *[infinite] The language is infinite.
    }
# One of these two follows the size of the language. After it comes a button for each string.
strings-all =
    { $count ->
        [one] Its only string is:
       *[other] Its strings are:
    }
strings-shortest =
    { $count ->
        [one] Its shortest string is:
       *[other] Its shortest strings are:
    }
# The name of such a button, for a screen reader.
strings-try = Try { $string }
strings-cannot-be-typed = This string cannot be tested here. One of its terminals contains a line break, or would be read as something else if you typed it. Choose another string.
strings-about = Does your grammar generate a string? Type the string below. The CYK algorithm answers by finding the variables that derive each part of the string, from the shortest parts to the whole string.
strings-field = Strings to test, one per line
strings-placeholder = Type a string here. Type ε for the empty string.
strings-too-many = Only the first { $limit } lines are tested. Delete some lines to test the remaining strings.
strings-results = Results
# These three stand beside a string. A string is accepted if the grammar generates it.
strings-accepted = accepted
strings-rejected = rejected
strings-not-tested = not tested
# A button that shows the CYK table and the parse trees of the selected string.
strings-view-table = Table and trees

## The CYK table of the selected string. Each cell belongs to one substring.

cyk-title = CYK table
cyk-string-too-long = The CYK table is shown only for strings of at most { $limit } symbols. Try a shorter string.
cyk-table-too-large = This CYK table has too many variables to show. Try a shorter string.
cyk-hidden-with-answer = The CYK table, the parse tree in Chomsky normal form and the derivation are hidden, because they would reveal the answer.
cyk-hidden-in-exercise = The CYK table is hidden, because your exercise is to fill it in.
# These two name a cell by the positions of its symbols in the string. They are the $place of other messages.
cyk-place-one = Symbol { $position }
cyk-place-range = Symbols { $first } to { $last }
# These three are for a screen reader.
cyk-row = Length { $length }
cyk-cell = { $place }: { $variables }
cyk-empty-cell = { $place }: no variable
# The heading of a list of rules, for the selected cell.
cyk-reasons =
    { $count ->
        [one] { $place }: the left-hand side of this rule derives the substring { $substring }, so that variable is in the cell.
       *[other] { $place }: the left-hand sides of these rules derive the substring { $substring }, so they are in the cell.
    }
cyk-no-reason = { $place }: no variable derives the substring { $substring }.
# An item of that list: “S → AB, because A derives aa and B derives b”.
cyk-reason = { $rule }, because { $first } derives { $prefix } and { $second } derives { $suffix }
cyk-more-reasons = and { $count } more

## Why a string is rejected.

cyk-no-substring = No variable derives any part of this string.
# $substrings is a list of cyk-substring-at.
cyk-longest-substrings =
    { $count ->
        [one] No variable derives the whole string. The longest substring that a variable derives is { $substrings }.
       *[other] No variable derives the whole string. The longest substrings that a variable derives are { $substrings }.
    }
cyk-substring-at = { $substring } (at position { $position })

## The buttons of the CYK table.

cyk-fill-by-cell = Fill step by step
cyk-next-cell = Next cell
cyk-previous-cell = Previous cell
cyk-done = Done
cyk-fill-all = Fill all
cyk-reveal-table = Reveal the filled table
cyk-copy-latex = Copy the table as { "LaTeX" }

## Parse trees.

tree-in-input = Parse tree in your grammar
tree-in-normal-form = Parse tree in Chomsky normal form
tree-normal-form-shape = The children of each variable are either two variables or one terminal.
tree-normal-form-of-empty-string = Only the start variable may have an ε-rule.
tree-count-one = This string has exactly one parse tree in your grammar.
# $number is 2 or more. It may have hundreds of digits, so it comes already written and cannot choose a plural form.
tree-count-several = This string has { $number } parse trees, so your grammar is ambiguous.
tree-count-infinite = This string has infinitely many parse trees, so your grammar is ambiguous.
tree-number = Tree { $number }
# Two buttons, each with its name for a screen reader. The name must contain the button's text.
tree-previous = Previous
tree-previous-label = Previous tree
tree-next = Next
tree-next-label = Next tree
# $count is more than 1,000.
tree-too-large = This parse tree has { $count } nodes, so it is too large to draw.
tree-save-svg = Save as { "SVG" }
# “forest” is the name of the LaTeX package that the copied code needs.
tree-copy-latex = Copy as { "LaTeX" } ({ "forest" } package)
# The name of the saved file, without its ending.
tree-file-name = tree

## The derivation of the selected string. Here a step is one use of a rule.

derivation-title = Leftmost derivation in Chomsky normal form
derivation-of-empty-string = The empty string is derived in one step, with the ε-rule of the start variable.
derivation-of-one-terminal = A string of length 1 is derived in one step, which replaces the start variable with a terminal.
# $n is the letter n, typeset. $length is 2 or more, and $branching is one less than $length.
derivation-step-count =
    { $branching ->
        [one] In Chomsky normal form, a string of length { $n } is derived in 2{ $n } − 1 steps. Here { $n } = { $length }, so there are { $steps } steps. One step (shaded) replaces a variable with two variables. Each of the other { $length } steps replaces a variable with a terminal.
       *[other] In Chomsky normal form, a string of length { $n } is derived in 2{ $n } − 1 steps. Here { $n } = { $length }, so there are { $steps } steps. Each of the { $branching } shaded steps replaces a variable with two variables. Each of the other { $length } steps replaces a variable with a terminal.
    }
derivation-too-long = The steps are listed only for strings of at most { $limit } symbols.

## Ambiguity.

ambiguity-ask = Is my grammar ambiguous?
ambiguity-title = Ambiguity
ambiguity-about = A grammar is ambiguous if some string has two different parse trees. Ambiguity is undecidable: no program can answer this question for every grammar.
ambiguity-searching = Looking for a string with two parse trees, or for a proof that there is no such string…
ambiguity-unambiguous = Your grammar is unambiguous.
# The proof follows this.
ambiguity-proof = Here is the proof.
ambiguity-undecided = No string of length { $length } or less has two parse trees.
ambiguity-undecided-advice = No proof was found for longer strings, so your grammar may still be ambiguous.
ambiguity-ambiguous = Your grammar is ambiguous.
ambiguity-example = The string { $string } has the two different parse trees below. No shorter string has two parse trees.
ambiguity-test-string = Test this string
ambiguity-first-tree = First parse tree
ambiguity-second-tree = Second parse tree
ambiguity-derivation = Leftmost derivation:
ambiguity-derivation-too-long = The leftmost derivation of this tree is too long to show.

## The pumping lemma. $i, $p, $v, $x, $y and $vxy are those letters of the lemma, typeset.

pumping-title = Pumping lemma
# $parts is uvxyz, and $pumped is uvⁱxyⁱz.
pumping-lemma = The pumping lemma says that every long enough string of a context-free language can be split into five parts, { $parts }, so that { $pumped } is in the language for every { $i } ≥ 0. At least one of { $v } and { $y } is not empty.
# The name of the slider, for a screen reader.
pumping-slider = { "i" }, the number of copies of { "v" } and { "y" }
# The label of a list, and its two choices.
pumping-grammar = Parse tree in
pumping-grammar-input = your grammar
pumping-grammar-normal-form = Chomsky normal form
pumping-tree = Parse tree of the pumped string
# This describes the tree of the string before it is pumped. The picture below it shows the tree after pumping.
pumping-repetition =
    { $tree ->
        [input] Take the parse tree of the original string in your grammar.
       *[normal-form] Take the parse tree of the original string in Chomsky normal form.
    } The variable { $variable } appears twice on one path from the root. The upper { $variable } derives { $vxy }, and the lower { $variable } derives { $x }. So the part of the tree between the two, which adds { $v } and { $y }, can be left out or repeated. Move the slider to choose the number of copies. Each new string is tested.
# $equation is, for example, p = 2⁵ = 32.
pumping-length = A pumping length for this language is { $equation }.
# $onPath is one more than $count, and $bound is |vxy| ≤ p.
pumping-length-proof =
    { $count ->
        [one] In Chomsky normal form, the grammar has { $count } variable.
       *[other] In Chomsky normal form, the grammar has { $count } variables.
    } Each node of a parse tree then has at most two children. So if a string has at least { $p } symbols, some path in its parse tree has at least { $onPath } variables on it. Some variable must appear twice on that path. Choose the two occurrences from the lowest { $onPath } variables of a longest path. Then { $bound }. A smaller pumping length may also work.
pumping-impossible = There is nothing to pump in this string.
pumping-string-is-rejected = The lemma applies only to strings in the language, and this string is not in the language. Select an accepted string.
pumping-language-is-finite = The language is finite, but pumping would produce infinitely many strings. The lemma still holds, because every string of the language is shorter than the pumping length.
pumping-string-is-short = Pumping needs a variable that appears twice on one path of the parse tree. The upper occurrence must derive a longer substring than the lower occurrence. This parse tree has no such variable. The lemma still holds, because the string is shorter than the pumping length. Try a longer string.
pumping-hidden = The pumping length and the parse tree in Chomsky normal form are hidden, because they would reveal the answer.
