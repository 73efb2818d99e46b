//! The equation near its centre, in a variable t that is small there.

use super::{Centre, Direction, Envelope, Equation, Error, Line, MAX_FIELD_DEGREE};
use crate::algebra::{Ball, Dense, LetterPoly, Number, Rat};
use crate::progress;
use crate::roots::Embedding;

/// A polynomial in t and y over a number field: for each power of y, a polynomial in t.
pub type LocalPoly = Dense<Dense<Number>>;

/// t = `unit` T^`q` and y = T^`m` (`root` + Y).
pub struct Substitution<'a> {
    pub unit: &'a Number,
    pub q: usize,
    pub m: i64,
    pub root: &'a Number,
}

impl LocalPoly {
    /// `f` with a = `centre` + t; for no centre, with a = 1/t and times a power of t.
    pub fn about(f: &LetterPoly, centre: Option<&Number>) -> LocalPoly {
        f.map(|row| {
            let row = row.map(|c| Number::from(Rat::from(c.clone())));
            if let Some(centre) = centre {
                return row.shifted(centre);
            }
            let mut padded = row.to_vec();
            padded.resize(f.letter_degree() + 1, Number::zero());
            padded.into_iter().rev().collect()
        })
    }

    /// The lowest term of the coefficient of y^`r`, as power of t and coefficient.
    pub fn lowest(&self, r: usize) -> Option<(usize, &Number)> {
        let mut terms = self.get(r)?.iter().enumerate();
        terms.find(|(_, c)| !c.is_zero())
    }

    /// The non-zero terms, as power of y, power of t and coefficient.
    pub fn terms(&self) -> impl Iterator<Item = (usize, usize, &Number)> {
        let rows = self.iter().enumerate();
        rows.flat_map(|(r, row)| row.iter().enumerate().map(move |(i, c)| (r, i, c)))
            .filter(|(_, _, c)| !c.is_zero())
    }

    /// The envelope of the terms up to y^`degree`.
    pub fn envelope(&self, degree: usize, direction: Direction) -> Envelope {
        let line = |r: usize| {
            let alpha = match direction {
                Direction::Ascending => self.lowest(r)?.0,
                Direction::Descending => self.get(r)?.len().checked_sub(1)?,
            };
            Some(Line {
                r: Rat::int(r as i64),
                alpha: Rat::int(alpha as i64),
            })
        };
        Envelope::new((0..=degree).filter_map(line).collect(), direction)
    }

    /// The result over the highest power of T that divides it, and the exponent of that power.
    /// Terms from T^`limit` on, counted before the division, are left out.
    pub fn substituted(&self, by: &Substitution, limit: i64) -> (LocalPoly, i64) {
        let order = |r: usize, i: usize| (by.q * i) as i64 + by.m * r as i64;
        let orders = self.terms().map(|(r, i, _)| order(r, i));
        let height = orders.min().unwrap_or(limit).min(limit);
        let mut powers = vec![Number::one()];
        let mut by_order: Vec<Vec<Number>> = Vec::new();
        for (r, i, c) in self.terms().filter(|&(r, i, _)| order(r, i) < limit) {
            while powers.len() <= i {
                powers.push(&powers[powers.len() - 1] * by.unit);
            }
            let place = (order(r, i) - height) as usize;
            by_order.resize(by_order.len().max(place + 1), Vec::new());
            by_order[place].resize(r, Number::zero());
            by_order[place].push(c * &powers[i]);
        }
        let mut rows = vec![Vec::new(); self.len()];
        let orders = by_order.len();
        for (i, in_y) in by_order.into_iter().enumerate() {
            progress::report(i, orders);
            for (row, c) in rows
                .iter_mut()
                .zip(Dense::new(in_y).shifted(by.root).iter())
            {
                if !c.is_zero() {
                    row.resize(i, Number::zero());
                    row.push(c.clone());
                }
            }
        }
        (rows.into_iter().map(Dense::new).collect(), height)
    }
}

