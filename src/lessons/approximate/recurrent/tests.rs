use crate::lessons::approximate::shared::tests::{AWKWARD, assert_never_tells, assert_tells};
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
        &[
            "All three roots have the same size",
            "not singled out any root",
        ],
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
    let words = ["about 5.000000000", "about 2.000000000", "every other root"];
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

#[test]
fn the_root_that_was_set_aside_is_counted() {
    let words = ["The root 0 was set aside, and the quotients have given the other one."];
    assert_tells("recurrent", "x^2-x", &[], &words);
}

#[test]
fn an_estimate_between_two_roots_finds_neither() {
    let equation = "(x-1000)(x-1001)";
    let words = [
        "does not yet tell this root from its neighbour",
        "not singled out any root",
    ];
    assert_tells("recurrent", equation, &[], &words);
    let words = ["about 1001.000000", "about 1000.000000", "every root"];
    assert_tells("recurrent", equation, &[("shift", "999.5")], &words);
}

#[test]
fn distances_from_another_origin_are_not_called_sizes() {
    // The roots are 1 ± 2i and 1, at the distances √13 and 3 from 4.
    let shift = [("shift", "4")];
    let words = ["furthest from 4 are an imaginary pair, both about 3.6056 away"];
    assert_tells("recurrent", "x^3-3x^2+7x-5", &shift, &words);
    assert_never_tells("recurrent", "x^3-3x^2+7x-5", &shift, &["size"]);
}

#[test]
fn sizes_are_called_equal_only_with_a_proof() {
    assert_tells(
        "recurrent",
        "x^4+1",
        &[],
        &["All four roots have the same size, about 1."],
    );
    assert_never_tells("recurrent", "x^4+1", &[], &["estimates", "circles"]);
    let close = "(x-1)(x+1+1e-30)(2x-1)";
    assert_tells("recurrent", close, &[], &["agree to at least 20 digits"]);
    assert_never_tells("recurrent", close, &[], &["same size"]);
}

#[test]
fn a_root_beside_the_origin_is_not_lost() {
    // The small root is 1 + 1e-40/6.
    let words = [
        "about −5.0000000",
        "about 1.000000000000",
        "near every root",
    ];
    assert_tells("recurrent", "(x-1)(x+5)=1e-40", &[("shift", "1")], &words);
}

#[test]
fn a_factor_is_found_where_its_roots_tie() {
    let words = [
        "The three largest roots",
        "A factor of degree 3",
        "is about x³ − 27 ",
    ];
    assert_tells("recurrent", "(x^3 - 27)(2x - 1)(x + 1)", &[], &words);
    let words = [
        "A factor of degree 4",
        "is about x⁴ − 10x³ + 37x² − 82x + 120",
    ];
    let quartic = "(x^4 - 10x^3 + 37x^2 - 82x + 120)(10x - 1)";
    assert_tells("recurrent", quartic, &[("factor", "4")], &words);
}
