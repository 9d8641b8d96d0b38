//! Finding a variable by its name, and telling what became of it.

use super::phrase::{Phrase, say};
use super::sentences::sentence;
use super::steps::describe;
use crate::convert::{Action, Change, Conversion};
use crate::grammar::{Variable, flattened};
use crate::note::{grouped, plural};

/// The variables whose names hold the text: the very name first, then its other spellings, then names that begin so.
/// Case and punctuation do not count, so `a1` finds `A_1`.
pub fn variables_like(conversion: &Conversion, text: &str) -> Vec<Variable> {
    let (text, names) = (text.trim(), conversion.names());
    let wanted = bare(text);
    let mut is_used = conversion.result().per_variable(false);
    for stage in conversion.stages() {
        stage.grammar.variables().iter().for_each(|variable| is_used[variable.index()] = true);
    }
    let mut ranks = [const { Vec::new() }; 4];
    for variable in (0..is_used.len() as u32).map(Variable).filter(|variable| is_used[variable.index()]) {
        let (name, spelling) = (names.of(variable), bare(names.of(variable)));
        let fits = [name == text, spelling == wanted, spelling.starts_with(&wanted), spelling.contains(&wanted)];
        if let Some(rank) = fits.iter().position(|&fits| fits).filter(|&rank| rank == 0 || !wanted.is_empty()) {
            ranks[rank].push(variable);
        }
    }
    ranks.concat()
}

fn bare(name: &str) -> String {
    flattened(name).chars().filter(|c| !"-<> ".contains(*c)).map(|c| c.to_ascii_lowercase()).collect()
}

/// Where a variable comes from, what each step does to its rules, and whether it is in the result.
pub fn fate(conversion: &Conversion, variable: Variable) -> Vec<Phrase> {
    let rules = |count: usize| -> Phrase {
        let number = if count == 0 { "no".into() } else { grouped(count as u128) };
        format!("{number} {}", plural(count, "rule", "rules")).as_str().into()
    };
    let name = Phrase::symbol(conversion.names(), variable);
    let mut had = conversion.input().rules_of(variable).len();
    let mut told = Vec::new();
    if variable.index() < conversion.input().names().variable_count() {
        told.push(say("{} has {} in the input.", &[name.clone(), rules(had)]));
    }
    for stage in conversion.stages() {
        let is_own = |change: &&Change| conversion.rule(change.rule).head == variable;
        let own: Vec<&Change> = stage.changes.iter().filter(is_own).collect();
        let (Some(first), Some(last)) = (own.first(), own.last()) else { continue };
        let added = own.iter().filter(|change| change.reason.action() == Action::Add).count();
        let (title, has) = (describe(stage.step).title.into(), stage.grammar.rules_of(variable).len());
        told.push(match (had, has) {
            (0, _) => say("It is new in “{}”: {}", &[title, sentence(conversion, first)]),
            (_, 0) => say("It loses its last rule in “{}”: {}", &[title, sentence(conversion, last)]),
            _ => say("“{}” adds {} and removes {}.", &[title, rules(added), rules(own.len() - added)]),
        });
        had = has;
    }
    let is_gone = !conversion.result().variables().contains(&variable);
    told.push(if is_gone {
        say("{} is not in the result.", &[name])
    } else {
        say("{} has {} in the result.", &[name, rules(had)])
    });
    told
}
