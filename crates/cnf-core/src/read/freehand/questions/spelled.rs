//! Whether a mark such as `e` or `$`, or a word such as `null`, is the empty string where it is a whole alternative.

use super::empty::{is_alone, is_edge, mark_everywhere};
use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, SURE, read_as_terminal};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::feature::{Feature, feature, weigh};
use crate::read::freehand::findings::as_terminals;
use crate::read::freehand::lexicon::{Part, letters};
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::freehand::statement::Statement;
use crate::read::options::Symbols;
use crate::read::spelling::{is_ideograph, is_natural, is_sure_empty, says_empty};
use crate::{Setting, message};

pub(super) const OTHER_SPELLINGS: Question = Question::new(
    "empty-guess",
    |it| &mut it.empty,
    propose,
    |draft, mark| {
        draft.summary.empty.get_or_insert_with(|| mark.into());
        mark_everywhere(draft, mark)
    },
);

/// Alone in an alternative, these are more often ε than terminals.
const PROBABLE: &str = "e _e $ ^ & _ ∧ Î £ э Э ɜ ϶ ξ ⋀ ˄ ë å î ǫ \"";
/// These marks are ε where they end a recursion.
const POSSIBLE: &str = "# @ ~ ! ? . / \\ % - * ∅ φ Φ Ø ø ϕ □ Σ ⊥ ¬ §";
const OPERATORS: &str = "- * / % !";
/// No more candidates than this are weighed, since each is looked for in all the rules.
const MOST_CANDIDATES: usize = 8;

fn lists(marks: &str, mark: &str) -> bool {
    marks.split(' ').any(|known| known == mark)
}

/// A mark that could spell ε, and where it stands.
pub(super) struct Candidate<'a> {
    mark: &'a str,
    /// The first variable that has the mark for an alternative.
    head: &'a str,
    /// Whether another variable has that alternative too. A terminal is seldom listed for several variables.
    is_shared: bool,
    /// The other alternatives of those variables.
    siblings: Vec<&'a str>,
    /// Whether one of the siblings has a variable, so that the mark may be there to end a recursion.
    ends_recursion: bool,
    draft: &'a Draft<'a>,
}

