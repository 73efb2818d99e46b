use super::VIEW;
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
fn an_equation_without_doubt_is_refused() {
    let request = Request::new(&Settings::new("x^2-2")).unwrap();
    let refusal = (VIEW.open)(&request).err().unwrap();
    assert!(refusal.reason.to_text().contains("no such doubt"));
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
        "f″ = 0 at a point of (0, 1). That point is the very turn",
    );
}
