use std::cmp::Ordering;

use super::Landmark;
use crate::algebra::{Interval, Rat};
use crate::function::Function;
use crate::function::testing::expr;
use crate::testing::{poly, rat};

fn roots(equation: &str) -> Vec<Landmark> {
    Landmark::roots_of(&poly(equation))
}

#[test]
fn a_near_miss_is_not_the_same_root() {
    for near in ["x-1-1e-12", "x-1-1e-300", "x^2-1-1e-80"] {
        assert!(!roots("x-1")[0].is_among(&roots(near)), "{near}");
    }
    let two = roots("x^2-2");
    assert!(!two[1].is_among(&roots("x^2-2-1e-90")));
    // The polynomials share a root, but not this one.
    assert!(!two[1].is_among(&roots("(x^2-2)(x-5)")[..1]));
}

#[test]
fn a_shared_root_is_recognised() {
    let shared = |f, g| -> Vec<bool> {
        let others = roots(g);
        roots(f).iter().map(|root| root.is_among(&others)).collect()
    };
    assert_eq!(
        shared("x(x^2-2)(x-3)", "(x^2-2)^2 x"),
        [true, true, true, false]
    );
    assert_eq!(
        shared("(x^2-2)^2(x^2-2-1e-40)", "x^4-4"),
        [false, true, true, false]
    );
}

#[test]
fn roots_are_ordered_exactly() {
    let two = &roots("x^2-2")[1];
    assert_eq!(two.compare(&roots("x^2-2-1e-90")[1]), Ordering::Less);
    assert_eq!(two.compare(&roots("x^2-2+1e-90")[1]), Ordering::Greater);
    assert_eq!(two.compare(&roots("x^4-4")[1]), Ordering::Equal);
}

#[test]
fn the_value_at_a_root_has_its_true_sign() {
    let two = &roots("x^2-2")[1];
    assert_eq!(two.value_of(&poly("x^4-4")), Rat::zero());
    assert!(two.value_of(&poly("x^2-2+1e-90")).is_positive());
    let value = two.value_of(&poly("x^2-2-1e-90"));
    assert!((value + rat("1e-90")).abs() < rat("1e-96"));
}

#[test]
fn any_function_has_landmarks() {
    let f: Function = expr("2^x - x^2").into();
    let all = Landmark::of(&f, None);
    // PARI/GP: solve(x = -1, 0, 2^x - x^2) is -0.76666469596212309311.
    assert!(
        all.iter()
            .map(Landmark::brief)
            .eq(["\\approx -0.766665", "2", "4"])
    );
    let window = Interval::around(&rat("-0.76666469596212309311"), &rat("1e-18"));
    assert!(window.contains(&all[0].placed_in(&window)));
    assert_eq!(Landmark::of(&f, Some(&Interval::ints(0, 3))).len(), 1);
    assert!(all[1].is_among(&roots("x^2-4")) && !all[1].is_among(&roots("x-2-1e-30")));
}
