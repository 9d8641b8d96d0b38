### What the core, the page and the command all need to know about this language.

# The language's name for itself, in the list of languages.
language-name = English
# The locale whose lists, numbers and dates are used. It is not shown.
language-locale = en-GB

# The last item of a list that is cut short: "A, B, C and 12 more".
list-more = { $count } more
# A piece of the user's text inside a list.
quoted = “{ $text }”
