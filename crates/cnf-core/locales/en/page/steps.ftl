### The tab “Steps”. Each step of the conversion has a column, which shows the grammar after that step.

## The heading of a column. A column is narrow, so these must be short. $title is the title of a step.

# The title of the last column, if the grammar in it is not in the chosen form.
steps-result = Result
steps-rule-count =
    { $count ->
        [one] { $count } rule
       *[other] { $count } rules
    }
# While the column shows the rules of only one variable.
steps-rule-count-of-grammar =
    { $count ->
        [one] { $count } rule in total
       *[other] { $count } rules in total
    }
# While the replay is in the middle of this step.
steps-rule-count-at-end =
    { $count ->
        [one] { $count } rule after this step
       *[other] { $count } rules after this step
    }
# The replay has not yet come to this step.
steps-not-reached = not started yet

## The way to Greibach normal form begins with the steps to Chomsky normal form. At first, one narrow column stands for those steps.

steps-folded-title = Convert to Chomsky normal form
steps-folded-numbers = Steps 1 to { $last }
steps-folded-size =
    { $count ->
        [one] The grammar then has { $count } rule.
       *[other] The grammar then has { $count } rules.
    }
steps-unfold = Show these steps

## One sentence above the rules of a column: why the step is needed, and what it does. It must fit in a few short lines.

steps-summary-start = A new start variable takes over, so that the start variable is on no right-hand side.
steps-summary-del = To do without ε-rules, copy each rule with nullable variables left out in every way.
steps-summary-unit = To do without unit rules, each variable gets the rules of the variables that its unit rules lead to.
steps-summary-close = Add a shortcut for each use of an ε-rule or a unit rule, so that those rules are no longer needed.
steps-summary-drop = The shortcuts now do the work of the ε-rules and the unit rules, so remove those rules.
steps-summary-prune = A useless variable helps to derive no string of the language, so remove the rules that mention it.
steps-summary-term = A terminal must be alone on its right-hand side, so new variables stand in for terminals.
steps-summary-bin = To leave at most two symbols on each right-hand side, new variables stand in for groups of symbols.
steps-summary-factor = To get fewer rules, write the common beginning or end of several long rules only once.
steps-summary-pair = To get fewer rules, one new variable stands in for each pair of symbols that is repeated.
steps-summary-merge = To get fewer rules, keep only one of several variables that have the same rules.
steps-summary-collapse = The variables on a cycle of unit rules derive the same strings, so keep only one of those variables.
steps-summary-substitute = To do without a unit rule, substitute its right-hand side wherever its left-hand side is used.
steps-summary-expose = Nullable variables can hide left recursion, so remove the ε-rules first.
steps-summary-recurse = To do without left recursion, a new variable derives the symbols that the left-recursive rules repeated.
steps-summary-corner = To do without left recursion, new rules write the first symbol of a string first, and then the rest.
steps-summary-lead = Each right-hand side must begin with a terminal, so substitute the rules of any variable that comes first.
# A button after that sentence, which shows the full explanation. Its name for a screen reader must begin with its text.
steps-details = Details
steps-details-of = Details of step { $number }

## Inside a column.

steps-unchanged = This step changes nothing.
steps-empty-language = The language is empty: the grammar generates no string.
# The last column has the name of the normal form as its title, so its explanation begins by naming its step.
steps-last-step = { $number }. { $title }.
# These two stand in place of the rules of a variable, and must fit on one short line.
steps-variable-was-removed = { $variable } was removed
steps-variable-comes-later = { $variable } is added later
steps-show-rules-of = Show all the rules of { $variable }
# These two follow the last right-hand side that is shown. “Export” is a button in the menu “More”.
steps-more-rules = and { $count } more
steps-more-rules-in-export = and { $count } more (use “Export” to see all the rules)
# These two are for a screen reader. They say that the step added or removed the rule.
steps-rule-added = { $rule }, added
steps-rule-removed = { $rule }, removed

## The sets that a step computes first. $title is the name of a set, such as “Nullable”. A set is found in rounds.

steps-set-title = { $title }:
steps-set-in-rounds = { $title }, in the order found
# This continues a list of rounds: “A and B, then C, then S”.
steps-set-later-round = , then { $variables }
# These two are for a screen reader.
steps-unit-pairs-of = Variables that { $variable } derives by unit rules
steps-unit-graph = Graph of the unit rules: { $rules }

# Above the columns, while the text in the editor cannot be converted.
steps-are-outdated = These steps are for an earlier version of your grammar. The message under the grammar says what to do.

## Below the columns: one sentence, and then four labels, each in the colour that it explains.

steps-select-rule = Select a rule to follow it through the steps.
steps-key-ancestor = Where the rule came from
steps-key-descendant = What the rule became
steps-key-added = Added
steps-key-removed = Removed

## The card beside a selected rule. It lists the rules that lead from the original grammar to the selected rule.

why-title = Why this rule
why-close = Close the explanation
why-skipped =
    { $count ->
        [one] { $count } rule in between is not shown.
       *[other] { $count } rules in between are not shown.
    }

## Finding a variable in a large grammar.

find-label = Find a variable
find-show-all = All variables
# Buttons with the names of variables follow this.
find-other-matches = Other matches:
find-more-matches = and { $count } more
find-no-match = No variable matches this name. Check the spelling, or type only a part of the name.

## The replay, which shows the conversion one change at a time. A change adds or removes one rule.

replay-title = Replay
# A button that shows the other buttons of the replay.
replay-begin = Replay the changes
replay-back = Back
replay-play = Play
replay-pause = Pause
replay-forward = Forward
replay-next-step = Next step
# N is a key of the keyboard, and is the same in every language.
replay-next-step-with-key = Next step (press { "N" })
# The name of the slider, for a screen reader.
replay-slider = Number of changes shown
replay-change-count =
    { $count ->
        [one] { $count } change
       *[other] { $count } changes
    }
# How many of the changes are shown.
replay-position = { $position } of { $total }
# A button that ends the replay. It must be short.
replay-show-all = Show all
replay-at-start = This is the original grammar. Go forward to see the first step.

## The replay on the whole screen, for a lecture.

# A button. It must be short.
present-begin = Present
present-begin-about = Show the steps as full-screen slides
present-exit = Exit
present-title = Presentation
present-keys = Page Down: forward. Page Up: back. { "N" }: next step.
present-at-end = The original grammar is on the left, and the result is on the right.
