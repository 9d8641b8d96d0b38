//! Questions on which rule a step adds or removes.

use super::question::{Draft, MOST_WRONG};
use super::transition::Transition;
use crate::analysis::{nullable, unit_cycles};
use crate::convert::{Action, Change, Reason, Step};
use crate::grammar::{Grammar, Rule, Variable};
use crate::message;
use crate::messages::Message;

/// Which copy of a rule, with nullable variables left out, the grammar gains.
pub(super) fn copy(transition: &Transition<'_>) -> Option<Draft> {
    let (conversion, is_nullable) = (transition.conversion, nullable(transition.before));
    let source_of = |change: &Change| conversion.rule(change.from[0]);
    // A shortcut that comes from a unit rule is no such copy.
    let is_copy = |change: &&Change| change.from.get(1).is_none_or(|&used| conversion.rule(used).body.is_empty());
    let copies = transition.askable(&[Reason::Nullable, Reason::Omitted, Reason::Closed]).filter(is_copy);
    let fixed_symbols =
        |change: &Change| source_of(change).body.iter().filter(|symbol| !symbol.is_in(&is_nullable)).count();
    let change = copies.min_by_key(|change| MOST_WRONG.saturating_sub(fixed_symbols(change)))?;

    let original = source_of(change);
    let mut draft =
        Draft::on_change(transition, message!("lesson-ask-copy", source = transition.rule(original)), change);
    for (at, &symbol) in original.body.iter().enumerate().filter(|(_, symbol)| !symbol.is_in(&is_nullable)) {
        let body = [&original.body[..at], &original.body[at + 1..]].concat();
        let why = if symbol.is_terminal() {
            message!("lesson-copy-without-terminal", terminal = transition.symbol(symbol))
        } else {
            message!("lesson-copy-without-variable", variable = transition.symbol(symbol))
        };
        draft.reject_rule(transition, Rule::new(original.head, &body), why);
    }
    if fixed_symbols(change) == 0 {
        let why = message!("lesson-copy-is-empty", variable = transition.symbol(original.head));
        draft.reject_rule(transition, Rule::new(original.head, &[]), why);
    } else if original.body.len() > 1 {
        let why = message!("lesson-copy-without-all", source = transition.rule(original));
        draft.reject_rule(transition, Rule::new(original.head, &[]), why);
    }
    Some(draft)
}

/// For each variable, whether `from` derives it by unit rules alone, in any number of steps.
fn unit_reach(grammar: &Grammar, from: Variable) -> Vec<bool> {
    let (mut is_reached, mut waiting) = (grammar.per_variable(false), vec![from]);
    while let Some(variable) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[variable.index()], true) {
            waiting.extend(grammar.rules_of(variable).filter_map(|rule| rule.unit()));
        }
    }
    is_reached
}

/// Which rule the grammar gains because of a unit rule.
pub(super) fn inherited(transition: &Transition<'_>) -> Option<Draft> {
    let (conversion, before) = (transition.conversion, transition.before);
    let unit_rule_of = |change: &Change| conversion.rule(change.from[0]);
    let changes = transition.askable(&[Reason::Inherited, Reason::Reached, Reason::Closed]);
    // The unit rule of a new start variable is a special case, so any other makes a better question.
    let change = changes
        .filter(|change| unit_rule_of(change).unit().is_some())
        .min_by_key(|change| unit_rule_of(change).head == before.start())?;
    let unit_rule = unit_rule_of(change);
    let (head, target) = (unit_rule.head, unit_rule.unit()?);
    let question = message!("lesson-ask-inherited", source = transition.rule(unit_rule));
    let mut draft = Draft::on_change(transition, question, change);

    let is_lacked_by = |variable, rule: &Rule<'_>| {
        rule.unit().is_none() && !rule.body.is_empty() && !transition.is_there(Rule::new(variable, rule.body))
    };
    if let Some(own) = before.rules_of(head).find(|rule| is_lacked_by(target, rule)) {
        let (variable, other) = (transition.symbol(head), transition.symbol(target));
        let why = message!("lesson-inherited-backwards", source = transition.rule(unit_rule), variable, target = other);
        draft.reject_rule(transition, Rule::new(target, own.body), why);
    }
    let is_reached = unit_reach(before, head);
    for other in before.rules().filter(|rule| !is_reached[rule.head.index()] && is_lacked_by(head, rule)).take(2) {
        let (variable, target) = (transition.symbol(head), transition.symbol(other.head));
        let why = message!("lesson-inherited-unreached", used = transition.rule(other), variable, target);
        draft.reject_rule(transition, Rule::new(head, other.body), why);
    }
    if transition.step == Step::Unit {
        let onward = before.rules_of(target).find_map(|rule| rule.unit()).map(|next| (head, next));
        for (from, to) in onward.into_iter().chain([(target, head)]) {
            let body = [to.into()];
            let rule = Rule::new(from, &body);
            draft.reject_rule(transition, rule, message!("lesson-unit-again", rule = transition.rule(rule)));
        }
    }
    Some(draft)
}

