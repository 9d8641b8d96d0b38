//! What keeps a grammar from Greibach form, or from having no left recursion.

use super::flaws::{Definition, Flaw};
use super::recursion::Recursion;
use crate::grammar::{Grammar, Rule};
use crate::message;
use crate::messages::Message;

/// A way in which a rule breaks one of those forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// An ε-rule that the definition does not allow.
    Empty,
    /// Under Sipser's definition, a start with an ε-rule on a right side. One with none may stand there.
    NullableStart,
    VariableFirst,
    LateTerminal,
    Recursive,
    /// Left recursion that nullable variables hide.
    Hidden,
}

impl Fault {
    pub const OF_GREIBACH: [Self; 4] = [Self::Empty, Self::NullableStart, Self::VariableFirst, Self::LateTerminal];

    /// The position of each rule that has this fault, and why it is one.
    pub fn find(self, grammar: &Grammar, definition: Definition) -> Vec<(usize, Message)> {
        let each = |why: &dyn Fn(Rule<'_>) -> Option<Message>| {
            grammar.rules().enumerate().filter_map(|(position, rule)| Some((position, why(rule)?))).collect()
        };
        let all = |why: Message, has_it: &dyn Fn(Rule<'_>) -> bool| each(&|rule| has_it(rule).then(|| why.clone()));
        match self {
            Self::Empty => all(Flaw::Empty.reason(definition), &|rule| Flaw::Empty.is_in(rule, grammar, definition)),
            Self::NullableStart => {
                let has_empty = grammar.rules_of(grammar.start()).any(|rule| rule.body.is_empty());
                let why = message!("rule-fault-nullable-start-on-right");
                all(why, &|rule| has_empty && Flaw::StartOnRight.is_in(rule, grammar, definition))
            }
            Self::VariableFirst => all(message!("rule-fault-variable-first"), &|rule| rule.first_variable().is_some()),
            Self::LateTerminal => all(message!("rule-fault-late-terminal"), &|rule| {
                rule.body.iter().skip(1).any(|symbol| symbol.is_terminal())
            }),
            Self::Recursive => {
                let recursion = Recursion::new(grammar);
                each(&|rule| recursion.why(rule))
            }
            Self::Hidden => {
                let why = message!("rule-fault-hides-recursion");
                Recursion::new(grammar).hidden().into_iter().map(|position| (position, why.clone())).collect()
            }
        }
    }

    /// Whether some rule has this fault.
    pub fn is_in(self, grammar: &Grammar, definition: Definition) -> bool {
        !self.find(grammar, definition).is_empty()
    }

    /// The same among the flaws of Chomsky form, if it is one.
    pub fn flaw(self) -> Option<Flaw> {
        match self {
            Self::Empty => Some(Flaw::Empty),
            Self::NullableStart => Some(Flaw::StartOnRight),
            _ => None,
        }
    }
}
