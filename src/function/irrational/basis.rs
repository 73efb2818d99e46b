//! The numbers from which the constants of one equation are built.
//!
//! Radicals generate one number field, in which equality is decided. Every other constant is a
//! letter. What holds for the letters holds for their values, but the values may satisfy more.

use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::algebra::{Ball, Dense, Field, Int, Number, Poly, Rat, Ring, Sign, Sparse, Term, ZPoly};
use crate::function::{Expr, FIRST_BITS, MOST_BITS, Node};

/// A constant as a polynomial in the letters, over the field.
pub type Formal = Sparse<Number>;

/// A radical that would take the field beyond this degree becomes a letter.
const MAX_FIELD_DEGREE: usize = 16;
/// The highest degree of a norm that is factored to find a number in the field.
pub const MAX_NORM_DEGREE: usize = 32;
/// The search for the sign of a constant that is known not to be 0 stops at this precision.
const MOST_CERTAIN_BITS: usize = 1 << 17;

/// `base^exponent`, which is real unless it is i. The field's own generator is `scale` times it.
#[derive(Clone)]
pub struct Generator {
    pub base: Expr,
    pub exponent: Rat,
    scale: Int,
    degree: usize,
}

/// The absolute value of a real constant other than 0, so that it has every power.
#[derive(Clone)]
pub struct Letter {
    pub value: Expr,
    pub is_negative: bool,
    /// About log₂ of the absolute value.
    pub size: f64,
    /// The absolute value in earlier letters, if the letter stands for a sum of them.
    pub sum: Option<Formal>,
}

impl Letter {
    pub fn absolute(&self) -> Expr {
        match self.is_negative {
            true => -self.value.clone(),
            false => self.value.clone(),
        }
    }
}

/// It only grows, and a constant over it is one over whatever it grows into.
#[derive(Clone, Default)]
pub struct Basis {
    pub field: Field,
    pub generators: Vec<Generator>,
    pub letters: Vec<Letter>,
    /// Algebraic numbers already placed in the field.
    placed: Vec<(Expr, Number)>,
    /// The finest enclosure so far of each value, with its precision.
    balls: RefCell<BTreeMap<Expr, (usize, Ball)>>,
}

impl Basis {
    /// The number `base^exponent` in the field, which grows if need be. It must be a real root of
    /// the monic, square-free and real `f`. `None` if the field would be too large.
    pub fn adjoin(&mut self, f: &Dense<Number>, base: Expr, exponent: Rat) -> Option<Number> {
        let value = base.pow(&Expr::number(exponent.clone()));
        if let Some((_, number)) = self.placed.iter().find(|known| known.0 == value) {
            return Some(number.clone());
        }
        (self.field.degree() * f.degree() <= MAX_NORM_DEGREE).then_some(())?;
        let mut factors = self.field.irreducible_factors(f);
        let mut bits = FIRST_BITS;
        // The right factor is never ruled out, and the others are once the ball is small.
        while factors.len() > 1 {
            (bits <= MOST_BITS).then_some(())?;
            let root = self.value(&value, bits);
            factors.retain(|g| {
                let coefficients: Vec<Ball> = g.iter().map(|c| self.number(c, bits)).collect();
                Ball::horner(&coefficients, &root, bits).may_vanish()
            });
            bits *= 2;
        }
        let minimal = factors.pop().expect("the number is a root");
        let number = match minimal.degree() {
            1 => -&minimal[0],
            degree if self.real_degree() * degree > MAX_FIELD_DEGREE => return None,
            _ => self.extend(&minimal, base, exponent),
        };
        self.placed.push((value, number.clone()));
        Some(number)
    }

    fn extend(&mut self, minimal: &Dense<Number>, base: Expr, exponent: Rat) -> Number {
        let (field, root) = self.field.extended(minimal);
        self.generators.push(Generator {
            base,
            exponent,
            scale: Number::common_denominator(minimal.iter()),
            degree: minimal.degree(),
        });
        self.field = field;
        root
    }

