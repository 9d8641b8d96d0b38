//! Which of a program's literals are rules, and which are lists of symbols.

use std::ops::Range;

use crate::read::arrows::find_arrow;
use crate::read::freehand::unwrap::literals::{Entry, Value};
use crate::read::quotes::unquoted;
use crate::read::roles::{Role, role_in, role_of};
use crate::read::spelling::is_letter_name;

const HEAD_FIELDS: &str = "head lhs left l from variable var nonterminal non_terminal nt name symbol izq izquierda";
const BODY_FIELDS: &str =
    "body bodies rhs right r to production productions alternatives expansion expansions rules der derecha";

/// What the literals say, in the order of the text.
pub(super) enum Fact<'a> {
    Rule(Range<usize>, &'a [Entry]),
    /// A string that holds rules with their arrows.
    Lines(Range<usize>),
    /// Symbols, with what they are if a key says so.
    Symbols(Option<Role>, Vec<Range<usize>>),
    Other(Range<usize>),
    /// What follows is a structure of its own, and perhaps another grammar.
    Separation,
}

/// What the entries say, if they hold a grammar.
pub(super) fn find<'a>(text: &'a str, entries: &'a [Entry]) -> Option<Vec<Fact<'a>>> {
    let mut finder = Finder { text, facts: Vec::new() };
    finder.search(entries);
    finder.has_grammar(entries).then_some(finder.facts)
}

/// Adds every string of these entries, at any depth.
fn strings(entries: &[Entry], found: &mut Vec<Range<usize>>) {
    for entry in entries {
        found.extend(entry.quoted());
        strings(entry.items().unwrap_or_default(), found);
    }
}

struct Finder<'a> {
    text: &'a str,
    facts: Vec<Fact<'a>>,
}

