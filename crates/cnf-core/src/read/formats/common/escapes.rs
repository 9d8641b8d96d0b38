//! The escapes of C, and of the languages that took them over.

use crate::read::quotes::code_point;

const CONTROLS: [(char, char); 7] =
    [('n', '\n'), ('t', '\t'), ('r', '\r'), ('f', '\x0C'), ('v', '\x0B'), ('b', '\x08'), ('a', '\x07')];

/// The characters that the inside of a literal stands for. An unknown escape is kept as it is.
pub(in crate::read) fn unescape(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        let (character, length) = escape(after).unwrap_or(('\\', 0));
        text.push_str(before);
        text.push(character);
        rest = &after[length..];
    }
    text + rest
}

/// The character of the escape that follows a backslash, and its length.
fn escape(rest: &str) -> Option<(char, usize)> {
    let number = |skip: usize, most: usize, radix: u32| {
        let digits = rest[skip..].chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        Some((char::from_u32(u32::from_str_radix(&rest[skip..skip + digits], radix).ok()?)?, skip + digits))
    };
    match rest.chars().next()? {
        mark @ ('\\' | '\'' | '"' | '?') => Some((mark, 1)),
        '0'..='7' => number(0, 3, 8),
        'x' => number(1, 2, 16),
        'u' => code_point(rest).or_else(|| number(1, 4, 16)),
        'U' => number(1, 8, 16),
        letter => CONTROLS.iter().find(|known| known.0 == letter).map(|known| (known.1, 1)),
    }
}

/// The name of a literal's terminal. A control character would show as nothing, so it goes by its escape.
pub(in crate::read) fn legible(value: &str) -> String {
    if !value.contains(char::is_control) {
        return value.into();
    }
    let mut name = String::new();
    for character in value.chars() {
        match CONTROLS.iter().find(|known| known.1 == character) {
            Some(&(letter, _)) => name.extend(['\\', letter]),
            None if character.is_control() => name.push_str(&format!("\\x{:02X}", character as u32)),
            None => name.push(character),
        }
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_character_gives_one_name() {
        let names =
            [r"\n", r"\012", r"\x41", r"\u00e9\u{e9}", r"\'\\", r"\0", r"\d"].map(|text| legible(&unescape(text)));
        assert_eq!(names, [r"\n", r"\n", "A", "éé", r"'\", r"\x00", r"\d"]);
    }
}
