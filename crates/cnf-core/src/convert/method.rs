//! Methods as data: an order of steps, and the choices that the steps consult.

use crate::analysis::Definition;
use crate::choice::choice;
use crate::{Error, Result, limits};

choice! {
    /// One transformation of a grammar. Each keeps the language, apart from ε.
    #[non_exhaustive]
    Step, "step" {
        /// Adds a new start `S₀ → S`.
        Start = "start",
        /// Removes ε-rules.
        Del = "del",
        /// Removes unit rules.
        Unit = "unit",
        /// Adds every rule that makes an ε-rule or a unit rule needless.
        Close = "close",
        /// Deletes the ε-rules and unit rules of a closed grammar.
        Drop = "drop",
        /// Removes useless variables.
        Prune = "prune",
        /// Gives the terminals of longer bodies their own variables.
        Term = "term",
        /// Splits long bodies.
        Bin = "bin",
        /// Lets the bodies of one head share a common beginning or end.
        Factor = "factor",
        /// Gives each pair of neighbours that recurs in long bodies one variable.
        Pair = "pair",
        /// Merges variables that have the same rules.
        Merge = "merge",
    }
}

choice! {
    /// A named order of steps.
    #[derive(Default)]
    #[non_exhaustive]
    Method, "method" {
        /// Sipser's order, one removed rule at a time.
        #[default]
        Sipser = "sipser",
        /// Kozen's: close the grammar, then drop ε-rules and unit rules together.
        Closure = "closure",
        /// The order of many online tutorials.
        SimplifyFirst = "simplify-first",
        /// Hopcroft and Ullman's, and JFLAP's.
        Hopcroft = "hopcroft",
        /// Splits bodies first, so that growth is at most quadratic.
        Compact = "compact",
        /// The best of several orders.
        Smallest = "smallest",
    }
}

choice! {
    /// When the step `start` adds a variable.
    NewStart, "choice of newStart" {
        /// Whatever the grammar.
        Always = "always",
        /// Only if the start stands on a right side.
        IfNeeded = "if-needed",
    }
}

choice! {
    /// The end from which long bodies are split.
    Split, "choice of split" {
        /// `A → BCD` becomes `A → ED` and `E → BC`.
        Left = "left",
        /// `A → BCD` becomes `A → BE` and `E → CD`.
        Right = "right",
    }
}

choice! {
    /// How new variables are named.
    #[derive(Default)]
    Naming, "choice of names" {
        /// `S_0`, `V_a` and `A_1`.
        #[default]
        Subscripts = "subscripts",
        /// Free capital letters, while they last.
        Letters = "letters",
    }
}

/// A method, and what overrides it. Build it with `..Default::default()`: later releases may add fields.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "MethodOptions", rename_all = "camelCase", optional_fields))]
pub struct Options {
    /// The order of steps, and whether ε is kept.
    #[cfg_attr(feature = "ts", ts(as = "Option<Method>", optional))]
    pub method: Method,
    /// When a new start is added. It gives a method without that step one.
    pub new_start: Option<NewStart>,
    /// `false` leaves the step `prune` out.
    pub prune: Option<bool>,
    /// The end from which long bodies are split.
    pub split: Option<Split>,
    /// How new variables are named.
    #[cfg_attr(feature = "ts", ts(as = "Option<Naming>", optional))]
    pub names: Naming,
    /// A custom order, in place of the method's.
    pub steps: Option<Vec<Step>>,
    /// Another limit on the rules of one stage.
    pub max_rules: Option<usize>,
}

impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self { method, ..Self::default() }
    }
}

impl Method {
    /// The definition of the form that the result meets.
    pub fn definition(self) -> Definition {
        if matches!(self, Self::Closure | Self::Hopcroft) { Definition::Strict } else { Definition::Sipser }
    }

    /// Whether the result generates ε when the input does.
    pub fn keeps_empty(self) -> bool {
        self.definition() != Definition::Strict
    }

    /// The order of steps. `smallest` starts its search from that of `compact`.
    pub fn steps(self) -> &'static [Step] {
        use Step::{Bin, Close, Del, Drop, Prune, Start, Term, Unit};
        match self {
            Self::Sipser | Self::SimplifyFirst => &[Start, Del, Unit, Prune, Term, Bin],
            Self::Closure => &[Close, Drop, Prune, Term, Bin],
            Self::Hopcroft => &[Del, Unit, Prune, Term, Bin],
            Self::Compact | Self::Smallest => &[Start, Term, Bin, Del, Unit, Prune],
        }
    }
}

/// Which common parts the step `factor` looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ends {
    Beginnings,
    Endings,
    Both,
}

/// Options with every question answered.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub steps: Vec<Step>,
    pub definition: Definition,
    pub new_start: NewStart,
    pub split: Split,
    pub ends: Ends,
    pub names: Naming,
    /// Whether `del` and `unit` go one removed rule at a time, as on a blackboard.
    pub one_by_one: bool,
    pub max_rules: Option<usize>,
}

impl Plan {
    pub(crate) fn new(options: &Options) -> Result<Self> {
        let method = options.method;
        let steps = options.steps.as_deref().unwrap_or(method.steps());
        limits::check(steps.len(), limits::STEPS, "steps")?;
        if options.max_rules.is_some_and(|rules| rules > limits::MOST_RULES) {
            return Err(Error::option(format!("maxRules can be at most {}.", limits::MOST_RULES)));
        }
        let own_start = if method == Method::Sipser { NewStart::Always } else { NewStart::IfNeeded };
        let own_split = if method == Method::SimplifyFirst { Split::Left } else { Split::Right };
        Ok(Self {
            steps: options.adjust(steps),
            definition: method.definition(),
            new_start: options.new_start.unwrap_or(own_start),
            split: options.split.unwrap_or(own_split),
            ends: Ends::Both,
            names: options.names,
            one_by_one: method == Method::Sipser,
            max_rules: options.max_rules,
        })
    }

    pub(crate) fn keeps_empty(&self) -> bool {
        self.definition != Definition::Strict
    }
}

impl Options {
    /// Applies `prune` and `new_start` to an order of steps.
    pub(super) fn adjust(&self, steps: &[Step]) -> Vec<Step> {
        let mut steps = steps.to_vec();
        steps.retain(|&step| step != Step::Prune || self.prune != Some(false));
        if self.new_start.is_some() && self.steps.is_none() && !steps.contains(&Step::Start) {
            steps.insert(0, Step::Start);
        }
        steps
    }
}
