### The dialog “Export”.

# The label of a list. Its choices are the original grammar, the grammar after each step, and the worked solution.
export-content = What to export
# $title is the title of a step.
export-after-step = After “{ $title }”
export-solution = The whole worked solution
export-format = Format
export-format-text = Text
export-format-latex-document = { "LaTeX" } document
# The label of a list, and its three choices. A change adds or removes one rule.
export-detail = Level of detail
export-detail-brief = a summary of each step
export-detail-log = a sentence for each change
export-detail-grammars = also the grammar after each removed rule
export-hidden = The answer is hidden, so only the original grammar can be exported.
export-preview = Exported text
# The last line of the preview of a long text.
export-preview-is-cut = The preview ends here. Copy or download the text to get all of it.
export-copy = Copy
export-download = Download
export-print-solution = Print the worked solution

## Exporting the steps that the student wrote in “Practise”.

export-own-about = The export contains the original grammar. For each step, it also contains the sets and the grammar that you wrote.
export-own-step-changed = You changed step { $number } after it was accepted. The export contains the accepted version until you check that step again.
export-own-step-unchecked = The export ends with step { $number }. Check that step to include what you wrote in the later steps.
export-print-own = Print my steps

## The names of downloaded files, without their endings. LaTeX needs names with no spaces.

export-file-grammar = grammar
export-file-solution = solution
export-file-own-steps = my-steps
