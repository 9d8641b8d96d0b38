//! The reason for each change, as a message.

use crate::convert::{Change, Conversion, Reason, RuleId};
use crate::grammar::{Rule, Symbol, Variable};
use crate::message;
use crate::messages::{Message, Part, Phrase, list};

/// An argument of a reason. Rules and symbols stay numbers, so that [`Pieces`](super::Pieces) can write each one once.
pub(super) enum Value {
    Rule(RuleId),
    Symbol(Symbol),
    Other(Phrase),
}

impl From<RuleId> for Value {
    fn from(rule: RuleId) -> Self {
        Self::Rule(rule)
    }
}

impl From<Symbol> for Value {
    fn from(symbol: Symbol) -> Self {
        Self::Symbol(symbol)
    }
}

impl From<Variable> for Value {
    fn from(variable: Variable) -> Self {
        Self::Symbol(variable.into())
    }
}

impl From<Phrase> for Value {
    fn from(phrase: Phrase) -> Self {
        Self::Other(phrase)
    }
}

/// Why the rule was added or removed, as a teacher would say it.
pub fn sentence(conversion: &Conversion, change: &Change) -> Phrase {
    let phrase = |value| match value {
        Value::Rule(id) => Phrase::rule(conversion.names(), conversion.rule(id)),
        Value::Symbol(symbol) => Phrase::symbol(conversion.names(), symbol),
        Value::Other(phrase) => phrase,
    };
    let Message { id, arguments } = reason(conversion, change);
    Message::new(id, arguments.into_iter().map(|(name, value)| (name, phrase(value).into())).collect()).phrase()
}

/// The message for a change. None of these messages has variants, so its id alone decides its words.
pub(super) fn reason(conversion: &Conversion, change: &Change) -> Message<Value> {
    let (rule, changed) = (change.rule, conversion.rule(change.rule));
    let [source, used] = [0, 1].map(|index| change.from.get(index).copied().unwrap_or(rule));
    let (original, used_variable) = (conversion.rule(source), conversion.rule(used).head);
    let (variable, subject) = (changed.head, change.variable.unwrap_or(changed.head));
    let symbols = |symbols: &[Symbol]| Phrase::body(conversion.names(), symbols);
    match change.reason {
        Reason::NewStart => message!("reason-new-start", rule, variable),
        Reason::Omitted | Reason::Nullable => on_copy(conversion, change),
        Reason::EmptyRule => message!("reason-empty-rule", rule),
        Reason::Inherited => message!("reason-inherited", rule, source, used, target = used_variable),
        Reason::Reached => message!("reason-reached", rule, used, variable, target = used_variable),
        Reason::Substituted => on_substitution(conversion, change),
        Reason::UnitRule => message!("reason-unit-rule", rule),
        Reason::SelfLoop => message!("reason-self-loop", rule, variable),
        Reason::Closed => message!("reason-closed", rule, source, used),
        Reason::Dropped => message!("reason-dropped", rule),
        Reason::NotGenerating => message!("reason-not-generating", rule, variable = subject),
        Reason::Unreachable => message!("reason-unreachable", rule, variable),
        Reason::TerminalVariable => message!("reason-terminal-variable", rule, variable, terminal = changed.body[0]),
        Reason::TerminalsReplaced => message!("reason-terminals-replaced", rule, source),
        Reason::Piece if original.body.windows(changed.body.len()).any(|stretch| stretch == changed.body) => {
            message!("reason-new-variable-for-symbols", rule, source, variable, symbols = symbols(changed.body))
        }
        Reason::Piece => message!("reason-new-variable-for-part", rule, source, variable),
        Reason::Shortened => message!("reason-shortened", rule, source),
        Reason::Factored => {
            let sources = list(change.from.iter().map(|&id| Phrase::rule(conversion.names(), conversion.rule(id))));
            message!("reason-factored", rule, sources)
        }
        Reason::Remainder => message!("reason-remainder", rule, source),
        Reason::Renamed => message!("reason-renamed", rule, source),
        Reason::Merged => message!("reason-merged", rule, variable, kept = subject),
        Reason::OnCycle => message!("reason-on-cycle", rule, kept = subject),
        Reason::Replaced => message!("reason-replaced", rule, successor = source),
        Reason::Expanded => message!("reason-expanded", rule, source, used, first = used_variable),
        Reason::FirstReplaced => message!("reason-first-replaced", rule, first = subject),
        Reason::Tail => message!("reason-tail", rule, source, symbols = symbols(&original.body[1..])),
        Reason::TailEnd if changed.body.is_empty() => message!("reason-tail-empty", rule, variable),
        Reason::TailEnd => message!("reason-tail-last", rule, source, symbols = symbols(changed.body)),
        Reason::TailAdded => message!("reason-tail-added", rule, source, tail = changed.body[changed.body.len() - 1]),
        Reason::LeftRecursive => message!("reason-left-recursive", rule, tail = subject),
        Reason::Corner | Reason::Climbed => on_corner(conversion, change),
        Reason::TakenOver => message!("reason-taken-over", rule),
    }
}

