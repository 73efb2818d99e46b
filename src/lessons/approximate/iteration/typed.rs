//! The user's own g, from an equation that was typed as x = g(x).

use crate::algebra::{Poly, Rat};
use crate::function::{Expr, Function, Node};
use crate::lessons::Request;
use crate::lessons::approximate::shared::words;
use crate::methods::iteration::Map;
use crate::notation::limits;

/// Powers of a typed g may lead to no higher degree than this.
const MOST_DEGREE: usize = 2 * limits::LESSON_DEGREE;

pub enum Typed {
    /// A numerator and a denominator, which keep every value exact.
    Rational(Poly, Poly),
    Other(Expr),
}

impl Typed {
    /// `None` unless one side is the unknown alone, and the other holds it too.
    pub fn of(request: &Request, f: &Function) -> Option<Typed> {
        let sides = request
            .equation
            .sides(&request.unknown, &request.values)
            .ok()?;
        let g = match (sides.left.node(), sides.right.node()) {
            (Node::Unknown, _) => sides.right,
            (_, Node::Unknown) => sides.left,
            _ => return None,
        };
        match f.as_polynomial() {
            _ if g.is_constant() => None,
            Some(_) => fraction(&g).map(|(above, below)| Typed::Rational(above, below)),
            None => Some(Typed::Other(g)),
        }
    }

    pub fn map(&self) -> Map {
        match self {
            Typed::Rational(above, below) => Map::rational(above, below.clone()),
            Typed::Other(g) => Map::fixed_slope(&(Expr::unknown() - g.clone()).into(), &Rat::one()),
        }
    }

    pub fn formula(&self, x: &str) -> String {
        match self {
            Typed::Rational(above, below) => words::quotient(above, below, x),
            Typed::Other(g) => words::function(&g.clone().into(), x),
        }
    }
}

/// An expression without functions as one fraction.
fn fraction(expr: &Expr) -> Option<(Poly, Poly)> {
    let one = || Poly::from_ints(&[1]);
    let short =
        |pair: (Poly, Poly)| (pair.0.degree().max(pair.1.degree()) <= MOST_DEGREE).then_some(pair);
    match expr.node() {
        Node::Number(number) => Some((Poly::constant(number.clone()), one())),
        Node::Unknown => Some((Poly::from_ints(&[0, 1]), one())),
        Node::Sum(terms) => {
            terms
                .iter()
                .try_fold((Poly::from_ints(&[0]), one()), |(a, b), term| {
                    let (c, d) = fraction(term)?;
                    short((a * &d + c * &b, b * d))
                })
        }
        Node::Product(factors) => factors.iter().try_fold((one(), one()), |(a, b), factor| {
            let (c, d) = fraction(factor)?;
            short((a * c, b * d))
        }),
        Node::Power(base, exponent) => {
            let (power, (above, below)) = (exponent.as_number()?.to_i64()?, fraction(base)?);
            let size = usize::try_from(power.unsigned_abs()).ok()?;
            if above.is_zero()
                || size.checked_mul(above.degree().max(below.degree()).max(1))? > MOST_DEGREE
            {
                return None;
            }
            let (above, below) = if power < 0 {
                (below, above)
            } else {
                (above, below)
            };
            Some((above.pow(size), below.pow(size)))
        }
        _ => None,
    }
}
