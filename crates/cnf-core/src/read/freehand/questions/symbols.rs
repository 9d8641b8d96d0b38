//! Whether `ab` is two terminals or one, whether `S0` is one variable, and whether `I` is a variable at all.

use super::question::Question;
use crate::read::freehand::cutting;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SURE, lean_if, terminal};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::findings::{Wording, as_terminals};
use crate::read::freehand::lexicon::{Part, letters};
use crate::read::freehand::piece::Kind;
use crate::read::options::{Format, Symbols};
use crate::read::spelling::letter_length;
use crate::{Result, Setting, message};

pub(super) const OVERLAPS: Question = Question::new("overlap", |it| &mut it.overlaps, propose_overlaps, set_apart);
pub(super) const LETTERS: Question = Question::new(
    "letters",
    |it| &mut it.letters,
    propose_letters,
    |draft, _| {
        draft.summary.symbols = Symbols::Letters;
        Ok(())
    },
);
pub(super) const WHOLE_WORDS: Question = Question::new(
    "words",
    |it| &mut it.whole_words,
    propose_whole_words,
    |draft, _| {
        draft.whole = cutting::likeliest(draft).whole;
        Ok(())
    },
);
pub(super) const PRONOUN: Question = Question::new(
    "bare-terminals",
    |it| &mut it.pronouns,
    propose_pronoun,
    |draft, word| {
        draft.lexicon.terminals.intern(word);
        Ok(())
    },
);

fn propose_letters(draft: &Draft<'_>) -> Vec<Proposal> {
    let cutting = cutting::likeliest(draft);
    let is_split = !cutting.split.is_empty();
    let wording = if is_split {
        let names = cutting.split.iter().map(String::from).collect();
        Wording::Names(names, |names, count| message!("note-names-read-by-letter", names, count))
    } else {
        message!("note-words-read-by-letter").into()
    };
    // Read as whole words, a half-typed grammar has no variables without rules, and so would always score better.
    let lean = match cutting.symbols {
        _ if draft.summary.format == Format::Nltk => -SURE,
        Symbols::Letters => SURE,
        Symbols::Words => -CLEAR,
    };
    let proposal = Proposal::new("", lean).yes(wording, message!("fix-letters"), Setting::Symbols("letters")).no(
        message!("note-words-are-symbols"),
        message!("fix-words"),
        Setting::Symbols("words"),
    );
    vec![proposal.needs_note(lean > 0 && is_split)]
}

fn propose_whole_words(draft: &Draft<'_>) -> Vec<Proposal> {
    if draft.options.symbols.is_some()
        || draft.summary.format == Format::Nltk
        || !draft.context.has_letter_heads && draft.summary.symbols == Symbols::Words
    {
        return Vec::new();
    }
    let whole = cutting::likeliest(draft).whole;
    if whole.is_empty() {
        return Vec::new();
    }
    let names = whole.iter().map(String::from).collect();
    let proposal = Proposal::new("whole", SURE)
        .yes_without_button(Wording::Names(names, |names, count| {
            message!("note-names-are-whole-terminals", names, count)
        }))
        .no_without_note(message!("fix-letters"), Setting::Symbols("letters"));
    vec![proposal.needs_note(true)]
}

/// In `1S0`, with variables `S` and `S0` and the terminal `0`, the longest name is only the likelier reading.
/// It is the less likely if `S0` is a new start, which stands in no body.
fn propose_overlaps(draft: &Draft<'_>) -> Vec<Proposal> {
    let (text, lexicon, names) = (draft.text, &draft.lexicon, &draft.builder.names);
    let overlaps =
        |name: &&str| letter_length(name) < name.len() && lexicon.bare(&name[..letter_length(name)]).is_some();
    let parts =
        draft.pieces().filter(|piece| piece.kind == Kind::Word).flat_map(|piece| lexicon.parts(piece.text(text)));
    let mut found: Vec<&str> = Vec::new();
    for (name, _) in parts.filter(|&(name, part)| matches!(part, Part::Variable(_)) && overlaps(&name)) {
        if found.len() < 8 && !found.contains(&name) {
            found.push(name);
        }
    }
    let mut proposals: Vec<Proposal> = draft.choices.apart.iter().map(|name| Proposal::new(name, SURE)).collect();
    found.retain(|name| !draft.choices.apart.iter().any(|known| known == name));
    let alphabet = if found.is_empty() { return proposals } else { cutting::likeliest(draft).alphabet };
    for name in found {
        let (first, rest) = name.split_at(letter_length(name));
        let start = &draft.statements[0];
        let is_new_start = start.head.text(text) == name
            && start.alternatives().any(|pieces| matches!(pieces, [only] if only.text(text) == first));
        if is_new_start && rest == "0"
            || letters(rest).all(|letter| alphabet.contains(letter) && names.find_variable(letter).is_none())
        {
            let proposal = Proposal::new(name, lean_if(is_new_start, CLEAR))
                .yes(
                    message!("note-name-is-split", name, first, rest),
                    message!("fix-separate-symbols"),
                    Setting::Apart(vec![name.into()]),
                )
                .no(
                    message!("note-name-is-not-split", name, first, rest),
                    message!("fix-one-variable"),
                    Setting::Variables(vec![name.into()]),
                );
            proposals.push(proposal.needs_note(true));
        }
    }
    proposals
}

fn set_apart(draft: &mut Draft<'_>, name: &str) -> Result<()> {
    draft.lexicon.set_apart(name);
    let text = draft.text;
    let is_name = |kind: Kind, word: &str| matches!(kind, Kind::Known(_)) && word == name;
    draft.pieces_mut().filter(|piece| is_name(piece.kind, piece.text(text))).for_each(|piece| piece.kind = Kind::Word);
    Ok(())
}

/// In a grammar of English, `I` and `A` with no rules are words like those beside them.
fn propose_pronoun(draft: &Draft<'_>) -> Vec<Proposal> {
    let is_word = |word: &str| {
        draft
            .alternatives()
            .any(|pieces| matches!(pieces, [only] if only.kind == Kind::Word && only.text(draft.text) == word))
    };
    let proposal = |word: &str| {
        Proposal::new(word, if word == "I" { CLEAR } else { LIKELY })
            .yes(message!("note-capital-is-ordinary-word", word), as_terminals(1), terminal(word))
            .no_without_note(message!("fix-make-variables", count = 1_usize), Setting::Variables(vec![word.into()]))
            .needs_note(word != "I")
    };
    let is_natural = draft.context.has_natural_bodies
        && !draft.style.has_angles
        && !draft.style.is_quoted
        && draft.summary.format != Format::Nltk;
    ["I", "A"].into_iter().filter(|word| is_natural && is_word(word)).map(proposal).collect()
}
