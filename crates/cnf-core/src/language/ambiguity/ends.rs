//! A proof for grammars such as that of the palindromes, which no parser can read in one pass.
//!
//! Two trees of one word part at some node: it has two rules for one piece, or one rule with two ways to cut the piece.
//! Neither can happen if the ends and the length of a piece tell the rules apart, and lengths fix the cuts.

use super::firsts::{Firsts, mirrored, proves};
use crate::analysis::{longest_words, shortest_words, total_length};
use crate::grammar::{Grammar, Rule};

/// Whether that holds, of a grammar with no useless variables.
pub(super) fn tell_rules_apart(grammar: &Grammar) -> bool {
    proves(grammar, |grammar, firsts, budget| {
        let (shortest, longest) = (shortest_words(grammar), longest_words(grammar));
        // The largest number stands for any that is too large to hold, so it is no one length.
        let is_fixed = |index: usize| shortest[index] == longest[index] && longest[index] < u64::MAX;
        let has_one_cut = |rule: Rule<'_>| rule.variables().filter(|own| !is_fixed(own.index())).count() <= 1;
        if !grammar.rules().all(has_one_cut) {
            return Ok(false);
        }
        let mirror = mirrored(grammar);
        let lasts = Firsts::new(&mirror, budget)?;
        for &head in grammar.heads() {
            let mut earlier = Vec::new();
            for position in grammar.positions_of(head) {
                let rule = grammar.rule(position);
                // The end of the word stands in both sets of a nullable body.
                let first = firsts.of(rule.body, &firsts.end, budget)?;
                let last = lasts.of(mirror.rule(position).body, &lasts.end, budget)?;
                let (least, most) = (total_length(rule, &shortest), total_length(rule, &longest));
                for (other_first, other_last, other_least, other_most) in &earlier {
                    budget.spend(2 * first.0.len())?;
                    if first.meets(other_first)
                        && last.meets(other_last)
                        && least <= *other_most
                        && *other_least <= most
                    {
                        return Ok(false);
                    }
                }
                earlier.push((first, last, least, most));
            }
        }
        Ok(true)
    })
}
