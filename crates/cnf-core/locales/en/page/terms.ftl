### The terms that open a definition. Each term has three messages:
###
### - Its written forms, separated by bars. List every form that the other messages use: singular, plural, each gender.
###   Capitals do not matter. The first form is the title of the card.
### - Its meaning.
### - An example. A formula stands between backticks. In a formula, each capital letter is a variable, and any other
###   character is a terminal, an arrow, a bar or ε.

term-example = An example, from another grammar:

term-variable = Variable | variables | non-terminal | non-terminals
term-variable-meaning = A symbol that a rule can replace. Some books call it a non-terminal. This page writes variables in italics.
term-variable-example = In `S → aSb`, the symbol `S` is a variable.

term-terminal = Terminal | terminals
term-terminal-meaning = A symbol that no rule replaces. The strings of the language consist of terminals.
term-terminal-example = In `S → aSb`, the symbols `a` and `b` are terminals.

term-start = Start variable
term-start-meaning = The variable with which every derivation of a string of the language begins.
term-start-example = If `S` is the start variable of `S → aB` and `B → b`, then `ab` is in the language and `b` is not.

term-left-side = Left-hand side | left-hand sides
term-left-side-meaning = The variable before the arrow of a rule.
term-left-side-example = The left-hand side of `S → aSb` is `S`.

term-right-side = Right-hand side | right-hand sides
term-right-side-meaning = The symbols after the arrow of a rule. A bar separates the right-hand sides of different rules.
term-right-side-example = `S → aSb | c` is two rules. Their right-hand sides are `aSb` and `c`.

term-derivation = Derivation | derivations | derive | derives | derived
term-derivation-meaning = A sequence of steps, each of which replaces one variable by one of its right-hand sides. A variable derives every string that such steps can produce from that variable.
term-derivation-example = With the rules `S → aSb | c`, the derivation `S ⇒ aSb ⇒ acb` shows that `S` derives `acb`.

term-empty-string = Empty string
term-empty-string-meaning = The string that has no symbols. It is written ε.
term-empty-string-example = `aεb` is the same string as `ab`.

term-language = Language
term-language-meaning = The set of all the strings of terminals that the start variable derives.
term-language-example = The language of `S → aSb | c` has the strings `c`, `acb`, `aacbb`, and so on.

term-nullable = Nullable variable | nullable variables | nullable
term-nullable-meaning = A variable is nullable if it can derive the empty string ε, in one step or in several steps.
term-nullable-example = With the rules `A → BB` and `B → ε`, the variable `B` is nullable. So is `A`, because `A ⇒ BB ⇒ B ⇒ ε`.

term-empty-rule = ε-rule | ε-rules
term-empty-rule-meaning = A rule whose right-hand side is the empty string ε. The rule erases its variable.
term-empty-rule-example = `B → ε` is an ε-rule. It turns `aBc` into `ac`.

term-unit-rule = Unit rule | unit rules
term-unit-rule-meaning = A rule whose right-hand side is one variable and nothing else.
term-unit-rule-example = `A → B` is a unit rule. `A → b` is not, because `b` is a terminal.

term-unit-cycle = Cycle of unit rules | cycles of unit rules
term-unit-cycle-meaning = A chain of unit rules that leads from a variable back to the same variable. A unit rule has a single variable as its right-hand side.
term-unit-cycle-example = `A → B` and `B → A` form a cycle.

term-long-rule = Long rule | long rules
term-long-rule-meaning = A rule that has three or more symbols on its right-hand side.
term-long-rule-example = `S → aSb` is a long rule. `S → AB` is not.

term-useless = Useless variable | useless variables | useless
term-useless-meaning = A variable is useless if it appears in no derivation of a string of terminals from the start variable.
term-useless-example = With the rules `S → a | A`, `A → aA` and `B → b`, the variable `A` is useless because it derives no string of terminals. `B` is useless because `S` never leads to `B`.

term-generating = Generating variable | generating variables | generating
term-generating-meaning = A variable is generating if it derives at least one string of terminals. The empty string counts.
term-generating-example = If the only rule of `A` is `A → aA`, then `A` is not generating: every step leaves another `A`.

term-reachable = Reachable variable | reachable variables | reachable | unreachable
term-reachable-meaning = A variable is reachable if it appears in some derivation from the start variable.
term-reachable-example = With the rules `S → aA`, `A → a` and `B → b`, the variable `A` is reachable from `S`, and `B` is not.

term-closure = Closure
term-closure-meaning = The grammar together with all its shortcuts. A shortcut is a new rule that saves one use of an ε-rule or of a unit rule.
term-closure-example = The closure of `S → aB` and `B → ε` also has the shortcut `S → a`.

term-left-recursion = Left recursion | left-recursive
term-left-recursion-meaning = A variable is left-recursive if it derives, in one or more steps, a string that begins with that same variable.
term-left-recursion-example = The rule `A → Ab` makes `A` left-recursive. So do the two rules `A → Bc` and `B → Ad`, because `A ⇒ Bc ⇒ Adc`.

term-hidden-recursion = Hidden left recursion
term-hidden-recursion-meaning = Left recursion that appears only after the variables in front have derived ε.
term-hidden-recursion-example = With the rules `A → BAc` and `B → ε`, the derivation `A ⇒ BAc ⇒ Ac` leads from `A` to a string that begins with `A`.

term-left-corner = Left corner | left corners | left-corner
term-left-corner-meaning = A symbol is a left corner of a variable if the variable derives a string that begins with that symbol.
term-left-corner-example = With the rules `A → Bc` and `B → b`, both `B` and `b` are left corners of `A`.

term-leftmost = Leftmost derivation | leftmost derivations
term-leftmost-meaning = A derivation in which each step replaces the variable that is furthest to the left.
term-leftmost-example = `S ⇒ AB ⇒ aB ⇒ ab` is a leftmost derivation, because it replaces `A` before `B`.

term-parse-tree = Parse tree | parse trees
term-parse-tree-meaning = A derivation drawn as a tree. The children of a variable are the symbols that replaced the variable. The leaves spell the string.
term-parse-tree-example = With the rule `S → ab`, the parse tree of `ab` has the root `S` and the leaves `a` and `b`.

term-ambiguous = Ambiguous grammar | ambiguous | unambiguous | ambiguity
term-ambiguous-meaning = A grammar is ambiguous if some string has two different parse trees.
term-ambiguous-example = `S → SS | a` is ambiguous. One parse tree divides `aaa` into `aa` and `a`, and another divides it into `a` and `aa`.

term-substring = Substring | substrings
term-substring-meaning = A part of a string, with no gaps.
term-substring-example = `ab` and `bc` are substrings of `abc`, and `ac` is not.
