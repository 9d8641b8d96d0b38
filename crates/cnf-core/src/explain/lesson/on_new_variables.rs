//! Questions on the variables that a step adds. Their names are arbitrary, so a question gives the names.

use super::question::Draft;
use super::transition::Transition;
use crate::convert::{Change, Reason};
use crate::grammar::{Rule, Symbol, Variable};
use crate::message;
use crate::messages::{Message, list};

/// Which rule the new start variable needs.
pub(super) fn new_start(transition: &Transition<'_>) -> Option<Draft> {
    let change = transition.askable(&[Reason::NewStart]).next()?;
    let (old, new) = (transition.before.start(), transition.after.start());
    let (variable, start) = (transition.symbol(new), transition.symbol(old));
    let rule = transition.rule(transition.conversion.rule(change.rule));
    let why: Message = message!("lesson-start-right", variable = variable.clone(), start = start.clone());
    let question = message!("lesson-ask-start", variable = variable.clone());
    let mut draft = Draft::new(question, rule, why.phrase()).citing(change);
    let backwards = message!("lesson-start-backwards", variable = variable.clone(), start);
    draft.reject_rule(transition, Rule::new(old, &[new.into()]), backwards);
    draft.reject_rule(
        transition,
        Rule::new(new, &[old.into(), new.into()]),
        message!("lesson-start-on-right", variable),
    );
    Some(draft)
}

/// What a rule becomes when its terminals are replaced.
pub(super) fn terminals_replaced(transition: &Transition<'_>) -> Option<Draft> {
    let conversion = transition.conversion;
    let terminals_in = |rule: Rule<'_>| rule.body.iter().filter(|symbol| symbol.is_terminal()).count();
    let change = transition.askable(&[Reason::TerminalsReplaced]).min_by_key(|change| {
        let original = conversion.rule(change.from[0]);
        (original.body.len() < 2, terminals_in(original) < 2)
    })?;
    let (original, replaced) = (conversion.rule(change.from[0]), conversion.rule(change.rule));
    let source = transition.rule(original);
    let mut draft = Draft::on_change(transition, message!("lesson-ask-replaced", source = source.clone()), change);

    let mut pairs = Vec::new();
    for (&terminal, &variable) in original.body.iter().zip(replaced.body).filter(|(old, new)| old != new) {
        if !pairs.contains(&(terminal, variable)) {
            pairs.push((terminal, variable));
            let (variable, symbols) = (transition.symbol(variable), transition.symbol(terminal));
            draft.givens.push(message!("lesson-stands-for", variable, symbols));
        }
    }

    let last = original.body.iter().rposition(|symbol| symbol.is_terminal())?;
    let terminal = transition.symbol(original.body[last]);
    let (mut unfinished, mut shorter, mut swapped) =
        (replaced.body.to_vec(), replaced.body.to_vec(), replaced.body.to_vec());
    unfinished[last] = original.body[last];
    shorter.remove(last);
    swapped.rotate_left(1);
    let mistakes: [(Vec<Symbol>, Message); 3] = [
        (unfinished, message!("lesson-terminal-remains", terminal = terminal.clone())),
        (shorter, message!("lesson-terminal-lost", terminal)),
        (swapped, message!("lesson-order-changed", source)),
    ];
    for (body, why) in mistakes {
        draft.reject_rule(transition, Rule::new(original.head, &body), why);
    }
    Some(draft)
}

/// The symbols with each new variable spelled out, where each new variable has one rule.
fn spelled_out(transition: &Transition<'_>, symbols: &[Symbol]) -> Vec<Symbol> {
    let mut waiting: Vec<Symbol> = symbols.iter().rev().copied().collect();
    let mut spelled = Vec::new();
    while let Some(symbol) = waiting.pop() {
        let new = symbol.variable().filter(|&variable| transition.is_new(variable));
        match new.and_then(|variable| transition.after.rules_of(variable).next()) {
            Some(rule) => waiting.extend(rule.body.iter().rev()),
            None => spelled.push(symbol),
        }
    }
    spelled
}

/// Which symbols a new variable stands for in a shortened rule. There are several right ways to split a rule, so the
/// question says which way the step has taken.
pub(super) fn shortened(transition: &Transition<'_>) -> Option<Draft> {
    let change = transition.askable(&[Reason::Shortened]).next()?;
    let (original, short) = (transition.conversion.rule(change.from[0]), transition.conversion.rule(change.rule));
    let mut new_variables: Vec<Variable> = short.variables().filter(|&variable| transition.is_new(variable)).collect();
    new_variables.sort_by_key(|variable| variable.index());
    new_variables.dedup();
    let (&asked, others) = new_variables.split_first()?;

    let with = |meaning: &[Symbol]| {
        let put = |symbol: &Symbol| if *symbol == asked.into() { meaning.to_vec() } else { vec![*symbol] };
        spelled_out(transition, &short.body.iter().flat_map(put).collect::<Vec<_>>())
    };
    let mut draft = meaning_of(transition, change, asked, &spelled_out(transition, &[asked.into()]), with);
    draft.givens.push(message!(
        "lesson-rule-is-shortened",
        source = transition.rule(original),
        rule = transition.rule(short)
    ));
    for &other in others {
        let symbols = transition.symbols(&spelled_out(transition, &[other.into()]));
        draft.givens.push(message!("lesson-stands-for", variable = transition.symbol(other), symbols));
    }
    Some(draft)
}