/// Which copy of a rule, with one variable in place of another, the grammar gains.
pub(super) fn substituted(transition: &Transition<'_>) -> Option<Draft> {
    let (conversion, before) = (transition.conversion, transition.before);
    let change = transition.askable(&[Reason::Substituted]).find(|change| change.from.len() > 1)?;
    let (original, copy) = (conversion.rule(change.from[0]), conversion.rule(change.rule));
    let at = original.body.iter().zip(copy.body).position(|(old, new)| old != new)?;
    let replaced = original.body[at].variable()?;
    let question = message!("lesson-ask-substituted", source = transition.rule(original));
    let mut draft = Draft::on_change(transition, question, change);

    let is_reached = unit_reach(before, replaced);
    let mut body = original.body.to_vec();
    for &other in before.heads().iter().filter(|other| !is_reached[other.index()]).take(MOST_WRONG - 1) {
        body[at] = other.into();
        let (variable, target) = (transition.symbol(replaced), transition.symbol(other));
        let why = message!("lesson-substituted-unreached", variable, target);
        draft.reject_rule(transition, Rule::new(original.head, &body), why);
    }
    body.remove(at);
    let why = message!("lesson-substituted-left-out", variable = transition.symbol(replaced));
    draft.reject_rule(transition, Rule::new(original.head, &body), why);
    Some(draft)
}

/// Which rule results when the first variable of a right-hand side is substituted.
pub(super) fn expanded(transition: &Transition<'_>) -> Option<Draft> {
    let conversion = transition.conversion;
    let changes = transition.changes().filter(|change| change.reason == Reason::Expanded);
    let change = changes
        .filter(|change| transition.is_short(change) && transition.is_direct(change))
        .min_by_key(|change| conversion.rule(change.from[0]).body.len() < 2)?;
    let (original, given) = (conversion.rule(change.from[0]), conversion.rule(change.from[1]));
    let (first, rest) = (transition.symbol(given.head), &original.body[1..]);
    let (source, used) = (transition.rule(original), transition.rule(given));
    let question = message!("lesson-ask-expanded", source, used, first = first.clone());
    let mut draft = Draft::on_change(transition, question, change);

    let symbols = transition.symbols(rest);
    let mistakes: [(Vec<_>, Message); 3] = [
        (
            given.body.to_vec(),
            message!("lesson-expanded-without-rest", first = first.clone(), symbols = symbols.clone()),
        ),
        ([rest, given.body].concat(), message!("lesson-expanded-at-end", first = first.clone(), symbols)),
        ([given.body, original.body].concat(), message!("lesson-expanded-with-first", first)),
    ];
    for (body, why) in mistakes {
        draft.reject_rule(transition, Rule::new(original.head, &body), why);
    }
    Some(draft)
}

