//! The step `factor`.

use std::collections::{BinaryHeap, VecDeque};

use rustc_hash::FxHashMap;

use super::plan::Ends;
use super::run::Run;
use super::trace::{Reason, RuleId};
use crate::Result;
use crate::grammar::{Grammar, Rule, RuleList, Symbol, Variable};

/// Long bodies of one head that begin alike, or end alike, become one: `A → xBC | xDE` gives `A → xF`, `F → BC | DE`.
/// What is left of each body has two symbols or more, so no unit rule appears.
pub(super) fn factor_bodies(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    let mut names = grammar.names().clone();
    let mut rules = RuleList::default();
    let pairs = run.plan.cost_based.then(|| EndPairs::new(grammar));
    let bodies_of = |&head: &Variable| (head, grammar.rules_of(head).map(|rule| rule.body).collect());
    let mut queue: VecDeque<(Variable, Vec<&[Symbol]>)> = grammar.heads().iter().map(bodies_of).collect();
    while let Some((head, bodies)) = queue.pop_front() {
        run.budget.spend(bodies.len() * 20)?;
        run.check_size(rules.len(), 0)?;
        let mut is_grouped = vec![false; bodies.len()];
        let groups = choose_groups(&bodies, run.plan.ends, pairs.as_ref(), &mut is_grouped);
        bodies
            .iter()
            .zip(is_grouped)
            .filter(|(_, grouped)| !grouped)
            .for_each(|(body, _)| rules.push(Rule::new(head, body)));
        for members in groups {
            let (before, after) = common_ends(&members, run.plan.ends);
            let variable = run.piece(&mut names);
            let model = members[0];
            let body = [&model[..before], &[variable.into()], &model[model.len() - after..]].concat();
            let remainders: Vec<&[Symbol]> = members.iter().map(|body| &body[before..body.len() - after]).collect();
            rules.push(Rule::new(head, &body));

            let sources: Vec<RuleId> = members.iter().map(|body| run.trace.cite(Rule::new(head, body))).collect();
            let factored = run.trace.record(Rule::new(head, &body), Reason::Factored, &sources);
            for ((member, remainder), source) in members.iter().zip(&remainders).zip(sources) {
                run.trace.record(Rule::new(variable, remainder), Reason::Remainder, &[source]);
                run.trace.record(Rule::new(head, member), Reason::Replaced, &[factored]);
            }
            queue.push_back((variable, remainders));
        }
    }
    let has_changed = names.variable_count() > grammar.names().variable_count();
    Ok(has_changed.then(|| Grammar::assemble(names.into(), grammar.start(), rules)))
}

/// How often each pair begins or ends a long body.
struct EndPairs(FxHashMap<[Symbol; 2], u32>);

impl EndPairs {
    /// A group costs one rule. The margin allows for the shares being estimates.
    const LEAST_SAVING: f64 = 1.5;

    fn new(grammar: &Grammar) -> Self {
        let mut counts = FxHashMap::default();
        for body in grammar.rules().map(|rule| rule.body).filter(|body| body.len() > 2) {
            for at in [0, body.len() - 2] {
                *counts.entry([body[at], body[at + 1]]).or_default() += 1;
            }
        }
        Self(counts)
    }

    /// Left alone, `xBC` needs a variable for `BC`. Joining saves only its share of that variable's rule.
    fn is_worth_joining(&self, group: &[&[Symbol]]) -> bool {
        let begins_alike = group.iter().all(|body| body[0] == group[0][0]);
        let saving = |body: &&[Symbol]| match **body {
            [first, middle, last] => {
                let rest = if begins_alike { [middle, last] } else { [first, middle] };
                1.0 / f64::from(self.0.get(&rest).copied().unwrap_or(1))
            }
            _ => 1.0,
        };
        group.iter().map(saving).sum::<f64>() > Self::LEAST_SAVING
    }
}

/// Groups of two or more long bodies with the same first or last symbol. The largest is taken first.
fn choose_groups<'a>(
    bodies: &[&'a [Symbol]],
    ends: Ends,
    pairs: Option<&EndPairs>,
    is_grouped: &mut [bool],
) -> Vec<Vec<&'a [Symbol]>> {
    let mut numbers: FxHashMap<[Symbol; 2], usize> = FxHashMap::default();
    let mut candidates: Vec<Vec<usize>> = Vec::new();
    for (index, body) in bodies.iter().enumerate().filter(|(_, body)| body.len() > 2) {
        let sides = [(Ends::Endings, body[0]), (Ends::Beginnings, body[body.len() - 1])];
        for (side, &(_, symbol)) in (0..).zip(&sides).filter(|(_, (excluded_by, _))| ends != *excluded_by) {
            let number = *numbers.entry([Symbol(side), symbol]).or_insert(candidates.len());
            candidates.resize(candidates.len().max(number + 1), Vec::new());
            candidates[number].push(index);
        }
    }
    // Of two groups of one size, the earlier comes first.
    let rank = |number: usize, members: &[usize]| (members.len() as u64) << 32 | u64::from(!(number as u32));
    let mut queue: BinaryHeap<u64> =
        candidates.iter().enumerate().map(|(number, members)| rank(number, members)).collect();
    let mut groups = Vec::new();
    while let Some(top) = queue.pop().filter(|top| top >> 32 > 1) {
        let number = !(top as u32) as usize;
        let members = &mut candidates[number];
        members.retain(|&index| !is_grouped[index]);
        if rank(number, members) < top {
            queue.push(rank(number, members));
            continue;
        }
        let group: Vec<&[Symbol]> = members.iter().map(|&index| bodies[index]).collect();
        if pairs.is_none_or(|pairs| pairs.is_worth_joining(&group)) {
            members.iter().for_each(|&index| is_grouped[index] = true);
            groups.push(group);
        }
    }
    groups
}

/// How many symbols all the bodies share at the beginning and at the end, leaving two or more of each.
fn common_ends(bodies: &[&[Symbol]], ends: Ends) -> (usize, usize) {
    let spare = bodies.iter().map(|body| body.len() - 2).min().unwrap_or(0);
    let shared = |most: usize, at: &dyn Fn(&[Symbol], usize) -> Symbol| {
        (0..most).take_while(|&depth| bodies.iter().all(|body| at(body, depth) == at(bodies[0], depth))).count()
    };
    let before = shared(if ends == Ends::Endings { 0 } else { spare }, &|body, depth| body[depth]);
    let after =
        shared(if ends == Ends::Beginnings { 0 } else { spare - before }, &|body, depth| body[body.len() - 1 - depth]);
    (before, after)
}
