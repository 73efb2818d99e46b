use super::orders::{OVERSHOOT, Value};
use super::*;
use crate::algebra::{Interval, Rat};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::isolated::samples::{
    EXPONENTIAL_ROOTS, equations, exponential_root, holds, roots,
};
use crate::methods::tangents::{Finish, prepare};
use crate::testing::{cases_of_kind, ends, entries, number, poly, rat};

#[test]
fn two_parabolas_triple_the_places() {
    for (f, case) in cases_of_kind("fourier-approximation", "second-order-step") {
        let mut interval = ends(&case["interval"]);
        for expected in entries(&case["steps"]) {
            let step = Step::on(&(&f).into(), &interval, 32).unwrap();
            assert_eq!(step.inner, number(&expected["inner"]));
            assert_eq!(expected["places"], step.limits[0].places);
            interval = step.narrowed();
            assert_eq!(interval, ends(&expected["limits"]));
        }
        assert_eq!(interval.lo, number(&case["result"]["root_truncated"]));
    }
}

#[test]
fn order_i_multiplies_the_places_by_i_plus_1() {
    let root = IsolatedRoot::new(poly("x^7+x^6-x^4+2x^2-x-1"), Interval::ints(0, 1));
    for order in 1..=4 {
        let mut values = run(&root, &rat("0.9"), order, 150).values;
        assert!(values[values.len() - 1].places >= 150, "{order}");
        values.retain(|value| value.places < 150 + OVERSHOOT);
        let [.., before, last] = values.as_slice() else {
            panic!()
        };

        let ratio = last.places as f64 / before.places as f64;
        assert!(
            (ratio - order as f64 - 1.0).abs() < 0.25,
            "{order}: {ratio}"
        );
    }
}

#[test]
fn a_parabola_that_misses_the_axis_ends_the_run() {
    let root = IsolatedRoot::new(poly("x^3-2x-5"), Interval::ints(2, 3));
    assert_eq!(run(&root, &rat("10"), 2, 30).values.len(), 1);
}

#[test]
fn every_limit_and_every_count_of_places_is_right() {
    for f in equations(3, 70) {
        for (isolated, root) in roots(&f) {
            let prepared = prepare(&isolated).unwrap();
            let start = match &prepared.finish {
                Finish::Line(_) | Finish::Straight(_) => continue,
                Finish::Exact(_) => prepared.arc.clone().unwrap(),
                Finish::Ready { lower, .. } => lower.cell(),
            };
            let trace = two_sided(&prepared.f, &start, 30).unwrap();
            assert!(trace.steps.len() < 9, "{f:?}");
            assert!(
                trace.steps.iter().all(|s| holds(&s.narrowed(), &root)),
                "{f:?}"
            );
            assert!(
                trace.exact.iter().all(|x| root.cmp_rational(x).is_eq()),
                "{f:?}"
            );
            let sought = IsolatedRoot::try_new(prepared.f, start).unwrap();
            for order in 1..=3 {
                let values = run(&sought, &trace.steps[0].inner, order, 30).values;
                for Value { x, places } in &values {
                    assert!(
                        holds(&Interval::around(x, &Rat::pow10(-places)), &root),
                        "{f:?}"
                    );
                }
                let last = values.last().unwrap();
                assert!(
                    last.places >= 30 || root.cmp_rational(&last.x).is_eq(),
                    "{f:?}"
                );
            }
        }
    }
}

#[test]
fn parabolas_and_higher_orders_work_on_a_function_that_is_only_enclosed() {
    for case in EXPONENTIAL_ROOTS {
        let (root, digits) = exponential_root(case);
        let arc = prepare(&root).unwrap().arc.unwrap();
        let steps = two_sided(&root.f, &arc, 15).unwrap().steps;
        assert!(steps.len() <= 4 && steps.iter().all(|step| step.narrowed().surrounds(&digits)));
        let root = IsolatedRoot::try_new(root.f, arc).unwrap();
        let values = run(&root, &steps[0].inner, 3, 30).values;
        assert!(values.len() <= 5 && values[values.len() - 1].places >= 30);
        for Value { x, places } in values {
            assert!((x - &digits).abs() < Rat::pow10(-places));
        }
    }
}
