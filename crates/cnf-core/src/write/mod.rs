//! Writing a grammar, one file a format. Whatever is written reads back as the same grammar.

mod assembly;
mod jflap;
mod json;
pub(crate) mod latex;
mod nltk;
mod rules;
mod text;

use crate::choice::choice;
use crate::grammar::Grammar;
use crate::messages::Lang;
use crate::{Result, limits, message, read};

choice! {
    /// A format to write.
    #[non_exhaustive]
    Format {
        /// Plain textbook text.
        Text = "text",
        /// An `align*` environment, for `amsmath`.
        Latex = "latex",
        /// Variables in angle brackets, terminals in quotes.
        Bnf = "bnf",
        /// For `nltk.CFG.fromstring`. Variables are renamed where NLTK cannot hold their names.
        Nltk = "nltk",
        /// A `.jff` file. Variables are renamed to capitals, with the start as `S`.
        Jflap = "jflap",
        /// Our own JSON, with a format version.
        Json = "json",
    }
}

/// Writes the grammar. JFLAP and NLTK cannot hold every one, and then give an error of kind `export`.
pub fn write(grammar: &Grammar, format: Format) -> Result<String> {
    check_size(grammar, if matches!(format, Format::Text | Format::Nltk) { 4 } else { 40 })?;
    Ok(match format {
        Format::Text => text(grammar),
        Format::Latex => latex::write(grammar, 'ε'),
        Format::Bnf => text::write_bnf(grammar),
        Format::Nltk => nltk::write(grammar)?,
        Format::Jflap => jflap::write(grammar)?,
        Format::Json => json::write(grammar),
    })
}

/// Plain textbook text where that is enough, and quotes or declarations where it is not.
pub fn text(grammar: &Grammar) -> String {
    text::write(grammar, "ε")
}

/// Like [`write()`], for a person: plain text and LaTeX have the current language's sign for the empty string, such
/// as λ. They keep ε if the text would not read back as well with that sign, or is too large for a person to read.
#[doc(hidden)]
pub fn with_current_empty_sign(grammar: &Grammar, format: Format) -> Result<String> {
    let (usual, sign) = (write(grammar, format)?, Lang::current().empty_sign());
    let own = match format {
        _ if sign == 'ε' || !read::plain::is_small(grammar) => return Ok(usual),
        Format::Text => text::write(grammar, if sign == 'Λ' { "Λ" } else { "λ" }),
        Format::Latex => latex::write(grammar, sign),
        _ => return Ok(usual),
    };
    let read_back = |text: &str| read::read(text, &Default::default()).map(|again| (again.grammar, again.notes.len()));
    Ok(if read_back(&own) == read_back(&usual) { own } else { usual })
}

/// Long names times many rules could be more text than memory holds.
fn check_size(grammar: &Grammar, bytes_around_a_symbol: usize) -> Result<()> {
    let names = grammar.names();
    let length = |symbol| names.length_of(symbol) + bytes_around_a_symbol;
    let most = (names.longest() + bytes_around_a_symbol).saturating_mul(grammar.symbol_count() + grammar.rule_count());
    if most <= limits::OUTPUT_BYTES {
        return Ok(());
    }
    let symbols = grammar.rules().flat_map(|rule| rule.body.iter().copied().chain([rule.head.into()]));
    limits::ensure(symbols.map(length).fold(0, usize::saturating_add), limits::OUTPUT_BYTES, |limit| {
        message!("error-output-too-large", limit)
    })
}
