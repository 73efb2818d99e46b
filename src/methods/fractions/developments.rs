//! Fourier's two other developments of the fractional part of a root (Synopsis XI).

use std::cmp::Ordering;

use serde::Serialize;

use crate::algebra::{Int, Rat, bit_len};
use crate::methods::isolated::{IsolatedRoot, Undecided, try_last_from};

/// A denominator longer than this is the last one: each costs two signs of f per bit.
const LONGEST: usize = 80;

#[derive(Clone, Debug, Serialize)]
pub struct Development {
    pub whole: Int,
    pub terms: Vec<Term>,
    /// The last sum is the root.
    pub ends: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Term {
    /// The whole number that this term brings in.
    pub number: Int,
    /// Of the whole part and the terms up to this one.
    pub sum: Rat,
}

/// whole + 1/p − 1/(pq) + 1/(pqr) − …, each number the largest that still passes the root.
pub fn alternating(root: &IsolatedRoot, whole: &Int, most: usize) -> Development {
    let mut unit = Rat::one();
    develop(root, whole, most, |sum| {
        let with = |p: &Int| sum + &unit / Rat::from(p.clone());
        let short_of_it = root.try_side(sum)?;
        let number = try_last_from(Int::ONE, &|p| Ok(root.try_side(&with(p))? != short_of_it))?;
        let sum = with(&number);
        unit = -&unit / Rat::from(number.clone());
        Ok(Term { number, sum })
    })
}

/// whole + 1/p + 1/q + …, each number the smallest that does not pass the root.
pub fn unit_fractions(root: &IsolatedRoot, whole: &Int, most: usize) -> Development {
    develop(root, whole, most, |sum| {
        let with = |p: &Int| sum + Rat::from(p.clone()).recip();
        let number = try_last_from(Int::ONE, &|p| Ok(root.try_side(&with(p))?.is_gt()))? + Int::ONE;
        Ok(Term {
            sum: with(&number),
            number,
        })
    })
}

fn develop(
    root: &IsolatedRoot,
    whole: &Int,
    most: usize,
    mut next: impl FnMut(&Rat) -> Result<Term, Undecided>,
) -> Development {
    let mut sum = Rat::from(whole.clone());
    let mut terms: Vec<Term> = Vec::new();
    loop {
        let ends = root.try_side(&sum) == Ok(Ordering::Equal);
        let too_long = terms.last().is_some_and(|t| bit_len(&t.number) > LONGEST);
        let goes_on = !(ends || too_long || terms.len() == most);
        // An undecided sign ends the development too, with the terms that are certain.
        let Some(Ok(term)) = goes_on.then(|| next(&sum)) else {
            let whole = whole.clone();
            return Development { whole, terms, ends };
        };
        sum = term.sum.clone();
        terms.push(term);
    }
}
