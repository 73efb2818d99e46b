//! Letters that stand for sums, as 1 + π must in 1/(1 + π) or √(1 + π).
//!
//! Such a letter hides an identity from the algebra. So before anything is decided, its negative
//! powers are cleared and its whole powers are multiplied out.

use super::IrrationalPoly;
use super::basis::{Basis, Formal};
use crate::algebra::{Dense, Rat, Ring, Term};

/// Products of machine words allowed for multiplying out.
const BUDGET: u64 = 5_000_000;

impl Basis {
    /// A real sum as a single term, or 0. `None` if its sign cannot be found.
    pub fn letter_for_sum(&mut self, sum: &Formal) -> Option<Formal> {
        let known = self.letters.len();
        let term = self.letter(&self.written(sum))?;
        if let Some(letter) = self.letters.get_mut(known) {
            letter.sum = Some(match letter.is_negative {
                true => sum.negated(),
                false => sum.clone(),
            });
        }
        Some(term)
    }

    /// The constants times one positive number, with every letter for a sum to a power from 0 up to
    /// below 1. `None` if they are so already, or would grow too long.
    pub fn without_sums(&self, constants: &[Formal]) -> Option<Vec<Formal>> {
        let (mut reduced, mut budget): (Option<Vec<Formal>>, _) = (None, BUDGET);
        // A sum holds only earlier letters, which come later in this loop.
        for (index, letter) in self.letters.iter().enumerate().rev() {
            let Some(sum) = &letter.sum else { continue };
            let so_far = reduced.as_deref().unwrap_or(constants);
            let whole = |term: &Term<_>| Rat::from(term.exponent(index).floor());
            let wholes = || so_far.iter().flat_map(Formal::terms).map(whole);
            if wholes().all(|power| power.is_zero()) {
                continue;
            }
            let least = wholes().min().expect("one is not 0");
            let mut multiplied_out = |constant: &Formal| {
                let mut total = Formal::zero();
                for term in constant.terms() {
                    let mut exponents = term.exponents().to_vec();
                    if let Some(own) = exponents.get_mut(index) {
                        *own -= &whole(term);
                    }
                    let mut product = Formal::new([Term::new(term.coefficient.clone(), exponents)]);
                    for _ in 0..(whole(term) - &least).to_i64()? {
                        budget = budget.checked_sub(product.weight() * sum.weight())?;
                        product = product.times(sum);
                    }
                    total.increase(&product);
                }
                Some(total)
            };
            reduced = Some((so_far.iter().map(&mut multiplied_out)).collect::<Option<_>>()?);
        }
        reduced
    }

    /// A polynomial other than 0, without the sums that clearing has left in all its coefficients.
    pub fn without_common_sums(&self, mut f: Dense<Formal>) -> Dense<Formal> {
        for sum in self.letters.iter().filter_map(|letter| letter.sum.as_ref()) {
            while let Some(shorter) = f.iter().map(|c| c.quotient(sum)).collect() {
                f = shorter;
            }
        }
        f
    }
}

impl IrrationalPoly {
    /// The coefficients of a positive multiple, by [`Basis::without_sums`].
    pub(super) fn plain_terms(&self) -> Dense<Formal> {
        let plain = self.basis.without_sums(&self.terms);
        plain.map_or_else(|| self.terms.clone(), Dense::new)
    }
}
