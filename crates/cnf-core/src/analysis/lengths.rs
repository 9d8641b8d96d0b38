//! The lengths of words, for grammars with no useless variables.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, Rule, Symbol, Variable};

type Queue = BinaryHeap<Reverse<(u64, u32)>>;

/// The length of a body, if each variable has the one given.
pub(crate) fn total_length(rule: Rule<'_>, lengths: &[u64]) -> u64 {
    let length = |symbol: &Symbol| symbol.variable().map_or(1, |variable| lengths[variable.index()]);
    rule.body.iter().map(length).fold(0, u64::saturating_add)
}

/// The length of each variable's shortest word, by Knuth's extension of Dijkstra's algorithm.
pub(crate) fn shortest_words(grammar: &Grammar) -> Vec<u64> {
    let mut shortest = grammar.per_variable(u64::MAX);
    let mut queue: Queue = grammar.rules().map(|rule| Reverse((total_length(rule, &shortest), rule.head.0))).collect();
    let uses = grammar.uses();
    while let Some(Reverse((length, variable))) = queue.pop() {
        if length < shortest[variable as usize] {
            shortest[variable as usize] = length;
            for rule in uses.get(variable as usize).iter().map(|&index| grammar.rule(index as usize)) {
                queue.push(Reverse((total_length(rule, &shortest), rule.head.0)));
            }
        }
    }
    shortest
}

/// The way from the start variable to a variable, with the fewest terminals around it.
#[derive(Clone, Copy)]
pub(crate) struct Way {
    /// How many terminals stand around the variable.
    pub length: u64,
    /// The last rule on the way, and the variable's position in its body. The start variable has none.
    pub last: Option<(usize, usize)>,
}

/// The way to each variable, by Dijkstra's algorithm. `shortest` is the result of [`shortest_words`].
pub(crate) fn shortest_ways(grammar: &Grammar, shortest: &[u64]) -> Vec<Option<Way>> {
    let mut ways = grammar.per_variable(None);
    let mut queue = BinaryHeap::from([Reverse((0_u64, grammar.start().0, None))]);
    while let Some(Reverse((length, head, last))) = queue.pop() {
        if ways[head as usize].is_some() {
            continue;
        }
        ways[head as usize] = Some(Way { length, last });
        for position in grammar.positions_of(Variable(head)) {
            let rule = grammar.rule(position);
            let whole = total_length(rule, shortest).saturating_add(length);
            for (at, symbol) in rule.body.iter().enumerate().filter(|_| whole < u64::MAX) {
                let Some(variable) = symbol.variable() else { continue };
                queue.push(Reverse((whole - shortest[variable.index()], variable.0, Some((position, at)))));
            }
        }
    }
    ways
}

/// For each variable, the fewest terminals that stand around it in a derivation from the start.
pub(crate) fn shortest_contexts(grammar: &Grammar) -> Vec<u64> {
    let ways = shortest_ways(grammar, &shortest_words(grammar));
    ways.into_iter().map(|way| way.map_or(u64::MAX, |way| way.length)).collect()
}

/// The length of the longest word, or `None` if the language is infinite. The grammar has no ε-rules or unit rules.
pub(crate) fn longest_word(grammar: &Grammar) -> Option<u64> {
    longest_if_acyclic(grammar)[grammar.start().index()]
}

/// The length of each variable's longest word. One that reaches a cycle gets the largest number.
pub(crate) fn longest_words(grammar: &Grammar) -> Vec<u64> {
    longest_if_acyclic(grammar).into_iter().map(|length| length.unwrap_or(u64::MAX)).collect()
}

fn longest_if_acyclic(grammar: &Grammar) -> Vec<Option<u64>> {
    let mut waits = grammar.per_variable(0);
    grammar.rules().for_each(|rule| waits[rule.head.index()] += rule.variables().count());
    let mut ready: Vec<Variable> = grammar.heads().iter().copied().filter(|head| waits[head.index()] == 0).collect();
    let mut longest = grammar.per_variable(0);
    let uses = grammar.uses();
    while let Some(variable) = ready.pop() {
        longest[variable.index()] =
            grammar.rules_of(variable).map(|rule| total_length(rule, &longest)).max().unwrap_or(0);
        for &index in uses.get(variable.index()) {
            let head = grammar.rule(index as usize).head;
            waits[head.index()] -= 1;
            if waits[head.index()] == 0 {
                ready.push(head);
            }
        }
    }
    // A variable waits for ever exactly when it reaches a cycle.
    waits.into_iter().zip(longest).map(|(waits, length)| (waits == 0).then_some(length)).collect()
}
