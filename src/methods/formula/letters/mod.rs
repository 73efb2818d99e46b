//! The same rules with the letters of the coefficients kept as letters. No sign is known then, so
//! a rule gives the parts of its formula, and the radicals in it may be imaginary.

mod quotient;

pub use quotient::{Quotient, Surd, factored, scaled};

use super::substitution::reciprocal_sums;
use crate::algebra::{Rat, Ring, Sorting, Sparse, Term};
use crate::methods::sturm::cases::{Coefficient, Family, family, product};
use quotient::Factors;

/// The most terms of an equation, and of any expression in its formula.
pub const MOST_TERMS: usize = 24;
const MOST_EXPONENT: i64 = 24;
const MOST_BITS: usize = 100;
/// The products of machine words that moving the origin may take.
const WORK: u64 = 4_000_000;

/// An equation split into its factors.
pub struct Factored {
    /// Each factor holds the unknown, and comes with its multiplicity. The lowest is first.
    pub factors: Vec<(Family, usize)>,
    /// What must not be 0: the factors of the leading coefficient, and of the denominators.
    pub nonzero: Vec<Family>,
}

/// An equation in letters, and how it is solved.
#[derive(Clone, Debug)]
pub struct Lettered {
    /// From the constant term up, and divided by the leading coefficient.
    pub f: Vec<Quotient>,
    /// The mean of the roots.
    pub shift: Quotient,
    /// f(t + shift).
    pub reduced: Vec<Quotient>,
    pub rule: Rule,
}

/// The coefficients p, q and so on of a reduced equation, each as one term, whose exponents may be
/// negative. If any is longer, all but the numbers stand as new letters after the equation's own.
#[derive(Clone, Debug)]
pub struct Abridged {
    pub terms: Vec<Coefficient>,
    /// The position of each new letter among the new ones, and what it stands for.
    pub meanings: Vec<(usize, Quotient)>,
}

#[derive(Clone, Debug)]
pub enum Rule {
    Linear,
    /// The roots lie this far on each side of their mean.
    Square(Surd),
    /// `delta` is q²/4 + p³/27.
    Cardano {
        abridged: Abridged,
        delta: Coefficient,
    },
    Ferrari {
        abridged: Abridged,
        resolvent: Family,
    },
    /// The reduced equation is `inner` in this power of t.
    Power {
        exponent: usize,
        inner: Box<Lettered>,
    },
    /// The equation is `inner` in x + 1/x.
    Reciprocal {
        inner: Box<Lettered>,
    },
}

fn is_short(f: &Coefficient) -> bool {
    let is_small = |term: &Term| {
        let degree: Rat = term.exponents().iter().cloned().sum();
        term.coefficient.bits() < MOST_BITS && degree <= Rat::int(MOST_EXPONENT)
    };
    f.terms().len() <= MOST_TERMS && f.terms().iter().all(is_small)
}

/// The unknown is the first letter of `numerator`, and of the `divisors` by which the equation
/// divides. `None` if they are too long, or if no factor with the unknown is left.
pub fn factors(numerator: &Coefficient, divisors: &[Coefficient]) -> Option<Factored> {
    (!numerator.is_zero() && is_short(numerator) && divisors.iter().all(is_short)).then_some(())?;
    let split = |f: &Coefficient| -> Vec<(Family, usize)> {
        let factors = factored(f).1.into_iter();
        factors.map(|(f, power)| (family(&f), power)).collect()
    };
    let mut factors = split(numerator);
    let barred: Vec<_> = divisors.iter().flat_map(split).collect();
    let leading = factored(&family(numerator).leading()).1;
    let leading = leading.into_iter().map(|(c, _)| Family::constant(c));
    let mut nonzero = Vec::new();
    for f in leading.chain(barred.into_iter().map(|(f, _)| f)) {
        nonzero.extend((!nonzero.contains(&f)).then_some(f));
    }
    factors.retain(|(f, _)| f.degree() > 0 && !nonzero.contains(f));
    factors.order_by_key(|(f, _)| f.degree());
    (!factors.is_empty()).then_some(Factored { factors, nonzero })
}

/// Solves an equation in so many `letters`. `None` if no rule applies, or the formula is too long.
pub fn solve(f: &Family, letters: usize) -> Option<Lettered> {
    Solver {
        letters,
        budget: WORK,
    }
    .solve(f)
}

/// `above` over a power of the factored `leading`. `None` if it is too long.
fn over(above: &Coefficient, (unit, leading): &(Rat, Factors), power: usize) -> Option<Quotient> {
    let below = leading.iter().map(|(f, n)| (f.clone(), n * power));
    let quotient = Quotient::new(scaled(above, unit.pow(-(power as i64))), below.collect());
    (quotient.above.terms().len() <= MOST_TERMS).then_some(quotient)
}

