### The tab “Practise”.

# The name of the part of the page that holds the task.
practice-task = Your task
# A label, and the two buttons that follow it.
practice-mode = Practise:
practice-mode-conversion = The conversion
practice-mode-cyk = A CYK table
practice-difficulty = Difficulty
practice-easy = easy
practice-medium = medium
practice-hard = hard
practice-exercise-number = Exercise number
practice-new-exercise = New exercise
# $text is from the field, from a link or from an attribute.
error-exercise-number = “{ $text }” is not an exercise number. Write a whole number from 0 to { $largest }, such as 12.
# $dash is the character -. It follows the task of listing a set, or of filling a CYK table.
practice-how-to-list = Put commas between the variables, and type { $dash } if there are none. You can type { "S₀" } as { "S0" }.

## The sets that a step computes first, such as the nullable variables. $count is the number of sets.

practice-sets = The sets of this step
practice-sets-task =
    { $count ->
        [one] It helps to find the following set before you change the rules. You can check the set here.
       *[other] It helps to find the following sets before you change the rules. You can check each set here.
    }
practice-check-sets =
    { $count ->
        [one] Check the set
       *[other] Check the sets
    }
practice-set-correct = Correct.

## One step of the conversion. The student edits the grammar, and then has it checked.

# The title of the step stands between these two.
practice-step-number = Step { $number }.
practice-step-count = { $number } of { $count }
# One of these two follows the instruction to remove left recursion.
practice-order-as-written = Take the variables in the order in which their rules are written.
practice-order-given = Begin with { $variables }. Then take any other variables in the order in which their rules are written.
practice-editor = Your grammar after this step
practice-before-step = Before this step
practice-check-step = Check this step
practice-hint = Hint
practice-another-hint = Another hint
practice-reveal-step = Reveal the step
practice-previous-step = Previous step
practice-next-step = Next step
# A checkbox. Without it, any grammar that achieves the goal of the step is accepted.
practice-exact = Accept only the grammar that the algorithm produces
practice-hint-number = Hint { $number }.
practice-hint-done = Your grammar no longer needs the last hint. Check the step, or ask for another hint.
practice-hint-unreadable = There can be no hint while your text has an error. Fix the error that is shown under the editor, and then ask for a hint.
practice-hint-blank = The editor is empty. Begin with the grammar before this step, and change its rules. If no rule should remain, reveal the step to see how to write that.
practice-copy-before = Begin with that grammar
practice-solution = One correct answer:
practice-use-solution = Use this answer
practice-restore-own = Bring back my own text
practice-export = Export my steps
practice-finished = You have finished all the steps. This is your result.
practice-other-steps = When you saved this practice, the playground converted this grammar in other steps. What you wrote is below. To practise the present steps, press “{ practice-restart }”. Your earlier practice then stays in “{ toolbar-work }”.
practice-restart = Start again
practice-cleared = Your steps were cleared.

## The student's grammar as typeset rules. Pressing a rule removes it from the editor.

practice-own-rules = Your rules now
practice-tap-to-remove = Tap or click a rule to remove it.
practice-remove-rule = Remove the rule { $rule }
practice-rule-removed = The rule { $rule } was removed.
practice-undo-removal = Undo the removal
practice-rule-not-removed = The rule { $rule } cannot be removed without changing other rules. Remove it in the editor.

## The result of checking a step.

practice-verdict = The result of the check
practice-step-unreadable = The step was not checked, because your text has an error. Fix the error that is shown under the editor, and then check the step again.
practice-step-correct = Step { $number } is correct.
# The student's grammar achieves the goal of the step with other rules than the algorithm's. A remark below says so.
practice-step-valid = Step { $number } is correct, although your rules differ from the algorithm’s.
practice-next-from-yours = The next step starts from your grammar.
practice-step-wrong = This step is not correct yet.
# A list of mistakes follows each of these two.
practice-step-wrong-advice = Fix the following, and then check the step again.
practice-edited-since-check = You have changed your grammar, so check the step again. The last check found the following.
practice-step-accepted = This step has been accepted.
practice-step-changed = You have changed this step since it was accepted. Check the step again, so that the later steps start from the new version.
# “Before this step” is the heading practice-before-step.
practice-step-outdated = You changed an earlier step after you wrote this grammar. Compare your grammar with the grammar under “Before this step”, and then check this step again.
practice-differences =
    { $count ->
        [one] Your grammar differs from the algorithm’s grammar in { $count } rule.
       *[other] Your grammar differs from the algorithm’s grammar in { $count } rules.
    }
# This follows practice-differences, and the student presses it.
practice-reveal-differences =
    { $count ->
        [one] Reveal the rule
       *[other] Reveal the rules
    }
# Rules follow each of these two.
practice-missing-rules =
    { $count ->
        [one] Rule that only the algorithm’s grammar has:
       *[other] Rules that only the algorithm’s grammar has:
    }
practice-extra-rules =
    { $count ->
        [one] Rule that only your grammar has:
       *[other] Rules that only your grammar has:
    }

## Filling a CYK table.

practice-cyk-string = String
practice-cyk-grammar = The grammar in Chomsky normal form
practice-cyk-check = Check the table
practice-cyk-reveal = Reveal the next cell
practice-cyk-correct = The whole table is correct.
practice-cyk-score = Correct cells: { $count } of { $total }.
practice-cyk-changed = The cells that you have changed since the last check are not counted.
# $place names a cell, as in “Symbols 1 to 3”. A remark on that cell follows.
practice-cyk-place = { $place }:
practice-cyk-cleared = The table was cleared for the new string.
practice-cyk-empty-language = The language is empty, so there is no string to suggest. Type a string of one or more terminals above.
practice-cyk-empty-string = The empty string has no CYK table. Type a string of one or more terminals above.
practice-cyk-hidden = The CYK table is hidden. To fill it in, you need the rules in Chomsky normal form, and your exercise is to find those rules.
