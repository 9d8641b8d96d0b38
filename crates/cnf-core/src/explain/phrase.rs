//! Sentences with mathematics in them, ready to be set as text, LaTeX or HTML.

use std::fmt;

use serde::Serialize;

use crate::choice::choice;
use crate::grammar::{Names, Rule, RuleData, Sym, SymKind, Symbol, Variable, subscripted};

/// A body longer than this is cut in the middle, in a sentence or on the page.
const SHOWN_SYMBOLS: usize = 60;

choice! {
    /// How a part of a phrase is set.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    PartKind, "kind of part" {
        /// As prose.
        Words = "words",
        /// As a variable.
        Variable = "variable",
        /// As a terminal.
        Terminal = "terminal",
        /// As one of `→ | ε … = Σ`, or as the brackets and commas of a set.
        Sign = "sign",
    }
}

/// A stretch of prose, or one symbol.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Part {
    /// How it is set.
    pub kind: PartKind,
    /// The prose, or the symbol's whole name.
    pub text: String,
    /// For a variable with a subscript, its base and that subscript.
    #[cfg_attr(feature = "ts", ts(optional))]
    pub split: Option<[String; 2]>,
}

/// A sentence or a formula.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Phrase(pub Vec<Part>);

impl Part {
    fn new(kind: PartKind, text: &str) -> Self {
        Self { kind, text: text.into(), split: None }
    }

    /// A variable.
    pub fn variable(name: &str) -> Self {
        let (base, index) = subscripted(name);
        Self { split: (!index.is_empty()).then(|| [base.into(), index.into()]), ..Self::new(PartKind::Variable, name) }
    }

    /// A variable or a terminal.
    pub fn symbol(names: &Names, symbol: Symbol) -> Self {
        if symbol.is_terminal() {
            Self::new(PartKind::Terminal, names.of(symbol))
        } else {
            Self::variable(names.of(symbol))
        }
    }

    pub(crate) fn sign(text: &str) -> Self {
        Self::new(PartKind::Sign, text)
    }

    /// Whether this is one of these signs.
    pub(super) fn is_sign(&self, signs: &[&str]) -> bool {
        self.kind == PartKind::Sign && signs.contains(&&*self.text)
    }
}

impl Phrase {
    pub(crate) fn symbol(names: &Names, symbol: impl Into<Symbol>) -> Self {
        Self(vec![Part::symbol(names, symbol.into())])
    }

    /// Every symbol of a body, or ε.
    #[doc(hidden)]
    pub fn whole_body(names: &Names, body: &[Symbol]) -> Self {
        if body.is_empty() {
            Self(vec![Part::sign("ε")])
        } else {
            Self(body.iter().map(|&symbol| Part::symbol(names, symbol)).collect())
        }
    }

    pub(crate) fn body(names: &Names, body: &[Symbol]) -> Self {
        if body.len() <= SHOWN_SYMBOLS {
            return Self::whole_body(names, body);
        }
        let mut phrase = Self::whole_body(names, &[&body[..SHOWN_SYMBOLS / 2], &body[body.len() - 4..]].concat());
        phrase.0.insert(SHOWN_SYMBOLS / 2, Part::sign("…"));
        phrase
    }

    /// A rule, with a very long body cut in the middle.
    pub fn rule(names: &Names, rule: Rule<'_>) -> Self {
        let mut parts = vec![Part::symbol(names, rule.head.into()), Part::sign("→")];
        parts.append(&mut Self::body(names, rule.body).0);
        Self(parts)
    }

    /// The body of a rule that is given by names.
    pub(crate) fn named_body(body: &[Sym]) -> Self {
        let part = |symbol: &Sym| match symbol.kind {
            SymKind::Variable => Part::variable(&symbol.name),
            SymKind::Terminal => Part::new(PartKind::Terminal, &symbol.name),
        };
        Self(if body.is_empty() { vec![Part::sign("ε")] } else { body.iter().map(part).collect() })
    }

    /// A rule that is given by names.
    pub fn named_rule(rule: &RuleData) -> Self {
        Self([vec![Part::variable(&rule.head), Part::sign("→")], Self::named_body(&rule.body).0].concat())
    }

    /// A word, by the names of its terminals.
    pub fn word(word: &[String]) -> Self {
        let terminals = word.iter().map(|name| Part::new(PartKind::Terminal, name));
        Self(if word.is_empty() { vec![Part::sign("ε")] } else { terminals.collect() })
    }

