//! Our own JSON.

use serde::Deserialize;
use serde_json::error::Category;

use crate::grammar::{Grammar, GrammarData};
use crate::read::report::Report;
use crate::read::search::lines;
use crate::read::source::Source;
use crate::{Error, ErrorKind, Result, message};

/// The version that is written. Every earlier one must stay readable.
pub(crate) const VERSION: u32 = 1;

/// A grammar with every field that is required, to show in an error.
const EXAMPLE: &str = r#"{"start": "S", "rules": [{"head": "S", "body": [{"kind": "terminal", "name": "a"}]}]}"#;

#[derive(Deserialize)]
struct Header {
    version: Option<u32>,
}

/// Other programs' JSON is freehand text. Ours is known by its fields even when it is damaged.
pub(super) fn is_json(text: &str) -> bool {
    let is_object = text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
    let has_our_fields = || text.contains("\"cnf-playground\"") || text.contains("\"kind\"");
    is_object && (has_our_fields() || serde_json::from_str::<GrammarData>(text).is_ok())
}

/// `json` is `pasted` without what stands before its first brace.
pub(super) fn read(json: &str, pasted: &str) -> Result<Grammar> {
    let located = |error: serde_json::Error| {
        let line = lines(json).nth(error.line().saturating_sub(1)).map_or(json.len(), |(offset, _)| offset);
        let at = (pasted.len() - json.len() + line + error.column().saturating_sub(1)).min(pasted.len());
        // The parser's own description of the error exists only in English.
        let message = match error.classify() {
            Category::Eof => message!("error-incomplete-json"),
            Category::Data => message!("error-json-not-grammar", example = EXAMPLE),
            Category::Syntax | Category::Io => message!("error-invalid-json"),
        };
        let mut report = Report::default();
        report.fault(at..at + 1, message);
        report.into_error(&Source::new(pasted), ErrorKind::Syntax)
    };
    if let Header { version: Some(version) } = serde_json::from_str(json).map_err(located)?
        && version > VERSION
    {
        let message = message!("error-newer-json-version", version = version.to_string(), newest = VERSION.to_string());
        return Err(Error::of(ErrorKind::Syntax, message));
    }
    Grammar::try_from(&serde_json::from_str::<GrammarData>(json).map_err(located)?)
}
