//! The deprecated items still work at the paths where they were released.
#![allow(deprecated)]

use cnf_core::analysis::Target;
use cnf_core::convert::{
    self, Choices, Conversion, Method, Naming, NewStart, Options, Split, SplitHow, StartWhen, Step,
};
use cnf_core::explain::{Solution, SolutionFormat};
use cnf_core::parse::Recognizer;
use cnf_core::practice::{self, Task};

use crate::grammars::{choosing, grammar};

const SIPSER: &str = "S -> ASA | aB\nA -> B | S\nB -> b | ε";

fn converted(text: &str, method: Method) -> Conversion {
    convert::convert(&grammar(text), &method.into()).unwrap()
}

#[test]
fn each_option_becomes_the_choice_of_the_same_name() {
    let options = Options {
        method: Method::Hopcroft,
        new_start: Some(NewStart::IfNeeded),
        prune: Some(false),
        split: Some(Split::Left),
        names: Naming::Letters,
        steps: Some(vec![Step::Start, Step::Bin]),
        max_rules: Some(99),
    };
    let choices = choosing(Method::Hopcroft, |choices| {
        choices.new_start = Some(StartWhen::IfNeeded);
        choices.prune = Some(false);
        choices.split = Some(SplitHow::Left);
        choices.names = Some(Naming::Letters);
        choices.steps = Some(vec![Step::Start, Step::Bin]);
        choices.max_rules = Some(99);
    });
    assert_eq!(Choices::from(&options), choices);

    let (input, mut told) = (grammar(SIPSER), Vec::new());
    let result = choices.to_cnf(&input).unwrap();
    let conversion = convert::convert_with_progress(&input, &options, &mut |done, all| told.push((done, all))).unwrap();
    assert_eq!((conversion.result(), told), (&result, vec![(0, 2), (1, 2)]));
    assert_eq!(convert::to_cnf(&input, &options).unwrap(), result);
    assert_eq!(practice::steps(&options).unwrap(), [Step::Start, Step::Bin]);
}

#[test]
fn a_recogniser_and_a_task_take_the_options() {
    let (input, options) = (grammar("S -> aS | ε"), Options::from(Method::Hopcroft));
    let strict = convert::to_cnf(&input, &options).unwrap();
    assert_eq!(Recognizer::new(&input, &options).unwrap().normal_form().unwrap(), &strict);
    assert_eq!(Task::new(&input, Step::Del, &options).unwrap().solution(), &grammar("S -> aS | a"));
}

#[test]
fn sipser_removes_one_rule_at_a_time() {
    insta::assert_snapshot!(Solution::new(&converted(SIPSER, Method::Sipser)).unwrap().write(SolutionFormat::Markdown));
}

#[test]
fn a_solution_names_its_form() {
    let choices = choosing(Method::Sipser, |choices| choices.target = Target::Greibach);
    let solution = Solution::new(&choices.convert(&grammar(SIPSER)).unwrap()).unwrap();
    assert!(solution.write(SolutionFormat::Latex).contains("{Conversion to Greibach normal form}"));

    let convert = || Solution::new(&choices.convert(&grammar(SIPSER)).unwrap()).unwrap();
    let translated = cnf_core::Lang::find("es").unwrap().scope(convert);
    assert!(translated.write(SolutionFormat::Latex).contains("{Conversion to Greibach normal form}"));
}
