//! The singular points of the real curve, named by the branches that pass through them.
//!
//! Each embedding of a cycle's field is one branch of the complex curve, and the branch is a real
//! arc if that embedding is real.

use super::cycle::Cycle;
use crate::algebra::Rat;
use crate::roots::{Algebraic, Embedding};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointKind {
    /// Two smooth arcs with different tangents pass through it, and nothing else.
    Node,
    /// Two smooth arcs with one tangent pass through it, and nothing else.
    Tacnode,
    /// One arc turns back there, and nothing else passes.
    Cusp,
    /// Only imaginary branches pass through it.
    Isolated,
    /// Any other point of an arc that nearly every line through it meets so many times, which is
    /// three or more.
    Multiple(usize),
    /// Arcs meet where a fractional power of the letter vanishes. The equation is no polynomial
    /// there, so the other names do not apply.
    Junction,
}

pub struct SingularPoint {
    /// The value of the letter.
    pub letter: Algebraic,
    /// The value of the unknown, to about twenty digits.
    pub height: Rat,
    pub kind: PointKind,
}

/// An exact number, known by the factor of a determining equation that gave it and by the choice
/// among that factor's roots.
struct Choice {
    /// 0 stands for the number 0, which no determining equation gives.
    fork: usize,
    levels: usize,
    embedding: Embedding,
}

impl PartialEq for Choice {
    fn eq(&self, other: &Choice) -> bool {
        self.fork == other.fork && self.embedding.agrees_with(&other.embedding, self.levels)
    }
}

/// One branch at a point that it passes through.
struct Passage {
    real: bool,
    /// How many times nearly every line through the point meets it there.
    multiplicity: usize,
    /// Of a smooth branch; `None` for a vertical tangent.
    slope: Option<Choice>,
}

/// What the roots do at one real value of the letter.
pub struct Survey {
    /// Whether a real root is unbounded.
    pub asymptote: bool,
    /// No root arrives more slowly than the nth root of the distance, for this n.
    pub slowness: usize,
    /// Each with its value of the unknown.
    pub points: Vec<(Rat, PointKind)>,
}

impl Survey {
    /// The letter moves as the power `radical` of t. If `vertical`, the curve holds the whole
    /// vertical line at this value too.
    pub fn new(base: &Embedding, cycles: &[Cycle], radical: usize, vertical: bool) -> Survey {
        let mut points: Vec<(Choice, Rat, Vec<Passage>)> = Vec::new();
        let (mut asymptote, mut slowness) = (false, 1);
        for cycle in cycles {
            // The letter moves as T^run, and the unknown as T^rise.
            let (stem, run) = (&cycle.stem, (cycle.stem.e * radical) as i64);
            let series = (run > 1).then(|| cycle.series(0, run).ok()).flatten();
            let terms = series.iter().flat_map(|series| &series.terms);
            let rise = terms.map(|term| term.0).filter(|&power| power > 0).min();
            let fall = stem.head.first().map(|term| -term.power).filter(|&k| k > 0);
            slowness = slowness.max(stem.e.div_ceil(fall.or(rise).unwrap_or(run) as usize));
            let term = |power: i64| stem.head.iter().find(|term| term.power == power);
            for embedding in base.extensions(&stem.field) {
                // Roots that meet are parted by their heads, so a term missing there is 0.
                let coefficient = |power: i64| Choice {
                    fork: term(power).map_or(0, |term| term.fork),
                    levels: term(power).map_or(0, |term| term.levels),
                    embedding: embedding.clone(),
                };
                let limit = coefficient(0);
                if fall.is_some() {
                    asymptote |= embedding.is_real();
                } else if embedding.is_real_up_to(limit.levels) {
                    let passage = Passage {
                        real: embedding.is_real(),
                        multiplicity: rise.unwrap_or(run).min(run) as usize,
                        slope: (run == 1).then(|| coefficient(1)),
                    };
                    if let Some(point) = points.iter_mut().find(|point| point.0 == limit) {
                        point.2.push(passage);
                        continue;
                    }
                    let height = term(0).map_or_else(Rat::zero, |term| {
                        embedding.accurate(&term.coefficient, 64).re().midpoint()
                    });
                    points.push((limit, height, vec![passage]));
                }
            }
        }
        let named = points.into_iter().filter_map(|(_, height, mut passages)| {
            passages.extend(vertical.then_some(Passage {
                real: true,
                multiplicity: 1,
                slope: None,
            }));
            Some((height, name(&passages, radical > 1)?))
        });
        Survey {
            asymptote,
            slowness,
            points: named.collect(),
        }
    }
}

/// `None` where the curve is smooth.
fn name(passages: &[Passage], under_radical: bool) -> Option<PointKind> {
    let arcs: Vec<&Passage> = passages.iter().filter(|passage| passage.real).collect();
    let multiplicity: usize = passages.iter().map(|passage| passage.multiplicity).sum();
    match arcs[..] {
        [] => Some(PointKind::Isolated),
        [arc] if arc.multiplicity % 2 == 0 && (under_radical || passages.len() == 1) => {
            Some(PointKind::Cusp)
        }
        [_] if under_radical || multiplicity == 1 => None,
        _ if under_radical => Some(PointKind::Junction),
        [first, second] if multiplicity == 2 && first.slope == second.slope => {
            Some(PointKind::Tacnode)
        }
        [_, _] if multiplicity == 2 => Some(PointKind::Node),
        _ => Some(PointKind::Multiple(multiplicity)),
    }
}
