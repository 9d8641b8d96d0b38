//! The object behind the JavaScript API's `recognizer`.

use cnf_core::{Lang, parse};
use wasm_bindgen::prelude::*;

use crate::input::{self, Argument};
use crate::options::{Group, Options};
use crate::output::{Outcome, to_js};
use crate::wire::Analysis;

/// Tests words against one grammar.
#[wasm_bindgen]
pub struct Recognizer {
    inner: parse::Recognizer,
    lang: Lang,
}

#[wasm_bindgen]
impl Recognizer {
    /// Reads the grammar and indexes it.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &JsValue, options: &JsValue) -> Outcome<Self> {
        let options = Options::new(options, &[Group::Reading, Group::Method])?;
        let inner =
            parse::Recognizer::with_choices(&input::question(source, &options.read)?.grammar, &options.convert)?;
        Ok(Self { inner, lang: Lang::current() })
    }

    /// The verdict alone.
    pub fn accepts(&self, word: &JsValue) -> Outcome<bool> {
        self.lang.scope(|| Ok(self.inner.accepts(&input::word(word, &self.inner)?)?))
    }

    /// An unknown symbol, or that the method drops ε.
    pub fn remark(&self, word: &JsValue) -> Outcome<Option<String>> {
        self.lang.scope(|| Ok(self.inner.remark(&input::word(word, &self.inner)?)))
    }

    /// The verdict with the table, the trees and the derivation.
    #[wasm_bindgen(unchecked_return_type = "Wire.Analysis")]
    pub fn parse(&self, word: &JsValue, tree: &JsValue) -> Outcome {
        self.lang.scope(|| {
            Ok(to_js(&Analysis::new(&self.inner, &input::word(word, &self.inner)?, Argument("tree", tree).count()?)?))
        })
    }
}
