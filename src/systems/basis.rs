//! Gröbner bases, by Buchberger's algorithm (1965) with his two criteria (1979), in whole numbers.

use std::cmp::Ordering;

use super::{Limit, MOST_SOLUTIONS, MOST_UNKNOWNS, exponent, spend};
use crate::algebra::{Int, Poly, Rat, Ring, Sorting, Sparse, ZPoly, int_gcd};

/// What handling one term costs beside its arithmetic, in products of machine words.
const TERM_COST: u64 = 120;

/// Exponents, in the graded reverse lexicographic order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Monomial([u32; MOST_UNKNOWNS]);

impl Monomial {
    pub fn unknown(k: usize) -> Monomial {
        Monomial(std::array::from_fn(|j| u32::from(j == k)))
    }

    fn joined(self, other: Monomial, join: fn(u32, u32) -> u32) -> Monomial {
        Monomial(std::array::from_fn(|k| join(self.0[k], other.0[k])))
    }

    pub fn times(self, other: Monomial) -> Monomial {
        self.joined(other, |a, b| a + b)
    }

    fn lcm(self, other: Monomial) -> Monomial {
        self.joined(other, u32::max)
    }

    pub fn over(self, other: Monomial) -> Option<Monomial> {
        (self.lcm(other) == self).then(|| self.joined(other, |a, b| a - b))
    }

    fn degree(self) -> u32 {
        self.0.iter().sum()
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Monomial) -> Ordering {
        let reversed = || other.0.iter().rev().cmp(self.0.iter().rev());
        self.degree().cmp(&other.degree()).then_with(reversed)
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Monomial) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Non-zero terms, the greatest first. [`Sparse`] has another order, and rational exponents.
type Terms = Vec<(Monomial, Int)>;

pub struct Basis {
    pub unknowns: usize,
    members: Vec<Terms>,
}

impl Basis {
    pub fn of(
        equations: &[Sparse<Rat>],
        unknowns: usize,
        budget: &mut u64,
    ) -> Result<Basis, Limit> {
        let mut basis = Basis {
            unknowns,
            members: Vec::new(),
        };
        let mut pairs = Vec::new();
        for f in equations {
            basis.add(terms_of(f), &mut pairs, budget)?;
        }
        while let Some(next) = (0..pairs.len()).min_by_key(|&k| basis.lcm(pairs[k])) {
            spend(budget, TERM_COST * pairs.len() as u64)?;
            let (i, j) = pairs.swap_remove(next);
            if basis.is_needless((i, j), &pairs) {
                continue;
            }
            let (f, g) = (&basis.members[i], &basis.members[j]);
            let shift = basis.lcm((i, j)).over(f[0].0).expect("it is a multiple");
            let raised: Terms = f.iter().map(|(m, c)| (m.times(shift), c.clone())).collect();
            let difference = cancelled(&raised, 0, g, budget)?.0;
            basis.add(difference, &mut pairs, budget)?;
        }
        Ok(basis)
    }

    fn lcm(&self, (i, j): (usize, usize)) -> Monomial {
        self.members[i][0].0.lcm(self.members[j][0].0)
    }

    /// The leading monomials are coprime, or a third member that has met both lies between them.
    fn is_needless(&self, (i, j): (usize, usize), waiting: &[(usize, usize)]) -> bool {
        let (lcm, lead) = (self.lcm((i, j)), |k: usize| self.members[k][0].0);
        let has_met = |a: usize, b: usize| a != b && !waiting.contains(&(a.min(b), a.max(b)));
        let between = |k| lcm.over(lead(k)).is_some() && has_met(i, k) && has_met(j, k);
        lcm == lead(i).times(lead(j)) || (0..self.members.len()).any(between)
    }

    fn add(
        &mut self,
        f: Terms,
        pairs: &mut Vec<(usize, usize)>,
        budget: &mut u64,
    ) -> Result<(), Limit> {
        let rest = self.reduced(f, budget)?.0;
        if !rest.is_empty() {
            pairs.extend((0..self.members.len()).map(|k| (k, self.members.len())));
            self.members.push(rest);
        }
        Ok(())
    }

