use std::collections::BTreeMap;

use super::{formula, tidied};
use crate::function::Expr;
use crate::notation::{Letter, Tex, parse};

#[track_caller]
fn expr(text: &str) -> Expr {
    let x = Letter::from_name("x").unwrap();
    let sides = parse(text).and_then(|equation| equation.sides(&x, &BTreeMap::new()));
    sides
        .unwrap_or_else(|error| panic!("{text}: {}", error.message()))
        .difference()
}

#[track_caller]
fn shown(expr: &Expr) -> String {
    let set = Tex::math(formula(expr, "x"));
    assert_eq!(set.fault(), None);
    set.to_text()
}

#[test]
fn expressions_are_written_as_in_a_book() {
    for (typed, expected) in [
        ("cos(x) = x + 1/2", "cos x − x − 1/2"),
        ("x - 0.967sin(x) = pi/3", "x − 0.967 sin x − π/3"),
        ("x cos(pi/5) + 2^(1/200)", "x cos(π/5) + 2^(1/200)"),
        ("sin(x)*x", "sin(x)x"),
        ("sin(x)^2 cos(2x)", "sin² x cos(2x)"),
        ("sin(x)/x", "(sin x)/x"),
        ("exp(-x^2/2)", "e^(−x²/2)"),
        ("e^x x", "e^x x"),
        ("3*2^x", "3 · 2^x"),
        ("1/(2sqrt(1-x^2))", "1/(2√(1 − x²))"),
        ("sqrt(2)x - |x-1|^3", "√2 x − |x − 1|³"),
        ("(1/2)^x + x^(2/3)", "(1/2)^x + x^(2/3)"),
        ("besselj(0, 2sqrt(x))", "J₀(2√x)"),
    ] {
        assert_eq!(shown(&expr(typed)), expected, "{typed}");
    }
}

#[test]
fn tidying_collects_what_is_alike() {
    for (typed, expected) in [
        ("e^x + (e^x + e^x x)", "2e^x + xe^x"),
        ("cos(x)cos(x) - sin(x)(-1)sin(x)", "cos² x + sin² x"),
        ("-(sin(x) - 2(x + sin(x)))", "sin x + 2x"),
        ("x (1/x) + 0 ln(x) + ln(x)", "ln x + 1"),
        ("(sqrt(2)+sqrt(2))sqrt(2)^2 x", "4√2 x"),
        ("e^x e^x", "e^(2x)"),
        ("2x/(2sqrt(x^2+1))", "x/√(x² + 1)"),
        ("sqrt(x^2)", "√(x²)"),
        ("(x+1)^2 sin(x)", "(x + 1)² sin x"),
    ] {
        assert_eq!(shown(&tidied(&expr(typed))), expected, "{typed}");
    }
}
