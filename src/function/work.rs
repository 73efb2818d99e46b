//! A count of the work done on expressions. Limits rest on it and not on a clock, so an equation
//! gets the same answer on every machine.

use std::cell::Cell;

thread_local! {
    static SPENT: Cell<u64> = const { Cell::new(0) };
}

/// A unit is about one product of two intervals of doubles.
pub fn charge(units: u64) {
    SPENT.set(SPENT.get() + units);
}

/// An amount of work that may be done from now on.
#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    end: u64,
}

impl Allowance {
    pub fn of(units: u64) -> Allowance {
        Allowance {
            end: SPENT.get() + units,
        }
    }

    /// One of this many equal parts of what is left. Its work counts for the whole too.
    pub fn share(self, parts: u64) -> Allowance {
        Allowance::of(self.end.saturating_sub(SPENT.get()) / parts)
    }

    pub fn is_spent(self) -> bool {
        SPENT.get() >= self.end
    }
}
