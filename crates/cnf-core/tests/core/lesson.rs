//! The walk through a conversion. Each verdict on a choice is checked with the oracle.

use std::collections::BTreeSet;

use cnf_core::analysis::Target;
use cnf_core::convert::{Choices, Construction, Conversion, Method, Step};
use cnf_core::explain::{Lesson, Part, PartKind, Phrase, lesson};
use cnf_core::grammar::{GrammarData, RuleData, Sym, SymKind};
use cnf_core::{Grammar, Lang};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{choosing, courses, from_data, grammar, seeded, small};
use crate::oracle::{language, reached, useful};

const SIPSER: &str = "S -> ASA | aB\nA -> B | S\nB -> b | ε";

fn symbols(parts: &[Part]) -> Vec<Sym> {
    let symbol = |part: &Part| match part.kind {
        PartKind::Variable => Some(Sym { kind: SymKind::Variable, name: part.text.clone() }),
        PartKind::Terminal => Some(Sym { kind: SymKind::Terminal, name: part.text.clone() }),
        _ => None,
    };
    parts.iter().filter_map(symbol).collect()
}

fn rule(parts: &[Part]) -> RuleData {
    RuleData { head: parts[0].text.clone(), body: symbols(&parts[1..]) }
}

/// The formulas of a sentence, each as a rule. A lone variable has an empty right-hand side.
fn formulas(sentence: &Phrase) -> Vec<RuleData> {
    sentence.0.split(|part| part.kind == PartKind::Words).filter(|run| !run.is_empty()).map(rule).collect()
}

fn rules(grammar: &Grammar) -> Vec<RuleData> {
    GrammarData::from(grammar).rules
}

fn variable(name: &str) -> Sym {
    Sym { kind: SymKind::Variable, name: name.into() }
}

fn words_of(grammar: &Grammar, variable: &str, limit: usize) -> BTreeSet<Vec<String>> {
    language(&from_data(variable.into(), rules(grammar)), limit)
}

/// The symbols that begin what a variable derives.
fn left_corners(grammar: &Grammar, top: &str) -> Vec<Sym> {
    let (mut corners, mut count) = (Vec::new(), usize::MAX);
    while std::mem::replace(&mut count, corners.len()) != corners.len() {
        for RuleData { head, body } in rules(grammar) {
            let is_open = head == top || corners.contains(&variable(&head));
            for symbol in body.iter().filter(|_| is_open) {
                corners.extend((!corners.contains(symbol)).then(|| symbol.clone()));
                if symbol.kind == SymKind::Terminal || words_of(grammar, &symbol.name, 0).is_empty() {
                    break;
                }
            }
        }
    }
    corners
}

/// Spells out the variables that a step has added, each by its first rule.
fn spelled_out(body: &[Sym], before: &Grammar, after: &Grammar) -> Vec<Sym> {
    let spell = |symbol: &Sym| {
        let is_new = symbol.kind == SymKind::Variable && before.names().find_variable(&symbol.name).is_none();
        let own = rules(after).into_iter().find(|rule| is_new && rule.head == symbol.name);
        own.map_or_else(|| vec![symbol.clone()], |rule| spelled_out(&rule.body, before, after))
    };
    body.iter().flat_map(spell).collect()
}

