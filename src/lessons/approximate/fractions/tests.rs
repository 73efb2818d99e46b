use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn lagranges_expansions_are_told() {
    let words = [
        "[2; 10, 1, 1, 2, 1, 3, 1, 1, 12, …]",
        "y₁³ − 10y₁² − 6y₁ − 1 = 0",
        "were imaginary",
        "neither ends nor repeats",
    ];
    assert_tells("fractions", "x^3-2x-5", &[], &words);
    assert_tells(
        "fractions",
        "x^3-7x+7",
        &[("root", "2")],
        &["come apart", "[1; 2, 1, 4, 20, 2,"],
    );
}

#[test]
fn an_expansion_ends_or_repeats() {
    assert_tells(
        "fractions",
        "113x-355",
        &[],
        &["[3; 7, 16]", "x₁ = 355/113 exactly"],
    );
    assert_tells(
        "fractions",
        "(x^2-7)(x^3+2)",
        &[],
        &["[2; (1, 1, 1, 4)]", "period of four"],
    );
    assert_tells("fractions", "x^2-x-1", &[], &["[1; (1)]"]);
}

#[test]
fn imaginary_roots_all_drop_out() {
    assert_tells("fractions", "x^4+x+1", &[], &["has no real root"]);
}

#[test]
fn awkward_equations_are_told() {
    for (equation, root) in AWKWARD {
        lesson("fractions", equation, &[("root", root)]);
    }
}
