//! Constants and polynomials as they are stored, for a method that does its own arithmetic on them.

use std::rc::Rc;

use super::forms::unit;
use super::{Basis, Constant, Formal, IrrationalPoly};
use crate::algebra::{Dense, Rat};

impl Constant {
    pub fn formal(&self) -> &Formal {
        &self.value
    }

    pub fn basis(&self) -> Rc<Basis> {
        self.basis.clone()
    }
}

impl Basis {
    /// e^(2πi `turn`).
    pub fn root_of_unity(&mut self, turn: &Rat) -> Option<Formal> {
        unit(turn, self)
    }
}

impl IrrationalPoly {
    /// Anything but [`IrrationalPoly::trimmed`] needs a leading coefficient that is not 0 in truth.
    pub fn over(basis: &Rc<Basis>, terms: Dense<Formal>) -> IrrationalPoly {
        IrrationalPoly {
            terms,
            typed_factors: Vec::new(),
            basis: basis.clone(),
        }
    }

    pub fn formal(&self) -> &Dense<Formal> {
        &self.terms
    }
}
