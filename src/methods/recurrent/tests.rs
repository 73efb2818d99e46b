use fastrand::Rng;

use super::*;
use crate::testing::{cases_of_kind, entries, number, poly, rat};

fn last(series: &Series, order: usize) -> Estimate {
    series.derived(order).estimates.pop().flatten().unwrap()
}

fn close(x: &Rat, y: &Rat) -> bool {
    (x - y).abs() < y.abs().max(Rat::one()) * Rat::pow10(-6)
}

#[test]
fn finds_the_largest_root_and_the_first_two() {
    for (f, case) in cases_of_kind("classical", "recurrent") {
        let sums: Vec<Rat> = entries(&case["power_sums"]).iter().map(number).collect();
        assert_eq!(Series::of(&f, sums.len()).derived(1).terms, sums);
        let series = Series::of(&f, 60);
        let first = last(&series, 1).product;
        match case["largest_root"].as_str() {
            Some(root) => assert!(close(&first, &rat(root))),
            None => assert!(!close(&first, &last(&Series::of(&f, 59), 1).product)),
        }
        let two = last(&series, 2);
        assert!(close(
            &two.product,
            &number(&case["product_of_two_largest"])
        ));
        assert!(close(&two.sum, &number(&case["sum_of_two_largest"])));
    }
}

#[test]
fn a_zero_term_gives_no_quotient() {
    let derived = Series::of(&poly("x^3-2"), 7).derived(1);
    assert_eq!(derived.terms, [3, 0, 0, 6, 0, 0, 12].map(Rat::int));
    let given: Vec<bool> = derived.estimates.iter().map(Option::is_some).collect();
    assert_eq!(given, [true, false, false, true, false, false]);
}

#[test]
fn the_derived_series_give_every_planted_root_in_turn() {
    let rng = &mut Rng::with_seed(8);
    for _ in 0..20 {
        let mut size = Rat::ratio(rng.i64(1..9), rng.i64(1..9));
        let mut roots = Vec::new();
        for _ in 0..rng.usize(1..6) {
            size = size * rng.choice([-3, -2, 2, 3]).unwrap();
            roots.insert(0, size.clone());
        }
        let f = roots
            .iter()
            .fold(Poly::from_ints(&[3]), |f, r| f * Poly::with_root(r));
        let series = Series::of(&f, 44);
        let cubes: Rat = roots.iter().map(|r| r.pow(3)).sum();
        assert_eq!(series.derived(1).terms[3], cubes, "{f:?}");
        for order in 2..=roots.len() {
            let alone = last(&series, order)
                .without(&last(&series, order - 1))
                .unwrap();
            let root = &roots[order - 1];
            assert!(
                close(&alone.product, root) && close(&alone.sum, root),
                "{f:?}"
            );
        }
    }
}

#[test]
fn the_series_give_a_factor_whose_roots_all_have_one_size() {
    let series = Series::of(&poly("(x^3 - 27)(2x - 1)(x + 1)"), 50);
    let error = series.factor(3, 40).unwrap() - poly("x^3 - 27");
    assert!(
        !error.is_zero()
            && error
                .coefficients()
                .iter()
                .all(|c| c.abs() < Rat::pow10(-17))
    );
    assert_eq!(
        series.factor(5, 0),
        Some(poly("(x^3 - 27)(x - 1/2)(x + 1)"))
    );
}
