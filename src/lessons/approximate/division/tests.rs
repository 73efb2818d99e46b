use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn fouriers_equations_are_solved() {
    let eight = [("digits", "8")];
    assert_tells(
        "division",
        "x^2+765432x=123456",
        &eight,
        &["x₂ = 0.16128927…"],
    );
    assert_tells(
        "division",
        "x^3+345x=12",
        &eight,
        &["x₁ = 0.034782486…", "divisor 345.0012"],
    );
}

#[test]
fn two_numbers_are_divided_with_their_signs() {
    let numbers = [
        ("dividend", "-1932"),
        ("divisor", "28"),
        ("designated", "1"),
    ];
    assert_tells(
        "division",
        "x",
        &numbers,
        &["lowers it to 6", "= −69 exactly"],
    );
    let numbers = [
        ("dividend", "2468357924"),
        ("divisor", "9753864579"),
        ("designated", "1"),
        ("widen", "1"),
    ];
    assert_tells(
        "division",
        "x",
        &numbers,
        &["designate 97 from now on", "0.253064"],
    );
}

#[test]
fn awkward_equations_are_told() {
    for (equation, root) in AWKWARD {
        lesson("division", equation, &[("root", root), ("digits", "5")]);
        lesson(
            "division",
            equation,
            &[("root", root), ("designated", "1"), ("widen", "1")],
        );
    }
}

#[test]
fn the_root_grows_digit_by_digit_until_the_paper_is_full() {
    let words = [
        "x₁ = 1.1745|5…",
        "x₁ = 1.1745|594…",
        "short of the 40 asked for",
    ];
    assert_tells("division", "x^3+x^2-3", &[("digits", "40")], &words);
    assert_tells("division", "x^3-x^2+3", &[], &["x₁ = −1.1745|59…"]);
}
