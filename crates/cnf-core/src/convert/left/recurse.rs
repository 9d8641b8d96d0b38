//! The step `recurse`.

use super::expansion::Expansion;
use super::order::variable_order;
use super::rewriting::{Rewriting, Size};
use crate::Result;
use crate::analysis::{Components, Recursion};
use crate::convert::method::Step;
use crate::convert::run::Run;
use crate::convert::trace::Reason;
use crate::grammar::{Grammar, Names, Rule, Variable, subscripted};

/// Paull's algorithm. The variables are taken in order. Each has the earlier ones replaced where they begin its
/// bodies, which leaves only direct recursion, and then that is turned into right recursion.
pub(in crate::convert) fn remove_left_recursion(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    let turns = Turns::new(grammar, run);
    predict(grammar, &turns, run)?;
    let mut rewriting = Rewriting::new(grammar);
    let mut tails = grammar.per_variable(None);
    for &head in &turns.order {
        let (mut expansion, mut from) = (Expansion::new(head, &mut rewriting), 0);
        while let Some(rank) = expansion.firsts().filter_map(|first| turns.due(first, head, from)).min() {
            expansion.expand(|first| first == turns.order[rank], run)?;
            from = rank + 1;
        }
        expansion.finish();
        tails[head.index()] = turn_round(head, &mut rewriting, run)?;
    }
    let heads = grammar.heads().iter().flat_map(|&head| [Some(head), tails[head.index()]]).flatten();
    Ok(rewriting.finish(grammar, &heads.collect::<Vec<_>>()))
}

/// Which variables are replaced in whose bodies.
struct Turns {
    order: Vec<Variable>,
    /// The place of each head in the order.
    ranks: Vec<usize>,
    /// If only a variable that leads back to the head is replaced, the cycles that say which do.
    cycles: Option<Components>,
}

impl Turns {
    fn new(grammar: &Grammar, run: &Run<'_>) -> Self {
        let order = variable_order(grammar, &run.plan.variable_order);
        let mut ranks = grammar.per_variable(usize::MAX);
        order.iter().enumerate().for_each(|(rank, head)| ranks[head.index()] = rank);
        Self { order, ranks, cycles: (!run.plan.expands_all).then(|| Recursion::new(grammar).cycles) }
    }

    /// The rank of `first`, if it is to be replaced in the bodies of `head` and has that of `from` or a later one.
    fn due(&self, first: Variable, head: Variable, from: usize) -> Option<usize> {
        let rank = *self.ranks.get(first.index()).filter(|rank| (from..self.ranks[head.index()]).contains(rank))?;
        self.cycles.as_ref().is_none_or(|cycles| cycles.join(first, head)).then_some(rank)
    }
}

/// `A → Aα | β` becomes `A → βA'` and `A' → αA' | ε`, or else `A → β | βA'` and `A' → α | αA'`. It gives `A'`.
fn turn_round(head: Variable, rewriting: &mut Rewriting, run: &mut Run<'_>) -> Result<Option<Variable>> {
    let (mut recursive, mut others) = (Vec::new(), Vec::new());
    for number in rewriting.take(head) {
        let rule = rewriting.rule(number);
        match rule.first_variable() {
            _ if rule.is_self_loop() => run.trace.remove(rule, Reason::SelfLoop, None),
            Some(first) if first == head => recursive.push(number),
            _ => others.push(number),
        }
    }
    if recursive.is_empty() || others.is_empty() {
        recursive.iter().for_each(|&number| run.trace.remove(rewriting.rule(number), Reason::NotGenerating, None));
        others.iter().for_each(|&number| rewriting.keep(number));
        return Ok(None);
    }

    let (tail, has_empty) = (name_tail(head, &mut rewriting.names, run), run.plan.empty_tail);
    for &number in &recursive {
        let source = [run.trace.cite(rewriting.rule(number))];
        let mut body = rewriting.rule(number).body[1..].to_vec();
        if !has_empty {
            rewriting.add(Rule::new(tail, &body), Reason::TailEnd, &source, run)?;
        }
        body.push(tail.into());
        rewriting.add(Rule::new(tail, &body), Reason::Tail, &source, run)?;
        run.trace.remove(rewriting.rule(number), Reason::LeftRecursive, Some(tail));
    }
    if has_empty {
        let source = run.trace.cite(rewriting.rule(recursive[0]));
        rewriting.add(Rule::new(tail, &[]), Reason::TailEnd, &[source], run)?;
    } else {
        others.iter().for_each(|&number| rewriting.keep(number));
    }
    for number in others {
        let source = run.trace.cite(rewriting.rule(number));
        let body = [rewriting.rule(number).body, &[tail.into()]].concat();
        rewriting.add(Rule::new(head, &body), Reason::TailAdded, &[source], run)?;
        if has_empty {
            let successor = run.trace.cite(Rule::new(head, &body));
            run.trace.record(rewriting.rule(number), Reason::Replaced, &[successor]);
        }
    }
    Ok(Some(tail))
}

