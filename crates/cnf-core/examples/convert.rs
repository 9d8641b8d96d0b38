//! Prints every step of a conversion, with its reasons.
//!
//! ```text
//! cargo run -p cnf-core --example convert -- "S -> aSb | ε" closure
//! ```

use std::process::ExitCode;

use cnf_core::convert::{Choices, Method};
use cnf_core::{explain, read, write};

fn show(text: &str, method: &str) -> cnf_core::Result<()> {
    let reading = read::read(text, &read::Options::default())?;
    let conversion = Choices::from(method.parse::<Method>()?).convert(&reading.grammar)?;
    for stage in conversion.stages() {
        println!("== {}", explain::describe(stage.step).title);
        for change in &stage.changes {
            println!("   {}", explain::sentence(&conversion, change));
        }
        println!("{}", write::text(&stage.grammar));
    }
    for note in reading.notes.iter().chain(conversion.notes()) {
        println!("Note: {}", note.message);
    }
    Ok(())
}

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let text = arguments.next().unwrap_or("S -> aSb | ε".into());
    show(&text, &arguments.next().unwrap_or("sipser".into())).map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
