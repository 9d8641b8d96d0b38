//! The worked solution, as a teacher's model answer.

use serde::Serialize;

use super::blocks::{Block, lines};
use super::sets::{SetKind, SetLine, SetWriter};
use super::steps::{describe_in, title};
use super::{course, grouped, latex, log, markdown};
use crate::analysis::{Finding, Target};
use crate::choice::choice;
use crate::convert::{Action, Conversion, Stage, StartWhen, Step, Working, trace_steps};
use crate::grammar::{Grammar, Symbol};
use crate::messages::{Message, Part, Phrase, sentences};
use crate::{Result, limits, message};

choice! {
    /// A format for a worked solution.
    #[non_exhaustive]
    SolutionFormat {
        /// A whole document for pdflatex.
        Latex = "latex",
        /// Markdown, with grammars and formulas as code, so that no terminal is taken for markup.
        Markdown = "markdown",
    }
}

choice! {
    /// How much a worked solution says of each step's changes.
    #[derive(Default)]
    #[non_exhaustive]
    Detail {
        /// One line for each variable.
        #[default]
        Brief = "brief",
        /// One sentence for each change.
        Log = "log",
        /// Those sentences, and the whole grammar after each removed rule.
        Grammars = "grammars",
    }
}

/// The method and the definition, each step with its sets and changes, and the result.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ModelAnswer {
    /// Its parts, in order.
    pub blocks: Vec<Block>,
    /// Its heading.
    pub title: &'static str,
}

impl ModelAnswer {
    /// The model answer of a conversion.
    pub fn new(conversion: &Conversion, detail: Detail) -> Result<Self> {
        let workings = checked_workings(conversion, detail)?;
        let (plan, stages) = (conversion.plan(), conversion.stages());
        let mut blocks = vec![paragraph(course::method(plan)), paragraph(course::definition(plan.form))];
        blocks.push(heading(title(None)));
        blocks.push(statement(message!("solution-start", variable = start_of(conversion.input()))));
        blocks.push(Block::Grammar { lines: lines(conversion.input()) });
        for (number, (stage, sets)) in stages.iter().zip(workings).enumerate().skip(1) {
            let text = describe_in(stage.step, plan);
            blocks.push(step_heading(number, text.title));
            let why = (detail != Detail::Brief).then_some(text.why);
            blocks.push(paragraph(sentences([text.what].into_iter().chain(why))));
            blocks.extend(set_blocks(conversion, number, sets));
            if stage.changes.is_empty() {
                blocks.push(statement(match (stage.step, plan.new_start) {
                    (Some(Step::Start), StartWhen::IfNullable) => message!("solution-start-not-nullable"),
                    (Some(Step::Start), _) => message!("solution-start-not-used"),
                    (Some(Step::Expose), _) => message!("solution-nothing-hidden"),
                    _ => message!("solution-no-change"),
                }));
                continue;
            }
            blocks.extend(changes(conversion, number, detail)?);
            // The last grammar has a heading of its own.
            if stages[number + 1..].iter().any(|later| !later.changes.is_empty()) {
                blocks.push(Block::Grammar { lines: lines(&stage.grammar) });
            }
        }
        blocks.extend(result(conversion));
        blocks.extend(conversion.notes().iter().map(|note| paragraph(note.to_phrase())));
        Ok(Self { blocks, title: course::title(plan.form.target) })
    }

    /// The answer as a document.
    pub fn write(&self, format: SolutionFormat) -> String {
        match format {
            SolutionFormat::Latex => latex::document(self.title, &self.blocks),
            SolutionFormat::Markdown => markdown::document(self.title, &self.blocks),
        }
    }
}

/// The sets that each step computes, unless the solution would pass a limit.
pub(crate) fn checked_workings(conversion: &Conversion, detail: Detail) -> Result<Vec<Working>> {
    let stages = conversion.stages();
    let changes: usize = stages.iter().map(|stage| stage.changes.len()).sum();
    let size = changes.max(conversion.input().symbol_count() / 10);
    limits::ensure(size, limits::SOLUTION_CHANGES, |limit| message!("error-solution-too-many-changes", limit))?;
    let workings: Vec<Working> = (0..stages.len()).map(|number| conversion.working(number)).collect();
    let (mut symbols, mut repeated) = (0_usize, 0_usize);
    for (number, stage) in stages.iter().enumerate() {
        let pairs: usize = workings[number].unit_pairs.iter().flatten().map(|reach| reach.others.len()).sum();
        symbols += stage.grammar.symbol_count() + stage.changes.len() * 10 + pairs;
        if detail == Detail::Grammars && number > 0 {
            let removals = stage.changes.iter().filter(|change| change.reason.action() == Action::Remove).count();
            let size = |stage: &Stage| stage.grammar.symbol_count() + stage.rules.len();
            repeated = repeated.saturating_add(removals.saturating_mul(size(stage) + size(&stages[number - 1])));
        }
    }
    limits::ensure(repeated, limits::SOLUTION_REPEATS, |limit| message!("error-solution-too-many-grammars", limit))?;
    let bytes = (symbols + repeated).saturating_mul(conversion.names().longest());
    limits::ensure(bytes, limits::OUTPUT_BYTES / 4, |limit| message!("error-solution-names-too-long", limit))?;
    Ok(workings)
}

pub(crate) fn heading(text: Message) -> Block {
    Block::Heading { text: text.text() }
}

