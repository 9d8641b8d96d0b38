//! Symptoms in the terminals: whatever no rule of reading foresaw ends up among them.

use super::outcome::{MOST_PAIRS, Outcome};
use crate::grammar::{Symbol, Variable};
use crate::read::arrows::arrow_at;
use crate::read::freehand::layout::Declared;
use crate::read::freehand::lexicon::letters;
use crate::read::options::Symbols;
use crate::read::spelling::{is_empty_word, is_ideograph, is_keyword, is_letter_name, is_natural};

/// Cyrillic and Greek letters, each before the Latin one that it looks like.
const TWINS: [(&str, &str); 8] =
    [("а", "a"), ("с", "c"), ("е", "e"), ("о", "o"), ("р", "p"), ("х", "x"), ("у", "y"), ("ο", "o")];

pub(super) fn twins(outcome: &Outcome<'_>) -> Vec<String> {
    let has_both = |(odd, latin): &&(&str, &str)| outcome.bare.contains(odd) && outcome.bare.contains(latin);
    TWINS.iter().filter(has_both).map(|&(odd, _)| odd.into()).collect()
}

pub(super) fn arrows(outcome: &Outcome<'_>) -> Vec<String> {
    outcome
        .bare_where(|name| arrow_at(name).is_some_and(|(arrow, _)| arrow.is_strong() && Some(arrow) == outcome.arrow))
}

pub(super) fn spelled_empty(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let mut found = outcome.bare_where(is_empty_word);
    if outcome.symbols == Symbols::Letters && outcome.bare.contains("p") && outcome.bare.contains("s") {
        let spells = |run: &[Symbol]| run.iter().map(|&symbol| grammar.name(symbol)).eq(["e", "p", "s"]);
        found.extend(grammar.rules().any(|rule| rule.body.windows(3).any(spells)).then(|| "eps".into()));
    }
    found
}

/// The one letter that is far from a textbook's alphabet and only ever a whole alternative, in a grammar with no ε.
/// Programs pick any free letter for that.
pub(super) fn stray_letter(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let strays = outcome.bare_where(|name| name.len() > 1 || !"abcd012".contains(name));
    let [stray] = &strays[..] else { return Vec::new() };
    let has_company = |head: Variable| {
        grammar.rules_of(head).len() > 1
            && grammar.rules_of(head).any(|rule| matches!(rule.body, [only] if grammar.name(*only) == stray))
    };
    let is_stray = matches!(stray.as_bytes(), [b'g'..=b'w'])
        && outcome.bare.len() > 2
        && grammar.rules().all(|rule| !rule.body.is_empty())
        && grammar.heads().iter().any(|&head| has_company(head))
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

/// The terminals that are a head's name but for their case, their brackets or one letter. `Num -> num` is meant.
pub(super) fn near_misses(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let is_near = |name: &str, head: Variable| {
        let other = grammar.name(head);
        let is_own = || {
            grammar
                .rules_of(head)
                .any(|rule| rule.body.iter().any(|&symbol| symbol.is_terminal() && grammar.name(symbol) == name))
        };
        let is_same = name == other && (name.len() > 1 || name.starts_with(char::is_uppercase));
        let is_like =
            (name.len() > 1 && name.eq_ignore_ascii_case(other)) || (name.len() > 3 && is_one_edit(name, other));
        (is_same && name.len() == 1) || ((is_same || is_like) && !is_own())
    };
    let is_small = outcome.bare.len() * grammar.heads().len() <= MOST_PAIRS;
    outcome.bare_where(|name| is_small && grammar.heads().iter().any(|&head| is_near(name, head)))
}

/// Whether one letter added, dropped or changed, or two swapped, makes one name of the other.
fn is_one_edit(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let prefix = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    let suffix = a[prefix..].iter().rev().zip(b[prefix..].iter().rev()).take_while(|(x, y)| x == y).count();
    match (&a[prefix..a.len() - suffix], &b[prefix..b.len() - suffix]) {
        ([x, y], [z, w]) => x == w && y == z,
        (left, right) => left.len().max(right.len()) == 1,
    }
}

/// The terminals that are written as the heads are. A token in capitals beside other heads is not.
pub(super) fn like_variables(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let heads = || grammar.heads().iter().map(|&head| grammar.name(head));
    let is_shouted =
        |name: &str| name.len() > 1 && !name.contains(|c: char| c.is_lowercase() || c.is_ascii_digit() || c == '\'');
    let has_capital_heads = heads().any(|head| head.starts_with(char::is_uppercase));
    let has_word_heads = !heads().all(is_letter_name);
    let has_shouted_heads = heads().any(is_shouted);
    let mut is_in_company = vec![false; grammar.names().terminal_count()];
    for rule in grammar.rules().filter(|rule| rule.body.len() > 1 && !outcome.bare.is_empty()) {
        rule.body
            .iter()
            .filter_map(|symbol| symbol.terminal())
            .for_each(|terminal| is_in_company[terminal.index()] = true);
    }
    outcome.bare_where(|name| {
        // Among heads in capitals, `AB` is more likely variables than a token such as `NUM`.
        let could_be_variables = name.len() <= 2 && has_capital_heads && name != "ID";
        let is_token = matches!(name, "id" | "num") || (is_shouted(name) && !has_shouted_heads && !could_be_variables);
        let is_alone = || grammar.names().find_terminal(name).is_some_and(|terminal| !is_in_company[terminal.index()]);
        let is_word_among_letters = is_natural(name) && name.len() > 2 && !has_word_heads;
        // As in `N -> Mary`.
        let is_proper_noun = is_word_among_letters || (is_natural(name) && is_alone());
        let is_like_heads =
            has_capital_heads && name.starts_with(char::is_uppercase) && !outcome.style.has_angles && !is_proper_noun;
        name.starts_with(char::is_alphabetic) && !is_token && (outcome.style.is_quoted || is_like_heads)
    })
}

/// Words of another script among letters are more likely a remark.
pub(super) fn foreign_words(outcome: &Outcome<'_>) -> Vec<String> {
    let has_letters = outcome.bare.iter().any(|name| name.len() == 1 && name.starts_with(char::is_alphanumeric));
    let has_latin_heads = outcome.grammar.name(outcome.grammar.start()).is_ascii();
    outcome.bare_where(|name| has_letters && has_latin_heads && name.starts_with(is_ideograph))
}

/// The one or two words of a grammar whose other terminals are letters, if they follow a body that is whole without them.
pub(super) fn stray_words(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let is_word =
        |name: &str| name.len() > 3 && is_natural(name) && !is_keyword(name) && !name.starts_with(is_ideograph);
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
