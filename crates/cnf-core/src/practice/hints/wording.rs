//! The three levels of a hint, in words.

use rustc_hash::FxHashMap;

use super::earlier::Earlier;
use super::goal::Goal;
use super::hint::Hint;
use super::topics::Topic;
use crate::convert::{Action, Change, Reason, Step};
use crate::grammar::{Grammar, RuleData, SymKind};
use crate::message;
use crate::messages::{Message, Part, Phrase, list, sentences};
use crate::practice::feedback;
use crate::practice::repair::Edit;
use crate::read::plain::{Style, spell};

/// A rule is shown without quotation marks. Typed so, these would be read as a comment, a separator or a quote.
const NOTATION: [char; 9] = ['#', '%', ';', ',', '|', '\\', '\'', '"', ' '];

pub(super) struct Wording<'a> {
    earlier: &'a Earlier<'a>,
    goal: &'a Goal,
    answer: &'a Grammar,
    /// The changes of the goal's outcome, by whether they add and by the key of their rule.
    changes: FxHashMap<(bool, String), &'a Change>,
}

impl<'a> Wording<'a> {
    pub fn new(earlier: &'a Earlier<'a>, goal: &'a Goal, answer: &'a Grammar) -> Self {
        let outcome = &goal.outcome;
        let entry = |change: &'a Change| {
            let rule = outcome.names().rule_data(outcome.rule(change.rule));
            ((change.reason.action() == Action::Add, earlier.key(&rule)), change)
        };
        let changes = outcome.stages().iter().flat_map(|stage| &stage.changes).map(entry).collect();
        Self { earlier, goal, answer, changes }
    }

    pub fn hint(&self, topic: Topic) -> Hint {
        let question = self.question(&topic.edits);
        let first = &topic.edits[0];
        let origin = topic.origin.as_ref().filter(|_| !self.is_slip(first));
        let clue = match (origin.and_then(|origin| self.on_rewriting(origin, &topic.edits)), first.action) {
            (Some(clue), _) => clue.phrase(),
            (None, Action::Add) => self.on_missing(&first.rule),
            (None, Action::Remove) => self.on_extra(&first.rule).phrase(),
        };
        let (theme, change) = (question.id, self.change(&topic.edits));
        Hint { theme, topic: topic.key, question: question.phrase(), clue, change, edits: topic.edits, start: None }
    }

    /// Whether the edit takes back a mistake, and is no part of the step's own work.
    fn is_slip(&self, Edit { action, rule }: &Edit) -> bool {
        match action {
            Action::Add => self.earlier.has(rule),
            Action::Remove => !self.earlier.has(rule) && self.change_of(Action::Remove, rule).is_none(),
        }
    }

    fn change_of(&self, action: Action, rule: &RuleData) -> Option<&'a Change> {
        self.changes.get(&(action == Action::Add, self.earlier.key(rule))).copied()
    }

    fn question(&self, edits: &[Edit]) -> Message {
        let step_adds =
            self.earlier.worked.stages()[1].changes.iter().any(|change| change.reason.action() == Action::Add);
        if edits.iter().all(|edit| self.is_slip(edit)) {
            message!("hint-compare")
        } else if step_adds && edits.iter().all(|edit| edit.action == Action::Remove) {
            message!("hint-which-to-remove")
        } else {
            question_of(self.earlier)
        }
    }

    fn on_rewriting(&self, origin: &RuleData, edits: &[Edit]) -> Option<Message> {
        let unfinished =
            edits.iter().find(|edit| edit.action == Action::Remove && self.earlier.must_rewrite(&edit.rule.body));
        let source = Phrase::named_rule(origin);
        let first = &edits[0];
        Some(match unfinished.map(|edit| Phrase::named_rule(&edit.rule)) {
            Some(rule) if first.action == Action::Remove => message!("hint-already-rewritten", rule),
            Some(rule) if self.earlier.step == Step::Term => message!("hint-has-terminal", rule),
            Some(rule) => message!("hint-too-long", rule),
            None if !self.earlier.has(origin) => return None,
            None if self.earlier.is_new(&first.rule.head) && self.is_written(&first.rule.head) => {
                message!("hint-define-variable", variable = name(&first.rule.head), source)
            }
            None => message!("hint-rule-not-replaced", source),
        })
    }

    fn on_missing(&self, rule: &RuleData) -> Phrase {
        let (earlier, variable) = (self.earlier, name(&rule.head));
        if earlier.has(rule) {
            return message!("hint-kept-rule-missing", variable).phrase();
        }
        let missing = if earlier.is_new(&rule.head) && !self.is_written(&rule.head) {
            message!("hint-new-variable-missing")
        } else {
            message!("step-check-new-rule-missing", variable)
        };
        let reason = self.change_of(Action::Add, rule).and_then(|change| self.why_added(rule, change));
        sentences([missing].into_iter().chain(reason))
    }

    /// The trace has the algorithm's names for new variables, so a reason that would mention one is left out.
    fn why_added(&self, rule: &RuleData, change: &Change) -> Option<Message> {
        let (outcome, before) = (&self.goal.outcome, self.earlier.worked.input());
        if change.reason == Reason::NewStart {
            return Some(message!("step-hint-old-start", variable = Phrase::symbol(before.names(), before.start())));
        }
        let sources: Vec<RuleData> =
            change.from.iter().map(|&id| outcome.names().rule_data(outcome.rule(id))).collect();
        let has_old_names = !sources.iter().chain([rule]).any(|rule| self.earlier.has_new_variable(rule));
        has_old_names.then(|| feedback::why_added(outcome, change)).flatten().or_else(|| {
            let source = sources.first().filter(|source| self.earlier.has(source))?;
            Some(message!("hint-made-from", source = Phrase::named_rule(source)))
        })
    }

    fn on_extra(&self, rule: &RuleData) -> Message {
        let variable = name(&rule.head);
        let change = self.change_of(Action::Remove, rule).filter(|_| !self.earlier.has_new_variable(rule));
        match change.map(|change| (change.reason, change.variable)) {
            Some((Reason::NotGenerating, Some(culprit))) => {
                message!("hint-not-generating", variable = Phrase::symbol(self.goal.outcome.names(), culprit))
            }
            Some((Reason::Unreachable, _)) => message!("hint-unreachable", variable),
            Some(_) if rule.body.is_empty() => message!("hint-empty-rule-left", variable),
            Some(_) if matches!(&rule.body[..], [only] if only.kind == SymKind::Variable) => {
                message!("hint-unit-rule-left", variable)
            }
            None if !self.earlier.has(rule) => message!("hint-wrong-rule", variable),
            _ => message!("hint-rule-left", variable),
        }
    }

    fn change(&self, edits: &[Edit]) -> Phrase {
        let rules = |action| edits.iter().filter(|edit| edit.action == action).map(|edit| &edit.rule).collect();
        let (added, removed): (Vec<&RuleData>, Vec<&RuleData>) = (rules(Action::Add), rules(Action::Remove));
        let listed = |rules: &[&RuleData]| list(rules.iter().map(|rule| Phrase::named_rule(rule)));
        let mut said = Vec::new();
        if let count @ 1.. = added.len() {
            said.push(message!("hint-add", rules = listed(&added), count));
        }
        if let count @ 1.. = removed.len() {
            said.push(message!("hint-remove", rules = listed(&removed), count));
        }
        let is_unnamed = |name: &str| self.earlier.is_new(name) && !self.is_written(name);
        let names_one = |rule: &&RuleData| {
            is_unnamed(&rule.head)
                || rule.body.iter().any(|symbol| symbol.kind == SymKind::Variable && is_unnamed(&symbol.name))
        };
        said.extend(added.iter().any(names_one).then(|| message!("hint-any-name")));
        let mut quoted: Vec<&str> = Vec::new();
        for symbol in added.iter().flat_map(|rule| &rule.body) {
            let name = symbol.name.as_str();
            if symbol.kind == SymKind::Terminal && name.contains(NOTATION) && !quoted.contains(&name) {
                quoted.push(name);
                said.push(on_quoting(name));
            }
        }
        sentences(said)
    }

    fn is_written(&self, name: &str) -> bool {
        self.answer.names().find_variable(name).is_some()
    }
}

