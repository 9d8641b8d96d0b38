//! Whether brackets and `* + ?` are EBNF: all of them, or where terminals are not quoted, those that could hardly be terminals.

use super::question::Question;
use crate::read::arrows::Arrow;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, SURE, lean_if};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::feature::{Feature, feature, weigh};
use crate::read::freehand::findings::as_terminals;
use crate::read::freehand::piece::{Kind, Piece};
use crate::{Result, Setting, message};

pub(super) const EBNF: Question = Question::new("ebnf", |it| &mut it.ebnf, propose, apply).exclusive();

const OPERATORS: &str = "()[]{}*+?";
/// The marks of the two proposals.
const ALL: &str = "all";
const SOME: &str = "some";

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let (is_quoted, given) = (draft.style.is_quoted, draft.options.ebnf);
    let has_operators = draft.pieces().any(|piece| piece.is_any(OPERATORS));
    let has_commas = is_quoted && draft.pieces().any(|piece| piece.is(','));
    if !has_operators && !has_commas && given != Some(true) {
        return Vec::new();
    }
    let is_iso = draft.statements.iter().all(|statement| statement.arrow.arrow() == Some(Arrow::Equals));
    let has_classes = draft.pieces().any(|piece| matches!(piece.kind, Kind::Operator(_)));
    let has_infix = draft.statements.iter().any(|statement| has_infix(&statement.body));
    let uses: Vec<Use> = draft.statements.iter().flat_map(|statement| uses(&statement.body, draft)).collect();
    let has_terminal_brackets = uses.iter().any(|found| found.lean == -CLEAR && found.marks == "()");
    let is_ebnf = (is_quoted || has_classes) && (has_operators || is_iso) && !has_infix && !has_terminal_brackets;

    let mut proposals = Vec::new();
    let with_rejection = |proposal: Proposal| {
        proposal.no(message!("note-operators-are-terminals"), as_terminals(2), Setting::Ebnf(false))
    };
    let best =
        uses.iter().map(|found| found.lean).max().filter(|&lean| lean > -LIKELY && !is_ebnf && given != Some(true));
    if let Some(lean) = best {
        let mut marks: Vec<String> = OPERATORS.chars().map(String::from).collect();
        marks.retain(|mark| uses.iter().any(|found| found.lean > -CLEAR && found.marks.contains(mark)));
        let message = message!("note-some-signs-are-ebnf", signs = marks.join(" "));
        let button = message!("fix-some-signs-ebnf", signs = marks.join(" "));
        let proposal = Proposal::new(SOME, lean).yes(message, button, Setting::Punctuation(marks));
        proposals.push(
            with_rejection(proposal)
                .needs_note(true)
                .only_offered(draft.style.could_be_export && draft.context.has_letter_heads),
        );
    }
    let message = if has_operators { message!("note-operators-are-ebnf") } else { message!("note-commas-are-ebnf") };
    // A text that quotes its brackets leaves no doubt about those that it does not quote.
    let quotes_brackets =
        draft.pieces().any(|piece| piece.kind == Kind::Quoted && piece.text(draft.text).contains(['(', '[', '{']));
    let has_quotes = draft.pieces().any(|piece| piece.kind == Kind::Quoted);
    let needs_note = if is_ebnf { !quotes_brackets } else { has_quotes && best.is_none() };
    let proposal = Proposal::new(ALL, lean_if(is_ebnf, SURE)).yes(message, message!("fix-ebnf"), Setting::Ebnf(true));
    proposals.push(with_rejection(proposal).needs_note(needs_note));
    proposals
}

/// Whether `+` or `*` stands as in arithmetic: between two names with a space on each side or on neither, or first.
fn has_infix(body: &[Piece]) -> bool {
    let is_sign = |piece: Piece| piece.is_any("+*");
    body.first().is_some_and(|&first| is_sign(first))
        || body.windows(2).any(|pair| pair[0].is_bar() && is_sign(pair[1]))
        || body.windows(3).any(|run| {
            let is_unspaced = !run[1].spaced && !run[2].spaced && (run[2].is_name() || run[2].kind == Kind::Quoted);
            let is_spaced = run[1].spaced && run[2].spaced && run[2].is_name();
            run[0].is_name() && is_sign(run[1]) && (is_unspaced || is_spaced)
        })
}

/// A pair of brackets or a postfix mark, and how much it looks like EBNF.
struct Use {
    places: [usize; 2],
    marks: &'static str,
    lean: i32,
}

/// A pair of brackets in a body.
pub(super) struct Brackets<'a> {
    marks: &'static str,
    before: Option<&'a Piece>,
    inside: &'a [Piece],
    has_bar: bool,
    /// Whether the pair is all of an alternative.
    is_whole: bool,
    /// Whether `*`, `+` or `?` follows.
    is_repeated: bool,
    /// Whether the grammar is written as that of a programming language, and not as a textbook's.
    is_formal: bool,
    draft: &'a Draft<'a>,
}

