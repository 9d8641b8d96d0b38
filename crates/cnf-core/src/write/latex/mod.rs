//! LaTeX. It needs only `amsmath`, and compiles with pdflatex whatever the names hold.

mod grammar;
mod letters;
mod lines;
mod names;

pub(super) use grammar::write;
pub(crate) use letters::{Piece, Width, has_unprintable};
pub(crate) use names::{empty, quoted_terminal_pieces, terminal, terminal_pieces, text, variable, variable_pieces};
