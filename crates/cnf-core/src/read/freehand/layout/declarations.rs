//! Takes out `G = (V, Σ, P, S)`, `P = { … }`, `Variables:`, `%start` and their like, and keeps what they say.

use super::context::Context;
use super::declared::{Declared, items};
use super::headers::Headers;
use super::labels::{self, Label};
use crate::message;
use crate::read::arrows::Arrow;
use crate::read::freehand::findings::Findings;
use crate::read::freehand::lexicon::letters;
use crate::read::freehand::piece::{Kind, Piece, closing, span};
use crate::read::report::Report;
use crate::read::roles::Role;
use crate::read::signs::BREAK;
use crate::read::spelling::is_natural;

/// A text has a handful of sets. The search for the end of each may cross all the rest.
const MOST_SETS: usize = 32;
/// So many words belong to a declaration, as in "Let G = … where P is given by". More are a sentence.
const MOST_FILLERS: usize = 6;

struct Collector<'a, 'b> {
    context: &'b Context<'a>,
    headers: Headers<'a, 'b>,
    declared: Declared,
    /// Each set of symbols, with its name if it has one.
    sets: Vec<(&'a str, Vec<String>)>,
    /// The elements of `(V, Σ, P, S)`. A set written in place has no name.
    tuple: Vec<&'a str>,
    attempts: usize,
}

pub(super) fn extract(lines: &mut [Vec<Piece>], context: &Context<'_>, findings: &mut Findings) -> Declared {
    let headers = Headers::new(lines, context);
    let mut collector =
        Collector { context, headers, declared: Declared::default(), sets: Vec::new(), tuple: Vec::new(), attempts: 0 };
    for index in 0..lines.len() {
        let is_plain_rule = lines[index].get(1).is_some_and(|second| second.arrow().is_some_and(Arrow::is_strong));
        if !is_plain_rule {
            collector.take_from(&mut lines[index..], &mut findings.report);
        }
    }
    collector.finish(findings)
}

impl<'a> Collector<'a, '_> {
    /// Removes the declarations that begin on the first of these lines, before any arrow.
    fn take_from(&mut self, lines: &mut [Vec<Piece>], report: &mut Report) {
        let text = self.context.text;
        while self.take_label(&mut lines[0]) {}
        self.headers.take(&mut lines[0], &mut self.declared);
        let mut has_declared = false;
        let mut at = 0;
        while at < lines[0].len() && !self.context.is_arrow(lines[0][at]) && self.attempts < MOST_SETS {
            let line = &lines[0];
            let follows_sign = at > 0 && line[at - 1].arrow().is_some();
            let name = (follows_sign && at > 1 && line[at - 2].kind == Kind::Word).then(|| line[at - 2].text(text));
            let from = at - usize::from(follows_sign) - usize::from(name.is_some());
            // As in `= {a, b}` or `{a, b}`, with no name before it.
            let begins_line = (follows_sign && at == 1) || (at == 0 && self.context.arrow.is_none());
            let opens_set = line[at].is('{') && (name.is_some() || begins_line);
            let opens_tuple =
                line[at].is_any("(<") && (follows_sign || line.get(at + 1).is_some_and(|next| next.is('{')));
            let is_taken = match line[at].kind {
                Kind::Angle if follows_sign && !self.context.heads.contains(&line[at].name(text)) => {
                    self.take_angle_tuple(&mut lines[0], from, at)
                }
                _ if opens_set || opens_tuple => self.take_group(lines, from, at, name.unwrap_or(""), report),
                _ => false,
            };
            has_declared |= is_taken;
            at = if is_taken { from } else { at + 1 };
        }
        if has_declared {
            self.take_filler(&mut lines[0], report);
        }
    }

