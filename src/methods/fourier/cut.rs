//! Where to cut an interval.

use crate::algebra::{Int, Interval, Rat};

/// The shortest decimal strictly inside an interval that is not a point.
///
/// Among whole numbers it takes the one nearest 0, so (1, 10) is cut at 2 and (10, 100) at 20.
/// Among fractions it takes the one nearest the middle, ties going towards 0. This reproduces
/// every cut in Fourier's examples, and at most nine cuts gain a decimal place.
pub fn cut(interval: &Interval) -> Rat {
    let Interval { lo, hi } = interval;
    if lo.is_negative() {
        if hi.is_positive() {
            return Rat::zero();
        }
        return -cut(&Interval::new(-hi, -lo));
    }
    // A unit above the width has at most one multiple inside, so no larger unit need be tried.
    let mut exponent = interval.width().decimal_exponent() + 1;
    loop {
        let unit = Rat::pow10(exponent);
        let (from, to) = (lo / &unit, hi / &unit);
        let (first, last) = (from.floor() + Int::ONE, to.ceil() - Int::ONE);
        if first <= last {
            let multiple = if exponent >= 0 {
                first
            } else {
                ((from + to - 1) / 2).ceil().clamp(first, last)
            };
            return Rat::from(multiple) * unit;
        }
        exponent -= 1;
    }
}

/// The roundest decimal in the middle half of an interval that is not a point, so that repeated
/// cuts shrink it nearly as fast as halving does.
pub fn middle_cut(interval: &Interval) -> Rat {
    let middle = interval.midpoint();
    let places = -interval.width().decimal_exponent() - 1;
    let half = Interval::around(&middle, &(interval.width() / 4));
    let mut candidates = (places..).map(|places| middle.round_to(places).value());
    candidates
        .find(|x| half.contains(x))
        .expect("decimals come as close as needed")
}
