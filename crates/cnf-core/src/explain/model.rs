//! The worked solution, as a teacher's model answer.

use serde::Serialize;

use super::blocks::{Block, lines};
use super::phrase::{Part, Phrase, say};
use super::sets::{SetKind, SetLine, Teller};
use super::steps::describe_in;
use super::{course, grouped, latex, log, markdown};
use crate::analysis::{Finding, Target};
use crate::choice::choice;
use crate::convert::{Action, Conversion, Stage, StartWhen, Step, Working, trace_steps};
use crate::grammar::{Grammar, Symbol};
use crate::note::plural;
use crate::{Result, limits};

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
        blocks.push(heading("Input"));
        blocks.push(paragraph(say("The start is {}.", &[start_of(conversion.input())])));
        blocks.push(Block::Grammar { lines: lines(conversion.input()) });
        for (number, (stage, sets)) in stages.iter().zip(workings).enumerate().skip(1) {
            let text = describe_in(stage.step, plan);
            blocks.push(heading(&format!("Step {number}: {}", text.title)));
            let why = if detail == Detail::Brief { "" } else { text.why };
            blocks.push(paragraph([text.what, why].join(" ").trim_end().into()));
            blocks.extend(working(conversion, number, sets));
            if stage.changes.is_empty() {
                let said = match (stage.step, plan.new_start) {
                    (Some(Step::Start), StartWhen::IfNullable) => "The start is not nullable, so none is needed.",
                    (Some(Step::Start), _) => "No body uses the start, so none is needed.",
                    (Some(Step::Expose), _) => "Nothing is hidden, so nothing changes.",
                    _ => "Nothing changes.",
                };
                blocks.push(paragraph(said.into()));
                continue;
            }
            blocks.extend(changes(conversion, number, detail)?);
            // The last grammar has a heading of its own.
            if stages[number + 1..].iter().any(|later| !later.changes.is_empty()) {
                blocks.push(Block::Grammar { lines: lines(&stage.grammar) });
            }
        }
        blocks.extend(result(conversion));
        blocks.extend(conversion.notes().iter().map(|note| paragraph(note.message.as_str().into())));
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

/// The working of each stage, unless the solution would pass a limit.
pub(crate) fn checked_workings(conversion: &Conversion, detail: Detail) -> Result<Vec<Working>> {
    let stages = conversion.stages();
    let changes: usize = stages.iter().map(|stage| stage.changes.len()).sum();
    let size = changes.max(conversion.input().symbol_count() / 10);
    limits::check(size, limits::SOLUTION_CHANGES, "changes in a worked solution")?;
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
    limits::check(repeated, limits::SOLUTION_REPEATS, "symbols in the grammars after each removed rule")?;
    let bytes = (symbols + repeated).saturating_mul(conversion.names().longest());
    limits::check(bytes, limits::OUTPUT_BYTES / 4, "bytes of names in a worked solution")?;
    Ok(workings)
}

pub(crate) fn heading(text: &str) -> Block {
    Block::Heading { text: text.into() }
}

pub(crate) fn paragraph(text: Phrase) -> Block {
    Block::Paragraph { text }
}

fn start_of(grammar: &Grammar) -> Phrase {
    Phrase::symbol(grammar.names(), grammar.start())
}

fn working(conversion: &Conversion, stage: usize, working: Working) -> Vec<Block> {
    let names = conversion.names();
    let teller = Teller { before: &conversion.stages()[stage - 1], most: usize::MAX };
    let set = |findings: &[Finding]| {
        Phrase::set(names, &findings.iter().map(|finding| finding.variable.into()).collect::<Vec<Symbol>>())
    };
    let table = |headings: [&str; 2], lines: Vec<SetLine>| {
        let rows = lines.into_iter().map(|line| (line.label, line.members));
        Block::Table { rows: [(headings[0].into(), headings[1].into())].into_iter().chain(rows).collect() }
    };
    let mut blocks = Vec::new();
    if let Some(nullable) = working.nullable {
        blocks.push(paragraph(say("Nullable variables: {}.", &[set(&nullable)])));
        let rounds = teller.rounds(SetKind::Nullable, &nullable).lines;
        blocks.extend((!nullable.is_empty()).then(|| table(["Round", "Variable (rule)"], rounds)));
    }
    if let Some(pairs) = working.unit_pairs.filter(|pairs| pairs.iter().any(|reach| !reach.others.is_empty())) {
        blocks.push(paragraph("Unit pairs, besides each variable with itself:".into()));
        blocks.push(table(["Variable", "Reaches"], teller.pairs(&pairs).lines));
    }
    let recursive = working.left_recursive.map(|findings| teller.left_recursive(&findings));
    for set in recursive.into_iter().chain(working.order.map(|order| teller.order(&order))) {
        blocks.extend(set.lines.into_iter().map(|line| paragraph(line.sentence)));
    }
    let by_rounds = [
        ("Generating variables, by rounds: ", working.generating),
        ("Reachable variables, by rounds: ", working.reachable),
        ("The variables get terminals first in the order ", working.leading),
    ];
    for (opening, findings) in by_rounds {
        let Some(findings) = findings else { continue };
        let mut text = Phrase::from(opening).0;
        for round in findings.chunk_by(|a, b| a.round == b.round) {
            text.append(&mut say(if round[0].round == 1 { "{}" } else { ", then {}" }, &[set(round)]).0);
        }
        blocks.push(paragraph(say(if findings.is_empty() { "{}none." } else { "{}." }, &[Phrase(text)])));
    }
    blocks
}

fn changes(conversion: &Conversion, stage: usize, detail: Detail) -> Result<Vec<Block>> {
    if detail != Detail::Brief {
        return Ok(log::log(conversion, stage, detail == Detail::Grammars));
    }
    let stages = conversion.stages();
    let items = match stages[stage].step {
        // One at a time, these add rules that they remove again, which a summary has no use for.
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
    let count = grammar.rule_count();
    let rules = if count == 0 { "no rules.".into() } else { format!("{count} {}:", plural(count, "rule", "rules")) };
    let sentence = say(
        "{}, where {}, {}, and {} has {}",
        &[
            equation(&Part::variable("G"), tuple),
            equation(&v, Phrase::set(names, &variables)),
            equation(&sigma, Phrase::set(names, &terminals)),
            Phrase(vec![p]),
            rules.as_str().into(),
        ],
    );
    let title = match conversion.form().target {
        _ if !conversion.is_normal() => "Result".into(),
        Target::NoLeftRecursion => "Result: no left recursion".into(),
        target => format!("Result: {}", target.title()),
    };
    vec![heading(&title), paragraph(sentence), Block::Grammar { lines: lines(grammar) }]
}
