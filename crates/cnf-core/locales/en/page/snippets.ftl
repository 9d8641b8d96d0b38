### The title of the frame that embeds the playground in a course page. A screen reader reads the title aloud.

snippet-title-chomsky = Conversion to Chomsky normal form
snippet-title-greibach = Conversion to Greibach normal form
snippet-title-no-left-recursion = Removal of left recursion
