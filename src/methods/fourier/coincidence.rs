//! What takes the place of the common divisor for a function that is no polynomial.
//!
//! Signs never show that two roots coincide. So the one root of a derivative is put into those
//! below it exactly, by its closed form or by a factor that they share.

use crate::algebra::Interval;
use crate::function::Function;
use crate::search::Point;
use crate::subject::Subject;

/// The root of `slope`, which is monotone on the interval and changes its sign strictly inside.
pub fn turning_point(slope: &Function, interval: &Interval) -> Option<Point> {
    Subject::Functions.require();
    let (expression, sign) = (slope.as_expression()?, slope.sign_at(&interval.hi)?);
    Some(Point::root_of(expression.clone(), interval.clone(), sign))
}

/// Whether all of `family`, a function and its derivatives, are proved to vanish at the
/// [`turning_point`] of the last.
pub fn vanish_together(family: &[Function], interval: &Interval) -> bool {
    let k = family.len() - 1;
    let order = || turning_point(&family[k], interval)?.order_of(family[0].as_expression()?, 0, k);
    order() == Some(k)
}
