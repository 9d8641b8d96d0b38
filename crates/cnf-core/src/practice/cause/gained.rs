//! Why the answer generates a string that it should not, from the string's parse tree in the answer.

use super::nodes::Nodes;
use super::original::left_out;
use super::pair::{Pair, listed, miswritten, named};
use crate::grammar::{RuleData, Sym, SymKind};
use crate::language::Side;
use crate::message;
use crate::messages::{Message, Phrase};

/// How many new variables of a rule, and how many rules of each, are tried as the one to blame.
const MOST_TRIED: usize = 20;

pub(super) fn cause(pair: &mut Pair<'_>, nodes: &Nodes<'_>) -> Option<Phrase> {
    let question = pair.question;
    // The question's variable `head` does not derive the string of the node `top`.
    let (mut top, mut head) = (0, question.name(question.start()));
    loop {
        let expansion = Expansion::new(pair, nodes, top);
        let mut failing = None;
        for &part in expansion.parts.iter().filter(|&&part| nodes.is_variable(part)) {
            let name = in_question(pair, nodes.name(part))?;
            if !pair.derives(Side::First, name, &nodes.word(part))? {
                failing = Some((part, name));
                break;
            }
        }
        match failing {
            Some(next) => (top, head) = next,
            None => return Some(on_extra(pair, nodes, top, head, &expansion)),
        }
    }
}

/// The question's variable whose job a variable of the answer has, unless it is a new variable.
fn in_question<'a>(pair: &Pair<'a>, name: &str) -> Option<&'a str> {
    let (question, is_start) = (pair.question, name == pair.answer.name(pair.answer.start()));
    let shared = question.names().find_variable(name).filter(|_| pair.is_shared(name));
    is_start.then(|| question.start()).or(shared).map(|variable| question.name(variable))
}

/// The rule at a node, with its new variables written out as the tree does.
struct Expansion {
    /// The nodes of the terminals and of the question's variables, in order.
    parts: Vec<usize>,
    /// The node of each new variable, and the position of its first part.
    new: Vec<(usize, usize)>,
}

impl Expansion {
    fn new(pair: &Pair<'_>, nodes: &Nodes<'_>, top: usize) -> Self {
        let mut expansion = Self { parts: Vec::new(), new: Vec::new() };
        let mut waiting: Vec<usize> = nodes.children(top).into_iter().rev().collect();
        while let Some(node) = waiting.pop() {
            if nodes.is_variable(node) && in_question(pair, nodes.name(node)).is_none() {
                expansion.new.push((node, expansion.parts.len()));
                waiting.extend(nodes.children(node).into_iter().rev());
            } else {
                expansion.parts.push(node);
            }
        }
        expansion
    }
}

/// The question's `head` cannot derive the expansion of the rule at `top`.
fn on_extra(pair: &Pair<'_>, nodes: &Nodes<'_>, top: usize, head: &str, expansion: &Expansion) -> Phrase {
    let (rule, word) = (nodes.rule(top), nodes.word(top));
    let (variable, original) = (named(&rule.head), named(head));
    if word.is_empty() {
        return message!("cause-not-nullable", variable, original).phrase();
    }
    let written: Vec<Sym> = expansion.parts.iter().map(|&part| nodes.symbol(part)).collect();
    if let Some(cause) = on_shared_variable(pair, nodes, head, &rule, &written, expansion) {
        return cause.phrase();
    }
    let (sources, own) = (pair.original.sources(head), pair.written_out(&rule.head));
    // A rule with a variable that the conversion removes is rightly absent.
    let lasts = |symbol: &Sym| symbol.kind == SymKind::Terminal || pair.is_shared(&symbol.name);
    let is_absent =
        |source: &RuleData| source.body.iter().all(lasts) && own.iter().all(|(_, body)| *body != source.body);
    let mut absent = sources.iter().filter(|source| is_absent(source));
    let on_copy = || sources.iter().find_map(|source| on_wrong_copy(pair, source, &written));
    let on_unit_rules = || {
        let is_foreign = |source: &&RuleData| sources.iter().all(|own| own.head != source.head);
        // A single terminal is too often the same by chance, unless the unit rules lead the other way.
        let is_likely = |source: &&RuleData| {
            written.len() > 1 || pair.original.sources(&source.head).iter().any(|other| other.head == head)
        };
        let source =
            pair.original.rules.iter().filter(|rule| rule.body == written).filter(is_foreign).find(is_likely)?;
        let (other, source) = (named(&source.head), Phrase::named_rule(source));
        Some(message!("cause-does-not-inherit", original = named(head), variable = named(&rule.head), other, source))
    };
    absent.find_map(|source| miswritten(&rule, &written, &source.body, source)).unwrap_or_else(|| {
        let plain = || message!("cause-extra-rule", variable, original, word = Phrase::word(&word));
        on_copy().or_else(on_unit_rules).unwrap_or_else(plain).phrase()
    })
}

/// For a new variable that has several rules, as when one name is used to split two different rules.
///
/// Some methods rightly give a new variable several rules. So the variable is blamed only if another of its rules would
/// have made the right-hand side one that the question's `head` has.
fn on_shared_variable(
    pair: &Pair<'_>,
    nodes: &Nodes<'_>,
    head: &str,
    rule: &RuleData,
    written: &[Sym],
    expansion: &Expansion,
) -> Option<Message> {
    let is_to_blame = |&&(node, from): &&(usize, usize)| {
        let (name, to) = (nodes.name(node), from + Expansion::new(pair, nodes, node).parts.len());
        let rules = pair.written_out(name);
        let would_be_right =
            |body: &[Sym]| pair.original.allows(head, &[&written[..from], body, &written[to..]].concat());
        pair.question.names().find_variable(name).is_none()
            && rules.len() > 1
            && rules.iter().take(MOST_TRIED).any(|(_, body)| would_be_right(body))
    };
    let variable = named(nodes.name(expansion.new.iter().take(MOST_TRIED).find(is_to_blame)?.0));
    let written = Phrase::named_rule(&RuleData { head: rule.head.clone(), body: written.to_vec() });
    Some(message!("cause-variable-has-several-rules", variable, rule = Phrase::named_rule(rule), written))
}

/// For a copy of `source` that leaves out variables which are not nullable.
fn on_wrong_copy(pair: &Pair<'_>, source: &RuleData, written: &[Sym]) -> Option<Message> {
    let mut omitted = left_out(&source.body, written)?;
    omitted.retain(|symbol| !pair.original.is_nullable(symbol));
    let count = omitted.len();
    (count > 0 && omitted.iter().all(|symbol| symbol.kind == SymKind::Variable))
        .then(|| message!("cause-wrong-copy", variables = listed(&omitted), count, source = Phrase::named_rule(source)))
}
