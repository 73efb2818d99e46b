//! Series whose coefficients hold further letters (Fourier 1831, Synopsis XII).
//!
//! The method of envelopes needs only exact arithmetic and a test for zero, so it runs on fractions
//! in those letters. Whatever it supposes not to be zero is kept as a condition. Where no condition
//! vanishes, putting numbers in the series gives the series of the equation with those numbers.

mod field;
mod polynomial;
#[cfg(test)]
mod tests;

pub use field::Coefficient;
pub use polynomial::{Polynomial, primitive, value, with_first_letter};

use super::{Centre, Direction, Envelope, Line};
use crate::algebra::{Dense, Rat, Ring, Sparse};
use field::{Arithmetic, Field};
use polynomial::{Budget, by_first_letter};

/// The highest degree in the unknown.
pub const MAX_DEGREE: usize = 8;
/// The highest degree in any other letter.
pub const MAX_LETTER_DEGREE: usize = 40;
pub const MAX_LETTERS: usize = 4;
pub const MAX_TERMS: usize = 12;
const WORK: u64 = 600_000;

/// Why the letters cannot be kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// The equation is no quotient of polynomials, or the unknown is missing from it.
    Form,
    Degree,
    Letters,
    /// The centre is irrational.
    Centre,
    /// A sum that holds the unknown is divided by.
    Divisor,
    /// One series needs a second root adjoined.
    SecondRoot,
    Work,
}

/// The series of every root, for general values of the further letters.
pub struct General {
    /// The first envelope, with a line for each term.
    pub envelope: Envelope,
    /// One for each line.
    pub coefficients: Vec<Polynomial>,
    pub branches: Vec<Branch>,
    /// Irreducible polynomials in the further letters. It is enough that none of them is zero.
    pub nonzero: Vec<Polynomial>,
}

/// One series, or one for each value of w.
pub struct Branch {
    /// The irreducible polynomial of which w is a root, if the terms need one.
    pub root_of: Option<Dense<Polynomial>>,
    /// Each with its exponent, the greatest term first.
    pub terms: Vec<(Coefficient, Rat)>,
    /// The exponent of the first term left out. `None` if these terms are the whole root.
    pub next: Option<Rat>,
    /// How many roots begin with these terms, for each value of w.
    pub count: usize,
}

/// The non-zero terms in the main letter that multiply one power of the unknown, by rising exponent.
type Column = Vec<(Coefficient, Rat)>;

impl General {
    /// The letters of `f` are the unknown, the main letter and then the further ones. `divisors` are
    /// what the equation divided by before it was cleared.
    pub fn new(
        f: &Polynomial,
        divisors: &[Polynomial],
        centre: &Centre,
        terms: usize,
    ) -> Result<General, Limit> {
        check_size(f)?;
        let shift = centre
            .shift()
            .map_or(Some(Rat::zero()), |c| c.as_rational());
        let shift = Sparse::constant(shift.ok_or(Limit::Centre)?);
        let mut search = Search {
            arithmetic: Arithmetic {
                budget: Budget(WORK),
                nonzero: Vec::new(),
            },
            direction: centre.direction(),
            wanted: terms,
            branches: Vec::new(),
        };
        let mut f = by_first_letter(f);
        for divisor in divisors {
            check_size(divisor)?;
            let (power, rest) = by_first_letter(divisor).without_zero_roots();
            if rest.degree() > 0 {
                return Err(Limit::Divisor);
            }
            if power > 0 {
                f = f.without_zero_roots().1;
            }
            let leading = Coefficient::whole(by_first_letter(&rest.leading()).leading());
            search.arithmetic.reciprocal(&Field::plain(), &leading)?;
        }
        if f.degree() == 0 {
            return Err(Limit::Form);
        }
        let (mut lines, mut coefficients) = (Vec::new(), Vec::new());
        let mut columns = vec![Column::new(); f.len()];
        for (r, row) in f.iter().enumerate().rev() {
            let row = by_first_letter(row).shifted(&shift);
            for (c, alpha) in row.iter().zip(0..).filter(|(c, _)| !c.is_zero()) {
                columns[r].push((Coefficient::whole(c.clone()), Rat::int(alpha)));
                lines.push(Line {
                    r: Rat::int(r as i64),
                    alpha: Rat::int(alpha),
                });
                coefficients.push(c.clone());
            }
        }
        search.follow(&Field::plain(), columns, f.degree(), Vec::new())?;
        Ok(General {
            envelope: Envelope::new(lines, centre.direction()),
            coefficients,
            branches: search.branches,
            nonzero: search.arithmetic.nonzero,
        })
    }
}

