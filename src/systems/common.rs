//! Two equations in two unknowns, which may share a factor.

use super::pair::{Outcome, eliminate, in_plane, is_proper, resultant, sheared};
use super::{Infinite, Limit, MOST_INTERSECTIONS, Solutions, degree, points, small_integers};
use crate::algebra::{Int, LetterPoly, Rat, Ring, Sparse, Term};
use crate::roots::real_roots;

/// A factor of both equations. Wherever it vanishes and no denominator does, they are solved.
#[derive(Clone, Debug)]
pub struct CommonFactor {
    /// Square-free: for each power of y, a polynomial in x.
    pub factor: LetterPoly,
    /// It vanishes on a whole real arc. Otherwise its real points are listed with the others.
    pub is_curve: bool,
    /// How many real points of the remaining factors lie on it, and so are no separate solutions.
    pub hidden: usize,
}

impl CommonFactor {
    /// The first is positive.
    pub fn terms(&self) -> Sparse<Rat> {
        let terms = terms_of(&self.factor);
        match terms.terms()[0].coefficient.is_negative() {
            true => terms.negated(),
            false => terms,
        }
    }
}

pub fn solve(
    f: &Sparse<Rat>,
    g: &Sparse<Rat>,
    denominators: &[Sparse<Rat>],
    budget: &mut u64,
) -> Result<Solutions, Limit> {
    let product = degree(f).max(1) * degree(g).max(1);
    if product > MOST_INTERSECTIONS {
        return Err(Limit::Intersections(product));
    }
    let [f, g] = [f, g].map(in_plane);
    let (factor, cofactors) = match meet(&f, &g, denominators, budget)? {
        Ok(solutions) => return Ok(solutions),
        Err(factor) if f.is_zero() || g.is_zero() => (factor, None),
        Err(factor) => {
            let rest = [f, g].map(|f| f.divided_by(&factor).expect("it is their divisor"));
            (factor, Some(rest))
        }
    };
    let mut solutions = match cofactors {
        Some([f, g]) => coprime(&f, &g, denominators, budget)?,
        None => Solutions::default(),
    };
    let mut factor = square_free(&factor);
    for denominator in denominators {
        if let Some(excluded) = shared(&factor, &in_plane(denominator), budget)? {
            factor = factor.divided_by(&excluded).expect("it is their divisor");
            solutions.excluded = true;
        }
    }
    if is_constant(&factor) {
        return Ok(solutions);
    }
    let terms = terms_of(&factor);
    let all = std::mem::take(&mut solutions.points).into_iter();
    let (hidden, apart): (Vec<_>, _) = all.partition(|point| point.is_zero_of(&terms));
    solutions.points = apart;
    let (shear, upright) = proper(&factor);
    let is_curve = has_real_arc(&upright, budget)?;
    if !is_curve {
        // Where the factor keeps one sign, it can vanish only together with its derivative.
        let slope = sheared(&upright.derivative(), -shear);
        let mut lone = coprime(&factor, &slope, denominators, budget)?.points;
        lone.iter_mut().for_each(|point| point.multiplicity = None);
        solutions.points.extend(lone);
        points::order(&mut solutions.points);
    }
    solutions.infinite = Some(Infinite::Common(CommonFactor {
        factor,
        is_curve,
        hidden: hidden.len(),
    }));
    Ok(solutions)
}

/// The solutions, or else the greatest common divisor.
fn meet(
    f: &LetterPoly,
    g: &LetterPoly,
    denominators: &[Sparse<Rat>],
    budget: &mut u64,
) -> Result<Result<Solutions, LetterPoly>, Limit> {
    if is_constant(f) || is_constant(g) {
        return Ok(Ok(Solutions::default()));
    }
    if f.is_zero() || g.is_zero() {
        return Ok(Err(f + g));
    }
    let elimination = match eliminate([f.clone(), g.clone()], budget)? {
        Outcome::Coprime(elimination) => elimination,
        Outcome::Common(factor) => return Ok(Err(factor)),
    };
    let parts = elimination.parts.clone();
    let mut solutions = Solutions::default();
    if !parts.is_empty() {
        let in_y = resultant(&f.transposed(), &g.transposed(), budget)?;
        let eliminants = [elimination.plain_resultant.clone(), in_y];
        solutions = points::solutions(parts, &eliminants, denominators);
    }
    solutions.elimination = Some(elimination);
    Ok(Ok(solutions))
}

fn coprime(
    f: &LetterPoly,
    g: &LetterPoly,
    denominators: &[Sparse<Rat>],
    budget: &mut u64,
) -> Result<Solutions, Limit> {
    Ok(meet(f, g, denominators, budget)?.expect("they share no factor"))
}

/// Their greatest common divisor, unless that is constant.
fn shared(f: &LetterPoly, g: &LetterPoly, budget: &mut u64) -> Result<Option<LetterPoly>, Limit> {
    if is_constant(f) || is_constant(g) {
        return Ok(None);
    }
    Ok(match eliminate([f.clone(), g.clone()], budget)? {
        Outcome::Common(factor) => Some(factor),
        Outcome::Coprime(_) => None,
    })
}

/// A number other than zero.
fn is_constant(f: &LetterPoly) -> bool {
    !f.is_zero() && f.degree() == 0 && f.letter_degree() == 0
}

/// The first shear after which no root y escapes, and the polynomial after it.
fn proper(f: &LetterPoly) -> (i64, LetterPoly) {
    let mut all = small_integers().map(|shear| (shear, sheared(f, shear)));
    all.find(|(_, f)| is_proper(f))
        .expect("the shears have no end")
}

fn square_free(f: &LetterPoly) -> LetterPoly {
    let (shear, upright) = proper(f);
    sheared(&upright.square_free(), -shear)
}

/// Between two zeros of the discriminant the number of real roots y does not change.
fn has_real_arc(f: &LetterPoly, budget: &mut u64) -> Result<bool, Limit> {
    let zeros = real_roots(&resultant(f, &f.derivative(), budget)?);
    let mut samples = vec![
        zeros
            .first()
            .map_or_else(Rat::zero, |u| &u.interval().lo - 1),
    ];
    let gaps = zeros.windows(2);
    samples.extend(gaps.map(|pair| pair[0].interval().hi.midpoint(&pair[1].interval().lo)));
    samples.extend(zeros.last().map(|u| &u.interval().hi + 1));
    Ok(samples.iter().any(|u| !real_roots(&f.at(u)).is_empty()))
}

fn terms_of(f: &LetterPoly) -> Sparse<Rat> {
    let terms = f.iter().zip(0..).flat_map(|(row, j)| {
        let term =
            move |(c, i): (&Int, i64)| Term::new(Rat::from(c.clone()), [Rat::int(i), Rat::int(j)]);
        row.iter().zip(0..).map(term)
    });
    Sparse::new(terms)
}
