### Testing strings, and whether a grammar is ambiguous.

## Remarks beside the verdict on one string.

string-remark-language-empty = The language is empty, so the grammar generates no string at all.
string-remark-unknown-symbol = “{ $symbol }” is not a terminal of this grammar. Check the string for a typing mistake.
string-remark-empty-string-dropped = Your grammar generates ε. The converted grammar does not, because the chosen definition allows no ε-rule.
# The grammar has, for example, the terminals <, = and <=.
string-remark-one-terminal = “{ $terminal }” was read as one terminal. If you meant several terminals, put spaces between them.
error-cyk-needs-normal-form = The CYK algorithm needs a grammar in Chomsky normal form, but your order of steps does not produce one. Add the missing steps, or choose a standard method.

## Proofs that a grammar is unambiguous. Each follows a sentence such as "The grammar is unambiguous."
## They ignore useless rules, which appear in no parse tree.

unambiguous-empty = The language is empty, so no string has a parse tree.
unambiguous-finite = The language is finite. Every string in the language was checked, and each string has exactly one parse tree.
unambiguous-ll = In a leftmost derivation of a string, the next terminal of the string (or the end of the string) always determines which rule to use. So no string has two parse trees. A grammar with this property is called LL(1).
unambiguous-lr = Read a string from left to right, and build its parse tree from the leaves up. The part already read and the next terminal always determine which rule to use, if any. So no string has two parse trees. A grammar with this property is called LR(1).
unambiguous-lr-reversed = Read a string from right to left, and build its parse tree from the leaves up. The part already read and the next terminal always determine which rule to use, if any. So no string has two parse trees. This is the property called LR(1), but in the opposite direction.
unambiguous-ends = Suppose that a variable in a parse tree derives some substring. The first terminal, the last terminal and the length of the substring determine which rule the variable uses. On the right-hand side of that rule, every symbol, except perhaps one, always derives strings of one fixed length. So the lengths determine which part of the substring each symbol derives. There is never a choice, so no string has two parse trees.
# Also a note on how a grammar was read.
note-rule-repeated = The rule { $rule } is written more than once. It was counted only once.
