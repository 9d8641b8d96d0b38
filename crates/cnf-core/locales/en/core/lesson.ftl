### "How does it work?", the walk through the user's own conversion. $form is chomsky, greibach or no-left-recursion.

## The opening page.

lesson-opening =
    { $form ->
        [greibach] What is Greibach normal form?
        [no-left-recursion] What is left recursion?
       *[chomsky] What is Chomsky normal form?
    }
lesson-use =
    { $form ->
        [greibach] This form is useful because each rule writes one terminal, at the front. So a derivation writes a string from left to right, one terminal in each step, just as a pushdown automaton reads the string.
        [no-left-recursion] Left recursion is a problem for a parser that works from the top down. The parser replaces the variable, meets the same variable again before it has read a terminal, and never stops.
       *[chomsky] This form is useful because every rule has the same simple shape. The CYK algorithm needs this shape to test whether a string is in the language, and many proofs about grammars rely on it.
    }
# $variable is the start variable.
lesson-empty-language = The language of your grammar is empty, because the start variable { $variable } derives no string of terminals. If you did not intend this, look for a missing rule.
lesson-in-form = Your grammar is already in this form, and no step changes it. The next pages say why each step has nothing to do.
lesson-in-form-but-changed = Your grammar is already in this form, so you could stop here. The method does not check this first, and still changes the grammar. The next pages show how.
lesson-plan =
    { $count ->
        [one] { $count } rule of your grammar breaks the form.
       *[other] { $count } rules of your grammar break the form.
    } { $steps ->
        [one] The conversion has { $steps } step.
       *[other] The conversion has { $steps } steps, and each step deals with one kind of problem.
    }

## The ways to break a form. $rules is a list of $count rules.

lesson-breach-empty =
    { $count ->
        [one] { $rules } is an ε-rule: its right-hand side is the empty string.
       *[other] { $rules } are ε-rules: each right-hand side is the empty string.
    }
lesson-breach-unit =
    { $count ->
        [one] { $rules } is a unit rule: its right-hand side is a single variable.
       *[other] { $rules } are unit rules: each right-hand side is a single variable.
    }
lesson-breach-terminal =
    { $count ->
        [one] { $rules } has a terminal that is not alone on the right-hand side.
       *[other] { $rules } have a terminal that is not alone on the right-hand side.
    }
lesson-breach-long =
    { $count ->
        [one] { $rules } has more than two symbols on the right-hand side.
       *[other] { $rules } have more than two symbols on the right-hand side.
    }
lesson-breach-start =
    { $count ->
        [one] { $rules } has the start variable { $variable } on the right-hand side.
       *[other] { $rules } have the start variable { $variable } on the right-hand side.
    }
lesson-breach-variable-first =
    { $count ->
        [one] { $rules } has a right-hand side that begins with a variable.
       *[other] { $rules } have a right-hand side that begins with a variable.
    }
lesson-breach-late-terminal =
    { $count ->
        [one] { $rules } has a terminal after the first symbol of the right-hand side.
       *[other] { $rules } have a terminal after the first symbol of the right-hand side.
    }
lesson-breach-recursive =
    { $count ->
        [one] { $rules } is left-recursive: through this rule, the left-hand side derives a string that begins with the same variable.
       *[other] { $rules } are left-recursive: through each of these rules, the left-hand side derives a string that begins with the same variable.
    }
lesson-breach-hidden =
    { $count ->
        [one] { $rules } has hidden left recursion. When nullable variables in this rule derive ε, the left-hand side can derive itself, or a string that begins with itself.
       *[other] { $rules } have hidden left recursion. When nullable variables in these rules derive ε, the left-hand side can derive itself, or a string that begins with itself.
    }
lesson-breach-useless =
    { $count ->
        [one] { $rules } contains a useless variable.
       *[other] { $rules } contain a useless variable.
    }

## What a step is for. $variable is the start variable before the step.

