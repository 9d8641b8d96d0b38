//! Why the answer does not generate a string, from the string's parse tree in the question.

use super::nodes::Nodes;
use super::original::left_out;
use super::pair::{Pair, listed, miswritten, named};
use crate::grammar::{RuleData, Sym};
use crate::language::Side;
use crate::message;
use crate::messages::{Message, Phrase, sentences};

pub(super) fn cause(pair: &mut Pair<'_>, nodes: &Nodes<'_>) -> Option<Phrase> {
    let answer = pair.answer;
    // The answer's variable `own` does not derive the string of the node `top`.
    let (mut top, mut own) = (0, answer.name(answer.start()));
    loop {
        let chain = chain(nodes, top);
        let parts = kept(nodes, chain[chain.len() - 1]);
        let parts: Vec<usize> = parts.into_iter().filter(|&part| nodes.is_variable(part)).collect();
        let mut failing = None;
        for &node in chain.iter().chain(&parts).filter(|&&node| node != top || nodes.name(top) != own) {
            if pair.is_shared(nodes.name(node)) && !pair.derives(Side::Second, nodes.name(node), &nodes.word(node))? {
                failing = Some(node);
                break;
            }
        }
        match failing {
            Some(node) => (top, own) = (node, nodes.name(node)),
            // The mistake could be in a variable that the answer has renamed.
            None if parts.iter().any(|&part| !pair.is_shared(nodes.name(part))) => return None,
            None => return Some(on_missing(pair, nodes, &chain, own)),
        }
    }
}

/// The children that derive some terminal.
fn kept(nodes: &Nodes<'_>, node: usize) -> Vec<usize> {
    nodes.children(node).into_iter().filter(|&child| !nodes.word(child).is_empty()).collect()
}

/// The rule at a node, without the variables that derive ε there.
fn copy(nodes: &Nodes<'_>, node: usize) -> RuleData {
    let body = kept(nodes, node).into_iter().map(|child| nodes.symbol(child)).collect();
    RuleData { head: nodes.name(node).into(), body }
}

fn omitted(nodes: &Nodes<'_>, node: usize) -> Vec<Sym> {
    left_out(&nodes.rule(node).body, &copy(nodes, node).body).unwrap_or_default()
}

/// `top`, and the variables below it that derive the same string. Without ε-rules, unit rules lead from each to the next.
fn chain(nodes: &Nodes<'_>, top: usize) -> Vec<usize> {
    let next = |&node: &usize| match kept(nodes, node)[..] {
        [only] if nodes.is_variable(only) => Some(only),
        _ => None,
    };
    std::iter::successors(Some(top), next).collect()
}

/// No rule of `own` stands for the right-hand side at the end of the chain.
fn on_missing(pair: &mut Pair<'_>, nodes: &Nodes<'_>, chain: &[usize], own: &str) -> Phrase {
    let (head, last) = (nodes.name(chain[0]), chain[chain.len() - 1]);
    let (source, wanted) = (nodes.rule(last), copy(nodes, last).body);
    for (rule, written) in pair.written_out(own) {
        let cause = miswritten(&rule, &written, &wanted, &source);
        if let Some(cause) = cause.filter(|_| pair.is_wrong_for(head, &written) == Some(true)) {
            return cause;
        }
    }
    let (variable, original) = (named(own), named(head));
    if own == head {
        sentences(reasons(nodes, chain))
    } else if pair.derives(Side::Second, head, &nodes.word(last)) == Some(true) {
        message!("cause-start-lacks-rule", variable, original).phrase()
    } else {
        sentences([message!("cause-start-stands-for", variable, original)].into_iter().chain(reasons(nodes, chain)))
    }
}

/// Why the first variable of the chain needs that right-hand side.
fn reasons(nodes: &Nodes<'_>, chain: &[usize]) -> Vec<Message> {
    let (links, last) = (&chain[..chain.len() - 1], chain[chain.len() - 1]);
    let (variable, other) = (named(nodes.name(chain[0])), named(nodes.name(last)));
    let (source, left) = (Phrase::named_rule(&nodes.rule(last)), omitted(nodes, last));
    let (variables, count) = (listed(&left), left.len());
    let is_repeated = copy(nodes, last).body.iter().any(|symbol| left.contains(symbol));
    if links.is_empty() {
        return vec![match count {
            0 => message!("cause-rule-lost", source, variable),
            _ if is_repeated => message!("step-check-because-nullable-repeated", variables, count, source),
            _ => message!("step-check-because-nullable", variables, count, source),
        }];
    }
    let mut said = Vec::new();
    // These links are unit rules only after the ε-rules are removed.
    for &link in links {
        let left = omitted(nodes, link);
        if let count @ 1.. = left.len() {
            let [source, unit] = [nodes.rule(link), copy(nodes, link)].map(|rule| Phrase::named_rule(&rule));
            said.push(message!("cause-new-unit-rule", variables = listed(&left), count, source, unit));
        }
    }
    said.push(match said.is_empty() {
        true => message!("cause-inherits", variable, other),
        false => message!("cause-then-inherits", variable, other),
    });
    said.push(match count {
        0 => message!("cause-inherited-rule", source),
        _ => message!("cause-inherited-copy", variables, count, source),
    });
    said
}
