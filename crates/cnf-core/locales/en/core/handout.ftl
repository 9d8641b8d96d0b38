### A CYK table that is printed or handed in.

handout-title = CYK table
# The grammar follows this.
handout-grammar =
    { $source ->
        [input] The table is filled from this grammar. The start variable is { $start }.
       *[converted] The table is filled from this grammar, which is the original grammar in Chomsky normal form. The start variable is { $start }.
    }
handout-string = The string is { $string }.
handout-layout =
    { $layout ->
        [matrix] The cell in row { "i" } and column { "j" } lists the variables that derive the substring from position { "i" } to position { "j" }.
       *[triangle] Each cell lists the variables that derive one substring. The substring starts at the symbol below the cell’s column, and its length is the number beside the row.
    }
handout-accepted = The start variable { $start } is in the cell of the whole string, so the string is accepted.
handout-rejected = The start variable { $start } is not in the cell of the whole string, so the string is rejected.
