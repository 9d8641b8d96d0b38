### The questions of "How does it work?". Each question, lesson-ask-…, is followed by the reasons why a choice is right
### or wrong. The page puts its verdict before a reason. $source is the rule that a question is about.

## A new start variable. $variable is the new start variable, and $start is the old one.

lesson-ask-start = The new start variable is { $variable }. Which rule does this step add?
lesson-start-right = Every derivation now begins with { $variable }, goes on to { $start }, and continues as before. { $variable } appears on no right-hand side.
lesson-start-backwards = This rule leads from { $start } to { $variable }. A derivation now begins with { $variable }, so the rule must lead from { $variable } to { $start }.
lesson-start-on-right = This rule has { $variable } on its right-hand side. The new start variable must appear on no right-hand side.

## Nullable variables. $obstacles is a list of lesson-symbol-in-rule.

lesson-ask-nullable = Which one of these variables is nullable?
lesson-nullable-directly = { $variable } derives ε in one step, by the rule { $rule }.
lesson-nullable-indirectly =
    { $count ->
        [one] { $variable } has no ε-rule, but it derives ε in several steps: first use { $rule }, and then erase the right-hand side with { $rules }.
       *[other] { $variable } has no ε-rule, but it derives ε in several steps: first use { $rule }, and then erase the right-hand side with the rules { $rules }.
    }
lesson-not-nullable = { $variable } is not nullable. Every rule of { $variable } writes a symbol that cannot derive ε: { $obstacles }.
lesson-not-nullable-no-rules = { $variable } has no rules, so it derives nothing, not even ε.
lesson-symbol-in-rule = { $symbol } in { $rule }

lesson-ask-copy = This step makes copies of { $source }. Which one of these rules does the grammar have after the step?
lesson-copy-without-terminal = This copy leaves out the terminal { $terminal }. A copy may leave out only nullable variables.
lesson-copy-without-variable = This copy leaves out { $variable }, which cannot derive ε. A copy may leave out only nullable variables.
lesson-copy-without-all = This copy leaves out the whole right-hand side of { $source }, but not all of those symbols are nullable variables.
lesson-copy-is-empty = This copy is an ε-rule. After this step, { $variable } has no ε-rule.

## Unit rules. $source is a unit rule from $variable to $target.

lesson-ask-inherited = Look at the unit rule { $source }. Which one of these rules does the grammar have after the step?
lesson-inherited-backwards = This copy goes in the wrong direction. Because of { $source }, the variable { $variable } gets the rules of { $target }. { $target } does not get the rules of { $variable }.
lesson-inherited-unreached = This right-hand side comes from { $used }. But { $variable } does not derive { $target } by unit rules alone, so { $variable } does not get the rules of { $target }.
lesson-unit-again = { $rule } is a unit rule too. After this step, the grammar has no unit rule.

lesson-ask-substituted = This step makes copies of { $source } with other variables. Which one of these rules does the grammar have after the step?
lesson-substituted-unreached = This copy has { $target } in place of { $variable }. But { $variable } does not derive { $target } by unit rules alone.
lesson-substituted-left-out = This copy leaves out { $variable }. The step must write another variable in place of { $variable }.

lesson-ask-removed = Which one of these rules does this step remove?
lesson-kept-start = { $rule } stays, because the start variable may keep its ε-rule.
lesson-kept-empty = { $rule } stays. It is an ε-rule, and this step removes only unit rules.
lesson-kept-not-empty = { $rule } stays, because its right-hand side is not ε.
lesson-kept-terminal = { $rule } stays. Its right-hand side is a terminal, so it is not a unit rule.
# $count is two or more.
lesson-kept-longer = { $rule } stays. Its right-hand side has { $count } symbols, so it is not a unit rule.

lesson-ask-cycle = Which one of these rules is part of a cycle of unit rules?
lesson-cycle = { $rule } leads from { $variable } to { $target }, and unit rules lead from { $target } back to { $variable }.
lesson-cycle-alone = { $rule } leads from { $variable } straight back to { $variable }, so this rule is a cycle by itself.
lesson-no-way-back = This unit rule leads from { $variable } to { $target }, but no chain of unit rules leads from { $target } back to { $variable }.
lesson-not-unit = { $rule } is not a unit rule, because its right-hand side is not a single variable.