/// `A'` for `A`. A prime after a subscript is hard to read, so `A_3` gets `Z_3`.
fn name_tail(head: Variable, names: &mut Names, run: &mut Run<'_>) -> Variable {
    const LONGEST_PRIMED: usize = 100;
    let name = names.of(head).to_owned();
    let wanted = match subscripted(&name) {
        _ if name.len() > LONGEST_PRIMED => Vec::new(),
        (_, "") => vec![format!("{name}'"), format!("{name}''")],
        (_, index) => vec![format!("Z_{index}")],
    };
    let named = run.letter(names).or_else(|| wanted.iter().find_map(|name| names.fresh(name)));
    named.unwrap_or_else(|| run.numbered("Z", names))
}

/// Goes through the same turns with counts in place of rules: for each head, those that begin with each variable.
fn predict(grammar: &Grammar, turns: &Turns, run: &mut Run<'_>) -> Result<()> {
    let mut finished: Vec<Vec<(Option<Variable>, Size)>> = grammar.per_variable(Vec::new());
    let mut total = Size::default();
    for &head in &turns.order {
        let mut own: Vec<_> = grammar.rules_of(head).map(|rule| (rule.first_variable(), Size::of(rule))).collect();
        let mut from = 0;
        while let Some(rank) = own.iter().filter_map(|&(first, _)| turns.due(first?, head, from)).min() {
            let due = take_out(&mut own, turns.order[rank]);
            let given = &finished[turns.order[rank].index()];
            own.extend(given.iter().map(|&(first, size)| (first, due.expanded(size))));
            run.budget.spend(own.len() * 20)?;
            from = rank + 1;
        }
        let recursive = take_out(&mut own, head);
        own.sort_unstable_by_key(|(first, _)| first.map(|first| first.0));
        let has_empty = run.plan.empty_tail;
        let with_tail = |size: Size| if has_empty { size.longer() } else { size.plus(size.longer()) };
        for alike in own.chunk_by(|a, b| a.0 == b.0) {
            let size = alike.iter().fold(Size::default(), |sum, &(_, size)| sum.plus(size));
            let size = if recursive.rules > 0 { with_tail(size) } else { size };
            finished[head.index()].push((alike[0].0, size));
            total = total.plus(size);
        }
        total = total.plus(if has_empty { recursive } else { recursive.plus(recursive) });
        total.rules = total.rules.saturating_add(u128::from(has_empty && recursive.rules > 0));
    }
    run.check_prediction(Step::Recurse, [total.rules, total.symbols], false)
}

/// Removes the counts of the rules that begin with a variable, and gives their sum.
fn take_out(counts: &mut Vec<(Option<Variable>, Size)>, first: Variable) -> Size {
    let taken = counts.iter().filter(|(own, _)| *own == Some(first));
    let sum = taken.fold(Size::default(), |sum, &(_, size)| sum.plus(size));
    counts.retain(|(own, _)| *own != Some(first));
    sum
}
