### Notes on a conversion whose result may surprise the user, and the buttons beside those notes.

note-variables-derive-nothing =
    { $count ->
        [one] { $variables } has no rules, so a derivation that uses { $variables } never ends in a string of terminals. Add a rule for { $variables }, or check its spelling.
       *[other] { $variables } have no rules, so a derivation that uses one of these variables never ends in a string of terminals. Add rules for these variables, or check their spelling.
    }
note-language-empty =
    { $count ->
        [one] The language is empty, because { $variables } derives no string of terminals. Check whether a rule is missing.
       *[other] The language is empty, because { $variables } derive no strings of terminals. Check whether a rule is missing.
    }
note-already-in-form =
    { $form ->
        [greibach] Your grammar is already in Greibach normal form.
        [greibach-kept] Your grammar is already in Greibach normal form, so it is left as it is.
        [no-left-recursion] Your grammar already has no left recursion.
       *[chomsky] Your grammar is already in Chomsky normal form.
    }
note-definition-drops-empty-string = Your grammar generates ε, but the strict definition allows no ε-rule. So the result generates every string of your language except ε. To keep ε, use Sipser’s definition.
fix-use-sipser-definition = Use Sipser’s definition
note-method-drops-empty-string = Your grammar generates ε, but this method allows no ε-rule. So the result generates every string of your language except ε. To keep ε, use Sipser’s method.
fix-use-sipser-method = Use Sipser’s method
note-left-corners-used = Removing left recursion by ordering the variables and substituting could produce more than { $limit } rules here. So the left-corner construction was used instead.
fix-use-textbook-construction = Order and substitute anyway
note-order-has-unknown-variables =
    { $count ->
        [one] Your order of variables includes { $variables }, but { $variables } has no rules at the beginning of the step “Remove left recursion”. So { $variables } was ignored. Check its spelling, or take it out of your order.
       *[other] Your order of variables includes { $variables }, but these variables have no rules at the beginning of the step “Remove left recursion”. So they were ignored. Check their spelling, or take them out of your order.
    }

## The user chose their own order of steps. They type a step by its short name, such as "del", which is not translated.

note-closure-added = The step “{ "drop" }” removes the ε-rules and the unit rules. Doing only that could change the language. So shortcut rules were added first, as in the step “{ "close" }”. The shortcut rules make the removed rules unnecessary. To see the shortcut rules in a step of their own, put “{ "close" }” just before “{ "drop" }”.
note-result-has-useless-variables = The result has useless variables, which this definition does not allow. To remove them, add “{ "prune" }” at the end of your order of steps.
# $flaw is the message result-flaw.
note-step-undone = { $flaw } The step “{ $later }” undid the work of the step “{ $earlier }”. Put “{ $earlier }” after “{ $later }”.
# $flaw is the message result-flaw.
note-step-missing = { $flaw } Add the step “{ $step }” to your order of steps.
result-flaw =
    { $flaw ->
        [empty] The result is not in Chomsky normal form, because it has ε-rules.
        [unit] The result is not in Chomsky normal form, because it has unit rules.
        [mixed] The result is not in Chomsky normal form, because a right-hand side has a terminal together with other symbols.
        [long] The result is not in Chomsky normal form, because a right-hand side has more than two symbols.
       *[start-on-right] The result is not in Chomsky normal form as Sipser defines it, because the start variable appears on a right-hand side.
    }
note-result-has-empty-rules = The result is not in Greibach normal form, because it has ε-rules. Put the step “{ "del" }” before the step “{ "recurse" }”.
note-result-has-nullable-start-on-right = The result is not in Greibach normal form, because the start variable has an ε-rule and appears on a right-hand side. Put the step “{ "start" }” before the step “{ "del" }”.
note-result-has-variable-first = The result is not in Greibach normal form, because a right-hand side begins with a variable. Use the steps “{ "del" }”, “{ "unit" }”, “{ "recurse" }” and “{ "lead" }”, in that order.
note-result-has-late-terminal = The result is not in Greibach normal form, because a right-hand side has a terminal after its first symbol. Put the step “{ "term" }” before the step “{ "recurse" }”.
note-result-has-left-recursion = The result still has left recursion. Use the steps “{ "expose" }”, “{ "collapse" }” and “{ "recurse" }”, in that order.
