//! Series for an equation whose coefficients are exact constants, such as √2, π or i.
//!
//! Radicals of numbers lie in one number field, and every other constant is carried as a letter.
//! Each root is followed on its own, with an enclosure for every number, so that whatever the letters
//! leave open is decided by their values. What can be proved neither way is [`Error::Undecided`].

mod factors;
mod numbers;
mod outline;
mod root;
mod solve;
#[cfg(test)]
mod tests;
mod values;

use std::cell::OnceCell;
use std::rc::Rc;

pub use root::Root;

use super::equation::cleared;
use super::tower::{Budget, Column, Found, OutOfWork, Stem};
use super::{Centre, Direction, Envelope, Error, Line, MAX_DEGREE, MAX_LETTER_DEGREE, Polygon};
use crate::algebra::{Dense, Number, Rat, Ring, Sorting, Term};
use crate::function::irrational::{Basis, Constant, Formal, IrrationalPoly, rational};
use crate::progress;
use crate::roots::Algebraic;
use numbers::Numbers;

/// For all the series about one centre, in the units of a [`Budget`].
const WORK: u64 = 1_500_000;

/// For each power of the unknown, a polynomial in s.
type Rows = Dense<Dense<Formal>>;

impl From<OutOfWork> for Error {
    fn from(_: OutOfWork) -> Error {
        Error::Work
    }
}

/// The letter a is s^N, as in [`super::Equation`].
pub struct Constants {
    basis: Rc<Basis>,
    pub letter_root: usize,
    /// The equation is `rows` times this power of the letter.
    lowest: Rat,
    rows: Rows,
    /// The factor of `rows` that is free of the unknown, and the rest without repeated factors.
    content: IrrationalPoly,
    reduced: Rows,
    resultant: OnceCell<Option<outline::Resultant>>,
}

impl Constants {
    /// The terms are not 0, and have whole powers of the unknown, the highest first.
    pub fn new(terms: &[Term<Constant>]) -> Result<Constants, Error> {
        let basis = terms.first().ok_or(Error::Identity)?.coefficient.basis();
        let bare = |term: &Term<Constant>| Term::new(Rat::one(), term.exponents());
        let bare: Vec<Term> = terms.iter().map(bare).collect();
        let (letter_root, alphas) =
            cleared(&bare, Term::alpha, MAX_LETTER_DEGREE).ok_or(Error::LetterDegree)?;
        let (_, powers) = cleared(&bare, Term::r, MAX_DEGREE).ok_or(Error::UnknownDegree)?;
        let mut rows = vec![Vec::new(); powers[0] + 1];
        for ((term, alpha), r) in terms.iter().zip(alphas).zip(powers) {
            let length = rows[r].len().max(alpha + 1);
            rows[r].resize(length, Formal::zero());
            rows[r][alpha] = term.coefficient.formal().clone();
        }
        let rows: Rows = rows.into_iter().map(Dense::new).collect();
        let (content, reduced) = outline::reduced(&basis, &rows)?;
        Ok(Constants {
            lowest: bare.iter().map(Term::alpha).fold(Rat::zero(), Rat::min),
            resultant: OnceCell::new(),
            basis,
            letter_root,
            rows,
            content,
            reduced,
        })
    }

    pub fn is_real(&self) -> bool {
        let mut rows = self.rows.iter();
        rows.all(|row| IrrationalPoly::over(&self.basis, row.clone()).is_real())
    }

    pub fn has_one_root(&self) -> bool {
        self.reduced.degree() == 1
    }

    pub fn check(&self, centre: &Centre) -> Result<(), Error> {
        match centre.shift() {
            Some(_) if self.letter_root > 1 => Err(Error::RadicalAtCentre),
            Some(c) if c.minimal.degree() > 2 => Err(Error::CentreDegree),
            _ => Ok(()),
        }
    }

    /// A centre that has passed the check, among the constants. Their basis grows to hold it.
    fn placed(&self, centre: &Algebraic) -> Result<(Rc<Basis>, Formal), Error> {
        match &centre.minimal.monic().coefficients()[..] {
            [c, _] => Ok((self.basis.clone(), rational(&-c))),
            [c, b, _] => {
                let mut basis = Basis::clone(&self.basis);
                let half = basis.real_root(&rational(&(b * b / 4 - c)), 2);
                let half = half.ok_or(Error::Undecided)?;
                let mut value = if centre.index == 0 {
                    half.negated()
                } else {
                    half
                };
                value.increase(&rational(&(-b / 2)));
                Ok((Rc::new(basis), value))
            }
            _ => unreachable!("the centre has been checked"),
        }
    }

