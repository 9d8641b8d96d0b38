//! The rules of one variable, while the variables that begin them are replaced by their own bodies.
//!
//! On a cycle of n variables one body is replaced n times, and grows each time. To copy it each time would take n²
//! steps. So a body is a linked list here, and a new body shares its end with the body that it came from.

use rustc_hash::{FxHashMap, FxHashSet};

use super::rewriting::Rewriting;
use crate::Result;
use crate::convert::run::Run;
use crate::convert::trace::Reason;
use crate::grammar::{Rule, Symbol, Variable};

/// The number of a body's first link, or `None` for the empty body.
type Body = Option<u32>;

/// A symbol, and the rest of the body after it.
type Link = (Symbol, Body);

/// No link is stored twice, so equal bodies have equal numbers.
#[derive(Default)]
struct Links {
    all: Vec<Link>,
    numbers: FxHashMap<Link, u32>,
}

impl Links {
    /// The body that has these symbols and then `rest`.
    fn join(&mut self, symbols: &[Symbol], mut rest: Body) -> Body {
        for &symbol in symbols.iter().rev() {
            let number = self.numbers.entry((symbol, rest)).or_insert_with(|| {
                self.all.push((symbol, rest));
                self.all.len() as u32 - 1
            });
            rest = Some(*number);
        }
        rest
    }

    fn first_link(&self, body: Body) -> Option<Link> {
        body.map(|number| self.all[number as usize])
    }

    /// The variable that begins the body, if one does, and the rest of the body.
    fn first_variable(&self, body: Body) -> Option<(Variable, Body)> {
        let (first, rest) = self.first_link(body)?;
        Some((first.variable()?, rest))
    }

    fn symbols(&self, body: Body) -> Vec<Symbol> {
        std::iter::successors(self.first_link(body), |&(_, rest)| self.first_link(rest)).map(|link| link.0).collect()
    }
}

pub(super) struct Expansion<'a> {
    head: Variable,
    rewriting: &'a mut Rewriting,
    links: Links,
    present: Vec<Body>,
    /// Every body that there has been. One that was replaced has been made up for, and is never added again.
    seen: FxHashSet<Body>,
}

impl<'a> Expansion<'a> {
    /// Takes the head's rules out of `rewriting`, until [`Self::finish`] gives the new ones back.
    pub fn new(head: Variable, rewriting: &'a mut Rewriting) -> Self {
        let mut links = Links::default();
        let taken = rewriting.take(head).into_iter();
        let present: Vec<Body> = taken.map(|number| links.join(rewriting.rule(number).body, None)).collect();
        Self { head, rewriting, links, seen: present.iter().copied().collect(), present }
    }

    /// The variables that begin the present bodies.
    pub fn firsts(&self) -> impl Iterator<Item = Variable> {
        self.present.iter().filter_map(|&body| Some(self.links.first_variable(body)?.0))
    }

    /// Replaces the first symbol of each body by each of that symbol's own bodies, where it is a variable that `is_due`.
    /// The head itself never is.
    pub fn expand(&mut self, is_due: impl Fn(Variable) -> bool, run: &mut Run<'_>) -> Result<()> {
        for body in std::mem::take(&mut self.present) {
            run.budget.spend(1)?;
            match self.links.first_variable(body).filter(|&(first, _)| is_due(first)) {
                Some((first, rest)) => self.replace(body, first, rest, run)?,
                None => self.present.push(body),
            }
        }
        Ok(())
    }

    fn replace(&mut self, body: Body, first: Variable, rest: Body, run: &mut Run<'_>) -> Result<()> {
        // Only the trace needs the bodies written out.
        let written =
            |links: &Links, body: Body, run: &Run<'_>| if run.trace.on { links.symbols(body) } else { Vec::new() };
        let old = written(&self.links, body, run);
        let source = run.trace.cite(Rule::new(self.head, &old));
        let count = self.rewriting.rules_of(first).len();
        for index in 0..count {
            let given = self.rewriting.rule(self.rewriting.rules_of(first)[index]);
            let from = [source, run.trace.cite(given)];
            let new = self.links.join(given.body, rest);
            let symbols = written(&self.links, new, run);
            let stored = symbols.len().max(given.body.len());
            run.budget.spend(20 + stored)?;
            if self.seen.insert(new) {
                self.present.push(new);
                run.trace.record(Rule::new(self.head, &symbols), Reason::Expanded, &from);
                self.rewriting.count_rule(stored, run)?;
            }
        }
        let reason = if count == 0 { Reason::NotGenerating } else { Reason::FirstReplaced };
        run.trace.remove(Rule::new(self.head, &old), reason, Some(first));
        Ok(())
    }

    pub fn finish(self) {
        for &body in &self.present {
            self.rewriting.put(Rule::new(self.head, &self.links.symbols(body)));
        }
    }
}
