//! A real number that the search has found: its digits, and its order among others.

use std::cell::{Cell, OnceCell, RefCell};
use std::cmp::Ordering;
use std::rc::Rc;

use super::cut::accuracy;
use super::narrowing::Definition;
use super::{DOUBLE_BITS, DOUBT_BITS};
use crate::algebra::{Decimal, Interval, Rat, Sign};
use crate::function::{Expr, Expression};
use crate::subject::Subject;

/// Each step at least nearly halves a bracket, and soon squares it.
const MAX_STEPS: usize = 1_500;

/// A real number to any precision. Clones share their progress.
#[derive(Clone, Debug)]
pub struct Point(Rc<Shared>);

#[derive(Debug)]
struct Shared {
    bracket: RefCell<Interval>,
    /// A number that was rational from the start needs none.
    definition: Option<Definition>,
    /// The bits that the bracket is known to have reached.
    accuracy: Cell<usize>,
    exact: OnceCell<Option<Expr>>,
}

impl Point {
    fn new(bracket: Interval, definition: Option<Definition>) -> Point {
        Point(Rc::new(Shared {
            bracket: RefCell::new(bracket),
            definition,
            accuracy: Cell::new(0),
            exact: OnceCell::new(),
        }))
    }

    pub fn rational(x: Rat) -> Point {
        Point::new(Interval::point(x), None)
    }

    /// The function must be analytic on the interval, with just one zero there, strictly inside.
    /// It has the sign `sign_above` above the zero, and the other below.
    pub fn root_of(function: Expression, interval: Interval, sign_above: Sign) -> Point {
        let definition = Definition::new(function, interval.clone(), sign_above);
        Point::new(interval, Some(definition))
    }

    /// `None` if the constant cannot be enclosed.
    pub(super) fn constant(value: Expr) -> Option<Point> {
        if let Some(x) = value.rational_value() {
            return Some(Point::rational(x));
        }
        let near = value.enclosure(32)?;
        let margin = near.magnitude() / 1024;
        let interval = Interval::new(near.lo - &margin, near.hi + margin);
        let point = Point::root_of(
            Expression::new(Expr::unknown() - value.clone()),
            interval,
            Sign::Plus,
        );
        point.0.exact.get_or_init(|| Some(value));
        Some(point)
    }

    pub(super) fn definition(&self) -> Option<&Definition> {
        self.0.definition.as_ref()
    }

    /// A closed interval that holds the number, and no other root or break of the same answer.
    pub fn bracket(&self) -> Interval {
        self.0.bracket.borrow().clone()
    }

    /// The number, if it has already turned out to be rational.
    pub(super) fn known_rational(&self) -> Option<Rat> {
        self.0.bracket.borrow().exact().cloned()
    }

    pub fn as_rational(&self) -> Option<Rat> {
        self.exact()?.as_number().cloned()
    }

    /// A closed form such as 2, π/3 or ln 3/ln 2, if one is found and proved.
    pub fn exact(&self) -> Option<Expr> {
        Subject::Functions.require();
        if let Some(x) = self.known_rational() {
            return Some(Expr::number(x));
        }
        let exact = self
            .0
            .exact
            .get_or_init(|| super::closed_form::closed_form(self));
        if let Some(x) = exact.as_ref().and_then(Expr::as_number) {
            self.0.bracket.replace(Interval::point(x.clone()));
        }
        exact.clone()
    }

    /// The bracket, narrowed to 2^-bits of its size as far as the limit of precision allows.
    pub fn enclosure(&self, bits: usize) -> Interval {
        if bits > self.0.accuracy.get() {
            self.narrow_until(bits, &|bracket| accuracy(bracket) >= bits);
            self.0.accuracy.set(accuracy(&self.0.bracket.borrow()));
        }
        self.bracket()
    }

    /// Whether the bracket could be made narrower than `width`.
    pub(super) fn narrow_to(&self, width: &Rat) -> bool {
        let bits = (self.bracket().magnitude().log2() - width.log2()).max(0.0) as usize;
        self.narrow_until(bits, &|bracket| bracket.width() < *width)
    }

    fn narrow_until(&self, bits: usize, is_enough: &dyn Fn(&Interval) -> bool) -> bool {
        Subject::Functions.require();
        for _ in 0..MAX_STEPS {
            let bracket = self.bracket();
            if bracket.is_point() || is_enough(&bracket) {
                return true;
            }
            let definition = self.definition().expect("the bracket is not a point");
            match definition.narrowed(&bracket, bits) {
                Some(narrower) => self.0.bracket.replace(narrower),
                None => return false,
            };
        }
        false
    }

    /// Correctly rounded to `digits` significant digits, halves going away from zero. `None` if the
    /// number seems to be 0 or a tie, and this can be neither proved nor refuted.
    pub fn rounded(&self, digits: usize) -> Option<Decimal> {
        for _ in 0..2 {
            let bracket = self.enclosure(digits * 10 / 3 + 8);
            let [below, above] = [bracket.lo, bracket.hi].map(|end| end.significant(digits));
            if below == above {
                return Some(below);
            }
            self.compare(&Point::rational(below.value().midpoint(&above.value())))?;
        }
        None
    }

    /// `None` if the two agree to the limit of precision but are not proved equal. After `Less` or
    /// `Greater` their brackets are disjoint.
    pub fn compare(&self, other: &Point) -> Option<Ordering> {
        Subject::Functions.require();
        if Rc::ptr_eq(&self.0, &other.0) {
            return Some(Ordering::Equal);
        }
        for bits in [0, 6, 16, DOUBLE_BITS, 120, DOUBT_BITS] {
            let (own, theirs) = (self.enclosure(bits), other.enclosure(bits));
            if own.hi < theirs.lo || theirs.hi < own.lo {
                return Some(own.lo.cmp(&theirs.lo));
            }
            match (own.exact(), theirs.exact()) {
                (Some(_), Some(_)) => return Some(Ordering::Equal),
                (_, Some(x)) => return self.compare_inside(x),
                (Some(x), _) => return other.compare_inside(x).map(Ordering::reverse),
                _ if bits == DOUBLE_BITS && (self.defines(other) || other.defines(self)) => {
                    return Some(Ordering::Equal);
                }
                _ => {}
            }
        }
        None
    }

    /// Compares with a rational of the bracket.
    fn compare_inside(&self, x: &Rat) -> Option<Ordering> {
        let part = self.definition()?.part_beside(&self.bracket(), x)?;
        self.0.bracket.replace(part.clone());
        if part.is_point() {
            return Some(Ordering::Equal);
        }
        let is_apart = self.narrow_until(usize::MAX, &|bracket| !bracket.contains(x));
        is_apart.then(|| part.midpoint().cmp(x))
    }

    /// Whether `other` is proved to meet this number's definition.
    fn defines(&self, other: &Point) -> bool {
        self.definition().is_some_and(
            |Definition {
                 function, interval, ..
             }| {
                let bracket = other.bracket();
                interval.contains(&bracket.lo)
                    && interval.contains(&bracket.hi)
                    && other.is_zero_of(function)
            },
        )
    }
}
