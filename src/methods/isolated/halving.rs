//! The last whole number that passes a test, where all before it pass and all after it fail.

use super::Undecided;
use crate::algebra::Int;

type Test<'a> = &'a dyn Fn(&Int) -> Result<bool, Undecided>;

/// By halving. The test holds at `from` and fails at `beyond`.
pub fn try_last_between(mut from: Int, mut beyond: Int, holds: Test) -> Result<Int, Undecided> {
    while &beyond - &from > Int::ONE {
        let middle: Int = (&from + &beyond) >> 1;
        if holds(&middle)? {
            from = middle;
        } else {
            beyond = middle;
        }
    }
    Ok(from)
}

/// By doubling and then halving. The test holds at `from`.
pub fn try_last_from(mut from: Int, holds: Test) -> Result<Int, Undecided> {
    let mut stride = Int::ONE;
    while holds(&(&from + &stride))? {
        from += &stride;
        stride <<= 1;
    }
    let beyond = &from + stride;
    try_last_between(from, beyond, holds)
}

pub fn last_between(from: Int, beyond: Int, holds: impl Fn(&Int) -> bool) -> Int {
    try_last_between(from, beyond, &|n| Ok(holds(n))).expect("this test cannot fail")
}

pub fn last_from(from: Int, holds: impl Fn(&Int) -> bool) -> Int {
    try_last_from(from, &|n| Ok(holds(n))).expect("this test cannot fail")
}