impl<'a> Candidate<'a> {
    pub const FEATURES: &'a [Feature<Self>] = &[
        feature(SURE, "declared to be ε", "empty: #\nS → aSa | #", |it| {
            it.draft.declared.empty.as_deref() == Some(it.mark)
        }),
        feature(-SURE, "the one rule of a variable named after it", "S → V_e\nV_e → e", |it| {
            it.is_only_rule() && (it.head.ends_with(it.mark) || it.head.eq_ignore_ascii_case(it.mark))
        }),
        feature(-LIKELY, "in quotes", "S → 'a' S | 'ε'", |it| it.mark.len() > 1 && it.mark.starts_with(['\'', '"'])),
        feature(-LIKELY, "an operator that was left unquoted", "S → 'a' ('.' | /) S | 'b'", |it| {
            it.draft.style.is_quoted && (it.mark == "#" || lists(OPERATORS, it.mark))
        }),
        feature(-LIKELY, "in a list of letters", "V → a | e | i", |it| it.mark == "e" && it.is_listed_letter()),
        feature(-LIKELY, "in a list of constants", "value → true | false | null", |it| {
            it.siblings.iter().any(|sibling| sibling.eq_ignore_ascii_case("true")) && says_empty(it.mark)
        }),
        feature(-CLEAR, "in a list of marks", "O → + | * | ^", |it| {
            let is_mark = |text: &&str| !text.contains(char::is_alphanumeric);
            is_mark(&it.mark) && !it.siblings.is_empty() && it.siblings.iter().all(is_mark)
        }),
        feature(-SLIGHT, "an operand beside a bracketed expression", "E → F+E | F\nF → (E) | e", |it| {
            lists("e ^ ∧", it.mark) && it.is_operand()
        }),
        feature(-SLIGHT, "the next letter of the alphabet in use", "S → aS | bS | cS | dS | e", |it| {
            // In `aSb | cSd | e`, the letters before `e` are there because they come in pairs.
            let runs_up_to_it = it.has_letter('c')
                && it.has_letter('d')
                && (it.has_letter('f') || it.has_letter('b') && !it.is_centre());
            it.mark == "e" && !it.is_shared && runs_up_to_it
        }),
        feature(-SURE, "a digit that is a terminal", "S → 1S | 0", |it| {
            let is_other_digit = |c: char| c.is_ascii_digit() && c != '0';
            let has_digits = || it.draft.pieces().any(|piece| piece.text(it.draft.text).contains(is_other_digit));
            it.mark == "0" && (!it.is_shared || has_digits())
        }),
        feature(-SLIGHT, "an E that may be a variable", "S → aS | E", |it| it.mark == "E"),
        feature(-SLIGHT, "an e that is its variable's one rule", "S → aX\nX → e", |it| {
            it.mark == "e" && it.is_only_rule()
        }),
        feature(-LIKELY, "a rare sign that ends a recursion", "S → aS | ¤", |it| {
            is_rare(it.mark) && it.ends_recursion
        }),
        feature(-SURE, "a rare sign elsewhere", "S → a | ¤", |it| is_rare(it.mark)),
        feature(LIKELY, "a usual spelling", "S → aS | $", |it| !lists(POSSIBLE, it.mark)),
        feature(-CLEAR, "the variable of an operator", "S → aM\nM → *", |it| {
            it.is_operator() && !it.ends_recursion
        }),
        feature(-LIKELY, "an operator among operators", "S → (S) | -", Self::is_operator),
        feature(LIKELY, "missing from a program's list of terminals", "a b\nS → aSb | #", |it| {
            !it.draft.declared.listed.is_empty() && !it.draft.declared.listed.contains(it.mark)
        }),
        feature(-LIKELY, "the mark in the middle of a string", "S → aSa | #", |it| {
            lists("# ∅ φ Φ", it.mark) && !it.is_shared && it.is_centre()
        }),
        feature(SLIGHT, "ending a recursion, or shared", "S → aS | @", |it| it.is_shared || it.ends_recursion),
    ];

    /// `owners` are the statements in which the mark is an alternative.
    fn new(mark: &'a str, owners: &[&Statement], draft: &'a Draft<'a>) -> Self {
        let (text, head) = (draft.text, owners[0].head.text(draft.text));
        let is_owned =
            |other: &&Statement| owners.iter().take(20).any(|it| it.head.text(text) == other.head.text(text));
        let alternatives = || draft.statements.iter().filter(is_owned).flat_map(Statement::alternatives);
        let others = || alternatives().filter(|pieces| &text[span(pieces)] != mark);
        let is_variable = |piece: &Piece| {
            matches!(piece.kind, Kind::Known(_) | Kind::Angle) || piece.text(text).contains(char::is_uppercase)
        };
        let (siblings, ends_recursion) =
            (others().map(|it| &text[span(it)]).collect(), others().flatten().any(is_variable));
        let is_shared = owners.iter().any(|owner| owner.head.text(text) != head);
        Self { mark, head, is_shared, siblings, ends_recursion, draft }
    }

    fn is_only_rule(&self) -> bool {
        self.siblings.is_empty() && !self.is_shared
    }

    /// Whether `e` stands with its own capital, with its neighbours, or between earlier and later letters.
    fn is_listed_letter(&self) -> bool {
        let has = |letters: std::ops::RangeInclusive<&str>| {
            self.siblings.iter().any(|it| it.len() == 1 && letters.contains(it))
        };
        let is_in_order = has("d"..="d") || has("f"..="f") || (has("a"..="d") && has("f"..="z"));
        (has("d"..="d") && has("f"..="f")) || !self.is_shared && (has("E"..="E") || is_in_order && !self.ends_recursion)
    }

    /// Whether a sibling has its own variable in the middle, as in `aSa`.
    fn is_centre(&self) -> bool {
        let head = self.head;
        self.siblings.iter().any(|it| it.contains(head) && !it.starts_with(head) && !it.ends_with(head))
    }

    fn is_operand(&self) -> bool {
        !self.is_shared
            && self.siblings.iter().any(|it| it.starts_with('(') && it.ends_with(')'))
            && self.siblings.iter().all(|it| !it.contains(self.head))
            && self.draft.pieces().any(|piece| piece.is_any("+-*/,;"))
    }

    fn is_operator(&self) -> bool {
        let is_other = |piece: &Piece| piece.is_any("+-*/=<()") && piece.text(self.draft.text) != self.mark;
        lists(OPERATORS, self.mark)
            && !self.is_shared
            && (self.siblings.is_empty() || self.draft.pieces().any(is_other))
    }

    fn has_letter(&self, letter: char) -> bool {
        self.draft.pieces().map(|piece| piece.text(self.draft.text)).any(|it| !is_natural(it) && it.contains(letter))
    }
}

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    if let Some(mark) = &draft.options.empty {
        return vec![Proposal::new(mark, SURE)];
    }
    let weighed = |(mark, owners): (_, Vec<_>)| {
        (mark, weigh(Candidate::FEATURES, &Candidate::new(mark, &owners, draft), -LIKELY))
    };
    let leans: Vec<(&str, i32)> = candidates(draft).into_iter().map(weighed).collect();
    // A text has one spelling, so only the likeliest is taken.
    let likeliest = leans.iter().rev().max_by_key(|(_, lean)| lean).map(|&(mark, _)| mark);
    let proposal = |&(mark, lean): &(&str, i32)| {
        let lean = if Some(mark) == likeliest { lean } else { lean.min(-LIKELY) };
        let is_usual = lists("e _e $ ^ & _ ∧ # @ ~ E", mark) || (says_empty(mark) && mark.len() > 3);
        let otherwise = match mark {
            "E" => message!("note-capital-e-is-not-empty"),
            _ => read_as_terminal(mark),
        };
        Proposal::new(mark, lean)
            .yes(message!("note-sign-is-empty", sign = mark), message!("fix-make-empty"), Setting::Empty(mark.into()))
            .no(otherwise, as_terminals(1), Setting::Empty("ε".into()))
            .needs_note(lean.abs() < CLEAR)
            .only_offered(draft.style.could_be_export && !is_usual && !mark.contains(['[', ' ']))
    };
    leans.iter().map(proposal).collect()
}

