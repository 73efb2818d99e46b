use crate::lessons::approximate::shared::tests::{AWKWARD, assert_never_tells, assert_tells};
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
        for &map in &super::MAPS[..3] {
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

#[test]
fn the_verdict_is_true_beside_a_close_root() {
    for (equation, root) in [
        ("(x-1)(x-1.00000001)", "1.00000001"),
        ("(x-1)(x-1.0000001)", "1.0000001"),
    ] {
        let settled = format!("on the root x₂, near {root}.");
        assert_tells("iteration", equation, &[], &[&settled, "winds in"]);
        assert_never_tells(
            "iteration",
            equation,
            &[],
            &["not settled", "too far", "another"],
        );
    }
    let other = [("map", "newton"), ("start", "0.99999999")];
    let words = ["on the root x₁, near 1.", "these values went to another"];
    assert_tells("iteration", "(x-1)(x-1.00000001)", &other, &words);
}

#[test]
fn a_slope_is_printed_on_its_side_of_one() {
    // g′ = 1 - 4/2.0001 at the root 2.
    let words = ["g′ ≈ −0.999900,", "the moves shrink, but slowly"];
    assert_tells(
        "iteration",
        "x^2-4",
        &[("slope", "2.0001"), ("start", "2.001")],
        &words,
    );
}

#[test]
fn the_users_own_map_is_iterated_as_typed() {
    // (2³ - 5)/2 = 1.5 and (1.5³ - 5)/2 = -0.8125; at the root g′ = 3x²/2 = 6.58.
    let words = ["c₁ = 1.5", "c₂ = −0.8125", "run away", "g′ ≈ 6.58"];
    assert_tells(
        "iteration",
        "x = (x^3-5)/2",
        &[("map", "typed"), ("start", "2")],
        &words,
    );
    assert_tells(
        "iteration",
        "1 + 1/x = x",
        &[("map", "typed"), ("start", "1")],
        &["c₂ = 1.5", "winds in"],
    );
}

#[test]
fn a_newly_typed_map_is_the_one_that_is_iterated() {
    let rule = |text: &str| {
        let mut link = crate::link::Link::read("view=iteration").0;
        link.type_in(text);
        let map = link.settings.options["map"].clone();
        let step = crate::testing::lesson("iteration", text, &[("map", &map)]).step_in(1, &[]);
        step.formulas[0].to_text()
    };
    assert_eq!(rule("x = x^3 - 1"), "g(x) = x³ − 1");
    assert!(rule("x^3 - x = 1").starts_with("g(x) = x − f(x)"));
}
