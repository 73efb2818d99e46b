//! An equation made ready for expansion: whole exponents, and its roots each taken once.

use std::cell::OnceCell;
use std::rc::Rc;

use num_integer::Integer;

use super::constants::Constants;
use super::{Centre, Error, MAX_DEGREE, MAX_LETTER_DEGREE};
use crate::algebra::{Bivariate, Int, LetterPoly, Poly, Rat, Sign, Term, ZPoly};
use crate::function::Expr;
use crate::function::irrational::Constant;
use crate::roots::Algebraic;

/// Products of machine words allowed for one resultant: about a second in a browser.
pub(super) const BUDGET: u64 = 1_500_000_000;

/// The letter a is s^N, with s real and not negative if N is even. A fractional power of the
/// unknown stands for any of its values, so the equation is multiplied by its conjugates.
#[derive(Clone)]
pub struct Equation {
    /// The equation itself, if its coefficients are not all rational. The polynomials below are then
    /// rounded, and only draw its curve.
    pub(super) constants: Option<Rc<Constants>>,
    pub original: Bivariate,
    /// The common denominator N of the exponents of the letter.
    pub letter_root: usize,
    /// The common denominator of the exponents of the unknown.
    pub unknown_root: usize,
    /// In s and x, with no negative or fractional exponent. Times `unit` it has the coefficients
    /// that were typed.
    pub(super) full: LetterPoly,
    pub(super) unit: Rat,
    /// `full` without repeated factors and factors free of x.
    pub(super) reduced: LetterPoly,
    parts: OnceCell<Vec<LetterPoly>>,
    verticals: OnceCell<Vec<Algebraic>>,
    /// For each of the [`Equation::verticals`] that is only a rounding, its exact form if it has one.
    pub vertical_forms: Vec<Option<Expr>>,
}

impl Equation {
    pub fn new(original: &Bivariate) -> Result<Equation, Error> {
        let terms = original.terms();
        if terms.is_empty() {
            return Err(Error::Identity);
        }
        let (letter_root, alphas) =
            cleared(terms, Term::alpha, MAX_LETTER_DEGREE).ok_or(Error::LetterDegree)?;
        let (unknown_root, powers) =
            cleared(terms, Term::r, MAX_DEGREE).ok_or(Error::UnknownDegree)?;
        let degree = alphas.iter().copied().max().unwrap_or(0);
        if degree * unknown_root > MAX_LETTER_DEGREE {
            return Err(Error::LetterDegree);
        }
        let denom = terms
            .iter()
            .fold(Int::ONE, |lcm, term| lcm.lcm(term.coefficient.denom()));
        let mut rows = vec![vec![Int::ZERO; degree + 1]; powers[0] + 1];
        for ((term, alpha), r) in terms.iter().zip(alphas).zip(powers) {
            rows[r][alpha] = &denom / term.coefficient.denom() * term.coefficient.numer();
        }
        let full = LetterPoly::new(rows.into_iter().map(ZPoly::new).collect())
            .powers_of_roots(unknown_root, BUDGET)
            .ok_or(Error::Radicals)?;
        Ok(Equation {
            constants: None,
            original: original.clone(),
            letter_root,
            unknown_root,
            reduced: full.square_free(),
            parts: OnceCell::new(),
            verticals: OnceCell::new(),
            vertical_forms: Vec::new(),
            full,
            unit: Rat::new(Int::ONE, denom),
        })
    }

    /// The terms are not 0, and have whole powers of the unknown, the highest first.
    pub fn with_constants(terms: &[Term<Constant>]) -> Result<Equation, Error> {
        let constants = Constants::new(terms)?;
        let (verticals, vertical_forms): (Vec<_>, _) =
            constants.vertical_places()?.into_iter().unzip();
        let [full, reduced] = constants.rounded();
        let rounded =
            |term: &Term<Constant>| Term::new(term.coefficient.modulus(64), term.exponents());
        Ok(Equation {
            original: Bivariate::new(terms.iter().map(rounded)),
            letter_root: constants.letter_root,
            unknown_root: 1,
            unit: Rat::one(),
            parts: vec![reduced.clone()].into(),
            verticals: verticals.into(),
            vertical_forms,
            constants: Some(Rc::new(constants)),
            full,
            reduced,
        })
    }

    pub fn is_rational(&self) -> bool {
        self.constants.is_none()
    }

    pub fn is_real(&self) -> bool {
        self.constants
            .as_ref()
            .is_none_or(|constants| constants.is_real())
    }

    /// Factors whose product is `reduced`.
    pub(super) fn parts(&self) -> &[LetterPoly] {
        self.parts.get_or_init(|| self.reduced.parts())
    }

    /// The real values of s at which every x solves the equation.
    pub(super) fn vertical_places(&self) -> &[Algebraic] {
        self.verticals.get_or_init(|| {
            let mut places = Algebraic::roots_of(&self.full.content().into());
            places.retain(|s| self.letter_root % 2 == 1 || s.sign() != Sign::Minus);
            places
        })
    }

    /// The real values of the letter at which every x solves the equation, ascending.
    pub fn verticals(&self) -> Vec<Algebraic> {
        let places = self.vertical_places().iter();
        places.map(|s| self.letter_of(s)).collect()
    }

    /// The value of the letter for a value of s.
    pub(super) fn letter_of(&self, s: &Algebraic) -> Algebraic {
        if self.letter_root == 1 {
            return s.clone();
        }
        let power = Poly::from_ints(&[0, 1]).pow(self.letter_root);
        s.image(&power, &Poly::from_ints(&[1]))
            .expect("a polynomial has a value everywhere")
    }

    /// The number of roots, counted with multiplicity.
    pub fn degree(&self) -> usize {
        self.full.degree()
    }

    /// Whether negative or fractional exponents had to be cleared.
    pub fn was_cleared(&self, centre: &Centre) -> bool {
        if let Some(constants) = &self.constants {
            return constants.is_cleared(centre);
        }
        let negative = |term: &Term| term.alpha().is_negative() || term.r().is_negative();
        self.unknown_root > 1 || self.original.terms().iter().any(negative)
    }

    /// The square-free equation in a itself that holds for every value of a^(1/N).
    pub(super) fn rationalised(&self) -> Result<LetterPoly, Error> {
        if self.reduced.degree() * self.letter_root > MAX_DEGREE {
            return Err(Error::UnknownDegree);
        }
        let in_letter = self.reduced.transposed();
        let norm = in_letter.powers_of_roots(self.letter_root, BUDGET);
        Ok(norm.ok_or(Error::Radicals)?.transposed().square_free())
    }
}

/// The common denominator of one variable's exponents, and the exponents times it, after a shift
/// that lifts the lowest to zero if it is negative. `None` if any of them is above `limit`.
pub(super) fn cleared(
    terms: &[Term],
    exponent: fn(&Term) -> Rat,
    limit: usize,
) -> Option<(usize, Vec<usize>)> {
    let shift = terms.iter().map(exponent).fold(Rat::zero(), Rat::min);
    let shifted: Vec<Rat> = terms.iter().map(|term| exponent(term) - &shift).collect();
    let root = shifted.iter().fold(Int::ONE, |lcm, e| lcm.lcm(e.denom()));
    let within_limit = |n: &Int| usize::try_from(n).ok().filter(|&n| n <= limit);
    let whole = shifted
        .iter()
        .map(|e| within_limit(&(&root / e.denom() * e.numer())));
    Some((within_limit(&root)?, whole.collect::<Option<_>>()?))
}
