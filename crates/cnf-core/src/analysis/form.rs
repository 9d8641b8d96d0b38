//! Whether a grammar is in a normal form, and which rules break it.

use std::borrow::Cow;

use serde::Serialize;

use super::faults::Fault;
use super::flaws::{Definition, Flaw, flaws};
use super::sets::{generating, reachable_through};
use crate::choice::choice;
use crate::grammar::{Grammar, Rule, RuleData};
use crate::message;
use crate::messages::Message;

choice! {
    /// A form that a grammar can be brought into.
    #[derive(Default)]
    #[non_exhaustive]
    #[cfg_attr(feature = "ts", ts(rename = "Form"))]
    Target {
        /// Every rule is `A → BC` or `A → a`.
        #[default]
        Chomsky = "chomsky",
        /// Every body is a terminal and then any number of variables.
        Greibach = "greibach",
        /// No variable derives a string that begins with itself.
        NoLeftRecursion = "no-left-recursion",
    }
}

impl Target {
    pub(crate) fn is_chomsky(&self) -> bool {
        *self == Self::Chomsky
    }
}

/// All that a course asks of a finished grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Form {
    /// What is allowed of the empty string and the start.
    pub definition: Definition,
    /// Whether useless variables are forbidden too.
    pub reduced: bool,
    /// The form.
    pub target: Target,
}

/// A rule that breaks the form.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Violation {
    /// The rule.
    pub rule: RuleData,
    /// Its position among the grammar's rules.
    pub index: usize,
    /// Each way in which it breaks the form, as far as [`Flaw`] names them. A rule that is only useless has none.
    pub flaws: Vec<Flaw>,
    /// The same, in words.
    pub message: String,
}

/// The answer of [`check_form`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct FormCheck {
    /// Whether the grammar is in the form.
    pub ok: bool,
    /// One entry for each rule that is not.
    pub violations: Vec<Violation>,
}

/// Names each rule that breaks the form, and why.
pub fn check_form(grammar: &Grammar, definition: Definition) -> FormCheck {
    Form::new(definition, false).check(grammar)
}

impl Form {
    /// A definition of Chomsky normal form, which may also forbid useless variables.
    pub fn new(definition: Definition, reduced: bool) -> Self {
        Self { definition, reduced, target: Target::Chomsky }
    }

    /// The same for another form. A grammar with no left recursion may have any ε-rule, so it is asked for every word.
    pub fn of(self, target: Target) -> Self {
        let definition = if target == Target::NoLeftRecursion { Definition::Lenient } else { self.definition };
        Self { definition, target, ..self }
    }

    /// The faults that a form other than Chomsky's forbids.
    pub(crate) fn faults(self) -> &'static [Fault] {
        match self.target {
            Target::Chomsky => &[],
            Target::Greibach => &Fault::OF_GREIBACH,
            Target::NoLeftRecursion => &[Fault::Recursive],
        }
    }

    /// Names each rule that breaks the form, and why.
    pub fn check(self, grammar: &Grammar) -> FormCheck {
        let Self { definition, reduced, target } = self;
        let mut found: Vec<Vec<(Option<Flaw>, Cow<'_, str>)>> = vec![Vec::new(); grammar.rule_count()];
        for flaw in if target.is_chomsky() { flaws(grammar, definition) } else { Vec::new() } {
            let why = flaw.why(definition);
            for (_, own) in grammar.rules().zip(&mut found).filter(|&(rule, _)| flaw.is_in(rule, grammar, definition)) {
                own.push((Some(flaw), why.into()));
            }
        }
        for fault in self.faults() {
            for (index, why) in fault.find(grammar, definition) {
                found[index].push((fault.flaw(), why.text().into()));
            }
        }
        for (why, own) in if reduced { why_useless(grammar) } else { Vec::new() }.into_iter().zip(&mut found) {
            own.extend(why.map(|why| (None, why.static_text().into())));
        }
        let mut violations = Vec::new();
        for (index, own) in found.iter().enumerate().filter(|(_, own)| !own.is_empty()) {
            let flaws = own.iter().filter_map(|(flaw, _)| *flaw).collect();
            let message = own.iter().map(|(_, why)| &**why).collect::<Vec<_>>().join(" ");
            violations.push(Violation { rule: grammar.names().rule_data(grammar.rule(index)), index, flaws, message });
        }
        FormCheck { ok: violations.is_empty(), violations }
    }

    /// Whether the grammar is in the form.
    pub(crate) fn is_met_by(self, grammar: &Grammar) -> bool {
        (!self.target.is_chomsky() || flaws(grammar, self.definition).is_empty())
            && self.faults().iter().all(|fault| !fault.is_in(grammar, self.definition))
            && !(self.reduced && why_useless(grammar).iter().any(Option::is_some))
    }
}

/// For each rule, why no derivation of a word uses it, if none does.
pub(crate) fn why_useless(grammar: &Grammar) -> Vec<Option<Message>> {
    let generating = generating(grammar);
    let reached = reachable_through(grammar, grammar.start(), &generating);
    let why = |rule: Rule<'_>| {
        if rule.variables().any(|variable| !generating[variable.index()]) {
            Some(message!("rule-fault-not-generating"))
        } else {
            (!reached[rule.head.index()]).then(|| message!("rule-fault-unreachable"))
        }
    };
    grammar.rules().map(why).collect()
}
