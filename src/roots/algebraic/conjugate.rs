//! Writes the numbers of an embedded field in radicals and in decimals.
//!
//! One more radical ρ = γ^(-1/e) may come with the field, without being adjoined to it. A series
//! needs that: if t = γ T^e, then T = ρ t^(1/e), and the term b T^k is b ρ^k t^(k/e).

use std::cell::OnceCell;
use std::rc::Rc;

use super::embedding::Embedding;
use crate::algebra::{
    Atom, Ball, ComplexDecimal, Decimal, Exact, Int, Interval, Number, Product, Rat,
};

/// Significant digits in each part of a decimal value.
pub const DIGITS: usize = 20;
/// Enough for [`DIGITS`], with several to spare.
const BITS: usize = 88;

/// An embedding of a field, and one value of ρ.
pub struct Conjugate {
    pub embedding: Embedding,
    gamma: Number,
    inverse_gamma: Number,
    pub e: usize,
    /// About the argument of ρ, in turns. It only picks one of e values, which lie far apart.
    pub turn: f64,
    /// ρ at the precision that nearly every use asks for.
    rho: OnceCell<Ball>,
    notation: OnceCell<Notation>,
}

/// How the numbers of one series are written.
#[derive(Default)]
struct Notation {
    /// What each coordinate multiplies.
    basis: Vec<Product>,
    /// ρ^0 up to ρ^(e-1).
    powers: Vec<Product>,
    named: Vec<Rc<Atom>>,
}

impl Conjugate {
    /// The e conjugates that go with one embedding.
    pub fn all(embedding: &Embedding, gamma: &Number, e: usize) -> Vec<Conjugate> {
        let inverse_gamma = gamma.recip();
        let turn = embedding.accurate(gamma, BITS).polar().1;
        let sheet = |sheet: usize| Conjugate {
            embedding: embedding.clone(),
            gamma: gamma.clone(),
            inverse_gamma: inverse_gamma.clone(),
            e,
            turn: (sheet as f64 - turn) / e as f64,
            rho: OnceCell::new(),
            notation: OnceCell::new(),
        };
        (0..e).map(sheet).collect()
    }

    /// For numbers of the field alone.
    pub fn plain(embedding: &Embedding) -> Conjugate {
        Conjugate::all(embedding, &Number::one(), 1).remove(0)
    }

    fn rho(&self, bits: usize) -> Ball {
        let compute = |mut bits: usize| loop {
            let gamma = self.embedding.accurate(&self.gamma, bits);
            match gamma.inverse_root(self.e, self.turn, bits + 32) {
                Some(rho) => return rho,
                None => bits *= 2,
            }
        };
        match bits {
            ..=192 => self.rho.get_or_init(|| compute(192)).clone(),
            _ => compute(bits),
        }
    }

    /// b ρ^k as a number of the field times a power of ρ below the eth.
    fn reduced(&self, b: &Number, k: i64) -> (Number, usize) {
        let e = self.e as i64;
        let unit = match k.div_euclid(e) {
            whole @ 0.. => self.inverse_gamma.pow(whole),
            whole => self.gamma.pow(-whole),
        };
        (b * unit, k.rem_euclid(e) as usize)
    }

    /// b ρ^k, right to about `bits` bits of its modulus.
    pub fn ball(&self, b: &Number, k: i64, bits: usize) -> Ball {
        let (number, power) = self.reduced(b, k);
        self.reduced_ball(&number, power, bits)
    }

    fn reduced_ball(&self, number: &Number, power: usize, bits: usize) -> Ball {
        let ball = self.embedding.accurate(number, bits);
        if power == 0 {
            return ball;
        }
        // Each product may cost half a bit.
        let bits = bits + 32;
        ball.mul(&self.rho(bits).pow(power, bits + 32), bits)
    }

    pub fn exact(&self, b: &Number, k: i64) -> Exact {
        let (number, power) = self.reduced(b, k);
        self.written(&number, power)
    }

    fn written(&self, number: &Number, power: usize) -> Exact {
        let notation = self.notation();
        notation.write(number, &notation.powers[power])
    }

    /// b ρ^k, which must not be zero, in exact form and in decimals.
    pub fn coefficient(&self, b: &Number, k: i64) -> (Exact, ComplexDecimal) {
        let (number, power) = self.reduced(b, k);
        let exact = self.written(&number, power);
        let value = self.value(&number, power, Some(&exact));
        (exact, value)
    }

    /// The roots that the exact forms refer to by name.
    pub fn named(&self) -> &[Rc<Atom>] {
        &self.notation().named
    }

