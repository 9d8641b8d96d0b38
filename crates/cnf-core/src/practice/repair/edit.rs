//! One change of a repair.

use serde::Serialize;

use crate::analysis::nullable;
use crate::convert::Action;
use crate::explain::left_out;
use crate::grammar::{Grammar, Rule, RuleData, Sym, SymKind, Symbol};
use crate::message;
use crate::messages::{Message, Phrase, list, sentences};

/// One rule to add to an answer or remove from it, in the answer's names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Edit {
    /// What to do.
    pub action: Action,
    /// The rule.
    pub rule: RuleData,
}

impl Edit {
    /// The mistake in words, such as "The rule S₀ → AS is missing."
    pub fn phrase(&self) -> Phrase {
        self.message().phrase()
    }

    /// The same, with the reason if the missing rule is a rule of the question with nullable variables left out.
    #[doc(hidden)]
    pub fn explained(&self, question: &Grammar) -> Phrase {
        sentences([self.message()].into_iter().chain(self.reason(question)))
    }

    fn message(&self) -> Message {
        let rule = Phrase::named_rule(&self.rule);
        if self.action == Action::Add {
            message!("repair-add-rule", rule)
        } else {
            message!("repair-remove-rule", rule)
        }
    }

    fn reason(&self, question: &Grammar) -> Option<Message> {
        let (names, nullable) = (question.names(), nullable(question));
        let find = |symbol: &Sym| match symbol.kind {
            SymKind::Variable => names.find_variable(&symbol.name).map(Symbol::from),
            SymKind::Terminal => names.find_terminal(&symbol.name).map(Symbol::from),
        };
        let body: Vec<Symbol> = self.rule.body.iter().map(find).collect::<Option<_>>()?;
        let missing = Rule::new(names.find_variable(&self.rule.head)?, &body);
        if self.action != Action::Add || question.rules_of(missing.head).any(|rule| rule.body == body) {
            return None;
        }
        let is_source = |source: &Rule<'_>| {
            let mut kept = body.iter().peekable();
            source.body.iter().all(|symbol| kept.next_if_eq(&symbol).is_some() || symbol.is_in(&nullable))
                && kept.next().is_none()
        };
        let source = question.rules_of(missing.head).find(is_source)?;
        let omitted = left_out(source, missing);
        let variables = list(omitted.iter().map(|&variable| Phrase::symbol(names, variable)));
        Some(message!(
            "repair-because-nullable",
            variables,
            count = omitted.len(),
            source = Phrase::rule(names, source)
        ))
    }
}
