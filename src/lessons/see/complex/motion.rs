//! What a slider changes, and a window that stays still while it is dragged.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::placed_root::extent;
use super::polynomial::Polynomial;
use super::trail::{Family, evenly, trails};
use super::window::Plane;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Point, frame};
use crate::function::Function;
use crate::lessons::Request;
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::memory;
use crate::notation::Letter;
use crate::problem::{Kind, Problem};

/// A letter's trail runs this far to either side of 0, or ten times as far until its value is on it.
const REACH: i64 = 5;
/// So many letters have a say in the window.
const FRAMED_LETTERS: usize = 4;

/// The roots as one number runs over a range. Nothing here depends on where in the range it is.
pub struct Motion {
    pub range: Interval,
    pub plane: Plane,
    /// For the curve.
    pub height: Axis,
    pub trails: Vec<Vec<Point>>,
}

/// Dragging a slider asks for the same motion many times a second.
fn remembered(key: String, compute: &dyn Fn() -> Motion) -> Rc<Motion> {
    memory::remembered(key, &|_| Rc::new(compute()))
}

impl Motion {
    /// The roots of f(x) = c, with c passing the height of every turning point.
    pub fn of_level(f: &Polynomial, graph: &Function, turns: &[Landmark]) -> Rc<Motion> {
        remembered(format!("{f:?}"), &|| {
            let turns = places(turns);
            // The turns may be too few or too low to give the curve a height.
            let plane = Plane::around(&f.points());
            let aside = [-1, 1].map(|side| plane.re.window.midpoint() + plane.size() * side / 5);
            let heights = turns
                .iter()
                .chain(&aside)
                .filter_map(|x| frame::height(graph, x));
            let reach = heights.fold(Rat::zero(), |most, y| most.max(y.abs())) * 3 / 2;
            let reach = reach.ceil_to(-reach.decimal_exponent()).value();
            let reach = if reach.is_zero() { Rat::one() } else { reach };
            let range = Interval::around(&Rat::zero(), &reach);
            let family = |c: &Rat| Some(f.lowered(c));
            let framed: Vec<Polynomial> = evenly(&range).filter_map(|c| family(&c)).collect();
            Motion {
                height: Axis::new(frame::padded(&range, 10)),
                ..Motion::new(&family, range, &framed)
            }
        })
    }

    /// The roots as `letter` changes. The window is chosen with each letter moved in turn from
    /// the default values, so that no slider shakes it.
    pub fn of_letter(request: &Request, letter: &Letter, value: &Rat) -> Rc<Motion> {
        let decades = (value.abs() / REACH).log2() * std::f64::consts::LOG10_2;
        let reach = Rat::pow10((decades - 1e-9).ceil().max(0.0) as i64) * REACH;
        let range = Interval::around(&Rat::zero(), &reach);
        let is_rational = request
            .problem()
            .is_ok_and(|problem| problem.kind() == Kind::Polynomial);
        let with = |values: &BTreeMap<Letter, Rat>, letter: &Letter, value: &Rat| {
            let mut values = values.clone();
            values.insert(letter.clone(), value.clone());
            if is_rational {
                let equation = request.equation.univariate(&request.unknown, &values);
                return Some(Polynomial::Rational(equation.ok()?.poly));
            }
            Polynomial::of(&Problem::new(&request.equation, &request.unknown, &values).ok()?)
        };
        let family = |value: &Rat| with(&request.values, letter, value);
        let mut framed = Vec::new();
        let others = request.equation.letters().iter();
        let others = others.filter(|&other| *other != request.unknown && other != letter);
        for other in others.take(FRAMED_LETTERS - 1) {
            let ends = [-REACH, REACH].map(Rat::int);
            framed.extend(ends.iter().filter_map(|x| with(&BTreeMap::new(), other, x)));
        }
        framed.extend(evenly(&range).filter_map(|x| with(&BTreeMap::new(), letter, &x)));
        let probe = family(&range.at(&Rat::ratio(61, 97)));
        let key = format!("{range:?} {framed:?} {probe:?}");
        remembered(key, &|| Motion::new(&family, range.clone(), &framed))
    }

    /// `framed` are the equations whose roots the window must hold.
    fn new(family: Family, range: Interval, framed: &[Polynomial]) -> Motion {
        let all: Vec<Point> = framed.iter().flat_map(Polynomial::points).collect();
        let plane = Plane::of(&all);
        let degree = framed.iter().map(Polynomial::degree).max().unwrap_or(0);
        let middle = extent(&all).0;
        let inner = [1, 2, 3].map(|k| frame::padded(&middle, 0).at(&Rat::ratio(k, 4)));
        let graphs: Vec<Function> = framed.iter().filter_map(Polynomial::function).collect();
        let heights = graphs
            .iter()
            .flat_map(|f| inner.iter().filter_map(|x| frame::height(f, x)));
        let is_rational = framed.iter().all(|f| f.as_rational().is_some());
        Motion {
            trails: if plane.is_linear() {
                let effort = if is_rational { 60_000 } else { 1_500 };
                let budget = (effort / (degree * degree + 1)).clamp(20, 300);
                trails(family, &range, &plane, budget)
            } else {
                Vec::new()
            },
            height: Axis::new(frame::around(heights.chain([Rat::zero()]))),
            range,
            plane,
        }
    }
}
