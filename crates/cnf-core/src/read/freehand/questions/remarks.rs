//! Whether what follows a rule on its line is a comment or a remark.
//!
//! `#`, `%` and `//` are terminals in some grammars, so what follows the mark must read like prose.

use super::question::Question;
use crate::Result;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, SURE, lean_if, punctuation, terminal};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::layout::Context;
use crate::read::freehand::piece::{Kind, Piece, closing, span};
use crate::read::report::excerpt;
use crate::read::spelling::{is_ideograph, is_keyword, is_letter_name, is_natural, natural_count};

pub(super) const REMARKS: Question = Question::new("comment", propose, apply);

/// Each test reads the rest of the line, so a line of many marks is tested only so often.
const MOST_IN_A_LINE: usize = 16;
/// The marker of remarks that begin with no mark.
const WORDS: &str = "words";
const COMMENT_MARKS: [&str; 3] = ["#", "%", "//"];

/// A place where a remark could begin.
struct Place<'a> {
    line: usize,
    at: usize,
    marker: &'a str,
    lean: i32,
}

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let places = places(draft);
    let mut proposals: Vec<Proposal> = Vec::new();
    for Place { marker, .. } in &places {
        if proposals.iter().any(|proposal| proposal.mark == *marker) {
            continue;
        }
        let own = || places.iter().filter(|place| place.marker == *marker);
        let lean = own().map(|place| place.lean).max().unwrap_or(0);
        // The note quotes the place that is least sure to be what it was taken for.
        let taken = own().filter(|place| lean < 0 || place.lean > -CLEAR);
        let Some(shown) = taken.min_by_key(|place| place.lean.abs()) else { continue };
        let rest = &draft.lines[shown.line][shown.at..];
        let (remark, mark) =
            (excerpt(&draft.text[span(rest)]), if *marker == WORDS { rest[0].text(draft.text) } else { marker });
        let proposal = Proposal::new(marker, lean)
            .yes(format!("“{remark}” was skipped as a comment."), "Skip it as a comment", punctuation(mark))
            .no(format!("“{remark}” was read as part of the rule."), "Keep it in the rule", terminal(mark));
        proposals.push(proposal.told(shown.lean.abs() < CLEAR).only_offered(
            draft.style.could_be_export
                && lean == SLIGHT
                && rest.iter().all(|piece| {
                    piece.is_name() && !piece.text(draft.text).starts_with(char::is_uppercase)
                        || draft.context.heads.contains(piece.text(draft.text))
                })
                && !rest[0].text(draft.text).starts_with(is_ideograph),
        ));
    }
    proposals
}

/// Cuts each line at the marker. Where some places look like remarks, those that plainly do not are kept.
fn apply(draft: &mut Draft<'_>, marker: &str) -> Result<()> {
    let mut places = places(draft);
    places.retain(|place| place.marker == marker);
    // The other markers are punctuation in other ways too, so the option says nothing of remarks.
    let takes_all = COMMENT_MARKS.contains(&marker)
        && (draft.options.is_punctuation(marker) || places.iter().all(|place| place.lean <= -CLEAR));
    for Place { line, at, .. } in places.into_iter().filter(|place| takes_all || place.lean > -CLEAR) {
        let line = &mut draft.lines[line];
        if at < line.len() {
            line.truncate(at - usize::from(marker == WORDS && line[at - 1].is(',')));
        }
    }
    Ok(())
}

fn places<'a>(draft: &Draft<'a>) -> Vec<Place<'a>> {
    let context = &draft.context;
    let mut places = Vec::new();
    // Where most rules end in a name in brackets, that is their label.
    let is_label = |rest: &[Piece]| {
        matches!(rest, [open, name, close] if open.is_any("([{") && open.spaced && close.is_any(")]}")
        && name.kind == Kind::Word && (name.range().len() > 2 || name.text(draft.text).get(1..).is_some_and(|digit| digit.parse::<u8>().is_ok())) && !context.heads.contains(name.text(draft.text)))
    };
    let has_bracketed_head = |line: &[Piece]| line[0].is('[') && context.is_arrow(line[3]);
    let is_labelled =
        |line: &&Vec<Piece>| line.len() > 5 && is_label(&line[line.len() - 3..]) && !has_bracketed_head(line);
    let labels = draft.lines.iter().filter(is_labelled).count();
    let has_labels = labels > 2 && labels * 2 > draft.lines.len();
    for (index, line) in draft.lines.iter().enumerate() {
        if !context.has_letter_heads && !line.iter().any(|piece| matches!(piece.kind, Kind::Mark(_))) {
            continue;
        }
        let arrow = line.iter().position(|&piece| context.is_arrow(piece)).or(line[0].is_bar().then_some(0));
        let sign = || line.iter().position(|piece| piece.arrow().is_some() || piece.is_bar() || piece.is_any(";%"));
        let body = arrow.or_else(sign).unwrap_or(0);
        let markers = (body + 1..line.len()).filter_map(|at| Some((at, marker(line, at, context)?)));
        for (at, marker) in markers.take(MOST_IN_A_LINE) {
            let evidence = Evidence::new(&line[..at], &line[at..], context);
            let lean = match marker {
                _ if COMMENT_MARKS.contains(&marker) => evidence.for_comment_mark(marker, context),
                _ if arrow.is_none() => continue,
                _ if (has_labels && is_label(&line[at..])) || is_led_to_number(&line[at..]) => LIKELY,
                "(" | "[" | "{" => evidence.for_bracket(context),
                WORDS => evidence.for_words(context),
                _ => evidence.for_other_mark(),
            };
            places.push(Place { line: index, at, marker, lean });
            if lean > 0 {
                break;
            }
        }
    }
    places
}

