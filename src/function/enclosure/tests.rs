use fastrand::Rng;

use super::float::{Basic, Toward};
use super::{Big, Bounds, Demand, Float, Program};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::Function;
use crate::function::testing::{GP_NAMES, expr};
use crate::testing::{gp, rat};

/// Each is analytic on (0, 1).
const FUNCTIONS: [&str; 24] = [
    "exp(-30x)",
    "ln(x)",
    "sin(40x)",
    "cos(1/x)",
    "tan(3x/2)",
    "asin(x)",
    "acos(2x - 1)",
    "atan(x^2 - 9x)",
    "sinh(5x - 2)",
    "cosh(5x - 2)",
    "tanh(9x - 3)",
    "asinh(9x - 3)",
    "acosh(1 + x)",
    "atanh(2x - 1)",
    "besselj(0, 30x)",
    "besselj(3, 5x - 9)",
    "sqrt(x)",
    "x^(-2/7)",
    "x^pi",
    "x^x",
    "(2x - 1)^9",
    "1/(x^2 - 3)",
    "e^sin(x) ln(2 + cos(x))",
    "pi^x - e",
];

/// PARI's Taylor coefficients of each function at each point, within 2^-bits.
fn from_pari(points: &[Rat], terms: usize, bits: usize) -> Vec<Interval> {
    let mut script = format!("default(realbitprecision, {});\n{GP_NAMES}", bits + 300);
    for text in FUNCTIONS {
        script += &format!("f(x) = {};\n", expr(text));
        for x in points {
            script += &format!(
                "s = f({x} * 1. + 't + O('t^{})); for(k = 0, {terms} - 1, print(round(polcoef(s, k) * 2^{bits})));\n",
                terms + 1
            );
        }
    }
    let unit = Rat::int(2).pow(-(bits as i64));
    let read = |line: &String| {
        Interval::around(&Rat::dyadic(line.parse().unwrap(), -(bits as i64)), &unit)
    };
    let values: Vec<_> = gp(script
        .replace("besselj(", "bessel(")
        .replacen("pi =", BESSEL, 1))
    .iter()
    .map(read)
    .collect();
    assert_eq!(values.len(), FUNCTIONS.len() * points.len() * terms);
    values
}

/// PARI's own Bessel function takes no power series, so this expands it by numerical derivatives.
const BESSEL: &str = "bessel(n, u) = my(c = polcoef(u, 0), m = serprec(u, 't) - 2); \
    besselj(n, c) + sum(k = 1, m, derivnum(z = c, besselj(n, z), k) / k! * (u - c)^k);\npi =";

#[track_caller]
fn assert_holds<F: Float>(ours: &Bounds<F>, truth: &Interval, what: &str) {
    let truth = Bounds::<Big>::around(truth, 8000);
    assert!(ours.converted().meet(&truth).is_some(), "{what}: {ours:?}");
}

#[test]
fn series_at_points_hold_those_of_pari_and_are_tight() {
    let points = ["0.001", "3/8", "0.7", "0.999"].map(rat);
    let mut truths = from_pari(&points, 5, 400).into_iter();
    for text in FUNCTIONS {
        let program = Program::new(&expr(text));
        for x in &points {
            let double = program
                .series(&Bounds::<f64>::rational(x, 53), 5, 53)
                .unwrap();
            let big = program
                .series(&Bounds::<Big>::rational(x, 200), 5, 200)
                .unwrap();
            for (k, truth) in truths.by_ref().take(5).enumerate() {
                let what = format!("term {k} of {text} at {x}");
                assert_holds(&double[k], &truth, &what);
                assert_holds(&big[k], &truth, &what);
                assert!(
                    double[k].accuracy() > 20 && big[k].accuracy() > 160,
                    "{what}"
                );
            }
        }
    }
}

#[test]
fn a_thousand_digits_agree_with_pari() {
    let x = rat("0.37");
    for (text, truth) in FUNCTIONS
        .iter()
        .zip(from_pari(std::slice::from_ref(&x), 1, 3500))
    {
        let value = Program::new(&expr(text)).value(
            &Bounds::<Big>::rational(&x, 3400),
            Demand::Defined,
            3400,
        );
        assert_holds(value.as_ref().unwrap(), &truth, text);
        assert!(value.unwrap().accuracy() > 3330, "{text}");
    }
}

