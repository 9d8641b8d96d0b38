//! The layers that turn plain text into statements: scanning, comments, declarations, furniture and rule boundaries.

mod breaks;
mod comments;
mod declarations;
mod furniture;
mod labels;
mod piece;
mod scan;
mod statements;

pub(super) use declarations::Declared;
pub(super) use piece::{Arrow, Kind, Piece, arrow_at, find_arrow, span};
pub(super) use scan::unbracket;
pub(super) use statements::{Statement, not_context_free};

use super::options::{Format, Options};
use super::report::Report;
use super::spelling::is_letter_name;
use crate::grammar::NameSet;

/// What a first look at all the lines shows. The layers of this folder read each line in its light.
struct Context<'a> {
    text: &'a str,
    options: &'a Options,
    format: Format,
    /// `:` or `=`, in a text that has no better arrow.
    arrow: Option<Arrow>,
    /// Every name that stands before an arrow.
    heads: NameSet,
    /// The variables that are named like labels, such as `Var`.
    used_labels: NameSet,
    /// Whether heads are capitals, as in a textbook, and not words.
    has_letter_heads: bool,
    has_thin_arrows: bool,
    /// Whether several lines begin with a rule, so that line breaks were not lost.
    has_rule_lines: bool,
    has_only_quoted_terminals: bool,
    /// Whether the first rule has a number.
    is_numbered: bool,
    /// Whether that number has no mark after it.
    has_bare_numbers: bool,
}

pub(super) fn statements(
    text: &str,
    format: Format,
    options: &Options,
    report: &mut Report,
) -> (Vec<Statement>, Declared) {
    let mut lines = scan::scan(text, options, report);
    let context = Context::new(text, &lines, format, options);
    lines.iter_mut().for_each(|line| comments::cut(line, &context, report));
    let declared = declarations::extract(&mut lines, &context, report);
    let mut statements = statements::gather(&lines, &context, report);
    join_compounds(&mut statements, text);
    (statements, declared)
}

impl<'a> Context<'a> {
    fn new(text: &'a str, lines: &[Vec<Piece>], format: Format, options: &'a Options) -> Self {
        let mut context = Self {
            text,
            options,
            format,
            arrow: if format == Format::Yacc { Some(Arrow::Colon) } else { weak_arrow(lines, text) },
            heads: NameSet::default(),
            used_labels: NameSet::default(),
            has_letter_heads: false,
            has_thin_arrows: false,
            has_rule_lines: false,
            has_only_quoted_terminals: false,
            is_numbered: false,
            has_bare_numbers: false,
        };
        let (mut rule_lines, mut has_quotes, mut last_head) = (0, false, "");
        for line in lines {
            let mut is_rule = false;
            for pair in line.windows(2) {
                has_quotes |= is_rule && pair[1].kind == Kind::Quoted;
                if pair[0].is_name() && context.is_arrow(pair[1]) {
                    if std::mem::replace(&mut last_head, pair[0].text(text)) != pair[0].text(text) {
                        context.heads.intern(&pair[0].name(text));
                    }
                    context.has_thin_arrows |= pair[1].arrow() == Some(Arrow::Thin);
                    is_rule = true;
                }
            }
            if is_rule && rule_lines == 0 {
                context.is_numbered = line[0].is_number(text) || line[0].is('(');
                context.has_bare_numbers = line[0].is_number(text);
            }
            rule_lines += usize::from(is_rule);
        }
        context.used_labels = labels::used(lines, &context);
        context.has_rule_lines = rule_lines > 1;
        context.has_letter_heads =
            context.heads.iter().filter(|head| is_letter_name(head)).count() * 2 > context.heads.len();
        context.has_only_quoted_terminals =
            format == Format::Yacc || (has_quotes && !context.has_bare_terminals(lines));
        context
    }

    /// Whether some rule has an unquoted small letter or digit that is no head, before any comment mark.
    fn has_bare_terminals(&self, lines: &[Vec<Piece>]) -> bool {
        let is_bare = |piece: &Piece| {
            let word = piece.text(self.text);
            piece.kind == Kind::Word && word.len() == 1 && !is_letter_name(word) && !self.heads.contains(word)
        };
        lines.iter().any(|line| {
            let body = line.iter().skip_while(|&&piece| !self.is_arrow(piece));
            body.take_while(|piece| !piece.is_any("#%/[")).any(is_bare)
        })
    }

    fn is_arrow(&self, piece: Piece) -> bool {
        piece.arrow().is_some_and(|arrow| self.arrow.map_or(arrow.is_strong(), |weak| weak == arrow))
    }

    /// How far the line of this piece is indented. A piece far into its line counts as not indented.
    fn indent(&self, piece: Piece) -> usize {
        let before = &self.text.as_bytes()[(piece.start as usize).saturating_sub(200)..piece.start as usize];
        let line = before.rsplit(|&byte| byte == b'\n').next().unwrap_or(before);
        line.iter().take_while(|byte| byte.is_ascii_whitespace()).map(|&byte| if byte == b'\t' { 4 } else { 1 }).sum()
    }
}

/// `:` or `=`, whichever more lines begin with, if no line begins with a better arrow.
fn weak_arrow(lines: &[Vec<Piece>], text: &str) -> Option<Arrow> {
    let (mut colons, mut signs, mut has_strong) = (0, 0, false);
    for line in lines {
        let Some(at) = line.iter().position(|piece| piece.arrow().is_some()) else { continue };
        let strong = line[at..].iter().position(|piece| piece.arrow().is_some_and(Arrow::is_strong));
        // A strong arrow after `P = {` or `Rules:` begins a rule. In `type : type -> type` it is a terminal.
        let head = line[at.saturating_sub(1)].text(text);
        let recurs = at == 1 && !is_letter_name(head) && line[at..].iter().any(|piece| piece.text(text) == head);
        if strong == Some(0) {
            return None;
        }
        has_strong |= strong.is_some() && !recurs;
        if !furniture::is_title(line, text) && !furniture::is_decoration(line) {
            *(if line[at].arrow() == Some(Arrow::Colon) { &mut colons } else { &mut signs }) +=
                1 + usize::from(line.iter().any(|piece| piece.kind == Kind::Bar));
        }
    }
    (!has_strong).then_some(if colons > signs { Arrow::Colon } else { Arrow::Equals })
}

/// Joins the pieces of a head such as `if-statement` wherever it stands in a body.
fn join_compounds(statements: &mut [Statement], text: &str) {
    const MOST_PIECES: usize = 15;
    let mut names = NameSet::default();
    for statement in statements.iter().filter(|statement| statement.head.kind == Kind::Word) {
        let head = statement.head.text(text);
        if head.bytes().any(|byte| b"-./[ ".contains(&byte)) {
            names.intern(head);
        }
    }
    for statement in statements.iter_mut().filter(|_| !names.is_empty()) {
        let (mut joined, mut rest) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            let length =
                (2..=rest.len().min(MOST_PIECES)).rfind(|&length| names.contains(&text[span(&rest[..length])]));
            joined.push(length.map_or(first, |length| first.through(rest[length - 1], Kind::Word)));
            rest = &rest[length.unwrap_or(1)..];
        }
        statement.body = joined;
    }
}
