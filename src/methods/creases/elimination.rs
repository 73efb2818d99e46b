//! The complete way, for what Fourier's rule cannot reach: eliminate, and expand the resultant's
//! roots by Heger's method.
//!
//! After a shear x = u - λy, each root u has one solution above it, whose y is a fraction in u and
//! the letter. This is the method of `crate::systems`, with polynomials in the letter for numbers.

use super::rule::{in_powers_of, natural};
use super::truncated::{Truncated, value};
use super::{Error, Family, MAX_WORK};
use crate::algebra::{
    Dense, Field, Int, LetterPoly, Number, Rat, Ring, Sparse, Term, ZPoly, int_gcd,
};
use crate::methods::heger::{self, Cycle, Scope, cycles};
use crate::systems::{is_proper, sheared, small_integers, subresultants};

/// The roots u are followed no further than this power of their parameter.
const MAX_POWER: i64 = 512;

/// One solution for each root u of a polynomial in u and the letter.
struct Part {
    roots_of: LetterPoly,
    multiplicity: usize,
    /// Those of x and y. That of a coordinate which is 0 on the part is 0 itself.
    numerators: [LetterPoly; 2],
    denominator: LetterPoly,
}

/// A multiple of `f` in whole numbers: for each power of y, a polynomial in x and the letter.
pub fn nested(f: &Sparse<Rat>) -> Dense<LetterPoly> {
    let denominators = f.terms().iter().map(|term| term.coefficient.denom());
    let scale = denominators.fold(Int::ONE, |lcm, d| d / int_gcd(&lcm, d) * lcm);
    fn raised<R: Ring>(c: R, power: usize) -> Dense<R> {
        Dense::new([vec![R::zero(); power], vec![c]].concat())
    }
    in_powers_of(f, 1, |term| {
        let whole = &scale / term.coefficient.denom() * term.coefficient.numer();
        raised(raised(whole, natural(term, 2)), natural(term, 0))
    })
}

/// The part that is square-free and has no factor free of u. It is 1 if u does not occur.
fn roots_once(f: &LetterPoly) -> LetterPoly {
    if f.degree() == 0 {
        LetterPoly::one()
    } else {
        f.square_free()
    }
}

/// A polynomial whose roots u are those that both have. At most one of them may be 0.
pub fn common_roots(f: &LetterPoly, g: &LetterPoly, budget: &mut u64) -> Result<LetterPoly, Error> {
    if f.is_zero() || g.is_zero() {
        return Ok(roots_once(&(f + g)));
    }
    if f.degree() == 0 || g.degree() == 0 {
        return Ok(LetterPoly::one());
    }
    let (resultant, last) = f.resultant(g, budget).ok_or(Error::Work)?;
    Ok(if resultant.is_zero() {
        roots_once(&last)
    } else {
        LetterPoly::one()
    })
}

fn exactly(f: &LetterPoly, divisor: &LetterPoly) -> LetterPoly {
    f.divided_by(divisor)
        .expect("the divisor is a primitive factor")
}

/// Every solution, to `count` terms. `direction` is 1 for a large letter and -1 for a small one.
pub fn families(
    system: &[Sparse<Rat>; 2],
    direction: i64,
    count: usize,
) -> Result<Vec<Family>, Error> {
    let mut families = Vec::new();
    let origin = Number::zero();
    for part in parts(system)? {
        let rows =
            Dense::<Dense<Number>>::about(&part.roots_of, (direction < 0).then_some(&origin));
        for cycle in cycles(&rows, &Field::default(), Scope::All).map_err(|_| Error::Work)? {
            families.push(part.family(&cycle, direction, count)?);
        }
    }
    Ok(families)
}

fn parts(system: &[Sparse<Rat>; 2]) -> Result<Vec<Part>, Error> {
    let budget = &mut { MAX_WORK };
    let equations = system.each_ref().map(nested);
    for shear in small_integers() {
        let [mut f, mut g] = equations.each_ref().map(|f| sheared(f, shear));
        if !is_proper(&f) || !is_proper(&g) {
            continue;
        }
        if f.degree() < g.degree() {
            std::mem::swap(&mut f, &mut g);
        }
        let mut chain = subresultants(&f, &g, budget).map_err(|_| Error::Work)?;
        let last = chain
            .pop()
            .filter(|last| last.degree() == 0)
            .ok_or(Error::CommonFactor)?;
        let resultant = last.leading();
        if resultant.degree() > heger::MAX_DEGREE
            || resultant.letter_degree() > heger::MAX_LETTER_DEGREE
        {
            return Err(Error::Work);
        }
        if let Some(parts) = sorted(resultant, &chain, shear, budget)? {
            return Ok(parts);
        }
    }
    unreachable!("only finitely many shears fail")
}

