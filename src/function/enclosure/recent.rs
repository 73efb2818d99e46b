//! The last few values that came from the library. The same ones are asked for again and again: the
//! logarithm of a base, or the sine at a point for a function and then for its slope.

use std::cell::RefCell;
use std::collections::VecDeque;

use super::Big;
use super::float::Basic;
use crate::function::work;

const KEPT: usize = 12;

/// A function, where `None` is the sine with the cosine, its argument, and the precision.
type Key = (Option<Basic>, Big, usize);

struct Entry {
    key: Key,
    ends: Vec<[Big; 2]>,
    work: u64,
}

thread_local! {
    static RECENT: RefCell<VecDeque<Entry>> = const { RefCell::new(VecDeque::new()) };
}

/// What `compute` gives for this key. Its work counts every time, so that no answer depends on what
/// was asked before.
pub fn recalled(key: Key, compute: &dyn Fn() -> Vec<[Big; 2]>) -> Vec<[Big; 2]> {
    let known = RECENT.with_borrow_mut(|recent| {
        let place = recent.iter().position(|entry| entry.key == key)?;
        recent.remove(place)
    });
    let entry = match known {
        Some(entry) => {
            work::charge(entry.work);
            entry
        }
        None => {
            let (ends, work) = work::measured(compute);
            Entry { key, ends, work }
        }
    };
    let ends = entry.ends.clone();
    RECENT.with_borrow_mut(|recent| {
        recent.truncate(KEPT - 1);
        recent.push_front(entry);
    });
    ends
}