impl<'a> Brackets<'a> {
    pub const FEATURES: &'a [Feature<Self>] = &[
        feature(-CLEAR, "empty, or two alternatives of their own", "S → aP\nP → ( | )", |it| {
            it.inside.first().is_none_or(Piece::is_bar) || it.inside.last().is_none_or(Piece::is_bar)
        }),
        feature(LIKELY, "around a choice, or repeated", "list → item {item}*\nitem → word", |it| {
            it.has_bar || it.is_repeated
        }),
        feature(-SURE, "round and bare among quoted terminals", "S → 'f' (S 'a') | 'b'", |it| {
            let holds_name = it.is_whole && matches!(it.inside, [only] if only.is_name());
            it.marks == "()" && it.draft.style.is_quoted && !holds_name
        }),
        feature(-CLEAR, "round, or all of an alternative", "S → (S) | a", |it| it.marks == "()" || it.is_whole),
        feature(LIKELY, "going on with a list", "sum → term { + term }\nterm → id", |it| {
            let last = it.inside.last().map(|last| last.text(it.draft.text));
            let repeats = it.inside.len() > 1
                && it.before.is_some_and(|name| name.is_name() && Some(name.text(it.draft.text)) == last);
            it.is_formal && (it.begins_with_sign() || repeats)
        }),
        feature(SLIGHT, "going on with a list in a textbook", "E → T {+T}\nT → a", |it| {
            it.begins_with_sign() && it.inside.len() > 1
        }),
        feature(-SLIGHT, "in BNF", "<call> ::= run [ <call> ] | stop", |it| {
            it.is_formal && it.draft.statements[0].arrow.arrow() != Some(Arrow::Thin)
        }),
    ];

    /// Whether the first symbol inside can only continue what stands before the brackets.
    fn begins_with_sign(&self) -> bool {
        self.inside.first().is_some_and(|first| first.is_any(",;+-*/") || first.text(self.draft.text) == "else")
    }
}

fn uses(body: &[Piece], draft: &Draft<'_>) -> Vec<Use> {
    let (mut found, mut open) = (Vec::new(), Vec::<(usize, bool)>::new());
    let is_formal = !draft.context.has_letter_heads || draft.style.has_angles || draft.style.is_quoted;
    let is_postfix = |at: usize| {
        let ends = body.get(at + 1).is_none_or(|next| next.spaced || next.is_bar() || next.is_any(")]}"));
        body.get(at).is_some_and(|mark| mark.is_any("*+?") && !mark.spaced) && ends
    };
    for (at, piece) in body.iter().enumerate() {
        if piece.is_any("([{") {
            open.push((at, false));
        } else if let Some((_, has_bar)) = open.last_mut().filter(|_| piece.is_bar()) {
            *has_bar = true;
        } else if let Some(marks) = ["()", "[]", "{}"].into_iter().find(|marks| piece.is_any(&marks[1..])) {
            let Some((from, has_bar)) = open.pop_if(|&mut (from, _)| body[from].is_any(&marks[..1])) else { continue };
            let inside = &body[from + 1..at];
            let is_repeated = is_postfix(at + 1) && is_formal;
            let is_whole = body[..from].last().is_none_or(Piece::is_bar) && body.get(at + 1).is_none_or(Piece::is_bar);
            let before = body[..from].last();
            let brackets = Brackets { marks, before, inside, has_bar, is_whole, is_repeated, is_formal, draft };
            let lean = weigh(Brackets::FEATURES, &brackets, -CLEAR);
            found.push(Use { places: [from, at], marks, lean });
            found.extend((is_repeated && lean > -CLEAR).then(|| postfix(body, at + 1, lean)));
        } else if piece.is_name() | (piece.kind == Kind::Quoted) && is_postfix(at + 1) && is_formal {
            found.push(postfix(body, at + 1, SLIGHT));
        }
    }
    found
}

fn postfix(body: &[Piece], at: usize, lean: i32) -> Use {
    let marks = ["*", "+", "?"].into_iter().find(|mark| body[at].is_any(mark)).unwrap_or_default();
    Use { places: [at, at], marks, lean }
}

fn apply(draft: &mut Draft<'_>, which: &str) -> Result<()> {
    draft.summary.ebnf = true;
    // With an opening bracket a terminal, so is the closing one.
    let is_free = |mark: char| {
        let opening = "([{".chars().zip(")]}".chars()).find(|pair| pair.1 == mark).map_or(mark, |pair| pair.0);
        ![mark, opening].iter().any(|mark| draft.options.is_terminal(&mark.to_string()))
    };
    let free: String = OPERATORS.chars().filter(|&mark| is_free(mark)).collect();
    for at in 0..draft.statements.len() {
        let body = &draft.statements[at].body;
        let places: Vec<usize> = match which {
            ALL => (0..body.len()).collect(),
            _ => uses(body, draft)
                .into_iter()
                .filter(|found| found.lean > -CLEAR)
                .flat_map(|found| found.places)
                .collect(),
        };
        let body = &mut draft.statements[at].body;
        for place in places {
            if let Kind::Mark(mark) = body[place].kind
                && free.contains(mark)
            {
                body[place].kind = Kind::Operator(mark);
            }
        }
        body.retain(|piece| !(piece.is(',') && draft.style.is_quoted && which == ALL));
    }
    Ok(())
}
