//! The page's questions about a CYK table that is printed, or that a student fills.

use cnf_core::parse::{Recognizer, TableSource, Word};
use cnf_core::{Error, Result, message, practice};
use wasm_bindgen::prelude::*;

use super::Session;
use crate::input::Argument;
use crate::output::{Outcome, to_js};
use crate::wire::{TableGrammar, TableView};

#[wasm_bindgen]
impl Session {
    /// The filled table of a string with its grammar, to print.
    #[wasm_bindgen(js_name = filledTable, unchecked_return_type = "Wire.ModelAnswer")]
    pub fn filled_table(&mut self, text: &str, layout: &str) -> Outcome {
        let recognizer = self.recognizer()?;
        Ok(to_js(&recognizer.handout(&recognizer.split(text)?, layout.parse()?)?.document()))
    }

    /// The filled table alone, as LaTeX.
    #[wasm_bindgen(js_name = tableLatex)]
    pub fn table_latex(&mut self, text: &str, layout: &str) -> Outcome<String> {
        let recognizer = self.recognizer()?;
        Ok(recognizer.handout(&recognizer.split(text)?, layout.parse()?)?.grid().latex())
    }

    /// The grammar, the symbols of a string, and the verdict on each cell that the student has filled for it.
    #[wasm_bindgen(js_name = gradeTable, unchecked_return_type = "Wire.TableView")]
    pub fn grade_table(&mut self, text: &str, cells: &JsValue, cells_for: &str) -> Outcome {
        let can_use_input = self.recognizer()?.table_source() == TableSource::Input;
        self.with_practised(text, cells, cells_for, |recognizer, word, cells| {
            let grades = practice::grade_table(recognizer, word, cells)?;
            let (table, grammar) = (recognizer.table_and_tree(word, None)?.0, TableGrammar::new(recognizer)?);
            Ok(to_js(&TableView { grammar, can_use_input, table, grades }))
        })
    }

    /// The student's own table with its grammar, to print.
    #[wasm_bindgen(js_name = ownTable, unchecked_return_type = "Wire.ModelAnswer")]
    pub fn own_table(&mut self, layout: &str, text: &str, cells: &JsValue, cells_for: &str) -> Outcome {
        let document = self.with_practised(text, cells, cells_for, |recognizer, word, cells| {
            Ok(practice::own_table(recognizer, word, cells, layout.parse()?)?.document())
        })?;
        Ok(to_js(&document))
    }

    /// The same as `text`, `latex` or `markdown`.
    #[wasm_bindgen(js_name = writeOwnTable)]
    pub fn write_own_table(
        &mut self,
        format: &str,
        layout: &str,
        text: &str,
        cells: &JsValue,
        cells_for: &str,
    ) -> Outcome<String> {
        self.with_practised(text, cells, cells_for, |recognizer, word, cells| {
            let handout = practice::own_table(recognizer, word, cells, layout.parse()?)?;
            if format == "text" { handout.text() } else { Ok(handout.document().write(format.parse()?)) }
        })
    }
}

impl Session {
    /// Answers a question about a student's table, with the recogniser of the grammar that the cells were written for.
    ///
    /// `cells_for` is `input` for the input wherever CYK can run on that, or `converted`. Stored work that does not say
    /// comes from a release that always converted, and is taken to be for the grammar that its cells fit better.
    fn with_practised<T>(
        &mut self,
        text: &str,
        cells: &JsValue,
        cells_for: &str,
        answer: impl FnOnce(&Recognizer, &Word, &[Vec<String>]) -> Result<T>,
    ) -> Outcome<T> {
        let cells = Argument("cells", cells).table()?;
        let is_written = cells.iter().flatten().any(|cell| !cell.is_empty());
        let has_choice = cells_for != "input" && is_written && self.recognizer()?.table_source() == TableSource::Input;
        let converted = has_choice.then(|| Recognizer::with_choices(&self.reading.grammar, &self.given)).transpose()?;
        let usual = self.recognizer()?;
        let word = usual.split(text)?;
        if let Some(reason) = usual.remark(&word).filter(|_| !word.is_empty()) {
            return Err(Error::of_option(message!("error-no-table-for-string", reason)).into());
        }
        let converted = converted
            .filter(|converted| cells_for == "converted" || practice::fits_better(converted, usual, &word, &cells));
        Ok(answer(converted.as_ref().unwrap_or(usual), &word, &cells)?)
    }
}
