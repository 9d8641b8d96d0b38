//! Messages, and the catalogues that turn them into sentences in a human language.
//!
//! The code never holds a sentence. It makes a [`Message`], which is an id with named arguments, and the Fluent files
//! in `locales` say what that id means in each language.

mod catalogue;
mod lang;
mod list;
mod message;
mod phrase;

pub(crate) use catalogue::Piece;
pub use lang::Lang;
pub use list::{alternatives, list, quoted, quoted_list};
pub(crate) use list::{digits, list_of_most, sentences};
pub(crate) use message::id_of_static_text;
pub use message::{Argument, Key, Message};
pub(crate) use phrase::is_one_letter;
pub use phrase::{Part, PartKind, Phrase};
