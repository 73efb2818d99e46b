use crate::testing::lesson;

fn lines(equation: &str, options: &[(&str, &str)], step: usize) -> Vec<String> {
    let lesson = lesson("formula", equation, options);
    let step = lesson.step_in(step.min(lesson.step_count() - 1), &[]);
    step.formulas.iter().map(|line| line.to_text()).collect()
}

#[test]
fn irrational_coefficients_stay_exact() {
    let last = |equation| lines(equation, &[], usize::MAX);
    assert_eq!(last("x^2 = pi")[1], "x₂ = √π ≈ 1.77245");
    assert_eq!(last("x^2-sqrt(2)x+1/4")[1], "x₂ = (1 + √2)/2 ≈ 1.20711");
    // (x − √2)(x − √3), multiplied out.
    assert_eq!(
        last("x^2-(sqrt(2)+sqrt(3))x+sqrt(6)")[1],
        "x₂ = √3 ≈ 1.73205"
    );
    assert_eq!(last("x^2-2sqrt(2)x+2"), ["x₁ = √2 ≈ 1.41421"]);
}

#[test]
fn constants_that_swell_are_given_up() {
    let lesson = lesson("formula", "sqrt(2)x^4+x^3/(1+pi)+x^2/pi+sqrt(2)x+1", &[]);
    let caption = lesson.step_in(0, &[]).caption.to_text();
    assert!(caption.contains("grow too long"), "{caption}");
}

#[test]
fn cardanos_own_example_hides_the_root_two() {
    let last = lines("x^3+6x=20", &[("route", "whole")], usize::MAX);
    assert_eq!(last[0], "x₁ = ³√(10 + 6√3) − ³√(6√3 − 10) = 2");
}

#[test]
fn every_formula_is_checked() {
    for equation in [
        "2x=3",
        "x^2+x+1",
        "(3x-1)^2",
        "x^3-2x-5",
        "2x^3-3x^2-5x+1",
        "x^4+x^3-1",
        "x^4+1",
        "x^7=1",
        "(x^2-2)^2(x-1)(x^5-4x+2)",
        "x^8-x^2-1",
        "x^2-1e20x+1",
        "x^3-1e12x+1",
        "x^3-sqrt(3)x+1",
        "x^3-pi x+1",
        "x^4+sqrt(2)x-1",
        "x^4-sqrt(5)x^2+ln(2)",
        "(x-pi)^2(x^2+e)",
    ] {
        let lesson = lesson("formula", equation, &[]);
        let caption = lesson
            .step_in(lesson.step_count() - 1, &[])
            .caption
            .to_text();
        assert!(caption.starts_with("Each formula"), "{equation}: {caption}");
    }
}
