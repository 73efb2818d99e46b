use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::{lesson, rat};

#[test]
fn newtons_equation_runs_as_in_the_book() {
    let words = [
        "β′ = 2.36",
        "α′ = 2.04",
        "moves by 0.0054…, cut to 0.00.",
        "ran 2, 4, 8, 16, 32.",
        "2.0945(6812)",
        "x₁ = 2.09455148154232659148238654057930…",
    ];
    assert_tells("tangents", "x^3-2x-5", &[], &words);
}

#[test]
fn the_camera_follows_each_pass() {
    let lesson = lesson("tangents", "x^3-2x-5", &[]);
    let steps = (0..lesson.step_count()).map(|k| lesson.step_in(k, &[]));
    let passes = steps.filter(|step| step.title.to_text().starts_with("From "));
    let depths: Vec<i64> = passes
        .map(|step| step.scene.plots[1].x.window.width().decimal_exponent())
        .collect();
    assert_eq!(depths, [-2, -4, -8, -16, -32]);
}

#[test]
fn a_free_start_can_cycle() {
    assert_tells(
        "tangents",
        "x^3-2x+2",
        &[("newton", "free")],
        &["the cycle 0 → 1 → 0"],
    );
}

#[test]
fn awkward_equations_are_told_in_both_modes() {
    for (equation, root) in AWKWARD {
        lesson("tangents", equation, &[("root", root)]);
        lesson("tangents", equation, &[("newton", "free")]);
    }
}

#[test]
fn rounding_does_not_hide_how_fast_the_tangents_close_in() {
    // The values of f at the unrounded iterates, from Python's fractions.
    let from_two = [("newton", "free"), ("start", "2")];
    let words = [
        "c₄ ≈ 1.41421356237469 meets the axis at c₅ ≈ 1.41421356237310",
        "|f| ≈ 2.54 × 10⁻²⁴",
    ];
    assert_tells("tangents", "x^2-2", &from_two, &words);
    assert_tells("tangents", "x^3-2x-5", &from_two, &["|f| ≈ 1.53 × 10⁻¹⁹"]);
}

#[test]
fn rounding_is_neither_blamed_on_the_rule_nor_taken_for_a_hit() {
    let from = |start| [("newton", "free"), ("start", start)];
    let third = format!("0.{}", "3".repeat(120));
    assert_tells(
        "tangents",
        "3x-1",
        &from(&third),
        &["digits that we carry run out"],
    );
    let words = [
        "as we round them, reach 1, which is the root x₁",
        "a root to all the digits that we carry",
    ];
    assert_tells("tangents", "(x-1)^25+x-1", &from("1.5"), &words);
}

#[test]
fn a_free_tangent_fills_its_frame() {
    let lesson = lesson(
        "tangents",
        "x^3-2x-5",
        &[("newton", "free"), ("start", "2")],
    );
    let plot = &lesson.step_in(3, &[]).scene.plots[0];
    // From c₂ to c₃ is 0.0000166, and f(c₂) is 0.000186.
    assert!(plot.x.window.width() < rat("0.00005"));
    assert!(plot.panels[0].y.window.width() < rat("0.0005"));
}

#[test]
fn a_flat_arc_gives_way_to_one_that_bends() {
    let words = [
        "a strip of which the figure shows a part in gold",
        "easier to see, is the arc between 0.9 and 1.5",
    ];
    assert_tells("tangents", "x^3+x^2-3", &[], &words);
}

#[test]
fn a_negative_height_is_added_and_not_subtracted_twice() {
    // On the arc from 2 to 3, f(2) = -1 and f′(3) = 25.
    assert_tells(
        "tangents",
        "x^3-2x-5",
        &[],
        &["= 2 + 1/25 = 2.04", "= 3 − 16/25 = 2.36"],
    );
    // On the arc from -3 to -1, f(-3) = 5 and f′(-3) = -6.
    assert_tells(
        "tangents",
        "x^2-4",
        &[("root", "1")],
        &["= −3 + 5/6", "= −1 − 3/6"],
    );
}

#[test]
fn limits_are_rounded_away_from_the_root() {
    // The secant meets the axis at 35/17 = 2.0588, below the root.
    assert_tells("tangents", "x^3-2x-5", &[], &["s ≈ 2.058"]);
}

#[test]
fn the_equations_own_letters_are_not_reused() {
    assert_tells("tangents", "t^3-s t-5", &[], &["σ ≈", "τ "]);
    assert_tells("tangents", "f^2-2", &[], &["g(f) = f² − 2"]);
}
