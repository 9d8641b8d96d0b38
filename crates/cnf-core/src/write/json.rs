//! Our own JSON: the `Grammar` of the JavaScript API with a format version, one rule a line.

use serde::Serialize;

use crate::grammar::Grammar;
use crate::read::JSON_VERSION;

pub(super) fn write(grammar: &Grammar) -> String {
    let rules: Vec<String> =
        grammar.rules().map(|rule| format!("\n    {}", json(&grammar.names().rule_data(rule)))).collect();
    let (start, rules) = (json(grammar.name(grammar.start())), rules.join(","));
    format!(
        "{{\n  \"format\": \"cnf-playground\",\n  \"version\": {JSON_VERSION},\n  \"start\": {start},\n  \"rules\": [{rules}\n  ]\n}}\n"
    )
}

fn json(value: &(impl Serialize + ?Sized)) -> String {
    // Strings and lists of them always serialise.
    serde_json::to_string(value).unwrap_or_default()
}