/// Sorts the roots by multiplicity, and by the first subresultant that keeps its degree there.
/// `None` if two solutions have the same u.
fn sorted(
    mut resultant: LetterPoly,
    chain: &[Dense<LetterPoly>],
    shear: i64,
    budget: &mut u64,
) -> Result<Option<Vec<Part>>, Error> {
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    let mut all = roots_once(&resultant);
    while all.degree() > 0 {
        multiplicity += 1;
        resultant = exactly(&resultant, &all);
        let repeated = roots_once(&resultant);
        let mut rest = exactly(&all, &repeated);
        all = repeated;
        for member in chain.iter().rev() {
            // Above a simple root there is one simple solution, so the first member serves.
            let later = match multiplicity {
                1 => LetterPoly::one(),
                _ => common_roots(&rest, &member.leading(), budget)?,
            };
            let here = exactly(&rest, &later);
            rest = later;
            if here.degree() == 0 {
                continue;
            }
            if !is_power_on(member, &here) {
                return Ok(None);
            }
            let whole = |n: i64| LetterPoly::from_int(n.into());
            let denominator = member.leading() * whole(member.degree() as i64);
            let y = -&member[member.degree() - 1];
            let x = &denominator * LetterPoly::new(vec![ZPoly::zero(), ZPoly::one()])
                - &y * whole(shear);
            let part = Part {
                roots_of: here,
                multiplicity,
                numerators: [x, y],
                denominator,
            };
            for part in part.split_at_zero(0, budget)? {
                parts.extend(part.split_at_zero(1, budget)?);
            }
        }
    }
    Ok(Some(parts))
}

/// Whether `member` is the power of one linear factor in y at every root of `modulus`.
fn is_power_on(member: &Dense<LetterPoly>, modulus: &LetterPoly) -> bool {
    let k = member.degree();
    let lead = member.leading() * LetterPoly::from_int(k.into());
    let mut binomial = Int::from(k);
    (2..=k).all(|j| {
        binomial = &binomial * (k + 1 - j) / j;
        let right =
            LetterPoly::from_int(binomial.clone()) * member.leading() * member[k - 1].power(j);
        (&member[k - j] * lead.power(j) - right)
            .divided_by(modulus)
            .is_some()
    })
}

impl Part {
    /// No number of terms would show that a coordinate is 0, so those roots are set apart.
    fn split_at_zero(self, coordinate: usize, budget: &mut u64) -> Result<Vec<Part>, Error> {
        let zero = common_roots(&self.roots_of, &self.numerators[coordinate], budget)?;
        let mut numerators = self.numerators.clone();
        numerators[coordinate] = LetterPoly::zero();
        let on_axis = Part {
            roots_of: zero.clone(),
            numerators,
            denominator: self.denominator.clone(),
            ..self
        };
        let parts = [
            on_axis,
            Part {
                roots_of: exactly(&self.roots_of, &zero),
                ..self
            },
        ];
        Ok(parts
            .into_iter()
            .filter(|part| part.roots_of.degree() > 0)
            .collect())
    }

    /// Here the letter of the series is 1/T, and 1/a or a is γT^e.
    fn family(&self, cycle: &Cycle, direction: i64, count: usize) -> Result<Family, Error> {
        let stem = &cycle.stem;
        let large = Term::new(stem.gamma.recip(), [Rat::int(stem.e as i64)]);
        let sparse = |f: &LetterPoly| {
            let rows = f
                .iter()
                .zip(0..)
                .flat_map(|(row, r)| row.iter().zip(0..).map(move |(c, alpha)| (c, r, alpha)));
            Sparse::new(rows.map(|(c, r, alpha)| {
                Term::new(c.clone().into(), [Rat::int(r), Rat::int(direction * alpha)])
            }))
        };
        let (mut wanted, mut tries_left) = (count + 1, 2);
        loop {
            let series = cycle.series(wanted, i64::MIN).map_err(|_| Error::Work)?;
            let last = series.terms.last().map_or(0, |(power, _)| *power);
            let terms = series
                .terms
                .into_iter()
                .map(|(power, b)| Term::new(b, [Rat::int(-power)]));
            let u = Truncated::new(
                &Sparse::new(terms),
                (!series.terminates).then(|| Rat::int(-last - 1)),
            );
            let at_root = |f: &LetterPoly| value(&sparse(f), &[&u], &large);
            let below = at_root(&self.denominator);
            if let [Some(x), Some(y)] = self
                .numerators
                .each_ref()
                .map(|above| at_root(above).over(&below, count))
            {
                let has = |count: usize| {
                    [&x, &y]
                        .iter()
                        .all(|c| c.error.is_none() || c.sum.terms().len() >= count)
                };
                if has(count) || has(1) && tries_left == 0 {
                    return Ok(Family {
                        field: stem.field.clone(),
                        gamma: stem.gamma.clone(),
                        ramification: Some(stem.e),
                        multiplicity: self.multiplicity,
                        coordinates: [x, y],
                    });
                }
                tries_left -= usize::from(has(1));
            }
            if last > MAX_POWER || wanted > 100 {
                return Err(Error::Work);
            }
            wanted *= 2;
        }
    }
}
