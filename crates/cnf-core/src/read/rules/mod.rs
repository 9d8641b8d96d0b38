//! From tokens to rules, for every notation that has heads, bodies and perhaps EBNF.

mod expander;
mod token;

use lalrpop_util::{ParseError, lalrpop_mod};

use expander::Expander;
pub(super) use token::{Spanned, Token, locate};

use super::report::Report;
use super::source::Source;
use crate::grammar::{Builder, Symbol, Variable};
use crate::{ErrorKind, Result, limits, message};

lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub)]
    syntax,
    "/read/rules/syntax.rs"
);

/// Adds the rules, each of which begins with the symbol before an arrow. One that is malformed is a fault.
pub(super) fn parse(
    mut tokens: &[Spanned],
    builder: &mut Builder,
    source: &Source<'_>,
    report: &mut Report,
) -> Result<()> {
    let (mut expander, mut symbols) = (Expander::new(builder), Vec::new());
    while let [(_, Token::Symbol(Symbol(head)), _), _, body @ ..] = tokens {
        let length =
            body.iter().position(|(_, token, _)| matches!(token, Token::Arrow)).map_or(tokens.len(), |arrow| arrow + 1);
        let (rule, rest) = tokens.split_at(length);
        if rule.iter().any(|(_, token, _)| matches!(token, Token::Operator(_))) {
            check_depth(rule, source)?;
            expander.head = Variable(*head);
            parse_ebnf(rule, &mut expander, report);
        } else {
            // Plain rules need no parser, and are most of a large grammar.
            for alternative in rule[2..].split(|(_, token, _)| matches!(token, Token::Bar)) {
                symbols.clear();
                symbols.extend(
                    alternative.iter().filter_map(
                        |&(_, token, _)| if let Token::Symbol(symbol) = token { Some(symbol) } else { None },
                    ),
                );
                expander.builder.add(Variable(*head), &symbols);
            }
        }
        let count = expander.builder.rule_count();
        limits::ensure(count, limits::RULES, |limit| message!("error-too-many-rules-in-text", limit))?;
        tokens = rest;
    }
    Ok(())
}

fn parse_ebnf(rule: &[Spanned], expander: &mut Expander<'_>, report: &mut Report) {
    match syntax::RuleParser::new().parse(expander, rule.iter().copied()) {
        Ok(choice) => expander.add(&choice),
        Err(ParseError::UnrecognizedToken { token: (from, token, to), .. }) => {
            let message = match token {
                Token::Operator(operator @ ('*' | '+' | '?')) => message!("error-operator-without-operand", operator),
                _ => message!("error-unmatched-closing-bracket"),
            };
            report.fault(from as usize..to as usize, message);
        }
        Err(_) => {
            let (from, _, to) = unclosed(rule);
            report.fault(from as usize..to as usize, message!("error-unmatched-opening-bracket"));
        }
    }
}

fn nesting(token: Token) -> i32 {
    match token {
        Token::Operator('(' | '[' | '{') => 1,
        Token::Operator(')' | ']' | '}') => -1,
        _ => 0,
    }
}

/// The last bracket that nothing closes.
fn unclosed(rule: &[Spanned]) -> Spanned {
    let mut depth = 0;
    for &spanned in rule.iter().rev() {
        depth += nesting(spanned.1);
        if depth > 0 {
            return spanned;
        }
    }
    rule[0]
}

fn check_depth(rule: &[Spanned], source: &Source<'_>) -> Result<()> {
    let mut depth = 0;
    for &(from, token, to) in rule {
        depth += nesting(token);
        if depth > limits::NESTING as i32 {
            let mut report = Report::default();
            report.fault(from as usize..to as usize, message!("error-brackets-too-deep", limit = limits::NESTING));
            return Err(report.into_error(source, ErrorKind::Limit));
        }
    }
    Ok(())
}