    /// `A, B and C`, with the rest of a long list counted.
    pub(crate) fn list(count: usize, item: &dyn Fn(usize) -> Self) -> Self {
        Self::list_of_most(8, count, item)
    }

    /// Like [`Self::list`], with about `most` items shown.
    pub(crate) fn list_of_most(most: usize, count: usize, item: &dyn Fn(usize) -> Self) -> Self {
        let shown = if count.saturating_sub(1) > most { most } else { count };
        let mut parts = Vec::new();
        for index in 0..shown {
            parts.extend(
                (index > 0).then(|| Part::new(PartKind::Words, if index + 1 == count { " and " } else { ", " })),
            );
            parts.append(&mut item(index).0);
        }
        parts.extend((shown < count).then(|| Part::new(PartKind::Words, &format!(" and {} more", count - shown))));
        Self(parts)
    }

    /// `A, B and C`.
    pub(crate) fn variables(names: &Names, variables: &[Variable]) -> Self {
        Self::list(variables.len(), &|index| Self::symbol(names, variables[index]))
    }

    /// The members between two brackets, with commas: `{A, B}`.
    pub(crate) fn bracketed([open, close]: [&str; 2], members: Vec<Part>) -> Self {
        let mut parts = vec![Part::sign(open)];
        for member in members {
            parts.extend((parts.len() > 1).then(|| Part::sign(",")));
            parts.push(member);
        }
        parts.push(Part::sign(close));
        Self(parts)
    }

    /// `{A, B}`, or `∅`.
    pub(crate) fn set(names: &Names, members: &[Symbol]) -> Self {
        if members.is_empty() {
            return Self(vec![Part::sign("∅")]);
        }
        Self::bracketed(["{", "}"], members.iter().map(|&symbol| Part::symbol(names, symbol)).collect())
    }

    /// The stretches of prose and the formulas between them, in order.
    pub(crate) fn runs(&self) -> impl Iterator<Item = &[Part]> {
        self.0.chunk_by(|a, b| a.kind != PartKind::Words && b.kind != PartKind::Words)
    }
}

impl From<&str> for Phrase {
    fn from(words: &str) -> Self {
        Self(vec![Part::new(PartKind::Words, words)])
    }
}

/// Fills each `{}` of the template with the next phrase.
pub(crate) fn say(template: &str, values: &[Phrase]) -> Phrase {
    let mut parts = Vec::new();
    for (index, words) in template.split("{}").enumerate() {
        parts.extend((!words.is_empty()).then(|| Part::new(PartKind::Words, words)));
        parts.extend(values.get(index).into_iter().flat_map(|value| value.0.iter().cloned()));
    }
    Phrase(parts)
}

impl fmt::Display for Phrase {
    /// Symbols are written together, as in `aSb`, unless one has a longer name.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for run in self.runs() {
            let is_tight = run.iter().all(|part| is_one_letter(&part.text));
            for (index, part) in run.iter().enumerate() {
                let is_spaced =
                    index > 0 && (!is_tight || part.kind == PartKind::Sign || run[index - 1].kind == PartKind::Sign);
                formatter.write_str(if is_spaced { " " } else { "" })?;
                formatter.write_str(&part.text)?;
            }
        }
        Ok(())
    }
}

/// Whether a name is one character, with any primes.
fn is_one_letter(name: &str) -> bool {
    let mut characters = name.trim_end_matches('\'').chars();
    characters.next().is_some() && characters.next().is_none()
}

/// Writes what [`Phrase::rule`] displays as, without the cost of its parts.
pub(super) fn write_rule(text: &mut String, names: &Names, rule: Rule<'_>) {
    if rule.body.is_empty() || rule.body.len() > SHOWN_SYMBOLS {
        return text.push_str(&Phrase::rule(names, rule).to_string());
    }
    let is_tight = is_one_letter(names.of(rule.head)) && rule.body.iter().all(|&each| is_one_letter(names.of(each)));
    text.push_str(names.of(rule.head));
    text.push_str(" →");
    for (index, &symbol) in rule.body.iter().enumerate() {
        if index == 0 || !is_tight {
            text.push(' ');
        }
        text.push_str(names.of(symbol));
    }
}
