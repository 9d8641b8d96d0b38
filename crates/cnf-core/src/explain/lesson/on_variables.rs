//! Questions whose choices are single symbols of the grammar before the step.

use rustc_hash::{FxHashMap, FxHashSet};

use super::question::{Draft, MOST_WRONG};
use super::transition::Transition;
use crate::analysis::{self, Finding, alike, find_generating, find_nullable, find_reachable, marks};
use crate::convert::Reason;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::message;
use crate::messages::{Message, Phrase, list, list_of_most};

/// A reason goes through about this many right-hand sides of a variable, and counts the rest.
const NAMED_BODIES: usize = 4;

/// Which variable is nullable, where one is nullable without having an ε-rule. Students overlook those.
pub(super) fn indirectly_nullable(transition: &Transition<'_>) -> Option<Draft> {
    nullable_in_round(transition, 2)
}

/// Which variable is nullable.
pub(super) fn nullable(transition: &Transition<'_>) -> Option<Draft> {
    nullable_in_round(transition, 1)
}

fn nullable_in_round(transition: &Transition<'_>, round: usize) -> Option<Draft> {
    let before = transition.before;
    let found = find_nullable(before);
    let position = found.iter().find(|finding| finding.round == round)?.rule?;
    let (shows, is_nullable) = (before.rule(position), marks(before, &found));
    let (variable, rule) = (transition.symbol(shows.head), transition.rule(shows));
    let used: Vec<&Finding> = found.iter().filter(|other| shows.body.contains(&other.variable.into())).collect();
    let empty_rules: Vec<usize> = used.iter().filter_map(|other| other.rule).collect();
    let why: Message = if shows.body.is_empty() {
        message!("lesson-nullable-directly", variable = variable.clone(), rule)
    } else {
        let rules = list(empty_rules.iter().map(|&at| transition.rule(before.rule(at))));
        message!("lesson-nullable-indirectly", variable = variable.clone(), rule, rules, count = empty_rules.len())
    };
    let mut draft = Draft::new(message!("lesson-ask-nullable"), variable, why.phrase());
    draft.cited.extend([position].iter().chain(&empty_rules).map(|&at| transition.id_at(at)));
    for other in before.variables().into_iter().filter(|other| !is_nullable[other.index()]).take(MOST_WRONG) {
        let variable = transition.symbol(other);
        let why = match obstacles(transition, other, |symbol| !symbol.is_in(&is_nullable)) {
            Some(obstacles) => message!("lesson-not-nullable", variable = variable.clone(), obstacles),
            None => message!("lesson-not-nullable-no-rules", variable = variable.clone()),
        };
        draft.reject(variable, why);
    }
    Some(draft)
}

/// `a in aB and S in ASA`: an obstacle in each right-hand side of a variable. There is no list if it has no rules.
fn obstacles(transition: &Transition<'_>, head: Variable, is_obstacle: impl Fn(Symbol) -> bool) -> Option<Phrase> {
    let item = |rule: Rule<'_>| {
        let mut found = rule.body.iter().copied().filter(|&symbol| is_obstacle(symbol));
        // A terminal is the plainer obstacle.
        let symbol = found.clone().find(|symbol| symbol.is_terminal()).or_else(|| found.next());
        let symbol = symbol.map(|symbol| transition.symbol(symbol)).unwrap_or_default();
        message!("lesson-symbol-in-rule", symbol, rule = transition.rule(rule))
    };
    let rules = transition.before.rules_of(head);
    (rules.len() > 0).then(|| list_of_most(NAMED_BODIES, rules.map(item)))
}

/// Which variable is useless.
pub(super) fn useless(transition: &Transition<'_>) -> Option<Draft> {
    let (before, start) = (transition.before, transition.before.start());
    let generating = find_generating(before);
    let is_generating = marks(before, &generating);
    let reached = find_reachable(before, start, &is_generating);
    let (is_reached, variables) = (marks(before, &reached), before.variables());

    let stuck = variables.iter().find(|variable| !is_generating[variable.index()]);
    let useless = *stuck.or_else(|| variables.iter().find(|variable| !is_reached[variable.index()]))?;
    let is_stuck = |symbol: Symbol| !symbol.is_terminal() && !symbol.is_in(&is_generating);
    let (variable, start) = (transition.symbol(useless), transition.symbol(start));
    let why: Message = match obstacles(transition, useless, is_stuck) {
        _ if stuck.is_none() => message!("lesson-useless-unreachable", variable = variable.clone(), start),
        Some(obstacles) => message!("lesson-useless-not-generating", variable = variable.clone(), obstacles),
        None => message!("lesson-useless-no-rules", variable = variable.clone()),
    };
    let mut draft = Draft::new(message!("lesson-ask-useless"), variable, why.phrase());

    for finding in reached.iter().take(MOST_WRONG) {
        let own = generating.iter().find(|other| other.variable == finding.variable);
        let Some(position) = own.and_then(|own| own.rule) else { continue };
        let (variable, rule) = (transition.symbol(finding.variable), transition.rule(before.rule(position)));
        let why = match finding.rule.map(|at| transition.rule(before.rule(at))) {
            Some(used) => message!("lesson-useful", variable = variable.clone(), rule, used),
            None => message!("lesson-useful-start", variable = variable.clone(), rule),
        };
        draft.cited.extend([position].into_iter().chain(finding.rule).map(|at| transition.id_at(at)));
        draft.reject(variable, why);
    }
    Some(draft)
}

