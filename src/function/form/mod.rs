//! A normal form for expressions, which can prove that one is zero.
//!
//! A form is a sum of monomials in letters that stand for x, π, roots and the values of functions.
//! Every rule used is a true identity where the expression is defined, so a form that comes out as
//! 0 is 0. The converse cannot be had (Richardson, 1968): two forms may differ and yet be equal.

mod angles;
mod eliminate;
mod factor;
mod letters;
mod normalise;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::rc::Rc;

pub use normalise::Normaliser;

use super::{Call, Expr, work};
use crate::algebra::{Int, Poly, Rat, int_gcd};

/// Work on a form stops, with `None`, when it grows past these sizes.
const MAX_TERMS: usize = 300;
const MAX_PAIRS: usize = 3_000;
const MAX_BITS: usize = 1 << 15;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Atom {
    /// It has a fractional exponent only where it is positive.
    Unknown,
    Pi,
    /// A prime, or a number too hard to factor. Its exponent lies between 0 and 1.
    Prime(Int),
    /// The exponential of a monomial.
    Exp(Monomial),
    /// A form that does not vanish, with an exponent below 1. If that is a fraction, the form is
    /// positive.
    Base(Rc<Form>),
    /// It has a whole exponent.
    Call(Call, Rc<Form>),
}

/// Atoms in order, with exponents other than 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Monomial(Vec<(Atom, Rat)>);

/// No coefficient is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Form(BTreeMap<Monomial, Rat>);

impl Atom {
    fn is_constant(&self) -> bool {
        match self {
            Atom::Unknown => false,
            Atom::Pi | Atom::Prime(_) => true,
            Atom::Exp(monomial) => monomial.is_constant(),
            Atom::Base(form) | Atom::Call(_, form) => form.is_constant(),
        }
    }

    fn to_expr(&self) -> Expr {
        match self {
            Atom::Unknown => Expr::unknown(),
            Atom::Pi => Expr::pi(),
            Atom::Prime(p) => Expr::number(p.clone().into()),
            Atom::Exp(monomial) => Expr::e().pow(&monomial.to_expr()),
            Atom::Base(form) => form.to_expr(),
            Atom::Call(call, form) => form.to_expr().call(*call),
        }
    }
}

impl Monomial {
    fn of(atom: Atom) -> Monomial {
        Monomial(vec![(atom, Rat::one())])
    }

    fn exponent(&self, atom: &Atom) -> Rat {
        let found = self.0.iter().find(|(other, _)| other == atom);
        found.map_or_else(Rat::zero, |(_, exponent)| exponent.clone())
    }

    /// Only adds the exponents, which may then break the rules of [`Atom`].
    fn times(&self, other: &Monomial) -> Monomial {
        let mut atoms = self.0.clone();
        for (atom, exponent) in &other.0 {
            match atoms.binary_search_by(|(known, _)| known.cmp(atom)) {
                Ok(place) => atoms[place].1 += exponent,
                Err(place) => atoms.insert(place, (atom.clone(), exponent.clone())),
            }
        }
        atoms.retain(|(_, exponent)| !exponent.is_zero());
        Monomial(atoms)
    }

    /// Only multiplies the exponents, by a number other than 0.
    fn raised(&self, power: &Rat) -> Monomial {
        let raise = |(atom, exponent): &(Atom, Rat)| (atom.clone(), exponent * power);
        Monomial(self.0.iter().map(raise).collect())
    }

    /// The atom, if the monomial is nothing more.
    fn as_atom(&self) -> Option<&Atom> {
        match &self.0[..] {
            [(atom, exponent)] if exponent.is_one() => Some(atom),
            _ => None,
        }
    }

    fn is_constant(&self) -> bool {
        self.0.iter().all(|(atom, _)| atom.is_constant())
    }

    /// The exponentials are joined, since one may overflow where their product does not.
    fn to_expr(&self) -> Expr {
        let (mut factors, mut logarithm) = (Vec::new(), Vec::new());
        for (atom, exponent) in self.0.iter().rev() {
            match atom {
                Atom::Exp(inner) => {
                    logarithm.push(Expr::number(exponent.clone()) * inner.to_expr())
                }
                _ => factors.push(atom.to_expr().pow(&Expr::number(exponent.clone()))),
            }
        }
        if !logarithm.is_empty() {
            factors.push(Expr::e().pow(&Expr::sum(logarithm)));
        }
        Expr::product(factors)
    }
}

