//! The plain sentences of a whole conversion, as pieces of text that are each written once.
//!
//! A large conversion has a million sentences, which name the same rules again and again.

use std::fmt::Write;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::phrase::write_rule;
use super::sentences::{Value, word};
use crate::convert::{Change, Conversion};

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
    /// The pieces of a template's words, by its address.
    of_template: FxHashMap<(usize, usize), Range<u32>>,
}

impl<'a> Pieces<'a> {
    /// None yet.
    pub fn new(conversion: &'a Conversion) -> Self {
        let (of_rule, of_symbol, of_template) =
            (vec![None; conversion.rule_count()], Default::default(), Default::default());
        Self { text: String::new(), ends: Vec::new(), conversion, of_rule, of_symbol, of_template }
    }

    /// Adds to `numbers` the pieces that make up the [`sentence`](super::sentence) of a change.
    pub fn spell(&mut self, change: &Change, numbers: &mut Vec<u32>) {
        word(self.conversion, change, &mut |template, values| {
            let words = self.template(template);
            for (number, value) in words.clone().zip(values) {
                numbers.extend([number, self.value(value)]);
            }
            numbers.push(words.end - 1);
        });
    }

    fn add(&mut self, write: impl FnOnce(&mut String)) -> u32 {
        let from = self.text.len();
        write(&mut self.text);
        self.ends.push(self.ends.last().unwrap_or(&0) + utf16_length(&self.text[from..]));
        self.ends.len() as u32 - 1
    }

    fn template(&mut self, template: &'static str) -> Range<u32> {
        let key = (template.as_ptr().addr(), template.len());
        if let Some(known) = self.of_template.get(&key) {
            return known.clone();
        }
        let first = self.ends.len() as u32;
        template.split("{}").for_each(|words| _ = self.add(|text| text.push_str(words)));
        self.of_template.insert(key, first..self.ends.len() as u32);
        first..self.ends.len() as u32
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
