//! What separates alternatives: `|` unless it is a terminal, and perhaps `/`, a comma, a word, a space or a line end.

use super::question::Question;
use crate::read::arrows::Arrow;
use crate::read::freehand::dialect::{
    CLEAR, LIKELY, Proposal, SLIGHT, SURE, lean_if, punctuation, read_as_terminal, terminal,
};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::feature::{Feature, feature, weigh};
use crate::read::freehand::findings::as_terminals;
use crate::read::freehand::lexicon::Part;
use crate::read::freehand::piece::{Kind, Piece};
use crate::read::freehand::statement::Statement;
use crate::read::spelling::{is_empty_sign, is_natural, is_sure_empty, says_empty};
use crate::{Result, Setting, message};

pub(super) const PIPE: Question = Question::new("bar", |it| &mut it.pipe, propose_pipe, make_pipes_terminals);
pub(super) const LEADING: Question = Question::new(
    "leading-bar",
    |it| &mut it.leading_bars,
    propose_leading,
    |draft, _| {
        draft.statements.iter_mut().for_each(|statement| _ = statement.body.remove(0));
        Ok(())
    },
);
pub(super) const SLASH: Question = Question::new(
    "slash",
    |it| &mut it.slash,
    propose_slash,
    |draft, mark| {
        draft.summary.slash = true;
        apply(draft, mark)
    },
);
pub(super) const OTHER_BARS: Question = Question::new("bar", |it| &mut it.other_bars, propose_others, apply);
pub(super) const CLOSE_GAPS: Question = Question::always(|draft, _| {
    draft
        .statements
        .iter_mut()
        .for_each(|statement| statement.body.retain(|piece| !matches!(piece.kind, Kind::Gap(_))));
    Ok(())
});

/// What people write for a bar, and what it becomes when it is scanned from paper.
const STAND_INS: [&str; 15] = [",", ";", "+", "∨", "\\", "!", "or", "OR", "ou", "oder", "o", "l", "I", "1", "U"];

/// Each statement is held against each other only while there are no more than this.
const MOST_COMPARED: usize = 200;

/// In `X -> X|X`, one of several lines for its head, the bar is an operator like those of the other lines.
fn propose_pipe(draft: &Draft<'_>) -> Vec<Proposal> {
    let is_operator = |statement: &Statement| match statement.body[..] {
        [left, bar, right] => {
            bar.is_bar()
                && left.text(draft.text) == statement.head.text(draft.text)
                && matches!(right.kind, Kind::Known(_))
        }
        _ => false,
    };
    // So it is in `X -> |YX`, if another line gives `X` its ε.
    let is_prefix = |statement: &Statement| {
        let is_empty = |other: &Statement| {
            other.head.text(draft.text) == statement.head.text(draft.text)
                && matches!(other.body[..], [only] if is_sure_empty(only.text(draft.text)))
        };
        matches!(&statement.body[..], [bar, rest @ ..] if bar.is_bar() && !rest.is_empty() && !rest.iter().any(Piece::is_bar))
            && draft.statements.len() <= MOST_COMPARED
            && draft.statements.iter().any(is_empty)
    };
    let mut barred = draft.statements.iter().filter(|statement| statement.has_bar()).peekable();
    let is_likely = draft.style.repeats_heads
        && !draft.style.is_quoted
        && barred.peek().is_some()
        && barred.all(|statement| is_operator(statement) || is_prefix(statement));
    let proposal = Proposal::new("|", lean_if(is_likely, LIKELY))
        .yes(message!("note-bar-is-terminal"), as_terminals(1), terminal("|"))
        .no_without_note(message!("fix-make-bar"), punctuation("|"));
    if is_likely { vec![proposal.needs_note(true)] } else { Vec::new() }
}

fn make_pipes_terminals(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    draft.pieces_mut().filter(|piece| piece.is_bar()).for_each(|piece| piece.kind = Kind::Literal);
    Ok(())
}

/// Where every body begins with a bar, that only leads the first alternative.
fn propose_leading(draft: &Draft<'_>) -> Vec<Proposal> {
    let is_led =
        |statement: &Statement| matches!(statement.body[..], [bar, next, ..] if bar.is_bar() && !next.is_bar());
    let is_open = draft.statements.len() > 1 && !draft.declared.is_for_program && draft.statements.iter().all(is_led);
    let is_likely = || draft.statements.len() > 2 || draft.context.arrow.is_some_and(|arrow| arrow == Arrow::Odd);
    let proposal = Proposal::new("leading", lean_if(is_open && is_likely(), CLEAR))
        .yes(message!("note-first-bars-ignored"), message!("fix-ignore-first-bars"), punctuation("|"))
        .no(message!("note-first-bars-follow-empty"), message!("fix-blank-is-empty"), Setting::Empty(String::new()));
    is_open.then(|| proposal.needs_note(true)).into_iter().collect()
}

