//! Symptoms in the terminals: whatever no rule of reading foresaw ends up among them.

use super::outcome::Outcome;
use crate::grammar::{Symbol, Variable};
use crate::read::arrows::arrow_at;
use crate::read::freehand::layout::Declared;
use crate::read::freehand::lexicon::letters;
use crate::read::options::Symbols;
use crate::read::spelling::{is_empty_word, is_keyword, is_letter_name, is_natural, says_empty};

/// Cyrillic and Greek letters, each before the Latin one that it looks like.
const LOOKALIKES: [(&str, &str); 8] =
    [("а", "a"), ("с", "c"), ("е", "e"), ("о", "o"), ("р", "p"), ("х", "x"), ("у", "y"), ("ο", "o")];

pub(super) fn lookalikes(outcome: &Outcome<'_>) -> Vec<String> {
    let has_both = |(odd, latin): &&(&str, &str)| outcome.bare.contains(odd) && outcome.bare.contains(latin);
    LOOKALIKES.iter().filter(has_both).map(|&(odd, _)| odd.into()).collect()
}

pub(super) fn arrows(outcome: &Outcome<'_>) -> Vec<String> {
    outcome
        .bare_where(|name| arrow_at(name).is_some_and(|(arrow, _)| arrow.is_strong() && Some(arrow) == outcome.arrow))
}

pub(super) fn spelled_empty(outcome: &Outcome<'_>) -> Vec<String> {
    outcome.bare_where(|name| is_empty_word(name) || (outcome.style.is_quoted && says_empty(name)))
}

/// Textbooks take their terminals from the two ends of the alphabet, and a program picks any free letter for ε. So this
/// is the one letter from the middle that is only ever a whole alternative, in a grammar with no other ε.
pub(super) fn stray_letter(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let strays = outcome.bare_where(|name| name.len() > 1 || !"abcd012".contains(name));
    let [stray] = &strays[..] else { return Vec::new() };
    let is_one_of_several_rules = |head: Variable| {
        grammar.rules_of(head).len() > 1
            && grammar.rules_of(head).any(|rule| matches!(rule.body, [only] if grammar.name(*only) == stray))
    };
    let is_stray = matches!(stray.as_bytes(), [letter] if letter.is_ascii_lowercase() && !b"efxyz".contains(letter))
        && outcome.bare.len() > 2
        && grammar.rules().all(|rule| !rule.body.is_empty())
        && grammar.heads().iter().any(|&head| is_one_of_several_rules(head))
        && !outcome.stands(stray, |before, after| before.len() + after.len() > 0);
    if is_stray { strays } else { Vec::new() }
}

/// Whether it reads as symbols written together: the names of variables, and perhaps letters between them.
fn holds_variables(name: &str, outcome: &Outcome<'_>) -> bool {
    let is_word = |small: &str| small.len() > 2 && is_natural(small);
    let mut capitals = letters(name).filter(|letter| is_letter_name(letter)).peekable();
    let is_several = name.contains(char::is_uppercase) && letters(name).nth(1).is_some() && capitals.peek().is_some();
    // `aXb` is symbols even if X has no rules.
    let is_short_body = name.starts_with(char::is_lowercase) && name.len() < 5;
    let has_words = || is_natural(name) || name.split(char::is_uppercase).any(is_word);
    is_several && capitals.all(|capital| is_short_body || outcome.has_rules(capital)) && !has_words()
}

pub(super) fn runs_of_variables(outcome: &Outcome<'_>) -> Vec<String> {
    outcome.bare_where(|name| !outcome.style.has_angles && holds_variables(name, outcome))
}

