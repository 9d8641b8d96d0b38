//! The plain sentences of a whole conversion, as pieces of text that are each written once.
//!
//! A large conversion has a million sentences, which name the same rules again and again.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::sentences::{Value, reason};
use crate::convert::{Change, Conversion};
use crate::grammar::write_rule;
use crate::messages::{Message, Piece};

/// The pieces of the sentences so far.
#[non_exhaustive]
pub struct Pieces<'a> {
    /// All of them, one after another.
    pub text: String,
    /// Where each ends in that, in UTF-16 units.
    pub ends: Vec<u32>,
    conversion: &'a Conversion,
    /// The piece of each rule that has one.
    of_rule: Vec<Option<u32>>,
    of_symbol: FxHashMap<u32, u32>,
    /// The template of each message that has been used, by its id.
    templates: FxHashMap<&'static str, Vec<Slot>>,
}

/// One stretch of a message's template.
#[derive(Clone, Copy)]
enum Slot {
    /// The number of the piece that has these words.
    Words(u32),
    /// The position of an argument.
    Argument(usize),
}

impl<'a> Pieces<'a> {
    /// An empty collection of pieces, for the sentences of this conversion.
    pub fn new(conversion: &'a Conversion) -> Self {
        let (of_rule, of_symbol, templates) =
            (vec![None; conversion.rule_count()], Default::default(), Default::default());
        Self { text: String::new(), ends: Vec::new(), conversion, of_rule, of_symbol, templates }
    }

    /// Adds to `numbers` the pieces that make up the [`sentence`](super::sentence) of a change.
    pub fn spell(&mut self, change: &Change, numbers: &mut Vec<u32>) {
        let message = reason(self.conversion, change);
        // The template is taken out of the map while `self` gains the pieces of the arguments.
        let template = self.templates.remove(message.id).unwrap_or_else(|| self.template(&message));
        numbers.extend(template.iter().map(|&slot| match slot {
            Slot::Words(number) => number,
            Slot::Argument(position) => self.value(&message.arguments[position].1),
        }));
        self.templates.insert(message.id, template);
    }

    fn add(&mut self, write: impl FnOnce(&mut String)) -> u32 {
        let from = self.text.len();
        write(&mut self.text);
        self.ends.push(self.ends.last().unwrap_or(&0) + utf16_length(&self.text[from..]));
        self.ends.len() as u32 - 1
    }

    fn template(&mut self, message: &Message<Value>) -> Vec<Slot> {
        let slot = |piece| match piece {
            Piece::Words(words) => Slot::Words(self.add(|text| text.push_str(&words))),
            Piece::Argument(position) => Slot::Argument(position),
        };
        message.pieces(|_| None).into_iter().map(slot).collect()
    }

    fn value(&mut self, value: &Value) -> u32 {
        let (conversion, names) = (self.conversion, self.conversion.names());
        match value {
            Value::Rule(id) => {
                let known = self.of_rule[id.index()];
                let number = known.unwrap_or_else(|| self.add(|text| write_rule(text, names, conversion.rule(*id))));
                *self.of_rule[id.index()].insert(number)
            }
            Value::Symbol(symbol) => {
                let known = self.of_symbol.get(&symbol.0).copied();
                let number = known.unwrap_or_else(|| self.add(|text| text.push_str(names.of(*symbol))));
                self.of_symbol.insert(symbol.0, number);
                number
            }
            Value::Other(phrase) => self.add(|text| _ = write!(text, "{phrase}")),
        }
    }
}

/// Each character has one byte that continues no other, and one of four bytes takes two units.
fn utf16_length(text: &str) -> u32 {
    text.bytes().map(|byte| u32::from(byte & 0xC0 != 0x80) + u32::from(byte >= 0xF0)).sum()
}
