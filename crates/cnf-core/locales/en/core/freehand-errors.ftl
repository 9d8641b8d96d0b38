### Errors in a grammar that was typed or pasted. The editor underlines the place, so “this” and “here” mean that place.
### The examples are what a user types, so keep their signs as they are.

# The advice in error-no-rules.
freehand-rule-example = Write one rule on each line, such as S -> aSb | ε.
# The text is a set, such as L = {a^n b^n | n ≥ 0}.
error-language-instead-of-grammar = This text describes a language, but a grammar is needed here. Write rules that generate the language. Put one rule on each line, in the style of S -> aSb | ε.
error-data-without-rules = This text looks like data from a program, but no rules were found in the data. List the right-hand sides of each variable, as in { "{\"S\": [\"aSb\", \"\"]}" }.
error-line-is-not-rule = This line is not a rule. Write a variable, an arrow and a right-hand side, as in S -> aSb. If the line is a comment, begin the line with #.
# $number is the grammar that the user asked for, and $count is the number of grammars in the text.
error-no-such-grammar =
    { $count ->
        [one] There is no grammar { $number }, because this text has only one grammar. Choose grammar 1.
       *[other] There is no grammar { $number }, because this text has only { $count } grammars. Choose a number from 1 to { $count }.
    }

## The left-hand side of a rule. $left is the user's text before the arrow.

error-missing-left-side = This rule has no left-hand side. Begin the line with a variable and an arrow, as in S -> aSb.
error-left-side-has-several-symbols = The left-hand side “{ $left }” has several symbols, so the grammar is not context-free. Write exactly one variable before the arrow. If “{ $left }” is the name of one variable, write the name as <{ $left }>.
error-left-side-is-list = The left-hand side “{ $left }” is a list, but a left-hand side must be one variable. Write a separate rule for each variable.
error-left-side-is-not-one-variable = The left-hand side “{ $left }” is not a single variable. Write exactly one variable before the arrow. If the line begins with a label, such as “Rule 1”, put a colon after the label.
error-left-side-is-not-variable = The left-hand side “{ $left }” is not a variable. Write one variable, such as a capital letter, before the arrow.
error-left-side-has-latex-command = The left-hand side “{ $left }” contains a LaTeX command that is not recognised. Write only the name of the variable before the arrow.

## Single characters and signs.

error-lone-quote = This quotation mark is never closed. Add the closing quotation mark. If the quotation mark is itself a terminal, write "'" or '"'.
error-unknown-latex-command = This LaTeX command is not recognised. Replace the command with the symbol that you mean. If the backslash is part of a terminal, put that terminal in quotation marks.
error-minus-among-quoted-terminals = In the notation EBNF, “-” means “except”, and this operator is not supported. List the allowed alternatives instead. If “-” is a terminal, put “-” in quotation marks.
error-lost-character = A character here was damaged when the text was copied. Delete the damaged character, and type the symbol that you mean.
error-control-character = There is an invisible control character here. Delete the character. If the original text has ε in this place, type ε.
error-unclear-dots = It is not clear which alternatives these dots stand for. Write out every alternative. For a range of letters or numbers, you can write the first and the last, as in a | ... | z.

## Limits. $limit is a large number.

error-ranges-too-large = This grammar is too large when its ranges, such as a-z, are written out. The limit is { $limit } rules. Use fewer or shorter ranges.
error-powers-too-large = This grammar is too large when its powers, such as a^3, are written out. The limit is { $limit } words and signs in all the right-hand sides together. Use smaller powers.
