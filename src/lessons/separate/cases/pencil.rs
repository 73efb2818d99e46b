//! An equation that is linear in the two letters of its plane. The choices that have one given root
//! then fill a straight line, and the border is the curve that all these lines touch.

use super::Cases;
use super::strips::surroundings;
use crate::algebra::{Interval, Poly, Rat, Ring, Term};
use crate::figure::{Ink, Mark};
use crate::lessons::landmarks::Landmark;
use crate::methods::sturm::cases::{specialised, value};

/// Lines are drawn for the roots k/`FINENESS`, with k up to `LINES` each way.
const FINENESS: i64 = 8;
const LINES: i64 = 24;

/// f₀ + p f₁ + q f₂.
pub struct Pencil([Poly; 3]);

impl Pencil {
    /// The p and q at which t is a double root, as two numerators in t and their denominator.
    pub fn double_root(&self) -> [Poly; 3] {
        let [f0, f1, f2] = &self.0;
        let cross = |a: &Poly, b: &Poly| a * &b.derivative() - b * &a.derivative();
        [cross(f2, f0), cross(f0, f1), cross(f1, f2)]
    }

    /// The line on which `root` is a root. `None` if that does not depend on the two letters.
    fn line(&self, root: &Rat, across: &Interval) -> Option<Mark> {
        let [constant, with_p, with_q] = self.0.each_ref().map(|f| f.eval(root));
        if with_q.is_zero() {
            return (!with_p.is_zero()).then(|| Mark::vertical(&(-constant / with_p)));
        }
        let Interval { lo, hi } = surroundings(across);
        let [from, to] = [lo, hi].map(|p| {
            let q = -(&constant + &with_p * &p) / &with_q;
            (p, q)
        });
        Some(Mark::segment(from, to))
    }

    /// The lines of evenly spaced roots.
    pub fn lines(&self, across: &Interval) -> impl Iterator<Item = Mark> {
        let lines = (-LINES..=LINES).filter_map(|k| self.line(&Rat::ratio(k, FINENESS), across));
        lines.map(|line| line.faint().ink(Ink::Blue))
    }

    /// The lines of the real roots of `f`, which all pass through its point.
    pub fn lines_of(&self, f: &Poly, across: &Interval) -> Vec<Mark> {
        let roots = Landmark::roots_of(f).into_iter();
        let lines = roots.filter_map(|root| self.line(&root.x, across));
        lines.map(|line| line.ink(Ink::Red)).collect()
    }
}

impl Cases {
    /// `None` unless the equation is linear in the letters `pair`, and a double root decides both.
    pub(super) fn pencil(&self, pair: [usize; 2]) -> Option<Pencil> {
        let mut terms = self.study.f().iter().flat_map(|c| c.terms());
        let degree = |term: &Term| term.exponent(pair[0]) + term.exponent(pair[1]);
        terms.all(|term| degree(term) <= Rat::one()).then_some(())?;
        let at = |p: i64, q: i64| {
            let mut values = self.values.clone();
            (values[pair[0]], values[pair[1]]) = (Rat::int(p), Rat::int(q));
            specialised(self.study.f(), &values)
        };
        let pencil = Pencil([at(0, 0), at(1, 0) - at(0, 0), at(0, 1) - at(0, 0)]);
        (!pencil.double_root()[2].is_zero()).then_some(pencil)
    }

    /// The pencil, if its lines are drawn: they must explain the whole border, and touch a curve.
    pub(super) fn drawn_pencil(&self, pair: [usize; 2]) -> Option<Pencil> {
        let has_curve = self.present.degree() > 1 && self.is_border_discriminant(pair);
        has_curve.then(|| self.pencil(pair))?
    }

    /// Whether the count changes in this plane only where the discriminant is 0.
    pub(super) fn is_border_discriminant(&self, pair: [usize; 2]) -> bool {
        let others = self.study.f().leading().times(&self.study.denominator());
        let is_still = |term: &Term| pair.iter().all(|&n| term.exponent(n).is_zero());
        self.study.poles.is_empty()
            && others.terms().iter().all(is_still)
            && !value(&others, &self.values).is_zero()
    }
}
