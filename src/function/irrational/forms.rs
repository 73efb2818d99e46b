//! Exact forms of roots: those of the linear, quadratic and binomial factors that can be found.

use std::collections::BTreeMap;

use super::basis::{Basis, Formal, MAX_NORM_DEGREE, as_number, rational};
use super::{IrrationalPoly, Root};
use crate::algebra::{Dense, Number, Poly, Rat, Ring, Sign};
use crate::function::{Expr, FIRST_BITS, MOST_BITS};
use crate::roots::exact_forms;

/// Forms are sought for factors up to this weight. Longer ones would tell a reader nothing.
const MAX_WEIGHT: u64 = 2_000;

/// A root as `re + i im`, where both are real and either may be the number 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RootForm {
    pub re: Expr,
    pub im: Expr,
}

/// A root as a quotient of constants, over a basis that has grown to hold them.
struct Quotient {
    numer: Formal,
    denom: Formal,
    basis: Basis,
}

impl IrrationalPoly {
    /// For each of this polynomial's [`IrrationalPoly::roots`], its exact form if one is found.
    pub fn forms(&self, roots: &mut [Root]) -> Vec<Option<RootForm>> {
        let mut forms = vec![None; roots.len()];
        for piece in self.pieces(roots) {
            for quotient in solutions(&piece, &self.basis) {
                if let Some(index) = quotient.place_among(roots) {
                    forms[index].get_or_insert_with(|| quotient.written());
                }
            }
        }
        forms
    }

    /// Factors, as small as can be had cheaply. They may overlap, and need not be all.
    fn pieces(&self, roots: &[Root]) -> Vec<Dense<Formal>> {
        let typed = self
            .typed_factors
            .iter()
            .filter_map(|f| self.with(f.clone()).trimmed());
        let mut wholes: Vec<IrrationalPoly> = typed.filter(|f| f.degree() > 0).collect();
        let is_real = self.is_real();
        let shows_factor = |root: &Root| root.multiplicity > 1 || root.is_real() && !is_real;
        if roots
            .iter()
            .any(|root| root.disc.is_some() && shows_factor(root))
        {
            wholes.extend(self.separable_factors().into_iter().map(|(f, _)| f));
        } else {
            wholes.push(self.clone());
        }
        let mut pieces = Vec::new();
        for whole in wholes {
            let plain = whole.rational_divisor();
            let factors = exact_forms(&plain).factorization.factors.into_iter();
            let factors = factors.map(|factor| IrrationalPoly::from(&factor.poly));
            for factor in factors.chain([whole.cofactor(&(&plain).into())]) {
                if factor.degree() > 0 && factor.terms.weight() <= MAX_WEIGHT {
                    pieces.extend(over_field(factor.terms, &self.basis));
                }
            }
        }
        pieces
    }

    /// The greatest factor with rational coefficients, which divides the rational polynomial that
    /// goes with each product of letters and generators.
    fn rational_divisor(&self) -> Poly {
        let mut components: BTreeMap<(&[Rat], usize), Vec<Rat>> = BTreeMap::new();
        for (power, c) in self.terms.iter().enumerate() {
            for term in c.terms() {
                let coordinates = term.coefficient.coordinates().coefficients();
                for (place, coordinate) in coordinates.into_iter().enumerate() {
                    let component = components.entry((term.exponents(), place)).or_default();
                    component.resize(power, Rat::zero());
                    component.push(coordinate);
                }
            }
        }
        let components = components.values().map(|component| Poly::new(component));
        let common = components.fold(Dense::zero(), |common: Dense<_>, f| f.numer().gcd(&common));
        common.into()
    }
}

/// The irreducible factors of a small polynomial without letters; otherwise the polynomial itself.
fn over_field(f: Dense<Formal>, basis: &Basis) -> Vec<Dense<Formal>> {
    let numbers: Option<Dense<Number>> = f.iter().map(as_number).collect();
    let is_small = f.degree() > 2 && f.degree() * basis.field.degree() <= MAX_NORM_DEGREE;
    let Some(numbers) = numbers.filter(|_| is_small) else {
        return vec![f];
    };
    let parts = numbers.square_free_factors().into_iter();
    let factors = parts.flat_map(|(part, _)| basis.field.irreducible_factors(&part));
    factors
        .map(|g| g.map(|c| Formal::constant(c.clone())))
        .collect()
}

/// The roots of a linear or quadratic polynomial, or the real roots of a real binomial.
fn solutions(f: &Dense<Formal>, basis: &Basis) -> Vec<Quotient> {
    let mut basis = basis.clone();
    let times = |c: &Formal, factor: i64| c.times(&rational(&Rat::int(factor)));
    let (numers, denom) = match &f[..] {
        [b, a] => (vec![b.negated()], a.clone()),
        [c, b, a] => {
            let mut discriminant = b.times(b);
            discriminant.add_product(a, &times(c, -4));
            let root = basis.principal_square_root(&discriminant).into_iter();
            let mut numers: Vec<_> = root.flat_map(|root| [root.negated(), root]).collect();
            numers
                .iter_mut()
                .for_each(|numer| numer.increase(&b.negated()));
            (numers, times(a, 2))
        }
        [c, middle @ .., a] if middle.iter().all(Formal::is_zero) => {
            let roots = binomial_roots(c, a, f.degree(), &mut basis);
            (roots.into_iter().flatten().collect(), Formal::one())
        }
        _ => return Vec::new(),
    };
    let quotient = |numer| Quotient {
        numer,
        denom: denom.clone(),
        basis: basis.clone(),
    };
    numers.into_iter().map(quotient).collect()
}

/// The real roots of a xⁿ + c, if c/a is real.
fn binomial_roots(c: &Formal, a: &Formal, n: usize, basis: &mut Basis) -> Option<Vec<Formal>> {
    let power = c.negated().times(&basis.reciprocal(a)?);
    basis.parts(&power)[1].is_zero().then_some(())?;
    let root = basis.real_root(&power, n)?;
    let opposite = n.is_multiple_of(2).then(|| root.negated());
    Some(opposite.into_iter().chain([root]).collect())
}

impl Quotient {
    /// It is one of the roots, so all the others are ruled out once their discs are small.
    fn place_among(&self, roots: &mut [Root]) -> Option<usize> {
        let mut candidates: Vec<usize> = (0..roots.len()).collect();
        let mut bits = 2 * FIRST_BITS;
        loop {
            let [numer, denom] = [&self.numer, &self.denom].map(|c| self.basis.ball(c, bits));
            candidates.retain(|&k| roots[k].ball().mul(&denom, bits).meets(&numer));
            if candidates.len() <= 1 || bits > 4 * MOST_BITS {
                return candidates.pop().filter(|_| candidates.is_empty());
            }
            bits *= 2;
            candidates.iter().for_each(|&k| roots[k].refine(bits));
        }
    }

    fn written(mut self) -> RootForm {
        let [re, im] = self.basis.parts(&self.denom);
        if !im.is_zero() {
            let mut conjugate = re;
            conjugate.subtract_product(&im, &self.basis.imaginary_unit());
            (self.numer, self.denom) = (self.numer.times(&conjugate), self.denom.times(&conjugate));
        }
        if self.basis.sign(&self.denom) == Some(Sign::Minus) {
            (self.numer, self.denom) = (self.numer.negated(), self.denom.negated());
        }
        let [re, im] = self
            .basis
            .parts(&self.numer)
            .map(|part| match part.quotient(&self.denom) {
                Some(whole) => self.basis.written(&whole),
                None => self.basis.written(&part) / self.basis.written(&self.denom),
            });
        RootForm { re, im }
    }
}
