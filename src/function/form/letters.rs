//! Forms as polynomials in independent letters, for division and common factors. What holds for
//! independent letters holds for their values too.

use std::collections::BTreeMap;

use dashu_int::ops::{DivRem, RemEuclid};

use super::{Atom, Form, Monomial};
use crate::algebra::{Int, Rat, bit_len, int_gcd};
use crate::function::work;

const MAX_DEGREE: i64 = 200;
/// A common factor is not sought if it would take integers longer than this.
const MAX_BITS: usize = 40_000;

/// Each letter is an atom raised to the given power.
pub(super) struct Letters(Vec<(Atom, Rat)>);

/// Whole coefficients other than 0, by the exponents of the letters.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Polynomial(pub BTreeMap<Vec<usize>, Int>);

impl Letters {
    pub fn of(forms: &[&Form]) -> Letters {
        let mut letters: Vec<(Atom, Rat)> = Vec::new();
        let powers = forms
            .iter()
            .flat_map(|form| form.0.keys())
            .flat_map(|monomial| &monomial.0);
        for (atom, exponent) in powers {
            match letters.iter_mut().find(|(known, _)| known == atom) {
                Some((_, unit)) => *unit = &*unit / Rat::from((exponent / &*unit).denom().clone()),
                None if matches!(atom, Atom::Exp(_)) => {
                    letters.push((atom.clone(), exponent.abs()))
                }
                None => letters.push((atom.clone(), Rat::new(Int::ONE, exponent.denom().clone()))),
            }
        }
        Letters(letters)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The form must have whole coefficients and no negative exponent.
    pub fn polynomial(&self, form: &Form) -> Option<Polynomial> {
        let mut polynomial = Polynomial::default();
        for (monomial, coefficient) in &form.0 {
            let degree = |(atom, unit): &(Atom, Rat)| {
                let degree = (monomial.exponent(atom) / unit).to_i64()?;
                (0..=MAX_DEGREE)
                    .contains(&degree)
                    .then_some(degree as usize)
            };
            let degrees = self.0.iter().map(degree).collect::<Option<_>>()?;
            assert!(coefficient.is_integer(), "the form was made primitive");
            polynomial.add(degrees, coefficient.numer().clone());
        }
        Some(polynomial)
    }

    /// For a divisor of one of the forms, whose exponents are then small enough to keep the rules.
    pub fn form(&self, polynomial: &Polynomial) -> Form {
        let mut form = Form::default();
        for (degrees, coefficient) in &polynomial.0 {
            let power = |((atom, unit), &degree): (&(Atom, Rat), &usize)| {
                (atom.clone(), unit * degree as i64)
            };
            let powers = Monomial(self.0.iter().zip(degrees).map(power).collect());
            form.add_term(
                Monomial::default().times(&powers),
                &coefficient.clone().into(),
            );
        }
        form
    }
}

impl Polynomial {
    pub fn add(&mut self, degrees: Vec<usize>, coefficient: Int) {
        work::charge(3 + bit_len(&coefficient) as u64 / 64);
        let total = self.0.remove(&degrees).unwrap_or(Int::ZERO) + coefficient;
        if !total.is_zero() {
            self.0.insert(degrees, total);
        }
    }

    pub fn is_constant(&self) -> bool {
        self.0.keys().flatten().all(|&degree| degree == 0)
    }

    fn degree(&self, letter: usize) -> usize {
        self.0
            .keys()
            .map(|degrees| degrees[letter])
            .fold(0, usize::max)
    }

    fn height(&self) -> usize {
        self.0.values().map(bit_len).fold(0, usize::max)
    }

    fn content(&self) -> Int {
        self.0.values().fold(Int::ZERO, |gcd, c| int_gcd(&gcd, c))
    }

    fn mapped(&self, change: &dyn Fn(&mut Vec<usize>, &Int) -> Int) -> Polynomial {
        let mut result = Polynomial::default();
        for (degrees, coefficient) in &self.0 {
            let mut degrees = degrees.clone();
            let coefficient = change(&mut degrees, coefficient);
            result.add(degrees, coefficient);
        }
        result
    }

    pub fn primitive(&self) -> Polynomial {
        let content = self.content();
        self.mapped(&|_, c| c / &content)
    }

    pub fn derivative(&self, letter: usize) -> Polynomial {
        self.mapped(&|degrees, c| {
            let degree = degrees[letter];
            degrees[letter] = degree.saturating_sub(1);
            c * degree
        })
    }

    /// The quotient, if there is no remainder.
    pub fn divided_by(&self, divisor: &Polynomial) -> Option<Polynomial> {
        let (lead, unit) = divisor.0.last_key_value()?;
        let room = |letter| self.degree(letter).checked_sub(divisor.degree(letter));
        let room: Vec<usize> = (0..lead.len()).map(room).collect::<Option<_>>()?;
        let (mut rest, mut quotient) = (self.clone(), Polynomial::default());
        while let Some((top, coefficient)) = rest.0.last_key_value() {
            let degree = |k: usize| {
                top[k]
                    .checked_sub(lead[k])
                    .filter(|&degree| degree <= room[k])
            };
            let shift: Vec<usize> = (0..lead.len()).map(degree).collect::<Option<_>>()?;
            let (factor, remainder) = coefficient.div_rem(unit);
            if !remainder.is_zero() || quotient.0.len() > super::MAX_TERMS {
                return None;
            }
            for (degrees, c) in &divisor.0 {
                let degrees = degrees.iter().zip(&shift).map(|(a, b)| a + b).collect();
                rest.add(degrees, -(c * &factor));
            }
            quotient.add(shift, factor);
        }
        Some(quotient)
    }

    /// A common divisor, by the heuristic of Char, Geddes and Gonnet (1989): put a large number for
    /// the last letter, and read the answer off the digits of the simpler one. Division checks it.
    pub fn gcd(&self, other: &Polynomial) -> Option<Polynomial> {
        let (Some(degrees), false) = (self.0.keys().next(), other.0.is_empty()) else {
            return Some(if self.0.is_empty() { other } else { self }.clone());
        };
        let content = int_gcd(&self.content(), &other.content());
        let Some(last) = degrees.len().checked_sub(1) else {
            return Some(Polynomial([(Vec::new(), content)].into()));
        };
        let (a, b) = (self.primitive(), other.primitive());
        let bits = a.height().min(b.height()) + 8;
        if a.height().max(b.height()) + bits * a.degree(last).max(b.degree(last)) > MAX_BITS {
            return None;
        }
        for offset in [1, 107] {
            let base: Int = (Int::ONE << bits) + offset;
            let at_base = |f: &Polynomial| {
                f.mapped(&|degrees, c| c * base.pow(degrees.pop().expect("there is a last letter")))
            };
            let common = at_base(&a).gcd(&at_base(&b))?.in_base(&base).primitive();
            if a.divided_by(&common).is_some() && b.divided_by(&common).is_some() {
                return Some(common.mapped(&|_, c| c * &content));
            }
        }
        None
    }

    /// The digits of each coefficient, which may be negative, go with the powers of a new letter.
    fn in_base(&self, base: &Int) -> Polynomial {
        let (mut result, half) = (Polynomial::default(), base >> 1);
        for (degrees, coefficient) in &self.0 {
            let (mut rest, mut place) = (coefficient.clone(), 0);
            while !rest.is_zero() {
                let digit = Int::from((&rest + &half).rem_euclid(base)) - &half;
                rest = (rest - &digit) / base;
                result.add([&degrees[..], &[place]].concat(), digit);
                place += 1;
            }
        }
        result
    }
}
