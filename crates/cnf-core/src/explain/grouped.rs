//! A step's changes as a model answer gives them: one line for each variable.

use rustc_hash::FxHashMap;

use crate::convert::{Change, Conversion, Reason, Step};
use crate::grammar::{Rule, Variable};
use crate::message;
use crate::messages::{Message, Phrase, list_of_most, sentences};

/// What one sentence says is done to a variable. Changes with equal edits share that sentence.
#[derive(Clone, PartialEq)]
enum Edit {
    Add,
    /// Add shorter or substituted copies of this body.
    AddCopiesOf(Phrase),
    /// Add bodies of this other variable.
    AddRulesOf(Phrase),
    /// Put bodies in place of this body.
    Replace(Phrase),
    ReplaceTerminals,
    Remove,
    /// Remove bodies that contain this variable, which is not generating.
    RemoveUsesOf(Phrase),
    /// Remove left-recursive bodies, whose repetitions this new variable generates.
    RemoveRecursive(Phrase),
    NotGenerating,
    Unreachable,
    /// This variable has the same rules, and is used instead.
    MergeEquivalent(Phrase),
    /// This variable is on the same cycle of unit rules, and is used instead.
    MergeInto(Phrase),
}

impl Edit {
    fn message(self, bodies: Vec<Phrase>) -> Message {
        let (count, sides) = (bodies.len(), all_of(bodies));
        match self {
            Self::Add => message!("edit-add", sides),
            Self::AddCopiesOf(source) => message!("edit-add-copies", sides, source, count),
            Self::AddRulesOf(variable) => message!("edit-add-rules-of", sides, variable),
            Self::Replace(source) => message!("edit-replace", sides, source),
            Self::ReplaceTerminals => message!("edit-replace-terminals"),
            Self::Remove => message!("edit-remove", sides),
            Self::RemoveUsesOf(variable) => message!("edit-remove-uses", sides, variable),
            Self::RemoveRecursive(variable) => message!("edit-remove-recursive", sides, variable, count),
            Self::NotGenerating => message!("edit-not-generating"),
            Self::Unreachable => message!("edit-unreachable"),
            Self::MergeEquivalent(variable) => message!("edit-merge-equivalent", variable),
            Self::MergeInto(variable) => message!("edit-merge-into", variable),
        }
    }
}

/// The new variables of a stage, and then its changes by variable. Variables that change alike share a line.
/// The trace of `del` and `unit` must be of the all-at-once form, in which a rule that is added stays.
pub(super) fn by_variable(conversion: &Conversion, stage: usize) -> Vec<Phrase> {
    let (names, changes) = (conversion.names(), &conversion.stages()[stage].changes);
    let (step, before) = (conversion.stages()[stage].step, &conversion.stages()[stage - 1].grammar);
    let mut edits: Vec<Vec<(Edit, Vec<Phrase>)>> = conversion.result().per_variable(Vec::new());
    let mut new_rules = Vec::new();
    for change in changes {
        let rule = conversion.rule(change.rule);
        if rule.head.index() >= before.names().variable_count() {
            new_rules.push(Phrase::rule(names, rule));
        } else if let Some(edit) = edit_of(conversion, step, change) {
            let (own, body) = (&mut edits[rule.head.index()], Phrase::body(names, rule.body));
            match own.iter_mut().rev().take(4).find(|(earlier, _)| *earlier == edit) {
                Some((_, bodies)) => bodies.push(body),
                None => own.push((edit, vec![body])),
            }
        }
    }

    let mut lines: Vec<(Vec<Variable>, Phrase)> = Vec::new();
    let mut places = FxHashMap::default();
    // Where each variable builds on those before it, the lines keep that order.
    let heads = match step {
        Some(Step::Recurse) => conversion.working(stage).order.unwrap_or_default(),
        Some(Step::Lead) => {
            conversion.working(stage).leading.iter().flatten().map(|finding| finding.variable).collect()
        }
        _ => before.heads().to_vec(),
    };
    for &head in heads.iter().filter(|head| !edits[head.index()].is_empty()) {
        let text = sentences(edits[head.index()].iter().cloned().map(|(edit, bodies)| edit.message(bodies)));
        let place = *places.entry(text.to_string()).or_insert(lines.len());
        match lines.get_mut(place).filter(|(_, same)| *same == text) {
            Some((heads, _)) => heads.push(head),
            None => lines.push((vec![head], text)),
        }
    }
    let line = |(heads, edits): (Vec<Variable>, Phrase)| {
        let variables = all_of(heads.iter().map(|&head| Phrase::symbol(names, head)).collect());
        message!("edits-of-variables", variables, edits)
    };
    let count = new_rules.len();
    let new = (count > 0).then(|| message!("edit-new-rules", rules = all_of(new_rules), count));
    new.into_iter().chain(lines.into_iter().map(line)).map(|message: Message| message.phrase()).collect()
}

fn all_of(items: Vec<Phrase>) -> Phrase {
    list_of_most(usize::MAX, items)
}

/// A change that the sentence of another change already covers has no edit.
fn edit_of(conversion: &Conversion, step: Option<Step>, change: &Change) -> Option<Edit> {
    let (names, rule) = (conversion.names(), conversion.rule(change.rule));
    let source = |index: usize| change.from.get(index).map_or(rule, |&id| conversion.rule(id));
    let body = |rule: Rule<'_>| Phrase::body(names, rule.body);
    let variable = |variable: Variable| Phrase::symbol(names, variable);
    let subject = change.variable.unwrap_or(rule.head);
    Some(match change.reason {
        Reason::Nullable | Reason::Omitted | Reason::Substituted => Edit::AddCopiesOf(body(source(0))),
        Reason::Reached | Reason::Inherited => Edit::AddRulesOf(variable(source(1).head)),
        Reason::Renamed if source(0).head != rule.head => Edit::AddRulesOf(variable(source(0).head)),
        Reason::TerminalsReplaced => Edit::ReplaceTerminals,
        Reason::Renamed | Reason::Shortened | Reason::Expanded => Edit::Replace(body(source(0))),
        Reason::TailAdded if conversion.plan().empty_tail => Edit::Replace(body(source(0))),
        Reason::NewStart
        | Reason::Closed
        | Reason::TerminalVariable
        | Reason::Piece
        | Reason::Factored
        | Reason::Tail
        | Reason::TailEnd
        | Reason::TailAdded
        | Reason::Corner
        | Reason::Climbed
        | Reason::Remainder => Edit::Add,
        Reason::NotGenerating if subject == rule.head => Edit::NotGenerating,
        Reason::NotGenerating => Edit::RemoveUsesOf(variable(subject)),
        Reason::Unreachable => Edit::Unreachable,
        Reason::Merged => Edit::MergeEquivalent(variable(subject)),
        Reason::Replaced if source(0).head != rule.head => Edit::MergeInto(variable(source(0).head)),
        Reason::OnCycle if subject != rule.head => Edit::MergeInto(variable(subject)),
        Reason::LeftRecursive => Edit::RemoveRecursive(variable(subject)),
        Reason::Replaced if step == Some(Step::Factor) => Edit::Remove,
        Reason::Replaced | Reason::FirstReplaced => return None,
        Reason::EmptyRule
        | Reason::UnitRule
        | Reason::SelfLoop
        | Reason::Dropped
        | Reason::OnCycle
        | Reason::TakenOver => Edit::Remove,
    })
}
