//! Exercises on left recursion often leave a variable undefined, as `T` in `E → E+T | T`. Strictly, every rule that
//! uses such a variable is useless, and almost any answer would be right. So the variable is compared as a terminal.

use std::borrow::Cow;

use crate::analysis::{Form, Target};
use crate::grammar::{Grammar, Rule, RuleList};
use crate::messages::{Part, Phrase, list};
use crate::{Note, message};

/// The names of the variables that a question uses and has no rules for.
pub(super) struct Undefined<'a> {
    /// The variables that the answer also uses without rules.
    kept: Vec<&'a str>,
    /// The variables that the answer does not use. That is strictly right, since they are useless.
    dropped: Vec<&'a str>,
}

impl<'a> Undefined<'a> {
    pub fn new(question: &'a Grammar, answer: &Grammar, form: Form) -> Self {
        let mut undefined = Self { kept: Vec::new(), dropped: Vec::new() };
        if form.target != Target::NoLeftRecursion {
            return undefined;
        }
        let is_ruleless = ruleless(answer);
        for name in question.ruleless().into_iter().map(|variable| question.name(variable)) {
            let is_free = [question, answer].iter().all(|grammar| grammar.names().find_terminal(name).is_none());
            match answer.names().find_variable(name) {
                Some(variable) if is_ruleless[variable.index()] && is_free => undefined.kept.push(name),
                Some(_) => {}
                None => undefined.dropped.push(name),
            }
        }
        undefined
    }

    /// The grammar, in which each kept variable derives a terminal of its own name.
    pub fn defined_in<'g>(&self, grammar: &'g Grammar) -> Cow<'g, Grammar> {
        if self.kept.is_empty() {
            return Cow::Borrowed(grammar);
        }
        let (mut names, mut rules) = (grammar.names().clone(), grammar.rules().collect::<RuleList>());
        for name in &self.kept {
            rules.push(Rule::new(names.variable(name), &[names.terminal(name).into()]));
        }
        Cow::Owned(Grammar::assemble(names.into(), grammar.start(), rules))
    }

    pub fn notes(&self) -> Vec<Note> {
        let as_list = |names: &[&str]| list(names.iter().map(|name| Phrase(vec![Part::variable(name)])));
        let mut messages = Vec::new();
        if let count @ 1.. = self.kept.len() {
            messages.push(message!("note-undefined-compared-as-terminals", variables = as_list(&self.kept), count));
        }
        if let count @ 1.. = self.dropped.len() {
            messages.push(message!("note-undefined-left-out", variables = as_list(&self.dropped), count));
        }
        messages.into_iter().map(|message| Note::new("undefined", message)).collect()
    }
}

fn ruleless(grammar: &Grammar) -> Vec<bool> {
    let mut marks = grammar.per_variable(false);
    grammar.ruleless().into_iter().for_each(|variable| marks[variable.index()] = true);
    marks
}