struct Solver {
    letters: usize,
    budget: u64,
}

impl Solver {
    /// The coefficients of f(t + shift), over the leading one.
    fn reduced(&mut self, f: &Family, leading: &(Rat, Factors)) -> Option<Vec<Quotient>> {
        // With y = ax the coefficients stay polynomials, and the shift is one too.
        let (n, a) = (f.degree(), f.leading());
        let step = scaled(&f[n - 1], Rat::ratio(-1, n as i64));
        let (mut stretched, mut power) = (f.to_vec(), Coefficient::one());
        for c in stretched[..n].iter_mut().rev() {
            power = product(&power, &a, &mut self.budget)?;
            *c = product(c, &power, &mut self.budget)?;
        }
        for low in 0..n {
            for k in (low..n).rev() {
                let carried = product(&stretched[k + 1], &step, &mut self.budget)?;
                stretched[k].increase(&carried);
            }
        }
        let each = stretched.iter().enumerate();
        each.map(|(k, c)| over(c, leading, n - k + 1)).collect()
    }

    fn solve(&mut self, given: &Family) -> Option<Lettered> {
        let (n, leading) = (given.degree(), factored(&given.leading()));
        let f: Option<Vec<_>> = given.iter().map(|c| over(c, &leading, 1)).collect();
        let (f, second) = (f?, scaled(&given[n - 1], Rat::ratio(-1, n as i64)));
        let shift = over(&second, &leading, 1)?;
        let reduced = match shift.is_zero() {
            true => f.clone(),
            false => self.reduced(given, &leading)?,
        };
        let present = (0..=n).filter(|&k| !reduced[k].is_zero());
        let exponent = present.fold(0, num_integer::gcd);
        let rule = match n {
            1 => Rule::Linear,
            // Its mean is a root, so a factor was missed.
            _ if reduced[0].is_zero() => return None,
            2 => {
                let square = reduced[0].negated();
                Rule::Square(square.square_root(!shift.is_zero()))
            }
            _ if exponent > 1 => {
                let lower: Vec<_> = reduced.iter().step_by(exponent).cloned().collect();
                let inner = Box::new(self.solve(&Family::new(Quotient::cleared(&lower).0))?);
                Rule::Power { exponent, inner }
            }
            _ if n % 2 == 0 && given.reversed() == *given => {
                let sums = reciprocal_sums(n / 2).into_iter().zip(&given[n / 2..]);
                let lower = sums.fold(Family::zero(), |lower, (sum, c)| {
                    let terms = sum.coefficients().into_iter().map(|k| scaled(c, k));
                    lower + terms.collect::<Family>()
                });
                let inner = Box::new(self.solve(&lower)?);
                Rule::Reciprocal { inner }
            }
            3 => cardano(self.abridged(&reduced)),
            4 => ferrari(self.abridged(&reduced)),
            _ => return None,
        };
        Some(Lettered {
            f,
            shift,
            reduced,
            rule,
        })
    }

    fn abridged(&self, reduced: &[Quotient]) -> Abridged {
        let lower = reduced.iter().rev().skip(2);
        let mut meanings = Vec::new();
        let name = |(place, c): (usize, &Quotient)| {
            if let Some(number) = c.as_number() {
                return Sparse::constant(number);
            }
            meanings.push((place, c.clone()));
            let mut exponents = vec![Rat::zero(); self.letters + place];
            exponents.push(Rat::one());
            Sparse::new([Term::new(Rat::one(), exponents)])
        };
        let own: Option<Vec<_>> = lower.clone().map(Quotient::as_term).collect();
        let terms = own.unwrap_or_else(|| lower.enumerate().map(name).collect());
        Abridged { terms, meanings }
    }
}

fn cardano(abridged: Abridged) -> Rule {
    let (p, q) = (&abridged.terms[0], &abridged.terms[1]);
    let mut delta = scaled(&q.power(2), Rat::ratio(1, 4));
    delta.increase(&scaled(&p.power(3), Rat::ratio(1, 27)));
    Rule::Cardano { abridged, delta }
}

fn ferrari(abridged: Abridged) -> Rule {
    let [p, q, r] = [0, 1, 2].map(|k| &abridged.terms[k]);
    let mut middle = p.power(2);
    middle.increase(&scaled(r, Rat::int(-4)));
    let twice = scaled(p, Rat::int(2));
    let resolvent = Family::new(vec![q.power(2).negated(), middle, twice, Ring::one()]);
    Rule::Ferrari {
        abridged,
        resolvent,
    }
}