    /// Takes a label from the beginning of a line, and says whether another may follow.
    fn take_label(&mut self, line: &mut Vec<Piece>) -> bool {
        let Some(Label { role, values, end }) = labels::find(line, self.context) else { return false };
        let mut items = items(&line[values.clone()], self.context.text);
        let is_directive = line[0].is('%');
        // In a sentence, "and" joins the last two.
        if !is_directive && line[..values.start].last().is_some_and(|sign| sign.kind == Kind::Word) {
            items.retain(|item| item != "and");
            // "Terminals are small letters" declares none.
            let is_unused = |item: &String| self.context.text.matches(item.as_str()).nth(1).is_none();
            self.attempts += 1;
            if self.attempts < MOST_SETS && items.iter().take(8).all(|item| is_natural(item) && is_unused(item)) {
                return false;
            }
        }
        match role {
            Role::Rules => {}
            Role::Start if items.len() != 1 => return false,
            Role::Start => self.declared.start = items.pop(),
            Role::Variables => items.iter().for_each(|item| _ = self.declared.variables.intern(item)),
            Role::Terminals => items.iter().for_each(|item| _ = self.declared.terminals.intern(item)),
        }
        self.declared.is_for_program |= is_directive;
        line.drain(..end);
        self.attempts += usize::from(!line.is_empty());
        self.attempts < MOST_SETS
    }

    fn take_angle_tuple(&mut self, line: &mut Vec<Piece>, from: usize, at: usize) -> bool {
        let inside = line[at].text(self.context.text).trim_matches(['<', '>']);
        let elements: Vec<&str> = inside.split(',').map(|name| name.trim_matches([' ', BREAK])).collect();
        let is_tuple = elements.len() == 4;
        if is_tuple {
            self.attempts += 1;
            self.tuple = elements;
            line.drain(from..=at);
        }
        is_tuple
    }

