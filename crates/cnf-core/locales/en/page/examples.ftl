### The dialog "Examples". Each example has a title and a description, and its grammar is shown beside them.

# A notice under the grammar. $title is one of the titles below.
example-opened = Example: { $title }.

# S → ASA | aB;  A → B | S;  B → b | ε
example-sipser = Sipser, Example 2.10
example-sipser-about = Removing the rule B → ε creates the new ε-rule A → ε, which must be removed too.

# S → ASA | aB;  A → B | S;  B → b | ε
example-closure = The closure method
example-closure-about = This is the grammar above with another method. The method first adds rules, and then removes all ε-rules and unit rules in one step.

# A → BAB | B | ε;  B → 00 | ε
example-nullable-start = Sipser, Exercise 2.14
example-nullable-start-about = The start variable A derives ε, so the new start variable keeps an ε-rule.

# S → (S) | SS | ε
example-parentheses = Balanced parentheses
example-parentheses-about = This grammar generates ε. The strict definition allows no ε-rule, so the normal form generates the same strings except ε.

# S → aSbb | T;  T → bTaa | S | ε
example-mutual = Mutual unit rules
example-mutual-about = Because of the unit rules S → T and T → S, the variables S and T end up with the same right-hand sides.

# S → a | aA | B;  A → aBB | ε;  B → Aa | b
example-simplify = Simplify first
example-simplify-about = Many tutorials use this method. S is on no right-hand side, so no new start variable is needed. Long rules are split from the left.

# S → a | aA | B;  A → aBB | ε;  B → Aa | b
example-printed = A common printed solution
example-printed-about = Many printed solutions of the grammar above add a new start variable, although none is needed. They also keep S, although in the end no derivation uses S.

# E → E + T | T;  T → T * F | F;  F → ( E ) | id
example-expressions = Expressions
example-expressions-about = E, T and F are the levels of operator precedence. Removing the unit rules E → T and T → F copies the rules of F to T and to E.

# P → aPa | bPb | a | b | ε
example-palindromes = Palindromes
example-palindromes-about = Removing P → ε adds P → aa and P → bb. These are copies of P → aPa and P → bPb that leave out P.

# S → A | ab;  A → B | c;  B → S | d
example-cycle = A unit cycle
example-cycle-about = The unit rules S → A, A → B and B → S form a cycle. A unit rule that has been removed must not be added again.

# S → aS | AB;  A → a;  B → bB
example-empty = An empty language
example-empty-about = S derives no string of terminals, so every variable is useless and no rule is left.

# S → ABC…Y;  A → a | ε;  B → b | ε;  and so on
example-exponential = Exponential growth
example-exponential-about = One right-hand side has 24 variables that each derive ε, so removing the ε-rules would add over 16 million rules. Splitting the long rule first avoids this growth.

# E → E + T | T;  T → T * F | F;  F → ( E ) | id
example-left-recursion = Left recursion in expressions
example-left-recursion-about = The rule E → E + T is left-recursive, because its right-hand side begins with E itself. So is T → T * F. Some parsers loop forever on such rules, so the rules are replaced.

# S → BAa | c;  A → Sd | a;  B → b | ε
example-hidden-recursion = Hidden left recursion
example-hidden-recursion-about = No right-hand side of S begins with S. But B → ε erases B, so S ⇒ BAa ⇒ Aa ⇒ Sda, which begins with S. Try changing the order of the variables.

# S → AA | a;  A → SS | b
example-greibach = Greibach normal form
example-greibach-about = In this form, every right-hand side begins with a terminal. To get there, a variable at the beginning of a right-hand side is replaced by its own right-hand sides.

# stmt → if test then stmt | if test then stmt else stmt | other
example-dangling-else = The dangling else
example-dangling-else-about = This grammar is ambiguous. The playground finds a shortest string in which the “{ "else" }” can belong to either “{ "if" }”.

# S → aSb | bSa | c
example-pumping = The pumping lemma
example-pumping-about = S appears more than once on a path of the parse tree, so two substrings can be repeated together.