pub(crate) fn step_heading(number: usize, title: &str) -> Block {
    heading(message!("solution-step", number, title))
}

fn statement(text: Message) -> Block {
    paragraph(text.phrase())
}

pub(crate) fn paragraph(text: Phrase) -> Block {
    Block::Paragraph { text }
}

fn start_of(grammar: &Grammar) -> Phrase {
    Phrase::symbol(grammar.names(), grammar.start())
}

/// The sets that a step computes before it changes any rule.
fn set_blocks(conversion: &Conversion, stage: usize, working: Working) -> Vec<Block> {
    let names = conversion.names();
    let writer = SetWriter { before: &conversion.stages()[stage - 1], most: usize::MAX };
    let set = |findings: &[Finding]| {
        Phrase::set(names, &findings.iter().map(|finding| finding.variable.into()).collect::<Vec<Symbol>>())
    };
    let table = |[left, right]: [Message; 2], lines: Vec<SetLine>| {
        let rows = lines.into_iter().map(|line| (line.label, line.members));
        Block::Table { rows: [(left.phrase(), right.phrase())].into_iter().chain(rows).collect() }
    };
    let rounds = |findings: &[Finding]| {
        let mut rounds = Phrase::default();
        for round in findings.chunk_by(|a, b| a.round == b.round) {
            rounds.push_words(if round[0].round == 1 { "" } else { ", " });
            rounds.append(&set(round));
        }
        rounds
    };
    let mut blocks = Vec::new();
    match working.nullable.as_deref() {
        None => {}
        Some([]) => blocks.push(statement(SetKind::Nullable.when_empty())),
        Some(nullable) => {
            blocks.push(statement(message!("solution-nullable", set = set(nullable))));
            let headings = [message!("solution-column-round"), message!("solution-column-nullable")];
            blocks.push(table(headings, writer.rounds(SetKind::Nullable, nullable).lines));
        }
    }
    if let Some(pairs) = working.unit_pairs.filter(|pairs| pairs.iter().any(|reach| !reach.others.is_empty())) {
        blocks.push(statement(message!("solution-unit-pairs")));
        let headings = [message!("solution-column-variable"), message!("solution-column-derives")];
        blocks.push(table(headings, writer.pairs(&pairs).lines));
    }
    let recursive = working.left_recursive.map(|findings| writer.left_recursive(&findings));
    for set in recursive.into_iter().chain(working.order.map(|order| writer.order(&order))) {
        blocks.extend(set.lines.into_iter().map(|line| paragraph(line.sentence)));
    }
    let by_rounds = [
        (SetKind::Generating, working.generating),
        (SetKind::Reachable, working.reachable),
        (SetKind::Leading, working.leading),
    ];
    for (kind, findings) in by_rounds {
        let Some(findings) = findings else { continue };
        blocks.push(statement(match kind {
            _ if findings.is_empty() => kind.when_empty(),
            SetKind::Generating => message!("solution-generating", rounds = rounds(&findings)),
            SetKind::Reachable => message!("solution-reachable", rounds = rounds(&findings)),
            _ => message!("solution-leading", rounds = rounds(&findings)),
        }));
    }
    blocks
}

fn changes(conversion: &Conversion, stage: usize, detail: Detail) -> Result<Vec<Block>> {
    if detail != Detail::Brief {
        return Ok(log::log(conversion, stage, detail == Detail::Grammars));
    }
    let stages = conversion.stages();
    let items = match stages[stage].step {
        // One at a time, these add rules that they remove again, which a summary should not mention.
        Some(step @ (Step::Del | Step::Unit | Step::Expose)) if conversion.plan().one_by_one => {
            grouped::by_variable(&trace_steps(&stages[stage - 1].grammar, conversion.plan(), &[step])?, 1)
        }
        _ => grouped::by_variable(conversion, stage),
    };
    Ok(vec![Block::List { first: 0, items }])
}

/// The result under its own heading, as the tuple (V, Σ, P, S).
fn result(conversion: &Conversion) -> Vec<Block> {
    let (grammar, names) = (conversion.result(), conversion.names());
    let [v, sigma, p] = [Part::variable("V"), Part::sign("Σ"), Part::variable("P")];
    let equation = |name: &Part, value: Phrase| Phrase([vec![name.clone(), Part::sign("=")], value.0].concat());
    let tuple =
        Phrase::bracketed(["(", ")"], [vec![v.clone(), sigma.clone(), p.clone()], start_of(grammar).0].concat());
    let variables: Vec<Symbol> = grammar.variables().into_iter().map(Symbol::from).collect();
    let terminals: Vec<Symbol> = grammar.terminals().into_iter().map(Symbol::from).collect();
    let sentence = message!(
        "solution-tuple",
        grammar = equation(&Part::variable("G"), tuple),
        variables = equation(&v, Phrase::set(names, &variables)),
        terminals = equation(&sigma, Phrase::set(names, &terminals)),
        rules = Phrase(vec![p]),
        count = grammar.rule_count(),
    );
    let title = match conversion.form().target {
        _ if !conversion.is_normal() => message!("solution-result"),
        Target::Chomsky => message!("solution-result-chomsky"),
        Target::Greibach => message!("solution-result-greibach"),
        Target::NoLeftRecursion => message!("solution-result-no-left-recursion"),
    };
    vec![heading(title), statement(sentence), Block::Grammar { lines: lines(grammar) }]
}
