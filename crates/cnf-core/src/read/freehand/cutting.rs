//! How the words of a text's bodies are likeliest to be cut into symbols.

use super::draft::Draft;
use super::lexicon::{Lexicon, Part, letters};
use super::piece::{Kind, Piece};
use crate::grammar::NameSet;
use crate::read::options::Symbols;
use crate::read::spelling::{is_keyword, is_letter_name, is_natural, is_run, letter_length, says_empty};

pub(super) struct Cutting {
    pub symbols: Symbols,
    /// Under `Letters`, the words and parts of words that are one terminal all the same.
    /// Under `Words`, those that could as well be letters.
    pub whole: NameSet,
    /// Under `Letters`, the words that are cut although they could be one terminal.
    pub split: NameSet,
    /// The letters that are terminals by themselves.
    pub alphabet: NameSet,
}

/// What the bodies look like.
struct Survey {
    /// Whether some alternative has a space between two symbols.
    is_spaced: bool,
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
    fn new(draft: &Draft<'_>) -> Self {
        let (statements, text, lexicon) = (&draft.statements, draft.text, &draft.lexicon);
        let is_letter = |head: Piece| is_letter_name(&head.name(text));
        let letter_heads = statements.iter().filter(|statement| is_letter(statement.head)).count();
        let mut survey = Self {
            is_spaced: false,
            has_letter_heads: letter_heads * 2 > statements.len(),
            has_loose_letters: false,
            words: NameSet::default(),
            alphabet: NameSet::default(),
        };
        for alternative in draft.alternatives() {
            survey.is_spaced |= alternative.iter().skip(1).any(|piece| piece.spaced);
            for word in alternative.iter().filter(|piece| piece.kind == Kind::Word).map(|piece| piece.text(text)) {
                let is_bracketed_head = draft.style.has_angles && lexicon.variable(word).is_some();
                if is_bracketed_head || (alternative.len() <= 3 && word.len() > 2 && says_empty(word)) {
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
    fn is_unspaced(&self, word: &str, lexicon: &Lexicon, is_quoted: bool) -> bool {
        let parts = lexicon.parts(word);
        let is_textbook = self.has_letter_heads && !self.is_spaced;
        let is_all_known = parts.iter().all(|part| part.1 != Part::Rest);
        let is_anchor = |&(name, part): &(&str, Part)| match part {
            Part::Variable(_) => {
                name.starts_with(char::is_uppercase)
                    || (!self.is_spaced && name.len() == 1 && !is_natural(word))
                    || self.spells_around(word, name)
            }
            Part::Declared => is_all_known,
            _ => false,
        };
        let strangers = parts.iter().filter(|part| part.1 == Part::Capital).count();
        let has_small_letters = word.contains(char::is_lowercase);
        let fits = |&(name, part): &(&str, Part)| match part {
            Part::Capital => {
                is_textbook
                    || (self.has_letter_heads && !is_quoted && (has_small_letters || strangers * 2 <= parts.len()))
            }
            Part::Rest if is_quoted => false,
            // `A2` beside `A1` is a variable that lacks its rule.
            Part::Rest if self.is_spaced && is_letter_name(word) => self.spells(name) || !lexicon.numbers_variables,
            Part::Rest => {
                !name.contains('_')
                    && (!self.is_spaced || letters(name).count() == 1 || is_run(name) || self.spells(name))
            }
            _ => true,
        };
        let has_capital =
            self.has_letter_heads && word.starts_with(char::is_lowercase) && word.contains(char::is_uppercase);
        let is_slip = self.is_spaced && lexicon.is_miscased(word);
        parts.len() > 1 && !is_slip && (has_capital || parts.iter().any(is_anchor)) && parts.iter().all(fits)
    }

    /// Whether a variable with a small name stands among letters of a textbook's alphabet, as in `asb`.
    /// It is asked of each name in the word, so a long word is not searched.
    fn spells_around(&self, word: &str, name: &str) -> bool {
        !self.is_spaced && word.len() <= 200 && word.split(name).all(|side| is_run(side) || self.spells(side))
    }
}

pub(super) fn likeliest(draft: &Draft<'_>) -> Cutting {
    let (mut survey, lexicon, is_quoted) = (Survey::new(draft), &draft.lexicon, draft.style.is_quoted);
    let words = std::mem::take(&mut survey.words);
    let (mut glued, mut loose): (Vec<&str>, Vec<&str>) =
        words.iter().partition(|word| survey.is_unspaced(word, lexicon, is_quoted));
    // Among spaced symbols, `ID` and `ELSE` are tokens, unless other words show that symbols are written together.
    let could_be_token = |word: &&str| {
        !word.contains(char::is_lowercase) && lexicon.parts(word).iter().any(|part| part.1 == Part::Capital)
    };
    let has_tokens = || loose.iter().any(|word| word.len() > 2 && word.chars().all(|c| c.is_uppercase() || c == '_'));
    if survey.is_spaced
        && (glued.iter().all(could_be_token)
            || has_tokens() && glued.iter().all(|word| !word.contains(char::is_lowercase)))
    {
        loose.append(&mut glued);
    }
    let rests = |word| lexicon.parts(word).into_iter().filter(|&(_, part)| part == Part::Rest).map(|(rest, _)| rest);
    let given = survey.alphabet.clone();
    for rest in glued.iter().copied().flat_map(rests).filter(|rest| !is_keyword(rest)) {
        letters(rest).for_each(|letter| _ = survey.alphabet.intern(letter));
    }

    let is_letters =
        |word: &str| !is_quoted && (is_run(word) || (survey.spells(word) && !(survey.is_spaced && is_keyword(word))));
    let vocabulary = || loose.iter().filter(|word| is_natural(word) && !is_keyword(word) && !survey.spells(word));
    let is_vocabulary = glued.is_empty() && vocabulary().count() > 2;
    let has_long_words = vocabulary().filter(|word| word.len() > 3).count() > 2;
    let is_compact = !survey.is_spaced && survey.has_letter_heads && !is_quoted && !is_vocabulary;
    let has_runs = survey.has_letter_heads && words.iter().any(|word| survey.spells(word) && is_letters(word));
    let has_letters =
        !glued.is_empty() || is_compact || has_runs || (!words.is_empty() && words.iter().all(is_letters));
    let (mut whole, mut split) = (NameSet::default(), NameSet::default());
    if !has_letters {
        let could_be_letters =
            |word: &&str| !is_keyword(word) && !word.contains(char::is_uppercase) && word.chars().count() < 4;
        if survey.has_letter_heads && survey.has_loose_letters && !is_quoted {
            whole = words.iter().filter(could_be_letters).collect();
        }
        return Cutting { symbols: Symbols::Words, whole, split, alphabet: survey.alphabet };
    }

    for word in loose {
        let begins_as_run = word.get(..4).is_some_and(is_run);
        let is_name =
            (word.chars().count() > 3 || has_long_words) && is_natural(word) && !survey.spells(word) && !begins_as_run;
        if !is_letters(word) && (!is_compact || is_keyword(&word.to_ascii_lowercase()) || is_name) {
            whole.intern(word);
        } else if !(survey.spells(word) && is_run(word)) && (!is_compact || (!survey.spells(word) && is_natural(word)))
        {
            split.intern(word);
        }
    }
    for word in glued {
        rests(word).filter(|rest| is_keyword(rest) && !survey.spells(rest)).for_each(|rest| _ = whole.intern(rest));
        let is_all_variables = lexicon.parts(word).iter().all(|part| matches!(part.1, Part::Variable(_)));
        let is_numbered = is_letter_name(word) && !rests(word).all(|rest| given.contains(rest));
        let looks_like_name =
            is_natural(word) || is_numbered || (is_all_variables && (!survey.has_letter_heads || !whole.is_empty()));
        let holds_word = rests(word)
            .any(|rest| rest.len() > 3 && is_natural(rest) && !whole.contains(rest) && !survey.has_letter_heads);
        let is_declared = is_all_variables && !draft.declared.variables.is_empty();
        if !is_declared && (is_quoted || (survey.is_spaced && looks_like_name) || holds_word) {
            split.intern(word);
        }
    }
    Cutting { symbols: Symbols::Letters, whole, split, alphabet: survey.alphabet }
}
