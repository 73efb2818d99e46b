use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn secants_close_in_on_newtons_cubic() {
    // The second and third feet are from mpmath.
    let words = [
        "From 2 and 3 the values settle",
        "c₂ ≈ 2.05882",
        "c₃ ≈ 2.08126",
        "c₄ ≈ 2.09482",
    ];
    assert_tells("secant", "x^3-2x-5", &[], &words);
}

#[test]
fn a_level_secant_and_a_limit_that_never_moves_are_named() {
    assert_tells(
        "secant",
        "x^2-2",
        &[("ends", "-1,1")],
        &["the secant is level"],
    );
    assert_tells(
        "secant",
        "x^3-2x-5",
        &[("rule", "false")],
        &["One limit has never moved"],
    );
}

#[test]
fn awkward_equations_are_told_by_both_rules() {
    for (equation, root) in AWKWARD.into_iter().step_by(2) {
        lesson("secant", equation, &[("root", root)]);
        lesson("secant", equation, &[("root", root), ("rule", "false")]);
    }
}
