### The texts of the table of options, crates/cnf-wasm/src/options/table.rs.

## What each flag does, in the command's --help. The flag stands to the left, and its possible values are listed below.
## These flags say how to read the text of a grammar.

option-format = The format of the file.
option-start = The start variable.
option-symbols = Whether “{ "ab" }” is two terminals ({ "letters" }) or one terminal ({ "words" }).
option-empty = Another way in which the grammar writes the empty string, such as “{ "e" }”.
option-ebnf = Read brackets and * + ? as the operators of EBNF. With { "--no-ebnf" }, they are terminals.
option-slash = Read / as a separator between right-hand sides, like |. With { "--no-slash" }, / is a terminal.
option-bar = Another sign or word that separates right-hand sides, as | does.
option-terminals = Read this name as a terminal, unless the name has a rule.
option-variables = Read this name as a variable.
option-punctuation = Read this sign as part of the notation, and not as a terminal. For example, the sign may end a rule or begin a comment.
option-apart = On right-hand sides, read this name as separate symbols, and not as one variable. For example, with { "--apart S0" }, the right-hand side 0S0 is the three symbols 0, S and 0.
option-part = Which grammar to read, if the file has several. The first grammar is 1. With 0, all the rules are read as one grammar.

## These flags say how to convert a grammar. X, Y and Z are variables, and a, b and c are terminals.

option-form = The form that the grammar should have. The default is “{ "chomsky" }”.
option-method = The method, which chooses the steps and their order. The default is “{ "sipser" }”.
option-definition = The definition of the normal form, instead of the method’s own definition. “{ "strict" }” allows no ε-rule. “{ "lenient" }” allows an ε-rule for the start variable. “{ "sipser" }” also allows that ε-rule, but forbids the start variable on right-hand sides.
option-new-start = When to add a new start variable: always, only if the start variable is on a right-hand side ({ "if-needed" }), or only if the start variable is nullable ({ "if-nullable" }).
# The flag is --no-self-loops.
option-self-loops = Never add a unit rule from a variable to itself, such as X → X.
option-collapse = Merge the variables of each cycle of unit rules, such as X → Y and Y → X, into one variable.
option-substitute = Remove a unit rule X → Y by substituting Y for X on right-hand sides, instead of copying the rules of Y to X. With “{ "if-cheaper" }”, substitute only where that is expected to add fewer rules.
option-construction = How to remove left recursion. “{ "textbook" }” puts the variables in order and substitutes. “{ "left-corner" }” builds new rules from each variable’s left corners, the symbols that can come first in a string that the variable derives. Only the result of “{ "textbook" }” can be exponentially large.
option-variable-order = The variables to take first when left recursion is removed, such as T,E. The other variables follow in the order of the grammar.
# The flag is --no-empty-tail.
option-empty-tail = Remove left recursion without adding an ε-rule. For example, X → { "Xa | b" } becomes X → { "b | bX′" } and X′ → { "a | aX′" }.
# The flag is --no-prune.
option-prune = Do not remove useless variables.
option-reduced = Count a grammar as being in the form only if the grammar also has no useless variables.
option-lone-terminals = Replace a terminal with a new variable even in a rule such as X → { "a" }, where the terminal is the whole right-hand side.
option-split = How to split a long rule: give a new variable to all the symbols but the first ({ "right" }), to all the symbols but the last ({ "left" }), or to each pair of symbols ({ "pairs" }).
option-split-first = Split long rules before replacing terminals.
option-share = Which new variables may be reused when several rules need a variable for the same symbols: every new variable ({ "all" }, the default), only those that replace a terminal ({ "terminals" }), or no variable ({ "none" }).
option-names = How to name new variables: with subscripts, as in S_0, or with capital letters that the grammar does not use.
option-steps = Your own order of steps, such as { "start,del,unit,term,bin" }.
option-max-rules = The largest number of rules that the grammar may have after a step, instead of the usual limit.

## The other flags.

option-require-exact = With { "--step" }, accept only the grammar that the algorithm produces. Without this flag, any correct result of the step is accepted.
option-detail = How much the worked solution shows: the changes to each variable ({ "brief" }, the default), a sentence for each change ({ "log" }), or those sentences and the whole grammar after each removed rule ({ "grammars" }).
option-max-length = The length of the longest strings to test.
option-ignore-empty = Ignore the empty string when the two languages are compared.
option-difficulty = The difficulty of the exercise. The default is “{ "easy" }”.

