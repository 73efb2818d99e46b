//! Algebraic numbers as they are written down: sums of surds, roots of unity and named roots.

use std::fmt;
use std::rc::Rc;

use dashu_int::ops::UnsignedAbs;
use num_integer::Integer;
use serde::{Serialize, Serializer};

use super::{Decimal, Int, Poly, Rat};

/// Square factors below this are taken out from under a radical.
const TRIAL_DIVISORS: u32 = 4_000;

/// A complex number to twenty significant digits in each part. A part that reads 0 is exactly 0.
#[derive(Clone, Debug, PartialEq)]
pub struct ComplexDecimal {
    pub re: Decimal,
    pub im: Decimal,
}

/// A sum of unlike products; none for 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Exact(pub Vec<Product>);

/// `coefficient · Π base^exponent · Π atom^power · e^(2πi turn)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Product {
    pub coefficient: Rat,
    /// Ascending bases, with exponents between 0 and 1.
    pub(super) radicals: Vec<(Int, Rat)>,
    pub atoms: Vec<(Rc<Atom>, usize)>,
    pub turn: Rat,
}

#[derive(Debug, PartialEq)]
pub enum Atom {
    /// The positive root of a positive number.
    Radical { index: usize, radicand: Exact },
    /// The root with this value of a polynomial, given from the constant term up. A name is a
    /// number that counts the named roots before it.
    Named {
        name: usize,
        equation: Vec<Exact>,
        value: ComplexDecimal,
    },
}

impl From<Rat> for Product {
    fn from(coefficient: Rat) -> Product {
        Product {
            coefficient,
            radicals: Vec::new(),
            atoms: Vec::new(),
            turn: Rat::zero(),
        }
    }
}

impl From<Rat> for Exact {
    fn from(value: Rat) -> Exact {
        Exact(Vec::from_iter((!value.is_zero()).then(|| value.into())))
    }
}

impl Product {
    pub fn of_atom(coefficient: Rat, atom: Rc<Atom>) -> Product {
        Product {
            atoms: vec![(atom, 1)],
            ..coefficient.into()
        }
    }

    pub fn turned(mut self, turn: Rat) -> Product {
        self.turn += &turn;
        self
    }

    pub fn times(&self, other: &Product) -> Product {
        let mut product = self.clone().turned(other.turn.clone());
        product.coefficient = &self.coefficient * &other.coefficient;
        for (base, exponent) in &other.radicals {
            product.include(base, exponent.clone());
        }
        for (atom, power) in &other.atoms {
            match product.atoms.iter_mut().find(|(a, _)| Rc::ptr_eq(a, atom)) {
                Some((_, total)) => *total += power,
                None => product.atoms.push((atom.clone(), *power)),
            }
        }
        product
    }

    /// Multiplies by `base^exponent`.
    fn include(&mut self, base: &Int, mut exponent: Rat) {
        let place = self.radicals.partition_point(|(b, _)| b < base);
        if self.radicals.get(place).is_some_and(|(b, _)| b == base) {
            exponent += &self.radicals.remove(place).1;
        }
        let whole = Rat::from(exponent.floor());
        let power = Rat::from(base.clone()).pow(whole.to_i64().expect("an exponent is small"));
        self.coefficient = &self.coefficient * power;
        if exponent != whole {
            let radical = (base.clone(), exponent - whole);
            self.radicals.insert(place, radical);
        }
    }

    /// The positive `index`th root of the modulus. There must be no atoms.
    pub fn root_of_modulus(&self, index: usize) -> Product {
        let mut root = Product::from(Rat::one());
        for (n, sign) in [
            (self.coefficient.numer(), 1),
            (self.coefficient.denom(), -1),
        ] {
            for (base, power) in partly_factored(n, index) {
                root.include(&base, Rat::ratio(sign * power as i64, index as i64));
            }
        }
        for (base, exponent) in &self.radicals {
            root.include(base, exponent / index as i64);
        }
        root
    }

