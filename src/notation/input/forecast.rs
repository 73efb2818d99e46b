//! Bounds the size and the cost of a plain polynomial without multiplying it out.
//!
//! A refusal has to come within a second, so an expansion of unknown cost gets little work to
//! spend. One that is known to end within the limits may take much longer.

use super::budget::{Budget, NUMBER_BITS, WORDS, product_work};
use super::expand::Role;
use super::tree::{Join, Kind, Node};
use crate::notation::limits;

/// The work that is allowed when it is known in advance: some tens of seconds.
const LONG_WORK: f64 = 3e10;

pub fn budget(node: &Node, roles: &[Role]) -> Budget {
    match (Forecast { roles, work: 0.0 }).node(node) {
        Some(_) => Budget::unlimited(),
        None => Budget::short(),
    }
}

/// Upper bounds for a polynomial with integer coefficients over one denominator.
#[derive(Clone, Copy)]
struct Bounds {
    degrees: [f64; 2],
    terms: f64,
    /// log2 of the sum of the coefficients' sizes.
    above: f64,
    /// log2 of the denominator's power of ten, which the terms of a sum can share.
    tens: f64,
    /// log2 of the rest of the denominator.
    below: f64,
}

impl Bounds {
    const ONE: Bounds = Bounds {
        degrees: [0.0; 2],
        terms: 1.0,
        above: 0.0,
        tens: 0.0,
        below: 0.0,
    };

    fn words(&self) -> f64 {
        (self.above + self.tens + self.below) / 64.0 + 1.0
    }

    fn within_limits(mut self) -> Option<Bounds> {
        self.terms = self
            .terms
            .min((self.degrees[0] + 1.0) * (self.degrees[1] + 1.0));
        let fits = self
            .degrees
            .iter()
            .all(|&degree| degree <= limits::DEGREE as f64)
            && self.above.max(self.tens + self.below) < NUMBER_BITS as f64
            && self.terms * (self.words() + 10.0) < WORDS as f64;
        fits.then_some(self)
    }
}

struct Forecast<'a> {
    roles: &'a [Role],
    work: f64,
}

impl Forecast<'_> {
    /// Nothing if the node is not plain, or may be beyond a limit.
    fn node(&mut self, node: &Node) -> Option<Bounds> {
        match &node.kind {
            Kind::Number(literal) => self.number(literal),
            Kind::Letter(index) => Some(match &self.roles[*index] {
                Role::Unknown => Bounds {
                    degrees: [1.0, 0.0],
                    ..Bounds::ONE
                },
                Role::Main => Bounds {
                    degrees: [0.0, 1.0],
                    ..Bounds::ONE
                },
                Role::Value(value) => Bounds {
                    above: value.bits() as f64,
                    below: value.bits() as f64,
                    ..Bounds::ONE
                },
            }),
            Kind::Negative(inner) | Kind::Brackets(inner) => self.node(inner),
            Kind::Sum(terms) => {
                let mut sum = self.node(&terms[0])?;
                for term in &terms[1..] {
                    let term = self.node(term)?;
                    sum = self.plus(sum, term)?;
                }
                // Each term is brought to the common denominator, and the sum is reduced.
                self.pay(
                    sum.terms + terms.len() as f64,
                    sum.words(),
                    (sum.tens + sum.below) / 16.0,
                )?;
                Some(sum)
            }
            Kind::Product(factors) => {
                let mut product = Bounds::ONE;
                for (join, factor) in factors {
                    let factor = self.node(factor)?;
                    product = self.times(product, *join, factor)?;
                }
                Some(product)
            }
            Kind::Power(parts) => {
                let base = self.node(&parts[0])?;
                self.power(base, &parts[1])
            }
            Kind::Root(..) | Kind::Constant(_) | Kind::Call(..) | Kind::Log(_) => None,
        }
    }

    fn pay(&mut self, count: f64, a: f64, b: f64) -> Option<()> {
        self.work += count * product_work(a as u64, b as u64) as f64;
        (self.work < LONG_WORK).then_some(())
    }

    fn number(&mut self, literal: &str) -> Option<Bounds> {
        let (mantissa, exponent) = literal.split_once('e').unwrap_or((literal, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let exponent = f64::from(exponent.parse::<i32>().ok()?);
        let digits = match whole.strip_suffix('!') {
            Some(n) => f64::from(n.parse::<u32>().ok()?) * n.len() as f64,
            None => (whole.len() + fraction.len()) as f64 + exponent.max(0.0),
        };
        let above = if literal == "1" {
            0.0
        } else {
            digits * std::f64::consts::LOG2_10
        };
        let tens = (fraction.len() as f64 - exponent.min(0.0)) * std::f64::consts::LOG2_10;
        let number = Bounds {
            above,
            tens,
            ..Bounds::ONE
        }
        .within_limits()?;
        self.pay(4.0, number.words(), number.words())?;
        Some(number)
    }

    fn plus(&mut self, f: Bounds, g: Bounds) -> Option<Bounds> {
        self.pay(g.terms, g.words(), 1.0)?;
        let tens = f.tens.max(g.tens);
        let (a, b) = (
            f.above + g.below + tens - f.tens,
            g.above + f.below + tens - g.tens,
        );
        let sum = Bounds {
            degrees: [0, 1].map(|k| f.degrees[k].max(g.degrees[k])),
            terms: f.terms + g.terms,
            above: a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2(),
            tens,
            below: f.below + g.below,
        };
        sum.within_limits()
    }

    fn times(&mut self, f: Bounds, join: Join, mut g: Bounds) -> Option<Bounds> {
        if join == Join::Over {
            (g.degrees == [0.0; 2]).then_some(())?;
            (g.above, g.tens, g.below) = (g.tens + g.below, 0.0, g.above);
        }
        self.pay(f.terms * g.terms, f.words(), g.words())?;
        let product = Bounds {
            degrees: [0, 1].map(|k| f.degrees[k] + g.degrees[k]),
            terms: f.terms * g.terms,
            above: f.above + g.above,
            tens: f.tens + g.tens,
            below: f.below + g.below,
        };
        product.within_limits()
    }

    fn power(&mut self, f: Bounds, exponent: &Node) -> Option<Bounds> {
        let exponent = exponent.without_brackets();
        if let Kind::Negative(size) = &exponent.kind {
            let power = self.power(f, size)?;
            return self.times(Bounds::ONE, Join::Over, power);
        }
        let n = f64::from(exponent.literal()?.parse::<u32>().ok()?);
        let power = Bounds {
            degrees: f.degrees.map(|degree| degree * n),
            terms: f.terms.powf(n),
            above: f.above * n,
            tens: f.tens * n,
            below: f.below * n,
        };
        let power = power.within_limits()?;
        // Miller's recurrence in the unknown alone, or else repeated squaring.
        let other = if f.degrees[1] == 0.0 && f.terms > 1.0 {
            f
        } else {
            power
        };
        self.pay(power.terms * other.terms, power.words(), other.words())?;
        Some(power)
    }
}
