### Reading the files of other programs. An error with a place in the text is shown with that place underlined.
### $format is the name of a program or a notation, such as yacc, ANTLR 4, Lark, NLTK or EBNF.

# $example is a rule in that format. No full stop follows it, because a full stop could be taken for part of the rule.
format-rule-example = In { $format }, a rule is written as follows: { $example }

error-unsupported-format =
    { $format ->
        [Menhir] This text looks like an ocamlyacc or Menhir grammar.
        [FCFG] This text looks like an NLTK feature grammar.
        [DCG] This text looks like a definite clause grammar (DCG) in Prolog.
        [PEG] This text looks like a parsing expression grammar (PEG).
       *[other] This text looks like a grammar in the { $format } format.
    } CNF Playground cannot read that format. Rewrite each rule in this form: { "S -> 'a' S | 'b'" }

## Errors of syntax. $advice is the sentence format-rule-example.

# $text is a word or a sign from the user's text.
error-unexpected-text = “{ $text }” is not allowed at this place. { $advice }
error-incomplete-rule = Something is missing after “{ $text }”. { $advice }
error-unclosed-text = The sign at this place opens a quotation, a comment, a pattern or a block, but nothing closes it. Add the matching closing sign. For example, close ' with ', close { "{" } with { "}" }, and close /* with */.
error-unclosed-group = This bracket is never closed. Add the closing bracket before the end of the rule.

## A repetition says how often a symbol occurs, as in item ~ 2..5 or 3 * item. A template is a rule with parameters.

error-invalid-repetition-count = The number of repetitions is out of range. Write a whole number from 0 to { $limit }.
error-reversed-repetition-counts = The first number of repetitions is larger than the second number. Write the smaller number first.
error-expansion-too-large = The grammar is too large when its repetitions and templates are written out in full. The limit is { $limit } bytes. Use fewer repetitions, or fewer templates inside other templates.

## Notes for several formats. $names is a list of parts of the user's text, each in quotation marks.

note-not-in-expected-format = The file’s name suggests the { $format } format, but line { $line } does not follow that format. So the file was read as plain rules.
note-imports-not-read = This grammar imports rules from another file, and that file was not read. To include the imported rules, paste them into this text.
# A pattern is a regular expression, a large set of characters, or an exception such as letter - "x".
note-patterns-are-terminals =
    { $count ->
        [one] The pattern { $names } was read as a single terminal. The strings that the pattern matches were not written out as rules.
       *[other] The patterns { $names } were each read as a single terminal. The strings that the patterns match were not written out as rules.
    }
# For example, a file has both the token A and the quoted text 'A'.
note-terminals-keep-quotes =
    { $count ->
        [one] The terminal { $names } keeps its quotes as part of its name, because a different terminal has the same name without quotes.
       *[other] The terminals { $names } keep their quotes as part of their names, because different terminals have the same names without quotes.
    }

## yacc and bison

note-read-as-yacc = The text was recognised as a yacc file. Any actions (the code in braces), types and precedence declarations were skipped.
note-yacc-conditions-skipped = The { "#if" } lines were skipped, so the grammar has the rules from every branch of each { "#if" }.
note-not-strict-yacc = A rule has “{ $text }” in a place where yacc does not allow it. So the rules were read as plain rules, not as yacc rules.
note-several-start-variables = The file declares several start variables, but a grammar has only one start variable. The first variable after { "%start" } was used.

## ANTLR and Lark. A token is a named terminal, such as NUMBER. A lexer rule says which characters make up a token.

note-read-as-antlr = The text was read as an ANTLR 4 grammar. Each token is one terminal, so any lexer rules were skipped. Any actions and predicates (the code in braces) were skipped too.
error-only-lexer-rules = This ANTLR grammar has only lexer rules, whose names begin with a capital letter. Open the file that has the parser rules, whose names begin with a lower-case letter.
note-read-as-lark = The text was read as a Lark grammar. Each token (a name in capital letters) is one terminal, so any definitions of tokens were skipped. Any { "%ignore" } lines were skipped too.
error-only-tokens = This Lark grammar has only tokens, whose names are in capital letters. Open the file that has the rules, whose names are in lower-case letters.
# $token is the token that is being defined, and $name is a name in its definition.
error-rule-inside-token = In Lark, “{ $token }” is a token, because its name is in capital letters. The definition of a token cannot use a variable or the token itself, so “{ $name }” is not allowed here. To make “{ $token }” a variable, write its name in lower-case letters.
error-wrong-template-arguments =
    { $count ->
        [one] The template “{ $name }” has { $count } parameter. Give it exactly { $count } argument here.
       *[other] The template “{ $name }” has { $count } parameters. Give it exactly { $count } arguments here.
    }