/// Whether a choice answers a question. Nothing but the text of the two and the two grammars is used.
fn is_true(code: &str, prompt: &Phrase, choice: &Phrase, before: &Grammar, after: &Grammar) -> bool {
    let (named, name, chosen) = (formulas(prompt), &choice.0[0].text, rule(&choice.0));
    match code {
        "lesson-ask-nullable" => !words_of(before, name, 0).is_empty(),
        "lesson-ask-useless" => !useful(before).iter().all(|set| set.iter().any(|round| round.contains(name))),
        "lesson-ask-corner" => left_corners(before, &named[0].head).contains(&symbols(&choice.0)[0]),
        "lesson-ask-removed" => rules(before).contains(&chosen) && !rules(after).contains(&chosen),
        "lesson-ask-whether-kept" => (name == "Yes") == rules(after).contains(&named[0]),
        "lesson-ask-start"
        | "lesson-ask-copy"
        | "lesson-ask-inherited"
        | "lesson-ask-substituted"
        | "lesson-ask-tail" => rules(after).contains(&chosen),
        "lesson-ask-cycle" => match &chosen.body[..] {
            [next] if next.kind == SymKind::Variable => {
                reached(before, &next.name, |rule| rule.body.len() == 1).iter().any(|round| round.contains(name))
            }
            _ => false,
        },
        "lesson-ask-expanded" => chosen.body == [&named[3].body[..], &named[0].body[1..]].concat(),
        "lesson-ask-replaced" => {
            chosen.body.iter().all(|symbol| symbol.kind == SymKind::Variable)
                && spelled_out(&chosen.body, before, after) == named.last().unwrap().body
        }
        "lesson-ask-meaning" => {
            let [.., asked, source] = &named[..] else { panic!("{prompt}") };
            let short = named.iter().find(|rule| rule.body.contains(&variable(&asked.head))).unwrap();
            let put =
                |symbol: &Sym| if *symbol == variable(&asked.head) { symbols(&choice.0) } else { vec![symbol.clone()] };
            spelled_out(&short.body.iter().flat_map(put).collect::<Vec<_>>(), before, after) == source.body
        }
        "lesson-ask-merged" => has_same_rules(before, name, &named[0].head),
        _ => panic!("{code} has no check"),
    }
}

/// Whether two variables are related by the largest relation under which related variables have related rules.
fn has_same_rules(grammar: &Grammar, first: &str, second: &str) -> bool {
    let (all, names) = (rules(grammar), grammar.variables());
    let names: Vec<&str> = names.iter().map(|&variable| grammar.name(variable)).collect();
    let mut pairs: BTreeSet<(&str, &str)> = names.iter().flat_map(|&a| names.iter().map(move |&b| (a, b))).collect();
    loop {
        let same = |(a, b): (&Sym, &Sym)| {
            a == b || (a.kind == SymKind::Variable && b.kind == a.kind && pairs.contains(&(&*a.name, &*b.name)))
        };
        let matches = |a: &RuleData, b: &RuleData| a.body.len() == b.body.len() && a.body.iter().zip(&b.body).all(same);
        let covers = |a: &str, b: &str| {
            all.iter()
                .filter(|own| own.head == a)
                .all(|own| all.iter().any(|other| other.head == b && matches(own, other)))
        };
        let kept: BTreeSet<_> = pairs.iter().copied().filter(|&(a, b)| covers(a, b) && covers(b, a)).collect();
        if kept == pairs {
            return pairs.contains(&(first, second));
        }
        pairs = kept;
    }
}

/// The rules that a page shows with one of some marks.
macro_rules! shown {
    ($grammar:expr, $marks:expr) => {{
        let mut found = Vec::new();
        for line in &$grammar.lines {
            let marked = line.rules.iter().filter(|rule| $marks.contains(&rule.mark));
            found.extend(marked.map(|rule| RuleData { head: line.head.text.clone(), body: symbols(&rule.body.0) }));
        }
        found
    }};
}

fn is_same_set(first: &[RuleData], second: &[RuleData]) -> bool {
    first.len() == second.len() && first.iter().all(|rule| second.contains(rule))
}

