//! The step `bin`.

use rustc_hash::FxHashMap;

use super::method::Split;
use super::run::Run;
use super::trace::Reason;
use crate::Result;
use crate::grammar::{Grammar, Rule, RuleList, Symbol};

/// Splits each long body into pairs. Equal pieces share one variable across the grammar.
pub(super) fn split_bodies(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    if grammar.rules().all(|rule| rule.body.len() <= 2) {
        return Ok(None);
    }
    let mut names = grammar.names().clone();
    let mut rules = RuleList::with_capacity(grammar.rule_count(), grammar.rule_count() * 2);
    let mut new_rules = RuleList::default();
    // A piece is known by its outer symbol and the variable for the rest, so no lookup compares more than a pair.
    let mut pieces: FxHashMap<[Symbol; 2], Symbol> = FxHashMap::default();
    let from_left = run.plan.split == Split::Left;
    let mut chain = Vec::new();
    for rule in grammar.rules() {
        let length = rule.body.len();
        if length <= 2 {
            rules.push(rule);
            continue;
        }
        // Depth 0 is the symbol that stays in the head's rule.
        let at = |depth: usize| rule.body[if from_left { length - 1 - depth } else { depth }];
        let pair = |depth: usize, rest: Symbol| if from_left { [rest, at(depth)] } else { [at(depth), rest] };

        let (mut depth, mut rest) = (length - 2, at(length - 1));
        while let Some(&known) = pieces.get(&pair(depth, rest)).filter(|_| depth > 0) {
            (depth, rest) = (depth - 1, known);
        }
        run.check_size(rules.len() + new_rules.len() + depth, 0)?;
        chain.clear();
        chain.extend((0..depth).map(|_| run.piece(&mut names)));
        let below = |depth: usize| chain.get(depth).map_or(rest, |&variable| variable.into());

        let source = run.trace.cite(rule);
        for (index, &variable) in chain.iter().enumerate() {
            let body = pair(index + 1, below(index + 1));
            pieces.insert(body, variable.into());
            new_rules.push(Rule::new(variable, &body));
            run.trace.record(Rule::new(variable, &body), Reason::Piece, &[source]);
        }
        let body = pair(0, below(0));
        rules.push(Rule::new(rule.head, &body));
        run.trace.replace(rule, Rule::new(rule.head, &body), Reason::Shortened);
    }
    rules.append(&new_rules);
    Ok(Some(Grammar::assemble(names.into(), grammar.start(), rules)))
}
