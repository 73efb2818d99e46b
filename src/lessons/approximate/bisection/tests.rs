use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn the_square_root_of_two_is_halved_as_in_the_textbook() {
    let words = [
        "c₁ = 1.5",
        "c₃ = 1.375",
        "c₅ = 1.40625",
        "the root x₂ lies between 1.41421356237",
    ];
    assert_tells("bisection", "x^2-2", &[], &words);
}

#[test]
fn a_bracket_without_a_change_of_sign_is_explained() {
    assert_tells(
        "bisection",
        "x^2-2",
        &[("ends", "-2,2")],
        &["cannot start", "Yet two roots lie between"],
    );
    assert_tells("bisection", "(3x-1)^2", &[], &["only touches the axis"]);
    assert_tells("bisection", "x^2+1", &[], &["None of the listed roots"]);
}

#[test]
fn the_limits_close_in_on_the_right_one_of_two_close_roots() {
    let ends = [("ends", "0,1.000000003")];
    assert_tells(
        "bisection",
        "(x-1)(x-1.00000001)",
        &ends,
        &["the root x₁ lies between 0.99999999999"],
    );
}

#[test]
fn awkward_equations_are_told() {
    for (equation, root) in AWKWARD {
        lesson("bisection", equation, &[("root", root)]);
    }
}
