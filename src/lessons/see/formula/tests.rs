use crate::testing::lesson;

fn lines(equation: &str, options: &[(&str, &str)], step: usize) -> Vec<String> {
    let lesson = lesson("formula", equation, options);
    let step = lesson.step_in(step.min(lesson.step_count() - 1), &[]);
    step.formulas.iter().map(|line| line.to_text()).collect()
}

#[test]
fn letters_stay_letters() {
    assert_eq!(lines("ax^2+bx+c", &[], 0), ["x = (−b ± √(b² − 4ac))/(2a)"]);
    let cubic = lines("ax^3+bx^2+cx+d", &[], 0);
    assert_eq!(
        cubic[2..],
        ["p = (3ac − b²)/(3a²)", "q = (27a²d + 2b³ − 9abc)/(27a³)"]
    );
    // The roots of (x + k)⁴ = 1 are the fourth roots of unity, less k.
    assert_eq!(lines("(x+k)^4 = 1", &[], 0)[1..], ["p = 0", "r = −1"]);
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
    ] {
        let lesson = lesson("formula", equation, &[]);
        let caption = lesson
            .step_in(lesson.step_count() - 1, &[])
            .caption
            .to_text();
        assert!(caption.starts_with("Each formula"), "{equation}: {caption}");
    }
}
