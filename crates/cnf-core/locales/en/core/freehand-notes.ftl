### Notes that say how an unclear grammar was read. Most have a button beside them that gives the other reading.
### Every argument except $count and $number is a piece of the user's text. $names is a list of $count such pieces,
### each already in quotation marks. A bar is the sign |, and the alternatives are the right-hand sides that bars separate.

## Rules and lines.

note-sign-is-arrow = “{ $sign }” was read as the arrow of each rule. If that is wrong, write -> after each left-hand side.
note-lines-have-no-arrows = The lines have no arrows, so the first symbol of each line was read as the left-hand side of a rule. If that is wrong, write -> after each left-hand side.
note-arrow-begins-rule = “{ $sign }” was read as the arrow of a new rule that begins in the middle of a line. So that line has several rules.
note-left-side-on-line-above = A line begins with an arrow, so the last name on the line above was read as the left-hand side for that arrow. If that is wrong, write each rule on its own line.
note-text-continues-line-above = “{ $text }” has no arrow, so it was joined to the end of the line above. If it is a separate rule, add an arrow. If it is not part of the grammar, delete it.
note-lines-are-alternatives = A line with no arrow was read as another alternative of the rule above.
note-lines-continue-rule = A line with no arrow was joined to the end of the line above. It was not read as another alternative.
note-sign-ends-rule = “{ $sign }” at the end of a rule was read as punctuation, not as a terminal.
note-bracket-ends-rules = The last “{ $sign }” was read as the bracket that closes the set of rules, not as a terminal. The last rule ends just before this bracket.
# $sign is an opening bracket.
note-brackets-enclose-right-sides = Every right-hand side begins with “{ $sign }” and ends with the matching bracket. These outer brackets were read as punctuation, not as terminals.

## Several grammars, and the start variable.

note-several-grammars = This text has { $count } grammars. Only grammar { $number } was read.
note-another-grammar-begins = “{ $rule }” was read as the first rule of another grammar.
note-grammars-read-as-one = “{ $rule }” may be the first rule of another grammar, but all the rules were read as one grammar.
# $start and $first are variables.
note-start-is-not-first = “{ $start }” was read as the start variable, although the left-hand side of the first rule is “{ $first }”.
# $name is a variable.
note-start-could-be-other = “{ $name }” could be the start variable, but another variable was chosen. To choose “{ $name }”, write the line “{ "Start:" } { $name }” above the rules.

## Text that is not part of a rule.

note-comment-skipped = “{ $text }” was read as a comment, and was skipped.
note-comment-is-part-of-rule = “{ $text }” was read as part of the rule, not as a comment.
note-block-comment = “{ $sign }” was read as the beginning of a comment, so “{ $comment }” was skipped.
note-set-skipped = The set “{ $name }” was skipped, because it does not seem to list the variables or the terminals. If the set lists the terminals, name the set Σ.
# In this message and the next, $number is a number in brackets, such as (1).
note-rule-numbers-skipped = Numbers such as “{ $number }” at the end of a rule were read as rule numbers, and were skipped.
note-rule-number-is-terminals = “{ $number }” at the end of a rule was read as terminals, not as the number of the rule.
note-probabilities-are-skipped = The numbers after the right-hand sides were read as probabilities, and were skipped.

## Alternatives.

note-sign-separates-alternatives = “{ $sign }” was read as a separator between alternatives, like “|”.
note-sign-is-not-separator = “{ $sign }” was read as part of a right-hand side, not as a separator between alternatives.
note-bar-is-terminal = “|” was read as a terminal, not as “or”, because this grammar seems to have each alternative on its own line.
# $sign is an operator such as ||.
note-operator-with-bar-is-terminal = “{ $sign }” was read as one terminal wherever it is a whole alternative. In those places, it does not mean “or”. For example, S -> x | { $sign } | y has three alternatives, and the second is “{ $sign }”.
note-spaces-separate-alternatives = The spaces in the right-hand sides were read as separators between alternatives, like “|”.
note-spaces-separate-symbols = The spaces in the right-hand sides were read as separators between symbols, not between alternatives.
# A list is program data, such as ["a", "S"].
note-list-items-are-alternatives = Each item of a list was read as a separate alternative.
note-list-items-are-symbols = The items of a list were read as the symbols of one right-hand side, not as alternatives.
# $name is the start variable.
note-bars-could-be-lost = Each variable has only one right-hand side, and “{ $name }” derives no string of terminals. If the bars “|” between alternatives were lost when you copied the grammar, type the bars again.

