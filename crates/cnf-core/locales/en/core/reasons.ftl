### Why a rule is added or removed. $rule is that rule, $source is the rule that it is made from, and $used is a second
### rule that is needed to make it. The messages up to reason-taken-over must not have variants.

reason-new-start = Add the rule { $rule }. The new start variable { $variable } appears on no right-hand side.

## Removing ε-rules. $removed is the ε-rule of $variable.

reason-omitted = Because { $removed } is removed, add { $rule }, a copy of { $source } that leaves out { $variable }.
# The copy still contains $variable, because $source has it more than once.
reason-omitted-in-places = Because { $removed } is removed, add { $rule }, a copy of { $source } that leaves out at least one occurrence of { $variable }.
reason-nullable = Because { $variable } is nullable, add { $rule }, a copy of { $source } that leaves out { $variable }.
reason-nullable-in-places = Because { $variable } is nullable, add { $rule }, a copy of { $source } that leaves out at least one occurrence of { $variable }.
# $variables is a list of two or more.
reason-nullable-several = Because { $variables } are nullable, add { $rule }, a copy of { $source } that leaves out an occurrence of each of these variables.
reason-empty-rule = Remove the ε-rule { $rule }.

## Removing unit rules. $target is the variable whose rule $used is copied.

reason-inherited = Because the unit rule { $source } is removed and { $target } has the rule { $used }, add { $rule }.
reason-reached = Because { $variable } derives { $target } by unit rules and { $target } has the rule { $used }, add { $rule }.
reason-substituted = { $variable } derives { $target } using only unit rules. So add { $rule }, a copy of { $source } with { $target } in place of { $variable }.
# $derivations is a list such as "X ⇒* B and Z ⇒* C".
reason-substituted-several = Using only unit rules, { $derivations }. So add { $rule }, a copy of { $source } in which each of these variables is replaced by the variable that it derives.
reason-unit-rule = Remove the unit rule { $rule }.
reason-self-loop = Remove { $rule }, because replacing { $variable } by itself changes nothing.
reason-closed = Add the shortcut { $rule }, which does in one step what { $source } followed by { $used } does.
reason-dropped = Remove { $rule }. Every non-empty string of the language can still be derived, because the shortcut rules have been added.

## Removing useless variables.

reason-not-generating = Remove { $rule }, because { $variable } derives no string of terminals.
reason-unreachable = Remove { $rule }, because the remaining rules do not lead from the start variable to { $variable }.

## Replacing terminals, and splitting long rules. $variable is a new variable.

reason-terminal-variable = Add { $rule }, so that the new variable { $variable } can stand for the terminal { $terminal }.
reason-terminals-replaced = Replace { $source } by { $rule }, which has a variable in place of each terminal.
reason-new-variable-for-symbols = Add { $rule }, so that the new variable { $variable } can stand for { $symbols } in { $source }.
reason-new-variable-for-part = Add { $rule }, so that the new variable { $variable } can stand for a part of the right-hand side of { $source }.
reason-shortened = Replace { $source } by the shorter rule { $rule }, in which a new variable stands for several symbols.
# $sources is a list of two or more rules.
reason-factored = The right-hand sides of { $sources } begin or end with the same symbols, so replace these rules by { $rule }.
reason-remainder = Add { $rule }, for the part of { $source } that remains when the common symbols are factored out.
# $successor is the rule that takes the place of $rule.
reason-replaced = Remove { $rule }, because { $successor } replaces this rule.

## Merging variables. $kept is the variable that stays.

reason-renamed = Replace { $source } by { $rule }, which uses only the variables that remain after merging.
reason-merged = Remove { $rule }. The variable { $variable } has the same rules as { $kept }, so { $kept } replaces { $variable } everywhere.
reason-on-cycle = Remove { $rule }. Both of its variables are merged into { $kept }, so the rule would only replace { $kept } by itself.

