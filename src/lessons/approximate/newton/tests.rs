use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::testing::lesson;

#[test]
fn newtons_cubic_doubles_its_right_digits() {
    // From Python's fractions: 2.36, 2.1271968, 2.0951360, 2.0945517, whose errors are 0.27, 0.033,
    // 0.00058 and 1.9e-7.
    let words = [
        "c₁ = 2.36",
        "c₂ ≈ 2.12720",
        "right digits ran 1, 1, 2, 4, 7, 14",
        "The race",
    ];
    assert_tells("newton", "x^3-2x-5", &[], &words);
}

#[test]
fn the_camera_only_closes_in() {
    let lesson = lesson("newton", "x^3-2x-5", &[("start", "3")]);
    let widths: Vec<_> = (0..6)
        .map(|k| lesson.step_in(k, &[]).scene.plots[0].x.window.width())
        .collect();
    assert!(
        widths.windows(2).all(|pair| pair[1] <= pair[0]),
        "{widths:?}"
    );
    assert!(&widths[5] * 100 < widths[0]);
}

#[test]
fn each_way_to_fail_has_its_name() {
    assert_tells(
        "newton",
        "x^3-2x+2",
        &[("start", "0")],
        &["A cycle", "0 → 1 → 0"],
    );
    assert_tells("newton", "x^2-2", &[("start", "0")], &["A flat tangent"]);
    assert_tells("newton", "x^2+1", &[("start", "0.3")], &["No root to find"]);
    let words = [
        "Slow at a multiple root",
        "by about 2/3",
        "3 times as far",
        "that takes",
    ];
    assert_tells("newton", "(x^2-2)^3", &[], &words);
}

#[test]
fn awkward_equations_are_told() {
    for (equation, root) in AWKWARD {
        lesson("newton", equation, &[("root", root)]);
    }
}
