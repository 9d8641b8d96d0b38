### The sets that a step computes before it changes any rule. A set is found in rounds: each round adds the variables
### that follow from the variables of the earlier rounds.

## The name of each set, at the top of a column.

set-nullable = Nullable variables
set-unit-pairs = Variables derived by unit rules
set-generating = Generating variables
set-reachable = Reachable variables
set-left-recursive = Left-recursive variables
set-order = Order of the variables
set-leading = Order of substitution

## What stands after such a name.

set-none = none
# $rule is the rule that puts $variable into the set.
set-member = { $variable } ({ $rule })
set-member-because = { $variable } (because of { $rule })
set-more-rounds =
    { $count ->
        [one] { $count } more round
       *[other] { $count } more rounds
    }
set-more-variables =
    { $count ->
        [one] { $count } more variable
       *[other] { $count } more variables
    }

## The same as sentences, for the replay and the worked solution. $variables is a list of set-member-because.

set-nullable-none = No variable is nullable, because no variable derives ε.
set-unit-pairs-none = No variable derives another variable by unit rules.
set-generating-none = No variable is generating, because no variable derives a string of terminals.
set-left-recursive-none = No variable is left-recursive.
set-no-variables = There are no variables for this step to work on.
set-nullable-round =
    { $count ->
        [one] Round { $round } finds a nullable variable: { $variables }.
       *[other] Round { $round } finds these nullable variables: { $variables }.
    }
set-generating-round =
    { $count ->
        [one] Round { $round } finds a generating variable: { $variables }.
       *[other] Round { $round } finds these generating variables: { $variables }.
    }
set-reachable-start = Round 1 finds the start variable { $variable }, which is always reachable.
set-reachable-round =
    { $count ->
        [one] Round { $round } finds a reachable variable: { $variables }.
       *[other] Round { $round } finds these reachable variables: { $variables }.
    }
set-leading-round = After round { $round }, every right-hand side of { $variables } begins with a terminal.
set-left-recursive-sentence =
    { $count ->
        [one] This variable is left-recursive: { $variables }.
       *[other] These variables are left-recursive: { $variables }.
    }
set-order-sentence = The variables are taken in this order: { $variables }.
set-unit-pairs-sentence = { $variable } derives { $others } by unit rules alone.
set-more-rounds-sentence =
    { $count ->
        [one] There is { $count } more round, which is not shown.
       *[other] There are { $count } more rounds, which are not shown.
    }
set-more-variables-sentence =
    { $count ->
        [one] There is { $count } more variable with unit rules, which is not shown.
       *[other] There are { $count } more variables with unit rules, which are not shown.
    }
