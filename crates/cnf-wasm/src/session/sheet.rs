//! The page's questions about the stages side by side.

use cnf_core::explain::{self, Listed, Part};
use cnf_core::grammar::Variable;
use cnf_core::write;
use wasm_bindgen::prelude::*;

use super::Session;
use crate::output::{Outcome, to_js};
use crate::wire::FoundView;

/// How many of the variables that fit a search are named.
const NAMED_VARIABLES: usize = 10;

#[wasm_bindgen]
impl Session {
    /// The variables in some rows of the sheet, with the rule `kept` listed, and no removed rule of the stage `clean`.
    #[wasm_bindgen(unchecked_return_type = "Wire.Strip[]")]
    pub fn strips(&mut self, first: usize, count: usize, kept: Option<u32>, clean: Option<usize>) -> Outcome {
        Ok(to_js(&self.sheet()?.strips(first, count, Listed { kept, clean })))
    }

    /// The first row of the variable that has this rule.
    #[wasm_bindgen(js_name = topOf)]
    pub fn top_of(&mut self, rule: u32) -> Outcome<Option<usize>> {
        Ok(self.sheet()?.top_of(rule))
    }

    /// The variables whose names fit a text, and all about the first.
    #[wasm_bindgen(unchecked_return_type = "Wire.FoundView")]
    pub fn find(&mut self, text: &str, kept: Option<u32>, clean: Option<usize>) -> Outcome {
        let sheet = self.sheet()?;
        let conversion = sheet.conversion();
        let variables = explain::variables_like(conversion, text);
        let name = |&variable: &Variable| Part::symbol(conversion.names(), variable.into());
        Ok(to_js(&FoundView {
            names: variables.iter().take(NAMED_VARIABLES).map(name).collect(),
            count: variables.len(),
            strip: variables.first().and_then(|&best| sheet.strip_of(best, Listed { kept, clean })),
            fate: variables.first().map(|&best| explain::fate(conversion, best)).unwrap_or_default(),
        }))
    }

    /// One change of the replay.
    #[wasm_bindgen(unchecked_return_type = "Wire.Moment | undefined")]
    pub fn moment(&mut self, number: usize) -> Outcome {
        Ok(to_js(&self.sheet()?.moment(number)))
    }

    /// What a rule came from and became.
    #[wasm_bindgen(unchecked_return_type = "Wire.Lineage | undefined")]
    pub fn lineage(&mut self, stage: usize, rule: u32) -> Outcome {
        Ok(to_js(&explain::lineage(self.sheet()?.conversion(), stage, rule)))
    }

    /// The rules that lead to one.
    #[wasm_bindgen(unchecked_return_type = "Wire.Link[]")]
    pub fn chain(&mut self, stage: usize, rule: u32) -> Outcome {
        Ok(to_js(&explain::chain(self.sheet()?.conversion(), stage, rule)))
    }

    /// Part of a column as text, after the change `position` or after all.
    pub fn excerpt(
        &mut self,
        stage: usize,
        first: Option<u32>,
        last: Option<u32>,
        position: Option<u32>,
    ) -> Outcome<String> {
        let grammar = self.sheet()?.excerpt(stage, first, last, position.unwrap_or(u32::MAX));
        Ok(grammar.map(|grammar| write::write(&grammar, write::Format::Text)).transpose()?.unwrap_or_default())
    }
}
