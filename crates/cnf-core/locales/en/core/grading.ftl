### Feedback on a student's finished answer or CYK table. "The question" is the grammar that was to be converted.

## Why a rule breaks a normal form, and how to fix it. The rule is shown just before the message.

rule-fault-empty-strict = This definition allows no ε-rule. Remove this rule, and make sure that each rule that uses this variable has a copy without the variable.
rule-fault-empty = Only the start variable may have an ε-rule. Remove this rule, and make sure that each rule that uses this variable has a copy without the variable.
rule-fault-unit = This is a unit rule, because its right-hand side is a single variable. Replace that variable with each of its own right-hand sides.
rule-fault-terminal-not-alone = A terminal must be alone on a right-hand side. Replace each terminal here with a variable that derives only that terminal.
rule-fault-long = A right-hand side may have at most two symbols. Use new variables to split this rule.
rule-fault-start-on-right = The start variable may not appear on a right-hand side. Add a new start variable.
rule-fault-nullable-start-on-right = The start variable has an ε-rule, so it may not appear on a right-hand side. Add a new start variable, and then remove the ε-rules.
rule-fault-variable-first = A right-hand side must begin with a terminal. Remove any left recursion, and then replace the first variable with each of its own right-hand sides.
rule-fault-late-terminal = Only variables may follow the first symbol. Replace each later terminal with a variable that derives only that terminal.
rule-fault-left-recursive = This rule is left-recursive, because its right-hand side begins with its left-hand side, { $variable }. Use a new variable to generate the symbols that repeat after { $variable }.
# $variable is the rule's left-hand side.
rule-fault-left-recursive-indirect = This rule is left-recursive, because its right-hand side begins with { $first }, and { $first } derives something that begins with { $variable }. Substitute for variables until the recursion is direct, and then remove the recursion.
rule-fault-left-recursive-hidden = This rule is left-recursive, because only nullable variables come before { $variable } on its right-hand side. Remove the ε-rules first, and then remove the left recursion.
rule-fault-left-recursive-hidden-indirect = This rule is left-recursive, because only nullable variables come before { $first } on its right-hand side, and { $first } derives something that begins with { $variable }. Remove the ε-rules first, and then remove the left recursion.
rule-fault-hides-recursion = A nullable variable in this rule hides left recursion or a cycle of unit rules. Remove the ε-rules to expose it.
rule-fault-not-generating = This rule is useless, because its right-hand side derives no string of terminals. Remove this rule.
rule-fault-unreachable = This rule is useless, because no derivation of a string from the start variable reaches its left-hand side. Remove this rule.

## One change that makes a wrong answer right.

repair-add-rule = The rule { $rule } is missing.
repair-remove-rule = Remove the rule { $rule }.
# Follows repair-add-rule. $source is a rule of the question.
repair-because-nullable =
    { $count ->
        [one] In the original grammar, { $variables } is nullable, so { $source } also needs a copy with { $variables } left out.
       *[other] In the original grammar, { $variables } are nullable, so { $source } also needs a copy with { $variables } left out.
    }

## Feedback on one cell of a CYK table.

cell-check-variable-missing = A variable is missing from this cell. Check whether the rule { $rule } applies here.
cell-check-variable-extra = { $variable } does not derive the substring that this cell stands for. Remove { $variable } from the cell.
# $reason is whole sentences, such as that a symbol is not a terminal.
error-no-table-for-string = There is no table to fill in for this string. { $reason }

## Notes on how an answer was read and compared.

# $note is a whole note on how the question was read.
note-in-the-question = In the question: { $note }
note-answer-several-grammars = Your answer seems to contain several grammars. All their rules were read as one grammar. Delete everything except your final grammar.
note-answer-start-guessed = { $variable } was taken as the start variable of your answer.
note-answer-start-makes-right = { $variable } was taken as the start variable, because your answer is right with that start variable.
note-question-language-empty = The grammar in the question generates no strings. So a right answer must also generate no strings.
note-answer-language-empty = Your answer generates no strings, because no derivation from its start variable ends in a string of terminals. Look for a variable that has no rules, or whose rules never lead to terminals alone.
note-undefined-compared-as-terminals =
    { $count ->
        [one] { $variables } has no rules in the question. To compare the two grammars, { $variables } was treated as a terminal.
       *[other] { $variables } have no rules in the question. To compare the two grammars, these variables were treated as terminals.
    }
note-undefined-left-out =
    { $count ->
        [one] { $variables } has no rules in the question, and your answer does not use { $variables }. That is right only if { $variables } derives no string. If the question simply does not show the rules of { $variables }, keep the rules that use { $variables }.
       *[other] { $variables } have no rules in the question, and your answer does not use these variables. That is right only if they derive no strings. If the question simply does not show their rules, keep the rules that use these variables.
    }
# $terminals is a list of quoted terminals of several characters, such as “id”.
note-terminals-joined-in-question =
    { $count ->
        [one] The two grammars differ only in how they divide text into terminals. In the question, { $terminals } is a single terminal. Put quotes around it in your answer.
       *[other] The two grammars differ only in how they divide text into terminals. In the question, { $terminals } are single terminals. Put quotes around each of them in your answer.
    }
note-terminals-joined-in-answer =
    { $count ->
        [one] The two grammars differ only in how they divide text into terminals. In your answer, { $terminals } is a single terminal. Write it as separate terminals, as the question does.
       *[other] The two grammars differ only in how they divide text into terminals. In your answer, { $terminals } are single terminals. Write each of them as separate terminals, as the question does.
    }

## The user gives an example from their course, as a grammar and its normal form. $error is a whole error message.

error-in-example-grammar = The example’s grammar could not be read. { $error }
error-in-example-normal-form = The example’s normal form could not be read. { $error }
