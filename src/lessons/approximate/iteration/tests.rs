use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn fouriers_example_winds_in_to_the_golden_ratio() {
    let words = [
        "g(x) = (x + 1)/x",
        "From 1 the values settle",
        "near 1.618034",
        "≈ −0.382",
        "winds in",
    ];
    assert_tells("iteration", "x^2-x-1", &[], &words);
}

#[test]
fn divergence_is_called_by_its_name() {
    assert_tells(
        "iteration",
        "x^3-2x-5",
        &[("slope", "-10"), ("start", "2.2")],
        &["run away", "leads away"],
    );
    assert_tells(
        "iteration",
        "x^2-2",
        &[("map", "rearranged"), ("start", "1")],
        &["1 → 2 → 1", "exactly 1 in size"],
    );
}

#[test]
fn awkward_equations_are_told_with_every_map() {
    for (equation, root) in AWKWARD {
        for map in super::MAPS {
            lesson("iteration", equation, &[("root", root), ("map", map)]);
        }
    }
}

#[test]
fn newtons_map_is_followed_past_twelve_digits() {
    let options = [("map", "newton"), ("start", "2")];
    // (c₅ − c₄)/(c₄ − c₃) = 1.595e-12 / 2.124e-6.
    let words = ["c₅ ≈ 1.41421356237310", "about 7.5 × 10⁻⁷ times the last"];
    assert_tells("iteration", "x^2-2", &options, &words);
}