/// Each mark that could spell ε, with the statements in which it is an alternative.
fn candidates<'a>(draft: &'a Draft<'a>) -> Vec<(&'a str, Vec<&'a Statement>)> {
    let mut found: Vec<(&str, Vec<&Statement>)> = Vec::new();
    for statement in &draft.statements {
        for mark in statement.body.split(is_edge).filter_map(|pieces| spelling(pieces, draft.text)) {
            // Rare characters leave room for the usual spellings.
            let room = if is_rare(mark) { MOST_CANDIDATES / 2 } else { MOST_CANDIDATES };
            match found.iter().position(|known| known.0 == mark) {
                Some(at) => found[at].1.push(statement),
                None => found.extend((found.len() < room).then(|| (mark, vec![statement]))),
            }
        }
    }
    // A word that says "empty" is in doubt even beside a sure ε. A letter or a mark is then a terminal.
    let has_sure = draft.alternatives().any(|pieces| pieces.iter().all(|piece| piece.kind == Kind::Empty));
    let is_word = |mark: &str| mark.len() > 4 && !mark.starts_with(['\'', '"']);
    found.retain(|(mark, _)| !draft.is_terminal(mark) && (!has_sure || is_word(mark)) && !stands_inside(mark, draft));
    found
}

/// Whether it is one character that no list has, and grammars hardly have for a terminal. Fonts and scanners make many of ε and λ.
fn is_rare(mark: &str) -> bool {
    let is_odd = |c: char| !c.is_ascii() && !matches!(c, 'α'..='ω' | 'а'..='я' | '⊤') && !is_ideograph(c);
    mark.parse().is_ok_and(is_odd) && !lists(PROBABLE, mark) && !lists(POSSIBLE, mark)
}

/// The text of an alternative that could spell ε.
fn spelling<'a>(pieces: &[Piece], text: &'a str) -> Option<&'a str> {
    let written = &text[span(pieces)];
    let is_empty = |word: &str| says_empty(word) || is_sure_empty(word);
    let is_candidate = match pieces {
        [only] if only.kind == Kind::Quoted => is_sure_empty(&only.name(text)),
        [only] if matches!(only.kind, Kind::Word | Kind::Mark(_)) => {
            let is_listed = || lists(PROBABLE, written) || lists(POSSIBLE, written) || matches!(written, "E" | "0");
            written.len() < 16 && (is_listed() || says_empty(written) || is_rare(written))
        }
        [open, word, close] if open.is_any("[{<") && close.is_any("]}>") => {
            (is_empty(word.text(text)) || written == "{e}") && !matches!(word.kind, Kind::Known(_))
        }
        [first, .., last] if pieces.len() <= 3 && first.kind == Kind::Word && last.kind == Kind::Word => {
            says_empty(written)
        }
        [_, _] => ["\\e", "<>"].contains(&written),
        _ => false,
    };
    is_candidate.then_some(written)
}

/// Whether the mark is a terminal somewhere else: beside other symbols, or in a range.
fn stands_inside(mark: &str, draft: &Draft<'_>) -> bool {
    let (text, lexicon) = (draft.text, &draft.lexicon);
    let is_in_word = |word: &str| {
        let is_cut = draft.summary.symbols == Symbols::Letters && word.contains(mark) && !draft.whole.contains(word);
        let holds = |(rest, part): (&str, Part)| {
            matches!(part, Part::Rest | Part::Capital)
                && !draft.whole.contains(rest)
                && letters(rest).any(|letter| letter == mark)
        };
        is_cut && lexicon.parts(word).into_iter().any(holds)
    };
    draft.statements.iter().any(|Statement { body, .. }| {
        body.iter().enumerate().any(|(at, piece)| match piece.kind {
            Kind::Member(_) | Kind::Number(_) => piece.name(text) == mark,
            Kind::Known(_) => false,
            _ if piece.text(text) == mark => !is_alone(body, at, 1),
            Kind::Word => is_in_word(piece.text(text)),
            _ => false,
        })
    })
}
