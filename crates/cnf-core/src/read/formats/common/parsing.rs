//! Runs a format's lalrpop grammar, and turns its errors into messages.

use lalrpop_util::ParseError;

use super::fault::Fault;
use super::lexeme::{Kind, Lexeme};
use crate::message;
use crate::messages::Message;
use crate::read::report::excerpt;

/// The lexemes, as lalrpop takes them. A location is a position in the list.
pub(in crate::read) type Input<'a> = &'a mut dyn Iterator<Item = Result<(usize, Lexeme, usize), Fault>>;
type Parser<'a> = &'a mut dyn FnMut(Input<'_>) -> Result<(), ParseError<usize, Lexeme, Fault>>;

/// What the errors say about a format.
pub(in crate::read) struct Wording {
    pub title: &'static str,
    /// A rule that is well written.
    pub example: &'static str,
}

impl Wording {
    /// The sentence that shows how a rule is written in the format.
    pub fn advice(&self) -> Message {
        message!("format-rule-example", format = self.title, example = self.example)
    }
}

pub(in crate::read) fn parse(text: &str, lexemes: &[Lexeme], wording: &Wording, run: Parser<'_>) -> Result<(), Fault> {
    let stop = match run(&mut lexemes.iter().enumerate().map(|(at, &lexeme)| Ok((at, lexeme, at + 1)))) {
        Ok(()) => return Ok(()),
        Err(ParseError::User { error }) => return Err(error),
        Err(ParseError::UnrecognizedToken { token: (at, ..), .. }) => at,
        Err(_) => lexemes.len(),
    };
    let quote = |lexeme: Lexeme| excerpt(lexeme.text(text));
    let (before, found) = (&lexemes[..stop], lexemes.get(stop).copied());
    let ends_rule = found.is_none_or(|found| found.kind == Kind::Head || found.is_any(";.\n"));
    Err(match (found, open_bracket(before).filter(|_| ends_rule), before.last()) {
        (Some(found), ..) if found.kind == Kind::Unclosed => {
            let opening = if found.text(text).starts_with(['/', '(', '%']) { 2 } else { 1 };
            Fault::new(
                found.from as usize..found.to.min(found.from + opening) as usize,
                message!("error-unclosed-text"),
            )
        }
        (_, Some(bracket), _) => bracket.fault(message!("error-unclosed-group")),
        (Some(found), ..) if !found.is_any("\n") => {
            found.fault(message!("error-unexpected-text", text = quote(found), advice = wording.advice()))
        }
        (.., Some(last)) => {
            last.fault(message!("error-incomplete-rule", text = quote(*last), advice = wording.advice()))
        }
        _ => no_rules(wording),
    })
}

pub(in crate::read) fn no_rules(wording: &Wording) -> Fault {
    Fault::new(0..0, message!("error-no-rules", advice = wording.advice()))
}

/// The last bracket that is still open.
fn open_bracket(lexemes: &[Lexeme]) -> Option<Lexeme> {
    let mut depth = 0;
    for &lexeme in lexemes.iter().rev() {
        depth += i32::from(lexeme.is_any("([{")) - i32::from(lexeme.is_any(")]}⁺"));
        if depth > 0 {
            return Some(lexeme);
        }
    }
    None
}
