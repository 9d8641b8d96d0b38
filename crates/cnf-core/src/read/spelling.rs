//! What a stretch of text looks like: a variable's name, an English word, a run of letters, or ε.

/// Words that grammars use as one terminal, even when written with no spaces.
const KEYWORDS: &str = "id num int if then else while do not and or true false begin end for let in var print number digit \
    letter ident identifier name const float real char bool string str nil null return skip stmt expr other op add sub mul div \
    mod neg fi od read write case of to fun atom list call assign cond the";

/// Whether the character is a sure spelling of the empty string.
pub(crate) fn is_empty_sign(character: char) -> bool {
    !character.is_ascii() && "εϵєЄɛƐԑԐℇℰ∈∊€ꞒꜪꜫλΛƛ".contains(character)
}

/// Whether the word is a sure spelling of the empty string.
pub(super) fn is_empty_word(word: &str) -> bool {
    ["eps", "epsilon", "varepsilon", "lambda"].iter().any(|known| word.eq_ignore_ascii_case(known))
}

/// Whether the name is a sure spelling of the empty string, as a sign or as a word.
pub(super) fn is_sure_empty(name: &str) -> bool {
    is_empty_word(name) || (name.starts_with(is_empty_sign) && name.chars().nth(1).is_none())
}

pub(super) fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || is_accent(character)
}

/// Whether the character belongs to the one before it.
pub(super) fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}' | '\u{93C}' | '\u{94D}' | '\u{20D0}'..='\u{20FF}')
}

/// The length of the first character with its accents, subscript and primes: `a`, `A_10`, `V_b'`.
pub(super) fn letter_length(word: &str) -> usize {
    let mut characters = word.chars();
    let is_letter = characters.next().is_some_and(char::is_alphabetic);
    let mut rest = characters.as_str().trim_start_matches(|c| is_accent(c) || (c == '\'' && is_letter));
    if let Some(index) = rest.strip_prefix('_').filter(|index| is_letter && !index.is_empty()) {
        let digits = index.bytes().take_while(u8::is_ascii_digit).count();
        rest = index[digits.max(index.chars().next().map_or(0, char::len_utf8))..].trim_start_matches('\'');
    }
    word.len() - rest.len()
}

/// Whether it is one capital, perhaps with a subscript, digits or primes: `S`, `S0`, `V_a`, `E'`.
pub(super) fn is_letter_name(word: &str) -> bool {
    if word.as_bytes().get(1).is_some_and(u8::is_ascii_alphabetic) {
        return false;
    }
    let tail = &word[letter_length(word)..];
    let has_subscript = word.chars().nth(1) == Some('_');
    word.starts_with(char::is_uppercase)
        && (has_subscript || tail.bytes().all(|byte| byte.is_ascii_digit() || byte == b'\''))
}

pub(super) fn is_keyword(word: &str) -> bool {
    (2..=10).contains(&word.len())
        && word.bytes().all(|byte| byte.is_ascii_lowercase())
        && KEYWORDS.split(' ').any(|known| known == word)
}

/// Whether it looks like a string over a textbook's alphabet: `abba`, `010`, `xyz`, `pp`.
pub(super) fn is_run(word: &str) -> bool {
    let is_over = |alphabet: &[u8]| word.bytes().all(|byte| alphabet.contains(&byte));
    let climbs =
        word.as_bytes().windows(2).all(|pair| pair[1].is_ascii_lowercase() && pair[1].wrapping_sub(pair[0]) <= 1);
    let is_over_an_alphabet = [&b"abcd"[..], b"uvwxyz", b"0123456789"].into_iter().any(is_over);
    // `add` is over `abcd`, and the letters of `no` climb, but both are words.
    let is_word = is_keyword(word) || word == "no";
    (is_over_an_alphabet || climbs) && !is_word
}

/// Whether it looks like a word of some language: `river`, `Convert`, `if`.
pub(super) fn is_natural(word: &str) -> bool {
    if word.contains(is_ideograph) {
        return true;
    }
    let mut rest = word.chars();
    let is_cased = rest.next().is_some_and(char::is_alphabetic) && rest.all(|c| c.is_alphabetic() && !c.is_uppercase());
    let has_vowel = !word.is_ascii() || word.contains(['a', 'e', 'i', 'o', 'u', 'y']);
    let is_capitalised = word.starts_with(char::is_uppercase);
    let tail = if is_capitalised { &word[letter_length(word)..] } else { word };
    is_cased
        && has_vowel
        && !word.chars().all(|c| ('α'..='δ').contains(&c))
        && tail.chars().nth(1).is_some()
        && !is_run(tail)
}

/// Whether it is of a script that is written without spaces or capitals: Chinese, Japanese, or Korean.
pub(super) fn is_ideograph(character: char) -> bool {
    matches!(character, '\u{3040}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7AF}')
}

/// How many words of some language this is. Two ideographs count as one.
pub(super) fn natural_count(word: &str) -> usize {
    word.chars().filter(|&c| is_ideograph(c)).count().div_ceil(2).max(usize::from(is_natural(word)))
}

/// Whether the text says "empty" or "the empty string" in some language, or is a sure spelling with a typo.
pub(super) fn says_empty(text: &str) -> bool {
    const WORDS: &str = "empty null nil none nothing vazio vazia vacio vacío vacia vacía vide vuoto vuota leer leeres \
        пусто puste 空 空串 epsilion epselon eplison episilon epsilom epsylon epsilone epsi ep épsilon lamda landa lamba";
    const NOUNS: &str = "string word sequence cadena cadeia palavra palabra mot wort stringa";
    // In capitals, `EP` is two variables.
    if text.len() > 20 || text == "EP" || text.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let text = text.to_lowercase();
    let text = text.trim_start_matches("the ");
    let rest = NOUNS.split(' ').find_map(|noun| text.strip_suffix(noun).or(text.strip_prefix(noun)));
    let word = rest.map_or(text, |rest| rest.trim_matches([' ', '-', '_']));
    is_empty_word(word) || WORDS.split(' ').any(|known| known == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_told_from_runs_of_letters() {
        assert!(["river", "Convert", "если", "文法G"].into_iter().all(is_natural));
        assert!(!["abba", "xyz", "aSb", "Xa", "αβ"].into_iter().any(is_natural));
    }

    #[test]
    fn a_letter_takes_its_subscript_and_primes_along() {
        assert_eq!(["A_10b", "V_b'c", "ab"].map(letter_length), [4, 4, 1]);
    }
}
