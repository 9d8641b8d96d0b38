//! The object behind the JavaScript API's `recognizer`.

use cnf_core::parse;
use wasm_bindgen::prelude::*;

use crate::input::{self, Argument};
use crate::options::{Group, Options};
use crate::output::{Outcome, to_js};
use crate::wire::Analysis;

/// Tests words against one grammar.
#[wasm_bindgen]
pub struct Recognizer(parse::Recognizer);

#[wasm_bindgen]
impl Recognizer {
    /// Reads the grammar and indexes it.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &JsValue, options: &JsValue) -> Outcome<Self> {
        let options = Options::new(options, &[Group::Reading, Group::Method])?;
        Ok(Self(parse::Recognizer::with_choices(&input::reading(source, &options.read)?.grammar, &options.convert)?))
    }

    /// The verdict alone.
    pub fn accepts(&self, word: &JsValue) -> Outcome<bool> {
        Ok(self.0.accepts(&input::word(word, &self.0)?)?)
    }

    /// An unknown symbol, or that the method drops ε.
    pub fn remark(&self, word: &JsValue) -> Outcome<Option<String>> {
        Ok(self.0.remark(&input::word(word, &self.0)?))
    }

    /// The verdict with the table, the trees and the derivation.
    #[wasm_bindgen(unchecked_return_type = "Wire.Analysis")]
    pub fn parse(&self, word: &JsValue, tree: &JsValue) -> Outcome {
        Ok(to_js(&Analysis::new(&self.0, &input::word(word, &self.0)?, Argument("tree", tree).count()?)?))
    }
}
