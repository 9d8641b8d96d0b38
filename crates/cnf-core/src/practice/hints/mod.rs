//! Hints about the grammar that a student has written so far for one step.
//!
//! The hints lead to a *goal*: the accepted grammar that is nearest to the student's. The edits between the two
//! grammars are grouped into *topics*, and each topic is one hint with three levels of detail.

mod earlier;
mod goal;
mod hint;
mod rewriting;
mod topics;
mod wording;

pub use hint::{Advice, Hint};

use super::step::Task;
use crate::messages::sentences;
use crate::read::Reading;
use crate::{Result, message};
use earlier::Earlier;
use goal::Goal;
use wording::Wording;

/// A student asks for hints one at a time, and never comes to the end of a longer list.
const MOST_HINTS: usize = 100;

impl Task {
    /// What remains to be done before [`Self::mark`] accepts the answer.
    #[doc(hidden)]
    pub fn advise(&self, answer: &mut Reading, require_exact: bool) -> Result<Advice> {
        let grade = self.mark(answer, require_exact)?.grade;
        if grade.correct {
            let is_idle = self.worked.stages()[1].changes.is_empty() && answer.grammar == *self.worked.input();
            let idle = is_idle.then(|| message!("step-hint-nothing-to-do"));
            let right = sentences(idle.into_iter().chain([message!("hint-already-right")]));
            return Ok(Advice { right: Some(right), hints: Vec::new() });
        }
        let earlier = Earlier::new(&self.worked);
        let hints = match Goal::nearest(self, &earlier, &answer.grammar, require_exact) {
            None => vec![wording::from_feedback(&earlier, grade.feedback)],
            Some(goal) if goal.edits.is_empty() => vec![wording::on_start(&goal.grammar)],
            Some(goal) => {
                let wording = Wording::new(&earlier, &goal, &answer.grammar);
                let topics = topics::of(&earlier, &goal, &answer.grammar);
                topics.into_iter().take(MOST_HINTS).map(|topic| wording.hint(topic)).collect()
            }
        };
        Ok(Advice { right: None, hints })
    }
}
