### Work that is refused because it is too large. $limit is always a number, and much more than 1 unless the user set it.

## Conversions.

error-too-many-rules = This grammar has too many rules. The limit is { $limit } rules. Try a smaller grammar.
error-too-many-steps = Your order of steps is too long. The limit is { $limit } steps. Remove some steps.
error-conversion-too-many-rules =
    { $limit ->
        [one] The grammar has too many rules at some point in the conversion. The limit is { $limit } rule. Try a smaller grammar, or another method.
       *[other] The grammar has too many rules at some point in the conversion. The limit is { $limit } rules. Try a smaller grammar, or another method.
    }
error-conversion-too-many-symbols = The grammar has too many symbols at some point in the conversion. The limit is { $limit } symbols in all its rules together. Try a smaller grammar, or another method.
error-step-too-many-changes = One step of the conversion adds and removes too many rules. The limit is about { $limit } changes in one step. Try a smaller grammar, or another method.
error-conversion-too-large-to-record = This conversion is too large to record step by step. The limit is { $limit } rules and changes in all the steps together. Try a smaller grammar, or another method.
# toCnf is a function of the JavaScript package.
error-conversion-too-much-memory = The steps of this conversion need too much memory. The limit is { $limit } megabytes. Try a smaller grammar. In a JavaScript program, you can also call { "toCnf" }, which returns only the result.
error-conversion-too-slow = This conversion takes too long. The limit is { $limit } operations. Try a smaller grammar, or another method.
error-no-order-reaches-form = None of the orders of steps that this method tries reaches the normal form with these options. Choose another method, or change the options.
# $size is one of the two messages that follow.
error-step-too-large =
    { $work ->
        [substitute] Removing the unit rules by substitution could make the grammar too large. { $size } Try a smaller grammar.
        [recurse] Removing left recursion could make the grammar too large. { $size } Try a smaller grammar.
        [lead] Putting a terminal first in every rule could make the grammar too large. { $size } Try a smaller grammar.
       *[del] Removing the ε-rules could make the grammar too large, because nullable variables are left out in every possible way. { $size } Try a smaller grammar.
    }
# $size is a number that is already written out.
limit-predicted-size =
    { $unit ->
        [symbols] The grammar would have up to { $size } symbols, and the limit is { $limit }.
       *[rules] The grammar would have up to { $size } rules, and the limit is { $limit }.
    }
limit-predicted-size-huge =
    { $unit ->
        [symbols] The grammar could have more than 10^38 symbols, and the limit is { $limit }.
       *[rules] The grammar could have more than 10^38 rules, and the limit is { $limit }.
    }

## Another way out, which follows one of the errors above, and its button.

limit-advice-split-first = You can also split the long rules first, which keeps the grammar small.
fix-split-long-rules-first = Split long rules first
limit-advice-compact = You can also use the compact method, which splits the long rules first and so keeps the grammar small.
fix-use-compact-method = Use the compact method
limit-advice-left-corners = You can also use the left-corner construction, whose result never grows exponentially.
fix-use-left-corners = Use left corners

## Strings and their parse trees.

error-string-too-long = This string is too long to test. The limit is { $limit } symbols. Try a shorter string.
error-string-split-too-slow = Dividing this string into terminals takes too long. The limit is { $limit } operations. Put spaces between the terminals, or try a shorter string.
error-string-test-too-slow = Testing this string takes too long. The limit is { $limit } operations. Try a shorter string.
error-cyk-table-too-large = The CYK table of this string needs too much memory. The limit is { $limit } bytes. Try a shorter string, or a smaller grammar.
error-string-too-long-to-draw = This string was tested, but it is too long for its table and trees to be drawn. The limit is { $limit } symbols. To see them, try a shorter string.
error-string-too-long-to-practise = This string is too long for a table that you fill in yourself. The limit is { $limit } symbols. Choose a shorter string.
error-finding-trees-too-slow = Finding the parse trees of this string takes too long. The limit is { $limit } operations. Try a shorter string.
error-counting-trees-too-slow = Counting the parse trees of this string takes too long. The limit is { $limit } operations. Try a shorter string.
error-choosing-tree-too-slow = Choosing one of the parse trees of this string takes too long. The limit is { $limit } operations. Try a shorter string.
error-too-many-splits = This string has too many parse trees to store. The limit is { $limit } nodes for all its trees together. Try a shorter string.
error-tree-too-large = The parse tree of this string is too large. The limit is { $limit } nodes. Try a shorter string, or a grammar with fewer ε-rules.
error-pumped-tree-too-large = The parse tree of the pumped string is too large. The limit is { $limit } nodes. Pump the string fewer times.

## Listing the strings of a language.

error-listed-strings-too-long =
    { $count ->
        [one] The list stops after { $count } string, because the next strings are too long. The limit is { $limit } terminals in one string. Ask for fewer strings, or for shorter strings.
       *[other] The list stops after { $count } strings, because the next strings are too long. The limit is { $limit } terminals in one string. Ask for fewer strings, or for shorter strings.
    }
error-listing-too-large = The list of strings is too large. The limit is { $limit } bytes. Ask for fewer strings, or for shorter strings.
error-listing-too-slow = Listing these strings takes too long. The limit is { $limit } operations. Ask for fewer strings, or for shorter strings.

## Other work.

error-search-too-slow = This search takes too long. The limit is { $limit } operations. Try a smaller grammar.
error-example-too-large = This example is too large. The limit is { $limit } symbols in its grammar, and { $limit } rules in its normal form. Use a smaller example from your course.
error-no-exercise-found = No suitable grammar was found for this exercise number in { $limit } attempts. Choose another exercise number.
error-output-too-large = This grammar is too large to write out. The limit is { $limit } bytes. Use shorter names for the symbols, or try a smaller grammar.
error-given-text-too-long = This text is too long. The limit is { $limit } bytes. Use a shorter text.
# A list that a program gives, such as the symbols of a string or the strings to test.
error-given-list-too-long = This list is too long. The limit is { $limit } items. Use a shorter list.
