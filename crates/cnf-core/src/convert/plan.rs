//! Choices with every question answered: the steps to run, and what they consult.

use super::method::{Method, Step};
use super::options::{Choices, Construction, Naming, Sharing, SplitHow, StartWhen, Substitution};
use crate::analysis::{Definition, Form, Target};
use crate::{Error, Result, limits, message};

/// Which common parts the step `factor` looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ends {
    Beginnings,
    Endings,
    Both,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub method: Method,
    pub steps: Vec<Step>,
    pub form: Form,
    /// Whether the definition was chosen, and is not just the method's own.
    pub is_aimed: bool,
    pub new_start: StartWhen,
    pub split: SplitHow,
    pub ends: Ends,
    /// Whether `factor` factors a group of bodies only where that is estimated to save rules.
    pub cost_based: bool,
    pub share: Sharing,
    pub lone_terminals: bool,
    pub substitute: Substitution,
    pub self_loops: bool,
    pub names: Naming,
    /// Whether `del` and `unit` go one removed rule at a time, as on a blackboard.
    pub one_by_one: bool,
    pub max_rules: Option<usize>,
    pub variable_order: Vec<String>,
    pub empty_tail: bool,
    /// Whether `recurse` replaces every earlier variable that begins a body, and not only those that lead back to the head.
    pub expands_all: bool,
}

impl Plan {
    pub(crate) fn new(choices: &Choices) -> Result<Self> {
        let method = choices.method;
        let target = choices.target;
        let own_steps = if target == Target::NoLeftRecursion { &[] } else { method.steps() };
        let steps = choices.steps.as_deref().unwrap_or(own_steps);
        limits::ensure(steps.len(), limits::STEPS, |limit| message!("error-too-many-steps", limit))?;
        if choices.max_rules.is_some_and(|rules| rules > limits::MOST_RULES) {
            return Err(Error::of_option(message!("error-max-rules-too-large", limit = limits::MOST_RULES)));
        }
        if choices.form().reduced && choices.prune == Some(false) {
            return Err(Error::of_option(message!("error-reduced-needs-prune")));
        }
        if target == Target::Greibach && choices.empty_tail == Some(true) {
            return Err(Error::of_option(message!("error-greibach-with-empty-tail")));
        }
        let keeps_start_out = target.is_chomsky() && choices.definition == Some(Definition::Sipser);
        if keeps_start_out && choices.new_start == Some(StartWhen::IfNullable) {
            return Err(Error::of_option(message!("error-sipser-with-start-if-nullable")));
        }
        let own_start = match (method, choices.definition) {
            _ if target == Target::Greibach => StartWhen::IfNullable,
            (Method::Sipser, _) => StartWhen::Always,
            (_, Some(Definition::Lenient)) => StartWhen::IfNullable,
            _ => StartWhen::IfNeeded,
        };
        let own_substitution = if method == Method::Smallest { Substitution::IfCheaper } else { Substitution::Always };
        let own_split = if method == Method::SimplifyFirst { SplitHow::Left } else { SplitHow::Right };
        Ok(Self {
            method,
            steps: choices.go_on(choices.adjust(steps)),
            form: choices.form(),
            is_aimed: choices.definition.is_some(),
            new_start: choices.new_start.unwrap_or(own_start),
            split: choices.split.unwrap_or(own_split),
            ends: Ends::Both,
            cost_based: false,
            share: choices.share.unwrap_or(Sharing::All),
            lone_terminals: choices.lone_terminals == Some(true),
            substitute: choices.substitute.unwrap_or(own_substitution),
            self_loops: choices.self_loops != Some(false),
            names: choices.names.unwrap_or_default(),
            one_by_one: method == Method::Sipser && target != Target::NoLeftRecursion,
            max_rules: choices.max_rules,
            variable_order: choices.variable_order.clone().unwrap_or_default(),
            empty_tail: choices.empty_tail.unwrap_or(target != Target::Greibach),
            expands_all: target == Target::Greibach,
        })
    }

    pub(crate) fn keeps_empty(&self) -> bool {
        self.form.definition != Definition::Strict
    }
}

