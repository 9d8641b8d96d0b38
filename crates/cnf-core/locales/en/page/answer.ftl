### The box beside the editor, which shows the converted grammar.

answer-title = Answer
# Beside the title. $start is the name of the start variable.
answer-summary =
    { $count ->
        [one] { $count } rule · start variable { $start }
       *[other] { $count } rules · start variable { $start }
    }
# One of these two warnings follows the summary if the chosen steps do not reach the chosen form.
answer-is-left-recursive = still left-recursive
answer-is-not-normal = not in normal form
# In place of the summary, while the text in the editor cannot be converted.
answer-is-outdated = for an earlier version of your grammar
answer-placeholder = The converted grammar will appear here.
answer-no-rules-yet = There are no rules yet.
answer-empty-language = The language is empty: the grammar generates no string. So no rule is left.
answer-empty-rule = The start variable keeps an ε-rule, because the language contains the empty string. The normal form allows this one exception.
# Below the last rule that is shown.
answer-more-rules =
    { $count ->
        [one] { $count } more rule is not shown.
       *[other] { $count } more rules are not shown.
    }
# Follows answer-more-rules. $lines is the number of variables whose rules are all left out.
answer-more-lines =
    { $lines ->
        [one] The last line is left out.
       *[other] The last { $lines } lines are left out.
    }
answer-copy-has-all = “{ answer-copy }” copies all the rules.
answer-hidden-while-checking = The answer is hidden while you check your own answer.
answer-hidden-in-exercise = This is an exercise, so the answer is hidden.

## Buttons.

answer-show = Show the answer
answer-hide = Hide
answer-copy = Copy
answer-show-all = Show all the rules
answer-show-more = Show more rules
answer-show-fewer = Show fewer rules

## Any grammar on the page.

# For a screen reader, after a line of rules that is marked in red.
grammar-line-is-marked = (this line is marked)