## The empty string.

note-sign-is-empty = “{ $sign }” was read as the empty string.
note-sign-is-empty-beside-symbols = “{ $sign }” was read as the empty string, even where it stands beside other symbols.
note-capital-e-is-not-empty = “E” was not read as the empty string, although some courses write E for the empty string. If you mean the empty string, write ε.
# $names are words such as “epsilon”.
note-empty-spelling-is-terminal =
    { $count ->
        [one] { $names } was read as a terminal, not as the empty string. If you mean the empty string, write ε.
       *[other] { $names } were read as terminals, not as the empty string. If you mean the empty string, write ε.
    }
# $name is a letter.
note-letter-could-be-empty = “{ $name }” was read as a terminal. But some programs write a letter for the empty string, and “{ $name }” always stands alone, as ε does. If you mean the empty string, write ε.
# $name is a variable.
note-blank-alternative = In the rules for “{ $name }”, a bar “|” has nothing after it. This blank alternative was read as ε. If you do not want an ε-rule there, delete the bar.
note-first-bars-ignored = Every rule has a bar “|” directly after its arrow, and these bars were ignored. For example, S -> | x means S -> x, not S -> ε | x.
note-first-bars-follow-empty = Every rule has a bar “|” directly after its arrow. The blank between the arrow and the bar was read as ε.
note-bar-at-line-start-ignored = A line ends with an arrow or a bar “|”, and the next line begins with a bar. The bar on that next line was ignored. So the blank between the two signs was not read as an alternative ε.

## Where one symbol ends and the next begins.

note-words-read-by-letter = Terminals were read letter by letter. For example, xy means two terminals, x and y.
note-words-are-symbols = Each word (letters with no space between them) was read as one symbol. For example, xy is one symbol, not x followed by y.
note-names-read-by-letter =
    { $count ->
        [one] { $names } was read letter by letter, as several symbols.
       *[other] { $names } were each read letter by letter, as several symbols.
    }
note-names-are-whole-terminals =
    { $count ->
        [one] { $names } was read as one terminal, not letter by letter.
       *[other] { $names } were each read as one terminal, not letter by letter.
    }
note-terminals-look-like-several-symbols =
    { $count ->
        [one] { $names } was read as one terminal, but looks like several symbols. If you mean several symbols, put spaces between the symbols.
       *[other] { $names } were each read as one terminal, but look like several symbols. If you mean several symbols, put spaces between the symbols.
    }
note-quoted-symbols-are-one-terminal =
    { $count ->
        [one] { $names } is in quotation marks, so it was read as one terminal. If you mean several symbols, remove the quotation marks.
       *[other] { $names } are in quotation marks, so each was read as one terminal. If you mean several symbols, remove the quotation marks.
    }
# $sign is ' or ".
note-quoted-terminal = The sign { $sign } was read as a quotation mark, not as a terminal. So the text between two of these signs is one terminal: “{ $terminal }”. The spaces at the beginning and the end of that text are part of the terminal.
# In this message and the next, $name is a variable such as S0, $first is S and $rest is 0.
note-name-is-split = On the right-hand sides, “{ $name }” was read as “{ $first }” followed by “{ $rest }”, not as one variable.
note-name-is-not-split = On the right-hand sides, “{ $name }” was read as one variable, not as “{ $first }” followed by “{ $rest }”.
note-left-side-is-one-variable = The left-hand side “{ $name }” was read as the name of one variable. If you mean several symbols, the rule is not context-free, and you must rewrite the rule.
# In this message and the next, $signs is an operator such as <=.
note-two-signs-are-one-terminal = “{ $signs }” was read as one terminal, not as two terminals.
note-two-signs-are-two-terminals = “{ $signs }” was read as two terminals, not as one terminal.
note-sign-separates-symbols = “{ $sign }” was read as punctuation between the symbols of a right-hand side, not as a terminal.

## Variables and terminals.

