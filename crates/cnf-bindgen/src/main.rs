//! Writes the JavaScript loader and the TypeScript declarations of a WebAssembly module.
//!
//! The official `wasm-bindgen` command does the same through the same library. It takes much longer to compile,
//! because it also contains a test runner and a web server. This command accepts only the arguments that
//! `wasm-pack build --target web` passes:
//!
//! ```text
//! wasm-bindgen MODULE.wasm --out-dir FOLDER --typescript --target web --out-name NAME
//! ```

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let mut bindgen = Bindgen::new();
    bindgen.omit_default_module_path(false);
    let mut folder = None;
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        let mut value = || arguments.next().ok_or(format!("{argument} needs a value."));
        match argument.as_str() {
            "--version" => {
                println!("wasm-bindgen {}", wasm_bindgen_shared::version());
                return Ok(());
            }
            "--out-dir" => folder = Some(value()?),
            "--out-name" => _ = bindgen.out_name(&value()?),
            "--typescript" => _ = bindgen.typescript(true),
            "--target" if value()? == "web" => _ = bindgen.web(true)?,
            flag if flag.starts_with('-') => return Err(format!("This use of {flag} needs wasm-bindgen-cli.").into()),
            module => _ = bindgen.input_path(module),
        }
    }
    Ok(bindgen.generate(folder.ok_or("--out-dir is missing.")?)?)
}
