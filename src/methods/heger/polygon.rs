//! The polygon of any one term, as Heger forms it: the partial sum X is substituted term by term
//! (§13), and the lines are those of the derivatives at X (§10-12).

use serde::Serialize;

use super::branch::Source;
use super::cycle::{Cycle, Stem, Tail};
use super::local::{LocalPoly, Substitution};
use super::{Direction, Envelope, Expansion, Line, Local, SeriesTerm, Written};
use crate::algebra::{Number, Rat};
use crate::roots::Conjugate;

/// Lines, their envelope, and the coefficient of each line's term.
#[derive(Clone, Serialize)]
pub struct Polygon {
    pub envelope: Envelope,
    pub coefficients: Vec<Written>,
}

/// The terms that one long division of -P(X) by P′(X) gets right (§15).
pub struct Division {
    pub terms: Vec<SeriesTerm>,
    /// The first exponent that may be wrong; none if P is linear.
    pub limit: Option<Rat>,
}

/// P(X + T^`last` y) over T^`height`, right below T^`precision`.
struct Advanced {
    rows: LocalPoly,
    height: i64,
    last: i64,
    precision: i64,
    /// The power of t by which P was multiplied.
    excess: usize,
}

impl Polygon {
    pub(super) fn new(terms: Vec<(Line, Written)>, direction: Direction) -> Polygon {
        let (lines, coefficients) = terms.into_iter().unzip();
        Polygon {
            envelope: Envelope::new(lines, direction),
            coefficients,
        }
    }

    /// The same lines with the other envelope.
    pub fn opposite(&self) -> Polygon {
        let Envelope {
            lines, direction, ..
        } = &self.envelope;
        Polygon {
            envelope: Envelope::new(lines.clone(), direction.opposite()),
            coefficients: self.coefficients.clone(),
        }
    }
}

impl Local {
    /// The polygon of the first terms, with a line for every term of the equation: as it was
    /// typed, or in powers of a - c.
    pub fn polygon(&self) -> Polygon {
        if let Some(constants) = &self.equation.constants {
            return constants.polygon(&self.centre);
        }
        let terms = if self.centre.shift().is_some() {
            let conjugate = Conjugate::plain(&self.embedding);
            let rows = self.full(self.sufficient_order()).0;
            let term = |(r, i, c): (usize, usize, &Number)| {
                let (r, alpha) = (Rat::int(r as i64), Rat::int(i as i64));
                (Line { r, alpha }, conjugate.exact(c, 0).into())
            };
            let mut terms: Vec<_> = rows.terms().map(term).collect();
            terms.reverse();
            terms
        } else {
            let terms = self.equation.original.terms().iter().cloned();
            let line = |r, alpha| Line { r, alpha };
            terms
                .map(|term| {
                    (
                        line(term.r(), term.alpha()),
                        Written::Algebraic(term.coefficient.into()),
                    )
                })
                .collect()
        };
        Polygon::new(terms, self.centre.direction())
    }

    /// Beyond the leading term of every coefficient.
    fn sufficient_order(&self) -> usize {
        self.equation.full.letter_degree() + 1
    }

    /// Substitutes `terms`, which must not be empty, with more and more precision until there is
    /// `enough`.
    fn advanced(
        &self,
        stem: &Stem,
        terms: &[(i64, Number)],
        enough: &dyn Fn(&Advanced) -> bool,
    ) -> Advanced {
        let (first, last) = (terms[0].0, terms[terms.len() - 1].0);
        let (e, one) = (stem.e as i64, Number::one());
        let leading = self.full(self.sufficient_order()).0;
        let orders = leading
            .terms()
            .map(|(r, i, _)| e * i as i64 + first * r as i64);
        let start = orders.min().unwrap_or(0);
        let lowest = first.min(0) * self.equation.degree() as i64;
        let mut span = last - first + 8;
        loop {
            let limit = start + span;
            let (mut rows, excess) = self.full(((limit - lowest) / e + 1) as usize);
            let (mut height, mut reached) = (0, 0);
            for (index, (power, b)) in terms.iter().enumerate() {
                let substitution = Substitution {
                    unit: if index == 0 { &stem.gamma } else { &one },
                    q: if index == 0 { stem.e } else { 1 },
                    m: power - reached,
                    root: b,
                };
                let (next, rise) = rows.substituted(&substitution, limit - height);
                (rows, height, reached) = (next, height + rise, *power);
            }
            let advanced = Advanced {
                rows,
                height,
                last,
                precision: limit - height,
                excess,
            };
            if enough(&advanced) {
                return advanced;
            }
            span *= 2;
        }
    }