/// Here t is 1/s at infinity, s at 0, and a - c at any other centre c.
pub struct Local {
    pub equation: Equation,
    pub centre: Centre,
    /// The field that the centre generates, placed among the real numbers.
    pub(super) embedding: Embedding,
    /// The values of a and of s at a finite centre, and otherwise 0.
    pub(super) letter: Number,
    radical: Number,
    /// Square-free, and with every root of the equation among its roots.
    pub(super) reduced: LocalPoly,
}

impl Local {
    pub fn new(equation: &Equation, centre: &Centre) -> Result<Local, Error> {
        let n = equation.letter_root;
        let (mut embedding, mut radical) = (Embedding::default(), Number::zero());
        let mut reduced = equation.reduced.clone();
        if let Some(c) = centre.shift() {
            if c.minimal.degree() * n > MAX_FIELD_DEGREE {
                return Err(Error::FieldDegree);
            }
            (embedding, radical) = c.nth_root(n).ok_or(Error::NegativeCentre)?.embedded();
            if n > 1 {
                reduced = equation.rationalised()?;
            }
        }
        let letter = radical.pow(n as i64);
        let finite = (*centre != Centre::Infinity).then_some(&letter);
        Ok(Local {
            equation: equation.clone(),
            centre: centre.clone(),
            reduced: LocalPoly::about(&reduced, finite),
            embedding,
            letter,
            radical,
        })
    }

    /// Whether a fractional power of the letter is an infinite series in t. Then `reduced` also
    /// has the roots that belong to other values of that power.
    pub fn is_truncated(&self) -> bool {
        self.equation.letter_root > 1 && self.centre.shift().is_some()
    }

    /// False where the letter would have to be negative under an even root.
    pub fn has_left_side(&self) -> bool {
        self.equation.letter_root % 2 == 1 || self.is_truncated()
    }

    /// The whole equation, right at least below t^`order`, and the power of t that it stands
    /// multiplied by.
    pub(super) fn full(&self, order: usize) -> (LocalPoly, usize) {
        let f = &self.equation.full;
        let (rows, excess) = match &self.centre {
            Centre::Infinity => (LocalPoly::about(f, None), f.letter_degree()),
            _ if self.is_truncated() => (self.binomial_rows(order), 0),
            Centre::At(_) => (LocalPoly::about(f, Some(&self.letter)), 0),
        };
        let unit = Number::from(self.equation.unit.clone());
        (rows.map(|row| row.scaled(&unit)), excess)
    }

    /// With each s^k replaced by the binomial series of (c + t)^(k/N).
    fn binomial_rows(&self, order: usize) -> LocalPoly {
        let inverse = self.letter.recip();
        self.equation.full.map(|row| {
            let mut sum = vec![Number::zero(); order];
            for (c, k) in row.coefficients().iter().zip(0..) {
                let exponent = Rat::ratio(k, self.equation.letter_root as i64);
                let mut term = self.radical.pow(k).scaled(&c.clone().into());
                for (s, j) in sum.iter_mut().zip(0..) {
                    *s = &*s + &term;
                    term = term * &inverse;
                    term = term.scaled(&((&exponent - j) / (j + 1)));
                }
            }
            Dense::new(sum)
        })
    }

    /// The exponent of a, or of a - c, that t^`power` has.
    pub(super) fn exponent(&self, power: &Rat) -> Rat {
        match &self.centre {
            Centre::Infinity => -power / self.equation.letter_root as i64,
            _ if self.is_truncated() => power.clone(),
            Centre::At(_) => power / self.equation.letter_root as i64,
        }
    }

    /// The value of t for a value of s, right to `bits` bits; `None` where t is 0 or infinite.
    pub(super) fn offset(&self, s: &Rat, bits: usize) -> Option<Ball> {
        let t: Number = match &self.centre {
            Centre::Infinity if s.is_zero() => return None,
            Centre::Infinity => s.recip().into(),
            _ if self.is_truncated() => s.pow(self.equation.letter_root as i64).into(),
            Centre::At(_) => s.clone().into(),
        };
        let t = t - &self.letter;
        (!t.is_zero()).then(|| self.embedding.accurate(&t, bits))
    }
}
