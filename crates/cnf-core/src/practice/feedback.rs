//! Hints and feedback, in words, from the trace of the step.

use super::difference::Difference;
use super::goals::MOST_REMARKS;
use crate::analysis::nullable;
use crate::convert::{Action, Change, Conversion, Reason, Step};
use crate::explain::left_out;
use crate::grammar::{Grammar, Rule, RuleData, SymKind, Symbol};
use crate::language::{Comparison, Side};
use crate::message;
use crate::messages::{Message, Phrase, list, sentences};

/// The first hint: what to ask oneself.
pub(super) fn question(step: Step, lone_terminals: bool) -> Message {
    match step {
        Step::Start => message!("step-hint-start"),
        Step::Del => message!("step-hint-remove-empty-rules"),
        Step::Unit => message!("step-hint-remove-unit-rules"),
        Step::Close => message!("step-hint-closure"),
        Step::Drop => message!("step-hint-drop"),
        Step::Prune => message!("step-hint-remove-useless"),
        Step::Term if lone_terminals => message!("step-hint-replace-all-terminals"),
        Step::Term => message!("step-hint-replace-terminals"),
        Step::Bin => message!("step-hint-split"),
        Step::Factor => message!("step-hint-factor"),
        Step::Pair => message!("step-hint-pair"),
        Step::Merge => message!("step-hint-merge"),
        Step::Collapse => message!("step-hint-collapse"),
        Step::Substitute => message!("step-hint-substitute"),
        Step::Expose => message!("step-hint-expose"),
        Step::Recurse => message!("step-hint-remove-left-recursion"),
        Step::Corner => message!("step-hint-left-corners"),
        Step::Lead => message!("step-hint-terminal-first"),
    }
}

/// The second hint: where to look.
pub(super) fn focus(worked: &Conversion) -> Message {
    let (before, stage, names) = (worked.input(), &worked.stages()[1], worked.names());
    if stage.step == Some(Step::Start) {
        return message!("step-hint-old-start", variable = Phrase::symbol(names, before.start()));
    }
    let is_nullable = nullable(before);
    let nullable: Vec<_> = before.heads().iter().copied().filter(|head| is_nullable[head.index()]).collect();
    if matches!(stage.step, Some(Step::Del | Step::Close | Step::Expose)) && !nullable.is_empty() {
        return message!("step-hint-nullable", variables = Phrase::variables(names, &nullable), count = nullable.len());
    }
    let removes = stage.changes.iter().any(|change| change.reason.action() == Action::Remove);
    let rules: Vec<Rule<'_>> = if removes {
        stage
            .changes
            .iter()
            // A rule that the step itself adds on its way is not yet there to look at.
            .filter(|change| change.reason.action() == Action::Remove && change.rule.index() < before.rule_count())
            .map(|change| worked.rule(change.rule))
            .collect()
    } else {
        before.rules().filter(|rule| rule.unit().is_some()).collect()
    };
    message!("step-hint-rules", rules = list(rules.iter().map(|&rule| Phrase::rule(names, rule))), count = rules.len())
}

/// Names a string that is in only one of the two languages. The answer is the second grammar.
pub(super) fn witness(word: &[String], only_in: Side) -> Phrase {
    let word = Phrase::word(word);
    match only_in {
        Side::First => message!("step-check-string-lost", word).phrase(),
        Side::Second => message!("step-check-string-gained", word).phrase(),
    }
}

pub(super) fn valid(language: &Comparison) -> Phrase {
    match language {
        Comparison::Equal => message!("step-check-valid").phrase(),
        _ => message!("step-check-valid-unproved").phrase(),
    }
}