note-sign-is-terminal = “{ $sign }” was read as a terminal.
# $word is I or A, in a grammar of English sentences.
note-capital-is-ordinary-word = “{ $word }” was read as the English word “{ $word }”, because this grammar seems to generate sentences. So “{ $word }” is a terminal, not a variable.
note-undeclared-terminals =
    { $count ->
        [one] { $names } was read as a terminal, but is not declared in your list of terminals. Add { $names } to the list, or correct the rule.
       *[other] { $names } were read as terminals, but are not declared in your list of terminals. Add these terminals to the list, or correct the rules.
    }
note-angle-brackets-are-terminals = “<” and “>” were read as terminals, because no left-hand side is written in angle brackets. If the brackets belong to the name of a variable, write the brackets on the left-hand side too.
# $names are arrows.
note-arrow-is-terminal =
    { $count ->
        [one] { $names } appears inside a right-hand side, and was read there as a terminal. If a new rule begins there, put the new rule on its own line.
       *[other] { $names } appear inside right-hand sides, and were read there as terminals. If new rules begin there, put each rule on its own line.
    }
note-terminals-only-end-rules =
    { $count ->
        [one] { $names } was read as a terminal, but appears only at the ends of rules. If this sign is only punctuation, delete it.
       *[other] { $names } were read as terminals, but appear only at the ends of rules. If these signs are only punctuation, delete them.
    }
note-terminals-could-be-markup =
    { $count ->
        [one] { $names } was read as a terminal, but may be punctuation or formatting that was copied with the grammar. Delete any sign that is not part of the grammar.
       *[other] { $names } were read as terminals, but may be punctuation or formatting that was copied with the grammar. Delete any sign that is not part of the grammar.
    }
note-terminals-could-be-comment =
    { $count ->
        [one] { $names } was read as a terminal. If this word is a comment, put // before the comment.
       *[other] { $names } were read as terminals. If these words are a comment, put // before the comment.
    }
note-unmatched-brackets =
    { $count ->
        [one] { $names } was read as a terminal, but no rule has the matching bracket. If that is a mistake, add the matching bracket or delete { $names }.
       *[other] { $names } were read as terminals, but no rule has the matching brackets. If that is a mistake, add the matching brackets or delete the extra brackets.
    }
note-lookalike-letters =
    { $count ->
        [one] { $names } appears both as a Latin letter and as a Cyrillic or Greek letter that looks the same. The two letters were read as different terminals. If you mean one terminal, type the letter again everywhere, in one alphabet.
       *[other] { $names } appear both as Latin letters and as Cyrillic or Greek letters that look the same. Letters from different alphabets were read as different terminals. If that is wrong, type these letters again everywhere, in one alphabet.
    }

## Abbreviations: EBNF, ranges and powers.

note-operators-are-ebnf = Brackets and the signs * + ? were read as operators of the notation EBNF, unless they are in quotation marks. For example, [x] means “x or nothing”, and x* repeats x. The operators were replaced with ordinary rules, which may use new variables.
# $signs is a few signs with spaces between them, such as ( ) *.
note-some-signs-are-ebnf = In some places, “{ $signs }” was read as in the notation EBNF. In EBNF, (x | y) means “x or y”, x? means “x or nothing”, and x* repeats x. Such expressions were replaced with ordinary rules, which may use new variables.
note-operators-are-terminals = Any brackets, commas and signs * + ? were read as terminals. In the notation EBNF, they would be operators: for example, [x] would mean “x or nothing”, and x* would repeat x.
note-commas-are-ebnf = Commas outside quotation marks were read as punctuation between symbols, as in the notation EBNF. These commas are not terminals.
# $range is a range such as a-z.
note-dash-makes-range = “{ $range }” was read as a range, with one alternative for each value in the range. The sign “-” was not read as a terminal.
# $range is a set such as [a-z].
note-bracket-begins-character-set = “{ $range }” was read as a choice of one character from a set. The sign “[” was not read as a terminal.
note-dots-are-terminal = “{ $dots }” was read as a terminal, not as a range. If you mean a range, write its first and last values as alternatives, as in a | ... | z.
note-caret-is-power = “^” was read as a power, which repeats the symbol before it. For example, a^3 means aaa.