fn propose_slash(draft: &Draft<'_>) -> Vec<Proposal> {
    if !draft.pieces().any(|piece| piece.is('/')) && draft.options.slash != Some(true) {
        return Vec::new();
    }
    let lean = weigh(Separator::SLASH, &Separator { mark: "/", draft }, LIKELY);
    let proposal = Proposal::new("/", lean)
        .yes(message!("note-sign-separates-alternatives", sign = "/"), message!("fix-make-bar"), Setting::Slash(true))
        .no(read_as_terminal("/"), as_terminals(1), Setting::Slash(false));
    vec![proposal.needs_note(lean > -CLEAR)]
}

/// A mark that could separate the alternatives of a text.
pub(super) struct Separator<'a> {
    mark: &'a str,
    draft: &'a Draft<'a>,
}

impl<'a> Separator<'a> {
    pub const SLASH: &'a [Feature<Self>] = &[
        feature(-SURE, "a declared slash", "Terminals: a /\nS → a/S", |it| it.draft.is_terminal("/")),
        feature(CLEAR, "a slash beside ε", "S → aS/ε | b", Self::sets_off_empty),
        // A program's list has its commas for bars.
        feature(-CLEAR, "a slash beside true bars", "S → a/S | b", |it| {
            it.draft.pieces().any(|piece| piece.is_bar() || piece.kind == Kind::Gap(','))
        }),
        feature(-CLEAR, "division beside multiplication", "E → E*E\nE → E/E\nE → n", |it| {
            it.divides() && it.draft.style.repeats_heads && it.draft.pieces().any(|piece| piece.is_any("*×"))
        }),
        feature(-LIKELY, "division", "E → E/E\nE → n", Self::divides),
    ];

    /// In a text with no bar and one line for each head, something else must separate the alternatives.
    pub const STAND_IN: &'a [Feature<Self>] = &[
        feature(CLEAR, "beside ε", "S → aS + ε", Self::sets_off_empty),
        feature(LIKELY, "in a list of words", "N → dog, cat\nN → bird", |it| {
            [",", ";"].contains(&it.mark)
                && it.parts().all(|part| part.len() == 1 && it.draft.context.is_own_word(part[0]))
        }),
        feature(-SURE, "where each alternative has its own line", "S → a,S\nS → b", |it| {
            it.draft.style.repeats_heads
        }),
        feature(LIKELY, "a comma or a word between bodies", "S → aS, b", |it| {
            let is_list = it.mark == "," && it.parts().all(|part| matches!(part, [only] if only.kind == Kind::Word));
            (it.mark == "," || it.is_word() && it.mark.len() > 1) && it.are_single() && (it.has_bodies() || is_list)
        }),
        feature(-SLIGHT, "another comma, or a letter between bodies", "S → T,U\nT → a\nU → b", |it| {
            it.mark == "," || (it.is_word() && it.has_bodies() && it.are_single())
        }),
    ];

    fn is_mark(&self, piece: &Piece) -> bool {
        matches!(piece.kind, Kind::Word | Kind::Mark(_)) && piece.text(self.draft.text) == self.mark
    }

    /// What the mark separates, in the alternatives that have it.
    fn parts(&self) -> impl Iterator<Item = &'a [Piece]> {
        let marked = self.draft.alternatives().filter(|pieces| pieces.iter().any(|piece| self.is_mark(piece)));
        marked.flat_map(|pieces| pieces.split(|piece| self.is_mark(piece)))
    }

    /// Whether the mark stands in the text, and always between symbols.
    fn could_stand_in(&self) -> bool {
        let is_free = !self.draft.is_terminal(self.mark) && (!self.draft.style.is_quoted || self.mark == "or");
        is_free && self.parts().next().is_some() && self.parts().all(|part| !part.is_empty())
    }

    fn is_word(&self) -> bool {
        self.mark.starts_with(char::is_alphanumeric)
    }

    fn are_single(&self) -> bool {
        self.parts().all(|part| part.len() == 1)
    }

    fn has_bodies(&self) -> bool {
        self.parts().flatten().any(|&piece| is_unspaced(piece, self.draft))
    }

    /// Whether ε stands right beside the mark, which nobody would write if the mark were a terminal.
    fn sets_off_empty(&self) -> bool {
        self.parts().any(|part| matches!(part, [Piece { kind: Kind::Mark(sign), .. }] if is_empty_sign(*sign)))
    }

    /// Whether some slash cannot be a bar, or every rule with a slash is like `T → T/F`.
    fn divides(&self) -> bool {
        let (text, statements) = (self.draft.text, &self.draft.statements);
        let slashed: Vec<&Statement> =
            statements.iter().filter(|it| it.body.iter().any(|piece| piece.is('/'))).collect();
        let is_operator = |statement: &&Statement| match statement.body[..] {
            [left, slash, right] if slash.is('/') && left.is_name() && right.is_name() => {
                let is_own = |piece: Piece| piece.text(text) == statement.head.text(text);
                is_own(left) || is_own(right) || left.text(text) == right.text(text)
            }
            _ => false,
        };
        let siblings =
            |only: &Statement| statements.iter().filter(|it| it.head.text(text) == only.head.text(text)).count();
        slashed.iter().any(|statement| statement.body[0].is('/'))
            || slashed.iter().all(is_operator)
            || matches!(slashed[..], [only] if siblings(only) > 2)
    }
}

