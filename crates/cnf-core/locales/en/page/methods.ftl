### Choosing the form to convert to, the method, and the method's options.

## The list of forms, and the title of the last grammar.

form-picker = Form
form-choose = Choose a form
form-title-chomsky = Chomsky normal form
form-title-greibach = Greibach normal form
form-title-no-left-recursion = No left recursion

## The settings for Greibach normal form, and for removing left recursion.

form-variable-order = Order of variables
form-variable-order-hint = Left recursion is removed from one variable at a time. Type the variables that should come first, and press Enter.

## The list of books and methods.

methods-picker = Method
methods-choose = Choose a method
methods-books = Books
methods-methods = Methods

# Sipser's method, with one more step that removes useless variables.
methods-sipser = Sipser, with clean-up
methods-closure = Closure (Kozen)
methods-simplify-first = Simplify first
methods-hopcroft = Hopcroft–Ullman, JFLAP
methods-compact = Compact
methods-smallest = Smallest

## The names of the steps. Use the same names as the core's messages do.

methods-step-start = Add a new start variable
methods-step-del = Remove ε-rules
methods-step-unit = Remove unit rules
methods-step-close = Add shortcut rules (closure)
methods-step-drop = Remove ε-rules and unit rules
methods-step-prune = Remove useless variables
methods-step-term = Replace terminals
methods-step-bin = Split long rules
methods-step-factor = Factor out common parts
methods-step-pair = Replace repeated pairs
methods-step-merge = Merge equivalent variables
methods-step-collapse = Merge cycles of unit rules
methods-step-substitute = Remove unit rules by substitution
methods-step-expose = Expose hidden left recursion
methods-step-recurse = Remove left recursion
methods-step-corner = Apply the left-corner transformation
methods-step-lead = Put a terminal first

## The three definitions of a normal form, as entries of a list whose label is "Definition".

methods-definition-sipser = Sipser’s
methods-definition-strict = Strict
methods-definition-lenient = Lenient

## What the chosen form requires. This stands in the dialog "Form and method", and below the box for a student's answer.

form-chomsky-sipser = Sipser’s definition: each right-hand side is two variables or one terminal, but the start variable may have an ε-rule. The start variable appears on no right-hand side.
form-chomsky-strict = The strict definition: each right-hand side is two variables or one terminal. There is no ε-rule, so the grammar cannot generate the empty string.
form-chomsky-lenient = The lenient definition: each right-hand side is two variables or one terminal, but the start variable may have an ε-rule. The start variable may appear on a right-hand side.
form-greibach-sipser = Each right-hand side is one terminal followed by zero or more variables. The start variable may have an ε-rule, if the start variable appears on no right-hand side.
form-greibach-strict = Each right-hand side is one terminal followed by zero or more variables. There is no ε-rule, so the grammar cannot generate the empty string.
form-greibach-lenient = Each right-hand side is one terminal followed by zero or more variables, but the start variable may have an ε-rule.
form-no-left-recursion = No variable may derive, in one or more steps, a string that begins with that same variable.
# $definition is one of the texts above.
form-and-no-useless-variables = { $definition } The grammar must have no useless variables.

## The options in the dialog "Form and method". Their drop-down lists are in common/options.ftl.

options-panel = Options
options-order = Order of steps
options-order-hint = To use your own order, type the short names of the steps and press Enter. Only the steps that you type are done, so include every step that you need. To return to the usual order, empty this box.
options-step-names = Short names of the steps
# An option that is set, such as "Useless variables: keep." $value is an entry of the list, or a list of steps.
options-setting = { $label }: { $value }.

## The dialog "Match my course".

match-introduction = Courses convert grammars in different ways. Paste a worked example from your lecture or book: the grammar, and its final Chomsky normal form. The playground will look for a method that gives the same result. Your own grammar does not change.
match-grammar = The lecture’s grammar
match-normal-form = The lecture’s normal form
match-find = Find the method
match-searching = Trying each method…
match-different-languages = These two grammars do not generate the same language. Check that you have copied every rule correctly.
match-none = No method was found that gives exactly this normal form, although the two grammars seem to generate the same language. Perhaps the author of the example skipped a step, or simplified the grammar by hand. Try another example.
match-one = This method gives the lecture’s normal form. Only the names of the variables may differ.
match-several = Each of these methods gives the lecture’s normal form. Only the names of the variables may differ. To narrow the choice, try an example that has ε-rules, unit rules and long rules.
# A button. $title names a book or a method.
match-use = Use { $title }
# These two stand beside that button.
match-as-in-the-book = This is the name of a book or website that teaches the method.
match-no-options = No options are needed.
match-changes-definition =
    { $definition ->
        [strict] This also switches to the strict definition, which allows no ε-rule.
        [lenient] This also switches to the lenient definition. The start variable may then have an ε-rule and appear on a right-hand side.
       *[sipser] This also switches to Sipser’s definition. The start variable may then have an ε-rule, but may not appear on a right-hand side.
    }

## The table that compares all the methods on the user's grammar.

overview-introduction = Each method converts your grammar here with its usual options. To use a method, press its name.
overview-table = Number of rules by method
overview-left-recursion = The methods in this table convert your grammar to Chomsky normal form, but you have chosen “{ form-title-no-left-recursion }”. If you choose a method, the playground switches to Chomsky normal form.
overview-method = Method
overview-rules = Rules
overview-empty-string = Empty string
overview-definition = Definition
overview-rules-by-step = Rules after each step
# A method that is used with another definition than its own. $definition is Sipser’s, Strict or Lenient.
overview-method-with-definition = { $title } ({ $definition })
# In the column "Rules", in place of a number.
overview-too-many = too many
# These three are in the column "Empty string".
overview-empty-not-in-language = not in the language
overview-empty-kept = kept
overview-empty-dropped = dropped
# The first item of the column "Rules after each step", before any step.
overview-input = Your grammar
overview-past-limit = This method would produce more rules than the limit allows.
