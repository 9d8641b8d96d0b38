//! What a rule came from and what it became, by following the trace.

use serde::Serialize;

use super::sentences::sentence;
use super::steps::title;
use crate::convert::{Action, Change, Conversion, RuleId};
use crate::message;
use crate::messages::Phrase;

/// What a rule came from and what it became.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Lineage {
    /// For each stage, the rules that it came from.
    pub ancestors: Vec<Vec<u32>>,
    /// For each stage, the rules that came from it.
    pub descendants: Vec<Vec<u32>>,
    /// Why it is there, or why it goes.
    pub reason: Phrase,
}

/// The lineage of the rule with this number, as it stands in one stage.
pub fn lineage(conversion: &Conversion, stage: usize, rule: u32) -> Option<Lineage> {
    let stages = conversion.stages();
    (stage < stages.len() && (rule as usize) < conversion.rule_count()).then_some(())?;
    let (mut ancestors, mut descendants) = (vec![Vec::new(); stages.len()], vec![Vec::new(); stages.len()]);
    let is_add = |change: &&Change| change.reason.action() == Action::Add;

    let mut family = Family::new(rule, conversion);
    for index in (0..=stage).rev() {
        for change in stages[index].changes.iter().rev().filter(is_add) {
            if family.has(change.rule) {
                change.from.iter().for_each(|&source| family.add(source));
            }
        }
        ancestors[index] = family.members.clone();
        family.remove(&stages[index].changes, Action::Add);
    }
    let mut family = Family::new(rule, conversion);
    for index in stage..stages.len() {
        for change in stages[index].changes.iter().filter(is_add) {
            if change.from.iter().any(|&source| family.has(source)) {
                family.add(change.rule);
            }
        }
        descendants[index] = family.members.clone();
        family.remove(&stages[index].changes, Action::Remove);
    }
    Some(Lineage { ancestors, descendants, reason: reason(conversion, stage, RuleId(rule)) })
}

fn reason(conversion: &Conversion, stage: usize, rule: RuleId) -> Phrase {
    for (index, earlier) in conversion.stages()[..=stage].iter().enumerate().rev() {
        let own = earlier.changes.iter().filter(|change| change.rule == rule);
        let mut sentences = own.map(|change| sentence(conversion, change));
        match (sentences.next(), sentences.next()) {
            (Some(added), Some(removed)) => {
                return message!("reason-added-then-removed", added, removed).phrase();
            }
            (Some(only), None) if index == stage => return only,
            (Some(only), None) => {
                return message!("reason-from-earlier-step", step = title(earlier.step), reason = only).phrase();
            }
            _ => {}
        }
    }
    message!("reason-input", rule = Phrase::rule(conversion.names(), conversion.rule(rule))).phrase()
}

/// A set of rules that can be listed.
struct Family {
    members: Vec<u32>,
    is_member: Vec<bool>,
}

impl Family {
    fn new(rule: u32, conversion: &Conversion) -> Self {
        let mut family = Self { members: Vec::new(), is_member: vec![false; conversion.rule_count()] };
        family.add(RuleId(rule));
        family
    }

    fn has(&self, rule: RuleId) -> bool {
        self.is_member[rule.index()]
    }

    fn add(&mut self, rule: RuleId) {
        if !std::mem::replace(&mut self.is_member[rule.index()], true) {
            self.members.push(rule.0);
        }
    }

    /// Takes out the rules to which these changes do `action`.
    fn remove(&mut self, changes: &[Change], action: Action) {
        for change in changes.iter().filter(|change| change.reason.action() == action) {
            self.is_member[change.rule.index()] = false;
        }
        self.members.retain(|&rule| self.is_member[rule as usize]);
    }
}
