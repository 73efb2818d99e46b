//! Fourier's rule at a point where the creases meet: the determining equations give the first terms,
//! and the highest terms that a partial sum leaves over give the next.

use super::envelope::{Orders, leading, order};
use super::truncated::{Truncated, monomial, value};
use super::{Error, Family, MAX_WORK};
use crate::algebra::{Dense, Field, Number, Rat, Ring, Sparse, Term};
use crate::progress;

/// The determining equations in h and k: the leading terms, less the powers that they share.
pub fn determining(f: &Sparse<Rat>, at: &Orders) -> Sparse<Rat> {
    let leading = leading(f, at);
    let least = |letter| {
        leading
            .terms()
            .iter()
            .map(|term| term.exponent(letter))
            .min()
    };
    let [m, n] = [0, 1].map(|letter| least(letter).expect("some term leads"));
    let reduced = |term: &Term| {
        Term::new(
            term.coefficient.clone(),
            [term.exponent(0) - &m, term.exponent(1) - &n],
        )
    };
    Sparse::new(leading.terms().iter().map(reduced))
}

/// `f` as a polynomial in one of its first two letters, with `rest` for what multiplies each power.
pub fn in_powers_of<R: Ring>(
    f: &Sparse<Rat>,
    letter: usize,
    rest: impl Fn(&Term) -> R,
) -> Dense<R> {
    let mut rows: Vec<R> = Vec::new();
    for term in f.terms() {
        let power = natural(term, letter);
        rows.resize(rows.len().max(power + 1), R::zero());
        rows[power].increase(&rest(term));
    }
    Dense::new(rows)
}

pub fn natural(term: &Term, letter: usize) -> usize {
    usize::try_from(term.exponent(letter).numer()).expect("the degrees are limited")
}

/// The first coefficients of a solution, and of its conjugates, in the field that they generate.
pub struct Start {
    field: Field,
    values: [Number; 2],
}

/// The solutions of the determining equations in which neither number is 0.
pub fn starts(equations: &[Sparse<Rat>; 2]) -> Result<Vec<Start>, Error> {
    let in_h = |f: &Sparse<Rat>, k: &dyn Fn(usize) -> Dense<Number>| {
        in_powers_of(f, 0, |term| {
            k(natural(term, 1)).scaled(&term.coefficient.clone().into())
        })
    };
    let letter = Dense::new(vec![Number::zero(), Number::one()]);
    let [f, g] = equations.each_ref().map(|f| in_h(f, &|n| letter.power(n)));
    let eliminant = match [&f, &g].into_iter().find(|f| f.degree() == 0) {
        Some(free) => free.leading(),
        None => f.resultant(&g, &mut { MAX_WORK }).ok_or(Error::Work)?.0,
    };
    let mut starts = Vec::new();
    for (field, k) in roots(&Field::default(), &eliminant) {
        let [f, g] = [&f, &g].map(|f| f.map(|row| row.value_at(&k)));
        let common = if g.is_zero() { f.monic() } else { f.gcd(&g) };
        starts.extend(roots(&field, &common).into_iter().map(|(field, h)| Start {
            field,
            values: [h, k.clone()],
        }));
    }
    Ok(starts)
}

/// One root for each irreducible factor, leaving out 0.
fn roots(field: &Field, f: &Dense<Number>) -> Vec<(Field, Number)> {
    let f = f.without_zero_roots().1;
    let parts = if f.degree() > 0 {
        f.square_free_factors()
    } else {
        Vec::new()
    };
    let factors = parts
        .iter()
        .flat_map(|(part, _)| field.irreducible_factors(part));
    factors.map(|factor| field.adjoin(&factor)).collect()
}

impl Start {
    /// The inverse of the leading terms' Jacobian, if it has one. Then just one solution begins so.
    pub fn inverse_jacobian(
        &self,
        system: &[Sparse<Rat>; 2],
        at: &Orders,
    ) -> Option<[[Number; 2]; 2]> {
        let [h, k] = &self.values;
        let slope = |f: &Sparse<Rat>, letter: usize| {
            let part = |term: &Term| {
                let [m, n] = [0, 1].map(|j| natural(term, j) as i64 - i64::from(j == letter));
                (h.pow(m) * k.pow(n)).scaled(&(term.exponent(letter) * &term.coefficient))
            };
            leading(f, at)
                .terms()
                .iter()
                .fold(Number::zero(), |sum, term| sum + part(term))
        };
        let [[a, b], [c, d]] = system.each_ref().map(|f| [slope(f, 0), slope(f, 1)]);
        let determinant = &a * &d - &b * &c;
        let inverse = (!determinant.is_zero()).then(|| determinant.recip())?;
        Some([[d, -&b], [-&c, a]].map(|row| row.map(|entry| entry * &inverse)))
    }

