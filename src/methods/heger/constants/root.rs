//! One root: its terms, the sides on which it is real, and its partial sums.

use num_integer::Integer;

use super::Constants;
use super::numbers::{Numbers, Value, precisions};
use crate::algebra::{Ball, ComplexDecimal, Int, Interval, Rat};
use crate::methods::heger::tower::{Budget, Found};
use crate::methods::heger::{Direction, Error, NamedRoot, Polygon, SeriesTerm, Side, Written};

pub struct Root {
    found: Found<Numbers>,
    values: Vec<ComplexDecimal>,
    direction: Direction,
    letter_root: i64,
    /// The common denominator of the exponents of s.
    pub cycle_length: usize,
    /// On each side; `None` is undecided.
    pub reality: [Option<bool>; 2],
}

/// e^(2πi `turn`).
fn root_of_unity(turn: &Rat, bits: usize) -> Ball {
    let index = usize::try_from(turn.denom()).expect("the degrees are limited");
    let within = turn - Rat::from(turn.floor());
    let unit = Ball::int(Int::ONE).inverse_root(index, within.to_f64(), bits + 32);
    unit.expect("1 is known exactly")
}

impl Root {
    pub fn all(
        budget: &mut Budget,
        all: Vec<Found<Numbers>>,
        equation: &Constants,
        direction: Direction,
    ) -> Result<Vec<Root>, Error> {
        let letter_root = equation.letter_root as i64;
        let mut roots = Vec::new();
        for found in all {
            let values = found
                .terms
                .iter()
                .map(|(c, _)| found.ground.decimals(budget, c));
            let orders = found.terms.iter().map(|(_, order)| order * letter_root);
            let common = orders.fold(Int::ONE, |lcm, order| lcm.lcm(order.denom()));
            roots.push(Root {
                values: values.collect::<Result<_, _>>()?,
                cycle_length: usize::try_from(common).expect("the degrees are limited"),
                reality: [None; 2],
                found,
                direction,
                letter_root,
            });
        }
        let is_real = equation.is_real();
        let has_left_side = letter_root % 2 == 1;
        for index in 0..roots.len() {
            let on = |side| roots[index].is_real(side, &roots, is_real);
            roots[index].reality = [
                on(Side::Right),
                if has_left_side {
                    on(Side::Left)
                } else {
                    Some(false)
                },
            ];
        }
        Ok(roots)
    }

    pub fn multiplicity(&self) -> usize {
        self.found.count
    }

    pub fn terminates(&self) -> bool {
        self.found.next.is_none()
    }

    pub fn orders(&self) -> Vec<Rat> {
        self.found.terms.iter().map(|term| term.1.clone()).collect()
    }

    /// Whether two roots that agree before the term at `depth` agree in it too.
    pub fn shares(&self, other: &Root, depth: usize) -> bool {
        let [own, other] = [self, other].map(|root| root.found.path.get(depth));
        own.is_some() && own == other
    }

    fn exponent(&self, index: usize) -> Rat {
        self.direction.signed(self.found.terms[index].1.clone())
    }

    pub fn term(&self, index: usize) -> SeriesTerm {
        SeriesTerm {
            exponent: self.exponent(index),
            coefficient: self.found.ground.written(&self.found.terms[index].0),
            value: self.values[index].clone(),
            mirrored: false,
        }
    }

    /// The coefficient of the same power of the opposite of the variable, if square roots can write it.
    pub fn mirrored(&self, index: usize) -> Option<Written> {
        let (mut numbers, c) = (self.found.ground.clone(), &self.found.terms[index].0);
        let turned = numbers.turned(&mut Budget(u64::MAX), c, &self.turn(index, Side::Left));
        Some(numbers.written(&turned.ok()?))
    }

    pub fn named(&self) -> Option<NamedRoot> {
        let (numbers, named) = (&self.found.ground, self.found.ground.named()?);
        let written = |c: &_| numbers.written(&Value::whole(Clone::clone(c)));
        Some(NamedRoot {
            name: 0,
            equation: named.equation.formal().iter().map(written).collect(),
            value: named.value.clone(),
        })
    }

