### The page's title, and its list of languages.

page-title = CNF Playground: convert a grammar to Chomsky normal form
page-description = Paste a context-free grammar and see each step to Chomsky normal form, with a reason for every rule.
# This is shown, in every language at once, if the page's script does not start. Keep it on one line.
page-not-started = This page needs JavaScript and WebAssembly. If the page does not load, check your connection and turn on JavaScript.

language-picker = Language
# This is shown in every language but English.
language-is-model-translated = This text is model-translated, which means that a computer program (a language model) translated it from English. No native speaker has checked it.
# $language is that language's name for itself.
language-not-loaded = The translation “{ $language }” could not be downloaded. Check your connection, and reload the page.
