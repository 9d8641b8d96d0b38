//! What a Lark grammar says of its tokens.

use crate::message;
use crate::read::formats::common::fault::Fault;
use crate::read::formats::common::lexeme::{Kind, Lexeme};
use crate::read::formats::common::transcript::{Role, Transcript};
use crate::read::report::excerpt;

pub(in crate::read::formats) fn declare(out: &mut Transcript<'_>, token: Lexeme) {
    out.tokens.intern(token.text(out.text));
}

/// Takes back the body of a token. If that is one string or regular expression, rules may write either.
pub(in crate::read::formats) fn define_token(out: &mut Transcript<'_>, token: Lexeme) -> Result<(), Fault> {
    declare(out, token);
    let (name, mut body) = (token.text(out.text), out.take(token));
    let is_recursive = |kind: Kind, text: &str| kind == Kind::Name || text == name;
    if let Some(word) = body.iter().find(|word| word.role == Role::Name && is_recursive(word.place.kind, &word.text)) {
        let message = message!("error-rule-inside-token", token = excerpt(name), name = excerpt(&word.text));
        return Err(word.place.fault(message));
    }
    if matches!(&body[..], [only] if only.role != Role::Name && only.role != Role::Set) {
        out.aliases.push((name, body.remove(0)));
    }
    Ok(())
}
