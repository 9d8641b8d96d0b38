//! The bodies that each variable reaches through unit rules, in the order in which a breadth-first search finds them.
//!
//! A search from every variable of a chain `A₁ → A₂ → … → Aₙ` would take n² steps. So the variables are taken from the
//! end of the chain, and each list is made from the lists of the variables that come next.

use super::bodies::{Bodies, Owners};
use crate::Result;
use crate::convert::run::Run;
use crate::grammar::{Grammar, Variable};

/// A variable with more unit rules than this is searched from. Its lists could each repeat the same bodies.
const MOST_MERGED: usize = 8;

/// A body that a variable has or reaches. It is never the body of a unit rule.
#[derive(Clone, Copy)]
pub(super) struct Inherited {
    pub body: u32,
    /// The variable that has the body in the grammar.
    pub donor: Variable,
    /// How many unit rules lead to the donor. It is 0 for the variable's own bodies.
    pub distance: u32,
    /// The body of the first of those unit rules.
    pub through: u32,
}

pub(super) struct Inheritance<'a> {
    bodies: &'a Bodies,
    lists: Vec<Option<Vec<Inherited>>>,
    is_entered: Vec<bool>,
    owners: Owners,
    rule_count: usize,
}

impl<'a> Inheritance<'a> {
    pub fn new(grammar: &Grammar, bodies: &'a Bodies) -> Self {
        let (lists, is_entered) = (grammar.per_variable(None), grammar.per_variable(false));
        Self { bodies, lists, is_entered, owners: Owners::new(bodies), rule_count: 0 }
    }

    /// The list of `head`. The lists of the variables that `head` reaches are made first.
    pub fn of(&mut self, head: Variable, run: &mut Run<'_>) -> Result<&[Inherited]> {
        let bodies = self.bodies;
        let mut path = Vec::new();
        if !std::mem::replace(&mut self.is_entered[head.index()], true) {
            path.push((head, bodies.of(head).iter()));
        }
        while let Some((variable, rest)) = path.last_mut() {
            match rest.find_map(|&body| bodies.unit(body).filter(|next| !self.is_entered[next.index()])) {
                Some(next) => {
                    self.is_entered[next.index()] = true;
                    path.push((next, bodies.of(next).iter()));
                }
                None => {
                    self.make_list(*variable, run)?;
                    path.pop();
                }
            }
        }
        Ok(self.lists[head.index()].as_deref().unwrap_or_default())
    }

    fn make_list(&mut self, head: Variable, run: &mut Run<'_>) -> Result<()> {
        let (mut list, mut units) = (Vec::with_capacity(self.bodies.of(head).len()), Vec::new());
        for &body in self.bodies.of(head) {
            self.owners.give(body, head);
            match self.bodies.unit(body) {
                None => list.push(Inherited { body, donor: head, distance: 0, through: body }),
                Some(donor) if donor != head => units.push(Inherited { body, donor, distance: 1, through: body }),
                Some(_) => {}
            }
        }
        // On a cycle of unit rules, some variable has to go before the variable that it leads to.
        let are_ready = units.iter().all(|unit| self.lists[unit.donor.index()].is_some());
        if are_ready && units.len() <= MOST_MERGED {
            self.merge(head, &units, &mut list, run)?;
        } else {
            self.search(head, units, &mut list, run)?;
        }
        list.shrink_to_fit();
        self.rule_count += list.len();
        self.lists[head.index()] = Some(list);
        run.check_size(self.rule_count, 0)
    }

    /// A search finds the nearer bodies first, and bodies at one distance in the order of the head's unit rules.
    /// A stable sort by distance gives the same order.
    fn merge(
        &mut self,
        head: Variable,
        units: &[Inherited],
        list: &mut Vec<Inherited>,
        run: &mut Run<'_>,
    ) -> Result<()> {
        let mut reached = Vec::new();
        for unit in units {
            let given = self.lists[unit.donor.index()].iter().flatten();
            reached.extend(given.map(|far| Inherited { distance: far.distance + 1, through: unit.body, ..*far }));
        }
        run.budget.spend(reached.len())?;
        reached.sort_by_key(|inherited| inherited.distance);
        reached.retain(|inherited| self.owners.give(inherited.body, head));
        list.append(&mut reached);
        Ok(())
    }

    /// `units` are the unit rules still to follow. Each has the variable that it leads to for its donor.
    fn search(
        &mut self,
        head: Variable,
        mut units: Vec<Inherited>,
        list: &mut Vec<Inherited>,
        run: &mut Run<'_>,
    ) -> Result<()> {
        let mut done = 0;
        while let Some(&unit) = units.get(done) {
            done += 1;
            let given = self.bodies.of(unit.donor);
            run.budget.spend(given.len())?;
            for &body in given.iter().filter(|&&body| self.owners.give(body, head)) {
                match self.bodies.unit(body) {
                    Some(donor) => units.push(Inherited { body, donor, distance: unit.distance + 1, ..unit }),
                    None => list.push(Inherited { body, ..unit }),
                }
            }
        }
        Ok(())
    }
}
