//! The factors of a form. A repeated factor is what makes a root multiple, as in
//! x² - 2x cos x + cos² x.

use super::letters::{Letters, Polynomial};
use super::{Atom, Form};
use crate::algebra::{Poly, Rat};
use crate::function::Call;

/// A polynomial in one letter is factored fully up to this degree.
const MAX_FACTORED_DEGREE: usize = 24;
const MAX_LETTERS: usize = 8;

impl Form {
    pub(super) fn over(&self, divisor: &Form) -> Option<Form> {
        Some(self.mul(&divisor.whole_power(&(-1).into())?)?.cancelled())
    }

    /// The form without those denominators that divide its numerator.
    pub(super) fn cancelled(self) -> Form {
        let is_denominator = |(atom, exponent): &(Atom, Rat)| {
            matches!(atom, Atom::Base(_)) && *exponent <= Rat::int(-1)
        };
        if self.0.len() < 2 || !self.0.keys().any(|term| term.0.iter().any(is_denominator)) {
            return self;
        }
        let reduced = self.split().and_then(|(number, mut content, mut rest)| {
            let mut has_changed = rest.0.is_empty();
            for power in &mut content.0 {
                while let (true, Atom::Base(base)) = (is_denominator(power), &power.0)
                    && let Some(quotient) = rest.divided_by(base)
                {
                    (rest, has_changed) = (quotient, true);
                    power.1 += &Rat::one();
                }
            }
            has_changed.then(|| Form::term(number, content)?.mul(&rest))?
        });
        reduced.unwrap_or(self)
    }

    /// Both must have whole coefficients.
    fn divided_by(&self, divisor: &Form) -> Option<Form> {
        let letters = Letters::of(&[self, divisor]);
        let quotient = letters
            .polynomial(self)?
            .divided_by(&letters.polynomial(divisor)?)?;
        Some(letters.form(&quotient))
    }

    /// A form with whole coefficients as a number times powers of factors, as far as they can be
    /// found. A polynomial in one letter is factored fully only if `is_full`.
    pub(super) fn square_free(&self, is_full: bool) -> (Rat, Vec<(Form, usize)>) {
        let variants = [Call::Sin, Call::Cos].map(|call| self.without_squares_of(call));
        let variants = variants
            .iter()
            .flatten()
            .filter(|form| *form != self && !form.0.is_empty());
        let size = |(_, factors): &(Rat, Vec<(Form, usize)>)| -> usize {
            factors.iter().map(|(factor, _)| factor.0.len()).sum()
        };
        let all = std::iter::once(self).chain(variants);
        let factored = all.map(|form| form.factored(is_full));
        factored
            .min_by_key(size)
            .expect("the form itself is among them")
    }

    fn factored(&self, is_full: bool) -> (Rat, Vec<(Form, usize)>) {
        if let Some(number) = self.as_number() {
            return (number, Vec::new());
        }
        let letters = Letters::of(&[self]);
        let found = letters.polynomial(self).and_then(|whole| {
            let parts = match letters.count() {
                1 => in_one_letter(&whole, is_full),
                ..=MAX_LETTERS => coprime_parts(&whole, letters.count()),
                _ => return None,
            };
            // Counting by division also proves the factors right.
            let (mut rest, mut factors) = (whole, Vec::new());
            let mut unit = Rat::one();
            for part in parts {
                let mut count = 0;
                while let Some(quotient) = rest.divided_by(&part) {
                    (rest, count) = (quotient, count + 1);
                }
                let factor = letters.form(&part);
                let scale = factor.numeric_content();
                unit = unit * scale.pow(count as i64);
                factors.push((factor.scaled(&scale.recip()), count));
            }
            factors.retain(|(_, count)| *count > 0);
            Some((unit * letters.form(&rest).as_number()?, factors))
        });
        found.unwrap_or_else(|| (Rat::one(), vec![(self.clone(), 1)]))
    }

    /// The factors that may vanish on the piece, with their multiplicities. The form is their
    /// product times something that has no zero there. `None` also for a form that is 0.
    pub fn vanishing_factors(&self) -> Option<Vec<(Form, usize)>> {
        let (_, content, rest) = self.split().filter(|(.., rest)| !rest.0.is_empty())?;
        let mut factors = rest.square_free(true).1;
        for (atom, exponent) in content.0 {
            if matches!(atom, Atom::Unknown | Atom::Call(..))
                && exponent.is_positive()
                && exponent.is_integer()
            {
                factors.push((Form::atom(atom), usize::try_from(exponent.numer()).ok()?));
            }
        }
        Some(factors)
    }

    /// If the numerators have a common factor, that of `self` divided by it.
    pub fn cofactor(&self, other: &Form) -> Option<Form> {
        let numerator = |form: &Form| {
            let (_, mut content, rest) = form.split()?;
            content.0.retain(|(atom, n)| {
                matches!(atom, Atom::Unknown | Atom::Call(..)) && n.is_positive()
            });
            rest.mul(&Form::single(Rat::one(), content))
        };
        let (own, other) = (numerator(self)?, numerator(other)?);
        let letters = Letters::of(&[&own, &other]);
        let own = letters
            .polynomial(&own)
            .filter(|_| letters.count() <= MAX_LETTERS)?;
        let common = own.gcd(&letters.polynomial(&other)?)?;
        Some(letters.form(&own.divided_by(&common)?))
    }
}

fn in_one_letter(whole: &Polynomial, is_full: bool) -> Vec<Polynomial> {
    let mut coefficients = Vec::new();
    for (degrees, coefficient) in &whole.0 {
        coefficients.resize(degrees[0], Rat::zero());
        coefficients.push(coefficient.clone().into());
    }
    let f = Poly::new(&coefficients);
    let factors: Vec<Poly> = if is_full && (2..=MAX_FACTORED_DEGREE).contains(&f.degree()) {
        f.factors().into_iter().map(|(factor, _)| factor).collect()
    } else {
        let parts = f.square_free_factors();
        parts
            .iter()
            .map(|(factor, _)| Poly::clone(factor))
            .collect()
    };
    let sparse = |factor: &Poly| {
        let mut polynomial = Polynomial::default();
        for (degree, coefficient) in factor.primitive().coefficients().iter().enumerate() {
            polynomial.add(vec![degree], coefficient.numer().clone());
        }
        polynomial
    };
    factors.iter().map(sparse).collect()
}

/// Parts without repeated or common factors, of whose powers the whole is a product.
fn coprime_parts(whole: &Polynomial, letters: usize) -> Vec<Polynomial> {
    let (mut pending, mut done) = (vec![whole.clone()], Vec::<Polynomial>::new());
    while let Some(part) = pending.pop() {
        if part.is_constant() {
            continue;
        }
        let shared = |other: &Polynomial| {
            let common = part.gcd(other).filter(|common| !common.is_constant())?;
            let common = common.primitive();
            Some((part.divided_by(&common)?, common))
        };
        let slopes = (0..letters).map(|letter| part.derivative(letter));
        let repeated = slopes
            .filter(|slope| !slope.0.is_empty())
            .find_map(|slope| shared(&slope));
        if let Some((rest, common)) = repeated {
            pending.extend([rest, common]);
        } else if let Some((place, (rest, common))) =
            (done.iter().enumerate()).find_map(|(place, other)| Some((place, shared(other)?)))
        {
            pending.extend(done.swap_remove(place).divided_by(&common));
            pending.extend([rest, common]);
        } else {
            done.push(part);
        }
    }
    done
}
