//! Truncated Taylor series whose coefficients are intervals.
//!
//! A series lists f⁽ᵏ⁾/k! from k = 0. It is never empty, and it may stop before the number of
//! terms asked for, which means that the rest are 0. A constant thus costs one term.

use super::{Bounds, Float};
use crate::algebra::Rat;
use crate::function::Call;

pub type Series<F> = Vec<Bounds<F>>;

pub fn sum<F: Float>(a: &[Bounds<F>], b: &[Bounds<F>], bits: usize) -> Series<F> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let mut sum = long.to_vec();
    for (total, term) in sum.iter_mut().zip(short) {
        *total = total.add(term, bits);
    }
    sum
}

pub fn product<F: Float>(a: &[Bounds<F>], b: &[Bounds<F>], terms: usize, bits: usize) -> Series<F> {
    if let ([factor], series) | (series, [factor]) = (a, b) {
        let series = &series[..series.len().min(terms)];
        return series.iter().map(|term| term.mul(factor, bits)).collect();
    }
    let mut product = vec![Bounds::exactly(0.0); terms.min(a.len() + b.len() - 1)];
    for (i, left) in a.iter().enumerate().take(terms) {
        for (total, right) in product[i..].iter_mut().zip(b) {
            *total = total.add(&left.mul(right, bits), bits);
        }
    }
    product
}

/// The series of g(u), from that of u and that of g at the first term of u.
pub fn composed<F: Float>(
    mut outer: Series<F>,
    inner: &[Bounds<F>],
    terms: usize,
    bits: usize,
) -> Series<F> {
    let slope = &inner[1..];
    // Most arguments are constant, or the unknown itself.
    if slope.is_empty() || slope == [Bounds::exactly(1.0)] {
        outer.truncate(if slope.is_empty() { 1 } else { terms });
        return outer;
    }
    let mut result = vec![outer[0].clone()];
    // The power k of u - u₀ starts at the index k, and is kept without its leading zeros.
    let mut power = slope.to_vec();
    for (k, coefficient) in outer.iter().enumerate().take(terms).skip(1) {
        if k > 1 {
            power = product(&power, slope, terms - k, bits);
            power[0] = slope[0].powi(k as u64, bits);
        }
        result.resize(result.len().max(k + power.len()), Bounds::exactly(0.0));
        for (total, term) in result[k..].iter_mut().zip(&power) {
            *total = total.add(&coefficient.mul(term, bits), bits);
        }
    }
    result
}

/// The series of a rational power at `u`, which may hold 0 only if the exponent is a natural
/// number or one term is asked for.
pub fn power_series<F: Float>(
    u: &Bounds<F>,
    exponent: &Rat,
    terms: usize,
    bits: usize,
) -> Series<F> {
    let mut series = vec![u.power(exponent, bits)];
    if terms == 1 {
        return series;
    }
    let natural = exponent.to_i64().and_then(|n| u64::try_from(n).ok());
    let c = match exponent.to_i64().and_then(|n| i32::try_from(n).ok()) {
        Some(n) => Bounds::exactly(n.into()),
        None => Bounds::rational(exponent, bits),
    };
    let mut binomial = Bounds::exactly(1.0);
    for k in (1..terms).take_while(|&k| natural.is_none_or(|n| k as u64 <= n)) {
        binomial = binomial
            .mul(&c.plus(1.0 - k as f64, bits), bits)
            .over(k, bits);
        let power = match natural {
            Some(n) => u.powi(n - k as u64, bits),
            None => series[0].div(&u.powi(k as u64, bits), bits),
        };
        series.push(binomial.mul(&power, bits));
    }
    series
}

