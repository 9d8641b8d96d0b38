//! Whole numbers of any size, with just what counting trees needs.
//!
//! `num-bigint` would add its fast multiplication and division to the download, for numbers too short to gain by them.

use std::fmt;

/// Digits are decimal, nine at a time, so that printing needs no division.
const BASE: u64 = 1_000_000_000;

/// The digits, least significant first. Zero has none.
#[derive(Clone, Debug, Default)]
pub(super) struct Natural(Vec<u32>);

impl Natural {
    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn digits(&self) -> usize {
        self.0.len()
    }

    /// `self += a × b`
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        self.0.resize(self.digits().max(a.digits() + b.digits()) + 1, 0);
        for (shift, &factor) in a.0.iter().enumerate() {
            let (mut carry, mut at) = (0, 0);
            while at < b.digits() || carry > 0 {
                let digit = if at < b.digits() { b.0[at] } else { 0 };
                let sum = u64::from(self.0[shift + at]) + u64::from(factor) * u64::from(digit) + carry;
                (self.0[shift + at], carry) = ((sum % BASE) as u32, sum / BASE);
                at += 1;
            }
        }
        while self.0.pop_if(|digit| *digit == 0).is_some() {}
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, rest) = self.0.split_last().unwrap_or((&0, &[]));
        write!(formatter, "{first}")?;
        rest.iter().rev().try_for_each(|digit| write!(formatter, "{digit:09}"))
    }
}
