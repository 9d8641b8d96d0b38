### The button that names the chosen form and method, the dialog that it opens, and the offer of a smaller result.

## The button. $title names a book, a method or a form, and $count is the number of options that the user has changed.

choice-form-and-method = { $form } · { $method }
choice-changed =
    { $count ->
        [one] { $title }, with { $count } change
       *[other] { $title }, with { $count } changes
    }
# The same for the method “Sipser, with clean-up”.
choice-sipser-changed =
    { $count ->
        [one] Sipser, with clean-up and { $count } change
       *[other] Sipser, with clean-up and { $count } changes
    }

## The dialog.

settings-unsure = Not sure which method your course uses? “{ toolbar-match }” finds the method from one worked example.
settings-options =
    { $count ->
        [0] Options
       *[other] Options ({ $count } changed)
    }
# $title names a book or a method.
settings-reset-to = Reset to { $title }
settings-reset = Reset the options
settings-done = Done
settings-locked = This grammar is read-only, so the form and the method cannot be changed.
settings-size =
    { $count ->
        [one] The result has { $count } rule.
       *[other] The result has { $count } rules.
    }
settings-grammar-has-error = Your grammar has an error, so there is no result yet. Close this window to see the error.
settings-practice-set-aside = Your practice belongs to the earlier settings, and has been kept.

## Where the chosen method or book comes from. Its steps are listed below this text.

about-sipser = The steps of Sipser’s textbook, with one more step that removes useless variables.
about-closure = The method of Kozen’s textbook. It first adds the rules that make ε-rules and unit rules unnecessary.
about-simplify-first = The method of many online tutorials. It simplifies the grammar before it splits long rules.
about-hopcroft = The method of Hopcroft and Ullman’s textbook, and of the program JFLAP.
about-compact = This method splits long rules before it removes ε-rules, so the result cannot grow exponentially.
about-smallest = This method tries several orders of steps, and keeps the result with the fewest rules. Use it to get a small grammar, not to follow a course.
about-book-erickson = The method of Erickson’s lecture notes on models of computation.
about-book-hopcroft = The method of the textbook on automata by Hopcroft, Motwani and Ullman.
about-book-jurafsky = The method of Jurafsky and Martin’s textbook on language processing. That book assumes that there are no ε-rules, so a step that removes ε-rules has been added.
about-book-maheshwari = The method of Maheshwari and Smid’s textbook. In that book, two rules never share a new variable.
about-book-sipser = The method of Sipser’s textbook on the theory of computation.
about-book-sudkamp = The method of Sudkamp’s textbook on languages and machines.
about-book-wikipedia = The method of the English Wikipedia’s article on Chomsky normal form.
about-steps = Steps of the method
about-greibach-steps = The method leads to Chomsky normal form. Further steps then remove left recursion, and put a terminal first in each right-hand side.
about-keeps-empty = If your grammar generates the empty string ε, the result generates ε too.
about-drops-empty = The result does not generate the empty string ε, even if your grammar does.

## Entries of the lists of options. An entry must fit on one line of a phone.

options-new-start-never = do not add
options-substitute-never = remove by copying rules
# The method “Smallest” tries each way.
options-searched = whichever gives fewer rules
options-step-absent = not in your order of steps
# These two say why a list is disabled.
options-fixed-by-order = Your own order of steps decides this. To change this setting, edit “{ options-order }” below.
options-fixed-by-search = For Greibach normal form, the method “{ methods-smallest }” decides this itself.
options-earlier-steps = Extra first step
options-earlier-steps-none = none
# $titles is a list of the titles of steps, usually just “Split long rules”.
options-earlier-steps-some = { $titles }
options-earlier-steps-hint = If a long right-hand side has many nullable variables, removing ε-rules can add very many rules. Splitting long rules first avoids that.

## The offer of a smaller result. $count is the number of rules now, and $fewer is the number after the change.
## $title is the name of the method “Smallest”.

smaller-method =
    { $construction ->
        [left-corner] This result has { $count } rules. The method “{ $title }” with the left-corner construction needs only { $fewer } for the same language.
       *[textbook] This result has { $count } rules. The method “{ $title }” needs only { $fewer } for the same language.
    }
smaller-use-method = Use “{ $title }”
smaller-construction =
    { $construction ->
        [left-corner] This result has { $count } rules. The left-corner construction needs only { $fewer } for the same language.
       *[textbook] This result has { $count } rules. Ordering the variables and substituting needs only { $fewer } for the same language.
    }
smaller-use-construction =
    { $construction ->
        [left-corner] Use left corners
       *[textbook] Order and substitute
    }
smaller-accepted = The settings were changed to get a smaller result. The steps may now differ from the steps of your course.
