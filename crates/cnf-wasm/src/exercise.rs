//! The one function that the package and the page's worker share.

use cnf_core::{practice, write};
use wasm_bindgen::prelude::*;

use crate::input::Argument;
use crate::options::{Group, Options};
use crate::output::Outcome;

/// The exercise of a seed, as text.
#[wasm_bindgen]
pub fn exercise(seed: &JsValue, options: &JsValue) -> Outcome<String> {
    let options = Options::new(options, &[Group::Exercise])?;
    let seed = Argument("seed", seed).count()? as u32;
    Ok(write::text(&practice::exercise_for(seed, options.difficulty, &options.convert)?))
}
