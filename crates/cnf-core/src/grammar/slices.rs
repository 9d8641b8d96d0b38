//! Many short slices in one allocation. A million rules are two vectors, not a million.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// A list of slices.
#[derive(Clone, Debug)]
pub(crate) struct Slices<T> {
    items: Vec<T>,
    /// Slice `i` lies between `bounds[i]` and `bounds[i + 1]`.
    bounds: Vec<u32>,
}

impl<T> Default for Slices<T> {
    fn default() -> Self {
        Self { items: Vec::new(), bounds: vec![0] }
    }
}

impl<T: Copy> Slices<T> {
    pub(crate) fn with_capacity(slices: usize, items: usize) -> Self {
        let mut bounds = Vec::with_capacity(slices + 1);
        bounds.push(0);
        Self { items: Vec::with_capacity(items), bounds }
    }

    /// Sorts `(key, value)` pairs into one slice for each key below `keys`, keeping their order.
    pub(crate) fn grouped(keys: usize, pairs: &[(u32, T)]) -> Self {
        let mut bounds = vec![0; keys + 2];
        for &(key, _) in pairs {
            bounds[key as usize + 2] += 1;
        }
        for key in 2..bounds.len() {
            bounds[key] += bounds[key - 1];
        }
        let mut items = pairs.first().map_or_else(Vec::new, |&(_, filler)| vec![filler; pairs.len()]);
        for &(key, value) in pairs {
            let next = &mut bounds[key as usize + 1];
            items[*next as usize] = value;
            *next += 1;
        }
        bounds.pop();
        Self { items, bounds }
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn items(&self) -> &[T] {
        &self.items
    }

    pub(crate) fn item_count(&self) -> usize {
        self.items.len()
    }

    pub(crate) fn get(&self, index: usize) -> &[T] {
        &self.items[self.bounds[index] as usize..self.bounds[index + 1] as usize]
    }

    pub(crate) fn push(&mut self, slice: &[T]) {
        append(&mut self.items, slice);
        self.bounds.push(self.items.len() as u32);
    }

    /// Adds the slice of `first` followed by `rest`.
    pub(crate) fn push_joined(&mut self, first: T, rest: &[T]) {
        self.items.push(first);
        append(&mut self.items, rest);
        self.bounds.push(self.items.len() as u32);
    }
}

/// A set of slices, numbered in the order they were first seen.
#[derive(Clone, Debug)]
pub(crate) struct SliceSet<T> {
    slices: Slices<T>,
    table: HashTable<u32>,
}

impl<T> Default for SliceSet<T> {
    fn default() -> Self {
        Self { slices: Slices::default(), table: HashTable::new() }
    }
}

impl<T: Copy + Eq + Hash> SliceSet<T> {
    pub(crate) fn with_capacity(slices: usize, items: usize) -> Self {
        Self { slices: Slices::with_capacity(slices, items), table: HashTable::with_capacity(slices) }
    }

    pub(crate) fn len(&self) -> usize {
        self.slices.len()
    }

    pub(crate) fn get(&self, index: usize) -> &[T] {
        self.slices.get(index)
    }

    pub(crate) fn find(&self, slice: &[T]) -> Option<usize> {
        self.find_hashed(FxBuildHasher.hash_one(slice), slice)
    }

    #[inline]
    fn find_hashed(&self, hash: u64, slice: &[T]) -> Option<usize> {
        self.table.find(hash, |&index| are_equal(self.get(index as usize), slice)).map(|&index| index as usize)
    }

    /// The slice's number, and whether it is new.
    pub(crate) fn intern(&mut self, slice: &[T]) -> (usize, bool) {
        let hash = FxBuildHasher.hash_one(slice);
        if let Some(index) = self.find_hashed(hash, slice) {
            return (index, false);
        }
        let Self { slices, table } = self;
        let index = slices.len();
        slices.push(slice);
        table.insert_unique(hash, index as u32, |&index| FxBuildHasher.hash_one(slices.get(index as usize)));
        (index, true)
    }

    pub(crate) fn into_slices(self) -> Slices<T> {
        self.slices
    }
}

/// On the few items that most slices have, a loop beats WebAssembly's `memory.copy`, which leaves the module.
pub(crate) fn append<T: Copy>(items: &mut Vec<T>, more: &[T]) {
    for &item in more {
        items.push(item);
    }
}

/// Like `==`, which calls `memcmp` however short the slices are.
pub(super) fn are_equal<T: Eq>(a: &[T], b: &[T]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(x, y)| x == y)
}
