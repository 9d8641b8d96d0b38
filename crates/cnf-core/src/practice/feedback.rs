//! Hints and feedback, in words, from the trace of the step.

use crate::analysis::nullable;
use crate::convert::{Action, Conversion, Reason, Step};
use crate::explain::{Phrase, left_out, say};
use crate::grammar::{Builder, Grammar, Rule, Symbol};
use crate::language::Side;

/// The first hint: what to ask oneself.
pub(super) fn question(step: Step) -> &'static str {
    match step {
        Step::Start => "Choose a name that is not in use. Which one rule lets it derive all that the old start does?",
        Step::Del => "Which variables can derive ε, at once or through others? Then look at each body that has one.",
        Step::Unit => "For each variable, which others does it reach by unit rules alone? It needs their other rules.",
        Step::Close => {
            "Look for two rules that follow each other, one of them an ε-rule or a unit rule. New rules count too."
        }
        Step::Drop => "Which rules have an empty body, or a body of one variable?",
        Step::Prune => "Which variables can finish in terminals? Of those, which does the start still reach?",
        Step::Term => "Which bodies have a terminal beside another symbol? A terminal alone can stay.",
        Step::Bin => "Which bodies have three or more symbols? A new variable can stand for all but one of them.",
        Step::Factor => "Which long bodies of one variable begin or end with the same symbol?",
        Step::Pair => "Which two symbols stand together more than once in the long bodies?",
        Step::Merge => "Which variables have the same bodies?",
    }
}

/// The second hint: where to look.
pub(super) fn focus(worked: &Conversion) -> Phrase {
    let (before, stage, names) = (worked.input(), &worked.stages()[1], worked.names());
    if stage.step == Some(Step::Start) {
        return say("The old start is {}.", &[Phrase::symbol(names, before.start())]);
    }
    let nullable = nullable(before);
    let vanishing: Vec<_> = before.heads().iter().filter(|head| nullable[head.index()]).collect();
    if matches!(stage.step, Some(Step::Del | Step::Close)) && !vanishing.is_empty() {
        return say(
            "Nullable: {}.",
            &[Phrase::list(vanishing.len(), &|index| Phrase::symbol(names, *vanishing[index]))],
        );
    }
    let removes = stage.changes.iter().any(|change| change.reason.action() == Action::Remove);
    let rules: Vec<Rule<'_>> = if removes {
        stage
            .changes
            .iter()
            .filter(|change| change.reason.action() == Action::Remove)
            .map(|change| worked.rule(change.rule))
            .collect()
    } else {
        before.rules().filter(|rule| rule.unit().is_some()).collect()
    };
    say("Look at {}.", &[Phrase::list(rules.len(), &|index| Phrase::rule(names, rules[index]))])
}

pub(super) fn witness(word: &[String], only_in: Side) -> Phrase {
    let template = match only_in {
        Side::First => "The language has changed: your grammar does not generate {}, and it should.",
        Side::Second => "The language has changed: your grammar generates {}, and it should not.",
    };
    say(template, &[Phrase::word(word)])
}

/// The rules that the answer lacks, or has too many, where it keeps the names of the grammar before.
pub(super) fn differences(worked: &Conversion, answer: &Grammar, only_in: Side) -> Vec<Phrase> {
    let (before, names, stage) = (worked.input(), worked.names(), &worked.stages()[1]);
    let answer = in_names_of(answer, before);
    let is_old =
        |symbol: Symbol| symbol.variable().is_none_or(|variable| variable.index() < before.names().variable_count());
    let has_old_names = |rule: &Rule<'_>| is_old(rule.head.into()) && rule.body.iter().all(|&symbol| is_old(symbol));
    let shown = |rule: Rule<'_>| Phrase::rule(names, rule);
    if !answer.heads().iter().any(|&head| head == before.start()) && answer.rule_count() > 0 {
        return Vec::new();
    }
    if only_in == Side::Second {
        let (old, expected) = (before.rule_set(), worked.result().rule_set());
        let extra =
            answer.rules().filter(|&rule| has_old_names(&rule) && !old.contains(rule) && !expected.contains(rule));
        return extra
            .map(|rule| say("{} does not follow from the grammar before.", &[Phrase::rule(answer.names(), rule)]))
            .collect();
    }

    let written = answer.rule_set();
    let mut origins = vec![None; worked.rule_count()];
    stage
        .changes
        .iter()
        .filter(|change| change.reason.action() == Action::Add)
        .for_each(|change| origins[change.rule.index()] = Some(change));
    let mut remarks = Vec::new();
    for (rule, id) in worked.result().rules().zip(&stage.rules) {
        if !has_old_names(&rule) || written.contains(rule) || rule.unit() == Some(rule.head) {
            continue;
        }
        let Some(change) = origins[id.index()] else {
            remarks.push(say("{} is missing. This step leaves it as it is.", &[shown(rule)]));
            continue;
        };
        let source = |index: usize| worked.rule(change.from[index]);
        match change.reason {
            Reason::Nullable => {
                let gone = left_out(source(0), rule);
                let list = Phrase::list(gone.len(), &|index| Phrase::symbol(names, gone[index]));
                let template = if gone.len() == 1 {
                    "{} is nullable, so {} needs a version without {}."
                } else {
                    "{} are nullable, so {} needs a version without {}."
                };
                let has_copies = rule.body.iter().any(|symbol| gone.contains(symbol));
                let lacking = if has_copies {
                    say("{} for each choice of its copies, and one is missing", std::slice::from_ref(&list))
                } else {
                    list.clone()
                };
                remarks.push(say(template, &[list, shown(source(0)), lacking]));
            }
            Reason::Reached => {
                let (head, donor) = (Phrase::symbol(names, rule.head), Phrase::symbol(names, source(1).head));
                remarks.push(say(
                    "{} reaches {} by unit rules, so it needs the body of {} too.",
                    &[head, donor, shown(source(1))],
                ));
            }
            _ => {}
        }
    }
    remarks.dedup();
    remarks
}

/// The answer with the handles of `model` for the names that they share.
fn in_names_of(answer: &Grammar, model: &Grammar) -> Grammar {
    let mut builder = Builder::default();
    builder.names = model.names().clone();
    for rule in answer.rules() {
        let head = builder.names.variable(answer.name(rule.head));
        let moved = |&symbol: &Symbol| -> Symbol {
            if symbol.is_terminal() {
                builder.names.terminal(answer.name(symbol)).into()
            } else {
                builder.names.variable(answer.name(symbol)).into()
            }
        };
        let body: Vec<Symbol> = rule.body.iter().map(moved).collect();
        builder.add(head, &body);
    }
    let start = builder.names.variable(answer.name(answer.start()));
    builder.finish(start)
}
