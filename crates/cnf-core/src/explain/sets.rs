//! The sets that a step computes, in words. They head its column, open its replay, and appear in a model answer.

use serde::Serialize;

use crate::analysis::{Finding, Reach};
use crate::choice::choice;
use crate::convert::{Conversion, Stage};
use crate::grammar::Variable;
use crate::message;
use crate::messages::{Message, Part, Phrase, list_of_most};

/// The graph of the unit rules is drawn only if it has at most this many variables.
const MOST_NODES: usize = 8;
/// The most lines of a set that head a column, and the most variables on each.
const MOST_IN_HEADING: usize = 10;

choice! {
    /// One of the sets of a [`Working`](crate::convert::Working).
    #[non_exhaustive]
    SetKind {
        /// The variables that derive ε.
        Nullable = "nullable",
        /// What each variable reaches by unit rules.
        UnitPairs = "unit-pairs",
        /// The variables that derive a word.
        Generating = "generating",
        /// The variables that the start reaches.
        Reachable = "reachable",
        /// The variables that derive a string which begins with themselves.
        LeftRecursive = "left-recursive",
        /// The order in which the variables are taken.
        Order = "order",
        /// The variables in the order in which their bodies come to begin with terminals.
        Leading = "leading",
    }
}

impl SetKind {
    /// The set's name.
    fn title(self) -> Message {
        match self {
            Self::Nullable => message!("set-nullable"),
            Self::UnitPairs => message!("set-unit-pairs"),
            Self::Generating => message!("set-generating"),
            Self::Reachable => message!("set-reachable"),
            Self::LeftRecursive => message!("set-left-recursive"),
            Self::Order => message!("set-order"),
            Self::Leading => message!("set-leading"),
        }
    }

    /// The sentence for a set with no member.
    pub(super) fn when_empty(self) -> Message {
        match self {
            Self::Nullable => message!("set-nullable-none"),
            Self::UnitPairs => message!("set-unit-pairs-none"),
            Self::Generating => message!("set-generating-none"),
            Self::LeftRecursive => message!("set-left-recursive-none"),
            Self::Reachable | Self::Order | Self::Leading => message!("set-no-variables"),
        }
    }
}

/// One round of a set, or the unit pairs of one variable.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SetLine {
    /// The round's number, or the variable.
    pub label: Phrase,
    /// The variables found. A nullable one comes with its rule.
    pub members: Phrase,
    /// The same as a sentence, with the rules.
    pub sentence: Phrase,
    /// The numbers of the rules that show it.
    pub from: Vec<u32>,
}

/// One set, ready to be shown.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SetText {
    /// Which set it is.
    pub kind: SetKind,
    /// Its name.
    pub title: &'static str,
    /// At least one line. An empty set has one that says so.
    pub lines: Vec<SetLine>,
    /// For unit pairs, the variables of the unit rules, if they are few.
    pub nodes: Vec<Part>,
    /// Those rules, as the positions of their two variables among the nodes.
    pub edges: Vec<[usize; 2]>,
}

/// The sets of the step that leads to a stage, shortened to fit at the top of a column.
pub fn sets(conversion: &Conversion, stage: usize) -> Vec<SetText> {
    let Some(before) = stage.checked_sub(1).and_then(|index| conversion.stages().get(index)) else { return Vec::new() };
    let (working, writer) = (conversion.working(stage), SetWriter { before, most: MOST_IN_HEADING });
    let rounds = |kind, findings: Option<Vec<Finding>>| findings.map(|findings| writer.rounds(kind, &findings));
    let all = [
        rounds(SetKind::Nullable, working.nullable),
        working.unit_pairs.map(|pairs| writer.pairs(&pairs)),
        rounds(SetKind::Generating, working.generating),
        rounds(SetKind::Reachable, working.reachable),
        working.left_recursive.map(|findings| writer.left_recursive(&findings)),
        working.order.map(|order| writer.order(&order)),
        rounds(SetKind::Leading, working.leading),
    ];
    all.into_iter().flatten().collect()
}

/// Puts the sets that were found in a grammar into words.
pub(super) struct SetWriter<'a> {
    pub before: &'a Stage,
    /// The most lines, and the most variables on a line.
    pub most: usize,
}