/// For an answer that has the right rules, and was read with another start.
pub(super) fn on_start(goal: &Grammar) -> Hint {
    let (question, start) = (message!("hint-which-start"), goal.name(goal.start()));
    Hint {
        theme: question.id,
        topic: "start".into(),
        question: question.phrase(),
        clue: message!("hint-start-is-first").phrase(),
        change: message!("hint-make-start", variable = name(start)).phrase(),
        edits: Vec::new(),
        start: Some(start.into()),
    }
}

/// For an answer from which no way to an accepted grammar was found. Its feedback is still true.
pub(super) fn from_feedback(earlier: &Earlier<'_>, feedback: Vec<Phrase>) -> Hint {
    let question = question_of(earlier);
    Hint {
        theme: question.id,
        topic: "feedback".into(),
        question: question.phrase(),
        clue: feedback.first().cloned().unwrap_or_default(),
        change: message!("hint-begin-again").phrase(),
        edits: Vec::new(),
        start: None,
    }
}

fn on_quoting(terminal: &str) -> Message {
    let quoted = Phrase::from(&*spell(terminal, true, Style::Quoted, '\''));
    message!("hint-quote-terminal", terminal = Phrase::word(&[terminal.to_string()]), quoted)
}

fn question_of(earlier: &Earlier<'_>) -> Message {
    feedback::question(earlier.step, earlier.worked.plan().lone_terminals)
}

fn name(variable: &str) -> Phrase {
    Phrase(vec![Part::variable(variable)])
}
