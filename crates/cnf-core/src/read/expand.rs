//! Runs the rule parser, and writes EBNF out as helper rules.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::report::Report;
use super::tokens::{Spanned, Token};
use crate::grammar::{Builder, Rule, RuleList, Symbol, Variable};
use crate::limits;

lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub)]
    syntax,
    "/read/syntax.rs"
);

/// Alternatives, each a body.
pub(super) type Choice = Vec<Vec<Symbol>>;

pub(super) struct Expander<'a> {
    builder: &'a mut Builder,
    /// The head of the rule being parsed, which helpers are named after.
    head: Variable,
    helpers: RuleList,
    /// For each head, the number of its next helper.
    numbers: Vec<u32>,
}

impl<'a> Expander<'a> {
    pub fn new(builder: &'a mut Builder) -> Self {
        let numbers = vec![1; builder.names.variable_count()];
        Self { builder, head: Variable(0), helpers: RuleList::default(), numbers }
    }

    /// Adds the rules of one statement, or reports why it is none.
    pub fn statement(&mut self, tokens: &[Spanned], report: &mut Report) {
        let Some(&(_, Token::Symbol(Symbol(head)), _)) = tokens.first() else { return };
        self.head = Variable(head);
        match syntax::RuleParser::new().parse(self, tokens.iter().copied()) {
            Ok(choice) => choice.iter().for_each(|body| self.builder.add(self.head, body)),
            Err(ParseError::UnrecognizedToken { token: (from, token, to), .. }) => {
                let message = match token {
                    Token::Operator('*' | '+' | '?') => {
                        "This operator has nothing before it. If it is a terminal, put it in quotes."
                    }
                    _ => "This bracket closes none of its kind. If it is a terminal, put it in quotes.",
                };
                report.fault(from as usize..to as usize, message);
            }
            Err(_) => {
                let mut depth = 0;
                let open = tokens.iter().rfind(|(_, token, _)| {
                    depth += nesting(*token);
                    depth > 0
                });
                let &(from, _, to) = open.unwrap_or(&tokens[0]);
                report.fault(
                    from as usize..to as usize,
                    "This bracket is never closed. If it is a terminal, put it in quotes.",
                );
            }
        }
        if self.helpers.len() > 0 {
            std::mem::take(&mut self.helpers).iter().for_each(|rule| self.builder.add(rule.head, rule.body));
        }
    }

    pub fn rule_count(&self) -> usize {
        self.builder.rule_count()
    }

    fn helper(&mut self) -> Variable {
        let base: String = self.builder.names.of(self.head).chars().take(40).collect();
        self.builder.names.fresh_numbered(&base, &mut self.numbers[self.head.index()])
    }

    /// The sequence and then the group, which needs a helper only if it has several alternatives.
    pub fn append(&mut self, mut sequence: Vec<Symbol>, group: Choice) -> Vec<Symbol> {
        if let [only] = &group[..] {
            sequence.extend(only);
        } else {
            let helper = self.helper();
            group.iter().for_each(|body| self.helpers.push(Rule::new(helper, body)));
            sequence.push(helper.into());
        }
        sequence
    }

    pub fn optional(mut choice: Choice) -> Choice {
        choice.push(Vec::new());
        choice
    }

    /// `H → αH | ε` for `α*`, and `H → αH | α` for `α+`.
    pub fn repeated(&mut self, choice: Choice, may_be_none: bool) -> Choice {
        let helper = self.helper();
        for body in choice.iter().filter(|body| !body.is_empty()) {
            self.helpers.push(Rule::new(helper, &[body, &[helper.into()][..]].concat()));
        }
        let ends = if may_be_none { vec![Vec::new()] } else { choice };
        ends.iter().for_each(|body| self.helpers.push(Rule::new(helper, body)));
        vec![vec![helper.into()]]
    }
}

fn nesting(token: Token) -> i32 {
    match token {
        Token::Operator('(' | '[' | '{') => 1,
        Token::Operator(')' | ']' | '}') => -1,
        _ => 0,
    }
}

/// The first bracket of a statement that is nested too deeply.
pub(super) fn too_deep(tokens: &[Spanned]) -> Option<&Spanned> {
    let mut depth = 0;
    tokens.iter().find(|(_, token, _)| {
        depth += nesting(*token);
        depth > limits::NESTING as i32
    })
}
