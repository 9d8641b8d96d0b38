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
step-del-what = An ε-rule has the empty string ε as its right-hand side. A variable is nullable if it can derive ε. In each rule, leave out nullable variables in every possible way, and add the results as new rules. Then remove the ε-rules. Only the start variable may keep an ε-rule.
step-del-what-strict = An ε-rule has the empty string ε as its right-hand side. A variable is nullable if it can derive ε. In each rule, leave out nullable variables in every possible way, and add the results as new rules. Then remove all the ε-rules.
step-del-why = The language does not change. Instead of writing a variable and then erasing it with an ε-rule, a derivation uses a copy of the rule that leaves the variable out.
step-del-why-strict = The language keeps every string except ε. Instead of writing a variable and then erasing it with an ε-rule, a derivation uses a copy of the rule that leaves the variable out.

step-unit = Remove unit rules
step-unit-what = A unit rule has a single variable as its right-hand side. Whenever a variable derives a second variable by unit rules alone, copy the non-unit rules of the second variable to the first variable. Then remove the unit rules.
step-unit-why = The language does not change. Each copied rule does in one step what a chain of unit rules and the rule after that chain did.

step-close = Add shortcut rules (closure)
step-close-what = A shortcut is a new rule that does the work of two rules. There are two kinds. If a variable has an ε-rule, copy each rule that has this variable on its right-hand side, and leave out one occurrence of the variable. If a unit rule leads from one variable to a second variable, copy the rules of the second variable to the first variable. Repeat until no new shortcut appears. The grammar with all its shortcuts is called the closure.
step-close-why = The language does not change, because each shortcut does in one step what two rules did. Shortcuts are never longer than the longest original rule. So only finitely many shortcuts are possible, and the process ends.

step-drop = Remove ε-rules and unit rules
step-drop-what = Remove every ε-rule (its right-hand side is ε) and every unit rule (its right-hand side is a single variable). Only the start variable may keep an ε-rule.
step-drop-what-strict = Remove every ε-rule (its right-hand side is ε) and every unit rule (its right-hand side is a single variable).
step-drop-why = The grammar still derives all its non-empty strings. The rules that were added when the closure was computed now do the work of the ε-rules and the unit rules.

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
step-factor-what = Look for rules that have the same left-hand side, and whose right-hand sides have three or more symbols. If several of these right-hand sides begin or end with the same symbols, replace them by one right-hand side. Keep the common symbols, and write a new variable in place of the parts that differ. Give the new variable one rule for each of those parts.
step-factor-why = The language does not change, because the new variable has one rule for each of the parts that differ.

step-pair = Replace repeated pairs
step-pair-what = When the same two symbols appear next to each other several times in long right-hand sides, replace that pair by a new variable.
step-pair-why = The language does not change, because the only rule of the new variable has that pair as its right-hand side.

step-merge = Merge equivalent variables
step-merge-what = When several variables have the same rules, keep one of these variables and use it in place of the others.
step-merge-why = The language does not change, because variables with the same rules derive the same strings.

step-collapse = Merge cycles of unit rules
step-collapse-what = A cycle of unit rules is a chain of unit rules that leads from a variable back to the same variable. Merge all the variables of each cycle into one variable.
step-collapse-why = The language does not change. Each variable of a cycle derives all the others, so they all derive the same strings.

step-substitute = Remove unit rules by substitution
step-substitute-what = A unit rule replaces one variable by a second variable. Find each rule that has the first variable on its right-hand side. Add copies of that rule with the second variable in place of the first variable, in every possible way. Then remove the unit rule. The start variable keeps its unit rules for now.
step-substitute-what-cheaper = A unit rule replaces one variable by a second variable. Choose the unit rules for which substitution is likely to add fewer rules than the step “Remove unit rules” would. For each chosen unit rule, find each rule that has the first variable on its right-hand side. Add copies of that rule with the second variable in place of the first variable, in every possible way. Then remove the unit rule.
step-substitute-why = The language does not change. Instead of writing one variable and then replacing it by a second variable with a unit rule, a derivation writes the second variable directly.

step-expose = Expose hidden left recursion
step-expose-what = A variable is left-recursive if it derives, in one or more steps, a string that begins with that same variable. The left recursion is hidden if nullable variables stand in front and must be erased first. Removing the ε-rules makes it visible. So remove the ε-rules if the grammar has hidden left recursion, or if a variable derives just itself by erasing nullable variables.

step-recurse = Remove left recursion
step-recurse-what = Put the variables in order, and do two things to the rules of each variable in turn. First, if a right-hand side begins with an earlier variable, replace that earlier variable by each of its right-hand sides. Do this only if the earlier variable derives a string that begins with the left-hand side of the rule. Second, if some right-hand sides begin with their own left-hand side, add a new variable. Move those right-hand sides to the new variable, without their first symbol. Then write the new variable at the end of every right-hand side of the old variable and of the new variable. Finally, give the new variable an ε-rule.
step-recurse-what-no-empty = Put the variables in order, and do two things to the rules of each variable in turn. First, if a right-hand side begins with an earlier variable, replace that earlier variable by each of its right-hand sides. Do this only if the earlier variable derives a string that begins with the left-hand side of the rule. Second, if some right-hand sides begin with their own left-hand side, add a new variable. Move those right-hand sides to the new variable, without their first symbol. Then, for every right-hand side of the old variable and of the new variable, add a copy with the new variable at its end.
step-recurse-what-all = Put the variables in order, and do two things to the rules of each variable in turn. First, if a right-hand side begins with an earlier variable, replace that earlier variable by each of its right-hand sides. Second, if some right-hand sides begin with their own left-hand side, add a new variable. Move those right-hand sides to the new variable, without their first symbol. Then, for every right-hand side of the old variable and of the new variable, add a copy with the new variable at its end.
step-recurse-why = The language does not change. Each use of a left-recursive rule added some symbols after its variable. The new variable now derives those symbols, as many times as needed.

step-corner = Apply the left-corner transformation
step-corner-what = If a variable derives a string that begins with some symbol, that symbol is a left corner of the variable. Give the variable new rules that begin with a left corner. After the left corner, write a new variable that derives the rest of the string, if there is a rest.
step-corner-why = The language does not change. The new rules produce the same strings in a different order of steps: the first symbol of a string is written first, and the new variables then add the rest.

step-lead = Put a terminal first
step-lead-what = If a right-hand side begins with a variable, replace that variable by each of its own right-hand sides. Before you replace a variable, wait until all its right-hand sides begin with terminals.
step-lead-why = The language does not change, because a derivation had to replace that variable by one of its right-hand sides in any case.
