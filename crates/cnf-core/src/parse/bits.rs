//! Sets of positions, 64 to a word.

/// `target |= source`, over the length of `source`. This is where long strings spend their time.
pub(super) fn or_into(target: &mut [u64], source: &[u64]) {
    for (word, added) in target[..source.len()].iter_mut().zip(source) {
        *word |= added;
    }
}

pub(super) fn has(words: &[u64], position: usize) -> bool {
    words.get(position / 64).is_some_and(|word| word >> (position % 64) & 1 == 1)
}

/// Adds a position, and says whether it is new.
pub(super) fn insert(words: &mut [u64], position: usize) -> bool {
    let is_new = !has(words, position);
    words[position / 64] |= 1 << (position % 64);
    is_new
}

/// The positions in the word at `index`, in order.
pub(super) fn positions(index: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = word.trailing_zeros() as usize;
        word &= word.wrapping_sub(1);
        (bit < 64).then_some(index * 64 + bit)
    })
}
