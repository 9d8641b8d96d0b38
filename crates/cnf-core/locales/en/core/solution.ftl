### The worked solution, which is exported as LaTeX or Markdown, or printed.

solution-title-chomsky = Conversion to Chomsky normal form
solution-title-greibach = Conversion to Greibach normal form
solution-title-no-left-recursion = Removal of left recursion

## The first paragraph names the method, and each convention that is not the usual one.

solution-method-sipser = The conversion follows Sipser’s method.
solution-method-closure = The conversion follows Kozen’s method. It first adds rules that make the ε-rules and the unit rules unnecessary, and then removes both kinds together.
solution-method-simplify-first = The conversion first simplifies the grammar, and then replaces terminals and splits long rules.
solution-method-hopcroft = The conversion follows Hopcroft and Ullman’s method.
solution-method-compact = The conversion splits long rules before it removes ε-rules, which keeps the result small.
solution-method-smallest = Several orders of the steps were tried, and the conversion follows the order that gave the smallest result.
solution-chomsky-skipped = This conversion does not go through Chomsky normal form.
solution-other-steps = The steps below differ from the usual steps of that method.
solution-construction-textbook = To remove left recursion, the variables are put in order. Where needed, a right-hand side that begins with an earlier variable is rewritten by substituting the rules of that earlier variable.
solution-construction-left-corner = Left recursion is removed by the left-corner construction. A left corner of a variable is a symbol that can come first in a string that the variable derives. The new rules are built from these symbols.
solution-start-if-needed = A new start variable is added only if the old start variable appears on a right-hand side.
solution-start-if-nullable = A new start variable is added only if the old start variable is nullable.
solution-split-left = A long right-hand side is split by replacing its first two symbols, again and again.
solution-split-pairs = A long right-hand side is split by grouping neighbouring symbols into pairs, again and again.
solution-share-terminals = When long rules are split, each rule gets its own new variables.
solution-share-none = Each rule gets its own new variables, both for its terminals and for splitting.
solution-no-self-loops = A rule that replaces a variable by itself is never added.

## The second paragraph gives the definition that the result meets.

solution-definition-chomsky = In Chomsky normal form, the right-hand side of every rule is either two variables or one terminal.
solution-definition-greibach = In Greibach normal form, the right-hand side of every rule is one terminal followed by any number of variables.
solution-definition-no-left-recursion = A grammar has no left recursion if no variable derives, in one or more steps, a string that begins with that same variable.
solution-definition-strict = The strict definition allows no ε-rule, so the result does not generate ε.
solution-definition-sipser = In Sipser’s definition, the start variable may also have an ε-rule, and the start variable appears on no right-hand side.
solution-definition-with-empty = The start variable may also have an ε-rule, if the start variable appears on no right-hand side.
solution-definition-lenient = In the lenient definition, the start variable may also have an ε-rule.
solution-definition-reduced = The result must also have no useless variable.

## The steps.

solution-start = The start variable is { $variable }.
solution-step = Step { $number }: { $title }
solution-start-not-nullable = The start variable is not nullable, so no new start variable is needed.
solution-start-not-used = The start variable appears on no right-hand side, so no new start variable is needed.
solution-nothing-hidden = The grammar has no hidden left recursion, so this step changes nothing.
solution-no-change = This step changes nothing.

solution-nullable = The set of nullable variables is { $set }. Round 1 finds the variables that have an ε-rule. Each later round finds the variables that have a right-hand side made only of variables from earlier rounds.
solution-column-round = Round
solution-column-nullable = Variable (and the rule that makes it nullable)
solution-unit-pairs = The table shows the other variables that each variable derives by unit rules alone.
solution-column-variable = Variable
solution-column-derives = Derives
# $rounds is a sequence of sets, such as "{B, C}, {A}".
solution-generating = The generating variables are found in rounds. Each round adds the variables that have a right-hand side made only of terminals and variables from earlier rounds. The rounds add: { $rounds }.
solution-reachable = The reachable variables are found in rounds, beginning with the start variable: { $rounds }.
solution-leading = Rewrite the rules of the variables in this order: { $rounds }. With this order, whenever you replace a variable, all its right-hand sides already begin with terminals.

## The changes of a step, with one line for each variable. $sides is a list of right-hand sides, and $source is one.

edit-new-rules =
    { $count ->
        [one] Add the rule { $rules }.
       *[other] Add the rules { $rules }.
    }
# $edits is one or more of the sentences below.
edits-of-variables = Right-hand sides of { $variables }: { $edits }
edit-add = Add { $sides }.
edit-add-copies =
    { $count ->
        [one] Add { $sides }, which is made from the right-hand side { $source }.
       *[other] Add { $sides }, which are made from the right-hand side { $source }.
    }
edit-add-rules-of = Add { $sides }, copied from the rules of { $variable }.
edit-replace = Replace { $source } by { $sides }.
edit-replace-terminals = Replace the terminals by their new variables.
edit-remove = Remove { $sides }.
edit-remove-uses = Remove { $sides }, because { $variable } derives no string of terminals.
edit-remove-recursive =
    { $count ->
        [one] Remove { $sides }, because { $variable } now derives the part after its first symbol.
       *[other] Remove { $sides }, because { $variable } now derives the parts after their first symbols.
    }
edit-not-generating = Remove all of them, because none derives a string of terminals.
edit-unreachable = Remove all that remain, because their left-hand side is not reachable from the start variable.
edit-merge-equivalent = Remove all of them, because { $variable } has the same rules and is used instead.
edit-merge-into = Remove all of them, because their left-hand side is merged into { $variable }.

## The result.

solution-result = Result
solution-result-chomsky = Result: Chomsky normal form
solution-result-greibach = Result: Greibach normal form
solution-result-no-left-recursion = Result: no left recursion
# $grammar is "G = (V, Σ, P, S)", $variables is "V = {…}", $terminals is "Σ = {…}", and $rules is "P".
solution-tuple =
    { $count ->
        [0] The result is { $grammar }, with the variables { $variables } and the terminals { $terminals }. The set { $rules } has no rules.
        [one] The result is { $grammar }, with the variables { $variables } and the terminals { $terminals }. The set { $rules } has { $count } rule:
       *[other] The result is { $grammar }, with the variables { $variables } and the terminals { $terminals }. The set { $rules } has { $count } rules:
    }

## The Rust crate's older form of a solution.

solution-is-chomsky = The grammar is in Chomsky normal form.
solution-is-greibach = The grammar is in Greibach normal form.
solution-size =
    { $count ->
        [one] The grammar has { $count } rule, and its start variable is { $variable }.
       *[other] The grammar has { $count } rules, and its start variable is { $variable }.
    }
solution-notes = Notes

## A solution that would be too long.

error-solution-too-many-changes = This conversion is too large for a worked solution, which can describe at most { $limit } changes. Export only the resulting grammar, or use a smaller grammar.
error-solution-too-many-grammars = A solution that repeats the whole grammar after each removed rule would have more than { $limit } symbols. Choose a solution with less detail.
error-solution-names-too-long = The names of the symbols would take more than { $limit } bytes in a worked solution. Use shorter names, or export only the resulting grammar.

# Stands at the top of a LaTeX document that shows a character as [U+4E2D].
solution-unprintable = { "pdflatex" } cannot print some characters of this text. Each of these characters is shown by its Unicode number, which stands in square brackets after “U+”.
