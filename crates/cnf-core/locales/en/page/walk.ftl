### "How does it work?". The core writes its lessons and questions: see core/lesson.ftl.

walk-step-title = Step { $number } of { $count }: { $title }

## Headings within a page.

walk-input = Your grammar
walk-breaches = Why the marked rules break the form
walk-purpose = What this step is for
walk-what = What the step does
walk-before = Before the step
walk-question = Your turn
walk-after = After the step
walk-why-correct = Why this is correct
walk-result = The converted grammar
walk-what-next = What to do next

## A grammar.

walk-start-variable = The start variable is { $variable }.
walk-no-rules = The grammar has no rules.
# This stands at the end of a line, in place of more right-hand sides.
walk-more-rules = { $count } more
walk-left-out =
    { $count ->
        [one] { $count } more rule is not shown here.
       *[other] { $count } more rules are not shown here.
    }
# $added and $removed are the next two messages, in the colours of such rules.
walk-key = The colours show the { $added } and the { $removed }.
walk-key-added = added rules
walk-key-removed = removed rules
# A screen reader says these after a right-hand side.
walk-rule-marked = (marked)
walk-rule-added = (added)
walk-rule-removed = (removed)

## A question. The reason follows each verdict.

walk-right = Right.
walk-wrong = Not right.
walk-try-again = Try another answer.
walk-show-answer = Show me the answer
walk-answer-is = The answer is: { $answer }.

## Buttons.

walk-begin = Begin with step 1
walk-next = Next step
walk-to-result = See the result
walk-back = Back
walk-again = Start again
walk-practise-about = Now do the same conversion yourself. Each step that you write is checked.
walk-practise = Practise these steps
walk-test-about = See which strings your grammar generates, and how.
walk-test = Test some strings
