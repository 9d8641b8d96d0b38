//! The step `bin`.

use rustc_hash::FxHashMap;

use super::options::{Sharing, SplitHow};
use super::run::Run;
use super::trace::{Reason, RuleId};
use crate::Result;
use crate::grammar::{Grammar, Names, Rule, RuleList, Symbol, Variable};

/// Splits each long body into pairs. Equal pieces usually share one variable across the grammar.
pub(super) fn split_bodies(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    if grammar.rules().all(|rule| rule.body.len() <= 2) {
        return Ok(None);
    }
    let mut rules = RuleList::with_capacity(grammar.rule_count(), grammar.rule_count() * 2);
    let mut pieces = Pieces { names: grammar.names().clone(), ..Pieces::default() };
    pieces.shared.reserve(grammar.rules().filter(|rule| rule.body.len() > 2).count());
    for rule in grammar.rules() {
        if rule.body.len() <= 2 {
            rules.push(rule);
            continue;
        }
        pieces.source = run.trace.cite(rule);
        let body = match run.plan.split {
            SplitHow::Pairs => pieces.pair_up(rule.body, run),
            end => pieces.peel(rule.body, end == SplitHow::Left, run),
        };
        run.check_size(rules.len() + pieces.rules.len(), 0)?;
        rules.push(Rule::new(rule.head, &body));
        run.trace.replace(rule, Rule::new(rule.head, &body), Reason::Shortened);
    }
    rules.append(&pieces.rules);
    Ok(Some(Grammar::assemble(pieces.names.into(), grammar.start(), rules)))
}

/// The new variables so far.
#[derive(Default)]
struct Pieces {
    names: Names,
    rules: RuleList,
    /// A piece is known by the two symbols of its rule, so no lookup compares more than a pair.
    shared: FxHashMap<[Symbol; 2], Symbol>,
    /// The rule that is being split.
    source: RuleId,
    chain: Vec<Variable>,
}

impl Pieces {
    fn define(&mut self, variable: Variable, body: [Symbol; 2], run: &mut Run<'_>) {
        if run.plan.share == Sharing::All {
            self.shared.insert(body, variable.into());
        }
        self.rules.push(Rule::new(variable, &body));
        run.trace.record(Rule::new(variable, &body), Reason::Piece, &[self.source]);
    }

    /// Takes one symbol after another off one end, and gives the rest a variable. They are named from the outside in.
    fn peel(&mut self, body: &[Symbol], from_left: bool, run: &mut Run<'_>) -> [Symbol; 2] {
        // Depth 0 is the symbol that stays in the head's rule.
        let at = |depth: usize| body[if from_left { body.len() - 1 - depth } else { depth }];
        let pair = |depth: usize, rest: Symbol| if from_left { [rest, at(depth)] } else { [at(depth), rest] };

        let (mut depth, mut rest) = (body.len() - 2, at(body.len() - 1));
        while let Some(&known) = self.shared.get(&pair(depth, rest)).filter(|_| depth > 0) {
            (depth, rest) = (depth - 1, known);
        }
        let mut chain = std::mem::take(&mut self.chain);
        chain.clear();
        chain.extend((0..depth).map(|_| run.piece(&mut self.names)));
        let below = |depth: usize| chain.get(depth).map_or(rest, |&variable| variable.into());
        for (index, &variable) in chain.iter().enumerate() {
            self.define(variable, pair(index + 1, below(index + 1)), run);
        }
        let shortened = pair(0, below(0));
        self.chain = chain;
        shortened
    }

    /// Gives each two neighbours a variable, until two symbols are left. Of an odd number the first is left over,
    /// unless it begins a pair that has a variable already.
    fn pair_up(&mut self, body: &[Symbol], run: &mut Run<'_>) -> [Symbol; 2] {
        let mut body = body.to_vec();
        while body.len() > 2 {
            let skipped = usize::from(body.len() % 2 == 1 && !self.shared.contains_key(&[body[0], body[1]]));
            let (pairs, last) = body[skipped..].as_chunks();
            let mut shorter = body[..skipped].to_vec();
            for &pair in pairs {
                shorter.push(self.shared.get(&pair).copied().unwrap_or_else(|| {
                    let variable = run.piece(&mut self.names);
                    self.define(variable, pair, run);
                    variable.into()
                }));
            }
            shorter.extend_from_slice(last);
            body = shorter;
        }
        [body[0], body[1]]
    }
}
