//! Which sign a text has for the empty string, so that a student who writes λ is shown λ.

use memchr::memmem;

use super::reading::{Span, SpanKind};
use crate::grammar::Grammar;

/// The spellings of λ and Λ, each with the sign to show for it. LaTeX, HTML and Typst all spell out the name.
const LAMBDAS: [(&str, char); 9] = [
    ("λ", 'λ'),
    ("𝜆", 'λ'),
    ("ƛ", 'λ'),
    ("lambda", 'λ'),
    ("LAMBDA", 'λ'),
    ("&#955;", 'λ'),
    ("Λ", 'Λ'),
    ("Lambda", 'Λ'),
    ("&#923;", 'Λ'),
];

fn lambda_in(text: &str) -> Option<char> {
    let occurs = |spelling: &str| memmem::find(text.as_bytes(), spelling.as_bytes()).is_some();
    LAMBDAS.into_iter().find(|(spelling, _)| occurs(spelling)).map(|(_, sign)| sign)
}

/// A quick test that spares most texts the work of [`of`].
pub(super) fn could_be_lambda(text: &str) -> bool {
    lambda_in(text).is_some()
}

/// The sign for the first empty string in a text. A grammar in which that sign is also a symbol, as in the λ-calculus,
/// gets ε, so that the two cannot be confused.
pub(super) fn of(text: &str, spans: &[Span], grammar: &Grammar) -> char {
    let Some(span) = spans.iter().find(|span| span.kind == SpanKind::Empty && span.from < span.to) else { return 'ε' };
    let units: Vec<u16> = text.encode_utf16().take(span.to as usize).skip(span.from as usize).collect();
    let is_free = |sign: &char| grammar.names().all().all(|name| name != sign.to_string());
    lambda_in(&String::from_utf16_lossy(&units)).filter(is_free).unwrap_or('ε')
}