fn propose_others(draft: &Draft<'_>) -> Vec<Proposal> {
    let mut found: Vec<(&str, i32)> = Vec::new();
    let has_gap = |mark: char| draft.pieces().any(|piece| piece.kind == Kind::Gap(mark));
    if has_gap('\n') {
        found.push(("\n", lean_of_line_ends(draft)));
    }
    if has_gap(',') {
        found.push((",", lean_of_lists(draft)));
    } else if draft.pieces().any(Piece::is_bar) {
        found.extend(has_only_double_bars(draft).then_some(("||", LIKELY)));
    } else if !draft.declared.is_for_program {
        let present = STAND_INS.into_iter().map(|mark| Separator { mark, draft }).filter(Separator::could_stand_in);
        found.extend(present.map(|it| (it.mark, weigh(Separator::STAND_IN, &it, -CLEAR))));
        found.extend(lean_of_spaces(draft).map(|lean| (" ", lean)));
    }
    let given = draft.choices.bar.as_deref();
    found.extend(
        given.filter(|&mark| mark != "|" && found.iter().all(|known| known.0 != mark)).map(|mark| (mark, -SURE)),
    );
    let proposal = |(mark, lean): (&str, i32)| {
        let (yes, no) = match mark {
            "\n" => (message!("note-lines-are-alternatives"), message!("note-lines-continue-rule")),
            " " => (message!("note-spaces-separate-alternatives"), message!("note-spaces-separate-symbols")),
            "," if has_gap(',') => {
                (message!("note-list-items-are-alternatives"), message!("note-list-items-are-symbols"))
            }
            _ => (
                message!("note-sign-separates-alternatives", sign = mark),
                message!("note-sign-is-not-separator", sign = mark),
            ),
        };
        // Our writer has spaces between all symbols or between none, and so before a comma if after it.
        let has_space_after_only = mark == "," && draft.text.contains(", ") && !draft.text.contains(" ,");
        let is_list = mark == "||" || mark == " " || has_gap(',') || has_space_after_only;
        let needs_note = mark == "\n" || (lean > 0 && !has_gap(','));
        let proposal = Proposal::new(mark, lean).yes(yes, message!("fix-alternatives"), Setting::Bar(mark.into()));
        proposal
            .no(no, message!("fix-one-right-side"), Setting::Bar("|".into()))
            .needs_note(needs_note)
            .only_offered(draft.style.could_be_export && !is_list)
            .implied(given.map(|given| given == mark))
    };
    found.into_iter().map(proposal).collect()
}

/// Lines under a head that has nothing after its arrow are a list, and so are short ones in a textbook's grammar.
fn lean_of_line_ends(draft: &Draft<'_>) -> i32 {
    let is_gap = |piece: &Piece| piece.kind == Kind::Gap('\n');
    let is_list = |statement: &Statement| {
        let begins_below = draft.text[statement.arrow.end as usize..statement.body[0].start as usize].contains('\n');
        !statement.has_bar() && (begins_below || draft.context.has_letter_heads)
    };
    lean_if(draft.statements.iter().filter(|statement| statement.body.iter().any(is_gap)).all(is_list), SLIGHT)
}

