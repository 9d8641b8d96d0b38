### Notes on a grammar that was pasted from a PDF, a web page, LaTeX or a program, and had to be repaired.

note-garbled-characters-restored = Some characters were damaged by a wrong text encoding, and were restored. If a symbol is still wrong, type that symbol again.
note-comment-signs-ignored = Every line begins with a comment sign. The comment signs were ignored, so the lines were read as the grammar. Delete any line that is not part of the grammar.
note-fragments-joined = The text has only a few symbols on each line, so the lines were joined into rules. If a rule is now wrong, type that rule on one line.
note-columns-matched = The text lists all the left-hand sides first, and then all the right-hand sides. The two lists were paired in order. If a rule is now wrong, type each rule on its own line.
# $name is a letter, a space and a number, such as S 1.
note-spaced-name-is-variable = “{ $name }” is the left-hand side of a rule, so “{ $name }” was read as one variable on the right-hand sides too. If “{ $name }” is two symbols in some right-hand side, give the variable another name.
note-pdf-arrow = “!” was read as an arrow, because an arrow that is copied from a PDF often becomes “!”. If “!” is a terminal, write each arrow as ->.
note-pdf-bar = “j” was read as the bar “|” between alternatives, because a bar that is copied from a PDF often becomes “j”.
note-latex-braces = The braces “{ "{" }” and “{ "}" }” were read as grouping signs of LaTeX, not as terminals. In LaTeX, write a terminal brace as \{ "{" } or \{ "}" }.

## LaTeX commands that the text uses and does not define. $names is a list of $count commands, in quotation marks.

note-latex-commands-are-arrows =
    { $count ->
        [one] The LaTeX command { $names } is not defined in this text, and was read as an arrow. If that is wrong, replace the command with the symbol that you mean.
       *[other] The LaTeX commands { $names } are not defined in this text, and were read as arrows. If that is wrong, replace each command with the symbol that you mean.
    }
note-latex-commands-are-bars =
    { $count ->
        [one] The LaTeX command { $names } is not defined in this text, and was read as the bar “|” between alternatives. If that is wrong, replace the command with the symbol that you mean.
       *[other] The LaTeX commands { $names } are not defined in this text, and were read as the bar “|” between alternatives. If that is wrong, replace each command with the symbol that you mean.
    }
note-latex-commands-are-empty =
    { $count ->
        [one] The LaTeX command { $names } is not defined in this text, and was read as the empty string. If that is wrong, replace the command with the symbol that you mean.
       *[other] The LaTeX commands { $names } are not defined in this text, and were read as the empty string. If that is wrong, replace each command with the symbol that you mean.
    }
note-latex-commands-are-fonts =
    { $count ->
        [one] The LaTeX command { $names } is not defined in this text, and was read as a change of font. Only the text in its braces was kept. If that is wrong, replace the command with the symbols that you mean.
       *[other] The LaTeX commands { $names } are not defined in this text, and were read as changes of font. Only the text in their braces was kept. If that is wrong, replace each command with the symbols that you mean.
    }