/// Remarks on the first rules that are missing from the answer, and on extra rules that may add strings to its
/// language. Rules with new variables are left out, since a student may choose other new variables than ours.
pub(super) fn differences(
    outcome: &Conversion,
    difference: &Difference,
    answer: &Grammar,
    language: &Comparison,
) -> Vec<Phrase> {
    let (before, last) = (outcome.input(), &outcome.stages()[outcome.stages().len() - 1]);
    let is_old = |name: &str| before.names().find_variable(name).is_some();
    let has_old_names = |rule: &RuleData| {
        is_old(&rule.head) && rule.body.iter().all(|symbol| symbol.kind == SymKind::Terminal || is_old(&symbol.name))
    };
    let mut remarks = Vec::new();
    if matches!(language, Comparison::Different { only_in: Side::Second, .. }) {
        let had = |rule: &RuleData| {
            let head = before.names().find_variable(&rule.head);
            head.is_some_and(|head| before.rules_of(head).any(|old| before.names().rule_data(old) == *rule))
        };
        let extra = difference.extra.iter().map(|&rule| answer.names().rule_data(answer.rule(rule)));
        let unexplained = extra.filter(has_old_names).take(20 * MOST_REMARKS).filter(|rule| !had(rule));
        let remark = |rule| message!("step-check-extra-rule", rule = Phrase::named_rule(&rule)).phrase();
        remarks.extend(unexplained.take(MOST_REMARKS).map(remark));
    }
    let has_old_variables = |place: usize| {
        let rule = last.grammar.rule(place);
        rule.variables().chain([rule.head]).all(|variable| variable.index() < before.names().variable_count())
    };
    for (place, rule) in difference.missing.iter().filter(|(place, _)| has_old_variables(*place)).take(4 * MOST_REMARKS)
    {
        let is_origin = |change: &&Change| change.rule == last.rules[*place] && change.reason.action() == Action::Add;
        let rule = Phrase::named_rule(rule);
        remarks.push(match outcome.stages().iter().flat_map(|stage| &stage.changes).rfind(is_origin) {
            Some(change) => on_added_rule(outcome, change, language.is_different()),
            None if language.is_different() => message!("step-check-kept-rule-missing", rule).phrase(),
            None => message!("step-check-algorithm-keeps", rule).phrase(),
        });
    }
    remarks.dedup();
    remarks.truncate(MOST_REMARKS);
    remarks
}

/// Points to a rule that the step adds and the answer does not have. Where the reason is enough for the student to
/// find the rule, the rule is not given away.
fn on_added_rule(outcome: &Conversion, change: &Change, is_mistake: bool) -> Phrase {
    let (names, rule) = (outcome.names(), outcome.rule(change.rule));
    let (variable, rule) = (Phrase::symbol(names, rule.head), Phrase::rule(names, rule));
    match why_added(outcome, change) {
        Some(reason) if is_mistake => sentences([message!("step-check-new-rule-missing", variable), reason]),
        Some(reason) => sentences([message!("step-check-algorithm-adds", variable), reason]),
        None if is_mistake => message!("step-check-named-rule-missing", rule).phrase(),
        None => message!("step-check-algorithm-adds-named", rule).phrase(),
    }
}

pub(super) fn why_added(outcome: &Conversion, change: &Change) -> Option<Message> {
    let (names, rule) = (outcome.names(), outcome.rule(change.rule));
    let from = |index: usize| outcome.rule(change.from[index]);
    let source = |index: usize| Phrase::rule(names, from(index));
    let symbol = |symbol: Symbol| Phrase::symbol(names, symbol);
    Some(match change.reason {
        Reason::Nullable => {
            let omitted = left_out(from(0), rule);
            let (variables, count) = (list(omitted.iter().copied().map(symbol)), omitted.len());
            if rule.body.iter().any(|symbol| omitted.contains(symbol)) {
                message!("step-check-because-nullable-repeated", variables, count, source = source(0))
            } else {
                message!("step-check-because-nullable", variables, count, source = source(0))
            }
        }
        Reason::Reached => {
            let (variable, other) = (symbol(rule.head.into()), symbol(from(1).head.into()));
            message!("step-check-because-unit-rules", variable, other, source = source(1))
        }
        Reason::Substituted => {
            let replaced: Vec<_> = from(0).body.iter().zip(rule.body).filter(|(old, new)| old != new).collect();
            if let [(old, new)] = replaced[..] {
                let (variable, other) = (symbol(*old), symbol(*new));
                message!("step-check-because-substitution", variable, other, source = source(0))
            } else {
                message!("step-check-because-substitutions", source = source(0))
            }
        }
        Reason::Expanded => {
            let variable = symbol(from(1).head.into());
            message!("step-check-because-first-variable", variable, source = source(0), inner = source(1))
        }
        _ => return None,
    })
}
