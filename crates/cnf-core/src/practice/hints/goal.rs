//! The accepted grammar that takes the fewest edits to reach from the student's grammar.

use rustc_hash::FxHashSet;

use super::earlier::Earlier;
use super::rewriting;
use crate::convert::{Action, Conversion, trace_steps};
use crate::grammar::{Grammar, GrammarData, RuleData};
use crate::practice::difference::{Difference, from_outcome, nearest};
use crate::practice::repair::Edit;
use crate::practice::step::Task;

/// Each rule of the student's own that might stay costs a comparison of languages.
const MOST_SPARED: usize = 6;

pub(super) struct Goal {
    /// In the student's names.
    pub grammar: Grammar,
    /// The additions come first, so that no string is lost on the way.
    pub edits: Vec<Edit>,
    /// The run of the step that has the reasons for the edits.
    pub outcome: Conversion,
}

impl Goal {
    pub fn nearest(task: &Task, earlier: &Earlier<'_>, answer: &Grammar, require_exact: bool) -> Option<Self> {
        let is_accepted = |goal: &Self| task.accepts(&goal.grammar, require_exact);
        let mut goals = own_routes(earlier, answer);
        let (outcome, difference) = nearest(&task.worked, &task.later, answer);
        goals.extend(patched(answer, outcome, difference));
        // Under another course's conventions the step may have nothing to do, which this method does not accept.
        goals.extend(patched(answer, task.worked.clone(), from_outcome(&task.worked, answer)));
        goals.push(Self::new(answer, task.solution().clone(), task.worked.clone()));
        goals.sort_by_key(|goal| goal.edits.len());
        let mut goal = goals.into_iter().find(is_accepted)?;

        // A rule that the algorithm does not add may be harmless, and is then no mistake to point at.
        let is_own = |edit: &&Edit| edit.action == Action::Remove && !earlier.has(&edit.rule);
        let own: Vec<Edit> = goal.edits.iter().filter(is_own).take(MOST_SPARED).cloned().collect();
        for edit in own {
            let mut data = GrammarData::from(&goal.grammar);
            data.rules.push(edit.rule);
            let sparing = Grammar::try_from(&data).ok().map(|grammar| Self::new(answer, grammar, goal.outcome.clone()));
            goal = sparing.filter(is_accepted).unwrap_or(goal);
        }
        Some(goal)
    }

    fn new(answer: &Grammar, grammar: Grammar, outcome: Conversion) -> Self {
        let [written, wanted] = [answer, &grammar].map(|grammar| GrammarData::from(grammar).rules);
        let edits = [only_in(&wanted, &written, Action::Add), only_in(&written, &wanted, Action::Remove)].concat();
        Self { grammar, edits, outcome }
    }
}

fn only_in(rules: &[RuleData], others: &[RuleData], action: Action) -> Vec<Edit> {
    let others: FxHashSet<&RuleData> = others.iter().collect();
    rules.iter().filter(|rule| !others.contains(rule)).map(|rule| Edit { action, rule: rule.clone() }).collect()
}

/// The goals that keep what the student has written, and do the rest of the step from there.
fn own_routes(earlier: &Earlier<'_>, answer: &Grammar) -> Vec<Goal> {
    let mut plan = earlier.worked.plan().clone();
    // Otherwise the student's own `X → a` would be rewritten.
    plan.lone_terminals = false;
    let beginnings = if earlier.abbreviates() { rewriting::beginnings(earlier, answer) } else { vec![answer.clone()] };
    let outcomes = beginnings.iter().filter_map(|beginning| trace_steps(beginning, &plan, &[earlier.step]).ok());
    // Any other step would add a second new variable for the job of one that the student has begun to write.
    let adds_no_variable = |outcome: &Conversion| outcome.names().variable_count() == answer.names().variable_count();
    let outcomes = outcomes.filter(|outcome| earlier.abbreviates() || adds_no_variable(outcome));
    outcomes.map(|outcome| Goal::new(answer, outcome.result().clone(), outcome)).collect()
}

/// An outcome of the algorithm, in the student's names.
fn patched(answer: &Grammar, outcome: Conversion, difference: Difference) -> Option<Goal> {
    let extra: FxHashSet<usize> = difference.extra.into_iter().collect();
    let kept = (0..answer.rule_count()).filter(|position| !extra.contains(position));
    let kept = kept.map(|position| answer.names().rule_data(answer.rule(position)));
    let rules = kept.chain(difference.missing.into_iter().map(|(_, rule)| rule)).collect();
    let start = difference.other_start.unwrap_or_else(|| answer.name(answer.start()).into());
    Some(Goal::new(answer, Grammar::try_from(&GrammarData { start, rules }).ok()?, outcome))
}
