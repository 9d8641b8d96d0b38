//! What a caller can say about a text, in place of a guess.

use crate::choice::choice;

choice! {
    /// The kind of file.
    #[non_exhaustive]
    #[cfg_attr(feature = "ts", ts(rename = "ReadFormat"))]
    Format, "format" {
        /// Rules as people type them.
        Text = "text",
        /// The same, in LaTeX.
        Latex = "latex",
        /// The same, with variables in angle brackets.
        Bnf = "bnf",
        /// NLTK's: every unquoted name is a variable.
        Nltk = "nltk",
        /// A yacc or bison file.
        Yacc = "yacc",
        /// A JFLAP file.
        Jflap = "jflap",
        /// Our own JSON.
        Json = "json",
    }
}

choice! {
    /// How unquoted text that is no variable is cut into terminals.
    Symbols, "choice of symbols" {
        /// `ab` is two terminals.
        Letters = "letters",
        /// `ab` is one.
        Words = "words",
    }
}

/// Each field replaces a guess. Build it with `..Default::default()`: later releases may add fields.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ReadOptions", optional_fields))]
pub struct Options {
    /// The start variable.
    pub start: Option<String>,
    /// How text is cut into terminals.
    pub symbols: Option<Symbols>,
    /// One more spelling of the empty string. `ε` leaves only the sure ones.
    pub empty: Option<String>,
    /// Whether brackets and `* + ?` are operators.
    pub ebnf: Option<bool>,
    /// The kind of file.
    pub format: Option<Format>,
    /// Whether `/` separates alternatives.
    pub slash: Option<bool>,
    /// Names and marks that are terminals, unless they have a rule.
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<String>>", optional))]
    pub terminals: Vec<String>,
    /// Names that are variables.
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<String>>", optional))]
    pub variables: Vec<String>,
    /// Marks that are punctuation: `, ; .` end a rule, `# % //` begin a comment, and an arrow begins a rule.
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<String>>", optional))]
    pub punctuation: Vec<String>,
}

impl Options {
    pub(super) fn is_terminal(&self, mark: &str) -> bool {
        self.terminals.iter().any(|terminal| terminal == mark)
    }

    pub(super) fn is_punctuation(&self, mark: &str) -> bool {
        self.punctuation.iter().any(|known| known == mark) && !self.is_terminal(mark)
    }
}
