//! The short way to Greibach form, for a grammar whose right-hand sides already have that shape.
//!
//! The usual way goes through Chomsky form. That would take such a grammar apart, and rebuild it many times as large.

use super::execute::result_of;
use super::method::Step;
use super::options::Choices;
use super::plan::Plan;
use crate::analysis::{Definition, Form, Target};
use crate::grammar::Grammar;
use crate::limits;

impl Choices {
    /// These choices, with the order of steps that this grammar needs if it need not go through Chomsky form.
    /// Practice uses them, so that it asks for the steps that the conversion shows.
    #[doc(hidden)]
    #[must_use]
    pub fn for_grammar(&self, grammar: &Grammar) -> Self {
        self.shortcut(grammar).unwrap_or_else(|| self.clone())
    }

    /// The short way, if the grammar is in Greibach form under some definition. It only changes what the chosen
    /// definition forbids. The form's own steps stay in the order, and have nothing to do.
    pub(super) fn shortcut(&self, grammar: &Grammar) -> Option<Self> {
        let has_shape = |definition| Form::new(definition, false).of(Target::Greibach).is_met_by(grammar);
        if self.target != Target::Greibach || !self.goes_through_chomsky() || !has_shape(Definition::Lenient) {
            return None;
        }
        let Form { definition, reduced, .. } = self.form();
        let repairs: &[Step] = match definition {
            _ if has_shape(definition) => &[],
            Definition::Strict => &[Step::Del],
            // The start variable has an ε-rule and stands on a right-hand side.
            _ => &[Step::Start, Step::Del, Step::Unit],
        };
        let mut steps = [repairs, &[Step::Recurse, Step::Lead]].concat();
        if reduced || self.prune.unwrap_or(!repairs.is_empty()) {
            steps.push(Step::Prune);
        }
        let short = Self { steps: Some(steps), ..self.clone() };
        (repairs.is_empty() || short.fits(grammar)).then_some(short)
    }

    /// A custom order that only leads to Chomsky form, as a book's does, is skipped like a method's. Any other is followed.
    fn goes_through_chomsky(&self) -> bool {
        self.steps.as_ref().is_none_or(|steps| {
            steps.contains(&Step::Term)
                && steps.contains(&Step::Bin)
                && !steps.iter().any(|step| step.works_on_the_left())
        })
    }

    /// Removing an ε-rule can multiply a long rule, which the methods that split long rules first avoid.
    /// The bound is the same with the trace and without it, so that the result is too.
    fn fits(&self, grammar: &Grammar) -> bool {
        let bounded = Self { max_rules: self.max_rules.or(Some(limits::TRACED_RULES)), ..self.clone() };
        Plan::new(&bounded).and_then(|plan| result_of(grammar, &plan, &mut |_| {})).is_ok()
    }
}
