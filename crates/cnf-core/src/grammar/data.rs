//! Grammars as plain data, with names in place of handles: the shape of JSON and of the JavaScript API.

use serde::{Deserialize, Serialize};

use super::rule::Rule;
use super::symbol::{Names, Symbol};
use super::whole::{Builder, Grammar};
use crate::{Error, ErrorKind, Result, limits, message};

/// Whether a symbol is a variable or a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[expect(clippy::exhaustive_enums, reason = "released")]
pub enum SymKind {
    /// A symbol that rules replace.
    Variable,
    /// A symbol of the words.
    Terminal,
}

/// A symbol by name.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Sym {
    /// A variable and a terminal may share a name.
    pub kind: SymKind,
    /// Any text but the empty one.
    pub name: String,
}

/// A rule by names.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "Rule"))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct RuleData {
    /// The variable on the left.
    pub head: String,
    /// The right side. The empty list is ε.
    pub body: Vec<Sym>,
}

/// A grammar by names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "Grammar"))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct GrammarData {
    /// The start variable.
    pub start: String,
    /// The rules, in order.
    pub rules: Vec<RuleData>,
}

impl Names {
    /// A symbol by name.
    pub fn sym(&self, symbol: Symbol) -> Sym {
        let kind = if symbol.is_terminal() { SymKind::Terminal } else { SymKind::Variable };
        Sym { kind, name: self.of(symbol).into() }
    }

    /// A rule by names.
    pub fn rule_data(&self, rule: Rule<'_>) -> RuleData {
        RuleData { head: self.of(rule.head).into(), body: rule.body.iter().map(|&symbol| self.sym(symbol)).collect() }
    }
}

impl From<&Grammar> for GrammarData {
    fn from(grammar: &Grammar) -> Self {
        let rules = grammar.rules().map(|rule| grammar.names().rule_data(rule)).collect();
        Self { start: grammar.name(grammar.start()).into(), rules }
    }
}

impl TryFrom<&GrammarData> for Grammar {
    type Error = Error;

    fn try_from(data: &GrammarData) -> Result<Self> {
        limits::ensure(data.rules.len(), limits::RULES, |limit| message!("error-too-many-rules", limit))?;
        if data.start.is_empty() {
            return Err(Error::of(ErrorKind::Syntax, message!("error-start-has-no-name")));
        }
        let mut builder = Builder::default();
        for (index, rule) in data.rules.iter().enumerate() {
            if rule.head.is_empty() || rule.body.iter().any(|symbol| symbol.name.is_empty()) {
                let number = (index + 1).to_string();
                return Err(Error::of(ErrorKind::Syntax, message!("error-symbol-has-no-name", number)));
            }
            let head = builder.names.variable(&rule.head);
            let handle = |symbol: &Sym| match symbol.kind {
                SymKind::Variable => builder.names.variable(&symbol.name).into(),
                SymKind::Terminal => builder.names.terminal(&symbol.name).into(),
            };
            let body: Vec<Symbol> = rule.body.iter().map(handle).collect();
            builder.add(head, &body);
        }
        let start = builder.names.variable(&data.start);
        Ok(builder.finish(start))
    }
}
