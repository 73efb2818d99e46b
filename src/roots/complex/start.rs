//! First guesses, on circles whose radii come from Newton's polygon (Bini, 1996).

use super::wide::Wide;
use crate::algebra::{Int, Rat, ZPoly};
use crate::roots::RealRoot;
use crate::roots::dyadic::{Mantissa, Point, shift};
use crate::roots::evaluate::Terms;

/// One guess in the upper half-plane for each imaginary pair of `f`, which has these terms and
/// real roots.
pub fn guesses(f: &ZPoly, terms: &Terms, real: &mut [RealRoot]) -> Vec<Point> {
    let own = sizes(f);
    let (centre, sizes) = about_centroid(f, terms, &own).unwrap_or((Rat::zero(), own));
    let distance = |x: &mut RealRoot| {
        (x.approximation(if centre.is_zero() { 4 } else { 64 }) - &centre).log2()
    };
    let real: Vec<f64> = real.iter_mut().map(distance).collect();
    let place = |z: Wide| {
        let z = z.to_point();
        let units = shift(centre.numer(), -z.exponent) / centre.denom();
        z.minus(&Point::real(-units, z.exponent))
    };
    circles(sizes, &real).into_iter().map(place).collect()
}

/// The mean of the roots and their distances from it, if the roots gather there rather than
/// about 0. Circles about 0 would then take hundreds of sweeps to close in on them.
fn about_centroid(f: &ZPoly, terms: &Terms, own: &[f64]) -> Option<(Rat, Vec<f64>)> {
    let n = f.degree();
    let exact = Rat::new(-&f.coefficients()[n - 1], f.leading() * n);
    let mean = own.iter().sum::<f64>() / n as f64;
    if n < 8 || exact.log2() < mean - 1.0 {
        return None;
    }
    let exponent = exact.log2() as i64 - 24;
    let rounded = Point::real(shift(exact.numer(), -exponent) / exact.denom(), exponent);
    // |f| at a point tells the mean distance of the roots from it.
    let limit = f.coefficients()[0].bits() + n as i64 / 2;
    if terms.value(&rounded, limit - 2).top() > limit {
        return None;
    }
    let short = exact.bits() <= 32;
    let centre = if short {
        exact
    } else {
        Rat::dyadic(rounded.mantissa.re, exponent)
    };
    let moved = f
        .stretched(&Int::ONE, centre.denom())
        .shifted(centre.numer());
    // A root at the very centre has no size, and is given that of the nearest other.
    let (zeros, rest) = moved.without_zero_roots();
    let scale = Rat::quotient_log2(centre.denom(), &Int::ONE);
    let mut distances: Vec<f64> = sizes(&rest).iter().map(|size| size - scale).collect();
    distances.splice(..0, vec![distances[0]; zeros]);
    (distances[n - 1] < own[n - 1] - 1.0).then_some((centre, distances))
}

/// `sizes` are estimates of log2 |z| for all the roots, and `real` those of the real ones.
fn circles(mut sizes: Vec<f64>, real: &[f64]) -> Vec<Wide> {
    for size in real {
        let miss = |k: &usize| (sizes[*k] - size).abs();
        let nearest = (0..sizes.len()).min_by(|a, b| miss(a).total_cmp(&miss(b)));
        sizes.remove(nearest.expect("every real root has a size"));
    }
    let pairs: Vec<f64> = sizes
        .chunks(2)
        .map(|pair| pair[0].midpoint(pair[1]))
        .collect();
    let mut guesses = Vec::new();
    for circle in pairs.chunk_by(|a, b| a == b) {
        // Uneven turns break every symmetry that could trap the iteration. They reach nearly to the
        // axis, since a gap there would be filled only by moving every guess along, a place a sweep.
        let turn = 0.03 + 0.94 * (0.618_034 * (guesses.len() + 1) as f64).fract();
        let radius = circle[0].fract().exp2();
        for k in 0..circle.len() {
            let (sin, cos) =
                (std::f64::consts::PI * (k as f64 + turn) / circle.len() as f64).sin_cos();
            guesses.push(Wide::new(radius * cos, radius * sin, circle[0] as i64));
        }
    }
    guesses
}

/// Estimates of log2 |z| for every root, ascending: minus the slopes of the upper hull of the
/// points (k, log2 |a_k|).
fn sizes(f: &ZPoly) -> Vec<f64> {
    let fall = |a: (usize, f64), b: (usize, f64)| (a.1 - b.1) / (b.0 - a.0) as f64;
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for (k, c) in f
        .coefficients()
        .iter()
        .enumerate()
        .filter(|(_, c)| !c.is_zero())
    {
        let point = (k, Rat::quotient_log2(c, &Int::ONE));
        while let [.., a, b] = hull[..]
            && fall(a, b) >= fall(b, point) - 1e-6
        {
            hull.pop();
        }
        hull.push(point);
    }
    // A corner parts two circles of roots only if its term can outweigh all those beside it. The
    // roots of 1 + 2x + 3x² + ... lie on one circle, though every term is a corner.
    let (mut sizes, mut pending) = (Vec::new(), vec![&hull[..]]);
    while let Some(arc) = pending.pop() {
        let (first, last) = (arc[0], arc[arc.len() - 1]);
        let (slope, width) = (fall(first, last), last.0 - first.0);
        let height = |k: usize| arc[k].1 - first.1 + slope * (arc[k].0 - first.0) as f64;
        // The arc is convex, so it rises above its chord up to one corner.
        let top = (1..arc.len() - 1)
            .take_while(|&k| height(k) > height(k - 1))
            .last();
        match top.filter(|&k| height(k) > (width as f64).log2()) {
            Some(k) => pending.extend([&arc[k..], &arc[..=k]]),
            None => sizes.resize(sizes.len() + width, slope),
        }
    }
    sizes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::poly;

    #[test]
    fn only_marked_corners_part_circles() {
        let rising = sizes(&ZPoly::new((1..=256).map(Int::from).collect()));
        assert_eq!(rising, vec![-8.0 / 255.0; 255]);
        let two = sizes(poly("(x^3-1)*(x^2-2^20)").numer());
        assert_eq!(two, [0.0, 0.0, 0.0, 10.0, 10.0]);
    }
}