pub(super) fn quoted_bodies(outcome: &Outcome<'_>) -> Vec<String> {
    let is_body = |name: &&str| {
        let has_head_as_word = name.contains(' ')
            && name.split(' ').any(|word| word.starts_with(char::is_uppercase) && outcome.has_rules(word));
        let is_all = outcome.grammar.symbol_count() == 1 && name.len() > 8;
        // As in `'aSb'`.
        let is_short_and_mixed = name.contains(|c: char| !c.is_uppercase()) && name.len() < 9;
        !outcome.bare.contains(name)
            && (is_all || has_head_as_word || (is_short_and_mixed && holds_variables(name, outcome)))
    };
    outcome.grammar.names().terminal_names().iter().filter(is_body).map(String::from).collect()
}

/// The terminals that are written as the heads are. A token in capitals beside other heads is not.
pub(super) fn like_variables(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let heads = || grammar.heads().iter().map(|&head| grammar.name(head));
    let is_all_capitals =
        |name: &str| name.len() > 1 && !name.contains(|c: char| c.is_lowercase() || c.is_ascii_digit() || c == '\'');
    let has_capital_heads = heads().any(|head| head.starts_with(char::is_uppercase));
    let has_word_heads = !heads().all(is_letter_name);
    let has_all_capital_heads = heads().any(is_all_capitals);
    let mut is_beside_others = vec![false; grammar.names().terminal_count()];
    for rule in grammar.rules().filter(|rule| rule.body.len() > 1 && !outcome.bare.is_empty()) {
        rule.body
            .iter()
            .filter_map(|symbol| symbol.terminal())
            .for_each(|terminal| is_beside_others[terminal.index()] = true);
    }
    outcome.bare_where(|name| {
        // Among heads in capitals, `AB` is more likely variables than a token. `ID` and `IF` spell keywords.
        let could_be_variables = name.len() <= 2 && has_capital_heads && !is_keyword(&name.to_lowercase());
        let is_token = (is_keyword(name) && name.len() <= 3)
            || (is_all_capitals(name) && !has_all_capital_heads && !could_be_variables);
        let is_alone =
            || grammar.names().find_terminal(name).is_some_and(|terminal| !is_beside_others[terminal.index()]);
        let is_word_among_letters = is_natural(name) && name.len() > 2 && !has_word_heads;
        // As in `N -> Mary`.
        let is_proper_noun = is_word_among_letters || (is_natural(name) && is_alone());
        let is_like_heads =
            has_capital_heads && name.starts_with(char::is_uppercase) && !outcome.style.has_angles && !is_proper_noun;
        name.starts_with(char::is_alphabetic) && !is_token && (outcome.style.is_quoted || is_like_heads)
    })
}

/// The one or two words of a grammar whose other terminals are letters, if they follow a body that is whole without them.
pub(super) fn stray_words(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let is_word = |name: &str| name.len() > 3 && is_natural(name) && !is_keyword(name);
    let words = outcome.bare_where(is_word);
    let is_textbook = outcome.symbols == Symbols::Words
        && grammar.heads().iter().all(|&head| is_letter_name(grammar.name(head)))
        && outcome.bare.iter().all(|name| is_word(name) || letters(name).nth(1).is_none());
    let goes_on = |&symbol: &Symbol| {
        !symbol.is_terminal() || matches!(grammar.name(symbol).as_bytes(), [b'a'..=b'z' | b'0'..=b'9'])
    };
    let is_stray =
        |name: &String| !outcome.stands(name, |before, after| before.is_empty() || after.iter().any(goes_on));
    if is_textbook && words.len() <= 2 && words.iter().all(is_stray) { words } else { Vec::new() }
}

pub(super) fn undeclared(outcome: &Outcome<'_>) -> Vec<String> {
    let Declared { terminals, listed, .. } = outcome.declared;
    // A list with no label may have lost its comma, and may leave out words.
    let is_unlisted = |name: &str| {
        listed.len() > 1 && !listed.contains(name) && !name.starts_with(|c: char| c.is_alphanumeric() || c == ',')
    };
    outcome.bare_where(|name| (!terminals.is_empty() || is_unlisted(name)) && !outcome.style.is_quoted)
}