fn check_size(f: &Polynomial) -> Result<(), Limit> {
    for term in f.terms() {
        if term.exponents().len() > MAX_LETTERS + 2 {
            return Err(Limit::Letters);
        }
        let most = |letter| {
            if letter == 0 {
                MAX_DEGREE
            } else {
                MAX_LETTER_DEGREE
            }
        };
        let mut exponents = term.exponents().iter().enumerate();
        if exponents.any(|(letter, e)| *e > Rat::int(most(letter) as i64)) {
            return Err(Limit::Degree);
        }
    }
    Ok(())
}

struct Search {
    arithmetic: Arithmetic,
    direction: Direction,
    wanted: usize,
    branches: Vec<Branch>,
}

impl Search {
    fn leading<'a>(&self, column: &'a Column) -> Option<&'a (Coefficient, Rat)> {
        match self.direction {
            Direction::Descending => column.last(),
            Direction::Ascending => column.first(),
        }
    }

    fn record(
        &mut self,
        field: &Field,
        terms: &[(Coefficient, Rat)],
        next: Option<Rat>,
        count: usize,
    ) {
        let root_of = field.has_root().then(|| field.modulus.clone());
        self.branches.push(Branch {
            root_of,
            terms: terms.to_vec(),
            next,
            count,
        });
    }

    /// Continues the `count` roots that begin with `terms`. `f` is the equation for what remains.
    fn follow(
        &mut self,
        field: &Field,
        mut f: Vec<Column>,
        count: usize,
        mut terms: Vec<(Coefficient, Rat)>,
    ) -> Result<(), Limit> {
        let pivot = self
            .leading(&f[count])
            .expect("the pivot has a term")
            .clone();
        let reciprocal = self.arithmetic.reciprocal(field, &pivot.0)?;
        if count == 1 {
            // A root that stands alone divides by the same pivot for every later term.
            while terms.len() < self.wanted
                && let Some((c, alpha)) = self.leading(&f[0])
            {
                let h = self.arithmetic.product(field, &c.negated(), &reciprocal)?;
                let term = (h, alpha - &pivot.1);
                self.substitute(field, &mut f, &term)?;
                terms.push(term);
            }
            let next = self.leading(&f[0]).map(|(_, alpha)| alpha - &pivot.1);
            self.record(field, &terms, next, 1);
            return Ok(());
        }
        let line = |r: usize| {
            let alpha = self.leading(&f[r])?.1.clone();
            Some(Line {
                r: Rat::int(r as i64),
                alpha,
            })
        };
        let envelope = Envelope::new((0..=count).filter_map(line).collect(), self.direction);
        let ended = f.iter().take_while(|column| column.is_empty()).count();
        for vertex in &envelope.vertices {
            if terms.len() >= self.wanted {
                self.record(field, &terms, Some(vertex.xi.clone()), count - ended);
                break;
            }
            let powers = vertex
                .marked
                .iter()
                .map(|&line| polynomial::whole(&envelope.lines[line].r));
            let powers: Vec<usize> = powers.collect();
            let lowest = powers[powers.len() - 1];
            let mut determining = vec![Coefficient::in_root(Vec::new()); powers[0] - lowest + 1];
            for r in powers {
                determining[r - lowest] = self.leading(&f[r]).expect("a line has a term").0.clone();
            }
            // The vertex would move if this coefficient vanished.
            self.arithmetic.reciprocal(field, &determining[0])?;
            for (field, h, multiplicity) in self.solve(field, &determining)? {
                let (mut f, mut terms, term) = (f.clone(), terms.clone(), (h, vertex.xi.clone()));
                self.substitute(&field, &mut f, &term)?;
                terms.push(term);
                self.follow(&field, f, multiplicity, terms)?;
            }
        }
        if ended > 0 {
            self.record(field, &terms, None, ended);
        }
        Ok(())
    }

    /// One root of each irreducible factor, with its field and its multiplicity.
    fn solve(
        &mut self,
        field: &Field,
        f: &[Coefficient],
    ) -> Result<Vec<(Field, Coefficient, usize)>, Limit> {
        let degree = f.len() - 1;
        if degree == 1 || f.iter().any(|c| c.above.degree() > 0) {
            // Nothing is factored over a field with w, so all the roots must equal their mean.
            let mean = self
                .ratio(field, &f[degree - 1], &f[degree])?
                .scaled(Rat::ratio(-1, degree as i64));
            let column = |c: &Coefficient| {
                Column::from_iter((!c.is_zero()).then(|| (c.clone(), Rat::zero())))
            };
            let mut moved: Vec<Column> = f.iter().map(column).collect();
            self.substitute(field, &mut moved, &(mean.clone(), Rat::zero()))?;
            return match moved[..degree].iter().all(Vec::is_empty) {
                true => Ok(vec![(field.clone(), mean, degree)]),
                false => Err(Limit::SecondRoot),
            };
        }
        let (numerators, _) = self.arithmetic.cleared(&f.iter().collect::<Vec<_>>())?;
        let numerators: Vec<Polynomial> = numerators.iter().map(Dense::leading).collect();
        let (_, factors) = self
            .arithmetic
            .budget
            .factor(&with_first_letter(&numerators), &[])?;
        let mut roots = Vec::new();
        for (factor, multiplicity) in factors {
            let factor = by_first_letter(&factor);
            match factor.coefficients() {
                [_] => {}
                [constant, leading] => {
                    let [above, below] =
                        [constant.negated(), leading.clone()].map(Coefficient::whole);
                    roots.push((
                        field.clone(),
                        self.ratio(field, &above, &below)?,
                        multiplicity,
                    ));
                }
                _ if field.has_root() => return Err(Limit::SecondRoot),
                _ => {
                    let root = Coefficient::in_root(vec![Polynomial::zero(), Polynomial::one()]);
                    roots.push((self.arithmetic.adjoin(factor.clone())?, root, multiplicity));
                }
            }
        }
        Ok(roots)
    }

    fn ratio(
        &mut self,
        field: &Field,
        above: &Coefficient,
        below: &Coefficient,
    ) -> Result<Coefficient, Limit> {
        let reciprocal = self.arithmetic.reciprocal(field, below)?;
        self.arithmetic.product(field, above, &reciprocal)
    }

    /// Puts the unknown plus a term for the unknown, by Horner's scheme. Nothing is cut off, so a
    /// series that ends is seen to end.
    fn substitute(
        &mut self,
        field: &Field,
        f: &mut [Column],
        (h, xi): &(Coefficient, Rat),
    ) -> Result<(), Limit> {
        for low in 1..f.len() {
            for k in (low..f.len()).rev() {
                let (lower, upper) = f.split_at_mut(k);
                let column = &mut lower[k - 1];
                for (c, alpha) in &upper[0] {
                    let (product, exponent) = (self.arithmetic.product(field, c, h)?, alpha + xi);
                    match column.binary_search_by(|term| term.1.cmp(&exponent)) {
                        Ok(place) => {
                            column[place].0 = self.arithmetic.sum(&column[place].0, &product)?
                        }
                        Err(place) => column.insert(place, (product, exponent)),
                    }
                }
                column.retain(|term| !term.0.is_zero());
            }
        }
        Ok(())
    }
}

/// The number and the irreducible factors, with their exponents, whose product is `f`, which is not
/// zero. `None` if that takes more `work` than so many products of two short terms.
pub fn irreducible_factors(f: &Polynomial, work: u64) -> Option<(Rat, Vec<(Polynomial, usize)>)> {
    Budget(work).factor(f, &[]).ok()
}
