//! The approximating views on equations that are not polynomials with rational coefficients. Every
//! expected digit is from mpmath or PARI/GP.

use super::tests::{assert_never_tells, assert_tells};
use crate::lessons::{Request, Settings, View};
use crate::testing::lesson;

#[test]
fn tangents_double_the_digits_of_the_cosines_fixed_point() {
    let words = [
        "here we bound the derivatives",
        "x₁ = 0.7390851332151606416553120",
    ];
    assert_tells("tangents", "cos x = x", &[], &words);
    assert_tells(
        "tangents",
        "x^2 = sqrt(2)x + 1",
        &[],
        &["x₂ = 1.931851652578136573499486"],
    );
}

#[test]
fn two_lines_take_over_where_the_curve_is_straight() {
    let words = [
        "no bound keeps f″ off zero",
        "our completion",
        "3.14159265358979323846264",
    ];
    assert_tells("tangents", "sin x = 0", &[], &words);
    assert_tells(
        "osculating",
        "sin x = 0",
        &[],
        &["Parabolas can do without one", "3.14159265358979323846264"],
    );
    assert_tells(
        "tangents",
        "x = arctan 2x",
        &[("root", "2")],
        &["at the root 0 itself f″ = 0"],
    );
}

#[test]
fn a_straight_piece_is_called_straight() {
    assert_tells("tangents", "|x - 1| = x/2", &[], &["f″ = 0 all along"]);
}

#[test]
fn a_multiple_root_is_moved_to_a_derivative() {
    let words = [
        "counts twice",
        "stands for that derivative",
        "0.7390851332151606416553120",
    ];
    assert_tells("tangents", "(x - cos x)^2 = 0", &[], &words);
    // The derivative of this one has rational coefficients.
    assert_tells(
        "fractions",
        "x^3 - 6x + 4sqrt(2)",
        &[],
        &["that derivative", "[1; 2, 2, 2,"],
    );
}

#[test]
fn a_root_at_the_end_of_the_domain_is_refused_with_its_reason() {
    let mut settings = Settings::new("sqrt(x) = x");
    settings.options.insert("root".into(), "1".into());
    let request = Request::new(&settings).unwrap();
    let refusal = View::named("tangents")
        .unwrap()
        .teach(&request)
        .err()
        .unwrap();
    assert!(refusal.reason.to_text().contains("the curve ends"));
    assert_eq!(refusal.offers[0].0.to_text(), "Follow x₂");
}

#[test]
fn signs_give_the_continued_fraction_of_pi() {
    assert_tells(
        "fractions",
        "sin x = 0",
        &[],
        &["[3; 7, 15, 1, 292, 1, 1, 1, 2, 1, …]", "355/113"],
    );
    assert_tells("fractions", "sqrt(x + 2) = x", &[], &["x₁ = 2 exactly"]);
}

#[test]
fn an_equation_is_iterated_as_it_was_typed() {
    let words = [
        "g(x) = cos x",
        "c₁ ≈ 0.540302",
        "near 0.7390851",
        "g′ ≈ −0.674",
    ];
    assert_tells("iteration", "x = cos x", &[("start", "1")], &words);
    assert_tells(
        "iteration",
        "x = arctan 2x",
        &[],
        &["near 1.165561", "a staircase to the root"],
    );
}

#[test]
fn newtons_method_fails_in_two_more_ways() {
    assert_tells(
        "newton",
        "arctan x = 0",
        &[("start", "1.5")],
        &["Running away", "c₁ ≈ −1.69408"],
    );
    assert_tells(
        "newton",
        "ln x = 0",
        &[("start", "3")],
        &["Leaving the domain", "c₁ ≈ −0.295837"],
    );
    assert_tells("newton", "e^e^e^x = 2", &[], &["The rule cannot go on"]);
    assert_tells("newton", "cos x = -1", &[], &["Slow at a multiple root"]);
}

#[test]
fn bisection_takes_no_pole_for_a_root() {
    let across = [("ends", "1,2")];
    assert_tells(
        "bisection",
        "tan x = 0",
        &across,
        &[
            "If the curve is unbroken",
            "1.570796326",
            "at a pole or a jump",
        ],
    );
    assert_never_tells(
        "bisection",
        "tan x = 0",
        &across,
        &["the root x₁ lies", "a root lies"],
    );
}

#[test]
fn irrational_coefficients_are_divided_and_summed() {
    assert_tells(
        "division",
        "x^2 = sqrt(2)x + 1",
        &[("digits", "8")],
        &["x₂ = 1.93185165"],
    );
    assert_tells(
        "division",
        "pi x = -1",
        &[("digits", "8")],
        &["x₁ = −0.31830988…"],
    );
    assert_tells(
        "division",
        "(x - pi)(x - 1)",
        &[("digits", "8")],
        &["x₂ = 3.141592653"],
    );
    assert_tells(
        "recurrent",
        "x^2 = sqrt(2)x + 1",
        &[],
        &["about 1.931851652578", "about −0.5176380902050"],
    );
    assert_tells(
        "recurrent",
        "x^3 = pi",
        &[],
        &["All three roots have the same size, about 1.4646"],
    );
}

#[test]
fn awkward_functions_are_told() {
    for equation in ["|x - 1| = 1/3", "sqrt(2) x = 1", "x ln x = 0.001"] {
        for view in ["tangents", "osculating", "fractions", "iteration"] {
            lesson(view, equation, &[]);
        }
    }
}

#[test]
fn a_sign_that_is_not_decided_is_never_guessed() {
    // The last three terms cancel by Euler's formula for π, which the engine does not know.
    let settings = Settings::new("e^x - e^(1/2) + arctan(1/2) + arctan(1/3) - pi/4");
    let request = Request::new(&settings).unwrap();
    let refusal = View::named("tangents")
        .unwrap()
        .teach(&request)
        .err()
        .unwrap();
    assert!(
        refusal
            .reason
            .to_text()
            .starts_with("The method stops at x = 0.5.")
    );
}

#[test]
fn a_tiny_period_costs_no_more_than_another() {
    assert_tells(
        "tangents",
        "sin(10^50 x) = 0",
        &[],
        &["3.14159265358979323846"],
    );
}
