use super::VIEW;
use crate::figure::{Mark, Shape};
use crate::lessons::separate::shared::tests::{column, says, steps, titled, titles};
use crate::lessons::{Request, Settings};

fn verdict(equation: &str, options: &[(&str, &str)]) -> String {
    titles(&steps("parabolas", equation, options))
        .pop()
        .unwrap()
}

#[test]
fn a_sharp_parabola_proves_a_real_pair() {
    let steps = steps("parabolas", "x^3-7x+7", &[]);
    assert_eq!(
        column(titled(&steps, "The four parabolas"), 0, 1),
        ["4", "−8", "13", "1"]
    );
    says(titled(&steps, "Two real roots"), "(1, 19/12)");
}

#[test]
fn an_end_without_a_bend_is_moved_first() {
    let steps = steps("parabolas", "x^3-2x-5", &[]);
    says(&steps[1], "Move that end in to −0.5");
    says(
        titled(&steps, "An imaginary pair"),
        "A parabola above the arc",
    );
}

#[test]
fn both_tests_reach_every_verdict() {
    for (equation, expected) in [
        ("x^3-7x+7", "Two real roots"),
        ("x^4-4x^3-3x+23", "Two real roots"),
        ("(3x-1)^2(x+5)-1e-30", "Two real roots"),
        ("4x^3-28x-29", "An imaginary pair"),
        ("x^2+1", "An imaginary pair"),
        ("(3x-1)^2(x+5)+1e-30", "An imaginary pair"),
        ("(x^2-2)^2", "A multiple root"),
        ("(3x-1)^3", "A multiple root"),
        ("27x^3-27x^2+9x", "An imaginary pair"),
    ] {
        for test in ["parabolas", "sum"] {
            assert_eq!(verdict(equation, &[("test", test)]), expected, "{equation}");
        }
    }
}

#[test]
fn a_doubt_about_a_derivative_can_be_chosen() {
    // Article XL loses one pair in the third derivative and one in the first.
    for (doubt, curve) in [("1", "the curve f‴"), ("2", "the curve f′")] {
        let steps = steps("parabolas", "x^5+x^4+x^3-2x^2+2x-1", &[("doubt", doubt)]);
        says(&steps[0], curve);
        says(&steps[steps.len() - 1], "f has an imaginary pair");
    }
}

#[test]
fn only_a_straight_line_is_refused() {
    let request = Request::new(&Settings::new("2x-1")).unwrap();
    let refusal = (VIEW.open)(&request).err().unwrap();
    assert!(refusal.reason.to_text().contains("straight line"));
}

#[test]
fn without_a_doubt_every_step_encloses_an_arc_that_can_be_moved() {
    for equation in [
        "x^3-x",
        "x^2-3x+2",
        "x^4+1",
        "x^2",
        "x^3",
        "x^60-2",
        "(x-1)(x-1-1e-12)(x+3)",
    ] {
        for step in steps("parabolas", equation, &[]) {
            let plot = &step.scene.plots[0];
            let is_handle = |mark: &&Mark| matches!(mark.shape, Shape::Handle { .. });
            assert_eq!(
                plot.across.iter().filter(is_handle).count(),
                2,
                "{equation}"
            );
            let is_arc = |mark: &&Mark| matches!(mark.shape, Shape::Curve { over: Some(_), .. });
            assert!(
                plot.panels[0].marks.iter().filter(is_arc).count() >= 3,
                "{equation}"
            );
        }
    }
}

#[test]
fn the_last_step_says_what_the_parabolas_prove() {
    let proves = |equation, from, to, claim| {
        let options = [("arc", "1"), ("from", from), ("to", to)];
        says(&steps("parabolas", equation, &options)[2], claim);
    };
    proves(
        "x^2-3x+2",
        "0",
        "3",
        "crosses at 1 exactly. It crosses at 2 exactly",
    );
    proves("x^2-3x+2", "0", "3", "at the height −0.25");
    proves("x^4+1", "-0.5", "0.5", "no root there");
    proves("x^4+1", "-2", "2", "undecided");
    proves("x^3-x", "0.5", "1", "The end b is itself a root");
    proves("(3x-1)^2", "0", "1", "at 1/3, a double root");
    proves("x^3-7x+7", "1", "1", "no arc to enclose");
}

#[test]
fn a_formula_is_never_rounded_into_one_with_other_roots() {
    let first = |equation| steps("parabolas", equation, &[])[0].formulas[0].to_text();
    assert_eq!(
        first("(x-1)^2+1e-24"),
        "f(x) = x² − 2x + 1.000000000000000000000001"
    );
    assert!(first("(x-1)^2+1e-200").starts_with("f(x) = x² − 2x + 1.00…"));
    let free = steps("parabolas", "(x-1)^2+1e-200", &[("arc", "1")]);
    assert!(free[0].formulas[0].to_text().ends_with("(x − 1)² + 10⁻²⁰⁰"));
}

#[test]
fn a_cut_for_want_of_a_bend_gives_its_true_reason() {
    // The second derivative 20x³ - 24x + 2 is 6 and 2 at the ends, and greater between them.
    let rough = steps("parabolas", "x^5-4x^3+x^2+x+2", &[]);
    says(&rough[1], "f″ is never 0 on (−1, 0)");
    // Round -0.5 its Taylor terms are 11.5 and at most 4.5 + 7.5 + 2.5 in size.
    says(&rough[1], "−3 ≤ f″ ≤ 26");
    let flat = steps("parabolas", "(3x-1)^4+1", &[]);
    says(
        &flat[1],
        "f″ is 0 at a point of (0, 1). That point is the very turn",
    );
}
