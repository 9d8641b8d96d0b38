//! An example of each step, taken from the user's own conversion.

use super::sentences::sentence;
use crate::convert::{Change, Conversion, Reason, Step};
use crate::message;
use crate::messages::{Phrase, sentences};

/// One or two changes that show what the step before a stage does. A step that changes nothing has no example.
pub fn example(conversion: &Conversion, stage: usize) -> Option<Phrase> {
    let (before, stage) = (conversion.stages().get(stage.checked_sub(1)?)?, conversion.stages().get(stage)?);
    let mut was_there = vec![false; conversion.rule_count()];
    before.rules.iter().for_each(|rule| was_there[rule.index()] = true);
    // The reader should find every rule that the example cites in the grammar before the step.
    let cites_old_rules = |change: &&Change| change.from.iter().all(|rule| was_there[rule.index()]);
    // A rule such as S → S or S → ε is a special case, so it makes a poor first example.
    let is_ordinary = |change: &&Change| {
        let rule = conversion.rule(change.rule);
        !rule.body.is_empty() && !rule.is_self_loop()
    };
    let first_with = |reasons: &&[Reason]| {
        let mut candidates = stage.changes.iter().filter(|change| reasons.contains(&change.reason));
        let mut direct = candidates.clone().filter(cites_old_rules);
        direct.clone().find(is_ordinary).or_else(|| direct.next()).or_else(|| candidates.next())
    };
    let mut chosen: Vec<&Change> = typical_reasons(stage.step?).iter().filter_map(first_with).collect();
    if chosen.is_empty() {
        chosen.push(stage.changes.first()?);
    }
    let reasons = sentences(chosen.into_iter().map(|change| sentence(conversion, change)));
    Some(message!("step-example", reasons).phrase())
}

/// The example shows one change from each group of reasons. With no group, it shows the step's first change.
fn typical_reasons(step: Step) -> &'static [&'static [Reason]] {
    match step {
        Step::Del | Step::Expose => &[&[Reason::Nullable, Reason::Omitted]],
        Step::Unit => &[&[Reason::Inherited, Reason::Reached]],
        Step::Prune => &[&[Reason::NotGenerating], &[Reason::Unreachable]],
        Step::Term => &[&[Reason::TerminalVariable], &[Reason::TerminalsReplaced]],
        Step::Bin => &[&[Reason::Piece], &[Reason::Shortened]],
        Step::Collapse => &[&[Reason::OnCycle]],
        Step::Substitute => &[&[Reason::Substituted]],
        Step::Recurse => &[&[Reason::Tail], &[Reason::TailAdded]],
        Step::Lead => &[&[Reason::Expanded]],
        Step::Start | Step::Close | Step::Drop | Step::Factor | Step::Pair | Step::Merge | Step::Corner => &[],
    }
}
