### Reading a grammar in any notation. An error with a place in the text is shown with that place underlined.

# $advice is one or more whole sentences that show how to write a rule.
error-no-rules = There are no rules here. { $advice }
error-unknown-start-variable = “{ $name }” cannot be the start variable, because the grammar has no variable with that name. Choose one of the grammar’s variables.

## Limits. $limit is a number.

error-text-too-long = This text is too large. The limit is { $limit } bytes. Use a smaller grammar.
error-too-many-symbols-in-text = This text is too large. The limit is { $limit } words and signs in its rules. Use a smaller grammar.
error-too-many-rules-in-text = The grammar in this text is too large. The limit is { $limit } rules. Use a smaller grammar.
error-name-too-long = The name of a symbol is too long. The limit is { $limit } bytes in the name of one symbol. Use a shorter name.
error-brackets-too-deep = There are too many brackets inside other brackets. The limit is { $limit } levels of brackets. Move an inner part into a rule for a new variable.

## The bytes of a file.

error-binary-file = This is a binary file or a formatted document, such as a PDF, and not plain text. Open the file in its own program, copy the rules, and paste them as text.
note-invalid-bytes = Line { $line } of the file has bytes that are not valid characters, so they were read as “�”. Replace each “�” with the symbol that you meant.
note-encoding-guessed = The file is not in a Unicode encoding, so it was read as Windows-1252. If some letters look wrong, save the file as UTF-8 and open it again.
# $garbled is what the user now sees, such as å. $sign is the Greek letter that the file probably had.
note-garbled-empty-sign = The file is not in a Unicode encoding, so it was read as Windows-1252. If “{ $garbled }” should be { $sign }, replace “{ $garbled }” with { $sign }, or save the file as UTF-8 and open it again.

## The brackets and operators of EBNF.

# $operator is *, + or ?.
error-operator-without-operand = The operator “{ $operator }” must follow a symbol or a group in brackets. If “{ $operator }” is a terminal, put it in quotes.
error-unmatched-closing-bracket = This closing bracket has no matching opening bracket. Add the opening bracket. If the closing bracket is a terminal, put it in quotes instead.
error-unmatched-opening-bracket = This bracket is never closed. Add the closing bracket. If the opening bracket is a terminal, put it in quotes instead.

## Notes on how a text was read.

# $written and $meant are names of symbols, such as exrp and expr.
note-likely-typo =
    { $kind ->
        [terminal] “{ $written }” may be a typo for “{ $meant }”. With the present spelling, “{ $written }” is a terminal.
       *[variable] “{ $written }” may be a typo for “{ $meant }”. With the present spelling, “{ $written }” is a separate variable.
    }
# $names is a list of names in quotation marks.
note-names-without-rules-are-variables =
    { $count ->
        [one] { $names } was read as a variable, but it has no rules, so it derives no string. Add a rule for { $names }, unless you meant a terminal.
       *[other] { $names } were read as variables, but they have no rules, so they derive no string. Add rules for these variables, unless you meant terminals.
    }
# $name is a variable that the user may have meant as the start variable.
note-other-start-variable = The start variable was taken from the first rule. If you meant “{ $name }” instead, choose “{ $name }” as the start variable.
# The text has something like "it""s".
note-doubled-quote = Two quotes side by side ("") were read as the end of one terminal and the beginning of the next terminal. To put a quote inside a terminal, write \" instead.
note-read-as-export = This text looks like a grammar that was exported from CNF Playground. So on the right-hand sides, only “|” and { "ε" } have a special meaning, and signs such as “,” and “/” are terminals. If you typed the text yourself, check the list of terminals.

## Buttons beside a note or an error.

# Replaces a typo. $text is the correct name or arrow.
fix-change-to = Change to { $text }
# Makes the variable $name the start variable.
fix-start-at = Start at { $name }
# Reads the text as rules that a person typed, and not as the file of a program.
fix-read-as-plain-rules = Read as plain rules
# Beside note-read-as-export. Some signs may then be read as punctuation, as comments or as the empty string.
fix-guess-notation = Read as typed by hand
