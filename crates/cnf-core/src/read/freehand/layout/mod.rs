//! From lines of pieces to statements and declarations: what is a rule, what goes on with one, and what stands around them.

mod context;
mod declarations;
mod declared;
mod headers;
mod heads;
mod labels;
mod non_rules;
mod statements;
#[cfg(test)]
mod tests;

pub(super) use context::Context;
pub(super) use declared::Declared;
pub(super) use heads::{join_compounds, not_context_free, trailing_name};
pub(super) use non_rules::{is_decoration, is_title};

use super::findings::Findings;
use super::piece::Piece;
use super::statement::Statement;

pub(super) fn gather(
    lines: &mut [Vec<Piece>],
    context: &Context<'_>,
    findings: &mut Findings,
) -> (Vec<Statement>, Declared) {
    let declared = declarations::extract(lines, context, findings);
    (statements::gather(lines, context, findings), declared)
}
