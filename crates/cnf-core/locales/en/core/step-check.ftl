### Hints for one step of a conversion, and the feedback on the grammar that a student writes for that step.
### A $rule is a formula such as A → BC. A $variable is one variable, and a $word is a string such as aab.

## The first hint, which is a question to think about. There is one for each step.

step-hint-start = Choose a name that the grammar does not use yet. Which single rule lets this new variable derive every string that the old start variable derives?
step-hint-remove-empty-rules = Which variables are nullable? A variable is nullable if it derives ε, in one step or in several steps. Look at each rule that has a nullable variable on its right-hand side.
step-hint-remove-unit-rules = Take one variable at a time, and find the variables that it derives using only unit rules. Which rules of those variables are not unit rules? Copy each such rule, with the variable that you took as the new left-hand side.
step-hint-closure = Look for two rules that can be applied one after the other, where one of the two is an ε-rule or a unit rule. Add a single rule that has the same effect. Then repeat this with the new rules too.
step-hint-drop = Which rules have only ε, or only one variable, on their right-hand side?
step-hint-remove-useless = First, which variables derive a string of terminals? Remove all the other variables, and every rule that uses them. Then, which variables can still be reached from the start variable?
step-hint-replace-all-terminals = Which terminals does the grammar use? Give each terminal a new variable. In this method, the new variable replaces the terminal even where the terminal is alone on a right-hand side.
step-hint-replace-terminals = Which right-hand sides have a terminal together with other symbols? Replace each such terminal with a new variable. A terminal that is alone on a right-hand side can stay.
step-hint-split = Which right-hand sides have three or more symbols? In each of them, keep one symbol and replace the other symbols with a new variable.
step-hint-factor = Look at the right-hand sides that have three or more symbols. Does a variable have two such right-hand sides that begin with the same symbol, or end with the same symbol?
step-hint-pair = Look at the right-hand sides that have three or more symbols. Which pair of adjacent symbols appears in them more than once?
step-hint-merge = Which variables have the same right-hand sides as each other?
step-hint-collapse = Which variables derive each other using only unit rules?
step-hint-substitute = Look at each variable on a right-hand side. Which other variables does that variable derive using only unit rules? Add copies of the rule that have those other variables in that position.
step-hint-expose = Which variables are nullable? Take one rule at a time, and imagine that you erase nullable variables from its right-hand side. Does the rule become left-recursive? Or does it become a unit rule whose right-hand side can derive its left-hand side? If either happens to any rule, remove the ε-rules from the grammar.
step-hint-remove-left-recursion = Take the variables one at a time, in order. Does a right-hand side of the current variable begin with a variable that you have already taken? If so, replace that first variable with each of its right-hand sides. Does a right-hand side now begin with the current variable itself? If so, move that right-hand side to a new variable, without its first symbol. Where must you write the new variable, so that the moved symbols can appear any number of times?
step-hint-left-corners = Choose a variable. Its left corners are the symbols that can come first in a string that it derives. To find them, look at the first symbol of each of its right-hand sides. If that symbol is a variable, look at the rules of that variable in the same way. In each rule that you looked at, what follows the first symbol? Give the chosen variable rules that begin with a left corner, and let new variables derive what follows.
step-hint-terminal-first = Find a variable whose right-hand sides all begin with a terminal. Wherever a right-hand side begins with that variable, replace the variable with each of its right-hand sides.

## The later hints.

step-hint-nothing-to-do = This step changes nothing in this grammar. Leave the grammar as it is.
step-hint-old-start = The old start variable is { $variable }.
step-hint-nullable =
    { $count ->
        [one] The only nullable variable is { $variables }.
       *[other] The nullable variables are { $variables }.
    }
step-hint-rules =
    { $count ->
        [one] Look at the rule { $rules }.
       *[other] Look at the rules { $rules }.
    }
# $change is one or more whole sentences that add or remove a rule.
step-hint-first-change = Here is the first change. { $change }

## The student's grammar has the wrong language.

step-check-string-lost = The grammar before this step generates the string { $word }, but your grammar does not. Derive { $word } in the earlier grammar to see which rule you need.
step-check-string-gained = Your grammar generates the string { $word }, but it should not. Derive { $word } in your grammar, and check each rule that you use.
step-check-extra-rule = The rule { $rule } is not in the grammar before this step, and this step does not add it. Check this rule, or remove it.

## A rule is missing. The second message of each pair is used when the language is right without the rule.

step-check-kept-rule-missing = The rule { $rule } is missing. This step does not change that rule, so copy it into your grammar.
step-check-algorithm-keeps = The algorithm keeps the rule { $rule } in this step.
# The rule is not named, so that the student can find it.
step-check-new-rule-missing = A rule for { $variable } is missing.
step-check-algorithm-adds = The algorithm adds another rule for { $variable }.
step-check-named-rule-missing = The rule { $rule } is missing. Add this rule to your grammar.
step-check-algorithm-adds-named = The algorithm adds the rule { $rule } in this step.

