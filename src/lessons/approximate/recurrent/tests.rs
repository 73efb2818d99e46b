use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn the_series_give_real_roots_and_imaginary_pairs() {
    let long = [("length", "80")];
    let words = [
        "about 3.000000000",
        "about 2.000000000",
        "about 1.000000000",
        "every root",
    ];
    assert_tells("recurrent", "x^3-6x^2+11x-6", &long, &words);
    let words = [
        "never settle",
        "1.000000000000 ± 2.000000000000 i",
        "every root",
    ];
    assert_tells("recurrent", "x^3-3x^2+7x-5", &long, &words);
}

#[test]
fn equal_sizes_defeat_it_until_the_origin_is_moved() {
    assert_tells(
        "recurrent",
        "x^3-2",
        &[],
        &["three roots have the same size", "not found any root"],
    );
    assert_tells(
        "recurrent",
        "x^3-2",
        &[("shift", "-1"), ("length", "60")],
        &["about 1.259921049895"],
    );
}

#[test]
fn awkward_equations_are_told() {
    for (equation, _) in AWKWARD {
        lesson("recurrent", equation, &[]);
    }
}

#[test]
fn a_root_at_the_origin_is_left_out() {
    let words = ["about 5.000000000", "about 2.000000000", "every root"];
    assert_tells("recurrent", "(x-1)(x-2)(x-5)", &[("shift", "1")], &words);
}

#[test]
fn every_digit_claimed_is_printed() {
    // The quotient of the Lucas numbers 1860498 and 1149851.
    let words = [
        "about 1.618033988752, is right to 11 digits",
        "Derive a new series",
    ];
    assert_tells("recurrent", "x^2-x-1", &[], &words);
}
