//! The page's question about the walk through a conversion.

use cnf_core::explain;
use wasm_bindgen::prelude::*;

use super::Session;
use crate::output::{Outcome, to_js};

#[wasm_bindgen]
impl Session {
    /// One page of "How does it work?".
    #[wasm_bindgen(unchecked_return_type = "Wire.Lesson")]
    pub fn lesson(&mut self, page: usize) -> Outcome {
        Ok(to_js(&explain::lesson(self.sheet()?.conversion(), page)))
    }
}