impl SetWriter<'_> {
    fn name(&self, variable: Variable) -> Phrase {
        Phrase::symbol(self.before.grammar.names(), variable)
    }

    fn names(&self, findings: &[Finding]) -> Phrase {
        list_of_most(self.most, findings.iter().map(|finding| self.name(finding.variable)))
    }

    /// Each variable with the rule that puts it into the set. `member` gets the variable and the rule.
    fn names_with_rules(&self, findings: &[Finding], member: fn(Phrase, Phrase) -> Message) -> Phrase {
        let grammar = &self.before.grammar;
        let item = |&Finding { variable, rule, .. }: &Finding| match rule {
            Some(rule) => member(self.name(variable), Phrase::rule(grammar.names(), grammar.rule(rule))).phrase(),
            None => self.name(variable),
        };
        list_of_most(self.most, findings.iter().map(item))
    }

    fn names_with_reasons(&self, findings: &[Finding]) -> Phrase {
        self.names_with_rules(findings, |variable, rule| message!("set-member-because", variable, rule))
    }

    fn line(&self, label: Phrase, members: Phrase, sentence: Message, findings: &[Finding]) -> SetLine {
        let from = findings.iter().filter_map(|finding| finding.rule).map(|rule| self.before.rules[rule].0).collect();
        SetLine { label, members, sentence: sentence.phrase(), from }
    }

    /// The set of `count` lines. The lines after the first `most` are only counted.
    fn set(&self, kind: SetKind, count: usize, line: &dyn Fn(usize) -> SetLine) -> SetText {
        let shown = if count.saturating_sub(1) > self.most { self.most } else { count };
        let mut lines: Vec<SetLine> = (0..shown).map(line).collect();
        let ending: Option<[Message; 2]> = match (count - shown, kind) {
            _ if count == 0 => Some([message!("set-none"), kind.when_empty()]),
            (0, _) => None,
            (count, SetKind::UnitPairs) => {
                Some([message!("set-more-variables", count), message!("set-more-variables-sentence", count)])
            }
            (count, _) => Some([message!("set-more-rounds", count), message!("set-more-rounds-sentence", count)]),
        };
        lines.extend(ending.map(|[members, sentence]| self.line(Phrase::default(), members.phrase(), sentence, &[])));
        SetText { kind, title: kind.title().static_text(), lines, nodes: Vec::new(), edges: Vec::new() }
    }

    pub fn rounds(&self, kind: SetKind, findings: &[Finding]) -> SetText {
        let rounds: Vec<&[Finding]> = findings.chunk_by(|a, b| a.round == b.round).collect();
        self.set(kind, rounds.len(), &|index| {
            let (found, round) = (rounds[index], index + 1);
            let (count, reasons) = (found.len(), || self.names_with_reasons(found));
            let sentence = match kind {
                SetKind::Nullable => message!("set-nullable-round", round, count, variables = reasons()),
                SetKind::Generating => message!("set-generating-round", round, count, variables = reasons()),
                SetKind::Reachable if index == 0 => message!("set-reachable-start", variable = self.names(found)),
                SetKind::Reachable => message!("set-reachable-round", round, count, variables = reasons()),
                _ => message!("set-leading-round", round, variables = self.names(found)),
            };
            let members = match kind {
                SetKind::Nullable => {
                    self.names_with_rules(found, |variable, rule| message!("set-member", variable, rule))
                }
                _ => self.names(found),
            };
            self.line(round.to_string().as_str().into(), members, sentence, found)
        })
    }

    pub fn left_recursive(&self, findings: &[Finding]) -> SetText {
        self.set(SetKind::LeftRecursive, findings.len().min(1), &|_| {
            let (variables, count) = (self.names_with_reasons(findings), findings.len());
            let sentence = message!("set-left-recursive-sentence", variables, count);
            self.line(Phrase::default(), self.names(findings), sentence, findings)
        })
    }

    pub fn order(&self, order: &[Variable]) -> SetText {
        self.set(SetKind::Order, order.len().min(1), &|_| {
            let names = list_of_most(self.most, order.iter().map(|&variable| self.name(variable)));
            self.line(Phrase::default(), names.clone(), message!("set-order-sentence", variables = names), &[])
        })
    }

    pub fn pairs(&self, pairs: &[Reach]) -> SetText {
        let pairs: Vec<&Reach> = pairs.iter().filter(|reach| !reach.others.is_empty()).collect();
        let set = self.set(SetKind::UnitPairs, pairs.len(), &|index| {
            let (head, others) = (self.name(pairs[index].head), &pairs[index].others);
            let sentence = message!("set-unit-pairs-sentence", variable = head.clone(), others = self.names(others));
            self.line(head, self.names(others), sentence, others)
        });
        let (nodes, edges) = self.graph().unwrap_or_default();
        SetText { nodes, edges, ..set }
    }

    fn graph(&self) -> Option<(Vec<Part>, Vec<[usize; 2]>)> {
        let grammar = &self.before.grammar;
        let (mut nodes, mut edges) = (Vec::new(), Vec::new());
        for rule in grammar.rules().filter(|rule| !rule.is_self_loop()) {
            let Some(target) = rule.unit() else { continue };
            edges.push([rule.head, target].map(|end| {
                nodes.iter().position(|&node| node == end).unwrap_or_else(|| {
                    nodes.push(end);
                    nodes.len() - 1
                })
            }));
            if nodes.len() > MOST_NODES {
                return None;
            }
        }
        Some((nodes.into_iter().map(|node| Part::variable(grammar.name(node))).collect(), edges))
    }
}
