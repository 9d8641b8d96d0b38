### The box in which a grammar is typed, and the lines around that box.

# The label of the box.
editor-label = Grammar
# Shown in the empty box of the main grammar. LaTeX, BNF, yacc and JFLAP are names of notations.
editor-placeholder-main = Type a grammar here, such as { "S → aSb" } | ε. You can also paste a grammar in LaTeX, BNF, yacc or JFLAP notation.
# Shown in any other empty box for a grammar.
editor-placeholder = Type or paste a grammar
# A short hint beside the label.
editor-hint = Type or paste your own grammar here.
# The name of a button that types $sign, which is →, | or the sign for the empty string.
editor-insert = Insert { $sign }

# A button that rewrites the grammar as plain rules (editor-notation-text), with one line for each variable.
editor-reformat = Reformat
editor-reformatted = The grammar was rewritten as plain rules.
editor-already-formatted = The grammar is already written as plain rules, so nothing was changed.

editor-open-file = Open a file
editor-file-opened = Opened the file { $name }.
# $note is a whole sentence about the file's encoding.
editor-file-opened-with-note = Opened the file { $name }. { $note }

## Shown under the box when a part of a copied page could not be pasted.

editor-paste-picture = What you copied contains a picture, and the playground cannot read pictures. If the picture shows rules, type those rules here.
editor-paste-formula-lost = The formulas that you copied did not arrive as text. Type the rules here, or right-click a formula on the original page and copy its TeX or MathML source.
# $mark is the character that stands in the box in place of the missing symbol.
editor-paste-symbol-lost = The first symbol was lost in copying. Type that symbol in place of { $mark }, or copy again, starting from the line above the rules.

## The line that says how the text was understood: "Read as [plain rules]  start variable [S]  variables S A B  terminals a b".

# The label of the list of notations.
editor-read-as = Read as
# A button that shows that list and the list of start variables. Its name for a screen reader must begin with its text.
editor-change-reading = Change
editor-change-reading-label = Change how the text is read
# Entries of the list of notations. The other entries are names, such as LaTeX.
editor-notation-unchosen = choose a notation
editor-notation-text = plain rules
editor-notation-yacc = yacc or bison
editor-notation-json = playground JSON
editor-start = start variable
# The name of the list of start variables, for a screen reader.
editor-start-label = Start variable
editor-variables = variables
editor-terminals = terminals
# Follows "terminals" when the grammar has no terminal.
editor-no-symbols = none
# $symbols is the beginning of a long list of variables or of terminals.
editor-more-symbols = { $symbols } and { $count } more

## What the user has chosen about how the text is read. Each choice is a small button that removes the choice.

editor-choices = Your choices
# The tooltip of each button.
editor-choice-tooltip = Remove this choice, and let the playground decide
# The name of each button, for a screen reader. $choice is one of the messages below.
editor-choice-remove = { $choice }, remove
editor-choice-notation = Notation: { $notation }
editor-choice-start = Start variable: { $name }
editor-choice-letters = Terminals are single characters
editor-choice-words = Terminals are whole words
editor-choice-empty = { $sign } is the empty string
# The user has said that a doubtful sign, such as e, is not the empty string.
editor-choice-empty-usual = Signs such as { "e" } and $ are not the empty string
editor-choice-empty-blank = An empty right-hand side is the empty string
editor-choice-operators = Brackets and * + ? are operators
editor-choice-no-operators = Brackets and * + ? are terminals
editor-choice-separator = { $sign } separates alternatives
editor-choice-separator-bar = Only | separates alternatives
editor-choice-separator-space = A space separates alternatives
editor-choice-separator-line = A new line separates alternatives
editor-choice-no-slash = / is a terminal
editor-choice-terminals = Terminals: { $names }
editor-choice-variables = Variables: { $names }
# These signs are not terminals: they end a rule, begin a comment, stand for the arrow or are operators.
editor-choice-punctuation = Not terminals: { $signs }
# For example, S0 is a variable on the left-hand side, but in 0S0 it is S followed by 0.
editor-choice-left-only = Read as several symbols on right-hand sides: { $names }
# The text contains several grammars.
editor-choice-part = Grammar { $number } of the text
editor-choice-all-parts = All rules form one grammar

## The errors and notices under the box.

# A button that moves the cursor to an error.
editor-error-place = Line { $line }, column { $column }
# $place is that button, and $error is one or more whole sentences.
editor-error = { $place }: { $error }
editor-undo = Undo
# A button that hides a notice.
editor-dismiss = Dismiss
editor-read-only = The link that you opened is read-only, so you cannot change this grammar.
editor-edit-copy = Edit a copy
editor-copy-made = This is your own copy, which you can edit.

## While a long calculation runs, and after it has stopped.

# The name of the progress bar, for a screen reader.
editor-progress = Progress
editor-progress-step = Step { $step } of { $count }
editor-progress-unknown = Working…
editor-cancel = Cancel
# A button that starts the conversion again.
editor-convert = Convert
editor-paused = This grammar has not been converted yet, because its conversion was slow or was stopped last time. Press “{ editor-convert }” to start.
error-cancelled = The calculation was cancelled. Try again, or try a smaller input.
error-converter-stopped = The converter stopped unexpectedly. Your text is not lost. Try again, or try a smaller input.
error-converter-not-loaded = The converter could not be loaded. Check your connection, and try again.
