use crate::lessons::approximate::shared::tests::{AWKWARD, assert_tells};
use crate::lessons::approximate::shared::words::agreed;
use crate::testing::{lesson, rat};

#[test]
fn the_limits_are_those_of_the_worked_case() {
    let words = [
        "while the tangent meets the axis at",
        "from 2.094(3)",
        "to 2.094(7)",
        "from 2.0945514815(36)",
        "to 2.0945514815(44)",
    ];
    assert_tells("osculating", "x^3-2x-5", &[], &words);
}

#[test]
fn only_shared_digits_are_certain() {
    let shared = |lo, hi| agreed(&rat(lo).floor_to(4), &rat(hi).floor_to(4)).to_string();
    assert_eq!(shared("2.0943", "2.0947"), "2.094");
    assert_eq!(shared("-2.1001", "-2.0999"), "-2");
    assert_eq!(shared("1.9999", "2.0001"), "0");
}

#[test]
fn awkward_equations_are_told() {
    for (equation, root) in AWKWARD {
        lesson("osculating", equation, &[("root", root), ("contact", "8")]);
    }
}

#[test]
fn a_parabola_from_the_outer_limit_may_miss_the_axis() {
    // At 1 the discriminant is 6.4² − 2·4·6.2.
    let words = ["turns back before it reaches the axis", "= −8.64 < 0"];
    assert_tells("osculating", "x^3+0.1x^2+3.2x-0.3", &[], &words);
}

#[test]
fn it_says_when_it_stops_short_of_the_digits_asked_for() {
    let says = |digits| {
        let lesson = lesson(
            "osculating",
            "x^30-2",
            &[("digits", digits), ("contact", "2")],
        );
        let last_pass = lesson.step_in(lesson.step_count() - 2, &[]);
        last_pass.caption.to_text().contains("stops short")
    };
    assert_eq!(["40", "9000"].map(says), [false, true]);
}