    /// The radicals as they are best written, each a base and its exponent: square, cube and
    /// fourth roots gather under one sign, higher ones by equal exponents.
    pub fn radicals(&self) -> Vec<(Int, Rat)> {
        let mut gathered: Vec<(Int, Rat)> = Vec::new();
        for (base, exponent) in &self.radicals {
            let (mut base, mut exponent) = (base.clone(), exponent.clone());
            if *exponent.denom() <= Int::from(4) {
                base = base.pow(usize::try_from(exponent.numer()).expect("it is below 4"));
                exponent = Rat::new(Int::ONE, exponent.denom().clone());
            }
            match gathered.iter_mut().find(|(_, e)| *e == exponent) {
                Some((product, _)) => *product *= base,
                None => gathered.push((base, exponent)),
            }
        }
        gathered
    }

    /// Whether it is a rational number.
    pub fn is_plain(&self) -> bool {
        self.radicals.is_empty() && self.atoms.is_empty() && self.turn.is_zero()
    }

    /// Whether the root of unity is i.
    pub fn is_imaginary(&self) -> bool {
        self.turn == Rat::ratio(1, 4)
    }

    /// With the turn between -1/4 and 1/4; in two parts, real and imaginary, if it is a multiple
    /// of 30° or 45°.
    fn resolved(mut self) -> Vec<Product> {
        let halves = (&self.turn * 2 - Rat::ratio(1, 2)).ceil();
        if halves.is_odd() {
            self.coefficient = -self.coefficient;
        }
        self.turn -= &Rat::new(halves, 2.into());
        let (cos, sin) = match (&self.turn * 24).abs().to_i64() {
            Some(2) => (3, 1),
            Some(3) => (2, 2),
            Some(4) => (1, 3),
            _ => return vec![self],
        };
        let quarter = Rat::new(std::mem::take(&mut self.turn).numer().signum(), 4.into());
        let part = |square| self.times(&Product::from(Rat::ratio(square, 4)).root_of_modulus(2));
        [vec![part(cos)], part(sin).turned(quarter).resolved()].concat()
    }
}

/// |n| as powers of small primes and of one more number, which is tried as a perfect power.
pub fn partly_factored(n: &Int, index: usize) -> Vec<(Int, usize)> {
    let mut rest = n.unsigned_abs();
    let mut factors = Vec::new();
    for divisor in 2..TRIAL_DIVISORS {
        if rest.is_one() {
            return factors;
        }
        if &rest % divisor == 0 {
            let power = rest.remove(&divisor.into()).expect("a divisor is above 1");
            factors.push((divisor.into(), power));
        }
    }
    let mut powers = (1..=index).rev().filter(|&k| index.is_multiple_of(k));
    let power = powers.find(|&k| rest.nth_root(k).pow(k) == rest);
    factors.extend(
        power
            .filter(|_| !rest.is_one())
            .map(|k| (rest.nth_root(k).into(), k)),
    );
    factors
}

impl Exact {
    /// Collects like products, the real ones first.
    pub fn sum(products: Vec<Product>) -> Exact {
        let mut sum: Vec<Product> = Vec::new();
        for product in products.into_iter().flat_map(Product::resolved) {
            let like = |other: &&mut Product| {
                other.atoms == product.atoms
                    && other.turn == product.turn
                    && other.radicals == product.radicals
            };
            match sum.iter_mut().find(like) {
                Some(other) => other.coefficient += &product.coefficient,
                None => sum.push(product),
            }
        }
        sum.retain(|product| !product.coefficient.is_zero());
        let (real, other) = sum.into_iter().partition(|p| p.turn.is_zero());
        Exact([real, other].map(|part: Vec<Product>| part).concat())
    }

    pub fn as_rational(&self) -> Option<Rat> {
        match &self.0[..] {
            [] => Some(Rat::zero()),
            [only] => only.is_plain().then(|| only.coefficient.clone()),
            _ => None,
        }
    }

    /// The least common one of the rational coefficients.
    pub fn denominator(&self) -> Int {
        let products = self.0.iter();
        products.fold(Int::ONE, |lcm, p| lcm.lcm(p.coefficient.denom()))
    }