/// The text at `at` that could begin a remark.
fn marker<'a>(line: &[Piece], at: usize, context: &Context<'a>) -> Option<&'a str> {
    let (piece, next) = (line[at], line.get(at + 1));
    let is_before = |mark: char| next.is_some_and(|next| next.is(mark) && !next.spaced);
    let is_foreign = |piece: &Piece| piece.text(context.text).starts_with(is_ideograph);
    let begins_clause = || {
        piece.text(context.text) == "and"
            && next.is_some_and(|&next| next.text(context.text) == "I" || context.is_own_word(next))
    };
    Some(match piece.kind {
        Kind::Ellipsis if is_led_to_number(&line[at..]) => piece.text(context.text),
        Kind::Mark('/') if is_before('/') => "//",
        Kind::Mark('-') if is_before('-') && piece.spaced => "--",
        Kind::Mark('<') if is_before('-') && piece.spaced => "<",
        Kind::Mark('%') if next.is_some_and(|next| next.text(context.text) == "empty" && !next.spaced) => return None,
        Kind::Mark('#' | '%' | '(' | '[' | '{' | ';' | '←' | '⇐' | '-')
            if piece.spaced || line[at - 1].is(';') || next.is_some_and(is_foreign) =>
        {
            piece.text(context.text)
        }
        Kind::Word
            if context.has_letter_heads
                && (piece.spaced || is_foreign(&piece))
                && (context.is_own_word(piece) || line[at - 1].is_any(".,}") || begins_clause()) =>
        {
            WORDS
        }
        Kind::Word if context.has_letter_heads && is_far(piece, context.text) => WORDS,
        _ => return None,
    })
}

/// Whether dots or dashes lead to the number of a rule, as in `…… (ii)`.
fn is_led_to_number(rest: &[Piece]) -> bool {
    let [leaders @ .., open, _, close] = rest else { return false };
    let is_leader = |piece: &Piece| piece.kind == Kind::Ellipsis || piece.is_any("-.");
    open.is('(') && close.is(')') && (3..200).contains(&span(leaders).len()) && leaders.iter().all(is_leader)
}

/// Whether it stands further from what is before it than any symbol of a body would.
fn is_far(piece: Piece, text: &str) -> bool {
    let lead = &text[..piece.start as usize];
    lead.ends_with("     ") || lead.ends_with("\t\t") || lead.ends_with(" \t")
}

/// What the rest of a line looks like.
struct Evidence<'a> {
    before: &'a [Piece],
    rest: &'a [Piece],
    /// How many words of a natural language it has.
    prose: usize,
    /// Whether one of those is no keyword.
    has_own_words: bool,
    has_words: bool,
    /// Whether it has a word that is neither a head nor a keyword.
    has_strangers: bool,
    has_heads: bool,
    has_bar: bool,
    /// Whether more than one space stands before it.
    is_set_off: bool,
}

impl<'a> Evidence<'a> {
    fn new(before: &'a [Piece], rest: &'a [Piece], context: &Context<'_>) -> Self {
        let words = || rest.iter().filter(|piece| piece.kind == Kind::Word).map(|piece| piece.text(context.text));
        let strangers = || words().filter(|word| !context.heads.contains(word));
        let lead = &context.text[..rest[0].start as usize];
        Self {
            before,
            rest,
            prose: strangers().map(natural_count).sum(),
            has_own_words: strangers().any(|word| is_natural(word) && (!is_keyword(word) || word.len() > 4)),
            has_words: words().next().is_some(),
            has_strangers: strangers().any(|word| !is_keyword(word)),
            has_heads: words().any(|word| context.heads.contains(word)),
            has_bar: rest.iter().any(Piece::is_bar),
            is_set_off: lead.ends_with("  ") || lead.trim_end_matches(' ').ends_with('\t'),
        }
    }

    fn is_prose(&self) -> bool {
        if self.has_bar { self.prose > 2 && self.has_own_words } else { self.has_own_words || self.prose > 1 }
    }