lesson-detour-greibach = On the way to Greibach normal form, this method first converts the grammar to Chomsky normal form.
lesson-detour = The chosen form is not Chomsky normal form, but the conversion borrows this step from the conversion to Chomsky normal form.
lesson-for-start = In Sipser’s definition of the form, the start variable appears on no right-hand side. The reason is that the start variable may have an ε-rule, which is there only to generate the empty string. If the start variable were on a right-hand side, its ε-rule could also erase a symbol in the middle of a longer string.
lesson-for-start-allowed = The start variable { $variable } appears on a right-hand side, which does not break the form at present. This step is a precaution. A new start variable is used only in the first step of a derivation, so an ε-rule of the new start variable cannot erase anything else.
lesson-for-start-unused = This step fixes no rule of your grammar, because the start variable { $variable } appears on no right-hand side. The method adds a new start variable without checking this first, which does no harm.
lesson-for-del = In Chomsky normal form, only the start variable may have an ε-rule. Simply deleting an ε-rule could lose strings of the language, so other rules must take over its work.
lesson-for-del-strict = The chosen definition of Chomsky normal form allows no ε-rule. Simply deleting an ε-rule could lose strings of the language, so other rules must take over its work.
lesson-for-del-allowed = No ε-rule breaks the form here, because the start variable { $variable } may have an ε-rule. But { $variable } also appears on a right-hand side, so the step still adds the copies that leave out nullable variables.
lesson-for-unit = Chomsky normal form allows no unit rule. A unit rule only changes one variable into another, so the first variable can use the rules of the second variable directly.
lesson-for-close = Chomsky normal form does not allow the marked rules, but simply deleting them could lose strings of the language. This step fixes nothing yet. It adds the rules that make the marked rules unnecessary.
lesson-for-drop = Chomsky normal form does not allow the marked rules. The shortcut rules do their work, so the marked rules can be deleted.
lesson-for-prune = A useless variable does not break the form, so this step is not strictly needed. The step makes the grammar smaller: it removes the rules that help to derive no string of the language.
lesson-for-prune-required = The chosen definition allows no useless variable. The marked rules help to derive no string of the language.
lesson-for-term = In Chomsky normal form, a terminal may appear only alone on a right-hand side. Beside other symbols, a variable must stand for the terminal.
lesson-for-term-lone = This step fixes no rule of your grammar, because every terminal is already alone on its right-hand side. Your settings replace these terminals too, as some courses do.
lesson-for-bin = In Chomsky normal form, a right-hand side has at most two symbols. So several short rules must do the work of each long rule.
lesson-for-sharing = In Chomsky normal form, a right-hand side has at most two symbols. This step may not fix every long rule. It lets long rules share new variables, so that the result has fewer rules.
lesson-for-merge = Two variables with the same rules do not break the form, so this step is not strictly needed. The step makes the grammar smaller.
lesson-for-collapse = Chomsky normal form allows no unit rule. This step removes only the unit rules that form a cycle, which leaves fewer rules to copy later.
lesson-for-collapse-recursion = A cycle of unit rules is a kind of left recursion, because each variable of the cycle derives itself. Such a rule has no symbols to repeat, so cycles are removed in a step of their own.
lesson-for-substitute = Chomsky normal form allows no unit rule. This step removes unit rules by changing the rules that use their left-hand sides.
lesson-for-expose = The step that removes left recursion looks only at the first symbol of each right-hand side, so it would miss hidden left recursion. This step prepares the grammar for that step.
lesson-for-recursion = The marked rules make a variable left-recursive. The same strings can be derived without left recursion, if the first symbols are written first and a new variable adds the rest.
lesson-for-recursion-greibach = In Greibach normal form, every right-hand side begins with a terminal. Substituting for the first variable of a left-recursive rule would bring back the same variable for ever, so the left recursion must go first.
lesson-for-preparing-first-symbols = The grammar has no left recursion. This step still rewrites right-hand sides that begin with a variable, because in Greibach normal form every right-hand side begins with a terminal.
lesson-for-lead = In Greibach normal form, every right-hand side begins with a terminal. So a variable at the beginning of a right-hand side must be replaced.

## Why a step has nothing to do.

lesson-idle = This step finds no rule that it can change, so the grammar stays as it is.
lesson-idle-no-rules = The grammar has no rules left, so this step has nothing to do.
lesson-idle-start-unused = The start variable { $variable } appears on no right-hand side, so no new start variable is needed.
lesson-idle-start-not-nullable = The start variable { $variable } is not nullable, so no new start variable is needed.
lesson-idle-del = The grammar has no ε-rule, so this step has nothing to do.
lesson-idle-del-start = The only ε-rule belongs to the start variable { $variable }, which may keep this rule. No copy of a rule is missing, so this step has nothing to do.
lesson-idle-unit = The grammar has no unit rule, so this step has nothing to do.
lesson-idle-substitute = This step chooses none of the unit rules for substitution, so the grammar stays as it is.
lesson-idle-close = No ε-rule and no unit rule leads to a new shortcut, so this step has nothing to add.
lesson-idle-drop = The grammar has no unit rule, and no ε-rule that the form forbids, so this step has nothing to do.
lesson-idle-prune = No rule contains a useless variable, so this step has nothing to do.
lesson-idle-term = Every terminal is already alone on its right-hand side, so this step has nothing to do.
lesson-idle-bin = No right-hand side has more than two symbols, so this step has nothing to do.
lesson-idle-factor = This step finds no long rules with a common part that is worth factoring out, so the grammar stays as it is.
lesson-idle-pair = No pair of neighbouring symbols appears twice in the long rules, so this step has nothing to do.
lesson-idle-merge = This step finds no two variables that it can merge, so the grammar stays as it is.
lesson-idle-collapse = The grammar has no cycle of unit rules, so this step has nothing to do.
lesson-idle-expose = The grammar has no hidden left recursion, so this step has nothing to do.
lesson-idle-recursion = No variable is left-recursive, so this step has nothing to do.
lesson-idle-lead = No right-hand side begins with a variable, so this step has nothing to do.

## After a step, and the last page.

lesson-progress =
    { $count ->
        [0] Now no rule breaks the form.
        [one]
            { $form ->
                [greibach] Now { $count } rule breaks Greibach normal form.
                [no-left-recursion] Now { $count } rule breaks the form.
               *[chomsky] Now { $count } rule breaks Chomsky normal form.
            }
       *[other]
            { $form ->
                [greibach] Now { $count } rules break Greibach normal form.
                [no-left-recursion] Now { $count } rules break the form.
               *[chomsky] Now { $count } rules break Chomsky normal form.
            }
    }
lesson-progress-later = An added rule may break the form too. That is expected, and a later step deals with it.
lesson-result = The result
lesson-form-reached =
    { $form ->
        [greibach] The grammar is now in Greibach normal form.
        [no-left-recursion] The grammar now has no left recursion.
       *[chomsky] The grammar is now in Chomsky normal form.
    } { $count ->
        [one] It has { $count } rule.
       *[other] It has { $count } rules.
    }
lesson-form-missed = The chosen steps do not reach the form, because the marked rules still break it. Choose a method with its usual order of steps.
lesson-result-has-no-rules = The result has no rules, so no rule breaks the form.
lesson-same-language = No step changed the language, so the result generates exactly the same strings as your grammar.
lesson-language-without-empty = The result generates the same strings as your grammar, except for the empty string ε. A grammar with no ε-rule cannot generate ε.
