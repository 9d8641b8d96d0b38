//! Left recursion: a variable that derives a string which begins with itself.

use super::components::Components;
use super::sets::{Finding, nullable};
use crate::grammar::{Grammar, Rule, Slices, Symbol, Variable};
use crate::message;
use crate::messages::{Message, Phrase};

/// The left recursion of one grammar.
pub(crate) struct Recursion<'a> {
    grammar: &'a Grammar,
    nullable: Vec<bool>,
    /// Of the graph in which a head leads to its left corners: the variables with only nullable ones before them.
    pub cycles: Components,
}

/// The body as far as its first symbol that is not nullable.
fn corners<'a>(body: &'a [Symbol], nullable: &[bool]) -> &'a [Symbol] {
    body.iter().position(|symbol| !symbol.is_in(nullable)).map_or(body, |last| &body[..=last])
}

impl<'a> Recursion<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let nullable = nullable(grammar);
        let mut edges = Vec::new();
        for rule in grammar.rules() {
            let corners = Rule::new(rule.head, corners(rule.body, &nullable));
            edges.extend(corners.variables().map(|corner| (rule.head.0, corner.0)));
        }
        Self { grammar, cycles: Components::new(grammar, &edges), nullable }
    }

    /// The first place in the body, from `from` on, of a left corner that is the head or leads back to it.
    fn place(&self, rule: Rule<'_>, from: usize) -> Option<usize> {
        let leads_back = |symbol: Symbol| symbol.variable().is_some_and(|corner| self.cycles.join(corner, rule.head));
        (from..corners(rule.body, &self.nullable).len()).find(|&at| leads_back(rule.body[at]))
    }

    /// Why the rule is left-recursive, if it is.
    pub fn why(&self, rule: Rule<'_>) -> Option<Message> {
        let at = self.place(rule, 0)?;
        let names = self.grammar.names();
        let (variable, first) = (Phrase::symbol(names, rule.head), Phrase::symbol(names, rule.body[at]));
        Some(match (at, rule.body[at] == rule.head.into()) {
            _ if rule.is_self_loop() => message!("rule-fault-self-loop", variable),
            (0, true) => message!("rule-fault-left-recursive", variable),
            (0, false) => message!("rule-fault-left-recursive-indirect", variable, first),
            (_, true) => message!("rule-fault-left-recursive-hidden", variable),
            (_, false) => message!("rule-fault-left-recursive-hidden-indirect", variable, first),
        })
    }

    /// The left-recursive variables, each with the first rule that leads back to it.
    pub fn variables(&self) -> Vec<Finding> {
        let finding = |&variable: &Variable| {
            let rule = self.grammar.positions_of(variable).find(|&at| self.place(self.grammar.rule(at), 0).is_some());
            rule.map(|_| Finding { variable, round: 1, rule })
        };
        self.grammar.heads().iter().filter_map(finding).collect()
    }

    /// The positions of the rules whose recursion cannot be removed while their nullable variables are so: it stands
    /// behind one, as in `A → BAx`, or is a cycle with one after it, as in `A → AB`.
    pub fn hidden(&self) -> Vec<usize> {
        let alone = |rule: Rule<'_>| {
            let (first, rest) = rule.body.split_first()?;
            first.variable().filter(|_| rest.iter().all(|symbol| symbol.is_in(&self.nullable)))
        };
        let edges: Vec<(u32, u32)> =
            self.grammar.rules().filter_map(|rule| Some((rule.head.0, alone(rule)?.0))).collect();
        let cycles = Components::new(self.grammar, &edges);
        let is_hidden = |&position: &usize| {
            let rule = self.grammar.rule(position);
            let is_cycle = rule.body.len() > 1 && alone(rule).is_some_and(|first| cycles.join(first, rule.head));
            is_cycle || self.place(rule, 1).is_some()
        };
        (0..self.grammar.rule_count()).filter(is_hidden).collect()
    }
}

/// The heads by rounds, such that the bodies of each begin with no head of its own round or a later one.
/// A head from which first symbols lead into a cycle has no round.
pub(crate) fn find_leading(grammar: &Grammar) -> Vec<Finding> {
    let (mut waits, mut users) = (grammar.per_variable(0), Vec::new());
    for rule in grammar.rules() {
        if let Some(first) = rule.first_variable().filter(|&first| grammar.rules_of(first).len() > 0) {
            waits[rule.head.index()] += 1;
            users.push((first.0, rule.head.0));
        }
    }
    let users = Slices::grouped(waits.len(), &users);
    let ready = grammar.heads().iter().filter(|head| waits[head.index()] == 0);
    let mut found: Vec<Finding> = ready.map(|&variable| Finding { variable, round: 1, rule: None }).collect();
    let mut done = 0;
    while let Some(&Finding { variable, round, .. }) = found.get(done) {
        done += 1;
        for &user in users.get(variable.index()) {
            waits[user as usize] -= 1;
            if waits[user as usize] == 0 {
                found.push(Finding { variable: Variable(user), round: round + 1, rule: None });
            }
        }
    }
    found
}
