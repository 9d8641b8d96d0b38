//! Looks for settings that give a far smaller result, so that the page can offer them.

use serde::Serialize;

use super::conversion::Conversion;
use super::method::{Method, Step};
use super::options::{Choices, Construction};
use crate::analysis::Target;
use crate::grammar::Grammar;

/// A result with fewer rules is the size of ordinary homework, where the course's own method is what matters.
const FEWEST_RULES: usize = 100;
/// A result is far smaller than another if it has at most one rule for this many.
const FACTOR: usize = 3;
/// Nobody has asked for the search, so it is left out where it could take long.
const MOST_SYMBOLS: usize = 3000;
/// For the same reason, a trial gives up at a stage with more rules.
const MOST_TRIAL_RULES: usize = 20_000;

/// Settings that reach the same form under the same definition, with far fewer rules.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Smaller {
    /// All the settings. They replace the former settings, and are not added to them.
    pub options: Choices,
    /// The number of rules that they give.
    pub rules: usize,
}

impl Choices {
    /// Settings that give far fewer rules than `conversion`, which these choices gave, if it is large and any do.
    #[doc(hidden)]
    pub fn far_smaller(&self, conversion: &Conversion) -> Option<Smaller> {
        let (input, rules) = (conversion.input(), conversion.result().rule_count());
        if rules < FEWEST_RULES || input.symbol_count() > MOST_SYMBOLS || !conversion.is_normal() {
            return None;
        }
        let (mut best, mut fewest) = (None, rules);
        for rival in self.rivals(conversion.plan.steps.contains(&Step::Corner)) {
            if let Some(count) = rival.trial(input).filter(|count| count * FACTOR <= fewest) {
                (best, fewest) = (Some(rival), count);
            }
        }
        // A trial's bound can hide an order from `smallest`, so the number to promise comes from the conversion itself.
        let options = best?;
        let promised = options.convert(input).ok()?.result().rule_count();
        (promised * FACTOR <= rules).then_some(Smaller { options, rules: promised })
    }

    /// The settings to try. Those that keep the construction come first, since they change less.
    fn rivals(&self, uses_corners: bool) -> Vec<Self> {
        let form = self.form();
        let smallest = Self {
            target: self.target,
            definition: Some(form.definition).filter(|&own| own != Method::Smallest.definition()),
            reduced: self.reduced,
            names: self.names,
            max_rules: self.max_rules,
            ..Method::Smallest.into()
        };
        let [same, other] = if uses_corners {
            [Construction::LeftCorner, Construction::Textbook]
        } else {
            [Construction::Textbook, Construction::LeftCorner]
        };
        let by = |construction, base: &Self| Self { construction: Some(construction), ..base.clone() };
        match self.target {
            Target::Chomsky => vec![smallest],
            Target::Greibach => vec![by(same, &smallest), by(other, &smallest)],
            Target::NoLeftRecursion => vec![by(other, &Self { variable_order: None, ..self.clone() })],
        }
    }

    fn trial(&self, input: &Grammar) -> Option<usize> {
        let result = Self { max_rules: Some(MOST_TRIAL_RULES), ..self.clone() }.to_cnf(input).ok()?;
        self.form().is_met_by(&result).then(|| result.rule_count())
    }
}
