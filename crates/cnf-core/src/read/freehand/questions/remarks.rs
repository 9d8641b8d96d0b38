//! Whether what follows a rule on its line is a comment or a remark.
//!
//! `#`, `%` and `//` are terminals in some grammars, so what follows the mark must read like prose.

use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, SURE, punctuation, terminal};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::feature::{Feature, feature, weigh};
use crate::read::freehand::layout::Context;
use crate::read::freehand::piece::{Kind, Piece, closing, span};
use crate::read::report::excerpt;
use crate::read::spelling::{is_ideograph, is_keyword, is_letter_name, is_natural, natural_count};
use crate::{Result, message};

pub(super) const REMARKS: Question = Question::new("comment", |it| &mut it.remarks, propose, apply);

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
            .yes(message!("note-comment-skipped", text = &remark), message!("fix-skip-comment"), punctuation(mark))
            .no(message!("note-comment-is-part-of-rule", text = remark), message!("fix-keep-in-rule"), terminal(mark));
        proposals.push(proposal.needs_note(shown.lean.abs() < CLEAR).only_offered(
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
            let rest = Rest::new(line[at - 1], &line[at..], context);
            let lean = match marker {
                _ if COMMENT_MARKS.contains(&marker) => weigh(Rest::AFTER_COMMENT_MARK, &rest, -CLEAR),
                _ if arrow.is_none() => continue,
                _ if (has_labels && is_label(&line[at..])) || is_led_to_number(&line[at..]) => LIKELY,
                WORDS => weigh(Rest::OF_WORDS, &rest, -SURE),
                _ => weigh(Rest::AFTER_OTHER_MARK, &rest, -SURE),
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
pub(super) struct Rest<'a> {
    context: &'a Context<'a>,
    before: Piece,
    rest: &'a [Piece],
    /// How many words of a natural language it has.
    prose: usize,
    /// Whether one of those is no keyword.
    has_own_words: bool,
    /// Whether it has a word that is neither a head nor a keyword.
    has_strangers: bool,
    has_heads: bool,
    has_bar: bool,
    /// Whether more than one space stands before it.
    is_set_off: bool,
}

impl<'a> Rest<'a> {
    pub const AFTER_COMMENT_MARK: &'a [Feature<Self>] = &[
        feature(SURE, "a bare comment mark among quoted terminals", "S → 'a' S | 'b' # x", |it| {
            it.is_quoted() && (it.is_plainly_prose() || !(it.has_bar || it.has_heads || it.before.is_bar()))
        }),
        feature(-LIKELY, "the same, before more symbols", "S → 'a' # S | 'b'", Self::is_quoted),
        feature(CLEAR, "plain prose", "S → aS | b # base case", |it| {
            it.is_plainly_prose()
                && (it.rest[0].is('/') || it.context.has_letter_heads || !it.has_heads)
                && !it.is_whole()
        }),
        feature(LIKELY, "a word of prose, or a terse remark", "S → aS | b # base", |it| {
            let is_terse = it.rest[0].is('/') && it.rest[0].spaced && it.has_strangers && it.rest.len() > 3;
            let is_aside = it.is_set_off && it.rest.iter().any(|piece| piece.kind == Kind::Word);
            it.is_prose() || (!it.has_bar && (is_terse || is_aside))
        }),
        feature(-LIKELY, "a few symbols after a spaced mark", "S → a S | b # c", |it| {
            it.rest[0].spaced && !it.has_bar && it.has_strangers
        }),
    ];

    pub const OF_WORDS: &'a [Feature<Self>] = &[
        feature(-SURE, "words before more rules", "S → a twice | b", |it| {
            it.has_bar || it.is_whole() || it.rest.iter().any(|&piece| it.context.is_arrow(piece))
        }),
        feature(-SURE, "a variable among quoted terminals", "S → 'a' other thing", |it| {
            it.is_quoted() && !it.before.is_any(".}")
        }),
        feature(SLIGHT, "words in a column of their own", "S → aS | b      base", |it| {
            is_far(it.rest[0], it.context.text)
                && !it.context.has_natural_bodies
                && (it.has_own_words || it.rest.iter().any(|piece| piece.arrow().is_some()))
        }),
        feature(SLIGHT, "prose after a textbook's symbols", "S → aS | b generates many strings", |it| {
            let (first, before) = (it.rest[0].text(it.context.text), it.before.text(it.context.text));
            let could_be_terminals = it.context.has_natural_bodies || (is_keyword(before) && before.len() > 2);
            let is_link = ["into", "with", "and", "und", "mit", "avec", "con"].contains(&first);
            let is_phrase = !it.has_heads && (it.is_set_off || is_link || (it.prose == 2 && it.rest.len() <= 3));
            it.has_own_words
                && is_natural(first)
                && !could_be_terminals
                && (it.prose > 2 || is_phrase || first.starts_with(is_ideograph))
        }),
    ];

    pub const AFTER_OTHER_MARK: &'a [Feature<Self>] = &[
        feature(-SURE, "all of an alternative", "S → (base case)", Self::is_whole),
        feature(-SURE, "brackets spaced as symbols are", "S → T ( items )\nT → a", |it| {
            it.rest[0].is_any("([{") && it.rest.get(1).is_none_or(|next| next.spaced) && !it.is_set_off && it.prose < 2
        }),
        feature(LIKELY, "words or a condition in brackets", "S → aS | b (base case)", Self::is_aside_in_brackets),
        feature(LIKELY, "words after a pointer or a dash", "S → aS | b ← base", |it| {
            let is_pointer = it.rest[0].is_any("←⇐<");
            let could_be_terminal = it.rest[0].is_any(";-") && !it.rest.get(1).is_some_and(|next| next.is('-'));
            let is_prose = it.prose > 1 && (!it.has_heads || it.is_set_off);
            let is_remark = is_pointer || is_prose || (!could_be_terminal && it.is_set_off && !it.has_heads);
            let is_open = it.has_own_words && !it.has_bar && !it.rest[0].is_any("([{");
            is_open && is_remark && (!could_be_terminal || it.is_set_off || it.prose > 3)
        }),
    ];

    fn new(before: Piece, rest: &'a [Piece], context: &'a Context<'a>) -> Self {
        let words = || rest.iter().filter(|piece| piece.kind == Kind::Word).map(|piece| piece.text(context.text));
        let strangers = || words().filter(|word| !context.heads.contains(word));
        let lead = &context.text[..rest[0].start as usize];
        Self {
            context,
            before,
            rest,
            prose: strangers().map(natural_count).sum(),
            has_own_words: strangers().any(|word| is_natural(word) && (!is_keyword(word) || word.len() > 4)),
            has_strangers: strangers().any(|word| !is_keyword(word)),
            has_heads: words().any(|word| context.heads.contains(word)),
            has_bar: rest.iter().any(Piece::is_bar),
            is_set_off: lead.ends_with("  ") || lead.trim_end_matches(' ').ends_with('\t'),
        }
    }

    fn is_prose(&self) -> bool {
        if self.has_bar { self.prose > 2 && self.has_own_words } else { self.has_own_words || self.prose > 1 }
    }

    fn is_plainly_prose(&self) -> bool {
        self.is_prose() && (self.is_set_off || (self.has_own_words && self.prose > 1))
    }

    fn is_quoted(&self) -> bool {
        self.context.has_only_quoted_terminals
    }

    /// Whether it would be all of an alternative.
    fn is_whole(&self) -> bool {
        self.before.arrow().is_some() || self.before.is_bar()
    }

    fn is_aside_in_brackets(&self) -> bool {
        let (rest, text) = (self.rest, self.context.text);
        let closes_line = closing(rest).is_some_and(|close| rest[close + 1..].iter().all(|piece| piece.is_any(".,;")));
        let has_variable = rest.iter().any(|piece| is_letter_name(piece.text(text))) && self.prose < 2;
        let stands_out = if self.context.has_letter_heads {
            !is_natural(self.before.text(text)) || self.is_set_off
        } else {
            self.is_set_off && self.prose > 1 && !self.has_heads && !self.is_quoted()
        };
        let is_condition = rest.iter().any(|piece| piece.is_any("≥≤≠⩾⩽")) && !self.has_heads;
        (self.has_own_words || is_condition) && !has_variable && closes_line && stands_out
    }
}