#[test]
fn an_enclosure_on_an_interval_holds_the_values_inside() {
    let mut rng = Rng::with_seed(15);
    for text in FUNCTIONS {
        let f = Function::from(expr(text));
        let program = Program::new(&expr(text));
        for _ in 0..6 {
            let from = Rat::ratio(rng.i64(1..500), 1000);
            let x = Interval::new(
                from.clone(),
                from + Rat::ratio(rng.i64(1..500), 1000 << rng.u32(0..8)),
            );
            let series = f.taylor(&x, 4, 64).unwrap();
            let plain = program
                .series(&Bounds::<Big>::around(&x, 64), 4, 64)
                .unwrap();
            for share in [0, rng.i64(1..50), rng.i64(50..100), 100] {
                let inside = Bounds::<f64>::rational(&x.at(&Rat::ratio(share, 100)), 53);
                for (k, value) in program.series(&inside, 4, 53).unwrap().iter().enumerate() {
                    assert_holds(value, &series[k], &format!("term {k} of {text} on {x:?}"));
                    assert!(
                        plain[k].meet(&value.converted()).is_some(),
                        "{text} on {x:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn arithmetic_rounds_outward_and_leaves_exact_results_alone() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let mut random = || {
            (rng.i64(-(1 << 53)..1 << 53) >> rng.u32(0..53)) as f64 * 2f64.powi(rng.i32(-90..40))
        };
        let (a, b) = (random(), random());
        let [x, y] = [a, b].map(Rat::from_f64);
        fn results<F: Float>(a: f64, b: f64) -> [Interval; 4] {
            let [a, b] = [a, b].map(Bounds::<F>::exactly);
            let one = Bounds::exactly(1.0);
            let inverse = if b.is_zero() { one } else { b.recip(40) };
            [a.add(&b, 40), a.mul(&b, 40), inverse, a.abs().sqrt(40)]
                .map(|r| r.to_interval().unwrap())
        }
        for [sum, product, inverse, root] in [results::<f64>(a, b), results::<Big>(a, b)] {
            assert!(
                sum.contains(&(&x + &y)) && product.contains(&(&x * &y)),
                "{a} {b}"
            );
            assert!(y.is_zero() || inverse.contains(&y.recip()), "{b}");
            assert!(
                root.lo.pow(2) <= x.abs() && x.abs() <= root.hi.pow(2),
                "{a}"
            );
            assert!(sum.width() <= sum.magnitude() * Rat::pow10(-11), "{a} {b}");
        }
    }
    let value = |text, x| Function::from(expr(text)).float_range([x, x]);
    assert_eq!(value("sqrt(2x + 3) + 1/(4x + 2)", -1.5), Some([-0.25; 2]));
}

#[test]
fn the_doubles_of_libm_lie_within_their_allowance() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let x = (rng.f64() - 0.5)
            * 2f64.powi(if rng.bool() {
                rng.i32(-4..12)
            } else {
                rng.i32(-200..200)
            });
        let all = |x: f64| [(Basic::Exp, x), (Basic::Ln, x.abs()), (Basic::Atan, x)];
        let double = all(x)
            .map(|(f, x)| x.basic(f, 53))
            .into_iter()
            .chain(Float::sin_cos(&x, 53));
        let big = all(x)
            .map(|(f, x)| x.to_big().basic(f, 90))
            .into_iter()
            .chain(x.to_big().sin_cos(90));
        for ([lo, hi], [least, most]) in double.zip(big) {
            assert!(
                lo <= least.to_f64(Toward::Down) && most.to_f64(Toward::Up) <= hi,
                "{x}"
            );
        }
    }
}

#[test]
fn vast_and_tiny_values_keep_their_sign() {
    let sign = |text, x| Function::from(expr(text)).sign_at(&rat(x));
    assert_eq!(sign("e^(-x^2)", "1000"), Some(Sign::Plus));
    assert_eq!(sign("e^e^x + 1", "30"), Some(Sign::Plus));
    assert_eq!(sign("ln(e^e^x) - 10^7", "17"), Some(Sign::Plus));
    assert_eq!(sign("e^e^e^x - 2", "1000"), Some(Sign::Plus));
    // PARI gives sin(10^50) = -0.7896...
    assert_eq!(sign("sin(x) + 0.7896", "1e50"), Some(Sign::Minus));
    assert_eq!(sign("sin(x) + 0.7897", "1e50"), Some(Sign::Plus));
    assert_eq!(sign("sin(e^e^x)", "30"), None);
}

#[test]
fn signs_and_values_are_exact_at_special_points() {
    let row = |text, x, order| {
        let derivatives = Function::from(expr(text)).derivatives(order).into_iter();
        String::from_iter(derivatives.map(|f| f.sign_at(&rat(x)).map_or('?', Sign::symbol)))
    };
    assert_eq!(row("2^x - x^2", "2", 2), "0--");
    assert_eq!(row("sin(pi x)", "3", 3), "0-0+");
    assert_eq!(row("cos(x) cosh(x) - 1", "0", 4), "0000-");
    assert_eq!(row("x^x - x", "1", 2), "00+");
    assert_eq!(row("sqrt(x - 0.1)", "0.1", 1), "0?");
    assert_eq!(row("sin(x)/x", "0", 0), "?");
    assert_eq!(row("abs(x) + x + acos(1)", "-0.1", 1), "00");
    let value = Function::from(expr("2^x + ln(x)/ln(3)")).value(&rat("3"), 50);
    assert_eq!(value, Some(Interval::ints(9, 9)));
}

#[test]
fn nothing_is_claimed_across_a_break() {
    let around = |text, a, b| {
        let (f, x) = (Function::from(expr(text)), Interval::ints(a, b));
        (f.range(&x, 64).is_some(), f.taylor(&x, 1, 64).is_some())
    };
    for text in [
        "tan(x)",
        "1/(x - 1)",
        "ln(x)",
        "x^x",
        "asin(x)",
        "x^(-1/3)",
        "atanh(x/2)",
    ] {
        assert_eq!(around(text, 0, 2), (false, false), "{text}");
    }
    for text in [
        "abs(x - 1)",
        "sqrt(x)",
        "(x - 1)^(1/3)",
        "x^pi",
        "asin(x/2)",
        "acosh(x + 1)",
    ] {
        assert_eq!(around(text, 0, 2), (true, false), "{text}");
    }
}
