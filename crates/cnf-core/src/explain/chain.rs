//! The one line of descent from a rule of the input to a later rule.

use serde::Serialize;

use super::sentences::sentence;
use crate::convert::{Action, Change, Conversion, Reason, RuleId};
use crate::messages::Phrase;

/// Of a longer chain, this many links are kept at each end.
const KEPT_LINKS: usize = 4;

/// One rule of a chain, in the stage where it comes or goes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Link {
    /// The stage.
    pub stage: usize,
    /// The rule's number.
    pub rule: u32,
    /// The rule.
    pub text: Phrase,
    /// Why it is added or removed. A rule of the input has no reason.
    pub reason: Phrase,
    /// How many links are left out before this one.
    pub skipped: usize,
}

/// The rules that lead to one in a stage, the earliest first. If that stage removes it, that is the last link.
pub fn chain(conversion: &Conversion, stage: usize, rule: u32) -> Vec<Link> {
    let Some(stages) = conversion.stages().get(..=stage).filter(|_| (rule as usize) < conversion.rule_count()) else {
        return Vec::new();
    };
    let is = |change: &Change, rule, action| change.rule == rule && change.reason.action() == action;
    let removal = stages[stage].changes.iter().find(|change| is(change, RuleId(rule), Action::Remove));
    let mut found: Vec<_> = removal.map(|change| (stage, change.rule, Some(change))).into_iter().collect();
    let mut wanted = Some(RuleId(rule));
    for (index, earlier) in stages.iter().enumerate().rev() {
        for change in earlier.changes.iter().rev() {
            if wanted.is_some_and(|rule| is(change, rule, Action::Add)) {
                found.push((index, change.rule, Some(change)));
                wanted = parent(conversion, change);
            }
        }
    }
    found.extend(wanted.map(|rule| (0, rule, None)));

    let hidden = if found.len() > 2 * KEPT_LINKS + 1 { KEPT_LINKS..found.len() - KEPT_LINKS } else { 0..0 };
    let mut links = Vec::new();
    for (place, &(stage, rule, change)) in found.iter().rev().enumerate().filter(|(at, _)| !hidden.contains(at)) {
        links.push(Link {
            stage,
            rule: rule.0,
            text: Phrase::rule(conversion.names(), conversion.rule(rule)),
            reason: change.map(|change| sentence(conversion, change)).unwrap_or_default(),
            skipped: if place == hidden.end { hidden.len() } else { 0 },
        });
    }
    links
}

/// Of the rules that an added rule came from, the one that gave it its body. The sentence names the others.
fn parent(conversion: &Conversion, change: &Change) -> Option<RuleId> {
    let is_copied = match change.reason {
        Reason::Inherited | Reason::Reached => true,
        Reason::Closed => change.from.get(1).is_some_and(|&second| !conversion.rule(second).body.is_empty()),
        _ => false,
    };
    change.from.get(usize::from(is_copied)).copied()
}
