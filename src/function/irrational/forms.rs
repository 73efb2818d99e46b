//! Exact forms of roots: those of the linear, quadratic and binomial factors that can be found.

use std::collections::BTreeMap;

use super::basis::{Basis, Formal, MAX_NORM_DEGREE, as_number, rational};
use super::{IrrationalPoly, Root};
use crate::algebra::{Dense, Number, Poly, Rat, Ring, Sign};
use crate::function::{Call, Expr, FIRST_BITS, MOST_BITS};
use crate::roots::exact_forms;

/// Forms are sought for factors up to this weight. Longer ones would tell a reader nothing.
const MAX_WEIGHT: u64 = 2_000;
/// Up to this degree every root of a binomial is written.
const MAX_BINOMIAL_DEGREE: usize = 12;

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
        let typed = self.typed_factors.iter().map(|(f, _)| self.with(f.clone()));
        let mut wholes: Vec<IrrationalPoly> = typed.collect();
        if wholes.is_empty() {
            wholes.push(self.clone());
        }
        let is_real = self.is_real();
        let shows_factor = |root: &Root| root.multiplicity > 1 || root.is_real() && !is_real;
        if roots
            .iter()
            .any(|root| root.disc.is_some() && shows_factor(root))
        {
            let split = wholes.iter().flat_map(IrrationalPoly::separable_factors);
            wholes = split.map(|(f, _)| f).collect();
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
            // A binomial is solved whole, for the roots that its factors do not give.
            if whole.degree() > 2 && whole.terms.weight() <= MAX_WEIGHT {
                pieces.push(whole.terms);
            }
        }
        pieces
    }

    /// The greatest factor with rational coefficients, which divides the rational polynomial that
    /// goes with each product of letters and generators.
    pub(super) fn rational_divisor(&self) -> Poly {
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
pub(super) fn over_field(f: Dense<Formal>, basis: &Basis) -> Vec<Dense<Formal>> {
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

/// The roots of a linear or quadratic polynomial, or of a binomial.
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

/// The roots of a xⁿ + c by de Moivre's formula, if -c/a has an argument that is a multiple of 30° or
/// 45°. Of a high degree only the real ones are written.
fn binomial_roots(c: &Formal, a: &Formal, n: usize, basis: &mut Basis) -> Option<Vec<Formal>> {
    let power = c.negated().times(&basis.reciprocal(a)?);
    let [re, im] = basis.parts(&power);
    let mut square = re.times(&re);
    square.add_product(&im, &im);
    let modulus = match im.is_zero() {
        true => basis.call(Call::Abs, &re)?,
        false => basis.real_root(&square, 2)?,
    };
    // The float only proposes the argument.
    let turn = Rat::ratio(
        (basis.ball(&power, FIRST_BITS).polar().1 * 24.0).round() as i64,
        24,
    );
    let mut miss = power;
    miss.subtract_product(&modulus, &unit(&turn, basis)?);
    basis.vanishes(&miss)?.then_some(())?;
    let size = basis.real_root(&modulus, n)?;
    let turns = (0..n as i64).map(|k| (&turn + k) / n as i64);
    let turns = turns.filter(|turn| n <= MAX_BINOMIAL_DEGREE || (turn * 2).is_integer());
    turns
        .map(|turn| Some(size.times(&unit(&turn, basis)?)))
        .collect()
}

/// e^(2πi `turn`), in square roots for a multiple of 30° or 45°, and otherwise by the cosine and sine
/// of an acute angle.
pub(super) fn unit(turn: &Rat, basis: &mut Basis) -> Option<Formal> {
    let halves = (turn * 2).round();
    let rest = turn * 2 - Rat::from(halves.clone());
    let angle = basis.letter(&Expr::pi())?.times(&rational(&rest.abs()));
    let is_surd = (&rest * 4).is_integer() || (&rest * 6).is_integer();
    let [cos, sin] = [Call::Cos, Call::Sin].map(|call| match is_surd {
        true => basis.call(call, &angle),
        false => basis.letter(&basis.written(&angle).call(call)),
    });
    let (mut unit, sin) = (cos?, sin?);
    if !sin.is_zero() {
        let sin = if rest.is_negative() {
            sin.negated()
        } else {
            sin
        };
        unit.add_product(&sin, &basis.imaginary_unit());
    }
    Some(if num_integer::Integer::is_odd(&halves) {
        unit.negated()
    } else {
        unit
    })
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
