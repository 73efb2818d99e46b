//! Work that outlives a lesson. A lesson is opened afresh for every move of a slider, nearly always
//! on the same equation.

use std::any::Any;
use std::cell::RefCell;

thread_local! {
    /// Pairs of a key and a value, no two of the same type.
    static LATEST: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
}

/// The latest value of this type if it had the same key, and otherwise a new one, which takes its
/// place. The value should be cheap to clone.
pub fn remembered<K, V>(key: K, compute: &dyn Fn(&K) -> V) -> V
where
    K: PartialEq + 'static,
    V: Clone + 'static,
{
    let latest = LATEST.with_borrow_mut(|latest| {
        let place = latest.iter().position(|entry| entry.is::<(K, V)>())?;
        latest.swap_remove(place).downcast::<(K, V)>().ok()
    });
    let entry = latest.filter(|entry| entry.0 == key).unwrap_or_else(|| {
        let value = compute(&key);
        Box::new((key, value))
    });
    let value = entry.1.clone();
    LATEST.with_borrow_mut(|latest| latest.push(entry));
    value
}

/// Drops all that is kept, so that a benchmark starts cold.
pub fn forget() {
    LATEST.take();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latest_value_of_each_type_is_kept() {
        assert_eq!(remembered(1, &|_| "first"), "first");
        assert_eq!(remembered(1, &|_| 'x'), 'x');
        assert_eq!(remembered(1, &|_| "second"), "first");
        assert_eq!(remembered(2, &|_| "third"), "third");
        assert_eq!(remembered(1, &|_| "fourth"), "fourth");
        forget();
        assert_eq!(remembered(1, &|_| 'y'), 'y');
    }
}
