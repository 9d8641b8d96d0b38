### Why a finished answer has the wrong language. A $source is a rule of the original grammar, and a $rule is a rule of
### the answer. $original is a variable of the original grammar, and $variable has the same job in the answer. The two
### have the same name, unless the answer has a new start variable.

## The answer loses a string.

cause-empty-lost = In the original grammar, the start variable { $original } is nullable, so the language contains ε. Your start variable { $variable } needs an ε-rule.
cause-undefined = Your answer uses the variable { $variable }, but { $variable } has no rules. Add the rule that says what { $variable } stands for.
cause-rule-lost = The original grammar has the rule { $source }, but no rule of { $variable } in your answer takes its place. Keep that rule, and rewrite it if it is not in the normal form.
cause-start-lacks-rule = Your start variable { $variable } must derive the same strings as { $original }. So { $variable } needs every right-hand side of { $original }, and one of them is missing.
# A reason about $original follows.
cause-start-stands-for = Your start variable { $variable } needs every right-hand side that { $original } needs.
cause-new-unit-rule =
    { $count ->
        [one] { $variables } is nullable, so removing the ε-rules adds the unit rule { $unit } as a copy of { $source }.
       *[other] { $variables } are nullable, so removing the ε-rules adds the unit rule { $unit } as a copy of { $source }.
    }
cause-inherits = { $variable } derives { $other } using only unit rules, so { $variable } also needs the right-hand sides of { $other }.
# Follows cause-new-unit-rule.
cause-then-inherits = Unit rules then lead from { $variable } to { $other }, so { $variable } also needs the right-hand sides of { $other }.
# One of these two follows each of the two above.
cause-inherited-rule = The right-hand side of { $source } is missing.
cause-inherited-copy =
    { $count ->
        [one] { $variables } is nullable, so these include the copies of { $source } that leave out { $variables }.
       *[other] { $variables } are nullable, so these include the copies of { $source } that leave out { $variables }.
    }

## A rule was rewritten wrongly. $written is $rule with each new variable replaced by what it stands for.

cause-miscopied = Your rule { $rule } is not a rule of the original grammar. Compare it with { $source }, symbol by symbol.
cause-wrong-replacement = With its new variables written out, your rule { $rule } is { $written }. Compare that with { $source } in the original grammar, and check the variables that replace its terminals.
cause-wrong-split = With its new variables written out, your rule { $rule } is { $written }. Compare that with { $source } in the original grammar, and check how you split the rule.
cause-variable-has-several-rules = Your new variable { $variable } has several rules. So { $rule } can also stand for { $written }, which the original grammar does not allow. Check each rule of { $variable }. If you have used { $variable } for two different jobs, use a separate new variable for each job.

## The answer gains a string.

cause-empty-gained = In the original grammar, the start variable { $original } is not nullable, so the language does not contain ε. Your start variable { $variable } must not derive ε.
cause-not-nullable = In the original grammar, { $original } is not nullable, but in your answer { $variable } derives ε. Remove the ε-rule that allows this.
cause-wrong-copy =
    { $count ->
        [one] { $variables } is not nullable, so a copy of { $source } must not leave out { $variables }. Look for such a copy in your answer.
       *[other] { $variables } are not nullable, so a copy of { $source } must not leave out { $variables }. Look for such a copy in your answer.
    }
cause-does-not-inherit = In the original grammar, { $original } does not derive { $other } using only unit rules. So { $variable } must not get the right-hand side of { $source }.
cause-extra-rule = In your answer { $variable } derives { $word }, but in the original grammar { $original } does not. Derive { $word } from { $variable } in your answer, and compare each rule that you use with the original grammar.