    /// Each coordinate to `count` terms, unless it ends sooner or its terms lie too far apart.
    pub fn continued(
        &self,
        system: &[Sparse<Rat>; 2],
        at: &Orders,
        inverse: &[[Number; 2]; 2],
        count: usize,
    ) -> Family {
        let heights = system
            .each_ref()
            .map(|f| order(&leading(f, at).terms()[0], at));
        let mut sums = [0, 1].map(|j| monomial(self.values[j].clone(), at[j].clone()));
        let (mut depth, mut has_ended) = (Rat::zero(), [false; 2]);
        let most_steps = 3 * count + 6;
        for step in 0.. {
            progress::report(step, most_steps);
            let Some((next, left)) = highest_left_over(system, &sums, at, &heights, &depth) else {
                has_ended = [true; 2];
                break;
            };
            depth = next;
            let is_short = |j: usize| !has_ended[j] && sums[j].terms().len() < count;
            if step == most_steps || !is_short(0) && !is_short(1) {
                break;
            }
            for j in 0..2 {
                let change = -&(&inverse[j][0] * &left[0] + &inverse[j][1] * &left[1]);
                // The test is costly, and is tried only now and then.
                if change.is_zero() && !has_ended[j] && (step + 1).is_power_of_two() {
                    has_ended[j] = is_whole(system, j, &sums, at);
                }
                sums[j].increase(&monomial(change, &at[j] + &depth));
            }
        }
        Family {
            field: self.field.clone(),
            gamma: Number::one(),
            ramification: None,
            multiplicity: 1,
            coordinates: [0, 1]
                .map(|j| Truncated::new(&sums[j], (!has_ended[j]).then(|| &at[j] + &depth))),
        }
    }
}

/// The highest order at which the sums fail either equation, counted from its leading terms, and
/// what each leaves over there. `None` if the sums solve both.
fn highest_left_over(
    system: &[Sparse<Rat>; 2],
    sums: &[Sparse<Number>; 2],
    at: &Orders,
    heights: &[Rat; 2],
    depth: &Rat,
) -> Option<(Rat, [Number; 2])> {
    let large = Term::new(Number::one(), [Rat::one()]);
    [Some(depth * 2 - 2), None].into_iter().find_map(|reach| {
        let [x, y] =
            [0, 1].map(|j| Truncated::new(&sums[j], reach.as_ref().map(|reach| &at[j] + reach)));
        let rests = system.each_ref().map(|f| value(f, &[&x, &y], &large).sum);
        let tops = [0, 1].map(|j| {
            rests[j]
                .terms()
                .first()
                .map(|term| (term.exponent(0) - &heights[j], &term.coefficient))
        });
        let depth = tops
            .iter()
            .flatten()
            .map(|(depth, _)| depth.clone())
            .max()?;
        let left = tops.map(|top| {
            top.filter(|(own, _)| *own == depth)
                .map_or_else(Number::zero, |(_, c)| c.clone())
        });
        Some((depth, left))
    })
}

/// Whether one sum is its whole coordinate. With it put in, the equations must share a root in the
/// other unknown that begins as the other sum does.
fn is_whole(
    system: &[Sparse<Rat>; 2],
    letter: usize,
    sums: &[Sparse<Number>; 2],
    at: &Orders,
) -> bool {
    let other = 1 - letter;
    let [f, g] = system.each_ref().map(|f| {
        in_powers_of(f, other, |term| {
            sums[letter]
                .power(natural(term, letter))
                .times(&monomial(term.coefficient.clone().into(), term.exponent(2)))
        })
    });
    let common = match (f.is_zero(), g.is_zero()) {
        (true, _) => g,
        (_, true) => f,
        _ if f.degree() == 0 || g.degree() == 0 => return false,
        _ => match f.resultant(&g, &mut { MAX_WORK / 100 }) {
            Some((resultant, common)) if resultant.is_zero() => common,
            _ => return false,
        },
    };
    let top = |sum: &Sparse<Number>| sum.terms().first().map(|term| term.exponent(0));
    let height = common
        .iter()
        .zip(0..)
        .filter_map(|(row, n)| Some(top(row)? + &at[other] * n))
        .max();
    top(&common.value_at(&Sparse::new([sums[other].terms()[0].clone()]))) < height
}