impl<'a> Finder<'a> {
    fn key(&self, entry: &Entry) -> &'a str {
        entry.key.as_ref().map_or("", |key| &self.text[key.name.clone()])
    }

    fn is_name(&self, range: &Range<usize>) -> bool {
        let name = &self.text[range.clone()];
        name.starts_with(|c: char| c.is_alphabetic() || c == '<')
            && !self.is_lines(range)
            && (name.starts_with('<') || !name.contains([' ', ',']))
    }

    fn is_lines(&self, range: &Range<usize>) -> bool {
        let content = &self.text[range.clone()];
        find_arrow(content).or(content.find("::")).is_some_and(|at| !content[..at].trim().is_empty())
    }

    fn has_several_rules(&self, string: Range<usize>) -> bool {
        self.text[string].split("\\n").filter(|line| find_arrow(line).is_some()).nth(1).is_some()
    }

    /// Whether some of the strings uses one of the heads, or one of them is the usual start.
    fn uses_any(&self, heads: &[&str], bodies: &[Range<usize>]) -> bool {
        let uses = |body: &str, head: &str| {
            body.split(' ').any(|word| word == head || word.trim_matches(['<', '>']) == head)
                || ((is_letter_name(head) || head.starts_with('<')) && body.contains(head))
        };
        let sample = || bodies.iter().take(200).map(|body| &self.text[body.clone()]).filter(|body| body.len() < 400);
        heads.iter().take(50).any(|head| *head == "S" || sample().any(|body| uses(body, head)))
    }

    /// Plain rules with quoted terminals, such as `S : 'S'`, parse as literals too. They have no brackets or commas.
    fn has_grammar(&self, entries: &[Entry]) -> bool {
        let (mut heads, mut bodies, mut lines) = (Vec::new(), Vec::new(), 0);
        let has_plain_rules = entries.iter().any(|entry| self.is_plain_rule(entry));
        if (has_plain_rules || Finder { text: self.text, facts: Vec::new() }.is_map(entries))
            && self.could_be_ebnf(entries)
        {
            return false;
        }
        for fact in &self.facts {
            match fact {
                // One string such as `a::b` is more likely a terminal.
                Fact::Lines(range) => {
                    lines += 1;
                    if lines > 1 || self.text[range.clone()].contains(|c: char| c.is_uppercase() || " |<".contains(c)) {
                        return !has_plain_rules;
                    }
                }
                Fact::Rule(head, body) => {
                    heads.push(&self.text[head.clone()]);
                    strings(body, &mut bodies);
                }
                _ => {}
            }
        }
        !bodies.is_empty() && self.uses_any(&heads, &bodies) && entries.iter().any(|entry| entry.items().is_some())
    }

    /// Whether rules with unquoted heads are anything but one list each, as in `S -> ['aS', 'b']`.
    fn could_be_ebnf(&self, entries: &[Entry]) -> bool {
        let is_bare =
            |entry: &Entry| entry.key.as_ref().is_some_and(|key| !self.text[..key.name.start].ends_with(['"', '\'']));
        let is_list = |entry: &Entry| entry.items().is_some_and(|inside| inside.len() > 1 || !self.is_flat(inside));
        let has_lists = entries.iter().any(is_list) && (self.text.contains(',') || self.text.contains("[["));
        let has_stray_value = entries.iter().any(|entry| entry.key.is_none());
        let has_operators = || self.text.lines().flat_map(unquoted).any(|(_, mark)| "*+?".contains(mark));
        entries.iter().any(is_bare) && (has_stray_value || !has_lists || has_operators())
    }

    /// Whether it is like `type -> ("a->b")`, whose string is a terminal.
    fn is_plain_rule(&self, entry: &Entry) -> bool {
        let sign = entry.key.as_ref().map_or("", |key| self.text[key.name.end..].trim_start());
        sign.starts_with(['-', '→']) || sign.starts_with("::=")
    }

    fn search(&mut self, entries: &'a [Entry]) {
        if let Some(rule) = self.record(entries) {
            return self.facts.push(rule);
        }
        let is_map = self.is_map(entries);
        let are_pairs = self.are_pairs(entries);
        let (mut has_rules, mut holder) = (false, None);
        for entry in entries {
            let is_call = matches!(entry.value, Value::List(_, true));
            match (&entry.key, entry.items()) {
                // A map may have a title or a description beside its rules.
                (Some(key), None) if is_map && self.is_about(entry) => self.facts.push(Fact::Other(key.name.clone())),
                (Some(key), _) if is_map => self.facts.push(Fact::Rule(key.name.clone(), std::slice::from_ref(entry))),
                (_, Some([head, body @ ..]))
                    if (are_pairs || (is_call && !body.is_empty()))
                        && self.is_pair(entry)
                        && self.role(entry).is_none() =>
                {
                    self.take_pair(head, body);
                }
                (_, Some(inside)) if !self.is_flat(inside) => {
                    let from = self.facts.len();
                    self.search(inside);
                    let is_whole = (entry.key.is_some() || inside.iter().filter(|item| item.key.is_some()).count() > 1)
                        && self.record(inside).is_none()
                        && self.has_rules_since(from);
                    if is_whole && std::mem::replace(&mut has_rules, true) {
                        self.facts.insert(from, Fact::Separation);
                    }
                }
                _ => {
                    // One variable of the program may be added to, but another holds another grammar.
                    let holds_rules =
                        entry.key.is_some() && entry.quoted().is_some_and(|range| self.has_several_rules(range));
                    if holds_rules && holder.replace(self.key(entry)).is_some_and(|last| last != self.key(entry)) {
                        self.facts.push(Fact::Separation);
                    }
                    self.take_symbols(entry);
                }
            }
        }
    }

    /// A number after a body that has no other is the number of the rule, or its probability.
    fn take_pair(&mut self, head: &Entry, mut body: &'a [Entry]) {
        let number = |entry: &Entry| match &entry.value {
            Value::Bare(word) if self.text[word.clone()].starts_with(char::is_numeric) => Some(word.clone()),
            _ => None,
        };
        if let Some(at) = body.iter().position(|it| number(it).is_some()).filter(|&at| at > 0 && at + 1 == body.len()) {
            self.facts.extend(number(&body[at]).map(Fact::Other));
            body = &body[..at];
        }
        self.facts.extend(head.quoted().map(|head| Fact::Rule(head, body)));
    }

    /// Whether the facts from a position on are enough for a grammar. One string with an arrow may be one rule of many.
    fn has_rules_since(&self, from: usize) -> bool {
        let facts = &self.facts[from..];
        facts.iter().any(|fact| matches!(fact, Fact::Rule(..)))
            || facts.iter().filter(|fact| matches!(fact, Fact::Lines(_))).count() > 1
    }

    fn role(&self, entry: &Entry) -> Option<Role> {
        role_in(self.key(entry)).filter(|&role| role != Role::Rules)
    }

    fn is_about(&self, entry: &Entry) -> bool {
        let key = self.key(entry).to_ascii_lowercase();
        ["comment", "desc", "description", "title"].iter().any(|label| key.ends_with(label))
    }

    fn is_flat(&self, entries: &[Entry]) -> bool {
        entries.iter().all(|entry| {
            entry.key.is_none() && entry.items().is_none() && !entry.quoted().is_some_and(|range| self.is_lines(&range))
        })
    }

    fn take_symbols(&mut self, entry: &'a Entry) {
        let mut names = Vec::new();
        strings(std::slice::from_ref(entry), &mut names);
        let goes_on = |range: &Range<usize>| {
            self.text[range.clone()].trim_start().starts_with('|') && matches!(self.facts.last(), Some(Fact::Lines(_)))
        };
        let fact = match &names[..] {
            [] => return,
            _ if self.is_about(entry) => return,
            [only] if self.is_lines(only) || goes_on(only) => Fact::Lines(only.clone()),
            // This joins the lines.
            [only] if self.text[only.clone()].trim_start_matches("\\n").trim().is_empty() => return,
            [only]
                if self.role(entry).is_none()
                    && self.text[only.clone()].len() > 3
                    && !self.text[only.clone()].contains(", ") | (only.len() > 40) =>
            {
                Fact::Other(only.clone())
            }
            _ => Fact::Symbols(self.role(entry), names),
        };
        self.facts.push(fact);
    }

    /// The rule of `{"head": "S", "body": ["a", "S"]}`.
    fn record(&self, entries: &'a [Entry]) -> Option<Fact<'a>> {
        let field = |names: &str| {
            entries.iter().take(8).find(|entry| names.split(' ').any(|name| name.eq_ignore_ascii_case(self.key(entry))))
        };
        let (head, body) = (field(HEAD_FIELDS)?.quoted()?, field(BODY_FIELDS)?);
        (self.is_name(&head) && self.is_body(body)).then(|| Fact::Rule(head, std::slice::from_ref(body)))
    }

    /// Whether it is a string or lists of strings, with no keys and no arrows.
    fn is_body(&self, entry: &Entry) -> bool {
        let is_item = |item: &Entry| item.key.is_none() && self.is_body(item);
        entry.items().map_or_else(
            || !entry.quoted().is_some_and(|range| self.is_lines(&range)),
            |inside| inside.iter().all(is_item),
        )
    }

    /// Whether the keys are heads, as in `{"S": ["aS", ""]}`.
    fn is_map(&self, entries: &[Entry]) -> bool {
        let keyed: Vec<&Entry> = entries.iter().filter(|entry| entry.key.is_some()).collect();
        let is_rule = |entry: &&Entry| {
            entry.key.as_ref().is_some_and(|key| !key.is_assigned && self.is_name(&key.name)) && self.is_body(entry)
        };
        if keyed.is_empty() || !keyed.iter().all(is_rule) {
            return false;
        }
        let mut bodies = Vec::new();
        strings(entries, &mut bodies);
        self.uses_any(&keyed.iter().map(|entry| self.key(entry)).collect::<Vec<_>>(), &bodies)
    }

    /// Whether it is a head and then a body, as `("S", "aS")` is.
    fn is_pair(&self, entry: &Entry) -> bool {
        let head = entry.items().and_then(<[Entry]>::first).and_then(Entry::quoted);
        head.is_some_and(|head| self.is_name(&head) && role_of(&self.text[head]) != Some(Role::Rules))
            && self.is_body(entry)
    }

    /// Whether all the lists here are such pairs. The lists of variables and of terminals begin unlike each other.
    fn are_pairs(&self, entries: &[Entry]) -> bool {
        let values = || entries.iter().filter(|entry| !matches!(entry.value, Value::Bare(_)));
        let heads = || values().filter_map(|entry| entry.items()?.first()?.quoted());
        let ends_in_list = |entry: &Entry| entry.items().and_then(<[Entry]>::last).and_then(Entry::items).is_some();
        let capitals = heads().filter(|head| self.text[head.clone()].starts_with(char::is_uppercase)).count();
        values().all(|entry| entry.key.is_none() && self.is_pair(entry))
            && (capitals == 0 || capitals == heads().count() || values().all(ends_in_list))
    }
}
