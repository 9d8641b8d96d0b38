### Hints about the grammar that a student has written so far for one step. A hint has three levels.
### A $rule is in the student's grammar, and a $source is a rule of the grammar before the step.

# “Check this step” is the button practice-check-step.
hint-already-right = Your grammar is already right. Press “Check this step”.

## The first level, which is a question. Each step also has its own question, in step-check.ftl.

hint-compare = Compare your grammar with the grammar before this step, one variable at a time. Have you lost a rule, or written a rule that this step does not call for?
hint-which-to-remove = Which rules must this step remove? Look for such a rule in your grammar.
hint-which-start = Which variable is the start variable of your grammar?

## The second level, which says where to look.

hint-kept-rule-missing = A rule for { $variable } is missing. The grammar before this step has that rule, and this step keeps it.
hint-new-variable-missing = A rule for a new variable is missing.
# Follows a sentence that says that a rule is missing.
hint-made-from = The missing rule is made from { $source }.
hint-has-terminal = The right-hand side of { $rule } still has a terminal together with other symbols.
hint-too-long = The right-hand side of { $rule } still has more than two symbols.
hint-already-rewritten = You have already written the rules that replace { $rule }, but that rule is still in your grammar.
hint-define-variable = Look at your new variable { $variable }. Which part of { $source } must { $variable } stand for? Its rule must have exactly that right-hand side.
hint-rule-not-replaced = The grammar before this step has the rule { $source }. Check which rules of your grammar take the place of that rule.
hint-not-generating = { $variable } derives no string of terminals. Look for the rules in which { $variable } appears.
hint-unreachable = No string of terminals is derived from the start variable with the help of { $variable }. Look at the rules of { $variable }.
hint-empty-rule-left = { $variable } still has an ε-rule that this step removes.
hint-unit-rule-left = { $variable } still has a unit rule that this step removes.
hint-rule-left = { $variable } still has a rule that this step removes.
hint-wrong-rule = Look at your rules for { $variable }. One of these rules is not in the grammar before this step, and does not belong in the result.
hint-start-is-first = Your rules are right, but the wrong variable was taken as the start variable.

## The third level, which says what to do.

hint-add =
    { $count ->
        [one] Add the rule { $rules }.
       *[other] Add the rules { $rules }.
    }
hint-remove =
    { $count ->
        [one] Remove the rule { $rules }.
       *[other] Remove the rules { $rules }.
    }
hint-any-name = You may choose any unused name for a new variable.
# $quoted is the terminal between quotation marks, such as '#'.
hint-quote-terminal = Type the terminal { $terminal } with quotation marks, like this: { $quoted }
hint-make-start = Make { $variable } the start variable: write its rules first, and delete any line that names another start variable.
hint-begin-again = No small change was found that makes your grammar right. Begin again from the grammar before this step.