    /// The polygon that gives the term after so many.
    pub fn polygon(&self, depth: usize) -> Polygon {
        let leads = self.found.leads[depth].iter().enumerate().rev();
        let numbers = &self.found.ground;
        let lines = leads
            .filter_map(|(r, lead)| Some(numbers.line(r as i64, lead.as_ref()?, self.direction)));
        Polygon::new(lines.collect(), self.direction)
    }

    /// The argument of a term's power of the variable, in turns. On the left an odd root is the
    /// real one, and an even root the principal one.
    fn turn(&self, index: usize, side: Side) -> Rat {
        let sheet = match (side, self.cycle_length as i64) {
            (Side::Right, _) => 0,
            (Side::Left, e) if e % 2 == 1 => e,
            (Side::Left, _) => 1,
        };
        self.exponent(index) * (self.letter_root * sheet) / 2
    }

    fn ball(&self, index: usize, turn: &Rat, bits: usize) -> Ball {
        let ball = self.found.ground.accurate(&self.found.terms[index].0, bits);
        match turn.is_integer() {
            true => ball,
            false => ball.mul(&root_of_unity(turn, bits), bits + 32),
        }
    }

    /// A term's value where the variable has modulus 1.
    pub fn unit_term(&self, index: usize, side: Side, bits: usize) -> Ball {
        self.ball(index, &self.turn(index, side), bits)
    }

    /// The mirror image of a root of a real equation is a root. If it is none of the others, it is
    /// this one, which is then real. Without that, only a series that ends can be seen to be real.
    fn is_real(&self, side: Side, all: &[Root], has_real_equation: bool) -> Option<bool> {
        let count = self.values.len();
        for bits in precisions() {
            let terms: Vec<Ball> = (0..count).map(|k| self.unit_term(k, side, bits)).collect();
            if terms.iter().any(|term| !term.im().contains(&Rat::zero())) {
                return Some(false);
            }
            let is_not_mirror = |other: &Root| {
                let (own, theirs) = (&self.found, &other.found);
                let differs = |k: usize| match (own.terms.get(k), theirs.terms.get(k)) {
                    (Some(a), Some(b)) => {
                        a.1 != b.1
                            || !other
                                .ball(k, &self.turn(k, side), bits)
                                .meets(&terms[k].conjugate())
                    }
                    (Some(_), None) => other.terminates(),
                    (None, Some(_)) => self.terminates(),
                    (None, None) => false,
                };
                std::ptr::eq(self, other) || (0..=count).any(differs)
            };
            if has_real_equation && all.iter().all(is_not_mirror) {
                return Some(true);
            }
        }
        let is_plainly_real = |(k, value): (usize, &ComplexDecimal)| {
            let turn = self.turn(k, side);
            let lacking = if (&turn * 2).is_integer() {
                &value.im
            } else {
                &value.re
            };
            (turn * 4).is_integer() && lacking.mantissa.is_zero()
        };
        (self.terminates() && self.values.iter().enumerate().all(is_plainly_real)).then_some(true)
    }

    /// The power of t in a term, which is s or 1/s less the centre, and the term's value where |t| = 1
    /// on a side where it is real.
    pub fn real_term(&self, index: usize, side: Side, bits: usize) -> Option<(Rat, Interval)> {
        let power = &self.found.terms.get(index)?.1 * self.letter_root;
        Some((power, self.unit_term(index, side, bits).re()))
    }

    /// Holds the sum of `count` terms at a real t on this side, of which `size` holds the modulus.
    pub fn sum(&self, count: usize, side: Side, size: &Ball, bits: usize) -> Option<Ball> {
        let inverse = size.inverse_root(self.cycle_length, 0.0, bits)?;
        let variable = inverse.inverse_root(1, 0.0, bits)?;
        let mut sum = Ball::default();
        for (k, (_, order)) in self.found.terms.iter().enumerate().take(count) {
            let power = (order * (self.letter_root * self.cycle_length as i64)).to_i64()?;
            let base = if power < 0 { &inverse } else { &variable };
            let power = base.pow(power.unsigned_abs() as usize, bits);
            sum = sum.add(&self.unit_term(k, side, bits).mul(&power, bits), bits);
        }
        Some(sum)
    }
}
