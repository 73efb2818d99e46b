use crate::figure::{Glyph, Shape};
use crate::lessons::separate::shared::tests::{column, says, steps, titled};

#[test]
fn the_probe_counts_its_right_end_only() {
    for (from, to, count) in [
        ("1", "3", "two distinct real roots with 1 < x ≤ 3"),
        ("3", "0.5", "three distinct real roots"),
        ("1", "1.5", "no real root"),
    ] {
        let steps = steps("sturm", "(x-1)(x-2)^2(x-3)", &[("from", from), ("to", to)]);
        says(titled(&steps, "Any interval you like"), count);
    }
}

#[test]
fn a_division_shows_its_remainder() {
    let steps = steps("sturm", "x^3-2x-5", &[]);
    let division = titled(&steps, "Division 1");
    assert_eq!(division.formulas[0].to_text(), "f₂ = 4x + 15");
    assert_eq!(division.formulas[3].to_text(), "r = −(4/3)x − 5");
    assert_eq!(column(division, 0, 0)[2], "f₂ = 4x + 15");
}

#[test]
fn only_fouriers_staircase_falls_at_a_pair_or_twice_at_a_double_root() {
    let steps = steps("sturm", "(x-5)^2(x^2+1)", &[]);
    let stairs = titled(&steps, "Two staircases");
    assert_eq!(column(stairs, 0, 1), ["0", "1"]);
    assert_eq!(column(stairs, 0, 2), ["2", "2"]);
}

#[test]
fn a_member_is_marked_zero_only_where_it_is() {
    // The roots of f₁ are no roots of f or of f₂, though one is within 1e-12 of theirs.
    let steps = steps("sturm", "(x-1)(x-1-1e-12)(x+3)", &[]);
    let signs = steps[1].scene.plots[0].panels.iter().map(|panel| {
        let dots = panel.marks.iter().filter_map(|mark| match &mark.shape {
            Shape::Dot((_, y), Glyph::Ring | Glyph::Solid) => Some(y.sign().symbol()),
            _ => None,
        });
        dots.collect::<String>()
    });
    assert_eq!(signs.collect::<Vec<_>>(), ["+-", "00", "-+"]);
}

#[test]
fn a_lone_double_root_with_irrational_coefficients_gets_a_plain_interval() {
    let steps = steps("sturm", "(1+pi)x^2 - 2x + 1/(1+pi)", &[]);
    says(titled(&steps, "Any interval you like"), "exactly one");
}
