use cnf_core::convert::{Choices, Method};
use cnf_core::parse::Recognizer;
use cnf_core::{Error, ErrorKind, Setting, read};

use crate::grammars::{choosing, grammar};

fn nullables(count: usize) -> String {
    let body: Vec<String> = (0..count).map(|i| format!("A{i}")).collect();
    format!("S -> {}\n", body.join(" ")) + &(0..count).map(|i| format!("A{i} -> 'a{i}' | ε\n")).collect::<String>()
}

fn refusal<T>(result: Result<T, Error>) -> String {
    let error = result.err().expect("it was not refused");
    assert_eq!(error.kind, ErrorKind::Limit);
    error.message
}

#[test]
fn an_explosion_is_refused_with_its_size_and_a_way_out() {
    let input = grammar(&nullables(64));
    for method in [Method::Sipser, Method::Closure, Method::SimplifyFirst, Method::Hopcroft] {
        let error = Choices::from(method).to_cnf(&input).unwrap_err();
        assert!(error.message.contains("up to 18,446,744,073,709,551,7"), "{error}");
        assert_eq!(error.fix.unwrap().options, Setting::Method("compact"));
    }
    for method in [Method::Compact, Method::Smallest] {
        assert!(Choices::from(method).convert(&input).unwrap().result().rule_count() < 7000);
    }
    assert!(refusal(Choices::default().to_cnf(&grammar(&nullables(200)))).contains("more than 10^38"));
}

#[test]
fn copies_of_one_nullable_variable_do_not_explode() {
    let input = grammar(&format!("S -> {}\nA -> a | ε", "A".repeat(64)));
    assert!(Method::ALL.iter().all(|&method| Choices::from(method).to_cnf(&input).unwrap().rule_count() < 2500));
}

#[test]
fn deep_and_long_grammars_need_no_deep_stack() {
    let chain: String =
        (0..20_000).map(|i| format!("A{i} -> 'a' A{}\n", i + 1)).chain(["A20000 -> 'b'".into()]).collect();
    let work = move || {
        assert_eq!(Choices::from(Method::Compact).convert(&grammar(&chain)).unwrap().result().rule_count(), 20_002);
        assert_eq!(
            Choices::default()
                .convert(&grammar(&format!("S -> {}", "ab".repeat(10_000))))
                .unwrap()
                .result()
                .rule_count(),
            20_001
        );
        let recognizer = Recognizer::with_choices(&grammar("S -> aSb | ε"), &Choices::default()).unwrap();
        let word = recognizer.split(&("a".repeat(5000) + &"b".repeat(5000))).unwrap();
        assert_eq!(recognizer.own_trees(&word, 0).unwrap().unwrap().tree.0.len(), 15_001);
        assert!(recognizer.table_and_tree(&word, None).unwrap().1.is_some());
    };
    std::thread::Builder::new().stack_size(256 * 1024).spawn(work).unwrap().join().unwrap();
}

#[test]
fn each_refusal_names_its_limit() {
    let reading = |text: &str| read::read(text, &Default::default());
    assert!(refusal(reading(&"S -> a\n".repeat(3_000_000))).contains("16,000,000 bytes"));
    assert!(
        refusal(reading(&format!("s ::= {}'a'{}", "(".repeat(9999), ")*".repeat(9999))))
            .contains("200 levels of brackets")
    );
    assert!(
        refusal(reading(&format!("<?xml version=\"1.0\"?>{}", "<a>".repeat(99_999)))).contains("200 levels of XML")
    );
    assert!(refusal(reading(&format!("S -> '{}'", "x".repeat(1001)))).contains("1,000 bytes in the name"));
    let chain: String = (0..100).map(|i| format!("A{i} -> A{} | 'b{i}'\n", i + 1)).collect();
    assert!(
        refusal(choosing(Method::Sipser, |choices| choices.max_rules = Some(1000)).to_cnf(&grammar(&chain)))
            .contains("1,000 rules")
    );
    let recognizer = Recognizer::with_choices(&grammar("S -> SS | a"), &Choices::default()).unwrap();
    assert!(refusal(recognizer.split(&"a".repeat(20_001))).contains("20,000 symbols"));
}

#[test]
fn a_tree_that_is_exponentially_large_is_refused_while_the_verdict_stands() {
    let doubling: String = (0..60).map(|i| format!("A{i} -> A{0} A{0}\n", i + 1)).chain(["A60 -> ε".into()]).collect();
    let recognizer = Recognizer::with_choices(&grammar(&doubling), &Choices::default()).unwrap();
    let empty = recognizer.split("").unwrap();
    assert!(recognizer.accepts(&empty).unwrap());
    assert!(refusal(recognizer.own_trees(&empty, 0)).contains("500,000 nodes"));
}

#[test]
fn a_string_is_split_among_many_terminals_that_begin_alike() {
    let bodies: Vec<String> = (1..=495).map(|half| format!("'{}' S", "a".repeat(2 * half))).collect();
    let recognizer =
        Recognizer::with_choices(&grammar(&format!("S -> {} | 'aaab'", bodies.join(" | "))), &Choices::default())
            .unwrap();
    let lengths =
        |text: String| recognizer.spell(&recognizer.split(&text).unwrap()).iter().map(String::len).collect::<Vec<_>>();
    assert_eq!(lengths("a".repeat(19_800)), [990; 20]);
    // The longest first would leave `ab`, which is no terminal.
    assert_eq!(lengths("a".repeat(19_801) + "b")[18..], [990, 988, 4]);
}

#[test]
fn a_listing_that_stops_at_the_longest_length_says_so() {
    let listing = cnf_core::language::words(&grammar("S -> aS | a"), usize::MAX, 600).unwrap();
    assert_eq!(
        listing.cut.unwrap().message,
        "The list stops after 500 strings, because the next strings are too long. \
         The limit is 500 terminals in one string. Ask for fewer strings, or for shorter strings."
    );
}
