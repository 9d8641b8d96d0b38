//! Any characters as LaTeX, with an estimate of their width.

use crate::read::glyphs::{ACCENTS, Glyph, MARKS, T1, glyph};

/// A width in hundredths of an em. An estimate is never less than the width in LaTeX's default fonts.
pub(crate) type Width = usize;

/// A name that is too wide for a line is cut into pieces of at most this width.
const PIECE: Width = 600;

/// Code for math mode, inside which no line can break.
#[derive(Clone, Debug, Default)]
pub(crate) struct Piece {
    pub code: String,
    pub width: Width,
}

impl Piece {
    pub(super) fn new(code: impl Into<String>, width: Width) -> Self {
        Self { code: code.into(), width }
    }
}

/// The font of a name, or of prose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Font {
    Italic,
    Typewriter,
    /// The font of the text around, in a document with the font encoding T1.
    Prose,
}

/// One character, or a letter and its combining accent.
pub(super) struct Letter {
    pub code: String,
    pub width: Width,
    /// The font, if the code is for text. Otherwise the code is for mathematics.
    pub font: Option<Font>,
}

impl Font {
    fn command(self) -> &'static str {
        if self == Self::Italic { r"\textit{" } else { r"\texttt{" }
    }

    fn width(self, character: char) -> Width {
        match character {
            '‰' | '—' | 'Ĳ' | 'ĳ' => 120,
            // The default fonts take these from the fonts for mathematics.
            '<' | '>' => 78,
            _ if self == Self::Typewriter => 53,
            'f' | 'i' | 'j' | 'l' | 't' => 34,
            '_' | '-' | ' ' | 'r' | 's' => 43,
            'm' | 'w' => 82,
            'a'..='z' | '0'..='9' => 56,
            'M' | 'W' => 100,
            _ if character.is_ascii() || character.is_lowercase() => 82,
            _ => 102,
        }
    }
}

impl Letter {
    /// `None` if pdflatex cannot print the character.
    pub fn new(character: char, font: Font) -> Option<Self> {
        // The default italic font has a closing quote in the place of this one.
        let font = if character == '"' { Font::Typewriter } else { font };
        let in_text = |code: String| Self { code, width: font.width(character), font: Some(font) };
        if character == '\u{A0}' && font == Font::Prose {
            return Some(in_text("~".into()));
        }
        Some(match glyph(character)? {
            Glyph::Itself => in_text(character.into()),
            Glyph::InT1 if font == Font::Prose => in_text(character.into()),
            Glyph::Text(code) => in_text(code.into()),
            Glyph::InT1 => Self::math(format!("{}{T1}{character}}}", font.command()), font.width(character) + 20),
            Glyph::Math(code) if ('⟵'..='⟺').contains(&character) => Self::math(format!("{{{code}}}"), 190),
            Glyph::Math(code) => Self::math(format!("{{{code}}}"), if character.is_lowercase() { 70 } else { 135 }),
        })
    }

    /// `None` unless the characters are a Latin letter and a combining accent.
    pub fn accented(letter: char, accent: char) -> Option<Self> {
        let (_, command) = ACCENTS.iter().find(|&&(own, _)| own == accent && letter.is_ascii_alphabetic())?;
        Some(Self::math(format!(r"{{{command}{{\mathit{{{letter}}}}}}}"), 110))
    }

    fn math(code: String, width: Width) -> Self {
        Self { code, width, font: None }
    }

    /// The same letter between the [`MARKS`], by which the reader knows exactly which character the letter is.
    pub fn marked(self) -> Self {
        let code = match self.font {
            Some(font) if self.code == " " => [font.command(), r"\ }"].concat(),
            Some(font) => [font.command(), &self.code, "}"].concat(),
            None => self.code.strip_prefix('{').and_then(|it| it.strip_suffix('}')).unwrap_or(&self.code).into(),
        };
        Self::math([MARKS[0], &code, MARKS[1]].concat(), self.width + 20)
    }
}

/// The letters of a text. A character that pdflatex cannot print is shown by its number, as in `[U+4E2D]`.
pub(super) fn letters(text: &str, font: Font) -> Vec<Letter> {
    let mut letters = Vec::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let accented = characters.peek().and_then(|&accent| Letter::accented(character, accent));
        characters.next_if(|_| accented.is_some());
        letters.push(accented.or_else(|| Letter::new(character, font)).unwrap_or_else(|| {
            let code = format!("[U+{:04X}]", character as u32);
            Letter { width: code.len() * 53, code, font: Some(Font::Typewriter) }
        }));
    }
    letters
}

/// Whether [`letters`] shows a character of the text by its number.
pub(crate) fn has_unprintable(text: &str) -> bool {
    !text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
        && letters(&text.replace('\t', " "), Font::Prose).iter().any(|letter| letter.code.starts_with("[U+"))
}

/// Whether TeX would print the two letters as one other character, as it prints `--` as a dash. The characters of
/// the other ligatures, such as `<<`, are written as commands.
pub(super) fn is_ligature(first: &Letter, second: &Letter) -> bool {
    matches!(
        (&*first.code, &*second.code),
        ("-" | "–", "-") | (",", ",") | ("'", "'") | ("’", "’") | ("‘" | "!" | "?", "‘")
    )
}

/// The letters as one piece.
pub(super) fn joined(letters: &[Letter]) -> Piece {
    let mut piece = Piece::default();
    for run in letters.chunk_by(|a, b| a.font == b.font && !is_ligature(a, b)) {
        piece.width += run.iter().map(|letter| letter.width).sum::<Width>();
        let Some(font) = run[0].font else {
            piece.code.extend(run.iter().map(|letter| &*letter.code));
            continue;
        };
        piece.code += font.command();
        for letter in run {
            // TeX drops a second space, and widens a space after punctuation.
            let is_fixed_space = letter.code == " " && !piece.code.ends_with(char::is_alphanumeric);
            piece.code += if is_fixed_space { r"\ " } else { &letter.code };
        }
        piece.code.push('}');
        piece.width += if font == Font::Italic { 22 } else { 0 };
    }
    piece
}

/// The letters as one piece, or as several if one piece would be wider than `most`.
pub(super) fn pieces(letters: &[Letter], most: Width) -> Vec<Piece> {
    let whole = joined(letters);
    if whole.width <= most {
        return vec![whole];
    }
    let (mut pieces, mut from, mut width) = (Vec::new(), 0, 0);
    for (at, letter) in letters.iter().enumerate() {
        if width + letter.width > PIECE {
            pieces.push(joined(&letters[from..at]));
            (from, width) = (at, 0);
        }
        width += letter.width;
    }
    pieces.push(joined(&letters[from..]));
    pieces
}
