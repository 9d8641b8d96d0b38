//! Which grammars our plain text can hold without quotes.
//!
//! A person can type the same text, so a terminal may be bare only where people mean a terminal by it. The `e` in
//! `S -> aS | e` usually means ε, for example, and the `/` in `S -> aS/b` usually separates two alternatives.

use super::spelling::{Style, is_identifier};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::read::spelling::{is_keyword, is_letter_name, is_natural, says_empty};

/// The signs that may stand beside other symbols.
const OPERATORS: [&str; 19] =
    ["+", "-", "*", "/", "=", "<", ">", ",", ";", "!", "×", "¬", "∧", "∨", "==", "!=", "<=", ">=", "&&"];
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
/// The signs that may only be a whole body.
const LONE_SIGNS: [&str; 3] = ["?", ":", ":="];
/// Where a text has no bar, people write these for one.
const BARS: [&str; 7] = ["/", ",", ";", "+", "!", "∨", "or"];
/// Where a text has no ε, people write these for it.
const EMPTY_SPELLINGS: [&str; 3] = ["e", "0", "∧"];

/// Whether the grammar is small enough for a person to read. A larger one always has quotes, which also bounds the
/// cost of the checks below, some of which compare every name with every other.
pub(crate) fn is_small(grammar: &Grammar) -> bool {
    grammar.symbol_count() + grammar.rule_count() <= 2000
}

/// The style in which the grammar can be written without quotes, if there is one.
pub(crate) fn bare_style(grammar: &Grammar) -> Option<Style> {
    if !is_small(grammar) {
        return None;
    }
    let facts = Facts::of(grammar);
    let is_bare = facts.variables.iter().all(|&variable| facts.is_clear_variable(variable))
        && facts.terminals.iter().all(|name| facts.is_clear_terminal(name))
        && grammar.rules().all(|rule| facts.is_clear_rule(rule));
    is_bare.then(|| if facts.can_be_compact() { Style::Compact } else { Style::Spaced })
}

/// Whether the name is one capital, perhaps with primes.
pub(super) fn is_capital(name: &str) -> bool {
    matches!(name.trim_end_matches('\'').as_bytes(), [b'A'..=b'Z'])
}

fn is_letter_or_digit(name: &str) -> bool {
    matches!(name.parse(), Ok('a'..='z' | '0'..='9' | 'α'..='δ'))
}

fn is_bracket(name: &str) -> bool {
    BRACKETS.iter().any(|&(open, close)| name == open || name == close)
}

struct Facts<'a> {
    grammar: &'a Grammar,
    variables: Vec<Variable>,
    terminals: Vec<&'a str>,
    /// Whether every variable is named as in a textbook: `S`, `A_1` or `E'`.
    is_textbook: bool,
    /// Whether some variable is named so.
    has_letter_name: bool,
    /// Whether some body has several symbols. Only then does the text show whether it has spaces between symbols.
    has_long_body: bool,
    has_empty_body: bool,
    /// For each terminal, whether it stands in some body of several symbols.
    is_in_long_body: Vec<bool>,
    is_used: Vec<bool>,
}

impl<'a> Facts<'a> {
    fn of(grammar: &'a Grammar) -> Self {
        let variables = grammar.variables();
        let mut is_in_long_body = vec![false; grammar.names().terminal_count()];
        let mut is_used = grammar.per_variable(false);
        for rule in grammar.rules() {
            rule.variables().for_each(|variable| is_used[variable.index()] = true);
            for terminal in rule.body.iter().filter_map(|symbol| symbol.terminal()) {
                is_in_long_body[terminal.index()] |= rule.body.len() > 1;
            }
        }
        Self {
            grammar,
            terminals: grammar.terminals().into_iter().map(|terminal| grammar.name(terminal)).collect(),
            is_textbook: variables.iter().all(|&variable| is_letter_name(grammar.name(variable))),
            has_letter_name: variables.iter().any(|&variable| is_letter_name(grammar.name(variable))),
            has_long_body: grammar.rules().any(|rule| rule.body.len() > 1),
            has_empty_body: grammar.rules().any(|rule| rule.body.is_empty()),
            variables,
            is_in_long_body,
            is_used,
        }
    }

