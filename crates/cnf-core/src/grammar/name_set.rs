//! Many short strings in one allocation.

use std::hash::Hasher;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use super::slices::are_equal;

/// A set of strings, numbered in the order they were first seen.
#[derive(Clone, Debug)]
pub(crate) struct NameSet {
    text: String,
    /// Name `i` lies between `bounds[i]` and `bounds[i + 1]`.
    bounds: Vec<u32>,
    /// Kept so that a growing table need not read the names again.
    hashes: Vec<u64>,
    table: HashTable<u32>,
}

impl Default for NameSet {
    fn default() -> Self {
        Self { text: String::new(), bounds: vec![0], hashes: Vec::new(), table: HashTable::new() }
    }
}

#[inline]
fn hash(name: &[u8]) -> u64 {
    let mut hasher = FxHasher::default();
    hasher.write(name);
    hasher.finish()
}

impl NameSet {
    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn get(&self, index: usize) -> &str {
        &self.text[self.bounds[index] as usize..self.bounds[index + 1] as usize]
    }

    pub(crate) fn length_of(&self, index: usize) -> usize {
        (self.bounds[index + 1] - self.bounds[index]) as usize
    }

    fn bytes(&self, index: usize) -> &[u8] {
        &self.text.as_bytes()[self.bounds[index] as usize..self.bounds[index + 1] as usize]
    }

    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        self.find_hashed(hash(name.as_bytes()), name)
    }

    #[inline]
    fn find_hashed(&self, hash: u64, name: &str) -> Option<usize> {
        self.table
            .find(hash, |&index| are_equal(self.bytes(index as usize), name.as_bytes()))
            .map(|&index| index as usize)
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub(crate) fn intern(&mut self, name: &str) -> usize {
        let own = hash(name.as_bytes());
        if let Some(index) = self.find_hashed(own, name) {
            return index;
        }
        let index = self.len();
        let Self { text, bounds, hashes, table } = self;
        text.push_str(name);
        bounds.push(text.len() as u32);
        hashes.push(own);
        table.insert_unique(own, index as u32, |&index| hashes[index as usize]);
        index
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    pub(crate) fn longest(&self) -> usize {
        (0..self.len()).map(|index| self.length_of(index)).max().unwrap_or(0)
    }

    /// The distinct lengths in bytes, longest first: all that a longest-first match has to try.
    pub(crate) fn lengths(&self) -> Vec<u32> {
        let mut lengths: Vec<u32> = (0..self.len()).map(|index| self.length_of(index) as u32).collect();
        lengths.sort_unstable();
        lengths.dedup();
        lengths.reverse();
        lengths
    }
}

impl<'a> FromIterator<&'a str> for NameSet {
    fn from_iter<I: IntoIterator<Item = &'a str>>(names: I) -> Self {
        let mut set = Self::default();
        for name in names {
            set.intern(name);
        }
        set
    }
}