impl Choices {
    /// The form that the result meets.
    pub fn form(&self) -> Form {
        let may_use_start = self.method.keeps_empty() && self.new_start == Some(StartWhen::IfNullable);
        let definition = if may_use_start { Definition::Lenient } else { self.method.definition() };
        Form::new(self.definition.unwrap_or(definition), self.reduced == Some(true)).of(self.target)
    }

    /// The way to Chomsky form under these choices, whatever form they are for.
    pub(crate) fn for_chomsky(&self) -> Self {
        let mut choices = Self { target: Target::Chomsky, ..self.clone() };
        match self.target {
            Target::Chomsky => {}
            Target::Greibach => {
                choices.steps.take_if(|steps| steps.iter().any(|step| step.works_on_the_left()));
                if self.form().definition != Definition::Strict {
                    choices.definition = Some(Definition::Lenient);
                    choices.new_start.get_or_insert(StartWhen::IfNullable);
                }
            }
            Target::NoLeftRecursion => (choices.steps, choices.definition) = (None, None),
        }
        choices
    }

    /// The steps in order. `smallest` is a search and no recipe, so it has those of `compact`.
    pub fn order(&self) -> Result<Vec<Step>> {
        Ok(Plan::new(self)?.steps)
    }

    /// An order of steps, with those that the choices add, move or leave out.
    pub(super) fn adjust(&self, steps: &[Step]) -> Vec<Step> {
        let mut steps = steps.to_vec();
        if self.steps.is_none() && self.target != Target::NoLeftRecursion {
            self.follow_conventions(&mut steps);
        }
        steps.retain(|&step| step != Step::Prune || self.prune != Some(false));
        steps
    }

    /// Adds the steps that lead on to the form, unless the order has one of their kind already.
    /// Left corners take the place of `recurse` in any order, so that the offer of them always works.
    pub(super) fn go_on(&self, mut steps: Vec<Step>) -> Vec<Step> {
        let removal = if self.construction == Some(Construction::LeftCorner) { Step::Corner } else { Step::Recurse };
        steps.iter_mut().filter(|step| **step == Step::Recurse).for_each(|step| *step = removal);
        let (more, prunes) = match self.target {
            _ if steps.iter().any(|step| step.works_on_the_left()) => return steps,
            Target::Chomsky => return steps,
            Target::Greibach => (vec![removal, Step::Lead], self.prune != Some(false)),
            // Exercises on left recursion often leave a variable undefined, and pruning would leave nothing of them.
            Target::NoLeftRecursion => {
                (vec![Step::Expose, Step::Collapse, removal], self.prune == Some(true) || self.reduced == Some(true))
            }
        };
        steps.extend(more);
        steps.extend(prunes.then_some(Step::Prune));
        steps
    }

    /// Every method has `term`, `bin`, and `unit` or `close`.
    fn follow_conventions(&self, steps: &mut Vec<Step>) {
        let place = |steps: &[Step], wanted: &[Step]| steps.iter().position(|step| wanted.contains(step)).unwrap_or(0);
        let needs_start = self.new_start.is_some() || self.form().definition != Definition::Strict;
        if needs_start && !steps.contains(&Step::Start) {
            steps.insert(0, Step::Start);
        }
        if self.split_first == Some(true) {
            steps.remove(place(steps, &[Step::Term]));
            steps.insert(place(steps, &[Step::Bin]) + 1, Step::Term);
        }
        if self.collapse == Some(true) {
            steps.insert(place(steps, &[Step::Unit, Step::Close]), Step::Collapse);
        }
        if self.lone_terminals == Some(true) && !steps[place(steps, &[Step::Term])..].contains(&Step::Unit) {
            steps.extend([Step::Unit, Step::Prune]);
        }
        if self.substitute.is_some() && !steps.contains(&Step::Substitute) {
            let with_substitution = |&step: &Step| match step {
                Step::Unit | Step::Close => vec![Step::Substitute, step],
                _ => vec![step],
            };
            *steps = steps.iter().flat_map(with_substitution).collect();
        }
    }
}
