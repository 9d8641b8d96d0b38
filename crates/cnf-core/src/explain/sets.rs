//! A step's working in words: the sets that head its column, open its replay, and stand in a model answer.

use serde::Serialize;

use super::phrase::{Part, Phrase, say};
use crate::analysis::{Finding, Reach};
use crate::choice::choice;
use crate::convert::{Conversion, Stage};
use crate::grammar::Variable;

/// A graph of more variables than this is no small picture.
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
    /// The set's name, to begin a line with.
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Nullable => "Nullable",
            Self::UnitPairs => "Unit pairs",
            Self::Generating => "Generating",
            Self::Reachable => "Reachable",
            Self::LeftRecursive => "Left-recursive",
            Self::Order => "Order",
            Self::Leading => "Terminals first",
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

/// The working of the step that leads to a stage, cut to fit the head of a column.
pub fn sets(conversion: &Conversion, stage: usize) -> Vec<SetText> {
    let Some(before) = stage.checked_sub(1).and_then(|index| conversion.stages().get(index)) else { return Vec::new() };
    let (working, teller) = (conversion.working(stage), Teller { before, most: MOST_IN_HEADING });
    let rounds = |kind, findings: Option<Vec<Finding>>| findings.map(|findings| teller.rounds(kind, &findings));
    let all = [
        rounds(SetKind::Nullable, working.nullable),
        working.unit_pairs.map(|pairs| teller.pairs(&pairs)),
        rounds(SetKind::Generating, working.generating),
        rounds(SetKind::Reachable, working.reachable),
        working.left_recursive.map(|findings| teller.left_recursive(&findings)),
        working.order.map(|order| teller.order(&order)),
        rounds(SetKind::Leading, working.leading),
    ];
    all.into_iter().flatten().collect()
}

/// Puts findings about a stage into words.
pub(super) struct Teller<'a> {
    pub before: &'a Stage,
    /// The most lines, and the most variables on a line.
    pub most: usize,
}

impl Teller<'_> {
    fn name(&self, variable: Variable) -> Phrase {
        Phrase::symbol(self.before.grammar.names(), variable)
    }

    fn names(&self, findings: &[Finding]) -> Phrase {
        Phrase::list_of_most(self.most, findings.len(), &|index| self.name(findings[index].variable))
    }

    fn names_with_rules(&self, findings: &[Finding]) -> Phrase {
        let grammar = &self.before.grammar;
        Phrase::list_of_most(self.most, findings.len(), &|index| {
            let Finding { variable, rule, .. } = findings[index];
            match rule {
                Some(rule) => say("{} ({})", &[self.name(variable), Phrase::rule(grammar.names(), grammar.rule(rule))]),
                None => say("the start {}", &[self.name(variable)]),
            }
        })
    }

    fn line(&self, label: Phrase, members: Phrase, sentence: Phrase, findings: &[Finding]) -> SetLine {
        let from = findings.iter().filter_map(|finding| finding.rule).map(|rule| self.before.rules[rule].0).collect();
        SetLine { label, members, sentence, from }
    }

    /// The set of `count` lines. Those past the most are only counted.
    fn set(&self, kind: SetKind, count: usize, unit: &str, line: &dyn Fn(usize) -> SetLine) -> SetText {
        let shown = if count.saturating_sub(1) > self.most { self.most } else { count };
        let mut lines: Vec<SetLine> = (0..shown).map(line).collect();
        if shown < count || count == 0 {
            let rest = if count == 0 { "none".into() } else { format!("{} more {unit}", count - shown) };
            let sentence = say("{}: {}.", &[kind.title().into(), rest.as_str().into()]);
            lines.push(self.line(Phrase::default(), rest.as_str().into(), sentence, &[]));
        }
        SetText { kind, title: kind.title(), lines, nodes: Vec::new(), edges: Vec::new() }
    }

    pub fn rounds(&self, kind: SetKind, findings: &[Finding]) -> SetText {
        let rounds: Vec<&[Finding]> = findings.chunk_by(|a, b| a.round == b.round).collect();
        self.set(kind, rounds.len(), "rounds", &|index| {
            let (round, number) = (rounds[index], Phrase::from((index + 1).to_string().as_str()));
            let shown = if kind == SetKind::Leading { self.names(round) } else { self.names_with_rules(round) };
            let sentence = say("{}, round {}: {}.", &[kind.title().into(), number.clone(), shown.clone()]);
            self.line(number, if kind == SetKind::Nullable { shown } else { self.names(round) }, sentence, round)
        })
    }

    pub fn left_recursive(&self, findings: &[Finding]) -> SetText {
        self.set(SetKind::LeftRecursive, findings.len().min(1), "", &|_| {
            let sentence = say("Left-recursive: {}.", &[self.names_with_rules(findings)]);
            self.line(Phrase::default(), self.names(findings), sentence, findings)
        })
    }

    pub fn order(&self, order: &[Variable]) -> SetText {
        self.set(SetKind::Order, order.len().min(1), "", &|_| {
            let names = Phrase::list_of_most(self.most, order.len(), &|index| self.name(order[index]));
            let sentence = say("The variables are taken in the order {}.", std::slice::from_ref(&names));
            self.line(Phrase::default(), names, sentence, &[])
        })
    }

    pub fn pairs(&self, pairs: &[Reach]) -> SetText {
        let pairs: Vec<&Reach> = pairs.iter().filter(|reach| !reach.others.is_empty()).collect();
        let set = self.set(SetKind::UnitPairs, pairs.len(), "variables", &|index| {
            let (head, others) = (self.name(pairs[index].head), &pairs[index].others);
            let sentence = say("{} reaches {} by unit rules.", &[head.clone(), self.names(others)]);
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
