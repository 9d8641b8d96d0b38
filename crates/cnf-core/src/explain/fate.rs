//! Finding a variable by its name, and telling what became of it.

use super::sentences::sentence;
use super::steps::title;
use crate::convert::{Action, Change, Conversion};
use crate::grammar::{Variable, flattened};
use crate::message;
use crate::messages::{Message, Phrase};

/// The variables whose names contain the text. An exact match comes first, then other spellings of the same name,
/// then names that begin with the text.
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
    let name = || Phrase::symbol(conversion.names(), variable);
    let mut count = conversion.input().rules_of(variable).len();
    let mut events: Vec<Message> = Vec::new();
    if variable.index() < conversion.input().names().variable_count() {
        events.push(message!("variable-in-input", variable = name(), count));
    }
    for stage in conversion.stages() {
        let is_own = |change: &&Change| conversion.rule(change.rule).head == variable;
        let own: Vec<&Change> = stage.changes.iter().filter(is_own).collect();
        let (Some(first), Some(last)) = (own.first(), own.last()) else { continue };
        let added = own.iter().filter(|change| change.reason.action() == Action::Add).count();
        let (step, count_after) = (title(stage.step), stage.grammar.rules_of(variable).len());
        events.push(match (count, count_after) {
            (0, _) => message!("variable-is-new", variable = name(), step, reason = sentence(conversion, first)),
            (_, 0) => message!("variable-loses-last", variable = name(), step, reason = sentence(conversion, last)),
            _ => message!("variable-changes", variable = name(), step, added, removed = own.len() - added),
        });
        count = count_after;
    }
    events.push(if conversion.result().variables().contains(&variable) {
        message!("variable-in-result", variable = name(), count)
    } else {
        message!("variable-not-in-result", variable = name())
    });
    events.iter().map(Message::phrase).collect()
}
