//! The method, its conventions and the definition, as a solution names them.

use super::phrase::{Part, PartKind, Phrase, say};
use crate::analysis::{Definition, Form};
use crate::convert::{Method, Plan, Sharing, SplitHow, StartWhen, Step};

pub(crate) fn method(plan: &Plan) -> Phrase {
    let name = match plan.method {
        Method::Sipser => "Sipser’s",
        Method::Closure => "Kozen’s closure",
        Method::SimplifyFirst => "simplify first",
        Method::Hopcroft => "Hopcroft and Ullman’s",
        Method::Compact => "compact",
        Method::Smallest => "the smallest of several orders",
    };
    let is_own_order = plan.steps == plan.method.steps() || plan.method == Method::Smallest;
    let order = if is_own_order { "" } else { ", with the steps below" };
    let has_start = plan.steps.contains(&Step::Start);
    let conventions = [
        (has_start && plan.new_start == StartWhen::IfNeeded, " A new start is added only if the start is in a body."),
        (has_start && plan.new_start == StartWhen::IfNullable, " A new start is added only if the start is nullable."),
        (plan.split == SplitHow::Left, " Bodies are split from the left."),
        (plan.split == SplitHow::Pairs, " Bodies are split pair by pair."),
        (plan.share == Sharing::Terminals, " Each rule gets its own variables for pieces."),
        (plan.share == Sharing::None, " Each rule gets its own new variables."),
        (!plan.self_loops, " No rule from a variable to itself is added."),
    ];
    let said: String = conventions.iter().filter(|(holds, _)| *holds).map(|(_, sentence)| *sentence).collect();
    format!("Method: {name}{order}.{said}").as_str().into()
}

pub(super) fn definition(Form { definition, reduced }: Form) -> Phrase {
    let (name, of_empty) = match definition {
        Definition::Strict => ("strict", "There is no ε-rule, so ε itself is left out."),
        Definition::Sipser => ("Sipser’s", "The start may also have an ε-rule, and stands on no right side."),
        Definition::Lenient => ("lenient", "The start may also have an ε-rule."),
    };
    let rule = |body: &[Part]| Phrase([&[Part::variable("A"), Part::sign("→")], body].concat());
    let pair = rule(&[Part::variable("B"), Part::variable("C")]);
    let single = rule(&[Part { kind: PartKind::Terminal, ..Part::variable("a") }]);
    let useless = if reduced { " No variable is useless." } else { "" };
    say("Definition ({}): every rule is {} or {}. {}{}", &[name.into(), pair, single, of_empty.into(), useless.into()])
}
