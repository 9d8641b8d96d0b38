//! Bytes to text.

use std::borrow::Cow;

use super::search::{BEYOND_ASCII, lines_with};
use crate::messages::Message;
use crate::{Error, ErrorKind, Note, Result, limits, message};

/// The characters that Windows-1252 has at 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// What Windows-1252 makes of ε and λ in Windows-1253, code page 437, GBK, Shift JIS and EUC-KR.
#[rustfmt::skip]
const GARBLED_SIGNS: [(&str, char); 9] = [
    ("å", 'ε'), ("ë", 'λ'), ("î", 'ε'), ("¦Å", 'ε'), ("¦Ë", 'λ'), ("ƒÃ", 'ε'), ("ƒÉ", 'λ'), ("¥å", 'ε'), ("¥ë", 'λ'),
];

/// The text of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decoded<'a> {
    /// The text, without any byte-order mark.
    pub text: Cow<'a, str>,
    /// Whether the bytes were not Unicode, and were taken for Windows-1252.
    pub is_guess: bool,
    /// What may have gone wrong with its characters.
    pub note: Option<Note>,
}

/// Decodes UTF-8, UTF-16 with or without a mark, or else Windows-1252. A binary file is refused.
pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>> {
    limits::ensure(bytes.len(), limits::TEXT_BYTES, |limit| message!("error-text-too-long", limit))?;
    let zeros_at = |parity: usize| bytes.iter().take(512).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    // A few characters, such as `一`, have a zero in their other byte.
    let is_mostly_zero =
        |parity: usize| zeros_at(parity) * 4 > bytes.len().min(512) && zeros_at(1 - parity) * 4 < zeros_at(parity);
    let (text, is_guess) = match bytes {
        [0xFF, 0xFE, rest @ ..] => (utf16(rest, u16::from_le_bytes), false),
        [0xFE, 0xFF, rest @ ..] => (utf16(rest, u16::from_be_bytes), false),
        _ if is_mostly_zero(1) => (utf16(bytes, u16::from_le_bytes), false),
        _ if is_mostly_zero(0) => (utf16(bytes, u16::from_be_bytes), false),
        [0xEF, 0xBB, 0xBF, rest @ ..] => (String::from_utf8_lossy(rest), false),
        _ => {
            std::str::from_utf8(bytes).map_or_else(|_| (windows_1252(bytes).into(), true), |text| (text.into(), false))
        }
    };
    refuse_binary(&text)?;
    let note = encoding_warning(&text, is_guess).map(|message| Note::new("encoding", message));
    Ok(Decoded { text, is_guess, note })
}

fn encoding_warning(text: &str, is_guess: bool) -> Option<Message> {
    if !is_guess {
        let line = text[..text.find(char::REPLACEMENT_CHARACTER)?].matches('\n').count() + 1;
        return Some(message!("note-invalid-bytes", line = line.to_string()));
    }
    let runs: Vec<&str> = lines_with(text, &BEYOND_ASCII)
        .flat_map(|(_, line)| line.split(|c: char| c.is_ascii()))
        .filter(|run| !run.is_empty())
        .collect();
    Some(match GARBLED_SIGNS.into_iter().find(|(garbled, _)| runs.contains(garbled)) {
        Some((garbled, sign)) => message!("note-garbled-empty-sign", garbled, sign),
        None => message!("note-encoding-guessed"),
    })
}

pub(super) fn refuse_binary(text: &str) -> Result<()> {
    if text.starts_with("%PDF-") || text.starts_with("{\\rtf") || text.contains('\0') {
        return Err(Error::of(ErrorKind::Syntax, message!("error-binary-file")));
    }
    Ok(())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit));
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(mut bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + 16);
    loop {
        let plain =
            if bytes.is_ascii() { bytes.len() } else { bytes.iter().take_while(|byte| byte.is_ascii()).count() };
        text.push_str(std::str::from_utf8(&bytes[..plain]).unwrap_or_default());
        let Some(&byte) = bytes.get(plain) else { return text };
        text.push(WINDOWS_1252.get(usize::from(byte) - 0x80).copied().unwrap_or(byte.into()));
        bytes = &bytes[plain + 1..];
    }
}

/// The byte that stands for a character outside ASCII in Windows-1252.
pub(super) fn windows_1252_byte(character: char) -> Option<u8> {
    let special = WINDOWS_1252.iter().position(|&known| known == character).map(|index| 0x80 + index as u8);
    special.or_else(|| u8::try_from(character).ok().filter(|byte| !byte.is_ascii()))
}
