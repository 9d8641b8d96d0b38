//! Every option, once. The binding's parser, the command's flags, the parameters of links and the page's lists all
//! follow from this table, in its order.
//!
//! JavaScript gets the table as `web/package/option-table.js`. After changing a row, regenerate that file with
//! `UPDATE=1 cargo test -p cnf-wasm --features ts`.

use super::row::Group::{
    Ambiguity, Compare, Exercise, Form, Grading, Method, Reading, Recursion, Route, Solution, Words,
};
use super::row::{Menu, Row};

const AS_THE_METHOD: &str = "as the method does";

pub static TABLE: &[Row] = &[
    Row::new("format", &[Reading], |all| &mut all.read.options.format).about("The kind of file").flag("from"),
    Row::new("start", &[Reading], |all| &mut all.read.options.start).about("The start variable"),
    Row::new("symbols", &[Reading], |all| &mut all.read.options.symbols).about("How text is cut into terminals"),
    Row::new("empty", &[Reading], |all| &mut all.read.options.empty).about("The spelling of the empty string"),
    Row::new("ebnf", &[Reading], |all| &mut all.read.options.ebnf)
        .about("Brackets and * + ? are operators. With --no-ebnf they are terminals"),
    Row::new("slash", &[Reading], |all| &mut all.read.options.slash)
        .about("/ separates alternatives. With --no-slash it is a terminal"),
    Row::new("bar", &[Reading], |all| &mut all.read.bar).about("Another mark that separates alternatives"),
    Row::new("terminals", &[Reading], |all| &mut all.read.options.terminals)
        .about("This name is a terminal")
        .repeated(),
    Row::new("variables", &[Reading], |all| &mut all.read.options.variables)
        .about("This name is a variable")
        .repeated(),
    Row::new("punctuation", &[Reading], |all| &mut all.read.options.punctuation)
        .about("This mark ends a rule or begins a comment")
        .repeated(),
    Row::new("apart", &[Reading], |all| &mut all.read.apart)
        .about("This variable stands on no right-hand side")
        .repeated(),
    Row::new("part", &[Reading], |all| &mut all.read.part)
        .about("Which of several grammars to read, from 1, or 0 for all as one"),
    Row::new("extension", &[Reading], |all| &mut all.read.extension).parameter(None),
    Row::new("form", &[Method, Form, Exercise], |all| &mut all.convert.target)
        .about("The normal form, which is chomsky by default"),
    Row::new("method", &[Method, Exercise], |all| &mut all.convert.method)
        .about("The order of the steps, which is sipser by default"),
    Row::new("definition", &[Method], |all| &mut all.convert.definition)
        .about("The definition of the form, in place of the method’s own")
        // The parameter `definition` is that of "Check my answer".
        .parameter(Some("aim"))
        .menus(&[Menu::new(
            "Aim at",
            "the method’s definition",
            &[
                ("strict", "the strict definition"),
                ("sipser", "Sipser’s definition"),
                ("lenient", "the lenient definition"),
            ],
        )]),
    Row::new("newStart", &[Method], |all| &mut all.convert.new_start)
        .about("When a new start variable is added")
        .menus(&[Menu::new(
            "New start",
            AS_THE_METHOD,
            &[
                ("always", "always"),
                ("if-needed", "only if the start is in a body"),
                ("if-nullable", "only if the start is nullable"),
            ],
        )]),
    Row::new("selfLoops", &[Method], |all| &mut all.convert.self_loops)
        .about("Never add a rule A → A")
        .usually_on()
        .menus(&[Menu::new("Rules A → A", "write, then remove", &[("false", "never write")])]),
    Row::new("collapse", &[Method], |all| &mut all.convert.collapse)
        .about("Make each cycle of unit rules one variable")
        .menus(&[Menu::new("Unit cycles", "keep their variables", &[("true", "collapse into one variable")])]),
    Row::new("substitute", &[Method], |all| &mut all.convert.substitute)
        .about("When a unit rule is removed by substitution")
        .menus(&[Menu::new(
            "Unit rules",
            AS_THE_METHOD,
            &[("always", "substitute into bodies"), ("if-cheaper", "substitute where cheaper")],
        )]),
    Row::new("construction", &[Method, Route], |all| &mut all.convert.construction)
        .about("How left recursion is removed")
        .menus(&[Menu {
            group: Route,
            ..Menu::new("Construction", "order and substitute", &[("left-corner", "left corners")])
        }]),
    Row::new("variableOrder", &[Method, Route], |all| &mut all.convert.variable_order)
        .about("The variables that the textbook’s construction takes first"),
    Row::new("emptyTail", &[Method, Route], |all| &mut all.convert.empty_tail)
        .about("Remove left recursion with no rule A′ → ε")
        .usually_on()
        .menus(&[Menu {
            group: Recursion,
            unless: Some(("construction", "left-corner")),
            ..Menu::new("New variables", "with A′ → ε", &[("false", "without A′ → ε")])
        }]),
    Row::new("prune", &[Method, Recursion], |all| &mut all.convert.prune)
        .about("Keep useless variables")
        .usually_on()
        .menus(&[
            Menu::new("Useless variables", "remove", &[("false", "keep")]),
            Menu { group: Recursion, ..Menu::new("Useless variables", "keep", &[("true", "remove")]) },
        ]),
    Row::new("reduced", &[Method, Form], |all| &mut all.convert.reduced)
        .about("The definition forbids useless variables too")
        .menus(&[Menu::new("Useless variables", "remove", &[("true", "forbid in the definition")])]),
    Row::new("loneTerminals", &[Method], |all| &mut all.convert.lone_terminals)
        .about("Replace a terminal even where it is a whole right-hand side")
        .menus(&[Menu::new("Lone terminals", "keep", &[("true", "replace too")])]),
    Row::new("split", &[Method], |all| &mut all.convert.split).about("How long rules are split").menus(&[Menu::new(
        "Split bodies",
        AS_THE_METHOD,
        &[("right", "from the right"), ("left", "from the left"), ("pairs", "pair by pair")],
    )]),
    Row::new("splitFirst", &[Method], |all| &mut all.convert.split_first)
        .about("Split long rules before replacing terminals")
        .menus(&[Menu::new("Replace terminals", "before splitting", &[("true", "after splitting")])]),
    Row::new("share", &[Method], |all| &mut all.convert.share)
        .about("Which new variables serve several rules")
        .menus(&[Menu::new("Share helpers", "all", &[("terminals", "only for terminals"), ("none", "none")])]),
    Row::new("names", &[Method], |all| &mut all.convert.names)
        .about("How new variables are named")
        .menus(&[Menu::new("New names", "with subscripts", &[("letters", "free capitals")])]),
    Row::new("steps", &[Method, Recursion], |all| &mut all.convert.steps)
        .about("An order of your own, such as start,del,unit,term,bin"),
    Row::new("maxRules", &[Method], |all| &mut all.convert.max_rules)
        .about("Another limit on the rules of one stage")
        .parameter(None),
    Row::new("requireExact", &[Grading], |all| &mut all.require_exact)
        .about("With --step, accept only the algorithm’s own outcome"),
    Row::new("detail", &[Solution], |all| &mut all.detail)
        .about("How much the solution says, which is brief by default"),
    Row::new("maxLength", &[Compare, Ambiguity, Words], |all| &mut all.compare.max_length)
        .about("The length of the longest strings to look at"),
    Row::new("ignoreEmpty", &[Compare], |all| &mut all.compare.ignore_empty)
        .about("Let the two languages differ on the empty string"),
    Row::new("limit", &[Words], |all| &mut all.limit),
    Row::new("difficulty", &[Exercise], |all| &mut all.difficulty).about("The difficulty, which is easy by default"),
];
