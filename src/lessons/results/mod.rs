//! The answer to a problem from the fast solvers, for the result strip and the library.

mod polynomial;
mod strip;
#[cfg(test)]
mod tests;

pub use polynomial::{PolynomialSolution, abridged};
pub use strip::{Entry, Results};

use super::Request;
use crate::notation::{InputError, Tex};

/// It is filled in stages, so that the real roots wait for nothing.
pub enum Solution {
    Polynomial(PolynomialSolution),
}

impl Solution {
    /// Finds the real roots.
    pub fn new(request: &Request) -> Result<Solution, InputError> {
        let solution = PolynomialSolution::new(request.univariate()?, request.digits);
        Ok(Solution::Polynomial(solution))
    }

    /// Returns whether there may be more to tell.
    pub fn find_exact_forms(&mut self) -> bool {
        match self {
            Solution::Polynomial(solution) => solution.factor(),
        }
        true
    }

    /// Returns whether there is more to tell.
    pub fn find_complex(&mut self) -> bool {
        match self {
            Solution::Polynomial(solution) => {
                solution.find_complex();
                !solution.complex.is_empty()
            }
        }
    }

    /// What is known so far.
    pub fn results(&self, request: &Request) -> Results {
        let mut results = match self {
            Solution::Polynomial(solution) => solution.results(&request.x()),
        };
        results.given = request.values_in_words(None);
        results.cleared = request.cleared();
        results
    }
}

impl Results {
    /// Factors that were typed are no news.
    pub fn without_typed_factors(mut self, request: &Request) -> Results {
        let plain = |formula: &Tex| formula.to_text().replace(char::is_whitespace, "");
        self.factors
            .take_if(|factors| plain(factors) + "=0" == plain(&request.reading()));
        self
    }
}