/// Checks every page, and gives the code of each question.
fn check_walk(conversion: &Conversion) -> Vec<&'static str> {
    let stages = conversion.stages();
    for (page, grammar) in [(0, conversion.input()), (stages.len(), conversion.result())] {
        let shown = lesson(conversion, page).grammar.unwrap();
        let violations: Vec<RuleData> =
            conversion.form().check(grammar).violations.into_iter().map(|each| each.rule).collect();
        assert!(shown.left_out > 0 || is_same_set(&shown!(shown, ["breach"]), &violations));
    }
    let mut codes = Vec::new();
    for page in 1..stages.len() {
        let (before, after) = (&*stages[page - 1].grammar, &*stages[page].grammar);
        if before.rule_count() + after.rule_count() > 150 {
            continue;
        }
        let Lesson { work, paragraphs, .. } = lesson(conversion, page);
        assert!(!paragraphs.is_empty());
        assert_eq!(work.is_none(), is_same_set(&rules(before), &rules(after)), "{:?}", stages[page].step);
        let Some(work) = work else { continue };
        if work.outcome.left_out == 0 {
            assert!(is_same_set(&shown!(work.outcome, ["", "added"]), &rules(after)));
            assert!(is_same_set(&shown!(work.outcome, ["", "removed"]), &rules(before)));
        }
        let question = work.question;
        assert!(question.choices.len() >= 2);
        assert_eq!(question.choices.iter().filter(|choice| choice.is_right).count(), 1);
        for choice in &question.choices {
            let truth = is_true(question.code, &question.prompt, &choice.text, before, after);
            assert_eq!(choice.is_right, truth, "{} {}: {}", question.prompt, choice.text, choice.why);
        }
        codes.push(question.code);
    }
    codes
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn a_choice_is_right_exactly_when_the_oracle_says_so(
        input in small(),
        mut choices in courses(Method::ALL),
        target in select(Target::ALL),
        construction in select(Construction::ALL),
    ) {
        (choices.target, choices.construction, choices.max_rules) = (target, Some(construction), Some(2000));
        if let Ok(conversion) = choices.convert(&input) {
            check_walk(&conversion);
        }
    }

    #[test]
    fn so_it_is_in_any_order_of_steps(
        input in small(),
        method in select(Method::ALL),
        steps in prop::collection::vec(select(Step::ALL), 1..5),
    ) {
        let choices = choosing(method, |choices| (choices.steps, choices.max_rules) = (Some(steps), Some(2000)));
        if let Ok(conversion) = choices.convert(&input) {
            check_walk(&conversion);
        }
    }
}

fn after_step(step: Step, text: &str) -> Conversion {
    choosing(Method::Sipser, |choices| choices.steps = Some(vec![step])).convert(&grammar(text)).unwrap()
}

/// A grammar for each step, on which the step has work to do.
const EXAMPLES: [(Step, &str); 17] = [
    (Step::Start, SIPSER),
    (Step::Del, SIPSER),
    (Step::Unit, "S -> AB\nA -> B | a\nB -> b"),
    (Step::Close, "S -> aSb | ε"),
    (Step::Drop, "S -> aA | a\nA -> b | ε"),
    (Step::Prune, "S -> aB | A\nA -> aA\nB -> b"),
    (Step::Term, "S -> aSb | c"),
    (Step::Bin, "S -> ABC\nA -> a\nB -> b\nC -> c"),
    (Step::Factor, "S -> abc | ade"),
    (Step::Pair, "S -> abc | dab"),
    (Step::Merge, "S -> AB\nA -> a\nB -> a"),
    (Step::Collapse, "S -> A\nA -> B | a\nB -> A | b"),
    (Step::Substitute, "S -> AA\nA -> B | a\nB -> b"),
    (Step::Expose, "S -> BSa | c\nB -> b | ε"),
    (Step::Recurse, "E -> E+T | T\nT -> a"),
    (Step::Corner, "S -> Ac | d\nA -> Se | a"),
    (Step::Lead, "S -> AB\nA -> a\nB -> b"),
];

fn told(lesson: &Lesson) -> String {
    let mut lines = vec![format!("# {}", lesson.title)];
    lines.extend(lesson.paragraphs.iter().chain(&lesson.breaches).map(Phrase::to_string));
    if let Some(work) = &lesson.work {
        lines.push(work.question.prompt.to_string());
        for choice in &work.question.choices {
            lines.push(format!("  [{}] {}: {}", if choice.is_right { "x" } else { " " }, choice.text, choice.why));
        }
    }
    lines.join("\n")
}

