//! Equations whose answers are known from school mathematics, one kind of difficulty at a time.

use super::*;
use crate::function::testing::expr;
use crate::testing::rat;

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(summary(&solved(text, None)), *expected, "{text}");
    }
}

#[test]
fn closed_forms_are_found() {
    check(&[
        ("2^x = 3", "ln(3)/ln(2)"),
        ("4^x - 5*2^x + 4 = 0", "0; 2"),
        ("ln(x) + ln(x - 2) = ln(3)", "3"),
        ("ln(x)/ln(10) = 2", "100"),
        ("x^x = 27", "3"),
        ("ln(x) = 100", "e^100"),
        ("ln(x) = -1000", "1/e^1000"),
        ("cosh(x) = 2", "-acosh(2); acosh(2)"),
        ("ln(x) = x/e", "e x2"),
        ("asin(x) = acos(x)", "sqrt(2)/2"),
    ]);
}

#[test]
fn one_period_is_solved() {
    check(&[
        ("sin(x) = 1/2", "pi/6; 5*pi/6; period 2*pi"),
        (
            "2sin(x)^2 - 3sin(x) + 1 = 0",
            "pi/6; pi/2 x2; 5*pi/6; period 2*pi",
        ),
        ("3sin(x) + 4cos(x) = 5", "asin(3/5) x2; period 2*pi"),
        ("tan(x) = 1", "pi/4; period pi"),
        ("sin(pi x) = 0", "0; period 1"),
        ("sqrt(sin(x) - 1) = 0", "pi/2 corner; period 2*pi"),
        ("abs(sin(x)) = sin(x)", "all [0, pi]; period 2*pi"),
        (
            "tan(x) cos(x) = sin(x)",
            "all [0, pi/2); all (pi/2, pi); period pi",
        ),
        ("cos(x) = 2", ""),
    ]);
}

#[test]
fn radicals_and_bars_lose_their_extraneous_roots() {
    check(&[
        ("sqrt(x + 2) = x", "2; not -1"),
        ("sqrt(x + 1) = x", "(sqrt(5) + 1)/2; not (-sqrt(5) + 1)/2"),
        ("abs(x^2 - 4) = 3x", "1; 4; not -4; not -1"),
        ("sqrt(x - 3) = sqrt(1 - x)", "not 2"),
        ("sqrt(x) = (x + 1)/2", "1 x2"),
        ("sqrt(x) + sqrt(-x) = 0", "0 corner"),
        ("abs(x - 1) + abs(x + 1) = 2", "all [-1, 1]"),
        (
            "sqrt(x + 3 - 4sqrt(x - 1)) + sqrt(x + 8 - 6sqrt(x - 1)) = 1",
            "all [5, 10]",
        ),
        ("sqrt(abs(x) - x) = x - 1", "1"),
    ]);
    let extraneous = solved("sqrt(x + 2) = x", None).extraneous.remove(0);
    assert!(extraneous.in_domain);
    assert_eq!(extraneous.conjugate, Some(expr("-sqrt(x + 2) - x")));
}

#[test]
fn tails_and_the_sides_of_breaks_are_cleared() {
    check(&[
        ("e^e^e^x = 2", ""),
        ("atan(x) = pi/2", ""),
        ("tanh(x) = 1", ""),
        ("x^x = 1", "1"),
        ("x^x = 0.8", "0.0946497; 0.739534"),
        ("x^x = exp(-1/e)", "1/e x2"),
        ("atanh(x) = 54", "tanh(54)"),
        ("(1 + 1/x)^x = 2", "1"),
        ("asin(x) = pi x/2", "-1 corner; 0; 1 corner"),
        ("sqrt(x - cos(x)) = 0", "0.739085 corner"),
        ("0ln(x) = 0", "all (0, inf)"),
        ("x = tan(pi/2)", ""),
    ]);
}

#[test]
fn what_is_not_proved_is_not_claimed() {
    // atan(1/2) + atan(1/3) is π/4, which the normal form does not know.
    check(&[
        ("x + atan(1/2) + atan(1/3) = pi/4", "1..1 near 0"),
        (
            "e^(x - 1) - x = atan(1/2) + atan(1/3) - pi/4",
            "0..2 near 1.00000",
        ),
        ("atan(x) + atan(1/x) = pi/2", "NearZero 0..inf"),
        (
            "e^(-x) = sin(x)",
            "0.588533; 3.09636; 6.28505; 9.42470; in inf..10 of endless",
        ),
    ]);
}

