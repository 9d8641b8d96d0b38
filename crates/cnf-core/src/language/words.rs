//! The shortest words of a language, and its size.

use super::growth::{Alphabet, Growth};
use super::sets::WordSets;
use crate::choice::choice;
use crate::grammar::Grammar;
use crate::limits::{self, Budget};
use crate::{Error, Result, message};

const OPERATIONS: u64 = 60_000_000;

choice! {
    /// How many words a language has.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Size {
        /// None.
        Empty = "empty",
        /// Some, but not infinitely many.
        Finite = "finite",
        /// Infinitely many.
        Infinite = "infinite",
    }
}

/// The first words of a language.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listing {
    /// Shortest first, and then in the order of their terminals' names.
    pub words: Vec<Vec<String>>,
    /// The size of the whole language.
    pub size: Size,
    /// The limit that ended the list early, if one did.
    pub cut: Option<Error>,
}

/// Up to `limit` words of up to `max_length` terminals.
pub fn words(grammar: &Grammar, max_length: usize, limit: usize) -> Result<Listing> {
    let alphabet = Alphabet::of(&[grammar]);
    let mut growth = Growth::new(grammar, &alphabet)?;
    let size = match growth.longest {
        None => Size::Infinite,
        Some(0) if !growth.has_empty => Size::Empty,
        Some(_) => Size::Finite,
    };
    let mut words = vec![Vec::new(); usize::from(growth.has_empty && limit > 0)];
    let mut sets = WordSets::new(Budget::new(OPERATIONS, |limit| message!("error-listing-too-slow", limit)));
    let mut bytes = 0;
    let mut list = || {
        while growth.length < max_length && words.len() < limit && !growth.is_exhausted() {
            if growth.length == limits::LISTED_LENGTH {
                let (count, limit) = (words.len(), growth.length);
                return Err(Error::limit(message!("error-listed-strings-too-long", count, limit)));
            }
            let set = growth.next(&mut sets)?;
            sets.each(set, &mut |word| {
                let word = alphabet.spell(word);
                bytes += word.iter().map(String::len).sum::<usize>();
                words.push(word);
                words.len() < limit && bytes <= limits::LISTED_BYTES
            });
            limits::ensure(bytes, limits::LISTED_BYTES, |limit| message!("error-listing-too-large", limit))?;
        }
        Ok(())
    };
    let cut = list().err();
    Ok(Listing { words, size, cut })
}