/// A map has one list for each head, and so lists alternatives. So does a list with several symbols in one item.
fn lean_of_lists(draft: &Draft<'_>) -> i32 {
    let is_gap = |piece: &Piece| piece.kind == Kind::Gap(',');
    let is_body = |item: &[Piece]| match item {
        [only] => is_unspaced(*only, draft) || only.text(draft.text).starts_with(is_empty_sign),
        _ => true,
    };
    let mut lists = draft.alternatives().filter(|pieces| pieces.iter().any(is_gap));
    if lists.any(|pieces| pieces.split(is_gap).any(is_body)) {
        CLEAR
    } else if draft.style.repeats_heads {
        -CLEAR
    } else {
        SLIGHT
    }
}

/// Whether it is several symbols written together, with a variable among them.
fn is_unspaced(piece: Piece, draft: &Draft<'_>) -> bool {
    let word = piece.text(draft.text);
    let is_one_symbol = || is_natural(word) || says_empty(word) || draft.is_terminal(word);
    let is_variable =
        |&(name, part): &(&str, Part)| matches!(part, Part::Variable(_)) && name.starts_with(char::is_uppercase);
    piece.kind == Kind::Word && !is_one_symbol() && draft.lexicon.parts(word).iter().any(is_variable)
}

fn has_only_double_bars(draft: &Draft<'_>) -> bool {
    let is_doubled = |body: &[Piece]| {
        body.chunk_by(|a, b| a.is_bar() && b.is_bar() && !b.spaced).all(|run| run.len() == 2 || !run[0].is_bar())
    };
    !draft.style.repeats_heads && draft.statements.iter().all(|statement| is_doubled(&statement.body))
}

/// Where `aSb` is written with no spaces, one between it and `ab` is a bar that was lost.
fn lean_of_spaces(draft: &Draft<'_>) -> Option<i32> {
    let spaced = || draft.alternatives().filter(|pieces| pieces.iter().skip(1).any(|piece| piece.spaced));
    let is_compact =
        spaced().any(|pieces| pieces.iter().any(|&piece| is_unspaced(piece, draft)) || has_tight_operator(pieces));
    let is_operator = |run: &[Piece]| run[1].spaced && run[2].spaced && run[1].is_any("+-*/=,;");
    let has_operators = spaced().any(|pieces| pieces.windows(3).any(is_operator));
    let has_no_arrows = draft.statements.first()?.arrow.range().is_empty();
    // Without a second alternative, a variable that uses itself never finishes.
    let recurs = |statement: &Statement| {
        let is_head = |(name, _): &(&str, Part)| *name == statement.head.text(draft.text);
        statement
            .body
            .iter()
            .any(|piece| piece.is_name() && draft.lexicon.parts(piece.text(draft.text)).iter().any(is_head))
            && statement.body.iter().skip(1).any(|piece| piece.spaced)
    };
    let lean = if draft.style.repeats_heads && !has_no_arrows {
        -SURE
    } else {
        lean_if(has_no_arrows || (draft.statements.len() > 1 && draft.statements.iter().any(recurs)), LIKELY)
    };
    // `S A B` with no arrow could as well list two alternatives, if no head has a second line.
    let could_be_lists = has_no_arrows && !draft.style.repeats_heads && spaced().next().is_some();
    (is_compact && !has_operators).then_some(lean).or(could_be_lists.then_some(-SLIGHT))
}

/// Whether the pieces are like `E+T T`, with spaces beside some variable and none around an operator.
fn has_tight_operator(pieces: &[Piece]) -> bool {
    let is_tight = |run: &[Piece]| {
        matches!(run[0].kind, Kind::Known(_)) && run[1].is_any("+-*/") && !run[1].spaced && !run[2].spaced
    };
    pieces.windows(3).any(is_tight)
}

fn apply(draft: &mut Draft<'_>, mark: &str) -> Result<()> {
    let text = draft.text;
    let has_lists = draft.pieces().any(|piece| piece.kind == Kind::Gap(','));
    for statement in &mut draft.statements {
        let mut body: Vec<Piece> = Vec::with_capacity(statement.body.len());
        for &piece in &statement.body {
            let is_mark = match piece.kind {
                Kind::Gap(gap) => mark.starts_with(gap),
                Kind::Word | Kind::Mark(_) => piece.text(text) == mark && !(has_lists && mark == ","),
                _ => false,
            };
            let follows_symbol = body.last().is_some_and(|last| !last.is_bar());
            if mark == " " && piece.spaced && follows_symbol && !piece.is_bar() {
                body.push(piece.implied(Kind::Bar));
            }
            if mark != "||" || !piece.is_bar() || follows_symbol {
                body.push(if is_mark { piece.with(Kind::Bar) } else { piece });
            }
        }
        statement.body = body;
    }
    Ok(())
}