## Useless variables. $start is the start variable.

lesson-ask-useless = Which one of these variables is useless?
lesson-useless-unreachable = { $variable } is not reachable: no derivation from the start variable { $start } ever writes { $variable }.
lesson-useless-not-generating = { $variable } is not generating. Every rule of { $variable } writes a variable that derives no string of terminals: { $obstacles }.
lesson-useless-no-rules = { $variable } has no rules, so it derives no string of terminals.
lesson-useful = { $variable } is not useless. It is reachable through the rule { $used }. It is also generating: a derivation that begins with { $rule } can end in a string of terminals.
lesson-useful-start = { $variable } is not useless. It is the start variable, so it is reachable. It is also generating: a derivation that begins with { $rule } can end in a string of terminals.

## New variables for terminals, and for parts of long rules. $variable is a new variable, and $rule replaces $source.

lesson-stands-for = The new variable { $variable } stands for { $symbols }.
lesson-ask-replaced = What does the rule { $source } become?
lesson-terminal-remains = This rule still has the terminal { $terminal }. The step replaces every terminal of the rule.
lesson-terminal-lost = This rule has lost the terminal { $terminal }. The variable that stands for { $terminal } must take its place.
lesson-order-changed = The symbols of this rule are in another order than in { $source }. Each new variable must stand exactly where its terminal stood.

lesson-rule-is-shortened = This step replaces { $source } by { $rule }.
lesson-rules-are-factored = This step replaces { $sources } by the one rule { $rule }.
lesson-ask-meaning = Which symbols must the new variable { $variable } stand for, so that the work of { $source } is still done?
lesson-meaning-right = Write { $symbols } in place of { $variable } in { $rule }, and you get { $source } back.
lesson-meaning-right-with-other = Write { $symbols } in place of { $variable } in { $rule }, and replace the other new variable by the symbols that it stands for. Then you get { $source } back.
lesson-meaning-wrong = If { $variable } stood for { $symbols }, then { $rule } would do the work of { $outcome }, and not of { $source }.

## Merging variables.

lesson-ask-merged = Which one of these variables has the same rules as { $variable }, if merged variables count as one variable?
lesson-same-rules = { $variable } and { $kept } have the same right-hand sides, if merged variables count as one variable. So the step keeps { $kept }, and writes { $kept } in place of { $variable }.
lesson-other-rules = { $owner } has the rule { $rule }, and { $lacking } has no rule with that right-hand side.

## Left recursion. $first is the first symbol of the right-hand side of $source, and $symbols is the rest.

lesson-rule-comes-from-substituting = When this step has replaced the earlier variables, the grammar has the rule { $source }.
lesson-ask-tail = The rule { $source } is left-recursive. Which rule of the new variable { $variable } takes over its work?
lesson-tail-recursive = This right-hand side begins with { $variable }, so the new variable would be left-recursive too.
lesson-tail-with-first = This rule writes another { $first } each time it is used. Each use of { $source } adds only { $symbols }, so the new rule must leave out the first { $first }.

lesson-ask-expanded = The right-hand side of { $source } begins with { $first }. Which rule do you get when you replace that { $first } by using { $used }?
lesson-expanded-without-rest = This rule has lost { $symbols }. Only the first { $first } is replaced, and the symbols after it stay.
lesson-expanded-at-end = The new symbols must stand where the first { $first } stood, in front of { $symbols }.
lesson-expanded-with-first = This rule has kept the first { $first }. The new symbols must take the place of that { $first }.

lesson-ask-corner = Which one of these symbols is a left corner of { $variable }?
lesson-corner-directly = { $variable } has the rule { $rule }, whose right-hand side begins with { $symbol }.
lesson-corner-indirectly = { $variable } derives a string that begins with { $first }. The rule { $rule } then puts { $symbol } at the front.
lesson-not-corner = No string that { $variable } derives begins with { $symbol }. Such a string can begin only with these symbols: { $corners }.

## For a grammar that suits none of the other questions. $reason is a reason from reasons.ftl.

lesson-ask-whether-kept = Does the grammar have the rule { $rule } after this step?
lesson-yes = Yes
lesson-no = No
lesson-rule-is-added = The step adds this rule. { $reason }
lesson-rule-is-removed = The step removes this rule. { $reason }
