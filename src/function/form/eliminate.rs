//! Frees an equation from its radicals, by multiplying together all its conjugates.

use super::{Atom, Form, Monomial, Normaliser};
use crate::algebra::{Poly, Rat};
use crate::function::work::Allowance;

/// The greatest index of a root that is eliminated.
const MAX_INDEX: usize = 12;
const MAX_WORK: u64 = 600_000;

impl Form {
    /// How deeply radicals are nested, or `None` if any other function or constant occurs.
    fn radical_depth(&self) -> Option<usize> {
        let depths = self.atoms().into_iter().map(Atom::radical_depth);
        depths
            .into_iter()
            .try_fold(0, |most, depth| Some(most.max(depth?)))
    }

    /// Whether the root of a number occurs, whose conjugate belongs to another equation.
    pub fn has_surd(&self) -> bool {
        self.atoms().into_iter().any(|atom| match atom {
            Atom::Base(base) => base.is_constant() || base.has_surd(),
            _ => matches!(atom, Atom::Prime(_)),
        })
    }

    /// A polynomial other than 0, with rational coefficients, that vanishes at every zero of the
    /// form on its piece. The flag says that some conjugate is 0 throughout. If that is the form
    /// itself, its zeros are of course more; then it is 0 also where the polynomial is not.
    pub fn eliminant(&self) -> Option<(Poly, bool)> {
        self.radical_depth()?;
        let product = self.without_radicals()?;
        if !product.0.is_empty() {
            return Some((product.as_polynomial()?, false));
        }
        // With a new letter t, each conjugate that is 0 gives the product of all t - g a factor t,
        // which is divided out. The form holds no π, so that can serve as the letter.
        let mut product = Form::atom(Atom::Pi).sub(self).without_radicals()?;
        product
            .0
            .retain(|monomial, _| monomial.exponent(&Atom::Pi).is_zero());
        Some((product.as_polynomial()?, true))
    }

    /// The product of the conjugates, less factors that cannot vanish.
    fn without_radicals(&self) -> Option<Form> {
        let allowance = Allowance::of(MAX_WORK);
        let mut form = self.clone();
        while !allowance.is_spent() {
            let (_, content, rest) = form.split()?;
            let power = content.exponent(&Atom::Unknown).floor().max(0.into());
            form = rest.mul(&Form::atom(Atom::Unknown).whole_power(&power)?)?;
            let index = |atom: &Atom| {
                let exponents = form.0.keys().map(|monomial| monomial.exponent(atom));
                exponents.fold(Rat::one(), |index, e| {
                    &index * Rat::from((e * &index).denom().clone())
                })
            };
            let radicals = form
                .atoms()
                .into_iter()
                .filter(|atom| !index(atom).is_one());
            let Some(outermost) = radicals.max_by_key(|atom| atom.radical_depth()) else {
                return Some(form);
            };
            let index = usize::try_from(index(outermost).numer()).ok()?;
            form = form.norm(outermost, Some(index).filter(|&index| index <= MAX_INDEX)?)?;
        }
        None
    }

    /// The product of the conjugates under one radical, from the sums of their powers by Newton's
    /// identities. In such a sum the terms that hold the radical cancel.
    fn norm(&self, radical: &Atom, index: usize) -> Option<Form> {
        let (mut power, mut sums, mut symmetric) = (Form::one(), Vec::new(), vec![Form::one()]);
        for k in 1..=index {
            power = power.mul(self)?;
            let mut free = power.clone();
            free.0
                .retain(|monomial: &Monomial, _| monomial.exponent(radical).is_integer());
            sums.push(free.scaled(&Rat::int(index as i64)));
            let mut next = Form::default();
            for (j, sum) in sums.iter().enumerate() {
                let weight = Rat::ratio(if j % 2 == 0 { 1 } else { -1 }, k as i64);
                next = next.plus(&weight, &symmetric[k - 1 - j].mul(sum)?);
            }
            symmetric.push(next);
        }
        symmetric.pop()
    }

    /// Proves a nest of radicals zero: it is a root of a polynomial, and smaller than all its other roots.
    pub(super) fn is_algebraic_zero(&self) -> bool {
        if !self.is_constant() || self.radical_depth().is_none_or(|depth| depth < 2) {
            return false;
        }
        let Some((f, _)) = Form::atom(Atom::Unknown).sub(self).eliminant() else {
            return false;
        };
        // By Cauchy's bound, a root other than 0 exceeds 2^-(height + 1) in size.
        let height = f.numer().height_bits();
        let value = Normaliser::new(None).enclosure(self, 2 * height + 128);
        value.is_some_and(|value| value.top() < -(height as i64) - 1)
    }
}

impl Atom {
    fn radical_depth(&self) -> Option<usize> {
        match self {
            Atom::Unknown | Atom::Prime(_) => Some(1),
            Atom::Base(base) => Some(base.radical_depth()? + 1),
            _ => None,
        }
    }
}
