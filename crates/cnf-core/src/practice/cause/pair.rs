//! The question and the answer side by side: which variables they share, and what those variables derive.

use rustc_hash::{FxHashMap, FxHashSet};

use super::original::Original;
use crate::analysis::nullable;
use crate::convert::{Method, Step, after_steps};
use crate::grammar::{Grammar, RuleData, Sym, SymKind};
use crate::language::{Side, words};
use crate::limits::Budget;
use crate::message;
use crate::messages::{Part, Phrase, list};
use crate::parse::Recognizer;
use crate::practice::abbreviations::Abbreviations;

/// The work for one cause, which is sought at every key.
const OPERATIONS: u64 = 20_000_000;
/// What a recogniser costs for each symbol of its grammar.
const SYMBOL_COST: usize = 200;
/// The longest string that is sought as an example of what a variable derives.
const LONGEST_EXAMPLE: usize = 12;

pub(super) struct Pair<'a> {
    pub question: &'a Grammar,
    pub answer: &'a Grammar,
    pub original: Original<'a>,
    shared: FxHashSet<&'a str>,
    abbreviations: Abbreviations,
    recognizers: FxHashMap<(bool, usize), Recognizer>,
    budget: Budget,
}

impl<'a> Pair<'a> {
    /// There is none if the answer has renamed most of the question's variables, or starts from another one of them.
    pub fn new(question: &'a Grammar, answer: &'a Grammar) -> Option<Self> {
        // The other variables disappear in the conversion, so a student may have given their names to new variables.
        let short = after_steps(question, Method::Hopcroft, &[Step::Bin, Step::Del, Step::Prune]).ok()?;
        let lasting = short.rules().filter(|rule| rule.body.len() > 1).flat_map(|rule| rule.variables());
        let lasting = lasting.filter(|variable| variable.index() < question.names().variable_count());
        let lasting: FxHashSet<&str> = lasting.map(|variable| question.name(variable)).collect();
        let shared: FxHashSet<&str> =
            lasting.iter().copied().filter(|name| answer.names().find_variable(name).is_some()).collect();
        let start = answer.name(answer.start());
        let has_other_start = shared.contains(start) && start != question.name(question.start());
        (2 * shared.len() >= lasting.len() && !has_other_start).then(|| Self {
            question,
            answer,
            original: Original::new(question),
            abbreviations: Abbreviations::new(answer, |name| !shared.contains(name) && name != start),
            shared,
            recognizers: FxHashMap::default(),
            budget: Budget::for_search(OPERATIONS),
        })
    }

    /// Whether both grammars have a variable of this name, for the same job.
    pub fn is_shared(&self, name: &str) -> bool {
        self.shared.contains(name)
    }

    /// Whether the variable derives the word in the question (the first side) or in the answer, if that can be told.
    pub fn derives(&mut self, side: Side, name: &str, word: &[String]) -> Option<bool> {
        let grammar = if side == Side::First { self.question } else { self.answer };
        let variable = grammar.names().find_variable(name)?;
        if word.is_empty() {
            return Some(nullable(grammar)[variable.index()]);
        }
        let key = (side == Side::First, variable.index());
        if !self.recognizers.contains_key(&key) {
            self.budget.spend(SYMBOL_COST * grammar.symbol_count()).ok()?;
            let recognizer = Recognizer::with_choices(&grammar.clone().with_start(variable), &Default::default());
            self.recognizers.insert(key, recognizer.ok()?);
        }
        self.recognizers[&key].accepts_within(word, &mut self.budget).ok()
    }

    /// Whether a short string shows that the question's `head` must not have this right-hand side. It is not enough
    /// that the usual steps never give it: a student may rightly have substituted a variable, or used `A → a` for `a`.
    pub fn is_wrong_for(&mut self, head: &str, body: &[Sym]) -> Option<bool> {
        let mut word = Vec::new();
        for symbol in body {
            if symbol.kind == SymKind::Terminal {
                word.push(symbol.name.clone());
                continue;
            }
            let variable =
                self.question.names().find_variable(&symbol.name).filter(|_| self.is_shared(&symbol.name))?;
            self.budget.spend(SYMBOL_COST * self.question.symbol_count()).ok()?;
            let examples = words(&self.question.clone().with_start(variable), LONGEST_EXAMPLE, 2).ok()?.words;
            word.extend(examples.into_iter().find(|example| !example.is_empty())?);
        }
        self.derives(Side::First, head, &word).map(|is_derived| !is_derived)
    }

    /// The rules of one of the answer's variables, each with its right-hand side when new variables are written out.
    pub fn written_out(&self, name: &str) -> Vec<(RuleData, Vec<Sym>)> {
        let rules = self.answer.names().find_variable(name).into_iter().flat_map(|head| self.answer.rules_of(head));
        let with_body = |rule: RuleData| {
            let body = self.abbreviations.written_out(&rule.body);
            (rule, body)
        };
        rules.map(|rule| with_body(self.answer.names().rule_data(rule))).collect()
    }
}

/// The cause, if the student's `rule`, which stands for `written`, looks like a failed attempt at `wanted`.
/// `wanted` comes from the question's rule `source`.
pub(super) fn miswritten(rule: &RuleData, written: &[Sym], wanted: &[Sym], source: &RuleData) -> Option<Phrase> {
    let same_start = written.iter().zip(wanted).take_while(|(a, b)| a == b).count();
    let (own, other) = (&written[same_start..], &wanted[same_start..]);
    let same_end = own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
    let (own, other) = (&own[..own.len() - same_end], &other[..other.len() - same_end]);
    let count = |symbols: &[Sym], symbol: &Sym| symbols.iter().filter(|&each| each == symbol).count();
    let is_reordered = own.len() == other.len() && own.iter().all(|symbol| count(own, symbol) == count(other, symbol));
    let is_one_off = own.len() <= 1 && other.len() <= 1;
    if written == wanted || written.len().min(wanted.len()) < 2 || !(is_reordered || is_one_off) {
        return None;
    }
    let is_plain = rule.body == written;
    let is_terminal = |symbols: &[Sym]| matches!(symbols, [only] if only.kind == SymKind::Terminal);
    let written = Phrase::named_rule(&RuleData { head: rule.head.clone(), body: written.to_vec() });
    let (rule, source) = (Phrase::named_rule(rule), Phrase::named_rule(source));
    let message = if is_plain || (wanted.len() == 2 && !is_terminal(other)) {
        message!("cause-miscopied", rule, source)
    } else if wanted.len() == 2 || (is_terminal(own) && is_terminal(other)) {
        message!("cause-wrong-replacement", rule, written, source)
    } else {
        message!("cause-wrong-split", rule, written, source)
    };
    Some(message.phrase())
}

pub(super) fn named(variable: &str) -> Phrase {
    Phrase(vec![Part::variable(variable)])
}

pub(super) fn listed(variables: &[Sym]) -> Phrase {
    list(variables.iter().map(|variable| named(&variable.name)))
}
