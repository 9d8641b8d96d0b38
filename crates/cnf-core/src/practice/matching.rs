//! Finds the settings under which a course's own example comes out as the course has it.

use super::align::same_up_to_names;
use crate::convert::{Choices, Method, Sharing, SplitHow, StartWhen, Step, Substitution};
use crate::grammar::Grammar;
use crate::read::Reading;
use crate::{Result, limits, message};

/// An example that needs more departures from a method than this matches it only by chance.
const MOST_DEPARTURES: usize = 4;

/// One way in which a course departs from a method.
type Departure = fn(&mut Choices);

/// The questions on which courses differ, each with its answers. The order comes last, since it builds on the others.
const QUESTIONS: [&[Departure]; 8] = [
    &[|choices| choices.prune = Some(false)],
    &[
        |choices| choices.new_start = Some(StartWhen::Always),
        |choices| choices.new_start = Some(StartWhen::IfNeeded),
        |choices| choices.new_start = Some(StartWhen::IfNullable),
    ],
    &[
        |choices| choices.split = Some(SplitHow::Right),
        |choices| choices.split = Some(SplitHow::Left),
        |choices| choices.split = Some(SplitHow::Pairs),
    ],
    &[|choices| choices.share = Some(Sharing::Terminals), |choices| choices.share = Some(Sharing::None)],
    &[|choices| choices.collapse = Some(true)],
    &[|choices| choices.substitute = Some(Substitution::Always)],
    &[|choices| choices.lone_terminals = Some(true)],
    &[
        |choices| choices.split_first = Some(true),
        |choices| bring_forward(choices, Step::Term),
        |choices| bring_forward(choices, Step::Bin),
    ],
];

/// Makes the order a custom one, with this step before all but `start`.
fn bring_forward(choices: &mut Choices, step: Step) {
    let mut steps = choices.order().unwrap_or_default();
    steps.retain(|&other| other != step);
    steps.insert(usize::from(steps.first() == Some(&Step::Start)), step);
    *choices = Choices { steps: Some(steps), prune: None, collapse: None, substitute: None, ..choices.clone() };
}

/// Whether these choices turn the question into the answer, up to the names of variables and the order of rules.
pub fn gives(choices: &Choices, question: &Grammar, answer: &Reading) -> bool {
    // No stage on the way to a small answer is this large, unless most of it is useless.
    let bounded = Choices { max_rules: Some(4 * limits::EXAMPLE_SIZE), ..choices.clone() };
    bounded.to_cnf(question).is_ok_and(|result| same_up_to_names(&answer.grammar, &result, answer.is_start_declared))
}

/// The choices that give the answer, the simplest first. None of them has an option that it can do without.
pub fn match_method(question: &Grammar, answer: &Reading) -> Result<Vec<Choices>> {
    let size = question.symbol_count() + question.rule_count();
    let size = size.max(answer.grammar.rule_count());
    limits::ensure(size, limits::EXAMPLE_SIZE, |limit| message!("error-example-too-large", limit))?;
    let mut found: Vec<(Answers, Choices)> = Vec::new();
    for answers in all_answers() {
        let is_plain = answers == Answers::default();
        for &method in Method::ALL.iter().filter(|&&method| is_plain || method != Method::Smallest) {
            let adds_to = |simpler: &Answers| simpler.iter().zip(answers).all(|(&old, new)| old == 0 || old == new);
            if found.iter().any(|(simpler, choices)| choices.method == method && adds_to(simpler)) {
                continue;
            }
            let mut choices = Choices::from(method);
            for (question, number) in QUESTIONS.iter().zip(answers).filter(|&(_, number)| number > 0) {
                question[number - 1](&mut choices);
            }
            if gives(&choices, question, answer) {
                found.push((answers, choices));
            }
        }
    }
    Ok(found.into_iter().map(|(_, choices)| choices).collect())
}

/// For each question, the number of its answer from 1, or 0 to leave it to the method.
type Answers = [usize; QUESTIONS.len()];

/// Those with the fewest departures come first.
fn all_answers() -> Vec<Answers> {
    let (mut all, mut done) = (vec![Answers::default()], 0);
    while let Some(&answers) = all.get(done).filter(|own| own.iter().filter(|&&n| n > 0).count() < MOST_DEPARTURES) {
        done += 1;
        let next = answers.iter().rposition(|&number| number > 0).map_or(0, |last| last + 1);
        for (index, question) in QUESTIONS.iter().enumerate().skip(next) {
            for number in 1..=question.len() {
                let mut more = answers;
                more[index] = number;
                all.push(more);
            }
        }
    }
    all
}
