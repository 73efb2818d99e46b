//! The answer to a problem from the fast solvers, for the result strip and the library.

pub mod chart;
mod irrational;
pub mod linear;
pub mod numbers;
mod polynomial;
mod searched;
mod strip;
mod system;
#[cfg(test)]
mod tests;

pub use chart::ChartSolution;
pub use irrational::IrrationalSolution;
pub use polynomial::{PolynomialSolution, abridged};
pub use searched::SearchedSolution;
pub use strip::{Entry, Results};
pub use system::SystemSolution;

use super::Request;
use crate::function::Function;
use crate::methods::inequalities::{Program, Verdict, verdict};
use crate::notation::{InputError, Tex};
use crate::problem::Problem;

/// It is filled in stages, so that the real roots wait for nothing.
pub enum Solution {
    Polynomial(PolynomialSolution),
    Irrational(IrrationalSolution),
    Searched(SearchedSolution),
    System(SystemSolution),
    Chart(ChartSolution),
    Linear(Program, Verdict),
}

impl Solution {
    /// Finds the real roots.
    pub fn new(request: &Request) -> Result<Solution, InputError> {
        let (problem, digits) = (request.problem()?, request.digits);
        let search = |f: &Function| {
            let f = f.as_expression().expect("it is no rational polynomial");
            Solution::Searched(SearchedSolution::new(f, request.between.as_ref(), digits))
        };
        Ok(match problem {
            Problem::Polynomial(equation) => {
                Solution::Polynomial(PolynomialSolution::new(equation.clone(), digits))
            }
            Problem::Irrational(f) => match IrrationalSolution::new(f, digits) {
                Some(solution) => Solution::Irrational(solution),
                // The search can say where the doubt lies.
                None => search(&problem.function().ok_or_else(|| {
                    InputError::said(
                        "Some roots of this polynomial can neither be told apart nor proved equal."
                            .into(),
                    )
                })?),
            },
            Problem::Equation(f) => search(f),
            Problem::System(system, _) => Solution::System(SystemSolution::new(system, digits)?),
            Problem::Conditions(conditions) => Solution::Chart(ChartSolution::new(
                conditions,
                request.between.as_ref(),
                digits,
            )?),
            Problem::Linear(program, _) => Solution::Linear(program.clone(), verdict(program)),
        })
    }

    /// Returns whether there may be more to tell.
    pub fn find_exact_forms(&mut self) -> bool {
        let Solution::Polynomial(solution) = self else {
            return false;
        };
        solution.factor();
        true
    }

    /// Returns whether there is more to tell.
    pub fn find_complex(&mut self) -> bool {
        match self {
            Solution::Polynomial(solution) => {
                solution.find_complex();
                !solution.complex.is_empty()
            }
            Solution::Irrational(solution) => !std::mem::replace(&mut solution.lists_complex, true),
            _ => false,
        }
    }

    /// What is known so far.
    pub fn results(&self, request: &Request) -> Results {
        let x = request.x();
        let mut results = match self {
            Solution::Polynomial(solution) => solution.results(&x),
            Solution::Irrational(solution) => solution.results(&x, &request.spare(&["i", "j"])),
            Solution::Searched(solution) => solution.results(&x),
            Solution::System(solution) => solution.results(&request.names()),
            Solution::Chart(solution) => solution.results(&x),
            Solution::Linear(program, verdict) => {
                linear::results(program, verdict, &request.names())
            }
        };
        if request.between.is_some() && results.window.is_none() {
            let remark =
                "This is solved completely, so the interval given for a search is not used.";
            results.remarks.push(remark.into());
        }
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