/// `None` if the power is too long.
fn rational_power(base: &Rat, exponent: &Int) -> Option<Rat> {
    if base.abs().is_one() {
        let is_odd = exponent.trailing_zeros() == Some(0);
        return Some(if is_odd { base.clone() } else { Rat::one() });
    }
    let n = i32::try_from(exponent).ok()?;
    (n.unsigned_abs() as usize <= MAX_BITS / base.bits()).then(|| base.pow(n.into()))
}

impl Form {
    pub fn number(value: Rat) -> Form {
        Form::single(value, Monomial::default())
    }

    fn one() -> Form {
        Form::number(Rat::one())
    }

    /// The monomial must keep the rules of [`Atom`].
    fn single(coefficient: Rat, monomial: Monomial) -> Form {
        let mut form = Form::default();
        form.add_term(monomial, &coefficient);
        form
    }

    fn atom(atom: Atom) -> Form {
        Form::single(Rat::one(), Monomial::of(atom))
    }

    fn call(call: Call, argument: Form) -> Form {
        Form::atom(Atom::Call(call, Rc::new(argument)))
    }

    /// Any monomial, with the whole parts of its radicals multiplied out.
    fn term(mut coefficient: Rat, mut monomial: Monomial) -> Option<Form> {
        let mut expanded = Vec::new();
        for (atom, exponent) in &mut monomial.0 {
            let whole = match atom {
                Atom::Prime(_) | Atom::Base(_) => exponent.floor(),
                _ => continue,
            };
            match atom {
                _ if whole.is_zero() => continue,
                Atom::Prime(p) => {
                    coefficient = coefficient * rational_power(&p.clone().into(), &whole)?
                }
                Atom::Base(base) if whole > Int::ZERO || base.0.len() == 1 => {
                    expanded.push(base.whole_power(&whole)?);
                }
                _ => continue,
            }
            *exponent -= &whole.into();
        }
        monomial.0.retain(|(_, exponent)| !exponent.is_zero());
        let term = Form::single(coefficient, monomial);
        expanded
            .iter()
            .try_fold(term, |term, factor| term.mul(factor))
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: &Rat) {
        work::charge(10 + coefficient.bits() as u64 / 8);
        let total = match self.0.remove(&monomial) {
            Some(known) => known + coefficient,
            None => coefficient.clone(),
        };
        if !total.is_zero() {
            self.0.insert(monomial, total);
        }
    }

    /// Adds `factor` times `other`.
    pub fn plus(mut self, factor: &Rat, other: &Form) -> Form {
        for (monomial, coefficient) in &other.0 {
            self.add_term(monomial.clone(), &(coefficient * factor));
        }
        self
    }

    pub fn add(self, other: &Form) -> Form {
        self.plus(&Rat::one(), other)
    }

    pub fn sub(self, other: &Form) -> Form {
        self.plus(&Rat::int(-1), other)
    }

    pub fn scaled(&self, factor: &Rat) -> Form {
        Form::default().plus(factor, self)
    }

    fn neg(&self) -> Form {
        Form::default().sub(self)
    }