/// Which symbols the new variable of a factored rule stands for, in the first rule that it replaces.
pub(super) fn factored(transition: &Transition<'_>) -> Option<Draft> {
    let conversion = transition.conversion;
    let change = transition.askable(&[Reason::Factored]).next()?;
    let (original, common) = (conversion.rule(change.from[0]), conversion.rule(change.rule));
    let at = common.body.iter().position(|symbol| symbol.variable().is_some_and(|each| transition.is_new(each)))?;
    let (front, back) = (&common.body[..at], &common.body[at + 1..]);
    let meaning = &original.body[front.len()..original.body.len() - back.len()];
    let mut draft =
        meaning_of(transition, change, common.body[at].variable()?, meaning, |middle| [front, middle, back].concat());
    let sources = list(change.from.iter().map(|&id| transition.rule(conversion.rule(id))));
    draft.givens.push(message!("lesson-rules-are-factored", sources, rule = transition.rule(common)));
    Some(draft)
}

/// Asks what `asked` stands for in the rule of a change. `with` gives the right-hand side that a meaning leads to.
fn meaning_of(
    transition: &Transition<'_>,
    change: &Change,
    asked: Variable,
    meaning: &[Symbol],
    with: impl Fn(&[Symbol]) -> Vec<Symbol>,
) -> Draft {
    let original = transition.conversion.rule(change.from[0]);
    let (variable, source) = (transition.symbol(asked), transition.rule(original));
    let short = transition.conversion.rule(change.rule);
    let (rule, symbols) = (transition.rule(short), transition.symbols(meaning));
    let why: Message = {
        let (variable, symbols, rule, source) = (variable.clone(), symbols.clone(), rule.clone(), source.clone());
        if short.variables().any(|other| other != asked && transition.is_new(other)) {
            message!("lesson-meaning-right-with-other", variable, symbols, rule, source)
        } else {
            message!("lesson-meaning-right", variable, symbols, rule, source)
        }
    };
    let question = message!("lesson-ask-meaning", variable = variable.clone(), source = source.clone());
    let mut draft = Draft::new(question, symbols, why.phrase()).citing(change);

    let shifted = original.body.windows(meaning.len()).find(|&window| window != meaning);
    for guess in shifted.into_iter().chain([original.body, &meaning[1..]]) {
        let body = with(guess);
        let outcome = Rule::new(original.head, &body);
        // The new variable of a factored rule also stands for a part of each of the other rules.
        if !transition.was_there(outcome) {
            let why = message!(
                "lesson-meaning-wrong",
                variable = variable.clone(),
                symbols = transition.symbols(guess),
                rule = rule.clone(),
                outcome = transition.rule(outcome),
                source = source.clone()
            );
            draft.reject(transition.symbols(guess), why);
        }
    }
    draft
}

/// Which rule of the new variable takes over from a left-recursive rule.
pub(super) fn tail(transition: &Transition<'_>) -> Option<Draft> {
    let conversion = transition.conversion;
    let tails =
        transition.lasting_changes().filter(|change| change.reason == Reason::Tail && transition.is_short(change));
    let change = tails.min_by_key(|change| !transition.is_direct(change))?;
    let (original, new) = (conversion.rule(change.from[0]), conversion.rule(change.rule).head);
    let (source, variable, repeated) = (transition.rule(original), transition.symbol(new), &original.body[1..]);
    let question = message!("lesson-ask-tail", source = source.clone(), variable = variable.clone());
    let mut draft = Draft::on_change(transition, question, change);
    if !transition.is_direct(change) {
        draft.givens.push(message!("lesson-rule-comes-from-substituting", source = source.clone()));
    }

    let (first, symbols) = (transition.symbol(original.head), transition.symbols(repeated));
    let mistakes: [(Vec<Symbol>, Message); 2] = [
        ([&[new.into()], repeated].concat(), message!("lesson-tail-recursive", variable)),
        ([original.body, &[new.into()]].concat(), message!("lesson-tail-with-first", source, first, symbols)),
    ];
    for (body, why) in mistakes {
        draft.reject_rule(transition, Rule::new(new, &body), why);
    }
    Some(draft)
}
