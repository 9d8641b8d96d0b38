//! The binding as JavaScript calls it, in a real browser.

use js_sys::{JSON, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

use crate::api;
use crate::output::Outcome;
use crate::recognizer::Recognizer;

wasm_bindgen_test_configure!(run_in_browser);

const NONE: &JsValue = &JsValue::UNDEFINED;

fn json(text: &str) -> JsValue {
    JSON::parse(text).unwrap()
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap()
}

fn ok<T>(outcome: Outcome<T>) -> T {
    outcome.map_err(JsValue::from).unwrap()
}

fn thrown<T>(outcome: Outcome<T>) -> JsValue {
    outcome.err().expect("it was not refused").into()
}

#[wasm_bindgen_test]
fn a_string_bytes_and_an_object_give_the_same_result() {
    let object = field(&ok(api::read(&"S -> aSb | ab".into(), NONE)), "grammar");
    for source in ["S -> aSb | ab".into(), Uint8Array::from(&b"S -> aSb | ab"[..]).into(), object] {
        let result = ok(api::to_cnf(&source, &json(r#"{"method": "hopcroft"}"#)));
        assert_eq!(result, "S -> V_a A_1 | V_a V_b\nV_a -> a\nV_b -> b\nA_1 -> S V_b\n");
    }
}

#[wasm_bindgen_test]
fn a_fault_is_an_error_with_its_place_in_utf16_units() {
    let error = thrown(api::read(&"𝑆 → a\n𝐴 → 'b".into(), NONE));
    assert!(error.is_instance_of::<js_sys::Error>());
    assert_eq!(
        [field(&error, "kind"), field(&error, "line"), field(&error, "column")],
        [JsValue::from("syntax"), 2.into(), 6.into()]
    );
}

#[wasm_bindgen_test]
fn unknown_and_mistyped_options_are_refused() {
    for options in [r#"{"metod": "sipser"}"#, r#"{"method": "x"}"#, r#"{"prune": 1}"#, r#"{"steps": "del"}"#, "[]", "3"]
    {
        assert_eq!(field(&thrown(api::convert(&"S -> a".into(), &json(options))), "kind"), "option", "{options}");
    }
}

#[wasm_bindgen_test]
fn brackets_are_counted_across_many_words_of_bits() {
    let recognizer = ok(Recognizer::new(&"S -> (S) | SS | ε".into(), NONE));
    for pairs in [31, 32, 33, 64, 65, 97, 200] {
        let balanced = format!("({})(())", "()".repeat(pairs));
        assert!(ok(recognizer.accepts(&balanced.as_str().into())));
        assert!(!ok(recognizer.accepts(&format!("{balanced})(").into())));
    }
}
