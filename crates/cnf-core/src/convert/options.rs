//! What a user can say about a conversion.

use serde::Serialize;

use super::method::{Method, Step};
use crate::analysis::{Definition, Target};
use crate::choice::choice;

choice! {
    /// How new variables are named.
    #[derive(Default)]
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Naming {
        /// `S_0`, `V_a` and `A_1`.
        #[default]
        Subscripts = "subscripts",
        /// Free capital letters, while they last.
        Letters = "letters",
    }
}

choice! {
    /// When the step `start` adds a variable.
    #[non_exhaustive]
    #[cfg_attr(feature = "ts", ts(rename = "NewStart"))]
    StartWhen {
        /// Whatever the grammar.
        Always = "always",
        /// Only if the start stands on a right side.
        IfNeeded = "if-needed",
        /// Only if the start is nullable. The start may then stay on a right side, as the lenient definition allows.
        IfNullable = "if-nullable",
    }
}

choice! {
    /// How long bodies are split.
    #[non_exhaustive]
    #[cfg_attr(feature = "ts", ts(rename = "Split"))]
    SplitHow {
        /// `A → BCD` becomes `A → ED` and `E → BC`.
        Left = "left",
        /// `A → BCD` becomes `A → BE` and `E → CD`.
        Right = "right",
        /// `A → BCDE` becomes `A → FG`, `F → BC` and `G → DE`.
        Pairs = "pairs",
    }
}

choice! {
    /// Which of the variables that `term` and `bin` add serve more than one rule.
    #[non_exhaustive]
    Sharing {
        /// Those for terminals, and those for pieces of bodies.
        All = "all",
        /// Those for terminals alone.
        Terminals = "terminals",
        /// None: each rule gets its own.
        None = "none",
    }
}

choice! {
    /// Which unit rules the step `substitute` removes. Those of the start stay, since no body has to use it.
    #[non_exhaustive]
    Substitution {
        /// All of them.
        Always = "always",
        /// Those for which that is estimated to add fewer rules than copying would.
        IfCheaper = "if-cheaper",
    }
}

choice! {
    /// How left recursion is removed, on the way to Greibach form too.
    #[non_exhaustive]
    Construction {
        /// By ordering the variables and substituting. The result can be exponentially large.
        Textbook = "textbook",
        /// By left corners. The size of the result is polynomial.
        LeftCorner = "left-corner",
    }
}

/// A method, and all that can override it. It serialises as an options object, with only the fields that are set.
///
/// ```
/// use cnf_core::convert::{Choices, Method, Sharing};
///
/// let grammar = cnf_core::read::read("S -> ab | aS", &Default::default())?.grammar;
/// let mut choices = Choices::from(Method::Hopcroft);
/// choices.share = Some(Sharing::None);
/// assert_eq!(choices.to_cnf(&grammar)?.rule_count(), 5);
/// # Ok::<(), cnf_core::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "MethodOptions", optional_fields))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Choices {
    /// The order of steps, and whether ε is kept.
    #[cfg_attr(feature = "ts", ts(as = "Option<Method>", optional))]
    pub method: Method,
    /// The definition to aim at, in place of the method's own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definition: Option<Definition>,
    /// When a new start is added. It gives a method without that step one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_start: Option<StartWhen>,
    /// `false` leaves the step `prune` out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub prune: Option<bool>,
    /// `true` makes the definition forbid useless variables too.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reduced: Option<bool>,
    /// How long bodies are split.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub split: Option<SplitHow>,
    /// `true` splits bodies before terminals are replaced.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub split_first: Option<bool>,
    /// Which new variables serve more than one rule. All do, unless this says otherwise.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub share: Option<Sharing>,
    /// `true` replaces a terminal that is a whole body too. The unit rules that this makes are removed after it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lone_terminals: Option<bool>,
    /// `true` makes each cycle of unit rules one variable, before unit rules are removed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub collapse: Option<bool>,
    /// Which unit rules are removed by substitution. It adds that step before `unit`, which removes the others.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub substitute: Option<Substitution>,
    /// With `false`, no step adds a rule `A → A`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub self_loops: Option<bool>,
    /// How new variables are named.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub names: Option<Naming>,
    /// A custom order, in place of the method's. No other choice adds a step to it, or moves one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<Step>>,
    /// Another limit on the rules of one stage.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_rules: Option<usize>,
    /// The form to reach. The method is the way to Chomsky form, from which Greibach form goes on.
    #[serde(rename = "form", skip_serializing_if = "Target::is_chomsky")]
    #[cfg_attr(feature = "ts", ts(rename = "form", as = "Option<Target>", optional))]
    pub target: Target,
    /// How left recursion is removed. If this is not set, it is the textbook's way unless that explodes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub construction: Option<Construction>,
    /// The variables that the textbook's way takes first. The others follow as they were written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variable_order: Option<Vec<String>>,
    /// Whether that way writes `A' → ε`. It does, except on the way to Greibach form.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub empty_tail: Option<bool>,
}

impl From<Method> for Choices {
    fn from(method: Method) -> Self {
        Self { method, ..Self::default() }
    }
}
