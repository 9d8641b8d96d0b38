### Errors in the options and arguments that a program or a link gives. Their names are not translated.

error-unknown-option = There is no option “{ $name }” here. Choose { $names }.
error-expected-string = “{ $name }” must be a string.
error-expected-boolean = “{ $name }” must be { "true" } or { "false" }.
error-expected-count = “{ $name }” must be a whole number, 0 or more.
error-expected-list = “{ $name }” must be a list.
error-expected-strings = “{ $name }” must be a list of strings.
error-expected-object = “{ $name }” must be an object.
# $shape is JavaScript code.
error-expected-grammar = A grammar must be a string, a { "Uint8Array" }, or an object of the form { $shape }.
error-start-has-no-name = The name of the start variable is empty. Give the start variable a name.
error-symbol-has-no-name = A symbol in rule { $number } has an empty name. Give the symbol a name. For an ε-rule, use an empty list of symbols.
error-max-rules-too-large = “{ "maxRules" }” can be at most { $limit }. Choose a smaller number.
error-reduced-needs-prune = The option “{ "reduced" }” forbids useless variables, but setting “{ "prune" }” to { "false" } keeps them. Change one of these two options.
error-greibach-with-empty-tail = The option “{ "emptyTail" }” adds ε-rules, which Greibach normal form does not allow. Turn that option off.
error-sipser-with-start-if-nullable = Sipser’s definition does not allow the start variable on a right-hand side, so “{ "newStart" }” cannot be “{ "if-nullable" }”. Choose “{ "always" }” or “{ "if-needed" }”, or choose another definition.

## A grammar that a file format cannot hold.

error-nltk-terminal = The terminal “{ $terminal }” cannot be written in NLTK’s format, because the terminal contains an invisible character, both kinds of quotation mark, or a backslash (\). Rename the terminal, or choose another format.
error-jflap-terminal = The terminal “{ $terminal }” cannot be written in JFLAP’s format. In JFLAP, a terminal is one character, and it cannot be a capital letter, a space or a sign for the empty string. Rename the terminal, or choose another format.
error-jflap-too-many-variables = This grammar has { $count } variables, but JFLAP allows only 26, one for each capital letter. Choose another format, or a method that adds fewer variables.