    pub fn imaginary_unit(&mut self) -> Formal {
        if self.imaginary_level().is_none() {
            let minimal = Poly::from_ints(&[1, 0, 1]).numbers();
            let unit = self.extend(&minimal, Expr::i(), Rat::one());
            self.placed.push((Expr::i(), unit));
        }
        let unit = self.placed.iter().find(|known| known.0 == Expr::i());
        Formal::constant(unit.expect("it has been placed").1.clone())
    }

    fn imaginary_level(&self) -> Option<usize> {
        self.generators.iter().position(|g| g.base == Expr::i())
    }

    fn real_degree(&self) -> usize {
        self.field.degree() >> usize::from(self.imaginary_level().is_some())
    }

    /// A real constant as a letter, or 0. `None` if its sign cannot be found.
    pub fn letter(&mut self, value: &Expr) -> Option<Formal> {
        let known = self.letters.iter().position(|known| known.value == *value);
        let index = known.unwrap_or(self.letters.len());
        if known.is_none() {
            let sign = value.sign()?;
            if sign.is_zero() {
                return Some(Formal::zero());
            }
            self.letters.push(Letter {
                size: value.enclosure(8)?.magnitude().log2(),
                is_negative: sign == Sign::Minus,
                value: value.clone(),
                sum: None,
            });
        }
        let mut exponents = vec![Rat::zero(); index];
        exponents.push(Rat::one());
        let sign = if self.letters[index].is_negative {
            -1
        } else {
            1
        };
        Some(Formal::new([Term::new(Rat::int(sign).into(), exponents)]))
    }

    /// The terms of a number: a rational coefficient, and the power of each generator.
    pub fn monomials(&self, number: &Number) -> Vec<(Rat, Vec<usize>)> {
        let coordinates = number.coordinates().coefficients().into_iter().enumerate();
        let monomial = |(mut place, mut coefficient): (usize, Rat)| {
            let mut powers = Vec::new();
            for generator in &self.generators {
                let power = place % generator.degree;
                coefficient = coefficient * Rat::from(generator.scale.pow(power));
                powers.push(power);
                place /= generator.degree;
            }
            (coefficient, powers)
        };
        let nonzero = coordinates.filter(|(_, c)| !c.is_zero());
        nonzero.map(monomial).collect()
    }

    /// The real and the imaginary part.
    pub fn parts(&self, constant: &Formal) -> [Formal; 2] {
        let Some(level) = self.imaginary_level() else {
            return [constant.clone(), Formal::zero()];
        };
        // Multiplying by i moves a coordinate on by this many places.
        let stride: usize = self.generators[..level].iter().map(|g| g.degree).product();
        let part = |term: &Term<Number>, offset: usize| {
            let all = term.coefficient.coordinates();
            let coordinate = |place: usize| match all.numer().get(place + offset) {
                Some(c) if (place / stride).is_multiple_of(2) => c.clone(),
                _ => Int::ZERO,
            };
            let numer: ZPoly = (0..all.numer().len()).map(coordinate).collect();
            let number = self.field.number(Poly::over(numer, all.denom().clone()));
            Term::new(number, term.exponents())
        };
        [0, stride].map(|offset| Formal::new(constant.terms().iter().map(|t| part(t, offset))))
    }

    /// Encloses a value whose sign has been found, so that it is known to be defined.
    fn value(&self, value: &Expr, bits: usize) -> Ball {
        if *value.node() == Node::I {
            return Ball::imaginary_unit();
        }
        let mut balls = self.balls.borrow_mut();
        if balls.get(value).is_none_or(|known| known.0 < bits) {
            // Asking for more than is needed spares most of the later requests.
            let bits = bits + bits / 4 + FIRST_BITS;
            let range = value.enclosure(bits).expect("the value is defined");
            balls.insert(value.clone(), (bits, Ball::around(&range, bits)));
        }
        balls[value].1.clone().cut(bits)
    }

