### Errors, notes and buttons that several parts of the core share.

# $fault is one or more whole sentences.
fault-at = Line { $line }, column { $column }: { $fault }

error-unknown-value = “{ $value }” is not one of the possible values. Choose { $values }.
# $name is an option as a link or a program writes it, and $reason is the message above.
error-wrong-choice = The option “{ $name }” has a wrong value. { $reason }
error-unknown-lang = There is no translation for the language “{ $tag }”. Choose { $tags }.
error-mistyped-arrow = “{ $sign }” is not an arrow, so this line is not a rule. Write “{ $arrow }”, as in the other rules.

## Another program that uses the Rust crate supplies the words of these two.

error-other = { $text }
error-limit-other = This is too large. The limit is { $limit } { $what }.

## Notes on how a text was read.

note-skipped =
    { $count ->
        [one] { $texts } was skipped, because it is not a rule.
       *[other] { $texts } were skipped, because they are not rules.
    }
note-names-without-rules-are-terminals =
    { $count ->
        [one] { $names } has no rules, so it was read as a terminal.
       *[other] { $names } have no rules, so they were read as terminals.
    }

## Buttons beside a note, which read the text in another way.

fix-make-terminals =
    { $count ->
        [one] Read as a terminal
       *[other] Read as terminals
    }
fix-make-variables =
    { $count ->
        [one] Read as a variable
       *[other] Read as variables
    }