/// The reason for a copy of a rule that leaves out nullable variables.
fn on_copy(conversion: &Conversion, change: &Change) -> Message<Value> {
    let (rule, source, copy) = (change.rule, change.from[0], conversion.rule(change.rule));
    let omitted = left_out(conversion.rule(source), copy);
    let [variable] = omitted[..] else {
        let variables = list(omitted.iter().map(|&symbol| Phrase::symbol(conversion.names(), symbol)));
        return message!("reason-nullable-several", rule, source, variables);
    };
    // When ε-rules are removed one at a time, the reason names the removed rule. The start variable may keep its own.
    let keeps_its_rule = variable == conversion.result().start().into() && conversion.plan().keeps_empty();
    let removed = change.from.get(1).copied().filter(|_| !keeps_its_rule);
    match (removed, copy.body.contains(&variable)) {
        (Some(removed), false) => message!("reason-omitted", rule, source, variable, removed),
        (Some(removed), true) => message!("reason-omitted-in-places", rule, source, variable, removed),
        (None, false) => message!("reason-nullable", rule, source, variable),
        (None, true) => message!("reason-nullable-in-places", rule, source, variable),
    }
}

/// The reason for a rule of the left-corner transformation.
fn on_corner(conversion: &Conversion, change: &Change) -> Message<Value> {
    let (rule, source) = (change.rule, change.from[0]);
    let (added, original) = (conversion.rule(rule), conversion.rule(source));
    let (first, others) = original.body.split_at(original.body.len().min(1));
    let corner = Phrase::body(conversion.names(), first);
    let is_top = change.reason == Reason::Corner;
    let (written, reached) = if is_top { (first, first.first().copied()) } else { (others, None) };
    let reached = reached.unwrap_or(original.head.into());
    let (variable, top) = (added.head, change.variable.unwrap_or(added.head));
    match (is_top, added.body.get(written.len()).copied()) {
        (true, Some(rest)) if first.is_empty() => {
            message!("reason-corner-empty", rule, source, variable, rest, reached)
        }
        (true, Some(rest)) => message!("reason-corner", rule, source, variable, corner, rest, reached),
        (true, None) => message!("reason-corner-alone", rule, source, variable, corner),
        (false, Some(rest)) => message!("reason-after-corner", rule, source, variable, top, corner, rest, reached),
        (false, None) => message!("reason-after-corner-last", rule, source, variable, top, corner),
    }
}

/// The reason for a copy of a rule in which variables are replaced by others that they derive by unit rules.
fn on_substitution(conversion: &Conversion, change: &Change) -> Message<Value> {
    let (rule, source) = (change.rule, change.from[0]);
    let mut pairs = Vec::new();
    for (&old, &new) in conversion.rule(source).body.iter().zip(conversion.rule(rule).body) {
        if old != new && !pairs.contains(&[old, new]) {
            pairs.push([old, new]);
        }
    }
    if let [[variable, target]] = pairs[..] {
        return message!("reason-substituted", rule, source, variable, target);
    }
    let part = |symbol: Symbol| Part::symbol(conversion.names(), symbol);
    let derivations = list(pairs.iter().map(|&[old, new]| Phrase(vec![part(old), Part::sign("⇒*"), part(new)])));
    message!("reason-substituted-several", rule, source, derivations)
}

/// The distinct symbols of `whole` that are left out of its version.
pub(crate) fn left_out(whole: Rule<'_>, version: Rule<'_>) -> Vec<Symbol> {
    let mut kept = version.body.iter().peekable();
    let mut missing = Vec::new();
    for symbol in whole.body {
        if kept.next_if_eq(&symbol).is_none() && !missing.contains(symbol) {
            missing.push(*symbol);
        }
    }
    missing
}
