//! Variables that behave alike: they have the same rules, once alike variables count as one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, SliceSet, Variable};

/// A class number for each variable. Variables of one class generate the same words.
///
/// All begin in one class, except for `apart`, and classes split until they are stable. Only the variables that use
/// one which has moved are looked at again, and the class that is the least work comes first. So a long chain is
/// linear work, and a long body over it is read once the chain has settled.
/// On the rare grammar that needs far more, each variable is left in a class of its own.
pub(crate) fn alike(grammar: &Grammar, apart: Option<Variable>) -> Vec<u32> {
    let mut partition = Partition::new(grammar, apart);
    let uses = grammar.uses();
    let mut work_left = 40 * partition.costs.iter().sum::<usize>() + 100_000;
    while let Some(Reverse((mut work, class))) = partition.queue.pop() {
        // A class is queued anew whenever its work grows.
        if work != partition.classes[class as usize].work {
            continue;
        }
        for moved in partition.split(class, grammar) {
            work += uses.get(moved as usize).len();
            uses.get(moved as usize).iter().for_each(|&rule| partition.doubt(grammar.rule(rule as usize).head.0));
        }
        let Some(left) = work_left.checked_sub(work) else { return (0..partition.numbers.len() as u32).collect() };
        work_left = left;
    }
    partition.numbers
}

#[derive(Default)]
struct Class {
    size: usize,
    /// The members to look at again.
    doubted: Vec<u32>,
    /// The sum of their costs.
    work: usize,
}

struct Partition {
    /// The class of each variable.
    numbers: Vec<u32>,
    classes: Vec<Class>,
    /// For each variable, the work of reading its rules.
    costs: Vec<usize>,
    is_doubted: Vec<bool>,
    queue: BinaryHeap<Reverse<(usize, u32)>>,
}

impl Partition {
    fn new(grammar: &Grammar, apart: Option<Variable>) -> Self {
        let (mut numbers, mut costs) = (grammar.per_variable(0), grammar.per_variable(1));
        grammar.rules().for_each(|rule| costs[rule.head.index()] += 1 + rule.body.len());
        apart.iter().for_each(|variable| numbers[variable.index()] = 1);
        let doubted: Vec<u32> = (0..numbers.len() as u32).filter(|&each| Some(Variable(each)) != apart).collect();
        let work = costs.iter().sum();
        let classes = vec![Class { size: doubted.len(), doubted, work }, Class { size: 1, ..Class::default() }];
        let (is_doubted, queue) = (grammar.per_variable(true), [Reverse((work, 0))].into());
        Self { numbers, classes, costs, is_doubted, queue }
    }

    /// Has a variable looked at again, unless it is alone in its class.
    fn doubt(&mut self, variable: u32) {
        let number = self.numbers[variable as usize];
        let class = &mut self.classes[number as usize];
        if class.size > 1 && !self.is_doubted[variable as usize] {
            self.is_doubted[variable as usize] = true;
            class.doubted.push(variable);
            class.work += self.costs[variable as usize];
            self.queue.push(Reverse((class.work, number)));
        }
    }

    /// Moves each group of a class's doubted members to a new class, and gives those that moved.
    fn split(&mut self, number: u32, grammar: &Grammar) -> Vec<u32> {
        let class = &mut self.classes[number as usize];
        let doubted = std::mem::take(&mut class.doubted);
        class.work = 0;
        doubted.iter().for_each(|&member| self.is_doubted[member as usize] = false);
        let mut groups = group_by_rules(grammar, &self.numbers, &doubted);
        // The members not looked at keep the number. If there are none, the largest group does.
        if doubted.len() == class.size
            && let Some(largest) = (0..groups.len()).max_by_key(|&index| groups[index].len())
        {
            groups.swap_remove(largest);
        }
        for group in &groups {
            self.classes[number as usize].size -= group.len();
            group.iter().for_each(|&member| self.numbers[member as usize] = self.classes.len() as u32);
            self.classes.push(Class { size: group.len(), ..Class::default() });
        }
        groups.concat()
    }
}

/// For each variable, the first of `candidates` that is of its class. Any other variable stands for itself.
pub(crate) fn representatives(classes: &[u32], candidates: &[Variable]) -> Vec<Variable> {
    let mut firsts = vec![None; classes.iter().max().map_or(0, |&last| last as usize + 1)];
    let mut kept: Vec<Variable> = (0..classes.len() as u32).map(Variable).collect();
    for &variable in candidates {
        kept[variable.index()] = *firsts[classes[variable.index()] as usize].get_or_insert(variable);
    }
    kept
}

/// Groups variables by their set of bodies, with each variable replaced by its class.
fn group_by_rules(grammar: &Grammar, classes: &[u32], variables: &[u32]) -> Vec<Vec<u32>> {
    let (mut bodies, mut signatures) = (SliceSet::default(), SliceSet::default());
    let (mut body, mut signature) = (Vec::new(), Vec::new());
    let mut groups: Vec<Vec<u32>> = Vec::new();
    for &variable in variables {
        signature.clear();
        for rule in grammar.rules_of(Variable(variable)) {
            body.clear();
            body.extend(rule.body.iter().map(|symbol| symbol.variable().map_or(symbol.0, |v| classes[v.index()])));
            signature.push(bodies.intern(&body).0 as u32);
        }
        signature.sort_unstable();
        signature.dedup();
        match signatures.intern(&signature) {
            (_, true) => groups.push(vec![variable]),
            (group, false) => groups[group].push(variable),
        }
    }
    groups
}
