//! Draws small grammars to practise on.
//!
//! Course pages name exercises by seed, so the draws for a seed must never change. A test holds some.

use super::step::practised;
use crate::analysis::{Recursion, Target, longest_word, reachable, why_useless};
use crate::choice::choice;
use crate::convert::{Choices, Construction, Method, Step, after_steps};
use crate::grammar::{Builder, Grammar, Symbol};
use crate::random::Random;
use crate::{Error, Result, message};

/// Far more draws than any seed tried has needed.
const MOST_DRAWS: usize = 200_000;

choice! {
    /// How much an exercise has to write.
    #[derive(Default)]
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Difficulty {
        /// Three variables, and an answer of at most 12 rules.
        #[default]
        Easy = "easy",
        /// Four variables, and an answer of at most 18 rules.
        Medium = "medium",
        /// Five variables, and an answer of at most 26 rules.
        Hard = "hard",
    }
}

/// A grammar with an infinite language, on which every step of the method has work to do.
pub fn exercise(seed: u32, difficulty: Difficulty, method: Method) -> Result<Grammar> {
    let (variables, terminals, answer) = match difficulty {
        Difficulty::Easy => (3, 2, 6..=12),
        Difficulty::Medium => (4, 2, 13..=18),
        Difficulty::Hard => (5, 3, 19..=26),
    };
    let mut random = Random(u64::from(seed) << 8 | variables as u64);
    for _ in 0..MOST_DRAWS {
        let grammar = draw(&mut random, variables, terminals, &[0, 1, 1, 1, 2, 2, 3, 3]);
        let is_tidy =
            grammar.rules().all(|rule| rule.unit() != Some(rule.head)) && grammar.terminals().len() == terminals;
        if !is_tidy || reachable(&grammar, grammar.start()).contains(&false) {
            continue;
        }
        let conversion = Choices::from(practised(method)).convert(&grammar)?;
        let (steps, result) = (&conversion.stages()[1..], conversion.result());
        let is_short = steps.iter().all(|stage| stage.rules.len() <= answer.end() + answer.end() / 2);
        let is_busy = steps.iter().all(|stage| !stage.changes.is_empty());
        if is_short && is_busy && answer.contains(&result.rule_count()) && longest_word(result).is_none() {
            return Ok(grammar);
        }
    }
    Err(Error::limit(message!("error-no-exercise-found", limit = MOST_DRAWS)))
}

/// The exercise of a seed for any form. For one other than Chomsky's, it has left recursion, no useless variable and an
/// infinite language. `medium` has indirect recursion too, and for [`Target::NoLeftRecursion`], `hard` has it hidden.
pub fn exercise_for(seed: u32, difficulty: Difficulty, choices: &Choices) -> Result<Grammar> {
    let target = choices.target;
    let (variables, answer, lengths): (_, _, &[usize]) = match (target, difficulty) {
        (Target::Chomsky, _) => return exercise(seed, difficulty, choices.method),
        (Target::Greibach, Difficulty::Easy) => (2, 6..=12, &[1, 2, 2]),
        (Target::Greibach, Difficulty::Medium) => (3, 13..=18, &[1, 2, 2]),
        (Target::Greibach, Difficulty::Hard) => (3, 19..=26, &[1, 2, 2, 3]),
        (_, Difficulty::Easy) => (2, 5..=8, &[1, 2, 2, 3]),
        (_, Difficulty::Medium) => (3, 9..=14, &[1, 2, 2, 3]),
        (_, Difficulty::Hard) => (3, 15..=22, &[0, 1, 2, 2, 3]),
    };
    let choices =
        Choices { target, construction: Some(Construction::Textbook), max_rules: Some(40), ..Choices::default() };
    let mut random = Random(u64::from(seed) << 8 | (*answer.end() as u64) << 1);
    for _ in 0..MOST_DRAWS {
        let grammar = draw(&mut random, variables, 2, lengths);
        let is_useful = why_useless(&grammar).iter().all(Option::is_none);
        if !is_useful || grammar.rules().any(|rule| rule.unit().is_some()) || grammar.terminals().len() < 2 {
            continue;
        }
        let recursion = Recursion::new(&grammar);
        let recursive: Vec<_> = grammar.rules().filter(|&rule| recursion.why(rule).is_some()).collect();
        let is_indirect = recursive.iter().any(|rule| rule.first_variable() != Some(rule.head));
        let is_apt = match (target, difficulty) {
            (_, Difficulty::Easy) => !recursive.is_empty() && !is_indirect,
            (Target::NoLeftRecursion, Difficulty::Hard) => !recursion.hidden().is_empty(),
            _ => is_indirect,
        };
        let is_short = || choices.to_cnf(&grammar).is_ok_and(|result| answer.contains(&result.rule_count()));
        if is_apt
            && is_short()
            && longest_word(&after_steps(&grammar, Method::Hopcroft, &[Step::Del, Step::Unit, Step::Prune])?).is_none()
        {
            return Ok(grammar);
        }
    }
    Err(Error::limit(message!("error-no-exercise-found", limit = MOST_DRAWS)))
}

fn draw(random: &mut Random, variables: usize, terminals: usize, lengths: &[usize]) -> Grammar {
    let mut builder = Builder::default();
    let heads: Vec<_> =
        ["S", "A", "B", "C", "D"][..variables].iter().map(|name| builder.names.variable(name)).collect();
    let letters: Vec<_> = ["a", "b", "c"][..terminals].iter().map(|name| builder.names.terminal(name)).collect();
    for &head in &heads {
        for _ in 0..[1, 2, 2, 2, 3][random.below(5)] {
            let length = lengths[random.below(lengths.len())];
            let symbol = |_| {
                if random.below(2) == 0 {
                    heads[random.below(variables)].into()
                } else {
                    letters[random.below(terminals)].into()
                }
            };
            builder.add(head, &(0..length).map(symbol).collect::<Vec<Symbol>>());
        }
    }
    builder.finish(heads[0])
}