#[test]
fn roots_that_pile_up_leave_a_named_gap() {
    let solutions = solved("sin(1/x) = 0", None);
    let [
        Gap {
            lower: Some(lower),
            upper: Some(upper),
            ..
        },
    ] = &solutions.unsearched[..]
    else {
        panic!("{}", summary(&solutions));
    };
    // The roots are 1/(kπ), and the gap must begin before the first that is missing.
    let count = solutions.roots.len() / 2;
    let missing = 1.0 / ((count + 1) as f64 * std::f64::consts::PI);
    assert!(count >= 10 && lower.to_f64() < -missing && missing < upper.to_f64());
    assert!(summary(&solutions).contains("1/(2*pi); 1/pi; Limit"));
}

#[test]
fn endless_roots_are_proved_where_there_are_some_and_nowhere_else() {
    // A short window keeps the search cheap, and the claim is one about the whole line.
    let is_endless = |text| solved(text, Some(Interval::new(rat("0.4"), rat("2")))).infinitely_many;
    for text in [
        "sin(x^2) = 1/x",
        "cos(ln(x)) = 1/2",
        "sin(e^x) = 1",
        "sin(1/x) = x",
        "x cos(1/(x - 3)) = 1",
        "tan(1/x) = 1",
        "x sin(x)^2 = 0",
        "besselj(1, -x) = 1/x",
        "besselj(0, x) = besselj(1, x)",
        "x besselj(1, x) = 2besselj(0, x)",
        "besselj(0, x) = 0.7/sqrt(x)",
    ] {
        assert!(is_endless(text), "{text}");
    }
    for text in [
        "sin(x^2) = x",
        "sin(atan(x)) = 0.7",
        "sin(1/(1 + x^2)) = 1/3",
        "x sin(1/x) = 0.7",
        "sin(1/x) = 2",
        "sin(1/x) sqrt(x - 1) = 0",
        "sin(x^2) sqrt(9 - x^2) = 0",
        "besselj(0, x) = 1/2",
        "besselj(0, x) = 0.8/sqrt(x)",
        "besselj(0, x)^2 + besselj(1, x)^2 = 0.5/x",
    ] {
        assert!(!is_endless(text), "{text}");
    }
    assert!(solved("sin(1/x) = 0", None).infinitely_many);
}

#[test]
fn the_search_stops_at_its_limit_of_roots() {
    let solutions = solved("sin(10^50 x) = 0", Some(Interval::ints(0, 1)));
    assert!((MAX_ROOTS / 2..=MAX_ROOTS + 2).contains(&solutions.roots.len()));
    let first_missing = rat("3.1416e-50") * solutions.roots.len() as i64;
    let gap = &solutions.unsearched[0];
    assert!(gap.lower.as_ref().unwrap() < &first_missing && gap.upper == Some(Rat::one()));
}

#[test]
fn a_tie_is_rounded_away_from_zero() {
    let root = |text| solved(text, None).roots.remove(0).at;
    assert_eq!(digits(&root("x + 2^(8x) = 2.125"), 2), "0.13");
    assert_eq!(digits(&root("x + 2^(8x) = 2.125 - 10^-60"), 2), "0.12");
    assert_eq!(
        digits(&root("x + atan(1/2) + atan(1/3) = pi/4 + 0.125"), 2),
        "?"
    );
}

#[test]
fn breaks_are_told_apart() {
    let breaks = |text| {
        let found = domain(&Expression::new(expr(text)), &Interval::ints(-2, 2));
        let breaks = found.breaks.iter().map(|found| match &found.kind {
            BreakKind::Hole { limit } => format!(
                "{} hole at {}",
                digits(&found.at, 3),
                limit.lo.significant(3)
            ),
            kind => format!("{} {kind:?}", digits(&found.at, 3)),
        });
        let pieces = found.pieces.iter().map(|piece| format!("{:?}", piece.kind));
        Vec::from_iter(breaks.chain(pieces)).join(", ")
    };
    assert_eq!(breaks("sin(3x)/x"), "0 hole at 3.00, Analytic, Analytic");
    assert_eq!(breaks("tan(x/2 + 1)"), "1.14 Pole, Analytic, Analytic");
    assert_eq!(breaks("x + ln(1 - x)"), "1.00 Pole, Analytic, Undefined");
    assert_eq!(breaks("x ln(x)"), "0 Undefined, Undefined, Analytic");
    assert_eq!(breaks("abs(x)/x"), "0 Undefined, Analytic, Analytic");
    assert_eq!(
        breaks("sqrt(x - 1) + 1/x"),
        "1.00 Corner, Undefined, Analytic"
    );
}

#[test]
fn a_derivative_keeps_the_domain_of_its_function() {
    let roots = |text, order| summary(&solve(&Expression::new(expr(text)).derived(order), None));
    assert_eq!(roots("x^x", 1), "1/e");
    assert_eq!(roots("ln(x) - x^2/2", 1), "1");
    assert_eq!(roots("x e^(-x)", 2), "2");
    assert_eq!(roots("abs(x)^3", 1), "");
}
