//! Equations built so that their roots and multiplicities are known.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::*;
use crate::function::Expr;
use crate::function::testing::expr;

/// Each rises strictly with a slope that never vanishes, so g(x) - g(r) has one simple root.
const RISING: [&str; 7] = [
    "x",
    "e^x",
    "2x + sin(x)",
    "atan(x) + x",
    "sinh(x)",
    "x^3 + 3^x",
    "asinh(x)",
];
const POSITIVE: [&str; 5] = [
    "1",
    "2 + cos(3x)",
    "e^(-x^2)",
    "1/(1 + x^2)",
    "sqrt(x^2 + 2)",
];

#[test]
fn planted_roots_are_found_with_their_multiplicities() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..25 {
        let mut planted = BTreeMap::new();
        let mut f = expr(rng.choice(POSITIVE).unwrap());
        let mut root = Rat::ratio(rng.i64(-30..30), 7);
        for _ in 0..rng.usize(1..4) {
            root = match rng.u8(0..4) {
                0 => root,
                1 => root + Rat::pow10(-rng.i64(3..30)),
                _ => Rat::ratio(rng.i64(-12..12), rng.i64(1..5)),
            };
            let (g, count) = (expr(rng.choice(RISING).unwrap()), rng.usize(1..4));
            f = f * (g.clone() - g.substituted(&Expr::number(root.clone()))).powi(count as i64);
            *planted.entry(root.clone()).or_insert(0) += count;
        }
        let solutions = solve(&Expression::new(f.clone()), None);
        let found = solutions
            .roots
            .iter()
            .map(|root| (root.at.rounded(40).unwrap(), root.multiplicity.unwrap()));
        let planted = planted
            .into_iter()
            .map(|(root, count)| (root.significant(40), count));
        let what = format!("{f}: {}", summary(&solutions));
        assert!(
            matches!(solutions.scope, Scope::WholeLine) && found.eq(planted),
            "{what}"
        );
    }
}

#[test]
fn a_tangent_gives_a_double_root_and_moving_it_gives_two_or_none() {
    let mut rng = Rng::with_seed(16);
    for convex in ["e^x", "cosh(x)", "x^2 + sin(x)", "x^4 + 2^x"].map(expr) {
        let at = Expr::number(Rat::ratio(rng.i64(-20..20), rng.i64(3..10)));
        let tangent = convex.substituted(&at)
            + convex.derivative().substituted(&at) * (Expr::unknown() - at.clone());
        let lifted = |lift: &str| {
            solve(
                &Expression::new(convex.clone() - tangent.clone() - expr(lift)),
                None,
            )
        };
        assert_eq!(summary(&lifted("0")), format!("{at} x2"), "{convex}");
        assert_eq!(summary(&lifted("-10^-50")), "", "{convex}");
        let sides = lifted("10^-50")
            .roots
            .into_iter()
            .map(|root| root.at.sign_of(&(Expr::unknown() - at.clone())));
        assert!(
            sides.map(|sign| sign.unwrap().symbol()).eq(['-', '+']),
            "{convex}"
        );
    }
}