/// Which ε-rule or unit rule the step removes.
pub(super) fn removed(transition: &Transition<'_>) -> Option<Draft> {
    let change =
        transition.askable(&[Reason::EmptyRule, Reason::UnitRule, Reason::SelfLoop, Reason::Dropped]).next()?;
    let mut draft = Draft::on_change(transition, message!("lesson-ask-removed"), change);
    let removes_empty = matches!(transition.step, Step::Del | Step::Expose | Step::Drop);
    let removes_units = !matches!(transition.step, Step::Del | Step::Expose);
    let mut kept: Vec<Rule<'_>> = transition.before.rules().filter(|&rule| transition.is_there(rule)).collect();
    // The shortest rules look most like the rules that go.
    kept.sort_by_key(|rule| rule.body.len().min(2));
    for own in kept {
        let rule = transition.rule(own);
        let why = match own.body.len() {
            _ if draft.is_full() => break,
            0 if removes_empty => message!("lesson-kept-start", rule = rule.clone()),
            0 => message!("lesson-kept-empty", rule = rule.clone()),
            _ if !removes_units => message!("lesson-kept-not-empty", rule = rule.clone()),
            1 if own.unit().is_some() => continue,
            1 => message!("lesson-kept-terminal", rule = rule.clone()),
            count => message!("lesson-kept-longer", rule = rule.clone(), count),
        };
        draft.reject(rule, why);
    }
    Some(draft)
}

/// Which rule is on a cycle of unit rules.
pub(super) fn on_cycle(transition: &Transition<'_>) -> Option<Draft> {
    let before = transition.before;
    let change = transition
        .askable(&[Reason::OnCycle, Reason::SelfLoop])
        .min_by_key(|change| change.reason == Reason::SelfLoop)?;
    let own = transition.conversion.rule(change.rule);
    let (rule, variable, target) = (transition.rule(own), transition.symbol(own.head), transition.symbol(own.unit()?));
    let why: Message = if own.is_self_loop() {
        message!("lesson-cycle-alone", rule = rule.clone(), variable)
    } else {
        message!("lesson-cycle", rule = rule.clone(), variable, target)
    };
    let mut draft = Draft::new(message!("lesson-ask-cycle"), rule, why.phrase()).citing(change);

    let cycles = unit_cycles(before);
    let leaves = |rule: &Rule<'_>| rule.unit().is_some_and(|next| cycles[next.index()] != cycles[rule.head.index()]);
    let others = before.rules().filter(leaves).chain(before.rules().filter(|rule| rule.unit().is_none()));
    for other in others.take(MOST_WRONG) {
        let rule = transition.rule(other);
        let why = match other.unit().map(|next| transition.symbol(next)) {
            Some(target) => message!("lesson-no-way-back", variable = transition.symbol(other.head), target),
            None => message!("lesson-not-unit", rule = rule.clone()),
        };
        draft.reject(rule, why);
    }
    Some(draft)
}

/// Whether the grammar has a rule after the step. Any step that changes a grammar can be asked this.
pub(super) fn whether_kept(transition: &Transition<'_>) -> Option<Draft> {
    let change = transition.lasting_changes().min_by_key(|change| !transition.is_direct(change))?;
    let rule = transition.rule(transition.conversion.rule(change.rule));
    let is_added = change.reason.action() == Action::Add;
    let (yes, no): (Message, Message) = (message!("lesson-yes"), message!("lesson-no"));
    let (right, wrong) = if is_added { (yes, no) } else { (no, yes) };
    let why: Message = if is_added {
        message!("lesson-rule-is-added", reason = transition.reason(change))
    } else {
        message!("lesson-rule-is-removed", reason = transition.reason(change))
    };
    let mut draft = Draft::new(message!("lesson-ask-whether-kept", rule), right.phrase(), why.phrase()).citing(change);
    draft.reject(wrong.phrase(), why);
    draft.place = Some(usize::from(!is_added));
    Some(draft)
}
