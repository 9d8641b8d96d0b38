//! What a caller can say about a text, in place of a guess.

use super::spelling::is_word_part;
use crate::Setting;
use crate::choice::choice;
use crate::grammar::NameSet;

choice! {
    /// The kind of file.
    #[non_exhaustive]
    #[cfg_attr(feature = "ts", ts(rename = "ReadFormat"))]
    Format {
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
        /// The EBNF of the W3C, of ISO 14977 or of Wirth.
        Ebnf = "ebnf",
        /// An ANTLR 4 grammar.
        Antlr = "antlr",
        /// A Lark grammar.
        Lark = "lark",
    }
}

choice! {
    /// How unquoted text that is no variable is cut into terminals.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Symbols {
        /// `ab` is two terminals.
        Letters = "letters",
        /// `ab` is one.
        Words = "words",
    }
}

/// Each field replaces a guess. [`Choices`] has these and more.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields))]
#[expect(clippy::exhaustive_structs, reason = "released")]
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
        lists(&self.terminals, mark)
    }

    pub(super) fn is_punctuation(&self, mark: &str) -> bool {
        lists(&self.punctuation, mark) && !self.is_terminal(mark)
    }

    pub(super) fn is_variable(&self, name: &str) -> bool {
        lists(&self.variables, name)
    }
}

/// Whether a list that [`Choices::sorted`] has put in order holds the name.
fn lists(sorted: &[String], name: &str) -> bool {
    sorted.binary_search_by(|known| known.as_str().cmp(name)).is_ok()
}

/// All that can be said about a text. Each field replaces a guess.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ReadOptions", optional_fields))]
#[non_exhaustive]
pub struct Choices {
    /// The options that [`read`](super::read) takes.
    #[cfg_attr(feature = "ts", ts(flatten))]
    pub options: Options,
    /// Which of several grammars in the text to read, from 1. With 0, all the rules are one grammar.
    pub part: Option<usize>,
    /// What separates alternatives besides `|`: a mark or word, a space or a line end. `|` leaves no other.
    pub bar: Option<String>,
    /// Variables that stand in no body. There, their names are the symbols that spell them, as `S0` is in `0S0`.
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<String>>", optional))]
    pub apart: Vec<String>,
    /// The extension of the file that the text came from, such as `g4`. Its format is tried, but need not fit.
    pub extension: Option<String>,
}

impl From<Options> for Choices {
    fn from(options: Options) -> Self {
        Self { options, ..Self::default() }
    }
}

impl Choices {
    /// These choices and one more. A name goes onto its list, and comes off the others. A method is ignored.
    ///
    /// ```
    /// let (text, choices) = ("G1: S -> aS | a\nG2: S -> Sb | b", cnf_core::read::Choices::default());
    /// let fix = choices.read(text)?.notes.remove(0).fix.unwrap();
    /// assert_eq!(cnf_core::write::text(&choices.with(&fix.options).read(text)?.grammar), "S -> Sb | b\n");
    /// # Ok::<(), cnf_core::Error>(())
    /// ```
    pub fn with(mut self, setting: &Setting) -> Self {
        let Self { options, part, bar, apart, .. } = &mut self;
        let lists = [&mut options.terminals, &mut options.variables, &mut options.punctuation, apart];
        let move_to = |wanted: usize, names: &[String]| {
            let moved: NameSet = names.iter().map(String::as_str).collect();
            for (index, list) in lists.into_iter().enumerate() {
                list.retain(|name| !moved.contains(name));
                if index == wanted {
                    list.extend_from_slice(names);
                }
            }
        };
        match setting {
            Setting::Start(name) => options.start = Some(name.clone()),
            Setting::Symbols(name) => options.symbols = name.parse().ok(),
            Setting::Empty(mark) => options.empty = Some(mark.clone()),
            Setting::Ebnf(is_on) => options.ebnf = Some(*is_on),
            Setting::Slash(is_on) => options.slash = Some(*is_on),
            Setting::Terminals(names) => move_to(0, names),
            Setting::Variables(names) => move_to(1, names),
            Setting::Punctuation(names) => move_to(2, names),
            Setting::Apart(names) => move_to(3, names),
            Setting::Part(number) => *part = Some(*number),
            Setting::Bar(mark) => *bar = Some(mark.clone()),
            Setting::Format(name) => options.format = name.parse().ok(),
            Setting::Method(_) | Setting::Definition(_) | Setting::Construction(_) | Setting::Steps(_) => {}
        }
        self
    }

    /// The same with its lists in order, as the reader needs them: a note's button may add thousands of names.
    pub(super) fn sorted(&self) -> Self {
        let mut sorted = self.clone();
        let Self { options, apart, .. } = &mut sorted;
        [&mut options.terminals, &mut options.variables, &mut options.punctuation, apart]
            .into_iter()
            .for_each(|list| list.sort_unstable());
        sorted
    }

    /// The extension in small letters and without its dot.
    pub(super) fn plain_extension(&self) -> String {
        self.extension.as_deref().unwrap_or_default().trim_start_matches('.').to_ascii_lowercase()
    }

    /// Whether some choice says how the text is written. The start variable and the file's extension do not.
    pub(super) fn are_about_notation(&self) -> bool {
        let Self { options, part, bar, apart, extension: _ } = self;
        let Options { start: _, symbols, empty, ebnf, format, slash, terminals, variables, punctuation } = options;
        let has_value = [symbols.is_some(), empty.is_some(), ebnf.is_some(), format.is_some(), slash.is_some()];
        let has_list = [terminals, variables, punctuation, apart].iter().any(|list| !list.is_empty());
        has_value.contains(&true) || has_list || part.is_some() || bar.is_some()
    }

    /// Whether some choice answers a question that only freehand text raises.
    pub(super) fn are_for_freehand(&self) -> bool {
        let Self { options, part, bar, apart, .. } = self;
        let is_mark = |name: &String| !name.starts_with(is_word_part);
        let is_on_marks = options.slash == Some(true) || options.ebnf == Some(false) || bar.is_some();
        let lists_marks = options.terminals.iter().any(is_mark) || !options.punctuation.is_empty();
        let is_on_layout = part.is_some() || !apart.is_empty();
        options.symbols == Some(Symbols::Letters) || is_on_marks || lists_marks || is_on_layout
    }

    /// Whether the setting is among these choices.
    pub(super) fn has(&self, setting: &Setting) -> bool {
        let Self { options, part, bar, apart, .. } = self;
        let lists = |list: &[String], names: &[String]| names.iter().all(|name| lists(list, name));
        match setting {
            Setting::Start(name) => options.start.as_ref() == Some(name),
            Setting::Symbols(name) => options.symbols.is_some_and(|symbols| symbols.name() == *name),
            Setting::Empty(mark) => options.empty.as_ref() == Some(mark),
            Setting::Ebnf(is_on) => options.ebnf == Some(*is_on),
            Setting::Slash(is_on) => options.slash == Some(*is_on),
            Setting::Terminals(names) => lists(&options.terminals, names),
            Setting::Variables(names) => lists(&options.variables, names),
            Setting::Punctuation(names) => lists(&options.punctuation, names),
            Setting::Apart(names) => lists(apart, names),
            Setting::Part(number) => *part == Some(*number),
            Setting::Bar(mark) => bar.as_ref() == Some(mark),
            Setting::Format(name) => options.format.is_some_and(|format| format.name() == *name),
            Setting::Method(_) | Setting::Definition(_) | Setting::Construction(_) | Setting::Steps(_) => false,
        }
    }
}