    fn mul(&self, other: &Form) -> Option<Form> {
        if self.0.len() * other.0.len() > MAX_PAIRS {
            return None;
        }
        let mut product = Form::default();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                if a.bits() + b.bits() > 2 * MAX_BITS || product.0.len() > 2 * MAX_TERMS {
                    return None;
                }
                for (monomial, coefficient) in Form::term(a * b, left.times(right))?.0 {
                    product.add_term(monomial, &coefficient);
                }
            }
        }
        (product.0.len() <= MAX_TERMS).then_some(product)
    }

    /// `None` also for a negative power of 0.
    fn whole_power(&self, n: &Int) -> Option<Form> {
        if n.is_zero() {
            return Some(Form::one());
        }
        if self.0.is_empty() {
            return (*n > Int::ZERO).then(Form::default);
        }
        if self.0.len() == 1 || *n < Int::ZERO {
            let (coefficient, mut monomial, rest) = self.split()?;
            if rest.0.is_empty() {
                return None;
            }
            if rest != Form::one() {
                monomial = monomial.times(&Monomial::of(Atom::Base(Rc::new(rest))));
            }
            return Form::term(
                rational_power(&coefficient, n)?,
                monomial.raised(&n.clone().into()),
            );
        }
        let n = u8::try_from(n).ok().filter(|&n| n <= 64)?;
        (1..n).try_fold(self.clone(), |power, _| power.mul(self))
    }

    /// A form other than 0 as a number, times a monomial, times a rest that has no denominator and
    /// no common factor, and whose last coefficient is positive. The rest may turn out to be 0.
    fn split(&self) -> Option<(Rat, Monomial, Form)> {
        let (mut content, mut rest) = (Monomial::default(), self.clone());
        for _ in 0..16 {
            let least = |atom: &Atom| rest.0.keys().map(|term| term.exponent(atom)).min();
            let mut common: Vec<_> = (rest.atoms().into_iter())
                .filter_map(|atom| Some((atom.clone(), least(atom)?)))
                .collect();
            common.retain(|(_, exponent)| !exponent.is_zero());
            if common.is_empty() {
                let scale = rest.numeric_content();
                return Some((scale.clone(), content, rest.scaled(&scale.recip())));
            }
            let inverse = Monomial(common.clone()).raised(&Rat::int(-1));
            content = content.times(&Monomial(common));
            rest = rest
                .0
                .iter()
                .try_fold(Form::default(), |sum, (monomial, coefficient)| {
                    let term = Form::term(coefficient.clone(), monomial.times(&inverse))?;
                    Some(sum.add(&term)).filter(|sum| sum.0.len() <= MAX_TERMS)
                })?;
        }
        None
    }

    fn numeric_content(&self) -> Rat {
        let gcd = |a: Rat, b: &Rat| {
            let numer = int_gcd(&(a.numer() * b.denom()), &(b.numer() * a.denom()));
            Rat::new(numer, a.denom() * b.denom())
        };
        match self.0.values().next_back() {
            Some(last) if last.is_negative() => -self.0.values().fold(Rat::zero(), gcd),
            Some(_) => self.0.values().fold(Rat::zero(), gcd),
            None => Rat::one(),
        }
    }

    /// The distinct atoms, in order, without those inside them.
    fn atoms(&self) -> Vec<&Atom> {
        let mut atoms = Vec::new();
        for (atom, _) in self.0.keys().flat_map(|monomial| &monomial.0) {
            if let Err(place) = atoms.binary_search(&atom) {
                atoms.insert(place, atom);
            }
        }
        atoms
    }

    fn as_term(&self) -> Option<(&Monomial, &Rat)> {
        self.0.iter().next().filter(|_| self.0.len() == 1)
    }

    pub fn as_number(&self) -> Option<Rat> {
        match self.as_term() {
            Some((monomial, coefficient)) => monomial.0.is_empty().then(|| coefficient.clone()),
            None => self.0.is_empty().then(Rat::zero),
        }
    }

    /// The polynomial in x with rational coefficients, if the form is one of moderate degree.
    pub fn as_polynomial(&self) -> Option<Poly> {
        let mut coefficients = Vec::new();
        for (monomial, coefficient) in &self.0 {
            let power = match &monomial.0[..] {
                [] => 0,
                [(Atom::Unknown, n)] => n.to_i64().filter(|n| (0..=200).contains(n))? as usize,
                _ => return None,
            };
            coefficients.resize(coefficients.len().max(power + 1), Rat::zero());
            coefficients[power] = coefficient.clone();
        }
        Some(Poly::new(&coefficients))
    }

    pub fn is_constant(&self) -> bool {
        self.0.keys().all(Monomial::is_constant)
    }

    /// Each term alone.
    pub fn terms(&self) -> impl Iterator<Item = Form> {
        (self.0.iter()).map(|(monomial, c)| Form::single(c.clone(), monomial.clone()))
    }

    pub fn to_expr(&self) -> Expr {
        let term = |(monomial, c): (&Monomial, &Rat)| Expr::number(c.clone()) * monomial.to_expr();
        Expr::sum(self.0.iter().rev().map(term).collect())
    }
}
