//! Strings of a language whose derivations use a given rule.

use crate::analysis::{Way, shortest_ways, shortest_words, total_length};
use crate::grammar::{Grammar, Symbol, Variable};
use crate::random::Random;

/// The grammar must have no ε-rules, unit rules or useless variables. Every expansion then ends.
pub(super) struct Samples<'a> {
    grammar: &'a Grammar,
    /// For each variable, the length of its shortest string, and a rule that begins a derivation of that string.
    shortest: Vec<u64>,
    shortest_rule: Vec<usize>,
    ways: Vec<Option<Way>>,
    /// For each variable, the rules that have it in their bodies, with its position there.
    uses: Vec<Vec<(usize, usize)>>,
    random: Random,
}

impl<'a> Samples<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let shortest = shortest_words(grammar);
        let mut shortest_rule = grammar.per_variable(0);
        for &head in grammar.heads() {
            let best = grammar.positions_of(head).min_by_key(|&rule| total_length(grammar.rule(rule), &shortest));
            shortest_rule[head.index()] = best.unwrap_or_default();
        }
        let mut uses = grammar.per_variable(Vec::new());
        for (position, rule) in grammar.rules().enumerate() {
            for (at, symbol) in rule.body.iter().enumerate() {
                symbol.variable().into_iter().for_each(|variable| uses[variable.index()].push((position, at)));
            }
        }
        Self { grammar, ways: shortest_ways(grammar, &shortest), shortest, shortest_rule, uses, random: Random(0) }
    }

    /// The length of the shortest string whose derivation uses the rule.
    pub fn length_through(&self, rule: usize) -> u64 {
        let rule = self.grammar.rule(rule);
        self.ways[rule.head.index()]
            .map_or(u64::MAX, |way| way.length.saturating_add(total_length(rule, &self.shortest)))
    }

    /// A drawn string whose derivation uses the rule. It is at most `slack` terminals longer than the shortest one.
    pub fn through(&mut self, rule: usize, mut slack: u64) -> Vec<String> {
        let grammar = self.grammar;
        let mut waiting = self.form_through(rule, &mut slack);
        // The first variables would use up the slack, so every second string is expanded from its end.
        let is_backwards = self.random.below(2) == 0;
        if !is_backwards {
            waiting.reverse();
        }
        let mut word = Vec::new();
        while let Some(symbol) = waiting.pop() {
            let Some(variable) = symbol.variable() else {
                word.push(grammar.name(symbol).to_owned());
                continue;
            };
            let body = grammar.rule(self.draw_rule(variable, &mut slack)).body;
            if is_backwards { waiting.extend(body) } else { waiting.extend(body.iter().rev()) }
        }
        if is_backwards {
            word.reverse();
        }
        word
    }

    /// A sentential form just after the rule has been applied. It is built upwards, from the rule to the start variable.
    fn form_through(&mut self, rule: usize, slack: &mut u64) -> Vec<Symbol> {
        let grammar = self.grammar;
        let (mut form, mut head) = (grammar.rule(rule).body.to_vec(), grammar.rule(rule).head);
        while let Some((above, at)) = self.draw_use(head, slack).or(self.ways[head.index()].and_then(|way| way.last)) {
            let above = grammar.rule(above);
            (form, head) = ([&above.body[..at], &form, &above.body[at + 1..]].concat(), above.head);
        }
        form
    }

    /// Every second time, a random place of the variable in a body, if the slack allows for it. A rule can be needed in
    /// one of these places only, because elsewhere another rule gives the same strings.
    fn draw_use(&mut self, variable: Variable, slack: &mut u64) -> Option<(usize, usize)> {
        let uses = Some(&self.uses[variable.index()]).filter(|uses| *slack > 0 && !uses.is_empty())?;
        let &(rule, at) = uses.get(self.random.below(2 * uses.len()))?;
        let least = self.ways[variable.index()]?.length.saturating_add(self.shortest[variable.index()]);
        *slack = slack.checked_sub(self.length_through(rule) - least)?;
        Some((rule, at))
    }

    /// A random rule of the variable, if the slack allows for it. Otherwise it is the variable's shortest rule.
    fn draw_rule(&mut self, variable: Variable, slack: &mut u64) -> usize {
        let own = self.grammar.positions_of(variable);
        let drawn = own.start + self.random.below(own.len());
        let extra = total_length(self.grammar.rule(drawn), &self.shortest) - self.shortest[variable.index()];
        let Some(left) = slack.checked_sub(extra) else { return self.shortest_rule[variable.index()] };
        *slack = left;
        drawn
    }
}