    /// How many roots of the whole equation a cycle of the reduced one stands for.
    pub(super) fn multiplicity(&self, cycle: &Cycle) -> usize {
        if !self.is_truncated() && self.reduced.degree() == self.equation.degree() {
            return 1;
        }
        let head = cycle.stem.head.iter();
        let mut terms: Vec<_> = head.map(|t| (t.power, t.coefficient.clone())).collect();
        if let Tail::None { apart } = cycle.tail {
            terms.push((apart, Number::zero()));
        }
        let rows = self
            .advanced(&cycle.stem, &terms, &|a| a.precision > 0)
            .rows;
        let lowest = rows.terms().find(|&(_, i, _)| i == 0);
        lowest.map_or(0, |(r, _, _)| r)
    }
}

impl Expansion {
    /// The polygon that gives the next term of every root sharing `depth` terms with this branch.
    /// `depth` is from 1 up to the number of terms known.
    pub fn polygon(&self, index: usize, depth: usize) -> Polygon {
        let branch = match &self.branches[index].source {
            Source::Field(root) => root,
            Source::Constants(root) => return root.polygon(depth),
        };
        let group = self.group(index, depth);
        let together = self.count(group.clone());
        // The derivatives below this order vanish, because the sum so far is a root.
        let exact = self.branches[group].iter().find(|b| b.is_complete(depth));
        let first = exact.map_or(0, |root| root.multiplicity());
        let stem = &branch.family.cycle.stem;
        let terms = &branch.family.series.terms[..depth];
        let advanced = self.local.advanced(stem, terms, &|advanced| {
            advanced.rows.lowest(first).is_some() && advanced.rows.lowest(together).is_some()
        });
        let column = |k: usize| {
            let (i, c) = advanced.rows.lowest(k)?;
            let power = advanced.height + i as i64 - k as i64 * advanced.last;
            let in_t = Rat::ratio(power, stem.e as i64) - advanced.excess as i64;
            let line = Line {
                r: Rat::int(k as i64),
                alpha: self.local.exponent(&in_t),
            };
            Some((line, branch.conjugate.exact(c, power).into()))
        };
        let columns = (first..=together).rev().filter_map(column);
        Polygon::new(columns.collect(), self.local.centre.direction())
    }

    /// For a simple root that stands alone after `depth` terms and does not end there. `None`
    /// unless the equation's coefficients are rational.
    pub fn division(&self, index: usize, depth: usize) -> Option<Division> {
        let branch = self.branches[index].in_field()?;
        let (stem, degree) = (&branch.family.cycle.stem, self.local.equation.degree());
        // Each higher derivative spoils the quotient from some power on. Heger heeds the second.
        let limit = |rows: &LocalPoly| {
            let next = rows.lowest(0)?.0;
            let spoilt = (2..=degree).filter_map(|k| Some(rows.lowest(k)?.0 + k * next));
            spoilt.min().or((degree == 1).then_some(2 * next + 4))
        };
        let terms = &branch.family.series.terms[..depth];
        let Advanced { rows, last, .. } = self.local.advanced(stem, terms, &|advanced| {
            limit(&advanced.rows).is_some_and(|limit| limit as i64 <= advanced.precision)
        });
        let length = limit(&rows).expect("the precision was raised until it had one");
        let (mut rest, divisor) = (rows[0].to_vec(), &rows[1]);
        rest.resize(length, Number::zero());
        let inverse = divisor[0].recip();
        let mut terms = Vec::new();
        for power in 0..length {
            let term = -&(&rest[power] * &inverse);
            if !term.is_zero() {
                for (r, d) in rest[power..].iter_mut().zip(divisor.iter()) {
                    *r = &*r + &term * d;
                }
                terms.push(branch.written(&(last + power as i64, term)));
            }
        }
        let limit = Rat::ratio(last + length as i64, stem.e as i64);
        Some(Division {
            terms,
            limit: (degree > 1).then(|| self.local.exponent(&limit)),
        })
    }
}
