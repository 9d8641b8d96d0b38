//! Writes what was found in a program's literals as plain rules and declarations.

use std::ops::Range;

use crate::read::freehand::unwrap::literals::{Entry, Value};
use crate::read::roles::Role;
use crate::read::signs::{GAP, LITERAL};
use crate::read::source::Rewriter;
use crate::read::spelling::says_empty;

pub(super) struct RuleWriter<'a> {
    pub text: &'a str,
    pub output: Rewriter<'a>,
}

impl RuleWriter<'_> {
    pub fn symbols(&mut self, role: Option<Role>, names: &[Range<usize>]) {
        self.output.insert(match role {
            Some(Role::Variables) => "Variables: ",
            Some(Role::Terminals) => "Terminals: ",
            Some(Role::Start) => "Start: ",
            _ => "",
        });
        for name in names {
            self.output.insert(&self.text[name.clone()]);
            self.output.insert(" ");
        }
        self.output.insert("\n");
    }

    pub fn lines(&mut self, range: Range<usize>) {
        let mut at = range.start;
        for (index, escape) in self.text[range.clone()].match_indices('\\') {
            let index = range.start + index;
            let new = match self.text[index + escape.len()..range.end].chars().next().filter(|_| index >= at) {
                Some('n') => "\n",
                Some('t' | 'r') => " ",
                Some('"') => "\"",
                Some('\'') => "'",
                _ => continue,
            };
            self.output.keep(at..index);
            self.output.insert(new);
            at = index + 2;
        }
        self.output.keep(at..range.end);
        self.output.insert("\n");
    }

    pub fn rule(&mut self, head: &Range<usize>, body: &[Entry]) {
        self.output.keep(head.clone());
        self.output.insert(" → ");
        let is_arrow =
            |entry: &Entry| entry.quoted().is_some_and(|range| ["->", "→", "::="].contains(&&self.text[range]));
        let body = &body[usize::from(body.len() > 1 && is_arrow(&body[0]))..];
        let list = match body {
            [only] => only.items().unwrap_or(body),
            _ => body,
        };
        if list.iter().any(|entry| entry.items().is_some()) {
            self.join(list, " | ");
        } else {
            self.join(list, &format!(" {GAP} "));
        }
        self.output.insert("\n");
    }

    fn join(&mut self, list: &[Entry], separator: &str) {
        let is_symbol =
            |entry: &&Entry| !matches!(&entry.value, Value::Bare(word) if &self.text[word.clone()] == "new");
        let list: Vec<&Entry> = list.iter().filter(is_symbol).collect();
        self.output.insert(if list.is_empty() { "ε" } else { "" });
        for (index, entry) in list.into_iter().enumerate() {
            self.output.insert(if index > 0 { separator } else { "" });
            match &entry.value {
                Value::List(inside, _) => self.join(inside, " "),
                Value::Bare(word) if says_empty(self.text[word.clone()].rsplit('.').next().unwrap_or_default()) => {
                    self.output.insert("ε");
                }
                Value::Quoted(range) | Value::Bare(range) => self.string(range.clone()),
            }
        }
    }

    fn string(&mut self, range: Range<usize>) {
        match self.text[range.clone()].trim() {
            "" => self.output.insert("ε"),
            "|" | "," | ";" | "'" | "\"" | "/" | "[" | "]" | "{" | "}" => self.output.insert(&LITERAL.to_string()),
            _ => {}
        }
        self.output.keep(range);
    }
}
