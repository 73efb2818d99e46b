//! Two coprime equations in x and y, by their subresultants in y.
//!
//! After the shear x = u − λy each root u of the resultant has one solution above it, whose y the
//! first subresultant that does not vanish there gives (González-Vega and El Kahoui, 1996).

use super::{Limit, Parametrization, exponent, small_integers};
use crate::algebra::{Dense, Int, LetterPoly, Poly, Rat, Ring, Sparse, ZPoly, int_gcd};

/// How y was eliminated.
#[derive(Clone, Debug)]
pub struct Elimination {
    /// For each power of y a polynomial in x, before the shear.
    pub equations: [LetterPoly; 2],
    /// The resultant in x before the shear, up to a constant. It may have foreign roots.
    pub plain_resultant: Poly,
    /// The shears that were tried first.
    pub failed: Vec<(i64, ShearFault)>,
    /// The λ of x = u − λy.
    pub shear: i64,
    /// The resultant in u, up to a constant. Each root belongs to one solution.
    pub resultant: Poly,
    pub parts: Vec<Parametrization>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShearFault {
    /// An equation lacks y, or its highest power of y has a coefficient that depends on u: a curve
    /// runs off to infinity along the lines of projection.
    Escapes,
    /// Two solutions, perhaps imaginary, have the same u.
    SameShadow,
}

/// A multiple of `f` in whole numbers: for each power of y, a polynomial in x.
pub fn in_plane(f: &Sparse<Rat>) -> LetterPoly {
    let denominators = f.terms().iter().map(|term| term.coefficient.denom());
    let scale = denominators.fold(Int::ONE, |lcm, d| d / int_gcd(&lcm, d) * lcm);
    let size = super::degree(f) + 1;
    let mut rows = vec![vec![Int::ZERO; size]; size];
    for term in f.terms() {
        let c = &term.coefficient;
        rows[exponent(term, 1)][exponent(term, 0)] = &scale / c.denom() * c.numer();
    }
    rows.into_iter().map(ZPoly::new).collect()
}

/// f(u − λy, y): for each power of y, a polynomial in u.
pub fn sheared<R: Ring>(f: &Dense<Dense<R>>, shear: i64) -> Dense<Dense<R>> {
    if shear == 0 {
        return f.clone();
    }
    let x = Dense::new(vec![
        Dense::new(vec![R::zero(), R::one()]),
        Dense::from_int((-shear).into()),
    ]);
    let lifted = |c: &R| Dense::constant(Dense::constant(c.clone()));
    let rows = f.map(|row| row.map(lifted).value_at(&x));
    rows.value_at(&Dense::new(vec![Dense::zero(), Dense::one()]))
}

/// Whether every root y stays finite for every u.
pub fn is_proper<R: Ring>(f: &Dense<Dense<R>>) -> bool {
    f.degree() > 0 && f.leading().degree() == 0
}

/// The resultant in y, up to a constant.
pub(super) fn resultant(f: &LetterPoly, g: &LetterPoly, budget: &mut u64) -> Result<Poly, Limit> {
    Ok(f.resultant(g, budget).ok_or(Limit::Work)?.0.into())
}

pub(super) enum Outcome {
    Coprime(Elimination),
    /// Their greatest common divisor, which is not constant.
    Common(LetterPoly),
}

/// Neither may be constant.
pub(super) fn eliminate(equations: [LetterPoly; 2], budget: &mut u64) -> Result<Outcome, Limit> {
    let (mut failed, mut plain) = (Vec::new(), None);
    for shear in small_integers() {
        let [mut f, mut g] = equations.each_ref().map(|f| sheared(f, shear));
        if !is_proper(&f) || !is_proper(&g) {
            failed.push((shear, ShearFault::Escapes));
            continue;
        }
        if f.degree() < g.degree() {
            std::mem::swap(&mut f, &mut g);
        }
        let chain = subresultants(&f, &g, budget)?;
        let last = chain.last().expect("the chain starts with g");
        if last.degree() > 0 {
            let factor = last.divided_by_constant(&last.content());
            let whole = ZPoly::new(factor.iter().map(ZPoly::content).collect()).content();
            let factor = factor.divided_by_constant(&ZPoly::constant(whole));
            return Ok(Outcome::Common(sheared(&factor, -shear)));
        }
        let eliminant = Poly::from(last.leading());
        if shear == 0 {
            plain = Some(eliminant.clone());
        }
        let Some(parts) = parametrize(&eliminant, &chain[..chain.len() - 1], shear) else {
            failed.push((shear, ShearFault::SameShadow));
            continue;
        };
        let [f, g] = &equations;
        return Ok(Outcome::Coprime(Elimination {
            plain_resultant: plain.map_or_else(|| resultant(f, g, budget), Ok)?,
            equations,
            failed,
            shear,
            resultant: eliminant,
            parts,
        }));
    }
    unreachable!("only finitely many shears fail")
}

/// `g`, and then each subresultant that has its full degree. Where the degree falls by more than
/// one, the member of Collins's sequence is only proportional to it.
pub fn subresultants<R: Ring>(
    f: &Dense<R>,
    g: &Dense<R>,
    budget: &mut u64,
) -> Result<Vec<Dense<R>>, Limit> {
    let mut members = Vec::new();
    let found = f.subresultants(g, budget, &mut |member, _| members.push(member.clone()));
    found.ok_or(Limit::Work)?;
    let mut principal = g.leading().power(f.degree() - g.degree());
    let mut chain = vec![g.clone()];
    for mut member in members.into_iter().filter(|member| !member.is_zero()) {
        let skipped = chain[chain.len() - 1].degree() - member.degree() - 1;
        if skipped > 0 {
            let raised = member.scaled(&member.leading().power(skipped));
            member = raised.divided_by_constant(&principal.power(skipped));
        }
        principal = member.leading();
        chain.push(member);
    }
    Ok(chain)
}

/// Sorts the roots of the resultant by the first subresultant that keeps its degree there, which is
/// then the common divisor of the equations. `None` if that ever has two different roots.
fn parametrize(resultant: &Poly, chain: &[LetterPoly], shear: i64) -> Option<Vec<Parametrization>> {
    let mut parts = Vec::new();
    for (factor, multiplicity) in resultant.square_free_factors() {
        let mut rest = Poly::clone(&factor);
        for member in chain.iter().rev() {
            // Above a simple root there is one simple solution, so the first member serves.
            let later = match multiplicity {
                1 => Poly::from_ints(&[1]),
                _ => rest.gcd(&member.leading().into()),
            };
            let here = rest.div_rem(&later).0.primitive();
            if here.degree() > 0 {
                if !is_power_on(member, &here) {
                    return None;
                }
                let k = member.degree();
                let below = Poly::from(member.leading()).scaled(&Rat::int(k as i64));
                let y = -&Poly::from(member[k - 1].clone());
                let x = &below * Poly::from_ints(&[0, 1]) - y.scaled(&Rat::int(shear));
                parts.push(Parametrization {
                    roots_of: here,
                    multiplicity,
                    numerators: vec![x, y],
                    denominator: below,
                });
            }
            rest = later;
            if rest.degree() == 0 {
                break;
            }
        }
    }
    Some(parts)
}

/// Whether `member` is the power of one linear factor in y at every root of `modulus`.
fn is_power_on(member: &Dense<ZPoly>, modulus: &Poly) -> bool {
    let k = member.degree();
    if k == 1 {
        return true;
    }
    let reduced = |f: Poly| f.div_rem(modulus).1;
    let s = |j: usize| reduced(member[k - j].clone().into());
    let lead = s(0).scaled(&Rat::int(k as i64));
    // Both sides of s_j (k s_0)^j = C(k, j) s_0 s_1^j grow from j = 1.
    let (mut left, mut right) = (lead.clone(), reduced(&lead * s(1)));
    (2..=k).all(|j| {
        left = reduced(&left * &lead);
        right = reduced(&right * s(1)).scaled(&Rat::ratio((k + 1 - j) as i64, j as i64));
        reduced(s(j) * &left) == right
    })
}
