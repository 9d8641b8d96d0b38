//! LEGACY: delete once no caller passes English.

pub use crate::messages::{Part, PartKind, Phrase};

impl Phrase {
    pub(crate) fn list(count: usize, item: &dyn Fn(usize) -> Self) -> Self {
        crate::messages::list((0..count).map(item))
    }

    pub(crate) fn list_of_most(most: usize, count: usize, item: &dyn Fn(usize) -> Self) -> Self {
        crate::messages::list_of_most(most, (0..count).map(item))
    }
}

/// Fills each `{}` of the template with the next phrase.
pub(crate) fn say(template: &str, values: &[Phrase]) -> Phrase {
    let mut parts = Vec::new();
    for (index, words) in template.split("{}").enumerate() {
        parts.extend((!words.is_empty()).then(|| Part::new(PartKind::Words, words)));
        parts.extend(values.get(index).into_iter().flat_map(|value| value.0.iter().cloned()));
    }
    Phrase(parts)
}
