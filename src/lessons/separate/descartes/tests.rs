use crate::lessons::separate::shared::tests::{column, says, steps, titled};

#[test]
fn the_possible_counts_are_listed() {
    let steps = steps("descartes", "x^5+x^4+x^3+x^2+x+1", &[]);
    says(&steps[0], "no positive root");
    says(&steps[1], "5, 3 or 1 negative roots");
    assert_eq!(column(&steps[2], 0, 2), ["0", "2", "4"]);
}

#[test]
fn cauchys_bounds_are_shown_before_rounding() {
    let steps = steps("descartes", "x^5-2x^4-3x^3+2x^2-1", &[]);
    assert_eq!(column(titled(&steps, "Cauchy’s bounds"), 0, 2), ["6", "√6"]);
}

#[test]
fn the_transform_follows_the_typed_interval() {
    let steps = steps("descartes", "x^3-7x+7", &[("from", "1"), ("to", "2")]);
    let step = titled(&steps, "The rule on any interval");
    assert_eq!(step.formulas[1].to_text(), "J(t) = t³ − 2t² − t + 1");
    says(step, "2 or 0 roots");
}

#[test]
fn the_ends_may_meet_even_at_a_root() {
    for view in ["descartes", "sturm"] {
        let steps = steps(view, "x^2-1", &[("from", "1"), ("to", "1.0")]);
        let probe = steps.iter().find(|step| !step.controls.is_empty());
        says(probe.unwrap(), "Both ends are at 1");
    }
}