## Why the missing rule is needed. One of these follows step-check-new-rule-missing or step-check-algorithm-adds.
## $source is the existing rule from which the missing rule is made.

step-check-because-nullable =
    { $count ->
        [one] { $variables } is nullable, so { $source } also needs a copy without { $variables }.
       *[other] { $variables } are nullable, so { $source } also needs a copy without { $variables }.
    }
# A nullable variable appears more than once in $source, as in S → AbA.
step-check-because-nullable-repeated =
    { $count ->
        [one] { $variables } is nullable, so { $source } needs a copy for each way of leaving out one or more occurrences of { $variables }.
       *[other] { $variables } are nullable, so { $source } needs a copy for each way of leaving out one or more occurrences of these variables.
    }
step-check-because-unit-rules = { $variable } derives { $other } using only unit rules, so { $variable } also needs the right-hand side of { $source }.
step-check-because-substitution = { $variable } derives { $other } using only unit rules, so { $source } also needs a copy with { $other } in place of { $variable }.
step-check-because-substitutions = Several variables on the right-hand side of { $source } derive other variables using only unit rules. Each can stay, or be replaced with a variable that it derives in that way. Add a copy of the rule for every combination.
# $inner is a rule of $variable.
step-check-because-first-variable = The right-hand side of { $source } begins with { $variable }. Replace that { $variable } with the right-hand side of { $inner }.

## The step is not finished. $reason is whole sentences that say what is wrong with the rule, and how to fix it.

step-check-rule-not-allowed = The rule { $rule } is not allowed after this step. { $reason }
step-check-new-fault = The rule { $rule } has a fault that the grammar before this step did not have. { $reason }
step-check-start-on-right = The start variable { $variable } appears on the right-hand side of { $rule }. Add a new start variable that appears on no right-hand side.
# $change is one or more whole sentences that add or remove a rule.
step-check-change-needed = Another change is needed. { $change }
step-check-unchanged = Your grammar is the same as the grammar before this step, but this step must change it. Edit the rules, and then check again.
step-check-new-start-always = This method always adds a new start variable. Add a new variable with one rule, whose right-hand side is the old start variable { $variable }.
step-check-new-start-nullable = The start variable { $variable } is nullable, so this method adds a new start variable. Add a new variable with one rule, whose right-hand side is { $variable }.
step-check-start-empty-rule-used = Your grammar cannot generate { $word } without the ε-rule of the start variable { $variable }. After this step, only the string ε may depend on that ε-rule. For each rule with { $variable } on its right-hand side, add copies that leave out { $variable } in every possible way.

## The student's grammar does the step in another way than the algorithm.

step-check-valid = Your grammar reaches the goal of this step and generates the right language. However, the algorithm produces different rules.
step-check-valid-unproved = Your grammar reaches the goal of this step. No missing or extra string was found, although this was not proved for strings of every length. The algorithm produces different rules.
error-no-such-step = The method has no step with this number. Choose an earlier step.

## Labels of the fields in which a student lists a set of variables at the beginning of a step.

set-check-label-nullable = Nullable variables
set-check-label-unit = Variables that { $variable } derives by unit rules
set-check-label-generating = Generating variables
set-check-label-reachable = Reachable variables (after removing the non-generating variables)
set-check-label-left-recursive = Left-recursive variables

## Feedback on such a set.

set-check-not-nullable = { $variable } does not derive ε, so { $variable } is not nullable. Remove { $variable } from the set.
set-check-not-by-unit-rules = { $from } does not derive { $variable } using only unit rules. Remove { $variable } from the set.
set-check-not-generating = { $variable } derives no string of terminals, so { $variable } is not generating. Remove { $variable } from the set.
set-check-not-reachable = After the rules with non-generating variables are removed, { $variable } cannot be reached from the start variable. Remove { $variable } from the set.
set-check-not-left-recursive = No derivation of one or more steps leads from { $variable } to a sequence of symbols that begins with { $variable }. So { $variable } is not left-recursive. Remove { $variable } from the set.
set-check-variable-missing = A variable is missing from the set. Look at the rule { $rule } to find that variable.
set-check-start-missing = The start variable is always reachable. Add { $variable } to the set.
# Also shown for a cell of a CYK table.
set-check-unknown-variable = “{ $name }” is not a variable of the grammar. Write only variables, with commas between them. Write “-” if there are none.

## The document in which a student hands in their own steps.

# $method is whole sentences that name the method.
worksheet-opening = { $method } Steps finished: { $done } of { $all }.
# $title is the title of the step, such as "Remove unit rules".
worksheet-step-unfinished = Step { $number }: { $title } (unfinished)
# $label is the label of a set, such as "Nullable variables". $members is what the student wrote.
worksheet-set = { $label }: { $members }
