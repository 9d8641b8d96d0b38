### Buttons beside a note or an error. Each reads the user's text in another way. Keep them short, to fit a phone.

fix-make-empty = Read as the empty string
fix-make-punctuation = Read as punctuation
fix-one-variable = Read as one variable
fix-one-terminal = Read as one terminal
fix-separate-symbols = Read as separate symbols
fix-letters = Read letter by letter
fix-words = Read each word as one symbol
# Reads a sign such as / or | as the separator between alternatives.
fix-make-bar = Read as “or”
fix-alternatives = Read as alternatives
fix-one-right-side = Read as one right-hand side
# A bar is the sign |.
fix-ignore-first-bars = Ignore these bars
fix-blank-is-empty = Read the blank as ε
# Begins a rule at an arrow in the middle of a line.
fix-begin-rule = Begin a new rule there
fix-ebnf = Read as EBNF
# $signs is a few signs, such as ( ) *. The other brackets and signs stay terminals.
fix-some-signs-ebnf = Read { $signs } as EBNF
# A range is a-z or [0-9].
fix-range = Read as a range
# A power is a^3.
fix-power = Read as a power
fix-skip-rule-numbers = Skip as a rule number
fix-skip-probabilities = Skip as probabilities
fix-skip-comment = Skip as a comment
fix-keep-in-rule = Read as part of the rule
fix-first-grammar = Read only the first grammar
fix-one-grammar = Read as one grammar
# $number is the position of a grammar in a text that has several.
fix-other-grammar = Read grammar { $number }
