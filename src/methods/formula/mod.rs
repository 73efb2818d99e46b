//! Roots by formula: completing the square, the rules of Cardano, Viète and Ferrari, and the
//! substitutions that lead down to them. The coefficients are exact real constants, and every
//! radical is a real one; [`letters`] has the rules for coefficients that hold letters.

mod classical;
pub mod letters;
mod polynomial;
pub mod radicals;
mod substitution;
#[cfg(test)]
mod tests;

pub use classical::surd;
pub use polynomial::{ExactPoly, is_zero, plain};

use crate::algebra::{Poly, Rat};
use crate::function::{Expr, Node};
use crate::notation::expression::tidied;

/// The most parts in the irrational coefficients of an equation, and of its reduced form above
/// degree 2. The rules raise them to the third and sixth power, which nobody could read.
const LONGEST_EQUATION: usize = 150;
const LONGEST_REDUCED: usize = 60;

/// A real root `re`, or the pair `re ± i im`.
#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    pub re: Expr,
    pub im: Option<Expr>,
}

impl Root {
    fn real(re: Expr) -> Root {
        Root { re, im: None }
    }

    fn pair(re: Expr, im: Expr) -> Root {
        Root { re, im: Some(im) }
    }

    pub fn shifted(self, shift: &Expr) -> Root {
        let re = match shift.as_number() {
            Some(_) => self.re + shift.clone(),
            None => tidied(&(shift.clone() + self.re)),
        };
        Root { re, ..self }
    }

    fn halved(&self) -> Root {
        Root {
            re: radicals::half(&self.re),
            im: self.im.as_ref().map(radicals::half),
        }
    }

    /// The parts of its expressions.
    pub fn size(&self) -> usize {
        self.re.size() + self.im.as_ref().map_or(0, Expr::size)
    }
}

/// An equation, how it is solved, and its roots.
#[derive(Clone, Debug)]
pub struct Solved {
    /// Its leading coefficient is 1.
    pub f: ExactPoly,
    /// The mean of its roots.
    pub shift: Expr,
    /// f(t + shift), which lacks its second term.
    pub reduced: ExactPoly,
    pub way: Way,
    pub roots: Vec<Root>,
}

#[derive(Clone, Debug)]
pub enum Way {
    Linear,
    Square,
    /// With t³ + pt + q for the reduced equation, `delta` is q²/4 + p³/27, and is positive.
    Cardano {
        delta: Expr,
        u: Expr,
        v: Expr,
    },
    /// Here `delta` is negative. The roots t are `radius` times the cosines of `angle` and of the
    /// angles that are a third of a turn from it, and `cosine` is that of three times `angle`.
    Viete {
        delta: Expr,
        radius: Expr,
        cosine: Expr,
        angle: Expr,
    },
    /// `z` is a positive root of the resolvent. If that is a long one, `named` has the roots with
    /// the unknown in its place.
    Ferrari {
        resolvent: ExactPoly,
        z: Expr,
        named: Vec<Root>,
    },
    /// The reduced equation is `inner` in this power of t.
    Power {
        exponent: usize,
        inner: Box<Solved>,
    },
    /// The equation is `inner` in x + 1/x.
    Reciprocal {
        inner: Box<Solved>,
    },
}

/// How much is wanted.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    All,
    /// Only real roots, and only by ways that need no angle.
    RealRadicals,
}

/// Solves an equation that is square-free or quadratic. Nothing if no way applies, or the
/// constants grow too long.
pub fn solve(f: &ExactPoly) -> Option<Solved> {
    solve_within(f, Reach::All)
}

/// The forms of real roots of an irreducible polynomial that are short enough to stand in a list,
/// such as ∛2 and √2 + √3.
pub fn short_forms(f: &Poly) -> Vec<Expr> {
    const MOST_BITS: usize = 48;
    const MOST_DEGREE: usize = 100;
    if f.degree() > MOST_DEGREE || f.coefficients().iter().any(|c| c.bits() > MOST_BITS) {
        return Vec::new();
    }
    let roots =
        solve_within(&f.into(), Reach::RealRadicals).map_or(Vec::new(), |solved| solved.roots);
    let real = roots.into_iter().filter(|root| root.im.is_none());
    real.map(|root| root.re).filter(is_short).collect()
}

/// At most three radicals, of which two if one is inside another, and numbers of few digits.
fn is_short(form: &Expr) -> bool {
    fn weight(x: &Expr) -> usize {
        match x.node() {
            Node::Number(x) => x.bits() / 20,
            Node::Power(base, _) if base.as_number().is_none() => 2 + weight(base),
            Node::Power(base, _) => 1 + weight(base),
            _ => x.operands().map(weight).sum(),
        }
    }
    weight(form) <= 3
}

fn solve_within(f: &ExactPoly, reach: Reach) -> Option<Solved> {
    let (f, degree) = (f.monic(), f.degree());
    let shift = radicals::scaled(&f.coefficient(degree - 1), &Rat::ratio(-1, degree as i64));
    (f.size() <= LONGEST_EQUATION).then_some(())?;
    let reduced = (f.shifted(&shift)).filter(|g| degree <= 2 || g.size() <= LONGEST_REDUCED)?;
    let (way, roots) = match degree {
        1 => (Way::Linear, vec![Root::real(Expr::int(0))]),
        2 => classical::square(&reduced)?,
        _ if let Some(found) = substitution::power(&reduced, reach) => found,
        // Its roots are those of f itself.
        _ if let Some((way, roots)) = substitution::reciprocal(&f, reach) => {
            return Some(Solved {
                f,
                shift,
                reduced,
                way,
                roots,
            });
        }
        3 => classical::cubic(&reduced, reach)?,
        4 => classical::quartic(&reduced, reach)?,
        _ => return None,
    };
    let roots = roots.into_iter().map(|root| root.shifted(&shift)).collect();
    Some(Solved {
        f,
        shift,
        reduced,
        way,
        roots,
    })
}