## The page's drop-down lists. Each list has a label, then its entries, and then a hint that explains the list.
## A label or an entry must fit on one line of a phone. X, Y and Z are variables, and a, b and c are terminals.

# The entry that leaves the choice to the method.
menu-as-in-the-method = as in the chosen method

# In this list, S stands for the start variable.
menu-definition = Definition
menu-definition-strict = strict (no ε-rule)
menu-definition-sipser = Sipser’s definition
menu-definition-lenient = lenient (allows S → ε)
menu-definition-hint = Let S be the start variable. The lenient definition and Sipser’s both allow S → ε. Sipser’s also forbids S on right-hand sides.

# In this list, S stands for the old start variable.
menu-new-start = New start variable
menu-new-start-always = always add
menu-new-start-if-needed = add if S is on a right-hand side
menu-new-start-if-nullable = add if S is nullable
menu-new-start-hint = If the start variable is S, this step adds a new start variable S₀ and the rule S₀ → S. The variable S is nullable if S derives ε.

menu-self-loops = Rules such as X → X
menu-self-loops-usual = add, and remove later
menu-self-loops-never = never add
menu-self-loops-hint = A step can produce a unit rule from a variable to itself. Such a rule has no effect on the language.

menu-collapse = Cycles of unit rules
menu-collapse-usual = keep the variables
menu-collapse-merge = merge into one variable
menu-collapse-hint = For example, X → Y and Y → X form a cycle. X and Y derive the same strings, so one variable can replace both.

menu-substitute = Unit rules
menu-substitute-always = remove by substitution
menu-substitute-if-cheaper = substitute if that adds fewer rules
menu-substitute-hint = The usual way to remove X → Y is to copy the rules of Y to X. Substitution copies the rules that use X instead: Z → { "aX" } gets the copy Z → { "aY" }.

menu-construction = Algorithm
menu-construction-usual = order and substitute
menu-construction-left-corner = use left corners
menu-construction-hint = Most textbooks remove left recursion by putting the variables in order and substituting. The result can be exponentially large. Building the new rules from left corners avoids that growth. A left corner of a variable is a symbol that can come first in a string that the variable derives.

# The entries continue the label. The variables are those that the removal of left recursion adds.
menu-empty-tail = New variables
menu-empty-tail-usual = with an ε-rule
menu-empty-tail-without = without an ε-rule
menu-empty-tail-hint = For example, with an ε-rule, X → { "Xa | b" } becomes X → { "bX′" } and X′ → { "aX′" } | ε. Without an ε-rule, the result is X → { "b | bX′" } and X′ → { "a | aX′" }.

menu-useless = Useless variables
menu-useless-remove = remove
menu-useless-keep = keep
# The variables are removed, and a student's answer that has a useless variable is wrong.
menu-useless-forbid = remove, and forbid in answers
menu-useless-hint = Consider all derivations that begin with the start variable and end with only terminals. A variable is useless if it appears in none of them.

menu-lone-terminals = Rules such as X → { "a" }
menu-lone-terminals-usual = keep the terminal
menu-lone-terminals-replace = replace the terminal too
menu-lone-terminals-hint = Some courses replace every terminal with a new variable, so X → { "a" } becomes X → Z and Z → { "a" }. The unit rule X → Z is removed later.

menu-split = Split long rules
menu-split-right = from the right
menu-split-left = from the left
menu-split-pairs = pair by pair
menu-split-hint = For example, in X → PQRT a new variable replaces QRT (from the right), PQR (from the left), or each of PQ and RT (pair by pair).

menu-split-first = Replace terminals
menu-split-first-usual = before splitting long rules
menu-split-first-after = after splitting long rules
menu-split-first-hint = This step gives a terminal a variable of its own. For example, X → { "aY" } becomes X → ZY and Z → { "a" }.

menu-share = Reuse new variables
menu-share-usual = always
menu-share-terminals = only for terminals
menu-share-none = never
menu-share-hint = If two rules need a new variable for the same symbols, the rules can share one variable, or each rule can get its own.

menu-names = Names of new variables
menu-names-usual = with subscripts
menu-names-letters = unused capital letters
menu-names-hint = A new variable can have a name such as S₀, or a capital letter that your grammar does not use.
