//! A whole conversion as arrays of numbers. Each call into JavaScript costs more than a rule does, so few are made.

use cnf_core::analysis::{Definition, Finding, Target};
use cnf_core::convert::{Action, Conversion, Reason, RuleId, Step};
use cnf_core::explain::Pieces;
use cnf_core::grammar::{Symbol, Variable};
use cnf_core::{Note, limits, message};
use js_sys::Uint32Array;

use super::{add_notes, wire};

/// Numbers that cross as one `Uint32Array`.
#[derive(Default)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(type = "Uint32Array"))]
pub struct Numbers(Vec<u32>);

wire! {
    /// Lists of numbers, one after another.
    Lists {
        items: Numbers,
        /// Where each list ends.
        ends: Numbers,
    }

    /// Strings, one after another.
    Texts {
        text: String,
        /// Where each ends.
        ends: Numbers,
    }

    /// A conversion that refers to names, rules, reasons and pieces of sentences by their positions here.
    PackedConversion {
        /// The variables, and then the terminals.
        names: Vec<String>,
        variable_count: usize,
        /// The head and then the body of each rule.
        rules: Lists,
        reasons: Vec<PackedReason>,
        pieces: Texts,
        stages: Vec<PackedStage>,
        notes: Vec<Note>,
        definition: Definition,
        form: Target,
    }

    /// A reason, and what it is a reason for.
    PackedReason {
        reason: Reason,
        action: Action,
    }

    /// A stage of a [`PackedConversion`].
    PackedStage {
        step: Option<Step>,
        start: u32,
        rules: Numbers,
        changes: PackedChanges,
        nullable: Option<PackedSet>,
        /// Each head, and then the others that it reaches.
        unit_pairs: Option<Lists>,
        generating: Option<PackedSet>,
        reachable: Option<PackedSet>,
        left_recursive: Option<PackedSet>,
        order: Option<Numbers>,
        leading: Option<PackedSet>,
    }

    /// The changes of a [`PackedStage`]. Each field has an entry for each change.
    PackedChanges {
        rules: Numbers,
        reasons: Numbers,
        from: Lists,
        /// The pieces of its sentence.
        texts: Lists,
    }

    /// One of the sets of a [`PackedStage`].
    PackedSet {
        /// The variables of each round.
        rounds: Lists,
        /// The rules that show them, in order. The start is reachable without one, and `leading` has none.
        shown_by: Numbers,
    }
}

impl serde::Serialize for Numbers {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&Uint32Array::from(&self.0[..]), serializer)
    }
}

impl Lists {
    /// One list for each source, of what `fill` adds to the items.
    fn of<T>(sources: impl IntoIterator<Item = T>, mut fill: impl FnMut(T, &mut Vec<u32>)) -> Self {
        let (mut items, mut ends) = (Vec::new(), Vec::new());
        for source in sources {
            fill(source, &mut items);
            ends.push(items.len() as u32);
        }
        Self { items: Numbers(items), ends: Numbers(ends) }
    }
}

fn of_rule(id: RuleId) -> u32 {
    id.index() as u32
}

fn of_variable(variable: Variable) -> u32 {
    variable.index() as u32
}

/// Refuses a conversion that would not fit in JavaScript's heap, where running out of memory ends the whole program.
fn check_heap(conversion: &Conversion) -> cnf_core::Result<()> {
    /// Node's heap is 2 GB on many machines, and the caller needs some of it too.
    const MOST_MEGABYTES: usize = 1400;
    // The bytes that `unpack.js` makes of each, as measured in Node 20. A change has its sentence and its sources.
    const RULE: u64 = 130;
    const SYMBOL: u64 = 50;
    const CHANGE: u64 = 350;
    const RULE_IN_STAGE: u64 = 8;

    let mut bytes = 0;
    for rule in conversion.rules() {
        let symbols = rule.body.iter().copied().chain([rule.head.into()]);
        // A sentence that names the rule has two bytes for each character.
        let text: u64 = symbols.map(|symbol| 2 * conversion.names().of(symbol).len() as u64).sum();
        bytes += RULE + SYMBOL * rule.body.len() as u64 + text;
    }
    for stage in conversion.stages() {
        bytes += CHANGE * stage.changes.len() as u64 + RULE_IN_STAGE * stage.rules.len() as u64;
    }
    let megabytes = (bytes / 1_000_000) as usize;
    limits::ensure(megabytes, MOST_MEGABYTES, |limit| message!("error-conversion-too-much-memory", limit))
}

impl PackedConversion {
    /// The notes of the reading come first.
    pub(crate) fn new(conversion: &Conversion, mut notes: Vec<Note>) -> cnf_core::Result<Self> {
        check_heap(conversion)?;
        add_notes(&mut notes, conversion);
        let names = conversion.names();
        let variable_count = names.variable_count();
        let of_symbol = |symbol: &Symbol| match symbol.variable() {
            Some(variable) => of_variable(variable),
            None => (variable_count + symbol.terminal().map_or(0, |terminal| terminal.index())) as u32,
        };
        let rules = Lists::of(conversion.rules(), |rule, items| {
            items.push(of_variable(rule.head));
            items.extend(rule.body.iter().map(of_symbol));
        });
        let mut pieces = Pieces::new(conversion);
        let stages = (0..conversion.stages().len()).map(|at| PackedStage::new(conversion, at, &mut pieces)).collect();
        Ok(Self {
            names: names.all().map(String::from).collect(),
            variable_count,
            rules,
            reasons: Reason::ALL.iter().map(|&reason| PackedReason { reason, action: reason.action() }).collect(),
            pieces: Texts { text: pieces.text, ends: Numbers(pieces.ends) },
            stages,
            notes,
            definition: conversion.definition(),
            form: conversion.form().target,
        })
    }
}

impl PackedStage {
    fn new(conversion: &Conversion, index: usize, pieces: &mut Pieces<'_>) -> Self {
        let (stage, working) = (&conversion.stages()[index], conversion.working(index));
        let set = |findings: Vec<Finding>| {
            let before = &conversion.stages()[index - 1].rules;
            let rounds = findings.chunk_by(|a, b| a.round == b.round);
            PackedSet {
                rounds: Lists::of(rounds, |round, items| items.extend(round.iter().map(|at| of_variable(at.variable)))),
                shown_by: Numbers(findings.iter().filter_map(|found| Some(of_rule(before[found.rule?]))).collect()),
            }
        };
        let unit_pairs = working.unit_pairs.map(|pairs| {
            Lists::of(pairs, |reach, items| {
                items.push(of_variable(reach.head));
                items.extend(reach.others.iter().map(|other| of_variable(other.variable)));
            })
        });
        let changes = PackedChanges {
            rules: Numbers(stage.changes.iter().map(|change| of_rule(change.rule)).collect()),
            reasons: Numbers(stage.changes.iter().map(|change| change.reason as u32).collect()),
            from: Lists::of(&stage.changes, |change, items| items.extend(change.from.iter().copied().map(of_rule))),
            texts: Lists::of(&stage.changes, |change, items| pieces.spell(change, items)),
        };
        Self {
            step: stage.step,
            start: of_variable(stage.grammar.start()),
            rules: Numbers(stage.rules.iter().copied().map(of_rule).collect()),
            changes,
            nullable: working.nullable.map(set),
            unit_pairs,
            generating: working.generating.map(set),
            reachable: working.reachable.map(set),
            left_recursive: working.left_recursive.map(set),
            order: working.order.map(|order| Numbers(order.into_iter().map(of_variable).collect())),
            leading: working.leading.map(set),
        }
    }
}
