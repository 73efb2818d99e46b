//! What `bench/solver.mjs` times, natively and in the page.

use crate::algebra::{Decimal, Poly, ZPoly};
use crate::roots::{complex_roots, real_roots};

/// A polynomial that has been read already, so that reading is not timed.
pub struct SolverTask(Poly);

impl SolverTask {
    /// From integer coefficients separated by white space, the constant term first.
    pub fn read(text: &str) -> Option<SolverTask> {
        let coefficients = text.split_whitespace().map(|c| c.parse().ok());
        Some(SolverTask(
            ZPoly::new(coefficients.collect::<Option<_>>()?).into(),
        ))
    }

    /// One line for each distinct root, the real ones first: multiplicity, real part and
    /// imaginary part.
    pub fn solve(&self, digits: usize, with_complex: bool) -> String {
        let text = |x: &Decimal| format!("{}e{}", x.mantissa, -x.places);
        let mut lines = String::new();
        for mut root in real_roots(&self.0) {
            lines += &format!(
                "{} {} 0\n",
                root.multiplicity(),
                text(&root.decimal(digits))
            );
        }
        if with_complex {
            for root in complex_roots(&self.0, digits) {
                let (re, im) = (text(&root.printed.re), text(&root.printed.im));
                lines += &format!("{} {re} {im}\n", root.multiplicity);
            }
        }
        lines
    }
}