## Removing left recursion. $first is the variable that begins a right-hand side, $symbols is the part that a
## left-recursive rule repeats, and $tail is the new variable that repeats it instead.

reason-expanded = The right-hand side of { $source } begins with { $first }. Replace that { $first } by the right-hand side of { $used }, and add the result, { $rule }.
reason-first-replaced = Remove { $rule }. Its right-hand side begins with { $first }, and that { $first } has now been replaced by each right-hand side of { $first }.
reason-tail = Each use of the left-recursive rule { $source } produces { $symbols } once more. Add { $rule }, which does this without left recursion.
reason-tail-empty = Add { $rule }, so that { $variable } can stop repeating.
reason-tail-last = Each use of the left-recursive rule { $source } produces { $symbols } once more. Add { $rule }, which produces { $symbols } for the last time.
reason-tail-added = The right-hand side of { $source } does not begin with its left-hand side. Add { $rule }, in which { $tail } derives the symbols that the left-recursive rules produced.
reason-left-recursive = Remove the left-recursive rule { $rule }. The new variable { $tail } now derives the part of the right-hand side after the first symbol.

## The left-corner construction. $corner is the first symbol of the right-hand side of $source. $rest is a new variable,
## which stands for what follows $reached in a string that $top (or else $variable) derives.

reason-corner = Because of { $source }, the variable { $variable } derives a string that begins with { $corner }. Add { $rule }. The new variable { $rest } stands for the rest of the string, after { $reached }.
# $source is the ε-rule of $reached.
reason-corner-empty = { $variable } derives a string that begins with { $reached }. Because of { $source }, that { $reached } can be left out. So add { $rule }, where the new variable { $rest } stands for the rest of the string.
reason-corner-alone = Because of { $source }, the variable { $variable } can derive { $corner } with nothing after it. Add { $rule }.
reason-after-corner = When { $top } derives a string that begins with { $corner }, the new variable { $variable } stands for the rest of that string. When { $top } derives a string that begins with { $reached }, the new variable { $rest } stands for the rest. Add { $rule }: take the right-hand side of { $source }, remove its first symbol, and write { $rest } at the end.
reason-after-corner-last = When { $top } derives a string that begins with { $corner }, the new variable { $variable } stands for the rest of that string. Add { $rule }: take what follows the first { $corner } on the right-hand side of { $source }.
reason-taken-over = Remove { $rule }. The new rules of this step derive the same strings without this rule.

## The history of one rule. $added, $removed and $reason are reasons from above, and $step is the title of a step.

reason-input = { $rule } is a rule of the input grammar.
reason-added-then-removed = { $added } Later in the same step, the rule is removed again: { $removed }
reason-from-earlier-step = This rule comes from the step “{ $step }”: { $reason }

## The history of one variable, one sentence for each step that changes its rules.

variable-in-input =
    { $count ->
        [0] { $variable } has no rules in the input grammar.
        [one] { $variable } has { $count } rule in the input grammar.
       *[other] { $variable } has { $count } rules in the input grammar.
    }
variable-is-new = { $variable } gets its first rule in the step “{ $step }”: { $reason }
variable-loses-last = { $variable } loses its last rule in the step “{ $step }”: { $reason }
variable-changes =
    { $added ->
        [0]
            { $removed ->
                [one] The step “{ $step }” removes { $removed } rule of { $variable }.
               *[other] The step “{ $step }” removes { $removed } rules of { $variable }.
            }
        [one] The step “{ $step }” adds { $added } rule for { $variable } and removes { $removed }.
       *[other] The step “{ $step }” adds { $added } rules for { $variable } and removes { $removed }.
    }
variable-in-result =
    { $count ->
        [0] { $variable } has no rules in the result.
        [one] { $variable } has { $count } rule in the result.
       *[other] { $variable } has { $count } rules in the result.
    }
variable-not-in-result = { $variable } does not appear in the result.