    fn value(&self, number: &Number, power: usize, exact: Option<&Exact>) -> ComplexDecimal {
        let shown_on = |turn: Rat| exact.is_some_and(|exact| exact.lies_on_axis(&turn));
        // If its 2e-th power is real, the number's argument is a multiple of π/2e, and a disc that
        // reaches an axis proves it to lie there.
        let on_a_ray = OnceCell::new();
        let test = || {
            shown_on(Rat::zero()) || shown_on(Rat::ratio(1, 4)) || self.embedding.is_real() || {
                let even = number.pow(2 * self.e as i64);
                let unit = self.inverse_gamma.pow(2 * power as i64);
                self.embedding.is_real_at(&(even * unit))
            }
        };
        let digits = |part: Interval| -> Option<Decimal> {
            if part.contains(&Rat::zero()) {
                return on_a_ray.get_or_init(test).then(|| Rat::zero().round_to(0));
            }
            let sharp = part.width() <= part.magnitude() * Rat::dyadic(Int::ONE, 8 - BITS as i64);
            sharp.then(|| part.midpoint().significant(DIGITS).trimmed())
        };
        let mut bits = BITS;
        loop {
            let ball = self.reduced_ball(number, power, bits);
            if let (Some(re), Some(im)) = (digits(ball.re()), digits(ball.im())) {
                return ComplexDecimal { re, im };
            }
            bits *= 2;
        }
    }

    fn notation(&self) -> &Notation {
        self.notation.get_or_init(|| {
            let mut notation = Notation {
                basis: vec![Rat::one().into()],
                ..Notation::default()
            };
            for extension in self.embedding.field.tower() {
                // The root that was asked for is named, not its integral multiple.
                let scale = Rat::from(extension.scale.clone());
                let degree = extension.degree() as i64;
                let modulus = extension.modulus.iter().zip(0..);
                let equation: Vec<_> = modulus
                    .map(|(c, k)| c.scaled(&scale.pow(k - degree)))
                    .collect();
                let root = extension.generator().scaled(&scale.recip());
                let root = self.embedding.field.number(root);
                let root = self.write_root(&mut notation, &equation, &root, 0);
                let powers = powers(&root.times(&scale.into()), extension.degree());
                let times = |power| notation.basis.iter().map(move |b| b.times(power));
                notation.basis = powers.iter().flat_map(times).collect();
            }
            let mut rho = Rat::one().into();
            if self.e > 1 {
                let mut equation = vec![-&self.inverse_gamma];
                equation.resize(self.e, Number::zero());
                equation.push(Number::one());
                rho = self.write_root(&mut notation, &equation, &Number::one(), 1);
            }
            notation.powers = powers(&rho, self.e);
            notation
        })
    }

    /// Writes `number` ρ^`power`, a root of the monic `equation`, whose coefficients can already
    /// be written: as a radical times a root of unity if it is one, and otherwise by a new name.
    fn write_root(
        &self,
        notation: &mut Notation,
        equation: &[Number],
        number: &Number,
        power: usize,
    ) -> Product {
        let index = equation.len() - 1;
        let one = Product::from(Rat::one());
        if equation[1..index].iter().all(Number::is_zero) {
            let radicand = -&equation[0];
            let turn = self.reduced_ball(number, power, BITS).polar().1;
            // The root's turn is the radicand's plus a whole number, over the index. The
            // float is right to 2^-40 and the index is small, so rounding finds that number.
            let root_turn = |of_radicand: &Rat| {
                let whole = (turn * index as f64 - of_radicand.to_f64()).round();
                (of_radicand + whole as i64) / index as i64
            };
            let half_if = |negative: bool| Rat::ratio(negative.into(), 2);
            if let [only] = &notation.products(&radicand, &one)[..]
                && only.atoms.is_empty()
            {
                let turn = &only.turn + half_if(only.coefficient.is_negative());
                return only.root_of_modulus(index).turned(root_turn(&turn));
            }
            if self.embedding.is_real_at(&radicand) {
                let ball = self.embedding.accurate(&radicand, BITS);
                let negative = ball.re().hi.is_negative();
                let size = if negative { &equation[0] } else { &radicand };
                let radical = notation.write(size, &one).radical(index);
                return radical.turned(root_turn(&half_if(negative)));
            }
        }
        let common = Rat::from(Number::common_denominator(equation));
        let whole = |c: &Number| notation.write(&c.scaled(&common), &one);
        let atom = Rc::new(Atom::Named {
            name: notation.named.len(),
            equation: equation.iter().map(whole).collect(),
            value: self.value(number, power, None),
        });
        notation.named.push(atom.clone());
        Product::of_atom(Rat::one(), atom)
    }
}

impl Notation {
    fn products(&self, number: &Number, factor: &Product) -> Vec<Product> {
        let coordinates = number.coordinates().coefficients().into_iter();
        let terms = coordinates.zip(&self.basis).filter(|(c, _)| !c.is_zero());
        terms
            .map(|(c, basis)| basis.times(factor).times(&c.into()))
            .collect()
    }

    fn write(&self, number: &Number, factor: &Product) -> Exact {
        Exact::sum(self.products(number, factor))
    }
}

fn powers(x: &Product, count: usize) -> Vec<Product> {
    let one = Product::from(Rat::one());
    let powers = std::iter::successors(Some(one), |power| Some(power.times(x)));
    powers.take(count).collect()
}
