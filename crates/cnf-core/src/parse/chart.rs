//! Bit-parallel CYK.
//!
//! For each variable and start, the chart has the set of ends as bits. It is filled from the last start to the first.
//! If `B` spans from `i` to `k`, then `A → BC` gives `A` at `i` every end that `C` has at `k`: one OR for 64 cells.
//! Work is done only for cells that are true.

use std::collections::VecDeque;
use std::ops::Range;

use super::bits;
use super::index::{Index, NONE};
use crate::grammar::Variable;
use crate::limits::{self, Budget};
use crate::{Result, message};

/// Some ten seconds of ORs.
const OPERATIONS: u64 = 20_000_000_000;

/// The words of a set of ends, from its first that is not zero to its last.
#[derive(Clone, Copy, Default)]
struct Ends {
    offset: u32,
    first: u16,
    length: u16,
}

/// Which variables derive which pieces of a word.
pub(super) struct Chart {
    length: usize,
    /// At `variable * length + start`.
    ends: Vec<Ends>,
    words: Vec<u64>,
    /// The operations that filling the chart took.
    pub work: u64,
}

/// Which cells to fill.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cells {
    /// All, as a textbook does.
    All,
    /// Only variables that can follow the symbol before them. No parse of the whole word uses any other.
    InContext,
}

impl Chart {
    pub fn fill(index: &Index, word: &[u32], cells: Cells) -> Result<Self> {
        let (length, width) = (word.len(), word.len() / 64 + 1);
        let fixed_bytes = index.variables.saturating_mul(length * 8 + width * 32);
        limits::ensure(fixed_bytes, limits::CHART_BYTES, |limit| message!("error-cyk-table-too-large", limit))?;
        let matrix = || vec![0; index.variables * width];
        let mut filler = Filler {
            index,
            chart: Self { length, ends: vec![Ends::default(); index.variables * length], words: Vec::new(), work: 0 },
            width,
            starts: matrix(),
            all_ends: matrix(),
            found: matrix(),
            followed: matrix(),
            stale: vec![0..0; index.variables],
            extents: vec![0..0; index.variables],
            queue: VecDeque::new(),
            touched: Vec::new(),
            fresh: vec![0; width],
            budget: Budget::new(OPERATIONS, |limit| message!("error-string-test-too-slow", limit)),
        };
        let everything = vec![u64::MAX; index.variables.div_ceil(64)];
        for start in (0..length).rev() {
            let previous = start.checked_sub(1).map(|before| word[before]);
            filler.fill_start(
                start,
                word[start],
                if cells == Cells::All { &everything } else { index.followers(previous) },
            )?;
            limits::ensure(fixed_bytes + filler.chart.words.len() * 8, limits::CHART_BYTES, |limit| {
                message!("error-cyk-table-too-large", limit)
            })?;
        }
        Ok(Self { work: filler.budget.spent() + fixed_bytes as u64 / 8, ..filler.chart })
    }

    fn row(&self, variable: usize, start: usize) -> (usize, &[u64]) {
        let Ends { offset, first, length } = self.ends[variable * self.length + start];
        (first.into(), &self.words[offset as usize..offset as usize + usize::from(length)])
    }

    /// Whether the variable derives the symbols from `start` up to `end`, of which there is at least one.
    pub fn derives(&self, variable: Variable, start: usize, end: usize) -> bool {
        start < end && {
            let (first, words) = self.row(variable.index(), start);
            end.checked_sub(first * 64).is_some_and(|position| bits::has(words, position))
        }
    }

    /// The end of the longest piece that the variable derives from `start`.
    pub fn last_end(&self, variable: Variable, start: usize) -> Option<usize> {
        let (first, words) = self.row(variable.index(), start);
        let last = words.iter().rposition(|&word| word != 0)?;
        Some((first + last) * 64 + words[last].ilog2() as usize)
    }

    /// Each end of a piece that the variable derives from `start`, in order.
    pub fn ends(&self, variable: Variable, start: usize) -> impl Iterator<Item = usize> {
        let (first, words) = self.row(variable.index(), start);
        words.iter().zip(first..).flat_map(|(&word, index)| bits::positions(index, word))
    }
}

/// Each matrix has `width` words for each variable.
struct Filler<'a> {
    index: &'a Index,
    chart: Chart,
    width: usize,
    /// The later starts at which a variable derives something.
    starts: Vec<u64>,
    /// Every end that it has at any of them.
    all_ends: Vec<u64>,
    /// Its ends at the current start.
    found: Vec<u64>,
    /// Those of them whose consequences have been drawn.
    followed: Vec<u64>,
    /// The words of `found` that may differ from `followed`. A variable is queued while there are some.
    stale: Vec<Range<usize>>,
    /// The words of `found` that have been written.
    extents: Vec<Range<usize>>,
    queue: VecDeque<usize>,
    touched: Vec<usize>,
    /// The new ends of the variable being followed.
    fresh: Vec<u64>,
    budget: Budget,
}