## EBNF

# $names is a list of variables, each in quotation marks.
note-variables-defined-again =
    { $count ->
        [one] The variable { $names } is defined in several places. The grammar has the rules from all of those places.
       *[other] The variables { $names } are each defined in several places. The grammar has the rules from all of those places.
    }
# $text is in square brackets, such as [eE].
note-character-set = “{ $text }” was read as a set of characters, not as an optional part. For example, the set [xy] means “x or y”.

## NLTK

error-unknown-directive = In NLTK, a line that begins with “%” must name the start variable. Remove this line, or write it as follows: { "%start S" }
error-not-nltk-rule = This line is not a rule. { $advice }
error-unclosed-nltk-quote = This quote is never closed. Add the closing quote on the same line.
error-unquoted-terminal = In NLTK, “{ $text }” is not allowed in a rule without quotes. If “{ $text }” is a terminal, put it in quotes.
note-nltk-probabilities-skipped = The numbers in square brackets were read as the probabilities of the rules, and were skipped.
# The button beside that note. The numbers and their brackets become terminals.
fix-keep-probabilities = Keep the numbers

## JFLAP. Its files are XML. In JFLAP, the user types each rule into one row of a table.

error-damaged-jflap-file = This JFLAP file is damaged or incomplete, because it is not well-formed XML. Save the grammar again in JFLAP, and open the new file.
error-not-jflap-file = This XML text is not a JFLAP file. Open a grammar that JFLAP saved, or type the rules.
# $kind is the file's own name for its contents, such as pda or turing.
error-not-jflap-grammar = This JFLAP file contains an automaton or another structure (“{ $kind }”), and not a grammar. Open a JFLAP file that contains a grammar.
error-empty-jflap-file = There are no rules in this JFLAP file. Add the rules in JFLAP, and save the file again.
error-jflap-left-side-not-variable = The left-hand side “{ $text }” is not a variable. In JFLAP, a variable is a capital letter. Write one variable on the left-hand side.
error-jflap-not-context-free = The left-hand side “{ $text }” has several symbols, so the grammar is not context-free. Write exactly one variable on the left-hand side of each rule.
error-xml-too-deep = This file has too many XML elements inside other elements. The limit is { $limit } levels of XML elements. Save the grammar again in JFLAP, and open the new file.
error-jflap-symbols-too-slow = It takes too long to divide the rules of this JFLAP file into symbols. The limit is { $limit } operations. Use fewer symbols, or shorter names for the symbols.
# $name is a variable other than S. The file has rules for S too.
note-jflap-start-variable = The start variable is { $name }, because the first rule is for { $name }. JFLAP 7 makes the same choice, but JFLAP 8 would use S as the start variable.
note-jflap-spaces-skipped = The spaces inside the rules were skipped. JFLAP itself would read each space as a terminal.
# $sign is usually a Greek letter that the user typed into JFLAP's table.
note-jflap-empty-sign = “{ $sign }” was read as the empty string. JFLAP itself would read a typed “{ $sign }” as a terminal. To write the empty string in JFLAP, leave the right-hand side blank.
note-jflap-bar = “|” was read as a terminal, because JFLAP reads it as a terminal. To give a variable several rules in JFLAP, write each rule in its own row.

## The JSON that CNF Playground exports

error-incomplete-json = This JSON text ends too early. Copy the whole text, including its last “{ "}" }”.
error-invalid-json = This text is not valid JSON. Look for a missing or extra comma, quote or bracket near this place.
# $example is a small grammar in JSON.
error-json-not-grammar = This JSON text is not a grammar, because a field is missing, is repeated or has a wrong value at this place. A grammar in JSON is written as follows: { $example }
error-newer-json-version = This file has format version { $version }, but this release of CNF Playground reads only versions up to { $newest }. Open the file in a newer release.
