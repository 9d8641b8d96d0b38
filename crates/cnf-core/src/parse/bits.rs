//! Sets of positions, 64 to a word.

/// `target |= source`, over the length of `source`. This is where long strings spend their time.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[inline(always)]
pub(super) fn or_into(target: &mut [u64], source: &[u64]) {
    use std::arch::wasm32::{u64x2, u64x2_extract_lane, v128_or};

    let target = &mut target[..source.len()];
    let mut at = 0;
    // The compiler turns each pair of lanes into one 128-bit load or store, so this needs no unsafe code.
    while let (Some([a, b, c, d]), Some([e, f, g, h])) = (target[at..].first_chunk_mut(), source[at..].first_chunk()) {
        let (low, high) = (v128_or(u64x2(*a, *b), u64x2(*e, *f)), v128_or(u64x2(*c, *d), u64x2(*g, *h)));
        (*a, *b) = (u64x2_extract_lane::<0>(low), u64x2_extract_lane::<1>(low));
        (*c, *d) = (u64x2_extract_lane::<0>(high), u64x2_extract_lane::<1>(high));
        at += 4;
    }
    while at < source.len() {
        target[at] |= source[at];
        at += 1;
    }
}

/// `target |= source`, over the length of `source`.
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
#[inline(always)]
pub(super) fn or_into(target: &mut [u64], source: &[u64]) {
    let (target, mut at) = (&mut target[..source.len()], 0);
    while at < source.len() {
        target[at] |= source[at];
        at += 1;
    }
}

#[inline(always)]
pub(super) fn has(words: &[u64], position: usize) -> bool {
    words.get(position / 64).is_some_and(|word| word >> (position % 64) & 1 == 1)
}

/// Adds a position, and says whether it is new.
#[inline(always)]
pub(super) fn insert(words: &mut [u64], position: usize) -> bool {
    let is_new = !has(words, position);
    words[position / 64] |= 1 << (position % 64);
    is_new
}

/// The positions in the word at `index`, in order.
#[inline(always)]
pub(super) fn positions(index: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = word.trailing_zeros() as usize;
        word &= word.wrapping_sub(1);
        (bit < 64).then_some(index * 64 + bit)
    })
}
