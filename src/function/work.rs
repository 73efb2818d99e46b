//! A count of the work done on expressions. Limits rest on it and not on a clock, so an equation
//! gets the same answer on every machine.

use std::cell::Cell;

thread_local! {
    static SPENT: Cell<u64> = const { Cell::new(0) };
    static CEILING: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// A unit is about one product of two intervals of doubles.
pub fn charge(units: u64) {
    SPENT.set(SPENT.get() + units);
}

/// Runs the task under a ceiling. Past it every enclosure and every form fails at once, so that even
/// a single step on a vast expression cannot run long.
pub fn capped<T>(units: u64, task: impl FnOnce() -> T) -> T {
    let before = CEILING.replace(CEILING.get().min(SPENT.get() + units));
    let result = task();
    CEILING.set(before);
    result
}

/// The task's result, and the work that it took.
pub fn measured<T>(task: impl FnOnce() -> T) -> (T, u64) {
    let before = SPENT.get();
    (task(), SPENT.get() - before)
}

pub fn is_over_ceiling() -> bool {
    SPENT.get() >= CEILING.get()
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
        SPENT.get() >= self.end || is_over_ceiling()
    }
}
