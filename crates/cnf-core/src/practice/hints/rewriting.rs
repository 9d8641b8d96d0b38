//! Half-finished work on replacing terminals or on splitting long rules. Both can be done in many ways, so the hints
//! go on with the student's own new variables, and with the student's own way to split each rule.

use rustc_hash::{FxHashMap, FxHashSet};

use super::earlier::Earlier;
use crate::grammar::{Grammar, GrammarData, RuleData, Sym};
use crate::practice::abbreviations::{Abbreviations, variable};

/// A student leaves few variables undefined at a time, and each costs a search of the earlier rules.
const MOST_UNDEFINED_USES: usize = 50;

/// Grammars from which the algorithm can finish the step: the student's, and the student's without its mistakes.
pub(super) fn beginnings(earlier: &Earlier<'_>, answer: &Grammar) -> Vec<Grammar> {
    let before = earlier.worked.input();
    let as_written = GrammarData::from(answer);
    let rules = without_mistakes(earlier, answer, &as_written.rules);
    let corrected = GrammarData { start: before.name(before.start()).into(), rules };
    let finish = |mut data: GrammarData| {
        use_new_variables(earlier, &mut data.rules);
        Grammar::try_from(&data).ok()
    };
    [as_written, corrected].into_iter().filter_map(finish).collect()
}

/// For each earlier rule, the student's rules that stand for it or else the rule itself. Then the new variables' rules.
fn without_mistakes(earlier: &Earlier<'_>, answer: &Grammar, written: &[RuleData]) -> Vec<RuleData> {
    let mut new = earlier.new_abbreviations(answer);
    let mut definitions: Vec<RuleData> =
        written.iter().filter(|rule| new.body_of(&variable(&rule.head)).is_some()).cloned().collect();
    let mut versions: Vec<Vec<&RuleData>> = vec![Vec::new(); earlier.rules.len()];
    let mut unmatched = Vec::new();
    for rule in written.iter().filter(|rule| !earlier.is_new(&rule.head)) {
        match earlier.source_of(rule, &new) {
            Some(source) => versions[source].push(rule),
            None => unmatched.push(rule),
        }
    }
    for rule in unmatched.into_iter().take(MOST_UNDEFINED_USES) {
        let body = new.written_out(&rule.body);
        let is_waiting =
            |&at: &usize| earlier.rules[at].head == rule.head && earlier.must_rewrite(&earlier.rules[at].body);
        let mut sources: Vec<usize> = (0..earlier.rules.len()).filter(is_waiting).collect();
        // An earlier rule that is gone from the student's grammar is the likeliest to have been rewritten.
        sources.sort_by_key(|&at| versions[at].len());
        let meanings = sources.into_iter().find_map(|at| meanings(earlier, &body, &earlier.rules[at].body));
        for definition in meanings.unwrap_or_default() {
            new.define(&definition.head, &definition.body);
            definitions.push(definition);
        }
        if let Some(source) = earlier.source_of(rule, &new) {
            versions[source].push(rule);
        }
    }

    let mut rules = Vec::new();
    for (source, versions) in earlier.rules.iter().zip(versions) {
        let count = rules.len();
        rules.extend(versions.iter().filter(|rule| !earlier.must_rewrite(&rule.body)).map(|&rule| rule.clone()));
        if rules.len() == count {
            rules.push(versions.into_iter().find(|&rule| rule != source).unwrap_or(source).clone());
        }
    }
    let used = used_by(&rules, &new);
    let is_sound = |rule: &RuleData| {
        let is_defined = new.written_out(&rule.body).iter().all(|symbol| !earlier.is_new_variable(symbol));
        is_defined && earlier.may_abbreviate(&rule.body) && !earlier.must_rewrite(&rule.body)
    };
    rules.extend(definitions.into_iter().filter(|rule| used.contains(&rule.head) || is_sound(rule)));
    rules
}

/// The rules that the undefined new variables of `body` need, so that `body` stands for `source`.
fn meanings(earlier: &Earlier<'_>, body: &[Sym], source: &[Sym]) -> Option<Vec<RuleData>> {
    let mut open = body.iter().filter(|symbol| earlier.is_new_variable(symbol)).count();
    let mut spare = source.len().checked_sub(body.len() - open)?;
    let (mut rest, mut found) = (source, Vec::<RuleData>::new());
    for symbol in body {
        if !earlier.is_new_variable(symbol) {
            rest = rest.split_first().filter(|(first, _)| earlier.stands_for(symbol, first))?.1;
            continue;
        }
        // Several undefined variables share the spare symbols equally.
        let (part, after) = rest.split_at_checked(spare / open)?;
        (rest, spare, open) = (after, spare - part.len(), open - 1);
        match found.iter().find(|rule| rule.head == symbol.name) {
            Some(rule) if rule.body == part => {}
            None if earlier.may_abbreviate(part) => {
                found.push(RuleData { head: symbol.name.clone(), body: part.to_vec() })
            }
            _ => return None,
        }
    }
    rest.is_empty().then_some(found)
}

/// The names of the new variables that the rules use, directly or through other new variables.
fn used_by(rules: &[RuleData], new: &Abbreviations) -> FxHashSet<String> {
    let mut used = FxHashSet::default();
    let mut waiting: Vec<&Sym> = rules.iter().flat_map(|rule| &rule.body).collect();
    while let Some(symbol) = waiting.pop() {
        if let Some(body) = new.body_of(symbol).filter(|_| used.insert(symbol.name.clone())) {
            waiting.extend(body);
        }
    }
    used
}

/// In each rule that is still to be rewritten, writes the student's new variables in place of what they stand for.
fn use_new_variables(earlier: &Earlier<'_>, rules: &mut [RuleData]) {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    rules.iter().for_each(|rule| *counts.entry(&rule.head).or_default() += 1);
    let is_definition =
        |rule: &&RuleData| earlier.is_new(&rule.head) && counts[&*rule.head] == 1 && earlier.may_abbreviate(&rule.body);
    let names: FxHashMap<Vec<Sym>, Sym> =
        rules.iter().rev().filter(is_definition).map(|rule| (rule.body.clone(), variable(&rule.head))).collect();
    let mut lengths: Vec<usize> = names.keys().map(Vec::len).collect();
    lengths.sort_unstable_by(|a, b| b.cmp(a));
    lengths.dedup();

    for rule in rules.iter_mut().filter(|rule| earlier.must_rewrite(&rule.body)) {
        let (mut body, mut total) = (Vec::new(), rule.body.len());
        for symbol in &rule.body {
            body.push(symbol.clone());
            // At least two symbols must remain, or the result would be a unit rule.
            while let Some((length, name)) = (lengths.iter().filter(|&&length| length <= body.len() && length < total))
                .find_map(|&length| Some((length, names.get(&body[body.len() - length..])?)))
            {
                body.truncate(body.len() - length);
                body.push(name.clone());
                total -= length - 1;
            }
        }
        rule.body = body;
    }
}
