use super::*;
use crate::testing::{cases_of_kind, ends, poly};

#[test]
fn jacobis_transforms_match_the_cases() {
    for (f, case) in cases_of_kind("classical", "descartes-interval") {
        let transformed = jacobi(&RealPoly::from(&f), &ends(&case["interval"]));
        assert_eq!(
            transformed,
            poly(case["transformed"].as_str().unwrap()).into()
        );
        assert_eq!(changes(&transformed).unwrap(), case["changes"]);
    }
}

#[test]
fn roots_at_the_ends_are_not_counted() {
    let f = poly("(x-1)(x-2)(x-3)");
    assert_eq!(
        jacobi(&RealPoly::from(&f), &Interval::ints(1, 3)),
        poly("-4x(x-1)").into()
    );
}

#[test]
fn the_rule_of_signs_matches_the_cases() {
    for (f, case) in cases_of_kind("classical", "descartes") {
        let trace = isolate(&RealPoly::from(&f)).unwrap();
        assert_eq!(trace.positive, case["positive_bound"]);
        assert_eq!(trace.negative, case["negative_bound"]);
    }
}

#[test]
fn missing_terms_hide_no_root() {
    let trace = isolate(&RealPoly::from(&poly("x^5-x^3"))).unwrap();
    assert_eq!((trace.negative, trace.zero, trace.positive), (1, 3, 1));
}
