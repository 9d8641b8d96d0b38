//! What the steps of one conversion share: the plan, the trace, fresh names and the limits.

use super::method::Step;
use super::options::{Construction, Naming};
use super::plan::Plan;
use super::trace::Trace;
use crate::analysis::Target;
use crate::grammar::{Names, Rule, Variable};
use crate::limits::{self, Budget};
use crate::messages::{Key, Message, digits};
use crate::{Error, Fix, Result, Setting, message};

pub(super) struct Run<'a> {
    pub plan: &'a Plan,
    pub trace: Trace,
    pub budget: Budget,
    /// The step that runs, and after it has run, the one before the next.
    pub step: Option<Step>,
    max_rules: usize,
    next_piece: u32,
    next_other: u32,
}

impl<'a> Run<'a> {
    pub fn new(plan: &'a Plan, traced: bool) -> Self {
        let max_rules = if traced {
            plan.max_rules.unwrap_or(limits::TRACED_RULES).min(limits::MOST_TRACED_RULES)
        } else {
            plan.max_rules.unwrap_or(limits::RULES)
        };
        let budget = Budget::new(max_rules.max(limits::RULES) as u64 * 250, |limit| {
            message!("error-conversion-too-slow", limit)
        });
        Self { plan, trace: Trace::new(traced), budget, step: None, max_rules, next_piece: 1, next_other: 1 }
    }

    /// Some courses never write `A → A`.
    pub fn may_add(&self, rule: Rule<'_>) -> bool {
        self.plan.self_loops || !rule.is_self_loop()
    }

    fn max_symbols(&self) -> usize {
        self.max_rules.max(limits::TRACED_RULES) * limits::SYMBOLS_PER_RULE
    }

    /// Refuses a stage that has grown past the limit.
    pub fn check_size(&self, rules: usize, symbols: usize) -> Result<()> {
        limits::ensure(rules, self.max_rules, |limit| message!("error-conversion-too-many-rules", limit))?;
        let most_changes = self.max_rules.saturating_mul(4);
        limits::ensure(self.trace.changes.len() / 4, self.max_rules, |_| {
            message!("error-step-too-many-changes", limit = most_changes)
        })?;
        limits::ensure(self.trace.size(), limits::TRACE_SIZE, |limit| {
            message!("error-conversion-too-large-to-record", limit)
        })?;
        limits::ensure(symbols, self.max_symbols(), |limit| message!("error-conversion-too-many-symbols", limit))
    }

    /// Refuses a stage that is predicted to be past the limit. `work` is the step whose kind of work makes it grow.
    pub fn check_prediction(&self, work: Step, size: [u128; 2], has_long_bodies: bool) -> Result<()> {
        let Some(error) = self.refusal(work, size) else { return Ok(()) };
        Err(match self.plan.form.target {
            _ if !has_long_bodies => error,
            // No method is used on the way to this form.
            Target::NoLeftRecursion => {
                let advice = message!("limit-advice-split-first");
                advised(error, advice, message!("fix-split-long-rules-first"), Setting::Steps(vec![Step::Bin.name()]))
            }
            _ => {
                let advice = message!("limit-advice-compact");
                advised(error, advice, message!("fix-use-compact-method"), Setting::Method("compact"))
            }
        })
    }

    /// Adds to a refusal the offer of the other construction, unless that is in use.
    pub fn with_left_corners(&self, error: Error) -> Error {
        if !self.plan.steps.contains(&Step::Recurse) {
            return error;
        }
        let advice = message!("limit-advice-left-corners");
        advised(error, advice, message!("fix-use-left-corners"), Setting::Construction(Construction::LeftCorner.name()))
    }

    fn refusal(&self, work: Step, [rules, symbols]: [u128; 2]) -> Option<Error> {
        let (size, limit, unit) = if rules > self.max_rules as u128 {
            (rules, self.max_rules, Key("rules"))
        } else if symbols > self.max_symbols() as u128 {
            (symbols, self.max_symbols(), Key("symbols"))
        } else {
            return None;
        };
        let size = match size {
            u128::MAX => message!("limit-predicted-size-huge", unit, limit),
            _ => message!("limit-predicted-size", unit, limit, size = digits(size)),
        };
        Some(Error::limit(message!("error-step-too-large", work = Key(work.name()), size)))
    }

    /// A free capital, if those are wanted. They are taken from the end, away from the user's own.
    pub fn letter(&self, names: &mut Names) -> Option<Variable> {
        const LETTERS: &str = "XYZUVWTRQPNMLKJHGFEDCBAISO";
        let count = if self.plan.names == Naming::Letters { LETTERS.len() } else { 0 };
        (0..count).find_map(|index| names.fresh(&LETTERS[index..=index]))
    }

    /// A new variable for a piece of a body.
    pub fn piece(&mut self, names: &mut Names) -> Variable {
        self.letter(names).unwrap_or_else(|| names.fresh_numbered("A", &mut self.next_piece))
    }

    /// A new variable for a tail or a rest.
    pub fn numbered(&mut self, base: &str, names: &mut Names) -> Variable {
        self.letter(names).unwrap_or_else(|| names.fresh_numbered(base, &mut self.next_other))
    }
}

fn advised(mut error: Error, advice: Message, label: Message, options: Setting) -> Error {
    error.message = format!("{} {}", error.message, advice.text());
    error.with_fix(Some(Fix::new(label, options)))
}
