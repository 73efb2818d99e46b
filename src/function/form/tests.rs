use super::Normaliser;
use crate::algebra::Sign;
use crate::function::testing::expr;
use crate::testing::rat;

fn is_identity(text: &str, sample: &str) -> bool {
    Normaliser::new(Some(&rat(sample))).proves_zero(&expr(text))
}

#[test]
fn identities_are_proved() {
    for text in [
        "sin(x)^2 + cos(x)^2 = 1",
        "sin(3x) = 3sin(x) - 4sin(x)^3",
        "sin(x + 1) = sin(x) cos(1) + cos(x) sin(1)",
        "sin(x + pi/7)^2 + cos(x + pi/7)^2 = 1",
        "tan(2x) = 2tan(x)/(1 - tan(x)^2)",
        "cosh(x)^2 - sinh(x)^2 = 1",
        "tanh(x) = (e^(2x) - 1)/(e^(2x) + 1)",
        "4^x = (2^x)^2",
        "10^(ln(x)/ln(10)) = x",
        "ln(1 - x^2) = ln(1 - x) + ln(1 + x)",
        "sqrt(x^2 - 2x + 1) = 1 - x",
        "sqrt(1 - sin(x)^2) = cos(x)",
        "1/(1 + 1/x) = x/(x + 1)",
        "asin(x) + acos(x) = pi/2",
        "atan(tan(x)) = x",
        "cos(asin(x)) = sqrt(1 - x^2)",
        "sinh(asinh(x)) = x",
        "x^x = e^(x ln(x))",
    ] {
        assert!(is_identity(text, "0.3"), "{text}");
    }
}

#[test]
fn an_identity_may_hold_on_one_piece_only() {
    for (text, holds, fails) in [
        ("sqrt(x^2) = x", "1", "-1"),
        ("abs(x - 1) = 1 - x", "0", "2"),
        ("asin(sin(x)) = pi - x", "3", "1"),
        ("(x^2)^(1/6) = -x^(1/3)", "-2", "2"),
        ("(x^3)^(1/3) = abs(x)", "2", "-2"),
    ] {
        assert!(
            is_identity(text, holds) && !is_identity(text, fails),
            "{text}"
        );
    }
}

#[test]
fn the_sign_of_a_constant_is_zero_only_with_a_proof() {
    for text in [
        "2^2 - 4^(1/2)*2",
        "sqrt(8) - 2sqrt(2)",
        "sqrt(3 + 2sqrt(2)) - 1 - sqrt(2)",
        "sin(pi/12) - (sqrt(6) - sqrt(2))/4",
        "cos(pi/5) - cos(2pi/5) - 1/2",
        "ln(100)/ln(10) - 2",
        "2^(ln(3)/ln(2)) - 3",
        "4atan(1) - pi",
        "sqrt(sin(pi))",
        "(-8)^(1/3) + 2",
        "(1/e)^(1/e) - e^(-1/e)",
    ] {
        assert_eq!(expr(text).sign(), Some(Sign::Zero), "{text}");
    }
    // Ramanujan's constant falls short of this whole number by 7.5e-13.
    assert_eq!(
        expr("e^(pi sqrt(163)) - 262537412640768744").sign(),
        Some(Sign::Minus)
    );
    assert_eq!(expr("sqrt(10^100 + 1) - 10^50").sign(), Some(Sign::Plus));
    for text in [
        "0ln(-1)",
        "tan(pi/2)",
        "1/sin(pi)",
        "e^ln(-1) + 1",
        "atan(1/2) + atan(1/3) - pi/4",
    ] {
        assert_eq!(expr(text).sign(), None, "{text}");
    }
}

#[test]
fn repeated_factors_are_found() {
    let factors = |text| {
        let form = Normaliser::new(None).form(&expr(text)).unwrap();
        let factors = form.vanishing_factors().unwrap().into_iter();
        let mut factors: Vec<_> = factors
            .map(|(f, n)| format!("({})^{n}", f.to_expr()))
            .collect();
        factors.sort();
        factors.join(" ")
    };
    assert_eq!(factors("x^2 - 2x cos(x) + cos(x)^2"), "(cos(x) - x)^2");
    assert_eq!(factors("x^2 - 2x cos(x) + 1 - sin(x)^2"), "(cos(x) - x)^2");
    assert_eq!(factors("e^(3x) - 4e^(2x) + 4e^x"), "(e^x - 2)^2");
    assert_eq!(factors("x^3 - 3pi^2 x + 2pi^3"), "(2*pi + x)^1 (pi - x)^2");
    assert_eq!(factors("x^2/(x + 1) - x^2"), "(x)^3");
}

#[test]
fn radicals_are_eliminated() {
    let eliminant = |text| Normaliser::new(None).form(&expr(text)).unwrap().eliminant();
    let monic = |text| eliminant(text).unwrap().0.monic();
    assert_eq!(
        monic("sqrt(x + 2) = x"),
        crate::testing::poly("x^2 - x - 2")
    );
    assert_eq!(
        monic("x = sqrt(2) + sqrt(3)"),
        crate::testing::poly("x^4 - 10x^2 + 1")
    );
    assert_eq!(
        monic("x = 1 + 2^(1/3)"),
        crate::testing::poly("(x - 1)^3 - 2")
    );
    assert_eq!(eliminant("sqrt(x) = pi"), None);
}
