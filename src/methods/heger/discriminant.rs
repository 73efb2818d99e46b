//! The irreducible factors of the discriminant. That of a product is the product of its factors'
//! discriminants and of the squares of their resultants, which are far easier to factor.

use super::Equation;
use super::equation::BUDGET;
use crate::algebra::{LetterPoly, Poly, ZPoly};

/// More singular values than this are not located.
const MAX_COUNT: usize = 240;

pub struct Factor {
    pub minimal: Poly,
    pub order: usize,
    /// If it is a simple factor of one resultant and of nothing else, two smooth arcs cross at each
    /// zero that is not a pole, and this linear equation gives their common root.
    pub crossing: Option<LetterPoly>,
}

/// `None` if it has too many zeros, or takes too long to find.
pub fn factors(equation: &Equation) -> Option<Vec<Factor>> {
    let mut found: Vec<Factor> = Vec::new();
    let mut add = |piece: ZPoly, common: Option<LetterPoly>| {
        let piece = Poly::from(piece);
        (piece.square_free().degree() <= MAX_COUNT).then_some(())?;
        for (minimal, times) in piece.factors() {
            let order = if common.is_some() { 2 * times } else { times };
            match found.iter_mut().find(|known| known.minimal == minimal) {
                Some(known) => (known.order, known.crossing) = (known.order + order, None),
                None => found.push(Factor {
                    minimal,
                    order,
                    crossing: common.clone().filter(|_| times == 1),
                }),
            }
        }
        let count: usize = found.iter().map(|factor| factor.minimal.degree()).sum();
        (count <= MAX_COUNT).then_some(())
    };
    let parts = equation.parts();
    for (index, part) in parts.iter().enumerate() {
        if part.degree() > 1 {
            add(part.discriminant(BUDGET)?, None)?;
        }
        for other in &parts[..index] {
            let (resultant, common) = part.resultant(other, &mut { BUDGET })?;
            add(resultant, Some(common))?;
        }
    }
    Some(found)
}