    fn is_clear_variable(&self, variable: Variable) -> bool {
        let name = self.grammar.name(variable);
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || "_'".contains(c));
        let is_one_name = is_natural(stem) || !name.contains(char::is_uppercase);
        // `NP` could be two variables, unless the text shows that it has spaces between symbols. `aB` always could.
        let is_shown = self.has_long_body && self.is_used[variable.index()] && name.starts_with(char::is_uppercase);
        // `V_(` could be the name `V_` and the bracket of a body.
        let has_open_subscript = name.ends_with(['(', '[']) && ["(", "["].iter().any(|open| self.is_in_long_body(open));
        let has_rules = self.grammar.rules_of(variable).len() > 0;
        is_identifier(name)
            && !says_empty(name)
            && !has_open_subscript
            && (is_letter_name(name) || has_rules && (is_one_name || is_shown))
    }

    fn is_clear_terminal(&self, name: &str) -> bool {
        let is_sign = OPERATORS.contains(&name) || LONE_SIGNS.contains(&name) || is_bracket(name);
        let is_one_symbol = is_letter_or_digit(name) || is_sign && name.chars().count() == 1;
        let could_be_bar = BARS.contains(&name) && self.grammar.rule_count() == self.grammar.heads().len();
        self.grammar.names().find_variable(name).is_none_or(|variable| !self.variables.contains(&variable))
            && !could_be_bar
            && (is_one_symbol || self.has_long_body && (is_sign || self.is_clear_word(name)))
    }

    /// Whether a terminal of several letters is a word, such as `id` or `Mary`, and not several symbols, as `ab` is.
    fn is_clear_word(&self, name: &str) -> bool {
        let names = self.grammar.names();
        let is_symbol = |letter: &str| names.find_terminal(letter).is_some() || names.find_variable(letter).is_some();
        let is_spelled_by_symbols = name.split_inclusive(|_| true).all(is_symbol);
        // Beside the letters of `a S b`, a short word such as `go` could be two more letters.
        let has_letters =
            || self.terminals.iter().any(|other| is_letter_or_digit(other) && self.is_in_long_body(other));
        let is_word = is_keyword(name) || is_natural(name) && (name.len() > 3 || !has_letters());
        name.is_ascii() && is_word && !is_spelled_by_symbols && !says_empty(name)
    }

    fn is_in_long_body(&self, terminal: &str) -> bool {
        self.grammar.names().find_terminal(terminal).is_some_and(|terminal| self.is_in_long_body[terminal.index()])
    }

    /// The name of a terminal, and the empty name for a variable.
    fn terminal_name(&self, symbol: Symbol) -> &'a str {
        if symbol.is_terminal() { self.grammar.name(symbol) } else { "" }
    }

    fn is_clear_rule(&self, rule: Rule<'_>) -> bool {
        let names: Vec<&str> = rule.body.iter().map(|&symbol| self.terminal_name(symbol)).collect();
        match *rule.body {
            [] => true,
            [only] => self.is_clear_alone(rule.head, only),
            _ => self.has_clear_brackets(&names) && self.has_clear_signs(&names),
        }
    }

    /// Whether a symbol can be a whole body.
    fn is_clear_alone(&self, head: Variable, symbol: Symbol) -> bool {
        let (name, rules) = (self.terminal_name(symbol), self.grammar.rules_of(head).len());
        if EMPTY_SPELLINGS.contains(&name) {
            // `V_e -> e` gives the terminal its variable.
            let is_own_variable = rules == 1 && self.grammar.name(head).to_ascii_lowercase().ends_with(name);
            let owners = || self.grammar.rules().filter(|rule| rule.body == [symbol]).count();
            let is_digit = name == "0" && (self.terminals.contains(&"1") || owners() == 1);
            return is_own_variable || is_digit || self.has_empty_body || self.is_in_long_body(name);
        }
        // In `S -> ( | a | )` the brackets could group the alternatives, and in `S -> a | ;` the sign could end the rule.
        rules == 1 || !is_bracket(name) && !matches!(name, "," | ";" | ":" | ":=")
    }

    /// Whether the brackets of a body match, and could not be those of EBNF, as in `term { + term }`.
    fn has_clear_brackets(&self, names: &[&str]) -> bool {
        let mut awaited = Vec::new();
        for (at, &name) in names.iter().enumerate() {
            if let Some(&(_, close)) = BRACKETS.iter().find(|(open, _)| *open == name) {
                let begins_with_sign =
                    names.get(at + 1).is_some_and(|next| OPERATORS.contains(next) || *next == "else");
                if name != "(" && (!self.is_textbook || begins_with_sign) {
                    return false;
                }
                awaited.push(close);
            } else if is_bracket(name) && awaited.pop() != Some(name) {
                return false;
            }
        }
        awaited.is_empty()
    }

    /// Whether nothing in a body of several symbols could be punctuation, a comment, a range or a name in angle brackets.
    fn has_clear_signs(&self, names: &[&str]) -> bool {
        let could_end_rule = matches!(names.last(), Some(&("," | ";")));
        let could_be_range = |run: &[&str]| run[1] == "-" && is_letter_or_digit(run[0]) && is_letter_or_digit(run[2]);
        // `-` and `>` could be an arrow, and `/` and `*` could begin a comment.
        let could_be_one_sign = |pair: &[&str]| pair.iter().all(|name| OPERATORS.contains(name));
        let could_be_name = !self.is_textbook && names.contains(&"<") && names.contains(&">");
        // Beside variables such as `S`, a word that is no keyword could be a remark on the rule, or a variable.
        let could_be_remark = |name: &&str| {
            is_natural(name) && !is_keyword(name) && (self.has_letter_name || name.starts_with(char::is_uppercase))
        };
        !could_end_rule
            && !could_be_name
            && !names.iter().any(|name| LONE_SIGNS.contains(name) || could_be_remark(name))
            && !names.windows(2).any(could_be_one_sign)
            && !names.windows(3).any(could_be_range)
    }

    /// Whether every symbol is one character, and no neighbours spell a word or enclose a variable in angle brackets.
    fn can_be_compact(&self) -> bool {
        let has_word = |rule: Rule<'_>| {
            let text: String = rule.body.iter().map(|&symbol| self.grammar.name(symbol)).collect();
            let could_be_word =
                |run: &str| is_keyword(run) || says_empty(run) || is_natural(run) && (run.len() > 2 || run == text);
            let is_enclosing = text.contains('<') && text.contains('>');
            rule.body.len() > 1 && (is_enclosing || text.split(|c: char| !c.is_lowercase()).any(could_be_word))
        };
        self.variables.iter().all(|&variable| is_capital(self.grammar.name(variable)))
            && self.terminals.iter().all(|name| name.chars().count() == 1)
            && !self.grammar.rules().any(has_word)
    }
}