    pub fn scaled(&self, factor: &Rat) -> Exact {
        let factor = Product::from(factor.clone());
        Exact(self.0.iter().map(|p| p.times(&factor)).collect())
    }

    /// Times e^(2πi `turn`).
    pub fn turned(self, turn: &Rat) -> Exact {
        let products = self.0.into_iter();
        Exact::sum(products.map(|p| p.turned(turn.clone())).collect())
    }

    /// Whether its real and imaginary parts are written as rational numbers.
    pub fn is_gaussian(&self) -> bool {
        let on_an_axis = |p: &Product| p.turn.is_zero() || p.is_imaginary();
        (self.0.iter()).all(|p| p.radicals.is_empty() && p.atoms.is_empty() && on_an_axis(p))
    }

    /// Whether it refers to a named root.
    pub fn has_names(&self) -> bool {
        let mut atoms = self.0.iter().flat_map(|product| &product.atoms);
        atoms.any(|(atom, _)| match &**atom {
            Atom::Radical { radicand, .. } => radicand.has_names(),
            Atom::Named { .. } => true,
        })
    }

    /// The `index`th root of this sum, which must be positive.
    pub fn radical(&self, index: usize) -> Product {
        let coefficients: Vec<Rat> = self.0.iter().map(|p| p.coefficient.clone()).collect();
        let all = Poly::new(&coefficients);
        let content = Rat::new(all.numer().content(), all.denom().clone());
        let outside = Product::from(content).root_of_modulus(index).coefficient;
        let radicand = self.scaled(&outside.pow(-(index as i64)));
        Product::of_atom(outside, Rc::new(Atom::Radical { index, radicand }))
    }

    /// Whether the form alone shows that the number lies on the axis at this turn, 0 or 1/4.
    pub fn lies_on_axis(&self, turn: &Rat) -> bool {
        let real = |(atom, _): &(Rc<Atom>, usize)| match &**atom {
            Atom::Radical { .. } => true,
            Atom::Named { value, .. } => value.im.mantissa.is_zero(),
        };
        let mut products = self.0.iter();
        products.all(|p| p.turn == *turn && p.atoms.iter().all(real))
    }
}

/// The name of a root in plain text.
pub fn plain_name(name: usize) -> String {
    match name {
        0 => "w".to_string(),
        _ => format!("w{}", name + 1),
    }
}

/// In the syntax of PARI/GP, every root being the positive one.
impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("0");
        }
        for (place, product) in self.0.iter().enumerate() {
            let size = product.coefficient.abs();
            let mut factors = Vec::new();
            if !size.numer().is_one() || product.is_plain() {
                factors.push(size.numer().to_string());
            }
            let root = |base: String, exponent: &Rat| match *exponent == Rat::ratio(1, 2) {
                true => format!("sqrt({base})"),
                false if base.bytes().all(|b| b.is_ascii_digit()) => format!("{base}^({exponent})"),
                false => format!("({base})^({exponent})"),
            };
            for (base, exponent) in product.radicals() {
                factors.push(root(base.to_string(), &exponent));
            }
            for (atom, power) in &product.atoms {
                factors.push(match &**atom {
                    Atom::Radical { index, radicand } => root(
                        radicand.to_string(),
                        &Rat::ratio(*power as i64, *index as i64),
                    ),
                    Atom::Named { name, .. } if *power == 1 => plain_name(*name),
                    Atom::Named { name, .. } => format!("{}^{power}", plain_name(*name)),
                });
            }
            if product.is_imaginary() {
                factors.push("I".to_string());
            } else if !product.turn.is_zero() {
                factors.push(format!("exp({}*Pi*I)", &product.turn * 2));
            }
            if product.coefficient.is_negative() {
                f.write_str("-")?;
            } else if place > 0 {
                f.write_str("+")?;
            }
            f.write_str(&factors.join("*"))?;
            if !size.is_integer() {
                write!(f, "/{}", size.denom())?;
            }
        }
        Ok(())
    }
}

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
