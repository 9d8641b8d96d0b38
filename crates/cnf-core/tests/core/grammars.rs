//! Grammars for tests: written out, and random.

use cnf_core::convert::{Choices, Method, Sharing, SplitHow, StartWhen, Substitution};
use cnf_core::grammar::{GrammarData, RuleData, Sym, SymKind};
use cnf_core::read::Reading;
use cnf_core::{Grammar, read};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

pub fn grammar(text: &str) -> Grammar {
    read::read(text, &Default::default()).unwrap().grammar
}

pub fn word(letters: &str) -> Vec<String> {
    letters.chars().map(String::from).collect()
}

/// The lines of a case file, read with none of the reader's help: `S -> 'a' S |`.
pub fn from_lines(lines: &[String]) -> Grammar {
    let symbol = |token: &str| match token.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
        Some(name) if !name.is_empty() => Sym { kind: SymKind::Terminal, name: name.into() },
        _ => Sym { kind: SymKind::Variable, name: token.into() },
    };
    let mut rules = Vec::new();
    for tokens in lines.iter().map(|line| line.split_whitespace().collect::<Vec<_>>()) {
        let rule =
            |body: &[&str]| RuleData { head: tokens[0].into(), body: body.iter().copied().map(symbol).collect() };
        rules.extend(tokens[2..].split(|&token| token == "|").map(rule));
    }
    from_data(rules[0].head.clone(), rules)
}

pub fn from_data(start: String, rules: Vec<RuleData>) -> Grammar {
    Grammar::try_from(&GrammarData { start, rules }).unwrap()
}

/// A fixed seed, unless `CNF_SEED` gives another. `CNF_CASES` multiplies the number of cases.
pub fn seeded(cases: u32) -> Config {
    let number = |name: &str| std::env::var(name).map_or(1, |value| value.parse::<u32>().unwrap());
    Config {
        cases: cases * number("CNF_CASES"),
        rng_seed: RngSeed::Fixed(number("CNF_SEED").into()),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn named(variables: Vec<String>, terminals: Vec<String>, longest: usize) -> impl Strategy<Value = Grammar> {
    let of = |kind, names: &[String]| select(names.to_vec()).prop_map(move |name| Sym { kind, name });
    let symbol = prop_oneof![of(SymKind::Variable, &variables), of(SymKind::Terminal, &terminals)];
    let rule = (select(variables.clone()), prop::collection::vec(symbol, 0..=longest))
        .prop_map(|(head, body)| RuleData { head, body });
    prop::collection::vec(rule, 0..=3 * variables.len()).prop_map(move |rules| from_data(variables[0].clone(), rules))
}

/// Small grammars over a and b, rich in ε-rules, unit cycles, variables with no rules, and names that fresh ones may hit.
pub fn small() -> impl Strategy<Value = Grammar> {
    (1..=4_usize, select(vec!["B", "S0", "S_0", "A_1", "V_a", "X"])).prop_flat_map(|(count, third)| {
        named(["S", "A", third, "C"][..count].iter().map(|&name| name.into()).collect(), word("ab"), 4)
    })
}

/// Every word over a and b of up to this length.
pub fn all_words(length: usize) -> Vec<Vec<String>> {
    let spell = |length: usize, bits: usize| (0..length).map(|at| ["a", "b"][bits >> at & 1].into()).collect();
    (0..=length).flat_map(|length| (0..1 << length).map(move |bits| spell(length, bits))).collect()
}

/// The same grammar with other names for its variables, and its rules in the opposite order.
pub fn disguised(grammar: &Grammar) -> Grammar {
    let GrammarData { start, mut rules } = grammar.into();
    rules.reverse();
    for rule in &mut rules {
        rule.head.insert(0, 'Q');
        rule.body
            .iter_mut()
            .filter(|symbol| symbol.kind == SymKind::Variable)
            .for_each(|symbol| symbol.name.insert(0, 'Q'));
    }
    from_data(format!("Q{start}"), rules)
}

/// The grammar with one rule lost, or with one symbol of it changed to a terminal.
pub fn damaged(grammar: &Grammar, choice: usize) -> Grammar {
    let GrammarData { start, mut rules } = grammar.into();
    let at = choice / 3 % rules.len().max(1);
    if let Some(symbol) = rules.get_mut(at).and_then(|rule| rule.body.last_mut()).filter(|_| !choice.is_multiple_of(3))
    {
        *symbol = Sym { kind: SymKind::Terminal, name: ["a", "b"][choice % 3 - 1].into() };
    } else if at < rules.len() {
        rules.remove(at);
    }
    from_data(start, rules)
}

/// A method with some of its choices changed.
pub fn choosing(method: Method, change: impl FnOnce(&mut Choices)) -> Choices {
    let mut choices = Choices::from(method);
    change(&mut choices);
    choices
}

/// Any of these methods, under any conventions.
pub fn courses(methods: &'static [Method]) -> impl Strategy<Value = Choices> {
    use prop::option::of;
    let named = (select(methods), of(select(StartWhen::ALL)), of(select(SplitHow::ALL)), of(select(Sharing::ALL)));
    let others = (0..3, any::<[Option<bool>; 4]>(), of(select(Substitution::ALL)));
    (named, others).prop_map(|((method, new_start, split, share), (useless, flags, substitute))| {
        choosing(method, |choices| {
            (choices.new_start, choices.split, choices.share) = (new_start, split, share);
            (choices.prune, choices.reduced) = ((useless == 1).then_some(false), (useless == 2).then_some(true));
            choices.substitute = substitute;
            [choices.split_first, choices.lone_terminals, choices.collapse, choices.self_loops] = flags;
        })
    })
}

/// A grammar as an answer whose start is declared.
pub fn declared(grammar: &Grammar) -> Reading {
    read::read_data(&grammar.into(), &Default::default()).unwrap()
}

/// A rule as `A → b C`.
pub fn shown(rule: &RuleData) -> String {
    let names: Vec<&str> = rule.body.iter().map(|symbol| &*symbol.name).collect();
    format!("{} → {}", rule.head, if names.is_empty() { "ε".into() } else { names.join(" ") })
}
