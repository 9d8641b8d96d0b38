//! Sets of positions, 64 to a word.

/// `target |= source`, over the length of `source`. This is where long strings spend their time.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn or_into(target: &mut [u64], source: &[u64]) {
    use std::arch::wasm32::{v128_load, v128_or, v128_store};

    let (target, mut at) = (&mut target[..source.len()], 0);
    let (to, from) = (target.as_mut_ptr(), source.as_ptr());
    // SAFETY: both slices have `source.len()` words, each call below has `at + 2` within that, and these
    // instructions need no alignment.
    let pair = |at: usize| unsafe {
        v128_store(to.add(at).cast(), v128_or(v128_load(to.add(at).cast()), v128_load(from.add(at).cast())))
    };
    while at + 4 <= source.len() {
        pair(at);
        pair(at + 2);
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
