### Feedback on a student's finished answer or CYK table. "The original grammar" is the grammar that was to be converted.

## Why a rule breaks a normal form, and how to fix it. The rule is shown just before the message.

rule-fault-empty-strict = The chosen definition of the normal form allows no ε-rule. Remove this rule. Then find each rule that has the variable of this ε-rule on its right-hand side. Add copies that leave out that variable in every possible way.
rule-fault-empty = Only the start variable may have an ε-rule. Remove this rule. Then find each rule that has the variable of this ε-rule on its right-hand side. Add copies that leave out that variable in every possible way.
rule-fault-unit = This is a unit rule, because its right-hand side is a single variable. Replace that variable with each of its own right-hand sides. If that variable is also the left-hand side, just remove the rule.
rule-fault-terminal-not-alone = A right-hand side with two or more symbols may not contain a terminal. Replace each terminal here with a variable that derives only that terminal.
rule-fault-long = A right-hand side may have at most two symbols. Use new variables to split this rule.
rule-fault-start-on-right = The start variable may not appear on a right-hand side. Add a new start variable.
rule-fault-nullable-start-on-right = The start variable has an ε-rule, so it may not appear on a right-hand side. Add a new start variable, and then remove the ε-rules.
rule-fault-variable-first = A right-hand side must begin with a terminal. Remove any left recursion, and then replace the first variable with each of its own right-hand sides.
rule-fault-late-terminal = Only variables may follow the first symbol. Replace each later terminal with a variable that derives only that terminal.
rule-fault-left-recursive = This rule is left-recursive, because its right-hand side begins with its left-hand side, { $variable }. Give a new variable one rule, whose right-hand side is everything after that first { $variable }. Remove the left-recursive rule. Then, for each rule of { $variable } and of the new variable, add a copy with the new variable at its end.
rule-fault-self-loop = This rule only replaces { $variable } by itself, so it is left-recursive and adds no string to the language. Remove this rule.
# $variable is the rule's left-hand side.
rule-fault-left-recursive-indirect = This rule is left-recursive, because its right-hand side begins with { $first }, and { $first } derives something that begins with { $variable }. Replace the first variable with each of its own right-hand sides, until a rule of { $variable } begins with { $variable }. Then remove that left recursion.
rule-fault-left-recursive-hidden = This rule is left-recursive, because only nullable variables come before { $variable } on its right-hand side. Remove the ε-rules first, and then remove the left recursion.
rule-fault-left-recursive-hidden-indirect = This rule is left-recursive, because only nullable variables come before { $first } on its right-hand side, and { $first } derives something that begins with { $variable }. Remove the ε-rules first, and then remove the left recursion.
rule-fault-hides-recursion = When nullable variables in this rule derive ε, the left-hand side can derive itself, or something that begins with itself. Remove the ε-rules, so that this recursion can be seen in the rules.
rule-fault-not-generating = This rule is useless, because its right-hand side derives no string of terminals. Remove this rule.
rule-fault-unreachable = This rule is useless, because the variable on its left-hand side is never used to derive a string of the language. Remove this rule.

## One change that makes a wrong answer right.

repair-add-rule = The rule { $rule } is missing.
repair-remove-rule = Remove the rule { $rule }.

## Feedback on one cell of a CYK table.

cell-check-variable-missing = A variable is missing from this cell. Check whether the rule { $rule } applies here.
cell-check-variable-extra = { $variable } does not derive the substring that this cell stands for. Remove { $variable } from the cell.
# $reason is whole sentences, such as that a symbol is not a terminal.
error-no-table-for-string = There is no table to fill in for this string. { $reason }

## Notes on how an answer was read and compared.

# $note is a whole note on how the original grammar was read.
note-in-the-question = In the original grammar: { $note }
note-answer-several-grammars = Your answer seems to contain several grammars. All their rules were read as one grammar. Delete everything except your final grammar.
note-answer-start-guessed = { $variable } was taken as the start variable of your answer.
note-answer-start-makes-right = { $variable } was taken as the start variable, because your answer is right with that start variable.
note-question-language-empty = The original grammar generates no strings. So a correct answer must also generate no strings.
note-answer-language-empty = Your answer generates no strings, because no derivation from its start variable ends in a string of terminals. Look for a variable that has no rules, or whose rules never lead to terminals alone.
note-undefined-compared-as-terminals =
    { $count ->
        [one] { $variables } has no rules in the original grammar. To compare your answer with that grammar, { $variables } was treated as a terminal.
       *[other] { $variables } have no rules in the original grammar. To compare your answer with that grammar, these variables were treated as terminals.
    }
note-undefined-left-out =
    { $count ->
        [one] { $variables } has no rules in the original grammar, so your answer may leave out the rules that use { $variables }. However, some exercises omit a variable’s rules only to save space. If your exercise does that, keep the rules that use { $variables }.
       *[other] { $variables } have no rules in the original grammar, so your answer may leave out the rules that use these variables. However, some exercises omit a variable’s rules only to save space. If your exercise does that, keep the rules that use { $variables }.
    }
# $terminals is a list of quoted terminals of several characters, such as “id”.
note-terminals-joined-in-question =
    { $count ->
        [one] In the original grammar, { $terminals } is a single terminal, but in your answer it is not. No other difference between the languages was found. Put quotes around { $terminals } in your answer.
       *[other] In the original grammar, { $terminals } are single terminals, but in your answer they are not. No other difference between the languages was found. Put quotes around each of these terminals in your answer.
    }
note-terminals-joined-in-answer =
    { $count ->
        [one] In your answer, { $terminals } is a single terminal, but in the original grammar it is several terminals. No other difference between the languages was found. Write those terminals separately, with spaces between them.
       *[other] In your answer, { $terminals } are single terminals, but in the original grammar each is several terminals. No other difference between the languages was found. Write those terminals separately, with spaces between them.
    }

## The user gives an example from their course, as a grammar and its normal form. $error is a whole error message.

error-in-example-grammar = The example’s grammar could not be read. { $error }
error-in-example-normal-form = The example’s converted grammar could not be read. { $error }
