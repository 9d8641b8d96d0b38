### Testing strings, and whether a grammar is ambiguous.

## Remarks beside the verdict on one string.

string-remark-language-empty = The language is empty, so the grammar generates no string at all.
string-remark-unknown-symbol = “{ $symbol }” is not a terminal of this grammar. Check the string for a typing mistake.
string-remark-empty-string-dropped = Your grammar generates ε. The converted grammar does not, because the chosen definition allows no ε-rule.
# The grammar has, for example, the terminals <, = and <=.
string-remark-one-terminal = “{ $terminal }” was read as one terminal. If you meant several terminals, put spaces between them.
error-cyk-needs-normal-form = The CYK algorithm needs a grammar in Chomsky normal form, but your order of steps does not produce one. Add the missing steps, or choose a standard method.

## Proofs that a grammar is unambiguous. Each follows a sentence such as "The grammar is unambiguous."

unambiguous-empty = The language is empty, so no string has a parse tree.
unambiguous-finite = The language is finite. Every string in the language was checked, and each string has exactly one parse tree.
unambiguous-ll = The grammar’s LL(1) table has no conflict. This means that, when a string is read from left to right, the next terminal always determines which rule to use.
unambiguous-lr = The grammar’s LR(1) table has no conflict. This means that a parser that reads a string from left to right never has a choice between two moves.
unambiguous-lr-reversed = If every right-hand side is reversed, the grammar’s LR(1) table has no conflict. This means that a parser that reads a string from right to left never has a choice between two moves.
unambiguous-ends = Two rules of the same variable never derive the same string: their strings differ in the first terminal, the last terminal or the length. Also, each right-hand side has at most one symbol that derives strings of different lengths. So there is only one way to divide a string among the symbols of a right-hand side.
# Also a note on how a grammar was read.
note-rule-repeated = The rule { $rule } is written more than once. It was counted only once.
