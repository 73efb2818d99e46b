use super::Solution;
use crate::lessons::{Request, Settings};

#[track_caller]
fn check(equation: &str, lines: &[&str]) {
    let mut request = Request::new(&Settings::new(equation)).unwrap();
    request.digits = 4;
    let mut solution = Solution::new(&request).unwrap();
    solution.find_exact_forms();
    solution.find_complex();
    let results = solution.results(&request);
    let entries = results
        .entries
        .iter()
        .flat_map(|entry| [&entry.name, &entry.value]);
    for text in entries.chain(&results.factors).chain(&results.excluded) {
        assert_eq!(text.fault(), None, "{equation}");
    }
    assert_eq!(results.to_text().lines().collect::<Vec<_>>(), lines);
}

#[test]
fn roots_without_an_exact_form_are_rounded() {
    check(
        "x^3 - 2x - 5",
        &[
            "One real root, one imaginary pair",
            "x₁ ≈ 2.095",
            "x_(2,3) ≈ −1.047 ± 1.136 i",
        ],
    );
}

#[test]
fn rational_roots_are_fractions_with_their_multiplicity() {
    check(
        "x(2x - 1)^2(3x + 1)/2",
        &[
            "Three real roots (4 with multiplicity)",
            "x₁ = −1/3 ≈ −0.3333",
            "x₂ = 0",
            "x₃ = 1/2 = 0.5  (double)",
            "Factors: (1/2)x(3x + 1)(2x − 1)²",
        ],
    );
}

#[test]
fn a_form_in_radicals_stays_when_many_digits_are_asked_for() {
    let question = crate::parse("(x^3 - 2)(x^5 - x - 1)")
        .unwrap()
        .digits(2_000);
    let roots = question.solve().unwrap().real;
    let forms: Vec<_> = roots.iter().map(|root| root.exact.as_deref()).collect();
    assert_eq!(forms, [None, Some("2^(1/3)")]);
}

#[test]
fn quadratic_roots_are_surds() {
    check(
        "t^2 = t + 1",
        &[
            "Two real roots",
            "t₁ = (1 − √5)/2 ≈ −0.6180",
            "t₂ = (1 + √5)/2 ≈ 1.618",
        ],
    );
    check(
        "x^2 = 8",
        &["Two real roots", "x₁ = −2√2 ≈ −2.828", "x₂ = 2√2 ≈ 2.828"],
    );
    check(
        "x^2 + x + 1",
        &[
            "No real roots, one imaginary pair",
            "x_(1,2) = (−1 ± i√3)/2 ≈ −0.5000 ± 0.8660 i",
        ],
    );
    check(
        "x^2 + 4",
        &["No real roots, one imaginary pair", "x_(1,2) = ±2i"],
    );
}

#[test]
fn excluded_values_are_named() {
    check(
        "(x^2 - 1)/(x - 1) = 0",
        &[
            "One real root",
            "x₁ = −1",
            "Excluded, since a denominator is zero there: x = 1.",
        ],
    );
}

#[test]
fn the_aside_says_what_it_is_true_of() {
    let aside = |equation| {
        let request = Request::new(&Settings::new(equation)).unwrap();
        let mut solution = Solution::new(&request).unwrap();
        solution.find_exact_forms();
        let results = solution.results(&request).without_typed_factors(&request);
        results.aside().map(|words| words.to_text())
    };
    assert_eq!(aside("(x+1)(x-1)"), None);
    assert_eq!(aside("x^2 - 1").unwrap(), "factors: (x + 1)(x − 1)");
    assert_eq!(
        aside("x^2 - a").unwrap(),
        "with a = 1, factors: (x + 1)(x − 1)"
    );
    assert_eq!(
        aside("1/x + x = 3").unwrap(),
        "cleared of denominators, f(x) = x² − 3x + 1"
    );
}

#[test]
fn the_strip_says_where_it_has_looked() {
    check("cos x = x", &["One real root in all", "x₁ ≈ 0.7391"]);
    check(
        "2cos x = 1",
        &[
            "Two real roots in each period of 2π",
            "x₁ = π/3 ≈ 1.047",
            "x₂ = 5π/3 ≈ 5.236",
            "The list covers 0 ≤ x < 2π. Add any whole multiple of 2π to get the others.",
        ],
    );
    check(
        "e^x/(x - 1) = 1",
        &[
            "No real roots anywhere",
            "Excluded, since a side is undefined there: x = 1 (a pole).",
        ],
    );
    check(
        "sqrt(x^2) = x",
        &[
            "Infinitely many solutions",
            "Every x is a solution where x ≥ 0.",
        ],
    );
}

#[test]
fn an_extraneous_root_is_named() {
    check(
        "sqrt(x + 2) = x",
        &[
            "One real root in all",
            "x₁ = 2",
            "The value x = −1 is rejected as extraneous: it solves the polynomial that is left when radicals and bars are removed, but not this equation.",
            "Excluded, since a side is undefined there: x < −2.",
        ],
    );
}

#[test]
fn irrational_and_complex_coefficients_stay_exact() {
    check(
        "x^2 - 2sqrt(2)x + 2",
        &[
            "One real root (2 with multiplicity)",
            "x₁ = √2 ≈ 1.414  (double)",
        ],
    );
    check(
        "z^3 = 8i",
        &[
            "Three roots, none real",
            "z₁ = −√3 + i ≈ −1.732 + 1.000 i",
            "z₂ = −2 i",
            "z₃ = √3 + i ≈ 1.732 + 1.000 i",
        ],
    );
}

#[test]
fn an_undefined_end_joins_its_stretch() {
    check(
        "ln x = 0",
        &[
            "One real root in all",
            "x₁ = 1",
            "Excluded, since a side is undefined there: x ≤ 0.",
        ],
    );
}
