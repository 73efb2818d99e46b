//! Follows the roots, polygon after polygon, until each stands alone (Heger, §7-12 and §19-21).
//!
//! Conjugate roots are followed once, in Duval's rational form: t = γ T^e and x = Σ b T^k, with γ
//! and every b in one field. No root of γ is adjoined, so the field is as small as it can be.

use super::lifting::Regular;
use super::local::{LocalPoly, Substitution};
use super::{Direction, Error, MAX_FIELD_DEGREE};
use crate::algebra::{Dense, Field, Number, Rat};
use crate::progress;

/// A term found by a polygon.
#[derive(Clone)]
pub struct HeadTerm {
    /// The exponent of T.
    pub power: i64,
    pub coefficient: Number,
    /// Names the factor of the determining equation that gave the term.
    pub fork: usize,
    /// How many generators the field had then.
    pub levels: usize,
}

/// What the roots under one factor of a determining equation have in common. Each stands for e
/// series for every embedding of the field.
#[derive(Clone)]
pub struct Stem {
    pub field: Field,
    pub gamma: Number,
    pub e: usize,
    pub head: Vec<HeadTerm>,
    /// x is the head plus `scale` T^k y, where k is the last power in the head.
    scale: Number,
}

impl Stem {
    fn last_power(&self) -> i64 {
        self.head.last().map_or(0, |term| term.power)
    }
}

pub enum Tail {
    /// The head is a root. No other root comes as close to it as T^`apart`.
    None { apart: i64 },
    /// The rest is the simple root y = 0 at T = 0. If it ends, it ends by T^`bound`.
    Simple { equation: Regular, bound: i64 },
}

pub struct Cycle {
    pub stem: Stem,
    pub tail: Tail,
}

/// The first terms of a cycle, as power of T and non-zero coefficient.
pub struct Series {
    pub terms: Vec<(i64, Number)>,
    /// Proved either way. The terms of a series that ends are all listed.
    pub terminates: bool,
}

impl Cycle {
    /// At least the head, `count` terms, and every term up to T^`through`.
    pub fn series(&self, count: usize, through: i64) -> Result<Series, Error> {
        let Stem { head, scale, .. } = &self.stem;
        let head = head.iter().map(|t| (t.power, t.coefficient.clone()));
        let mut terms: Vec<_> = head.collect();
        let Tail::Simple { equation, bound } = &self.tail else {
            return Ok(Series {
                terms,
                terminates: true,
            });
        };
        let last = self.stem.last_power();
        let within = |power: i64| power.saturating_sub(last).max(0) as usize;
        let count = count.saturating_sub(terms.len());
        let (rest, terminates) = equation.solve(count, within(through), within(*bound))?;
        terms.extend(
            rest.iter()
                .map(|(power, c)| (last + *power as i64, scale * c)),
        );
        Ok(Series { terms, terminates })
    }
}

/// Which roots to follow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    All,
    /// Leaves out those that start from a simple, finite, non-zero value: they are Taylor series.
    Singular,
}

