//! What each step changed, and why.

use crate::choice::choice;
use crate::grammar::{Rule, RuleSet, Variable};

/// A rule of one conversion. It has the same number in every stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct RuleId(pub(crate) u32);

impl RuleId {
    /// A number below [`Conversion::rule_count`](super::Conversion::rule_count).
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

choice! {
    /// What happened to a rule.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Action {
        /// The rule is new.
        Add = "add",
        /// The rule is gone.
        Remove = "remove",
    }
}

choice! {
    /// Why a rule was added or removed.
    #[non_exhaustive]
    Reason {
        /// Added: the new start leads to the old one.
        NewStart = "new-start",
        /// Added from a rule and an ε-rule, whose variable is left out.
        Omitted = "omitted",
        /// Added from a rule, with nullable variables left out.
        Nullable = "nullable",
        /// Removed: an ε-rule.
        EmptyRule = "empty-rule",
        /// Added from `A → B` and `B → γ`, as `A → B` is removed.
        Inherited = "inherited",
        /// Added from the first unit rule of a chain and a rule of the variable at its end.
        Reached = "reached",
        /// Removed: a unit rule.
        UnitRule = "unit-rule",
        /// Removed: a rule `A → A`.
        SelfLoop = "self-loop",
        /// Added by closing, from `A → αBβ` and `B → ε`, or from `A → B` and `B → γ`.
        Closed = "closed",
        /// Removed: an ε-rule or unit rule of a closed grammar.
        Dropped = "dropped",
        /// Removed: the change's variable generates no word.
        NotGenerating = "not-generating",
        /// Removed: the start does not reach the head.
        Unreachable = "unreachable",
        /// Added: the one rule of a terminal's variable.
        TerminalVariable = "terminal-variable",
        /// Added from a rule, with variables for its terminals.
        TerminalsReplaced = "terminals-replaced",
        /// Added: the one rule of a variable that stands for a piece of a body.
        Piece = "piece",
        /// Added from a long rule, with variables for its pieces.
        Shortened = "shortened",
        /// Added from several rules, with one variable for the parts in which they differ.
        Factored = "factored",
        /// Added: one of those parts.
        Remainder = "remainder",
        /// Added from a rule, with merged variables replaced.
        Renamed = "renamed",
        /// Removed: the head has the same rules as the change's variable.
        Merged = "merged",
        /// Removed: a rewritten rule has taken its place.
        Replaced = "replaced",
        /// Removed: a unit rule between two variables that are now one, the change's variable.
        OnCycle = "on-cycle",
        /// Added from a rule and unit rules, with variables replaced by others that they reach.
        Substituted = "substituted",
        /// Added from a rule and one of its first variable, whose body takes that variable's place.
        Expanded = "expanded",
        /// Removed: each body of its first variable, the change's, has been put in.
        FirstReplaced = "first-replaced",
        /// Added from `A → Aα`: the rule `A' → αA'`.
        Tail = "tail",
        /// Added from `A → Aα`: the rule `A' → ε` or `A' → α`.
        TailEnd = "tail-end",
        /// Added from `A → β`: the rule `A → βA'`.
        TailAdded = "tail-added",
        /// Removed: a rule `A → Aα`, whose work the change's variable now does.
        LeftRecursive = "left-recursive",
        /// Added: a way for the head to begin, with its rest after that corner.
        Corner = "corner",
        /// Added from `B → Xβ`: the rest of the change's variable after `X` goes on with `β`.
        Climbed = "climbed",
        /// Removed: the rules for the corners and their rests do its work.
        TakenOver = "taken-over",
    }
}

impl Reason {
    /// Whether this is a reason to add a rule or to remove one.
    pub fn action(self) -> Action {
        match self {
            Self::EmptyRule
            | Self::UnitRule
            | Self::SelfLoop
            | Self::Dropped
            | Self::NotGenerating
            | Self::Unreachable
            | Self::Merged
            | Self::Replaced
            | Self::OnCycle
            | Self::FirstReplaced
            | Self::LeftRecursive
            | Self::TakenOver => Action::Remove,
            _ => Action::Add,
        }
    }
}

/// One rule added or removed. Within a step, a rule is added at most once and removed at most once.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Change {
    /// The rule.
    pub rule: RuleId,
    /// Why, and so whether, it was added or removed.
    pub reason: Reason,
    /// The rules that it came from. A removed rule names itself, or the rule that took its place.
    pub from: Vec<RuleId>,
    /// The variable that the reason is about, where that is not the head.
    pub variable: Option<Variable>,
}

/// Records changes, or does nothing for a caller who wants only the result.
#[derive(Default)]
pub(super) struct Trace {
    pub on: bool,
    pub rules: RuleSet,
    pub changes: Vec<Change>,
    /// The rules and changes of the stages that are finished.
    earlier: usize,
}

impl Trace {
    pub fn new(on: bool) -> Self {
        Self { on, ..Self::default() }
    }

    /// Hands over the changes of a step that has made a stage of `rule_count` rules.
    pub fn end_stage(&mut self, rule_count: usize) -> Vec<Change> {
        self.earlier += rule_count + self.changes.len();
        std::mem::take(&mut self.changes)
    }

    /// How many rules and changes the finished stages have, with the changes of the step that runs.
    pub fn size(&self) -> usize {
        self.earlier + self.changes.len()
    }

    /// The number by which changes refer to a rule.
    pub fn cite(&mut self, rule: Rule<'_>) -> RuleId {
        if self.on { RuleId(self.rules.insert(rule).0 as u32) } else { RuleId::default() }
    }

    pub fn record(&mut self, rule: Rule<'_>, reason: Reason, from: &[RuleId]) -> RuleId {
        if self.on { self.push(rule, reason, from, None) } else { RuleId::default() }
    }

    /// Records a change whose reason is about a variable.
    pub fn record_about(&mut self, rule: Rule<'_>, reason: Reason, from: &[RuleId], variable: Variable) {
        if self.on {
            self.push(rule, reason, from, Some(variable));
        }
    }

    /// Records a rule that goes for a reason of its own.
    pub fn remove(&mut self, rule: Rule<'_>, reason: Reason, variable: Option<Variable>) {
        if self.on {
            let itself = self.cite(rule);
            self.push(rule, reason, &[itself], variable);
        }
    }

    /// Records that `new` takes the place of `old`.
    pub fn replace(&mut self, old: Rule<'_>, new: Rule<'_>, reason: Reason) {
        let source = self.cite(old);
        let successor = self.record(new, reason, &[source]);
        self.record(old, Reason::Replaced, &[successor]);
    }

    /// Records that a rule has other variables now, if it has. `known` holds the rules that need no adding.
    pub fn rename(&mut self, old: Rule<'_>, new: Rule<'_>, known: &mut RuleSet) {
        if !self.on || new == old {
            return;
        }
        if known.insert(new).1 {
            self.replace(old, new, Reason::Renamed);
        } else {
            let replacement = self.cite(new);
            self.record(old, Reason::Replaced, &[replacement]);
        }
    }

    fn push(&mut self, rule: Rule<'_>, reason: Reason, from: &[RuleId], variable: Option<Variable>) -> RuleId {
        let rule = self.cite(rule);
        self.changes.push(Change { rule, reason, from: from.to_vec(), variable });
        rule
    }
}
