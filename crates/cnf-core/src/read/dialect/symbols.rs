//! Whether `ab` is two terminals or one.

use super::lexicon::{Lexicon, Part, letters};
use crate::Setting;
use crate::grammar::NameSet;
use crate::note::listed;
use crate::read::lines::{Kind, Statement};
use crate::read::options::Symbols;
use crate::read::report::{Report, excerpt};
use crate::read::spelling::{is_empty_word, is_keyword, is_letter_name, is_natural, is_run, letter_length};

/// How words are cut.
pub(in crate::read) struct Cutting {
    pub symbols: Symbols,
    /// Under `Letters`, the words and parts of words that are one terminal all the same.
    pub whole: NameSet,
}

/// What the bodies look like.
pub(super) struct Survey {
    /// Whether some alternative has a space between two symbols.
    pub is_spaced: bool,
    /// Whether most heads are capitals, as in a textbook.
    has_letter_heads: bool,
    /// Whether a small letter or digit stands beside other symbols, as in `a S b`.
    has_loose_letters: bool,
    /// The words of several letters that are not known names.
    words: NameSet,
    /// The letters that are terminals by themselves.
    alphabet: NameSet,
}

impl Survey {
    pub fn new(statements: &[Statement], text: &str, lexicon: &Lexicon) -> Self {
        let letter_heads = statements.iter().filter(|statement| is_letter_name(&statement.head.name(text))).count();
        let mut survey = Self {
            is_spaced: false,
            has_letter_heads: letter_heads * 2 > statements.len(),
            has_loose_letters: false,
            words: NameSet::default(),
            alphabet: NameSet::default(),
        };
        for alternative in statements.iter().flat_map(|statement| statement.body.split(|piece| piece.kind == Kind::Bar))
        {
            survey.is_spaced |= alternative.iter().skip(1).any(|piece| piece.spaced);
            for word in alternative.iter().filter(|piece| piece.kind == Kind::Word).map(|piece| piece.text(text)) {
                if lexicon.variable(word).is_some()
                    || (alternative.len() == 1
                        && (is_empty_word(word)
                            || ["null", "empty"].iter().any(|probable| word.eq_ignore_ascii_case(probable))))
                {
                    continue;
                }
                if letter_length(word) == word.len() {
                    survey.has_loose_letters |= alternative.len() > 1 && !is_letter_name(word);
                    survey.alphabet.intern(word);
                } else if !lexicon.terminals.contains(word) {
                    survey.words.intern(word);
                }
            }
        }
        survey
    }

    fn spells(&self, text: &str) -> bool {
        letters(text).all(|letter| self.alphabet.contains(letter))
    }

    /// Whether the word is symbols written together, such as `aSb`, and not a name that happens to hold one, such as `Sam`.
    fn is_glued(&self, word: &str, lexicon: &Lexicon, is_quoted: bool) -> bool {
        let parts = lexicon.parts(word);
        let is_textbook = self.has_letter_heads && !self.is_spaced;
        let is_anchor = |&(name, part): &(&str, Part)| match part {
            Part::Variable(_) => {
                name.starts_with(char::is_uppercase)
                    || (!self.is_spaced && name.len() == 1 && !is_natural(word))
                    || self.spells_around(word, name)
            }
            Part::Declared => parts.iter().all(|part| part.1 != Part::Rest),
            _ => false,
        };
        let has_small_letters = word.contains(char::is_lowercase);
        let fits = |&(name, part): &(&str, Part)| match part {
            Part::Capital => {
                is_textbook || (self.has_letter_heads && !is_quoted && (has_small_letters || word.len() == 2))
            }
            Part::Rest if is_quoted => false,
            // `A2` beside `A1` is a variable that lacks its rule.
            Part::Rest if self.is_spaced && is_letter_name(word) => self.spells(name),
            Part::Rest => {
                !name.contains('_')
                    && (!self.is_spaced || letters(name).count() == 1 || is_run(name) || self.spells(name))
            }
            _ => true,
        };
        let has_capital =
            self.has_letter_heads && word.starts_with(char::is_lowercase) && word.contains(char::is_uppercase);
        parts.len() > 1 && (has_capital || parts.iter().any(is_anchor)) && parts.iter().all(fits)
    }

    /// Whether a variable with a small name stands among letters of a textbook's alphabet, as in `asb`.
    fn spells_around(&self, word: &str, name: &str) -> bool {
        !self.is_spaced && word.split(name).all(|side| is_run(side) || self.spells(side))
    }
}

