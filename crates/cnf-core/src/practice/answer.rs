//! Checks a finished answer: its form, and its language.

use serde::Serialize;

use crate::Result;
use crate::analysis::{Definition, FormCheck, check_form};
use crate::grammar::Grammar;
use crate::language::{CompareOptions, Comparison, Side, compare};
use crate::parse::{Recognizer, Tree};

/// The verdict on an answer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Checked {
    /// Whether it is in the form, and which rules are not.
    pub form: FormCheck,
    /// How its language compares. The question is the first grammar, and the answer the second.
    pub language: Comparison,
    /// A parse tree of the witness, in the grammar that generates it.
    #[cfg_attr(feature = "ts", ts(optional))]
    pub tree: Option<Tree>,
}

/// Checks an answer. Under the strict definition it need not generate ε, since it cannot.
pub fn check_answer(question: &Grammar, answer: &Grammar, definition: Definition) -> Result<Checked> {
    let language = compare(
        question,
        answer,
        &CompareOptions { ignore_empty: definition == Definition::Strict, max_length: None },
    )?;
    let mut tree = None;
    if let Comparison::Different { witness, only_in } = &language {
        let recognizer = Recognizer::new(if *only_in == Side::First { question } else { answer }, &Default::default())?;
        // The verdict stands even if the tree is too large to give.
        tree = recognizer.own_trees(&recognizer.word(witness)?, 0).ok().flatten().map(|trees| trees.tree);
    }
    Ok(Checked { form: check_form(answer, definition), language, tree })
}