/// The cycles of a square-free equation.
pub fn cycles(rows: &LocalPoly, field: &Field, scope: Scope) -> Result<Vec<Cycle>, Error> {
    let degree = rows.degree();
    let opposite = rows.envelope(degree, Direction::Descending);
    let stem = Stem {
        field: field.clone(),
        gamma: Number::one(),
        e: 1,
        head: Vec::new(),
        scale: Number::one(),
    };
    let mut cycles = Vec::new();
    let mut forks = 0;
    // A list, not recursion: roots may share hundreds of terms.
    let mut open = vec![(stem, rows.clone(), degree)];
    while let Some((stem, rows, together)) = open.pop() {
        progress::report(cycles.len(), cycles.len() + open.len() + 1);
        if together == 1 && !stem.head.is_empty() {
            // A finite root descends too, and its conjugates start at the same vertex with it.
            let conjugates = Rat::int((stem.e * stem.field.degree() / field.degree()) as i64);
            let mut vertices = opposite.vertices.iter();
            let farthest = vertices.find(|vertex| opposite.width(vertex) >= conjugates);
            let bound = farthest.and_then(|v| i64::try_from((&v.xi * stem.e as i64).floor()).ok());
            let tail = Tail::Simple {
                equation: Regular::new(&stem.field, rows),
                bound: bound.unwrap_or(i64::MIN),
            };
            cycles.push(Cycle { stem, tail });
            continue;
        }
        let envelope = rows.envelope(together, Direction::Ascending);
        let mut apart = 0;
        for vertex in &envelope.vertices {
            let (m, q) = (small(vertex.xi.numer()), small(vertex.xi.denom()));
            apart = m.div_euclid(q) + 1;
            // The determining equation is a polynomial in h^q, and that one is factored.
            let mut determining = Vec::new();
            let slope = |line: usize| small(envelope.lines[line].r.numer()) as usize;
            let lowest = slope(vertex.marked[vertex.marked.len() - 1]);
            for r in vertex.marked.iter().rev().map(|&line| slope(line)) {
                determining.resize((r - lowest) / q as usize, Number::zero());
                determining.extend(rows.lowest(r).map(|(_, c)| c.clone()));
            }
            for (part, multiplicity) in Dense::new(determining).square_free_factors() {
                if scope == Scope::Singular && stem.head.is_empty() && m == 0 && multiplicity == 1 {
                    continue;
                }
                if stem.field.degree() * (part.len() - 1) > MAX_FIELD_DEGREE {
                    return Err(Error::FieldDegree);
                }
                for factor in stem.field.irreducible_factors(&part) {
                    forks += 1;
                    let (stem, rows) = follow(&stem, &rows, (m, q), &factor, forks);
                    open.push((stem, rows, multiplicity));
                }
            }
        }
        if rows[0].is_zero() {
            let apart = stem.last_power() + apart;
            cycles.push(Cycle {
                stem,
                tail: Tail::None { apart },
            });
        }
    }
    Ok(cycles)
}

/// An exponent, which the limits on the degrees keep small.
pub fn small(n: &crate::algebra::Int) -> i64 {
    i64::try_from(n).expect("the degrees are limited")
}

/// Takes the term at the vertex m/q that a root z of `factor` gives. With u q - v m = 1, the
/// substitution T → z^v T^q, y → T^m (z^u + y) does so without a qth root of z.
fn follow(
    stem: &Stem,
    rows: &LocalPoly,
    (m, q): (i64, i64),
    factor: &Dense<Number>,
    fork: usize,
) -> (Stem, LocalPoly) {
    let (field, z) = stem.field.adjoin(factor);
    let v = (1 - q..=0)
        .find(|v| (1 + v * m) % q == 0)
        .expect("m and q are coprime");
    let (unit, root) = (z.pow(v), z.pow((1 + v * m) / q));
    let rescaled = |c: &Number, power: i64| c * z.pow(v * power);
    let scale = rescaled(&stem.scale, stem.last_power());
    let earlier = stem.head.iter().map(|term| HeadTerm {
        power: term.power * q,
        coefficient: rescaled(&term.coefficient, term.power),
        ..*term
    });
    let mut head: Vec<HeadTerm> = earlier.collect();
    head.push(HeadTerm {
        power: stem.last_power() * q + m,
        coefficient: &scale * &root,
        fork,
        levels: field.tower().len(),
    });
    let substitution = Substitution {
        unit: &unit,
        q: q as usize,
        m,
        root: &root,
    };
    let rows = rows.substituted(&substitution, i64::MAX).0;
    let stem = Stem {
        gamma: rescaled(&stem.gamma, stem.e as i64),
        e: stem.e * q as usize,
        field,
        head,
        scale,
    };
    (stem, rows)
}