#[test]
fn each_step_has_a_question_of_its_own() {
    assert!(EXAMPLES.iter().map(|(step, _)| step).eq(Step::ALL));
    let mut pages = Vec::new();
    for (step, text) in EXAMPLES {
        let conversion = after_step(step, text);
        assert!(matches!(check_walk(&conversion)[..], [code] if code != "lesson-ask-whether-kept"), "{step:?}");
        pages.push(told(&lesson(&conversion, 1)));
    }
    insta::assert_snapshot!(pages.join("\n\n"));
}

#[test]
fn the_right_choice_moves_about_and_keeps_its_place_in_every_language() {
    let places = || {
        let work = |(step, text)| lesson(&after_step(step, text), 1).work.unwrap();
        EXAMPLES.map(|example| work(example).question.choices.iter().position(|choice| choice.is_right).unwrap())
    };
    assert!(BTreeSet::from(places()).len() >= 3);
    assert_eq!(Lang::find("es").unwrap().scope(places), places());
}

#[test]
fn the_first_and_last_pages_tell_of_a_finished_grammar_an_empty_language_and_a_lost_empty_string() {
    let page =
        |method: Method, text, page| told(&lesson(&Choices::from(method).convert(&grammar(text)).unwrap(), page));
    assert!(page(Method::Hopcroft, "S -> SS | a", 0).contains("already in this form, and no step changes it"));
    assert!(page(Method::Sipser, "S -> aS", 0).contains("The language of your grammar is empty"));
    assert!(page(Method::Sipser, "S -> aS", usize::MAX).contains("The result has no rules"));
    assert!(page(Method::Hopcroft, "S -> aS | ε", usize::MAX).contains("except for the empty string"));
    assert!(told(&lesson(&after_step(Step::Bin, SIPSER), 2)).contains("do not reach the form"));
}

#[test]
fn a_large_grammar_shows_a_few_rules_with_those_of_the_question_and_counts_the_rest() {
    let chain: String = (0..2000).map(|at| format!("N{at} -> a N{next} b | c N{next}\n", next = at + 1)).collect();
    let input = grammar(&format!("{chain}N2000 -> Y | d\nY -> e | ε"));
    let conversion = Choices::from(Method::Hopcroft).convert(&input).unwrap();
    let page = lesson(&conversion, 1);
    let excerpt = page.grammar.unwrap();
    let visible = shown!(excerpt, ["", "breach"]);
    assert!(visible.len() <= 30 && visible.len() + excerpt.left_out == input.rule_count());
    let question = page.work.unwrap().question;
    let right = question.choices.iter().find(|choice| choice.is_right).unwrap();
    assert_eq!(right.text.to_string(), "N2000");
    let cited: Vec<RuleData> = formulas(&right.why).into_iter().skip(1).collect();
    assert!(cited.len() == 2 && cited.iter().all(|rule| visible.contains(rule)));
    assert!((0..=conversion.stages().len()).all(|page| told(&lesson(&conversion, page)).len() < 3000));
}

#[test]
fn a_reason_allows_for_the_start_variables_empty_rule_and_for_a_second_new_variable() {
    let page = told(&lesson(&after_step(Step::Expose, "S -> SS | ε"), 1));
    assert!(page.contains("After this step, S has no ε-rule."), "{page}");
    let mut choices = Choices::from(Method::Hopcroft);
    (choices.steps, choices.split) = (Some(vec![Step::Bin]), Some(cnf_core::convert::SplitHow::Pairs));
    let page = told(&lesson(&choices.convert(&grammar("S -> abcd")).unwrap(), 1));
    assert!(page.contains("and replace the other new variable"), "{page}");
}
