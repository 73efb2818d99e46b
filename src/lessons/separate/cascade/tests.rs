use crate::figure::Shape;
use crate::lessons::Step;
use crate::lessons::separate::shared::tests::{column, says, steps, titled};

const UMPFENBACH: &str = "x^4-8x^3+12x^2+16x-39";

#[test]
fn the_curves_are_filled_in_one_at_a_time() {
    let curves = |step: &Step| {
        let marks = step.scene.plots[0]
            .panels
            .iter()
            .flat_map(|panel| &panel.marks);
        marks
            .filter(|mark| matches!(mark.shape, Shape::Curve { .. }))
            .count()
    };
    let drawn: Vec<_> = steps("cascade", UMPFENBACH, &[])[..7]
        .iter()
        .map(curves)
        .collect();
    assert_eq!(drawn, [1, 1, 2, 2, 3, 3, 4]);
}

#[test]
fn the_signs_at_the_turns_give_the_roots() {
    let steps = steps("cascade", UMPFENBACH, &[]);
    says(
        titled(&steps, "Where f is level"),
        "three roots of its slope f′, and it is negative at each",
    );
    assert_eq!(
        column(titled(&steps, "The roots of f"), 0, 1),
        ["≈ −1.54, by the chord", "≈ 5.54, by the chord"]
    );
}

#[test]
fn a_derivative_may_have_no_root() {
    says(
        titled(&steps("cascade", "x^3+x+1", &[]), "Where f is level"),
        "never turns",
    );
}

#[test]
fn a_chord_estimate_is_not_passed_off_as_the_root() {
    // The greatest root is 1.5491…, which does not round to the chord's 1.54.
    let steps = steps("cascade", "x^5-4x^3+x^2+x+2", &[]);
    let panels = &titled(&steps, "The roots of f").scene.plots[0].panels;
    let root = panels.last().unwrap().marks.last().unwrap();
    let runs = &root.label.as_ref().unwrap().0;
    let label: String = runs.iter().map(|run| &*run.text).collect();
    assert!(
        label.starts_with("chord") && label.ends_with("1.54"),
        "{label}"
    );
}