/// Decides between letters and words, and notes what could have been meant the other way.
pub(super) fn decide(mut survey: Survey, lexicon: &Lexicon, is_quoted: bool, report: &mut Report) -> Cutting {
    let words = std::mem::take(&mut survey.words);
    let glued: Vec<bool> = words.iter().map(|word| survey.is_glued(word, lexicon, is_quoted)).collect();
    let with_glue =
        |wanted: bool| words.iter().zip(&glued).filter(move |(_, glued)| **glued == wanted).map(|(word, _)| word);
    let rests = |word| lexicon.parts(word).into_iter().filter(|&(_, part)| part == Part::Rest).map(|(rest, _)| rest);
    for rest in with_glue(true).flat_map(rests).filter(|rest| !is_keyword(rest)) {
        letters(rest).for_each(|letter| _ = survey.alphabet.intern(letter));
    }

    let is_letters =
        |word: &str| !is_quoted && (is_run(word) || (survey.spells(word) && !(survey.is_spaced && is_keyword(word))));
    let is_compact = !survey.is_spaced && survey.has_letter_heads && !is_quoted;
    let has_glue = glued.contains(&true);
    let has_runs =
        if survey.has_letter_heads { words.iter().any(|word| survey.spells(word) && is_letters(word)) } else { false };
    if !(has_glue || is_compact || has_runs || (!words.is_empty() && words.iter().all(is_letters))) {
        let doubtful: Vec<&str> =
            words.iter().filter(|word| !is_keyword(word) && !word.contains(char::is_uppercase)).collect();
        if survey.has_letter_heads && survey.has_loose_letters && !is_quoted {
            note_whole(&doubtful, report);
        }
        return Cutting { symbols: Symbols::Words, whole: NameSet::default() };
    }

    let (mut whole, mut split) = (NameSet::default(), Vec::new());
    for word in with_glue(false) {
        if !is_letters(word)
            && (!is_compact
                || is_keyword(word)
                || word.len() > 3 && is_natural(word) && word.starts_with(char::is_uppercase))
        {
            whole.intern(word);
        } else if !is_compact || (!survey.spells(word) && !is_run(word) && is_natural(word)) {
            split.push(word);
        }
    }
    for word in with_glue(true) {
        rests(word).filter(|rest| is_keyword(rest) && !survey.spells(rest)).for_each(|rest| _ = whole.intern(rest));
        let is_all_variables = lexicon.parts(word).iter().all(|part| matches!(part.1, Part::Variable(_)));
        let looks_like_name = is_natural(word) || (is_all_variables && (!survey.has_letter_heads || !whole.is_empty()));
        if is_quoted
            || (survey.is_spaced && looks_like_name)
            || rests(word).any(|rest| rest.len() > 3 && is_natural(rest)) && !survey.has_letter_heads
        {
            split.push(word);
        }
        note_overlap(word, lexicon, &survey, report);
    }
    note_whole(&whole.iter().collect::<Vec<_>>(), report);
    if !split.is_empty() {
        let message = format!("{} read letter by letter.", subject(&split));
        report.guess("letters", message, "Read whole words", Setting::Symbols("words"));
    }
    Cutting { symbols: Symbols::Letters, whole }
}

fn note_whole(words: &[&str], report: &mut Report) {
    if !words.is_empty() {
        let message = format!("{} read as one terminal{}.", subject(words), if words.len() > 1 { " each" } else { "" });
        report.guess("words", message, "Read letter by letter", Setting::Symbols("letters"));
    }
}

/// In `1S0`, with variables `S` and `S0` and the terminal `0`, the longest name is only the likelier reading.
fn note_overlap(word: &str, lexicon: &Lexicon, survey: &Survey, report: &mut Report) {
    for (name, _) in lexicon.parts(word).into_iter().filter(|part| matches!(part.1, Part::Variable(_))) {
        let (first, rest) = name.split_at(letter_length(name));
        if !rest.is_empty() && lexicon.variable(first).is_some() && survey.spells(rest) {
            let message = format!(
                "In “{}”, {name} was read as one variable. For {first} and then {rest}, put a space between them.",
                excerpt(word)
            );
            report.note("overlap", message);
        }
    }
}

/// `“a” was` or `“a” and “b” were`.
pub(super) fn subject(words: &[&str]) -> String {
    let quoted: Vec<String> = words.iter().map(|word| format!("“{}”", excerpt(word))).collect();
    let verb = if words.len() == 1 { "was" } else { "were" };
    format!("{} {verb}", listed(&quoted.iter().map(String::as_str).collect::<Vec<_>>()))
}
