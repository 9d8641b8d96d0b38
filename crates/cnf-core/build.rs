//! Generates a parser from each `syntax.lalrpop` under `src/read`, and gathers the core's messages in each language.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=locales");
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    let mut translations = String::new();
    for folder in entries(Path::new("locales"))?.iter().filter(|entry| entry.is_dir()) {
        let tag = folder.file_name().unwrap_or_default().to_string_lossy();
        let file = out.join(format!("{tag}.ftl"));
        fs::write(&file, core_messages(folder)?)?;
        if tag != "en" {
            translations += &format!("({tag:?}, include_str!({file:?})),");
        }
    }
    fs::write(out.join("translations.rs"), format!("&[{translations}]"))?;
    lalrpop::Configuration::new().use_cargo_dir_conventions().emit_rerun_directives(true).process()
}

/// The Fluent files of one language that the core needs, as one text without their comments.
fn core_messages(folder: &Path) -> std::io::Result<String> {
    let mut messages = String::new();
    for file in [vec![folder.join("language.ftl")], entries(&folder.join("core"))?].concat() {
        if file.extension().is_some_and(|extension| extension == "ftl") {
            let text = fs::read_to_string(file)?;
            messages.extend(text.lines().filter(|line| !line.starts_with('#')).flat_map(|line| [line, "\n"]));
        }
    }
    Ok(messages)
}

fn entries(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