/// Grows a range to cover another, and says whether it was empty.
fn cover(range: &mut Range<usize>, other: &Range<usize>) -> bool {
    let was_empty = range.end == 0;
    *range = if was_empty { other.clone() } else { range.start.min(other.start)..range.end.max(other.end) };
    was_empty
}

impl Filler<'_> {
    fn fill_start(&mut self, start: usize, symbol: u32, allowed: &[u64]) -> Result<()> {
        let (index, width) = (self.index, self.width);
        for &head in index.heads_of(symbol).iter().filter(|&&head| bits::has(allowed, head as usize)) {
            bits::insert(&mut self.found[head as usize * width..], start + 1);
            self.wrote(head as usize, (start + 1) / 64..(start + 1) / 64 + 1);
        }
        while let Some(first) = self.queue.pop_front() {
            let words = self.take_fresh(first);
            let rules = if words.is_empty() { &[] } else { index.by_first.get(first) };
            let mut work = rules.len() * (4 + words.len());
            for &[head, second] in rules {
                let (head, words) = (head as usize, words.clone());
                if !bits::has(allowed, head) {
                    continue;
                }
                if second == NONE {
                    bits::or_into(&mut self.found[head * width + words.start..], &self.fresh[words.clone()]);
                    self.wrote(head, words);
                } else if index.is_short[second as usize] {
                    self.step_over(head, second as usize, words);
                } else {
                    work += self.join(head, second as usize, words);
                }
            }
            self.budget.spend(work)?;
        }
        self.store(start);
        Ok(())
    }

    fn wrote(&mut self, variable: usize, words: Range<usize>) {
        if cover(&mut self.stale[variable], &words) {
            self.queue.push_back(variable);
        }
        if cover(&mut self.extents[variable], &words) {
            self.touched.push(variable);
        }
    }

    /// Puts the variable's ends that have not been followed into `fresh`, and gives the words that hold some.
    fn take_fresh(&mut self, variable: usize) -> Range<usize> {
        let mut words = 0..0;
        for word in std::mem::take(&mut self.stale[variable]) {
            let at = variable * self.width + word;
            self.fresh[word] = self.found[at] & !std::mem::replace(&mut self.followed[at], self.found[at]);
            if self.fresh[word] != 0 {
                cover(&mut words, &(word..word + 1));
            }
        }
        words
    }

    /// For a `second` that is one symbol long, every fresh end at which it stands moves on by one.
    fn step_over(&mut self, head: usize, second: usize, words: Range<usize>) {
        for word in words {
            let splits = self.fresh[word] & self.starts[second * self.width + word];
            for (word, ends) in [(word, splits << 1), (word + 1, splits >> 63)] {
                if ends != 0 {
                    self.found[head * self.width + word] |= ends;
                    self.wrote(head, word..word + 1);
                }
            }
        }
    }

    /// Gives `head` the ends that `second` has at each fresh end, and says how much work that was.
    fn join(&mut self, head: usize, second: usize, words: Range<usize>) -> usize {
        let width = self.width;
        let found = &mut self.found[head * width..][..width];
        let (starts, possible) = (&self.starts[second * width..][..width], &self.all_ends[second * width..][..width]);
        // The first word in which `second` could still add an end. In a very ambiguous grammar there is soon none.
        let (mut front, mut written, mut work) = (0, 0..0, 0);
        'splits: for word in words {
            let mut splits = self.fresh[word] & starts[word];
            while splits != 0 {
                let split = word * 64 + splits.trailing_zeros() as usize;
                splits &= splits - 1;
                if front <= word {
                    let ahead = u64::MAX << (split % 64) << 1;
                    front = word + usize::from(possible[word] & !found[word] & ahead == 0);
                }
                while front > word && front < width && possible[front] & !found[front] == 0 {
                    front += 1;
                }
                if front == width {
                    break 'splits;
                }
                let (first, ends) = self.chart.row(second, split);
                let skipped = front.saturating_sub(first);
                if skipped < ends.len() {
                    bits::or_into(&mut found[first + skipped..], &ends[skipped..]);
                    cover(&mut written, &(first + skipped..first + ends.len()));
                    work += ends.len() - skipped;
                }
                work += 12;
            }
        }
        if !written.is_empty() {
            self.wrote(head, written);
        }
        work
    }

    /// Moves the ends found for this start into the chart.
    fn store(&mut self, start: usize) {
        for variable in self.touched.drain(..) {
            let (words, row) = (std::mem::take(&mut self.extents[variable]), variable * self.width);
            let ends =
                Ends { offset: self.chart.words.len() as u32, first: words.start as u16, length: words.len() as u16 };
            self.chart.ends[variable * self.chart.length + start] = ends;
            bits::insert(&mut self.starts[row..], start);
            for at in row + words.start..row + words.end {
                self.chart.words.push(self.found[at]);
                self.all_ends[at] |= self.found[at];
                (self.found[at], self.followed[at]) = (0, 0);
            }
        }
    }
}
