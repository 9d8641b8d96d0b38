### A CYK table: its layouts, its grammar, its slides and its export. strings.ftl has the reasons for a cell.

cyk-title-of-string = CYK table of { $string }
cyk-select-cell = Select a cell to see how it was filled.
# This follows “No variable derives the substring”.
cyk-no-split = Every split of the substring into two parts was tried. No right-hand side is a variable of the first part followed by a variable of the second part.
cyk-accepted = The start variable { $start } is in the cell of the whole string, so the string is accepted.
cyk-rejected = The start variable { $start } is not in the cell of the whole string, so the string is rejected.

## The two layouts.

# The name of a pair of buttons, for a screen reader, and the two buttons.
cyk-layout = Layout of the table
cyk-layout-triangle = Triangle
cyk-layout-matrix = Matrix
cyk-read-triangle = Each cell lists the variables that derive one substring. The substring starts at the symbol below the cell’s column, and its length is the number beside the row.
# $i and $j are those letters, typeset.
cyk-read-matrix = The cell in row { $i } and column { $j } lists the variables that derive the substring from position { $i } to position { $j }.
# The name of a cell. It is the $place of other messages.
cyk-place-in-matrix = Cell ({ $row }, { $column })
# For a screen reader.
cyk-matrix-row = Row { $row }

## The grammar beside the table. $start is its start variable.

cyk-grammar-as-given = Your grammar
# The name of the list of rules, for a screen reader.
cyk-rules = Rules that the table uses
cyk-uses-input = The table uses your rules as you wrote them, because CYK can run on these rules with no conversion. The start variable is { $start }.
cyk-uses-converted = CYK needs Chomsky normal form, so the table uses these converted rules and not the rules that you wrote. The start variable is { $start }.
cyk-uses-nullable-start = Your start variable is nullable, and also appears on a right-hand side. CYK never uses an ε-rule, so it could miss a derivation in your grammar. The table therefore uses these converted rules. Their start variable is { $start }.
cyk-more-rules =
    { $count ->
        [one] { $count } more rule is not listed here.
       *[other] { $count } more rules are not listed here.
    }

## Presenting and printing.

cyk-present = Present the table
cyk-present-about = Fill the table cell by cell, as full-screen slides
cyk-print = Print the table
cyk-slide-progress = Cells filled: { $filled } of { $total }
cyk-slide-keys = Page Down: forward. Page Up: back.

## A table that the student fills.

# The sentence on what a cell lists follows each of these two.
cyk-task-triangle = Fill in the table from the bottom row up.
cyk-task-matrix = Fill in the diagonal first, and then work towards the top right corner.
cyk-follows = This cell is wrong only because of a mistake in the cell of a shorter substring. Fix that mistake first.
cyk-written-for-converted = You began this table with these converted rules, so your cells are checked against these rules. CYK can also run on your grammar as you wrote it. If you switch, your cells are kept, but you may need to change some variables.
cyk-use-input = Use my grammar as I wrote it
cyk-export-own = Export my table
export-own-table-about = The export contains the grammar, the string and the cells that you wrote. It does not say which cells are correct.
export-own-table-none = There is no table to export yet. Close this dialog, and type a string of one or more terminals.
export-print-own-table = Print my table
# The name of the downloaded file, without its ending. LaTeX needs a name with no spaces.
export-file-own-table = my-table
