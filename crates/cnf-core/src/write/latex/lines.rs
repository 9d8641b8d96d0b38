//! Fills the lines of `align*`, which breaks neither a line nor a page by itself.

use super::letters::{Piece, Width};
use crate::read::glyphs::CONTINUATION;

/// The standard classes have lines of at least 32.8 em, at each of their font sizes.
pub(super) const LINE: Width = 3200;
/// The indentation of a line that continues a right-hand side.
pub(super) const INDENT: Width = 200;

/// This many lines fit on one page. They need no `\allowdisplaybreaks`, which KaTeX and MathJax lack.
const PAGE_LINES: usize = 25;
/// TeX holds a whole environment in its memory, so a very long grammar has several environments.
const ENVIRONMENT_LINES: usize = 500;

pub(super) struct Lines {
    text: String,
    count: usize,
    /// The width of the column after the `&`, and how much of that width the last line has left.
    column: Width,
    room: Width,
}

impl Lines {
    pub fn new(column: Width) -> Self {
        Self { text: String::new(), count: 0, column, room: 0 }
    }

    /// Begins a line with this code, of which `width` lies after the `&`.
    pub fn begin(&mut self, code: &[&str], width: Width) {
        self.text += match self.count {
            0 => "\\begin{align*}\n",
            count if count.is_multiple_of(ENVIRONMENT_LINES) => "\n\\end{align*}\n\\begin{align*}\n",
            _ => " \\\\\n",
        };
        self.text.extend(code.iter().copied());
        self.count += 1;
        self.room = self.column.saturating_sub(width);
    }

    pub fn fits(&self, width: Width) -> bool {
        width <= self.room
    }

    /// Adds code to the last line, even if the line is full.
    pub fn append(&mut self, code: &str, width: Width) {
        self.text += code;
        self.room = self.room.saturating_sub(width);
    }

    /// Adds each piece to the last line, or to a continuation of that line if the piece does not fit.
    pub fn flow(&mut self, pieces: &[Piece]) {
        for piece in pieces {
            if !self.fits(piece.width) {
                self.begin(&[CONTINUATION], INDENT);
            }
            self.append(&piece.code, piece.width);
        }
    }

    pub fn finish(self) -> String {
        if self.count <= PAGE_LINES {
            return self.text + "\n\\end{align*}\n";
        }
        ["\\begingroup\\allowdisplaybreaks\n", &self.text, "\n\\end{align*}\n\\endgroup\n"].concat()
    }
}
