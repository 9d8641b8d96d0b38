//! The page's questions about the strings of the language.

use cnf_core::language::{self, Ambiguity};
use cnf_core::parse::{Repeat, Tree};
use cnf_core::{limits, message};
use wasm_bindgen::prelude::*;

use super::Session;
use crate::input::Argument;
use crate::output::{Outcome, to_js};
use crate::wire::{
    AmbiguityView, Analysis, AnalysisView, Language, OfferedWord, PumpCut, PumpView, TableGrammar, Verdict,
};

/// How many of the shortest words the page offers.
const OFFERED_WORDS: usize = 16;
/// The page draws trees and derivations for strings up to this length.
const DRAWN_SYMBOLS: usize = limits::TABLE_SYMBOLS;

#[wasm_bindgen]
impl Session {
    /// The verdict on each string.
    #[wasm_bindgen(unchecked_return_type = "Wire.Verdict[]")]
    pub fn verdicts(&mut self, strings: &JsValue) -> Outcome {
        let recognizer = self.recognizer()?;
        let verdict = |text: &String| {
            let tested = recognizer.split(text).and_then(|word| {
                let accepted = recognizer.accepts(&word)?;
                let on_cut = || if accepted { None } else { recognizer.remark_on_cut(&word) };
                Ok((accepted, recognizer.remark(&word).or_else(on_cut)))
            });
            tested.map_or_else(
                |error| Verdict { accepted: None, remark: Some(error.message) },
                |(accepted, remark)| Verdict { accepted: Some(accepted), remark },
            )
        };
        Ok(to_js(&Argument("strings", strings).texts()?.iter().map(verdict).collect::<Vec<_>>()))
    }

    /// The shortest words, and the size of the language.
    #[wasm_bindgen(unchecked_return_type = "Wire.Language")]
    pub fn language(&mut self) -> Outcome {
        let mut listing = language::words(&self.reading.grammar, usize::MAX, OFFERED_WORDS + 1)?;
        let is_complete = listing.cut.is_none() && listing.words.len() <= OFFERED_WORDS;
        listing.words.truncate(OFFERED_WORDS);
        let recognizer = self.recognizer()?;
        let offered = |terminals: Vec<String>| OfferedWord { text: recognizer.text_for(&terminals), terminals };
        Ok(to_js(&Language {
            words: listing.words.into_iter().map(offered).collect(),
            size: listing.size,
            is_complete,
        }))
    }

    /// One string's table with its grammar, and the trees with their LaTeX.
    #[wasm_bindgen(unchecked_return_type = "Wire.AnalysisView")]
    pub fn analyse(&mut self, text: &str, tree: usize) -> Outcome {
        let recognizer = self.recognizer()?;
        let word = recognizer.split(text)?;
        limits::ensure(word.len(), DRAWN_SYMBOLS, |limit| message!("error-string-too-long-to-draw", limit))?;
        let analysis = Analysis::new(recognizer, &word, tree)?;
        let forest = |tree: &Option<Tree>| tree.as_ref().map(Tree::latex).unwrap_or_default();
        Ok(to_js(&AnalysisView {
            grammar: TableGrammar::new(recognizer)?,
            cnf_tree_latex: forest(&analysis.cnf_tree),
            tree_latex: forest(&analysis.tree),
            analysis,
        }))
    }

    /// What puts each variable into one cell.
    #[wasm_bindgen(unchecked_return_type = "Wire.Support[]")]
    pub fn supports(&mut self, text: &str, start: usize, length: usize) -> Outcome {
        let recognizer = self.recognizer()?;
        Ok(to_js(&recognizer.supports(&recognizer.split(text)?, start, length)?))
    }

    /// A word with two trees, or a proof that there is none.
    #[wasm_bindgen(unchecked_return_type = "Wire.AmbiguityView")]
    pub fn ambiguity(&mut self) -> Outcome {
        let found = language::ambiguity(&self.reading.grammar, None)?;
        let (text, latex) = match &found {
            Ambiguity::Ambiguous { word, trees, .. } => {
                (self.recognizer()?.text_for(word), trees.iter().map(Tree::latex).collect())
            }
            _ => (None, Vec::new()),
        };
        Ok(to_js(&AmbiguityView { result: found.into(), text, latex }))
    }

    /// The ways to cut a string in the tree of this number, each with v and y standing `times` times.
    #[wasm_bindgen(unchecked_return_type = "Wire.PumpView")]
    pub fn pump(&mut self, text: &str, tree: usize, times: usize) -> Outcome {
        let recognizer = self.recognizer()?;
        let mut cuts = Vec::new();
        for (pumping, tree) in recognizer.pumpings(&recognizer.split(text)?, tree as u64)? {
            let Some(repeat) = Repeat::find(&tree) else { continue };
            let pumped = repeat.pumped(times)?;
            cuts.push(PumpCut { accepted: recognizer.accepts(&recognizer.word(&pumped.word())?)?, pumping, pumped });
        }
        Ok(to_js(&PumpView {
            exponent: recognizer.normal_form()?.heads().len(),
            source: recognizer.table_source(),
            cuts,
        }))
    }
}