    /// Takes the set or tuple that opens at `at` on the first line, with its name from `from`. Rules inside it stay.
    fn take_group(
        &mut self,
        lines: &mut [Vec<Piece>],
        from: usize,
        at: usize,
        name: &'a str,
        report: &mut Report,
    ) -> bool {
        self.attempts += 1;
        let text = self.context.text;
        let places: Vec<(usize, usize)> = lines
            .iter()
            .enumerate()
            .flat_map(|(row, line)| (0..line.len()).map(move |column| (row, column)))
            .skip(at)
            .collect();
        let pieces: Vec<Piece> = places.iter().map(|&(row, column)| lines[row][column]).collect();
        let mut rules = 0..0;
        let mut take_set = |open: usize, name: &'a str, sets: &mut Vec<_>| {
            let close = open + closing(&pieces[open..])?;
            if pieces[open..close].iter().any(|&piece| self.context.is_arrow(piece)) {
                rules = open + 1..close;
            } else {
                sets.push((name, items(&pieces[open + 1..close], text)));
            }
            Some(close)
        };
        let mut sets = Vec::new();
        let mut close = 0;
        // A tuple may have braces too, as in `{{S}, {a}, P, S}`.
        if pieces[0].is('{') && !pieces.get(1).is_some_and(|next| next.is('{')) {
            let Some(end) = take_set(0, name, &mut sets) else { return false };
            close = end;
        } else {
            let mut tuple = Vec::new();
            for separator in [
                ',',
                ',',
                ',',
                if pieces[0].is('(') {
                    ')'
                } else if pieces[0].is('{') {
                    '}'
                } else {
                    '>'
                },
            ] {
                let Some(&first) = pieces.get(close + 1) else { return false };
                let end = if first.is('{') {
                    take_set(close + 1, "", &mut sets)
                } else {
                    first.is_name().then_some(close + 1)
                };
                let separates = |next: &Piece| next.is(separator) || (separator == ',' && next.is(';'));
                let Some(end) = end.filter(|&end| pieces.get(end + 1).is_some_and(separates)) else {
                    return false;
                };
                tuple.push(if first.is('{') { "" } else { first.text(text).trim_matches(['<', '>']) });
                close = end + 1;
            }
            self.tuple = tuple;
        }
        self.sets.append(&mut sets);
        let kept = span(&pieces[rules]);
        // What follows the rules on their last line would be taken for the end of a body.
        let after = &lines[places[close].0][places[close].1 + 1..];
        let is_trailed = !kept.is_empty() && !after.is_empty() && !after.iter().any(|piece| piece.arrow().is_some());
        if is_trailed && after.iter().any(|piece| piece.is_name()) {
            report.skip(&text[span(after)]);
        }
        let gone = lines[0][from].start as usize..if is_trailed { span(after).end } else { pieces[close].end as usize };
        for line in &mut lines[..=places[close].0] {
            line.retain(|piece| !gone.contains(&(piece.start as usize)) || kept.contains(&(piece.start as usize)));
        }
        true
    }

    /// Removes what is left around declarations, such as "Let", "where" and commas, up to any rule.
    fn take_filler(&mut self, line: &mut Vec<Piece>, report: &mut Report) {
        let text = self.context.text;
        let end = line
            .iter()
            .position(|&piece| self.context.is_arrow(piece))
            .map_or(line.len(), |arrow| arrow.saturating_sub(1));
        if let [.., name, sign, start] = line[..end]
            && matches!((name.text(text), sign.arrow()), ("S" | "S0" | "S_0", Some(Arrow::Equals)))
        {
            self.declared.start = Some(start.name(text).into());
        }
        let words: Vec<&str> =
            line.drain(..end).map(|piece| piece.text(text)).filter(|word| is_natural(word)).collect();
        if words.len() > MOST_FILLERS {
            report.skip(&words.join(" "));
        }
    }

    /// Gives each set its role: by its place in the tuple, by its name, or by the heads in it.
    fn finish(mut self, findings: &mut Findings) -> Declared {
        let heads = &self.context.heads;
        self.headers.finish(&mut self.declared);
        // In `({AB}, {ab}, P, S)`, the symbols are written together.
        let is_run = |item: &String| {
            item.len() > 1 && !heads.contains(item) && letters(item).all(|letter| heads.contains(letter))
        };
        if self.sets.iter().any(|(_, items)| matches!(&items[..], [only] if is_run(only))) {
            for (_, items) in &mut self.sets {
                *items = items.iter().flat_map(|item| letters(item)).map(String::from).collect();
            }
        }
        for (name, items) in &self.sets {
            // A set with a bar among its variables is a rule whose arrow was not recognised.
            let has_head =
                items.iter().any(|item| heads.contains(item)) && !items.iter().any(|item| item.contains('|'));
            let names_terminals = ["", "Σ", "T", "Sigma", "V_T", "VT", "Vt", "V_t", "∑", "E", "A"].contains(name);
            let set = match self.tuple.iter().position(|element| element == name) {
                _ if has_head => &mut self.declared.variables,
                Some(0 | 1) => &mut self.declared.terminals,
                _ if names_terminals => &mut self.declared.terminals,
                _ if self.headers.are_terminals(items) => &mut self.declared.listed,
                _ => {
                    findings.note("skipped", message!("note-set-skipped", name = *name));
                    continue;
                }
            };
            items.iter().for_each(|item| _ = set.intern(item));
        }
        if let [_, _, third, fourth] = self.tuple[..] {
            let is_variable = |name: &&str| heads.contains(name) || self.declared.variables.contains(name);
            let order = if matches!(fourth, "P" | "R") && !matches!(third, "P" | "R" | "") {
                [third, fourth]
            } else {
                [fourth, third]
            };
            // In `(V, Σ, P, S)` the letters may be mere names for the parts, and `P` a variable by chance.
            let start = order.into_iter().take(if order[0] == "S" { 1 } else { 2 }).find(is_variable);
            self.declared.start = self.declared.start.take().or(start.map(String::from));
        }
        self.declared
    }
}