    /// Whether it would be all of an alternative.
    fn is_whole(&self) -> bool {
        self.before.last().is_some_and(|last| last.arrow().is_some() || last.is_bar())
    }

    fn for_comment_mark(&self, marker: &str, context: &Context<'_>) -> i32 {
        let is_plainly_prose = self.is_prose() && (self.is_set_off || (self.has_own_words && self.prose > 1));
        let has_symbols = self.has_bar || self.has_heads || self.before.last().is_some_and(Piece::is_bar);
        let is_spaced = self.rest[0].spaced;
        if context.has_only_quoted_terminals {
            return match () {
                _ if is_plainly_prose || !has_symbols => SURE,
                _ if !self.has_bar => LIKELY,
                _ => -LIKELY,
            };
        }
        let is_terse = marker == "//" && is_spaced && self.has_strangers && self.rest.len() > 3;
        match () {
            _ if is_plainly_prose
                && self.is_set_off
                && self.prose > 2
                && context.has_letter_heads
                && !self.is_whole() =>
            {
                SURE
            }
            _ if is_plainly_prose
                && (marker == "//" || context.has_letter_heads || !self.has_heads)
                && !self.is_whole() =>
            {
                CLEAR
            }
            _ if self.is_prose() || (!self.has_bar && (is_terse || (self.is_set_off && self.has_words))) => LIKELY,
            _ if is_spaced && !self.has_bar && self.has_strangers => -LIKELY,
            _ => -CLEAR,
        }
    }

    fn for_bracket(&self, context: &Context<'_>) -> i32 {
        let follows_keyword = self.before.last().is_some_and(|last| is_natural(last.text(context.text)));
        let closes_line =
            closing(self.rest).is_some_and(|close| self.rest[close + 1..].iter().all(|piece| piece.is_any(".,;")));
        let has_variable = self.rest.iter().any(|piece| is_letter_name(piece.text(context.text))) && self.prose < 2;
        let stands_out = if context.has_letter_heads {
            !follows_keyword || self.is_set_off
        } else {
            self.is_set_off && self.prose > 1 && !self.has_heads && !context.has_only_quoted_terminals
        };
        let is_condition = self.rest.iter().any(|piece| piece.is_any("≥≤≠⩾⩽")) && !self.has_heads;
        // As in `(base case)` or `(n ≥ 1)`.
        let is_no_body = (self.has_own_words || is_condition) && !has_variable;
        if is_no_body && closes_line && stands_out && !self.is_whole() { LIKELY } else { -SURE }
    }

    fn for_words(&self, context: &Context<'_>) -> i32 {
        let first = self.rest[0].text(context.text);
        let ends_sentence = self.before.last().is_some_and(|last| last.is_any(".}"))
            || (first == "where" && !context.has_only_quoted_terminals);
        let has_rules = self.rest.iter().any(|&piece| context.is_arrow(piece));
        let follows_keyword =
            self.before.last().is_some_and(|last| is_keyword(last.text(context.text)) && last.range().len() > 2);
        match () {
            _ if self.has_bar || self.is_whole() || has_rules => -SURE,
            // Where terminals are quoted, a bare word is a variable.
            _ if context.has_only_quoted_terminals && !ends_sentence => -SURE,
            _ if is_far(self.rest[0], context.text) && !context.has_natural_bodies => {
                lean_if(self.has_own_words || self.rest.iter().any(|piece| piece.arrow().is_some()), SLIGHT)
            }
            _ if !self.has_own_words => -SURE,
            _ if ends_sentence && self.prose > 1 => LIKELY,
            _ if context.has_natural_bodies || !is_natural(first) || follows_keyword => -SURE,
            _ if self.prose > 2
                || (self.prose == 2 && !self.has_heads && self.rest.len() <= 3)
                || first.starts_with(is_ideograph)
                || (self.is_set_off && !self.has_heads) =>
            {
                SLIGHT
            }
            _ if ["into", "with", "and", "und", "mit", "avec", "con"].contains(&first) && !self.has_heads => SLIGHT,
            _ => -SURE,
        }
    }

    fn for_other_mark(&self) -> i32 {
        let is_pointer = self.rest[0].is_any("←⇐") || self.rest[0].is('<');
        let needs_more = self.rest[0].is_any(";-") && !self.rest[1..].first().is_some_and(|next| next.is('-'));
        let could_be_remark = self.has_own_words && !self.has_bar && !self.is_whole();
        let stands_apart = !needs_more && self.is_set_off && !self.has_heads;
        let is_prose = self.prose > 1 && (!self.has_heads || self.is_set_off);
        // As in `S -> aSb <- one more pair`.
        let is_remark = could_be_remark && (is_pointer || stands_apart || is_prose);
        if is_remark && (!needs_more || self.is_set_off || self.prose > 3) { LIKELY } else { -SURE }
    }
}