/// The series of a function at `u`, where it must be analytic unless one term is asked for.
pub fn outer_series<F: Float>(call: Call, u: &Bounds<F>, terms: usize, bits: usize) -> Series<F> {
    if terms == 1 {
        return vec![u.call(call, bits)];
    }
    let value = || u.call(call, bits);
    let cycle = |derivatives: &[Bounds<F>]| {
        over_factorials(
            derivatives.iter().cycle().take(terms).cloned().collect(),
            bits,
        )
    };
    // The slope is `sign` times a power of `constant + square * u²`.
    let integral = |sign: f64, constant: f64, square: f64, exponent: Rat| {
        let base = [
            u.powi(2, bits).times(square, bits).plus(constant, bits),
            u.times(2.0 * square, bits),
            Bounds::exactly(square),
        ];
        let outer = power_series(&base[0], &exponent, terms - 1, bits);
        let slope = composed(outer, &base[..base.len().min(terms - 1)], terms - 1, bits);
        let raised = (slope.iter().zip(1..)).map(|(term, k)| term.times(sign, bits).over(k, bits));
        std::iter::once(value()).chain(raised).collect()
    };
    match call {
        Call::Abs => {
            let is_negative = u.lo < F::from_f64(0.0);
            vec![
                value(),
                Bounds::exactly(if is_negative { -1.0 } else { 1.0 }),
            ]
        }
        Call::Exp => cycle(&[value()]),
        Call::Ln => {
            let ratio = u.recip(bits).neg();
            let term = |k: usize| ratio.powi(k as u64, bits).over(k, bits).neg();
            std::iter::once(value())
                .chain((1..terms).map(term))
                .collect()
        }
        Call::Sin | Call::Cos => {
            let [sin, cos] = u.sin_cos(bits);
            let mut derivatives = [sin.neg(), cos.neg(), sin, cos];
            derivatives.rotate_left(if call == Call::Sin { 2 } else { 3 });
            cycle(&derivatives)
        }
        Call::Sinh => cycle(&[value(), u.call(Call::Cosh, bits)]),
        Call::Cosh => cycle(&[value(), u.call(Call::Sinh, bits)]),
        Call::Tan => {
            let tan = value();
            let slope = tan.powi(2, bits).plus(1.0, bits);
            tangent_series(vec![tan, slope], 1.0, terms, bits)
        }
        Call::Tanh => {
            let slope = u.call(Call::Cosh, bits).powi(2, bits).recip(bits);
            tangent_series(vec![value(), slope], -1.0, terms, bits)
        }
        Call::Asin => integral(1.0, 1.0, -1.0, Rat::ratio(-1, 2)),
        Call::Acos => integral(-1.0, 1.0, -1.0, Rat::ratio(-1, 2)),
        Call::Atan => integral(1.0, 1.0, 1.0, Rat::int(-1)),
        Call::Asinh => integral(1.0, 1.0, 1.0, Rat::ratio(-1, 2)),
        Call::Acosh => integral(1.0, -1.0, 1.0, Rat::ratio(-1, 2)),
        Call::Atanh => integral(1.0, 1.0, -1.0, Rat::int(-1)),
        Call::Bessel(order) => over_factorials(bessel_derivatives(order, u, terms, bits), bits),
    }
}

fn over_factorials<F: Float>(mut derivatives: Series<F>, bits: usize) -> Series<F> {
    let mut share = Bounds::exactly(1.0);
    for (k, derivative) in derivatives.iter_mut().enumerate().skip(2) {
        share = share.over(k, bits);
        *derivative = derivative.mul(&share, bits);
    }
    derivatives
}

/// Continues a series t from its first two terms, by t′ = 1 + sign·t².
fn tangent_series<F: Float>(mut t: Series<F>, sign: f64, terms: usize, bits: usize) -> Series<F> {
    for k in 1..terms - 1 {
        let products = (0..=k).map(|j| t[j].mul(&t[k - j], bits));
        let square = products.fold(Bounds::exactly(0.0), |sum, term| sum.add(&term, bits));
        t.push(square.times(sign, bits).over(k + 1, bits));
    }
    t
}

/// The slope of each Bessel function is half the difference of its two neighbours.
fn bessel_derivatives<F: Float>(order: u32, u: &Bounds<F>, terms: usize, bits: usize) -> Series<F> {
    let (order, reach) = (i64::from(order), terms as i64 - 1);
    let least = (order - reach).max(0) as usize;
    let natural = u.bessels(least..=(order + reach) as usize, bits);
    let of_order = |n: i64| match &natural[n.unsigned_abs() as usize - least] {
        value if n < 0 && n % 2 != 0 => value.neg(),
        value => value.clone(),
    };
    let mut row: Series<F> = (order - reach..=order + reach).map(of_order).collect();
    let mut derivatives = Vec::new();
    while !row.is_empty() {
        derivatives.push(row[row.len() / 2].clone());
        let slope = |three: &[Bounds<F>]| three[0].sub(&three[2], bits).times(0.5, bits);
        row = row.windows(3).map(slope).collect();
    }
    derivatives
}