    fn number(&self, number: &Number, bits: usize) -> Ball {
        let mut sum = Ball::default();
        for (coefficient, powers) in self.monomials(number) {
            let mut product = Ball::real(&coefficient, bits);
            for (generator, power) in self.generators.iter().zip(powers).filter(|p| p.1 > 0) {
                let value = generator
                    .base
                    .pow(&Expr::number(generator.exponent.clone()));
                product = product.mul(&self.value(&value, bits).pow(power, bits), bits);
            }
            sum = sum.add(&product, bits);
        }
        sum
    }

    /// Computed with `bits` bits, some of which cancellation may cost.
    pub fn ball(&self, constant: &Formal, bits: usize) -> Ball {
        let mut sum = Ball::default();
        for term in constant.terms() {
            let mut product = self.number(&term.coefficient, bits);
            let powers = self.letters.iter().zip(term.exponents());
            for (letter, exponent) in powers.filter(|(_, exponent)| !exponent.is_zero()) {
                let unit = Rat::new(exponent.numer().signum(), exponent.denom().clone());
                let times = (exponent / &unit).to_i64().expect("exponents are limited");
                let root = self.value(&letter.absolute().pow(&Expr::number(unit)), bits);
                product = product.mul(&root.pow(times as usize, bits), bits);
            }
            sum = sum.add(&product, bits);
        }
        sum
    }

    /// Whether a constant that is not formally 0 is known not to be 0: it is a single term, or its
    /// only letter is π or e, which are transcendental (Lindemann, Hermite).
    pub fn is_faithful(&self, constant: &Formal) -> bool {
        let occurs =
            |index: &usize| (constant.terms().iter()).any(|t| !t.exponent(*index).is_zero());
        match (0..self.letters.len()).filter(occurs).collect::<Vec<_>>()[..] {
            [] => true,
            [only] if matches!(self.letters[only].value.node(), Node::Pi | Node::E) => true,
            _ => constant.terms().len() == 1,
        }
    }

    /// The sign of a real constant. A zero is proved, and `None` is undecided.
    pub fn sign(&self, constant: &Formal) -> Option<Sign> {
        if constant.is_zero() {
            return Some(Sign::Zero);
        }
        if let Some([plain]) = self.without_sums(std::slice::from_ref(constant)).as_deref() {
            return self.sign(plain);
        }
        let is_faithful = self.is_faithful(constant);
        // A long number was most likely chosen to lie close to something.
        let length = constant
            .terms()
            .iter()
            .map(|t| t.coefficient.weight())
            .max()? as usize;
        let most = 32 * length
            + if is_faithful {
                MOST_CERTAIN_BITS
            } else {
                MOST_BITS
            };
        let mut bits = FIRST_BITS;
        while bits <= most {
            let ball = self.ball(constant, bits);
            if !ball.may_vanish() {
                return ball.re().sign();
            }
            if bits == 4 * FIRST_BITS
                && !is_faithful
                && let Some(sign) = self.written(constant).sign()
            {
                return Some(sign);
            }
            bits *= 4;
        }
        None
    }

    /// Whether a constant, real or not, is 0. `None` is undecided.
    pub fn vanishes(&self, constant: &Formal) -> Option<bool> {
        if constant.is_zero() || self.is_faithful(constant) {
            return Some(constant.is_zero());
        }
        match self.parts(constant).map(|part| self.sign(&part)) {
            [Some(Sign::Zero), Some(Sign::Zero)] => Some(true),
            [None | Some(Sign::Zero), None | Some(Sign::Zero)] => None,
            _ => Some(false),
        }
    }
}

/// The constant as a number of the field, if it has no letter.
pub fn as_number(constant: &Formal) -> Option<Number> {
    match constant.terms() {
        [] => Some(Number::zero()),
        [only] if only.exponents().is_empty() => Some(only.coefficient.clone()),
        _ => None,
    }
}

pub fn as_rational(constant: &Formal) -> Option<Rat> {
    as_number(constant)?.as_rational()
}

pub fn rational(value: &Rat) -> Formal {
    Formal::constant(value.clone().into())
}
