//! Handles for variables and terminals, and the table of their names.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::name_set::NameSet;

/// A variable. It means the same in every stage of one conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variable(pub(crate) u32);

/// A terminal. It means the same in every stage of one conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Terminal(pub(crate) u32);

/// A variable or a terminal, in four bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(pub(crate) u32);

const TERMINAL: u32 = 1 << 31;

impl Variable {
    /// A number below [`Names::variable_count`], for tables of facts about variables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Terminal {
    /// A number below [`Names::terminal_count`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Symbol {
    /// The variable, if this is one.
    pub fn variable(self) -> Option<Variable> {
        (!self.is_terminal()).then_some(Variable(self.0))
    }

    /// The terminal, if this is one.
    pub fn terminal(self) -> Option<Terminal> {
        self.is_terminal().then_some(Terminal(self.0 & !TERMINAL))
    }

    /// Whether this is a terminal.
    pub fn is_terminal(self) -> bool {
        self.0 & TERMINAL != 0
    }

    /// The variable that `table` has in place of this one. A terminal stays.
    pub(crate) fn renamed(self, table: &[Variable]) -> Self {
        self.variable().map_or(self, |variable| table[variable.index()].into())
    }

    /// Whether this is one of the variables marked in `set`.
    pub(crate) fn is_in(self, set: &[bool]) -> bool {
        self.variable().is_some_and(|variable| set[variable.index()])
    }
}

impl From<Variable> for Symbol {
    fn from(variable: Variable) -> Self {
        Self(variable.0)
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Self {
        Self(terminal.0 | TERMINAL)
    }
}

/// The names of a grammar's symbols. Steps only add to it, so it holds the names of earlier stages too.
///
/// Names are kept in Unicode's composed form (NFC), so `é` is one name whether it was typed as one character or as two.
#[derive(Clone, Debug, Default)]
pub struct Names {
    variables: NameSet,
    terminals: NameSet,
    /// Whether some name could be like `S0` or `S₀`. If none is, a numbered letter has no look-alike to look for.
    has_bare_numbers: bool,
}

impl Names {
    /// The variable of this name, added if it is new.
    pub fn variable(&mut self, name: &str) -> Variable {
        self.has_bare_numbers |= has_bare_number(name);
        Variable(self.variables.intern(&composed(name)) as u32)
    }

    /// The terminal of this name, added if it is new.
    pub fn terminal(&mut self, name: &str) -> Terminal {
        self.has_bare_numbers |= has_bare_number(name);
        Terminal(self.terminals.intern(&composed(name)) as u32)
    }

    /// The variable of this name, if there is one.
    pub fn find_variable(&self, name: &str) -> Option<Variable> {
        self.variables.find(&composed(name)).map(|index| Variable(index as u32))
    }

    /// The terminal of this name, if there is one.
    pub fn find_terminal(&self, name: &str) -> Option<Terminal> {
        self.terminals.find(&composed(name)).map(|index| Terminal(index as u32))
    }

    /// The symbol's name.
    pub fn of(&self, symbol: impl Into<Symbol>) -> &str {
        let symbol = symbol.into();
        match symbol.terminal() {
            Some(terminal) => self.terminals.get(terminal.index()),
            None => self.variables.get(symbol.0 as usize),
        }
    }

    /// The length of the symbol's name in bytes.
    pub(crate) fn length_of(&self, symbol: Symbol) -> usize {
        symbol
            .terminal()
            .map_or_else(|| self.variables.length_of(symbol.0 as usize), |t| self.terminals.length_of(t.index()))
    }

    /// The length of the longest name in bytes.
    pub(crate) fn longest(&self) -> usize {
        self.variables.longest().max(self.terminals.longest())
    }

    /// How many variables have a name.
    pub fn variable_count(&self) -> usize {
        self.variables.len()
    }

    /// How many terminals have a name.
    pub fn terminal_count(&self) -> usize {
        self.terminals.len()
    }

    /// The names of the variables and then of the terminals, each in the order of their indices.
    #[doc(hidden)]
    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().chain(self.terminals.iter())
    }

    pub(crate) fn terminal_names(&self) -> &NameSet {
        &self.terminals
    }

    /// Adds a variable unless the name is taken. `S_0` is taken by `S0` and `S₀`, which look the same in print.
    pub(crate) fn fresh(&mut self, name: &str) -> Option<Variable> {
        if self.has_look_alike(name) { None } else { self.add_if_free(name) }
    }

    fn has_look_alike(&self, name: &str) -> bool {
        name.rsplit_once('_').is_some_and(|(base, index)| {
            let spellings = [[base, index].concat(), base.chars().chain(index.chars().map(lowered)).collect()];
            spellings.iter().any(|spelling| self.variables.contains(spelling) || self.terminals.contains(spelling))
        })
    }

    fn add_if_free(&mut self, name: &str) -> Option<Variable> {
        let count = self.variable_count();
        if self.terminals.contains(name) {
            None
        } else {
            Some(self.variable(name)).filter(|variable| variable.index() == count)
        }
    }

    /// Adds the first free name of `base_n`, counting on from `next`.
    pub(crate) fn fresh_numbered(&mut self, base: &str, next: &mut u32) -> Variable {
        let mut name = String::with_capacity(base.len() + 12);
        loop {
            name.clear();
            name.push_str(base);
            name.push('_');
            name.push_str(itoa::Buffer::new().format(*next));
            *next += 1;
            if let Some(variable) =
                if self.has_bare_numbers || base.len() > 1 { self.fresh(&name) } else { self.add_if_free(&name) }
            {
                return variable;
            }
        }
    }
}

/// The text in Unicode's composed form.
pub(crate) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { text.nfc().collect::<String>().into() }
}

fn has_bare_number(name: &str) -> bool {
    name.as_bytes().get(1).is_some_and(|second| second.is_ascii_digit() || !second.is_ascii())
}

fn lowered(character: char) -> char {
    character.to_digit(10).and_then(|digit| char::from_u32('₀' as u32 + digit)).unwrap_or(character)
}

/// Splits a variable's name as it is set in print: `S0` and `S_0` have the base `S` and the subscript `0`.
/// A name such as `if_statement` has no subscript.
pub fn subscripted(name: &str) -> (&str, &str) {
    let Some(first) = name.chars().next().filter(|first| first.is_alphabetic()) else { return (name, "") };
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (letter, rest) = name.split_at(first.len_utf8());
    match (rest.strip_prefix('_'), name.rsplit_once('_')) {
        (Some(index), _) if first.is_uppercase() && !index.is_empty() && !index.ends_with('\'') => (letter, index),
        (_, Some((base, index))) if is_number(index) => (base, index),
        _ if is_number(rest) => (letter, rest),
        _ => (name, ""),
    }
}

/// A name with its subscript on the line, so that `A_1`, `A_{1}`, `A₁` and `A1` are spelled alike.
pub(crate) fn flattened(name: &str) -> String {
    let digit = |c: char| ('₀'..='₉').position(|low| low == c).map_or(c, |value| (b'0' + value as u8).into());
    name.chars().filter(|c| !"_{}".contains(*c)).map(digit).collect()
}
