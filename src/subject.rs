//! The subjects that the page downloads only when they are needed.
//!
//! The page is linked twice from this one library. The whole module holds every subject. The lean
//! one, on which a first visit starts, holds only what a polynomial without a letter needs. Code
//! of a later subject begins with [`Subject::require`], which in the lean module never returns, so
//! the linker leaves out whatever only follows it.

use std::cell::Cell;

/// A part of the program that the page's lean module goes without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// Heger's method for equations with a letter.
    Series,
    /// Equations that are not polynomials with rational coefficients.
    Functions,
    /// Several equations.
    Systems,
    /// Inequalities, and equations with conditions.
    Inequalities,
    /// The writers of documents, which no first figure needs.
    Handouts,
}

thread_local! {
    /// The lean module never sets this, so link-time optimisation makes it a constant there.
    static HAS_ALL: Cell<bool> = const { Cell::new(false) };
    static ON_MISSING: Cell<fn(Subject)> = const { Cell::new(|_| {}) };
}

impl Subject {
    /// Does nothing where the subject is present, as it always is outside the page. A worker of the
    /// lean module stops here, and the page starts its job again in the whole one. The page's main
    /// thread must never come here.
    #[inline(always)]
    pub fn require(self) {
        if cfg!(all(feature = "web", target_arch = "wasm32")) && !HAS_ALL.get() {
            self.missing();
        }
    }

    #[cold]
    fn missing(self) -> ! {
        ON_MISSING.get()(self);
        panic!("the subject {self:?} is not in this module");
    }
}

/// Makes the module that calls this one that holds every subject.
pub fn include_all() {
    HAS_ALL.set(true);
}

/// `listener` hears of a subject that is required and missing, just before the thread stops.
pub fn on_missing(listener: fn(Subject)) {
    ON_MISSING.set(listener);
}
