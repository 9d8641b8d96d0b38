### The steps of a conversion. Each has a title, an instruction ("what"), and the reason why it is correct ("why").
### They name no variable, because a placeholder such as A could be a variable of the user's own grammar.

step-input = Input
step-input-what = This is your grammar, as it was read from the text.

# $reasons is one or two reasons from reasons.ftl.
step-example = Example from this grammar: { $reasons }

step-start = Add a new start variable
step-start-what = Add a new start variable, with one rule whose right-hand side is the old start variable. The start variable then appears on no right-hand side.
step-start-what-if-needed = If the start variable appears on a right-hand side, add a new start variable. Give it one rule, whose right-hand side is the old start variable.
step-start-what-if-nullable = If the start variable can derive ε, add a new start variable. Give it one rule, whose right-hand side is the old start variable.
step-start-why = The language does not change, because the new start variable derives the same strings as the old start variable.

step-del = Remove ε-rules
step-del-what = An ε-rule has the empty string ε as its right-hand side, and a variable is nullable if it can derive ε. For each rule, add every copy that leaves out one or more nullable variables. Then remove the ε-rules. Only the start variable may keep an ε-rule.
step-del-what-strict = An ε-rule has the empty string ε as its right-hand side, and a variable is nullable if it can derive ε. For each rule, add every copy that leaves out one or more nullable variables. Then remove all the ε-rules.
step-del-why = The language does not change. Instead of writing a variable and then erasing it with an ε-rule, a derivation uses a copy of the rule that leaves the variable out.
step-del-why-strict = The language keeps every string except ε. Instead of writing a variable and then erasing it with an ε-rule, a derivation uses a copy of the rule that leaves the variable out.

step-unit = Remove unit rules
step-unit-what = A unit rule has a single variable as its right-hand side. Whenever a variable derives a second variable by unit rules alone, copy the non-unit rules of the second variable to the first variable. Then remove the unit rules.
step-unit-why = The language does not change. Each copied rule does in one step what a chain of unit rules and the rule after that chain did.

step-close = Compute the closure
step-close-what = Add shortcut rules until no new rule appears. If a variable has an ε-rule, copy each rule that uses the variable, and leave the variable out of the copy. If a unit rule leads from one variable to a second variable, copy the rules of the second variable to the first variable.
step-close-why = The language does not change, because each shortcut does in one step what two rules did. No shortcut is longer than the longest original rule, so the process ends.

step-drop = Remove ε-rules and unit rules
step-drop-what = Remove every ε-rule (its right-hand side is ε) and every unit rule (its right-hand side is a single variable). Only the start variable may keep an ε-rule.
step-drop-what-strict = Remove every ε-rule (its right-hand side is ε) and every unit rule (its right-hand side is a single variable).
step-drop-why = The closure added a shortcut for every use of these rules, so the grammar still derives all its non-empty strings.

step-prune = Remove useless variables
step-prune-what = First remove each variable that is not generating, which means that it derives no string of terminals. Then remove each variable that is not reachable from the start variable. Remove every rule in which a removed variable appears.
step-prune-why = The language does not change, because no derivation of a string of terminals from the start variable uses these variables.

step-term = Replace terminals
step-term-what = In each right-hand side of two or more symbols, replace every terminal by a new variable. Give the new variable one rule, whose right-hand side is that terminal.
step-term-what-lone = Replace every terminal by a new variable, even where the terminal is the whole right-hand side. Give the new variable one rule, whose right-hand side is that terminal.
step-term-why = The language does not change, because each new variable derives its terminal and nothing else.

step-bin = Split long rules
step-bin-what = Replace each rule that has three or more symbols on its right-hand side by several rules with two symbols each. A new variable stands for each group of symbols that is split off.
step-bin-why = The language does not change, because each new variable derives exactly the group of symbols that it stands for.

step-factor = Factor out common parts
step-factor-what = When several long right-hand sides of one variable begin or end with the same symbols, replace them by one right-hand side. A new variable stands for the parts that differ.
step-factor-why = The language does not change, because the new variable has one rule for each of the parts that differ.

step-pair = Replace repeated pairs
step-pair-what = When the same two symbols appear next to each other several times in long right-hand sides, replace that pair by a new variable.
step-pair-why = The language does not change, because the only rule of the new variable has that pair as its right-hand side.

step-merge = Merge equivalent variables
step-merge-what = When several variables have the same rules, keep one of these variables and use it in place of the others.
step-merge-why = The language does not change, because variables with the same rules derive the same strings.

step-collapse = Collapse unit cycles
step-collapse-what = A unit cycle is a chain of unit rules that leads from a variable back to the same variable. Merge all the variables of each unit cycle into one variable.
step-collapse-why = The language does not change. Each variable of a unit cycle derives all the others, so they all derive the same strings.

step-substitute = Substitute for unit rules
step-substitute-what = Wherever the left-hand side of a unit rule appears in a right-hand side, add a copy of that rule with the right-hand side of the unit rule substituted. Then remove the unit rule. The start variable keeps its unit rules for now.
step-substitute-what-cheaper = Wherever the left-hand side of a unit rule appears in a right-hand side, add a copy of that rule with the right-hand side of the unit rule substituted. Then remove the unit rule. Do this only for unit rules where it is expected to add fewer rules than the step “Remove unit rules” would add.
step-substitute-why = The language does not change. Instead of writing a variable and then applying its unit rule, a derivation writes the second variable at once.

step-expose = Expose hidden left recursion
step-expose-what = Left recursion is hidden when a variable comes first in its own derivation only after nullable variables have been erased. If the grammar has hidden left recursion, or a variable derives itself by erasing nullable variables, remove the ε-rules.

step-recurse = Remove left recursion
step-recurse-what = Take the variables in a fixed order. First, where a right-hand side begins with an earlier variable that leads back to the current variable, substitute the right-hand sides of that earlier variable. Then, where right-hand sides begin with the current variable itself, move the repeated parts to a new variable, which repeats them on the right and stops with an ε-rule.
step-recurse-what-no-empty = Take the variables in a fixed order. First, where a right-hand side begins with an earlier variable that leads back to the current variable, substitute the right-hand sides of that earlier variable. Then, where right-hand sides begin with the current variable itself, move the repeated parts to a new variable, which repeats them on the right. Add no ε-rule: write each rule both with and without the new variable at its end.
step-recurse-what-all = Take the variables in a fixed order. First, where a right-hand side begins with an earlier variable, substitute the right-hand sides of that earlier variable. Then, where right-hand sides begin with the current variable itself, move the repeated parts to a new variable, which repeats them on the right. Add no ε-rule: write each rule both with and without the new variable at its end.
step-recurse-why = The language does not change. The old rules and the new rules both derive one non-recursive right-hand side, followed by any number of the repeated parts.

step-corner = Use left corners
step-corner-what = A left corner of a variable is a symbol that can come first in a derivation from that variable. Rewrite the rules of the variable so that each rule begins with a left corner, and continues with a new variable for whatever may follow that left corner.
step-corner-why = The language does not change. A derivation produces the same symbols, but builds the left edge of its parse tree from the bottom up.

step-lead = Put a terminal first
step-lead-what = Where a right-hand side begins with a variable, substitute each right-hand side of that variable. Do this only once all the right-hand sides of that variable begin with terminals.
step-lead-why = The language does not change, because a derivation had to replace that variable by one of its right-hand sides in any case.
