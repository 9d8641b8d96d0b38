//! The proofs are tried first, and then the search for a word.

use serde::Serialize;

use super::firsts::mirrored;
use super::search::{Found, search};
use super::{ends, ll, lr};
use crate::convert::{Method, Step, after_steps};
use crate::grammar::Grammar;
use crate::messages::{Message, sentences};
use crate::parse::{Recognizer, Tree};
use crate::{Result, message};

/// The answer of [`ambiguity`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "FlatAmbiguity"))]
#[serde(tag = "verdict", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[expect(clippy::exhaustive_enums, reason = "released")]
pub enum Ambiguity {
    /// A word has two trees.
    #[non_exhaustive]
    Ambiguous {
        /// A shortest such word, and of those the first in the order of the terminals' names.
        word: Vec<String>,
        /// Two of its trees.
        trees: [Tree; 2],
    },
    /// It is proved that no word has.
    #[non_exhaustive]
    Unambiguous {
        /// The proof, in a sentence or two.
        reason: String,
    },
    /// No such word and no proof was found.
    #[non_exhaustive]
    Undecided {
        /// No word of up to this length has two trees.
        checked_up_to: usize,
    },
}

/// Looks for a word with two trees, of up to `max_length` terminals if that is given, and for a proof that none has.
///
/// ```
/// use cnf_core::language::{Ambiguity, ambiguity};
///
/// let grammar = cnf_core::read::read("S -> SS | a", &Default::default())?.grammar;
/// assert!(matches!(ambiguity(&grammar, None)?, Ambiguity::Ambiguous { word, .. } if word.concat() == "aaa"));
/// # Ok::<(), cnf_core::Error>(())
/// ```
pub fn ambiguity(grammar: &Grammar, max_length: Option<usize>) -> Result<Ambiguity> {
    // A rule that is in no tree of a word could only spoil a proof.
    let useful = after_steps(grammar, Method::Hopcroft, &[Step::Prune])?;
    let proved = |proof: Message| {
        let reason = sentences([proof].into_iter().chain(grammar.remark_on_repeat())).to_string();
        Ok(Ambiguity::Unambiguous { reason })
    };
    if let Some(reason) = proof(&useful) {
        return proved(reason);
    }
    match search(&useful, max_length)? {
        Found::Nothing { checked_up_to } => Ok(Ambiguity::Undecided { checked_up_to }),
        Found::NothingAtAll => proved(message!("unambiguous-finite")),
        Found::Word(word) => {
            let recognizer = Recognizer::with_choices(&useful, &Default::default())?;
            let trees = recognizer.first_trees(&recognizer.word(&word)?)?;
            Ok(Ambiguity::Ambiguous { word, trees })
        }
    }
}

fn proof(grammar: &Grammar) -> Option<Message> {
    if grammar.rule_count() == 0 {
        Some(message!("unambiguous-empty"))
    } else if ll::has_no_conflict(grammar) {
        Some(message!("unambiguous-ll"))
    } else if lr::has_no_conflict(grammar) {
        Some(message!("unambiguous-lr"))
    } else if lr::has_no_conflict(&mirrored(grammar)) {
        Some(message!("unambiguous-lr-reversed"))
    } else if ends::tell_rules_apart(grammar) {
        Some(message!("unambiguous-ends"))
    } else {
        None
    }
}
