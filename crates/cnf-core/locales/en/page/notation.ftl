### The dialog "Help": how to write a grammar, and how to use the keyboard.

notation-help-sources = Type a grammar, or paste a grammar from slides, a web page, a PDF, LaTeX or a program. With “{ editor-open-file }” in the menu “{ toolbar-more }”, you can also open a BNF, EBNF, NLTK, yacc, ANTLR, Lark or JFLAP file.
notation-help-check = The line “{ editor-read-as }” shows which symbols were read as variables and which as terminals. If your text can be read in two ways, a note says which way was chosen, and a button chooses the other way.

## The rows of a table. Each row has a title, an example and a remark.

notation-help-rules = Rules
# The example is S -> aSb | ab.
notation-help-rules-remark = A bar “|” separates two right-hand sides. The symbol before the arrow is a variable. Other capital letters are normally variables too, and the remaining symbols are terminals.
notation-help-empty = The empty string
# The example is ε λ eps.
notation-help-empty-remark = Write any of these, or write nothing after a bar.
notation-help-words = Terminals with several letters
notation-help-words-remark = Put spaces between the symbols.
notation-help-quotes = Any other terminal
notation-help-quotes-remark = A symbol in quotes is always a terminal.
notation-help-subscripts = Subscripts and primes
notation-help-subscripts-remark = Each of these can be the name of a variable.
notation-help-start = The start variable
# The example is Start: T.
notation-help-start-remark = Without this line, the start variable is normally the left-hand side of the first rule.
notation-help-comments = Comments
# This is the example, which is shown after a #.
notation-help-comments-example = this is a comment
notation-help-comments-remark = The rest of the line is ignored.

## The keyboard. The replay is the bar that goes through the conversion one change at a time. N is the key with that letter.

notation-help-keys = You can also use the keyboard. The arrow keys move between rules, and between the cells of a CYK table. Press Enter on a rule to see where the rule came from.
notation-help-replay-keys = The button “{ replay-begin }” under the steps goes through the conversion, one change at a time. In this replay, the right arrow key or Page Down shows the next change, and the left arrow key or Page Up goes back one change. The key N jumps to the next step of the conversion.
