//! Variables that behave alike: they have the same rules, once alike variables count as one.

use crate::grammar::{Grammar, SliceSet, Variable};

/// A class number for each variable. Variables of one class generate the same words.
///
/// All begin in one class, except for `apart`, and classes split until they are stable. Only the
/// variables that use one which has just moved are looked at again, so a long chain is linear work.
/// On the rare grammar that needs far more, each variable is left in a class of its own.
pub(crate) fn alike(grammar: &Grammar, apart: Option<Variable>) -> Vec<u32> {
    let mut classes = grammar.per_variable(0);
    let mut sizes = vec![classes.len() as u32];
    if let Some(variable) = apart {
        classes[variable.index()] = 1;
        sizes = vec![sizes[0] - 1, 1];
    }
    let uses = grammar.uses();
    let mut dirty: Vec<u32> = (0..classes.len() as u32).collect();
    let mut is_dirty = grammar.per_variable(false);
    // For each class, in this round: its members looked at, and its largest group.
    let mut tallies: Vec<(u32, usize)> = Vec::new();
    let mut work_left = 40 * (grammar.rule_count() + classes.len()) + 100_000;
    while !dirty.is_empty() {
        let work = dirty.iter().map(|&variable| grammar.rules_of(Variable(variable)).len() + 1).sum();
        let Some(left) = work_left.checked_sub(work) else { return (0..classes.len() as u32).collect() };
        work_left = left;
        let groups = group_by_rules(grammar, &classes, &dirty);
        tallies.resize(sizes.len(), (0, 0));
        for (index, group) in groups.iter().enumerate() {
            let (seen, largest) = &mut tallies[classes[group[0] as usize] as usize];
            if *seen == 0 || group.len() > groups[*largest].len() {
                *largest = index;
            }
            *seen += group.len() as u32;
        }
        let old: Vec<usize> = groups.iter().map(|group| classes[group[0] as usize] as usize).collect();
        // The members not looked at keep the number. If there are none, the largest group does.
        let moving: Vec<usize> =
            (0..groups.len()).filter(|&index| tallies[old[index]] != (sizes[old[index]], index)).collect();
        old.iter().for_each(|&class| tallies[class] = (0, 0));
        dirty.clear();
        for index in moving {
            sizes[old[index]] -= groups[index].len() as u32;
            for &member in &groups[index] {
                classes[member as usize] = sizes.len() as u32;
                let users = uses.get(member as usize).iter().map(|&rule| grammar.rule(rule as usize).head.0);
                dirty.extend(users.filter(|&user| !std::mem::replace(&mut is_dirty[user as usize], true)));
            }
            sizes.push(groups[index].len() as u32);
        }
        dirty.iter().for_each(|&variable| is_dirty[variable as usize] = false);
    }
    classes
}

/// Groups variables by their class and their set of bodies, with each variable replaced by its class.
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
        signature.push(classes[variable as usize]);
        match signatures.intern(&signature) {
            (_, true) => groups.push(vec![variable]),
            (group, false) => groups[group].push(variable),
        }
    }
    groups
}