    /// The terms that multiply each power of the unknown, with their orders about the centre.
    fn columns(&self, centre: &Centre) -> Result<(Numbers, Vec<Column<Number>>), Error> {
        let (mut basis, mut rows, mut lowest) =
            (self.basis.clone(), self.rows.clone(), &self.lowest);
        let zero = Rat::zero();
        if let Some(centre) = centre.shift() {
            let shift;
            (basis, shift) = self.placed(centre)?;
            (rows, lowest) = (rows.map(|row| row.shifted(&shift)), &zero);
        }
        let (mut numbers, mut columns) = (Numbers::new(basis.clone()), Vec::new());
        for row in rows.iter() {
            let mut column = Column::new();
            for (c, k) in row.iter().zip(0..) {
                if !basis.vanishes(c).ok_or(Error::Undecided)? {
                    let exponent = lowest + Rat::ratio(k, self.letter_root as i64);
                    let order = centre.direction().signed(exponent);
                    column.push((numbers.fraction(&mut Budget(WORK), c)?, order));
                }
            }
            column.order_by_key(|term| term.1.clone());
            columns.push(column);
        }
        Ok((numbers, columns))
    }

    /// Whether negative powers of the letter are multiplied away about this centre.
    pub fn is_cleared(&self, centre: &Centre) -> bool {
        self.lowest.is_negative() && centre.shift().is_some()
    }

    /// With a line for every term. There must be series about this centre.
    pub fn polygon(&self, centre: &Centre) -> Polygon {
        let (numbers, columns) = self.columns(centre).expect("the centre has been tried");
        let mut terms = Vec::new();
        for (column, r) in columns.iter().zip(0..) {
            terms.extend(
                column
                    .iter()
                    .map(|term| numbers.line(r, term, centre.direction())),
            );
        }
        terms.order_by_key(|(line, _)| (-&line.r, -&line.alpha));
        Polygon::new(terms, centre.direction())
    }

    /// Every distinct root to `wanted` terms, and in any case until it has parted from the others
    /// and is known to end or not to.
    pub fn roots(&self, centre: &Centre, wanted: usize) -> Result<Vec<Root>, Error> {
        let budget = &mut Budget(WORK);
        let (numbers, columns) = self.columns(centre)?;
        let through = last_order(&columns);
        let mut stems = vec![Stem::new(budget, numbers, columns)?];
        let mut done: Vec<Found<Numbers>> = Vec::new();
        // Roots that are still together once all the distinct ones are counted are equal.
        let distinct = self.reduced.degree();
        while let Some(mut stem) = (!stems.is_empty()).then(|| stems.remove(0)) {
            progress::report(done.len(), distinct);
            let found = &stem.found;
            if found.count == 1 {
                done.push(stem.continued(budget, wanted, through.as_ref())?);
                continue;
            }
            let is_enough = found.terms.len() >= wanted && found.next > through;
            if is_enough && done.len() + stems.len() + 1 == distinct {
                done.push(stem.found);
                continue;
            }
            done.extend(stem.ended());
            for (number, term) in stem.next_terms(budget)?.into_iter().enumerate() {
                stems.push(stem.followed(budget, number, term)?);
            }
        }
        Root::all(budget, done, self, centre.direction())
    }
}

/// A root that ends is also a series in the other direction, so its last term is at a vertex of
/// the opposite envelope. This is the order of the farthest.
fn last_order(columns: &[Column<Number>]) -> Option<Rat> {
    let line = |(column, r): (&Column<Number>, i64)| {
        let (r, alpha) = (Rat::int(r), column.last()?.1.clone());
        Some(Line { r, alpha })
    };
    let lines = columns.iter().zip(0..).filter_map(line);
    let opposite = Envelope::new(lines.collect(), Direction::Descending);
    opposite.vertices.first().map(|vertex| vertex.xi.clone())
}
