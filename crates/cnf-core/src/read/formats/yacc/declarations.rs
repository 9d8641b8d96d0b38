//! Separates the declarations of a yacc file from its rules, and reads those that say what a symbol is.

use super::scan::DIVIDER;
use crate::grammar::NameSet;
use crate::message;
use crate::read::formats::common::lexeme::{Kind, Lexeme};
use crate::read::formats::common::transcript::{Role, Transcript, Word};

pub(super) struct Sections<'a> {
    /// Each begins with its directive.
    pub declarations: Vec<&'a [Lexeme]>,
    pub rules: Vec<Lexeme>,
}

pub(super) fn sections(lexemes: &[Lexeme]) -> Sections<'_> {
    let divider = lexemes.iter().position(|lexeme| lexeme.kind == DIVIDER);
    let has_head = |&at: &usize| lexemes[at..].iter().any(|lexeme| lexeme.kind == Kind::Head);
    // With no rule after the divider, it is the second, and the first was left out.
    let (prologue, rest) = match divider.filter(has_head) {
        Some(at) => (&lexemes[..at], &lexemes[at + 1..]),
        None => (&[][..], &lexemes[..divider.unwrap_or(lexemes.len())]),
    };
    let goes_on = |_: &Lexeme, next: &Lexeme| !matches!(next.kind, Kind::Directive | Kind::Head);
    let is_declaration = |part: &&[Lexeme]| part[0].kind == Kind::Directive;
    // Anything else before the rules is prose that was copied with the file, or code that is never closed.
    let mut declarations: Vec<_> = prologue.chunk_by(goes_on).filter(is_declaration).collect();
    let mut rules = Vec::new();
    for part in rest.chunk_by(goes_on) {
        if is_declaration(&part) {
            let length = part.iter().position(|lexeme| lexeme.is_any(";|")).unwrap_or(part.len());
            declarations.push(&part[..length]);
            rules.extend(part[..length].last().filter(|last| last.kind == Kind::Unclosed));
            rules.extend(part[length..].iter().skip_while(|lexeme| lexeme.is_any(";")));
        } else {
            rules.extend_from_slice(part);
        }
    }
    Sections { declarations, rules }
}

/// The name that the first `%start` gives.
pub(super) fn start(declarations: &[&[Lexeme]], text: &str) -> Option<Lexeme> {
    let declaration = declarations.iter().find(|declaration| declaration[0].text(text) == "%start")?;
    declaration.get(1).copied().filter(|name| name.kind == Kind::Name)
}

/// Tells a transcript that has its rules what the declarations say.
pub(super) fn declare(declarations: &[&[Lexeme]], out: &mut Transcript<'_>) {
    let text = out.text;
    out.start = start(declarations, text).map(|name| name.text(text));
    let (mut typed, mut starts, mut characters) = (Vec::new(), 0, Vec::new());
    for declaration in declarations {
        let names = declaration.iter().filter(|lexeme| lexeme.kind == Kind::Name).map(|name| name.text(text));
        match declaration[0].text(text) {
            "%token" | "%term" => {
                names.for_each(|name| _ = out.tokens.intern(name));
                characters.extend(aliases(declaration, out));
            }
            "%left" | "%right" | "%nonassoc" | "%precedence" | "%binary" => {
                names.for_each(|name| _ = out.tokens.intern(name))
            }
            "%nterm" | "%type" => typed.extend(names),
            "%start" => starts += names.count(),
            _ => {}
        }
    }
    if starts > 1 {
        out.report.note("start", message!("note-several-start-variables"));
    }
    // A fragment may have come without its tokens. Their names are in capitals.
    let is_fragment = out.tokens.is_empty();
    for word in out.words.iter().filter(|word| word.role == Role::Name) {
        if word.text == "error" || is_fragment && !word.text.contains(char::is_lowercase) {
            out.tokens.intern(&word.text);
        }
    }
    for name in typed.into_iter().filter(|name| !is_fragment && !out.tokens.contains(name)) {
        out.variables.intern(name);
    }
    respell(&characters, out);
}

/// Records `%token PLUS "+"`, and gives back each alias of a character, as in `%token '+' "plus"`.
fn aliases<'a>(declaration: &[Lexeme], out: &mut Transcript<'a>) -> Vec<[Word<'a>; 2]> {
    let (text, mut token, mut characters) = (out.text, None::<Lexeme>, Vec::new());
    for &lexeme in declaration {
        match (lexeme.kind, lexeme.text(text)) {
            // It marks an alias for translation: `_("number")`.
            (Kind::Name, "_") => {}
            (Kind::Literal, written) if written.starts_with('"') => match token.take() {
                Some(name) if name.kind == Kind::Name => {
                    out.aliases.push((name.text(text), Word::literal(lexeme, text)))
                }
                Some(character) => characters.push([lexeme, character].map(|place| Word::literal(place, text))),
                None => {}
            },
            (Kind::Name | Kind::Literal, _) => token = Some(lexeme),
            _ => {}
        }
    }
    characters
}

/// Puts each character in the place of its alias.
fn respell<'a>(pairs: &[[Word<'a>; 2]], out: &mut Transcript<'a>) {
    let aliases: NameSet = pairs.iter().map(|[alias, _]| &*alias.text).collect();
    for word in out.words.iter_mut().filter(|word| word.role == Role::Literal('"') && aliases.len() == pairs.len()) {
        if let Some(at) = aliases.find(&word.text) {
            *word = Word { place: word.place, ..pairs[at][1].clone() };
        }
    }
}
