language-name = Español
language-locale = es

list-more = { $count } más
quoted = «{ $text }»