    /// The normal form with coprime coefficients, and the factor by which that is the true one.
    fn reduced(&self, mut f: Terms, budget: &mut u64) -> Result<(Terms, Rat), Limit> {
        let (mut done, mut scale) = (0, Rat::one());
        while let Some(&(monomial, _)) = f.get(done) {
            let divisors = self
                .members
                .iter()
                .filter(|g| monomial.over(g[0].0).is_some());
            match divisors.min_by_key(|g| g.len() as u64 * g[0].1.weight()) {
                Some(g) => {
                    let (rest, factor) = cancelled(&f, done, g, budget)?;
                    (f, scale) = (rest, scale * factor);
                }
                None => done += 1,
            }
        }
        Ok((f, scale))
    }

    /// The normal form of a monomial, with its coefficient of `staircase[k]` as that of degree k.
    pub fn normal_form(
        &self,
        of: Monomial,
        staircase: &[Monomial],
        budget: &mut u64,
    ) -> Result<Poly, Limit> {
        let (terms, scale) = self.reduced(vec![(of, Int::ONE)], budget)?;
        let mut vector = vec![Int::ZERO; staircase.len()];
        for (monomial, c) in terms {
            let place = staircase.binary_search(&monomial);
            vector[place.expect("what remains is under the staircase")] = c;
        }
        Ok(Poly::from(ZPoly::new(vector)).scaled(&scale.recip()))
    }

    /// The monomials that no leading one divides, ascending: one for each solution, with
    /// multiplicity. `None` if there are infinitely many.
    pub fn staircase(&self) -> Result<Option<Vec<Monomial>>, Limit> {
        let leads = || self.members.iter().map(|f| f[0].0);
        if !(0..self.unknowns).all(|k| leads().any(|lead| lead.0[k] == lead.degree())) {
            return Ok(None);
        }
        let (mut found, mut waiting) = (Vec::new(), vec![Monomial::default()]);
        while let Some(monomial) = waiting.pop() {
            if found.contains(&monomial) || leads().any(|lead| monomial.over(lead).is_some()) {
                continue;
            }
            if found.len() == MOST_SOLUTIONS {
                return Err(Limit::Solutions);
            }
            found.push(monomial);
            waiting.extend((0..self.unknowns).map(|k| monomial.times(Monomial::unknown(k))));
        }
        found.order();
        Ok(Some(found))
    }
}

fn terms_of(f: &Sparse<Rat>) -> Terms {
    let coefficients: Vec<Rat> = f.terms().iter().map(|t| t.coefficient.clone()).collect();
    let whole = Poly::new(&coefficients).primitive();
    let monomials = f.terms().iter();
    let monomials =
        monomials.map(|term| Monomial(std::array::from_fn(|k| exponent(term, k) as u32)));
    let mut terms: Terms = monomials.zip(whole.numer().iter().cloned()).collect();
    terms.order_by(|a, b| b.0.cmp(&a.0));
    terms
}

/// A multiple of `f`, less the multiple of `g` that cancels the term at `place`; and the factor by
/// which `f` was multiplied. The result has coprime coefficients.
fn cancelled(f: &Terms, place: usize, g: &Terms, budget: &mut u64) -> Result<(Terms, Rat), Limit> {
    let (top, c) = &f[place];
    let shift = top.over(g[0].0).expect("the leading monomial divides it");
    let common = int_gcd(c, &g[0].1);
    let (own, theirs) = (&g[0].1 / &common, -(c / &common));
    // Each term takes two products and a share of a gcd.
    let size = c.weight() + g[0].1.weight();
    spend(
        budget,
        (f.len() + g.len()) as u64 * (TERM_COST + 2 * size * size),
    )?;
    let mut others = g
        .iter()
        .map(|(m, c)| (m.times(shift), c * &theirs))
        .peekable();
    let mut sum = Terms::with_capacity(f.len() + g.len());
    for (monomial, c) in f {
        sum.extend(std::iter::from_fn(|| {
            others.next_if(|term| term.0 > *monomial)
        }));
        let like = others.next_if(|term| term.0 == *monomial);
        sum.push((*monomial, c * &own + like.map_or(Int::ZERO, |term| term.1)));
    }
    sum.extend(others);
    sum.retain(|term| !term.1.is_zero());
    let mut content = Int::ZERO;
    for (_, c) in &sum {
        content = int_gcd(&content, c);
        if content.is_one() {
            return Ok((sum, own.into()));
        }
    }
    if sum.is_empty() {
        return Ok((sum, Rat::one()));
    }
    sum.iter_mut().for_each(|term| term.1 /= &content);
    Ok((sum, Rat::new(own, content)))
}