/// Which variable has the same rules as one that is merged away.
pub(super) fn merged(transition: &Transition<'_>) -> Option<Draft> {
    let before = transition.before;
    let change = transition.changes().find(|change| change.reason == Reason::Merged)?;
    let (gone, kept) = (transition.conversion.rule(change.rule).head, change.variable?);
    // The step keeps the start variable apart even if it has the same rules, and it must then be no wrong choice.
    let classes = alike(before, None);
    if classes[gone.index()] != classes[kept.index()] {
        return None;
    }
    let (variable, kept) = (transition.symbol(gone), transition.symbol(kept));
    let why: Message = message!("lesson-same-rules", variable = variable.clone(), kept = kept.clone());
    let mut draft = Draft::new(message!("lesson-ask-merged", variable), kept, why.phrase()).citing(change);
    draft.cited.extend(before.positions_of(gone).take(NAMED_BODIES).map(|at| transition.id_at(at)));
    for &other in before.heads().iter().filter(|other| classes[other.index()] != classes[gone.index()]).take(MOST_WRONG)
    {
        let difference = [(other, gone), (gone, other)]
            .into_iter()
            .find_map(|(owner, lacking)| Some((unmatched(before, &classes, owner, lacking)?, lacking)));
        if let Some((rule, lacking)) = difference {
            let (owner, lacking) = (transition.symbol(rule.head), transition.symbol(lacking));
            let why = message!("lesson-other-rules", owner, lacking, rule = transition.rule(rule));
            draft.reject(transition.symbol(other), why);
        }
    }
    Some(draft)
}

/// A rule of `owner` whose right-hand side `lacking` does not have, when the variables of a class count as one.
fn unmatched<'a>(grammar: &'a Grammar, classes: &[u32], owner: Variable, lacking: Variable) -> Option<Rule<'a>> {
    let class = |symbol: &Symbol| symbol.variable().map_or(symbol.0, |variable| classes[variable.index()]);
    let shape = |rule: Rule<'_>| rule.body.iter().map(class).collect::<Vec<u32>>();
    let shapes: FxHashSet<Vec<u32>> = grammar.rules_of(lacking).map(shape).collect();
    grammar.rules_of(owner).find(|&rule| !shapes.contains(&shape(rule)))
}

/// Which symbol is a left corner of a variable that the step rewrites.
pub(super) fn left_corner(transition: &Transition<'_>) -> Option<Draft> {
    let before = transition.before;
    let top = transition.changes().find(|change| change.reason == Reason::Corner)?.variable?;
    let corners = left_corners(before, top);
    let shown_by: FxHashMap<Symbol, usize> = corners.iter().copied().collect();
    let is_first = |&&(corner, at): &&(Symbol, usize)| corner != top.into() && before.rule(at).body[0] == corner;
    let mut candidates = corners.iter().filter(is_first);
    let &(corner, position) =
        candidates.clone().find(|&&(_, at)| before.rule(at).head != top).or_else(|| candidates.next())?;

    let shows = before.rule(position);
    let (variable, symbol, rule) = (transition.symbol(top), transition.symbol(corner), transition.rule(shows));
    let why: Message = if shows.head == top {
        message!("lesson-corner-directly", variable = variable.clone(), symbol = symbol.clone(), rule)
    } else {
        let first = transition.symbol(shows.head);
        message!("lesson-corner-indirectly", variable = variable.clone(), symbol = symbol.clone(), rule, first)
    };
    let mut draft = Draft::new(message!("lesson-ask-corner", variable = variable.clone()), symbol, why.phrase());
    draft
        .cited
        .extend([position].into_iter().chain(shown_by.get(&shows.head.into()).copied()).map(|at| transition.id_at(at)));

    // Some books count a variable as its own left corner, so it is never a choice.
    let terminals = before.terminals().into_iter().map(Symbol::from);
    let symbols = terminals.chain(before.variables().into_iter().filter(|&other| other != top).map(Symbol::from));
    for other in symbols.filter(|other| !shown_by.contains_key(other)).take(MOST_WRONG) {
        let (symbol, corners) =
            (transition.symbol(other), list(corners.iter().map(|&(each, _)| transition.symbol(each))));
        draft.reject(symbol.clone(), message!("lesson-not-corner", variable = variable.clone(), symbol, corners));
    }
    Some(draft)
}

/// Each symbol that begins something that `top` derives, nearest first, with the position of a rule that shows it.
fn left_corners(grammar: &Grammar, top: Variable) -> Vec<(Symbol, usize)> {
    let is_nullable = analysis::nullable(grammar);
    let (mut corners, mut seen) = (Vec::new(), FxHashSet::default());
    let (mut heads, mut done) = (vec![top], 0);
    while let Some(&head) = heads.get(done) {
        done += 1;
        for position in grammar.positions_of(head) {
            for &symbol in grammar.rule(position).body {
                if seen.insert(symbol) {
                    corners.push((symbol, position));
                    heads.extend(symbol.variable());
                }
                if !symbol.is_in(&is_nullable) {
                    break;
                }
            }
        }
    }
    corners
}
