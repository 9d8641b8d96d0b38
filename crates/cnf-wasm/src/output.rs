//! Rust values and errors as JavaScript ones.

use cnf_core::Error;
use js_sys::{Object, Reflect};
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};

/// An error of the core, which JavaScript sees as a thrown `Error`.
pub struct Thrown(Error);

pub type Outcome<T = JsValue> = Result<T, Thrown>;

pub fn to_js<T: Serialize + ?Sized>(value: &T) -> JsValue {
    // Our types hold no maps and no 64-bit numbers, which are all that could fail.
    serde_wasm_bindgen::to_value(value).unwrap_or_default()
}

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(error): Thrown) -> Self {
        let thrown = Object::assign(&js_sys::Error::new(&error.message), to_js(&error).unchecked_ref());
        if let Some(first) = error.diagnostics.first() {
            for (key, number) in [("line", first.line), ("column", first.column)] {
                _ = Reflect::set(&thrown, &key.into(), &number.into());
            }
        }
        thrown.into()
    }
}
