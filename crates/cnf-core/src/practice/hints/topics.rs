//! Groups the edits that belong together, such as a long rule and the rules that replace it.

use rustc_hash::FxHashMap;

use super::earlier::Earlier;
use super::goal::Goal;
use crate::grammar::{Grammar, GrammarData, RuleData};
use crate::practice::abbreviations::variable;
use crate::practice::repair::Edit;

pub(super) struct Topic {
    pub key: String,
    /// The rule that the edits rewrite, in a step that rewrites each rule by itself.
    pub origin: Option<RuleData>,
    pub edits: Vec<Edit>,
}

/// The topics, in the order of their first edits.
pub(super) fn of(earlier: &Earlier<'_>, goal: &Goal, answer: &Grammar) -> Vec<Topic> {
    let mut origins = earlier.abbreviates().then(|| origins(earlier, goal, answer)).into_iter().flatten();
    let (mut topics, mut places) = (Vec::<Topic>::new(), FxHashMap::default());
    for edit in &goal.edits {
        let origin = origins.next();
        let key = match &origin {
            Some(origin) => format!("rewrite {}", earlier.key(origin)),
            None => format!("{} {}", edit.action.name(), earlier.key(&edit.rule)),
        };
        let place = *places.entry(key.clone()).or_insert(topics.len());
        if place == topics.len() {
            topics.push(Topic { key, origin, edits: Vec::new() });
        }
        topics[place].edits.push(edit.clone());
    }
    topics
}

/// For each edit, the rule that its rule stands for. That is an earlier rule, unless the student has made it up.
/// A new variable goes with the first rule that uses it.
fn origins(earlier: &Earlier<'_>, goal: &Goal, answer: &Grammar) -> Vec<RuleData> {
    let [wanted, written] = [&goal.grammar, answer].map(|grammar| earlier.new_abbreviations(grammar));
    let origin = |rule: &RuleData| match earlier.source_of(rule, &wanted).or_else(|| earlier.source_of(rule, &written))
    {
        Some(source) => earlier.rules[source].clone(),
        None => RuleData { head: rule.head.clone(), body: wanted.written_out(&rule.body) },
    };
    let mut rules = GrammarData::from(&goal.grammar).rules;
    rules.sort_by_key(|rule| wanted.body_of(&variable(&rule.head)).is_some());
    let mut users: FxHashMap<&str, &RuleData> = FxHashMap::default();
    for rule in &rules {
        let mut waiting: Vec<_> = rule.body.iter().collect();
        while let Some(symbol) = waiting.pop() {
            if let Some(body) = wanted.body_of(symbol).filter(|_| !users.contains_key(&*symbol.name)) {
                users.insert(&symbol.name, rule);
                waiting.extend(body);
            }
        }
    }
    goal.edits.iter().map(|edit| origin(users.get(&*edit.rule.head).copied().unwrap_or(&edit.rule))).collect()
}
