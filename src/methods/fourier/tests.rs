use serde_json::{Value, json};

use super::*;
use crate::algebra::{Poly, Sign};
use crate::function::exponential::exp_plus;
use crate::testing::{cases, entries, number, poly, rat, span};

fn row(text: &Value) -> SignRow {
    let sign = |c| match c {
        '+' => Sign::Plus,
        '-' => Sign::Minus,
        _ => Sign::Zero,
    };
    SignRow(text.as_str().unwrap().chars().map(sign).collect())
}

fn book() -> impl Iterator<Item = (Poly, Value)> {
    let cases = cases("fourier-separation").into_iter();
    cases.filter_map(|case| Some((poly(case["equation"].as_str()?), case)))
}

#[test]
fn sign_rows_and_the_double_sign_are_the_books() {
    for case in cases("fourier-separation") {
        for expected in entries(&case["sign_rows"]) {
            let signs = row(&expected["signs"]);
            if let Some(equation) = case["equation"].as_str() {
                let (f, x) = (poly(equation), number(&expected["at"]));
                assert_eq!(SignRow::at(&f, &x), signs, "{equation} at {x}");
                let values: Vec<_> = f.derivatives().iter().rev().map(|g| g.eval(&x)).collect();
                let printed: Vec<_> = entries(&expected["values"]).iter().map(number).collect();
                assert_eq!(values, printed, "{equation} at {x}");
            }
            assert_eq!(signs.changes(), expected["changes"], "{expected}");
            if signs.has_zero() {
                assert_eq!(signs.before(), row(&expected["before"]), "{expected}");
                assert_eq!(signs.after(), row(&expected["after"]), "{expected}");
                assert_eq!(signs.before().changes(), expected["changes_before"]);
                assert_eq!(signs.after().changes(), expected["changes_after"]);
            }
        }
    }
}

#[test]
fn one_row_can_lose_seven_pairs() {
    let case = &cases("fourier-separation")[0];
    let losses = row(&case["sign_rows"][0]["signs"]).losses();
    assert_eq!(losses.len(), case["imaginary_pairs"]);
    // The runs of four, three, one and five zeros end at these derivatives.
    assert_eq!(losses, [14, 14, 10, 10, 7, 1, 1]);
}

#[test]
fn index_series_are_the_books() {
    for case in cases("fourier-separation") {
        for expected in case["index_rows"].as_array().into_iter().flatten() {
            let series = match case["equation"].as_str() {
                Some(equation) => IndexSeries::on(&poly(equation), &span(expected)),
                None => {
                    let [a, b] = [0, 1].map(|end| row(&case["sign_rows"][end]["signs"]));
                    IndexSeries::between(&a, &b)
                }
            };
            assert_eq!(json!(series), expected["indices"], "{}", case["id"]);
        }
    }
}

#[test]
fn cuts_are_short_decimals() {
    for (a, b, c) in [
        ("1", "10", "2"),
        ("2", "10", "3"),
        ("-10", "-1", "-2"),
        ("10", "100", "20"),
        ("0", "1", "0.5"),
        ("0.5", "1", "0.7"),
        ("-0.5", "0", "-0.2"),
        ("-1/3", "70", "0"),
        ("0.99", "1.4", "1"),
        ("1e17", "2e17", "1.1e17"),
        ("1/3", "0.3334", "0.33337"),
    ] {
        assert_eq!(cut(&Interval::new(rat(a), rat(b))), rat(c), "({a}, {b})");
    }
}

#[test]
fn the_general_rule_takes_the_books_steps() {
    for (f, case) in book() {
        let trace = separate(&f);
        let points: Vec<_> = trace.trial_points.iter().map(|p| p.x.clone()).collect();
        let expected: Vec<_> = entries(&case["trial_points"]).iter().map(number).collect();
        assert_eq!(points, expected, "{f:?}");

        let steps: Vec<_> = trace.steps.iter().filter(|s| s.indices.of(0) > 1).collect();
        assert_eq!(steps.len(), entries(&case["steps"]).len(), "{f:?}");
        for (step, expected) in steps.into_iter().zip(entries(&case["steps"])) {
            assert_eq!(step.interval, span(expected), "{f:?}");
            assert_eq!(json!(step.indices), expected["indices"], "{f:?}");
            assert_eq!(step.tests.len(), entries(&expected["tests"]).len(), "{f:?}");
            for (test, expected) in step.tests.iter().zip(entries(&expected["tests"])) {
                assert_eq!(test.k, expected["k"], "{f:?}");
                assert_eq!(json!(test)["subtangents"], expected["quotients"], "{f:?}");
                assert_eq!(json!(test.verdict), expected["verdict"], "{f:?}");
                assert_eq!(json!(test.reduced), expected["reduced"], "{f:?}");
            }
            let cut = match &step.outcome {
                Outcome::Cut(point) => Some(point.x.clone()),
                _ => None,
            };
            assert_eq!(cut, expected.get("cut").map(number), "{f:?}");
        }
    }
}

#[test]
fn roots_and_pairs_are_where_the_book_has_them() {
    for (f, case) in book() {
        let trace = separate(&f);
        let roots = entries(&case["real_roots"])
            .iter()
            .map(|root| (span(root), root["multiplicity"].as_u64().unwrap() as usize));
        let found = trace
            .roots
            .iter()
            .map(|root| (root.interval.clone(), root.multiplicity));
        assert!(found.eq(roots), "{f:?}");

        let sites = entries(&case["pair_sites"]).iter();
        let sites = sites.flat_map(|s| vec![span(s); s["pairs"].as_u64().unwrap() as usize]);
        let found: Vec<_> = trace.pairs.iter().map(|p| p.interval.clone()).collect();
        assert_eq!(found, sites.collect::<Vec<_>>(), "{f:?}");
        assert_eq!(found.len(), case["imaginary_pairs"], "{f:?}");

        for claim in entries(&case["book_intervals"]) {
            let outer = span(claim);
            if claim.get("undecided").is_some() {
                assert_eq!(IndexSeries::on(&f, &outer).of(0), claim["undecided"]);
                continue;
            }
            let within = |x: &Interval| match x.is_point() {
                true => *x == outer || outer.surrounds(&x.lo),
                false => outer.contains(&x.lo) && outer.contains(&x.hi),
            };
            let real = trace.roots.iter().filter(|r| within(&r.interval)).count();
            assert_eq!(real, claim["real"], "{f:?}: {claim}");
            let pairs = found.iter().filter(|site| within(site)).count();
            assert_eq!(pairs, claim["pairs"], "{f:?}: {claim}");
        }
    }
}

#[track_caller]
fn finds(equation: &str, multiplicities: &[usize], pairs: usize) {
    let trace = separate(&poly(equation));
    let found: Vec<_> = trace.roots.iter().map(|root| root.multiplicity).collect();
    assert_eq!((&found[..], trace.pairs.len()), (multiplicities, pairs));
}

#[test]
fn a_pair_found_before_a_cut_is_counted_once() {
    finds("81x^4-108x^3+54x^2-21x+3", &[1, 1], 1);
}

#[test]
fn roots_on_trial_points_are_not_taken_for_pairs() {
    finds("x^5-x", &[1, 1, 1], 1);
    finds("x^5", &[5], 0);
}

#[test]
fn multiple_roots_end_the_cutting() {
    finds("9x^2-6x+1", &[2], 0);
    finds("27x^3-27x^2+9x-1", &[3], 0);
    finds("x^4-4x^2+4", &[2, 2], 0);
}

#[test]
fn a_multiple_root_of_a_derivative_is_worth_one_pair_at_a_time() {
    finds("27x^3-27x^2+9x", &[1], 1);
    finds("81x^4-108x^3+54x^2-12x+2", &[], 2);
    finds("81x^4-108x^3+54x^2-12x", &[1, 1], 1);
}

#[test]
fn subtangents_that_just_meet_prove_a_pair() {
    let trace = separate(&poly("2x^2-2x+1"));
    assert_eq!(trace.steps.len(), 1);
    assert_eq!(
        trace.steps[0].tests[0].subtangents,
        [rat("1/2"), rat("1/2")].map(Interval::point)
    );
    assert_eq!(trace.steps[0].tests[0].verdict, Verdict::PairBySubtangents);
}

#[test]
fn an_indicatrix_is_located_in_its_derivative() {
    let located = |equation, digits| {
        let f = poly(equation);
        let pair = separate(&f).pairs.remove(0);
        pair.indicatrix(&f.into(), digits).unwrap()
    };
    // The turn of Newton's cubic is -sqrt(2/3).
    let turn = located("x^3-2x-5", 8).lo.significant(8);
    assert_eq!(turn.value(), rat("-0.81649658"));
    let halfway = Interval::point(rat("0.125"));
    assert_eq!(located("(8x-1)^2+1", 2), halfway);
}

#[test]
fn a_deep_cluster_needs_no_deep_stack() {
    let f = Poly::with_root(&rat("1/3")) * Poly::with_root(&(rat("1/3") + rat("1e-400")));
    let small_stack = std::thread::Builder::new().stack_size(64 << 10);
    let counts = move || {
        let trace = separate(&f);
        (trace.roots.len(), trace.steps.len())
    };
    let (roots, steps) = small_stack.spawn(counts).unwrap().join().unwrap();
    assert_eq!(roots, 2);
    assert!(steps > 1000);
}

#[test]
fn subtangents_settle_an_exponential_that_misses_the_axis() {
    let trace = separate_on(&exp_plus(&[0, -2]), &[Interval::ints(0, 1)]);
    let [step] = &trace.steps[..] else {
        panic!("{trace:?}")
    };
    assert!(matches!(step.top, Some(Top::Found { order: 2, .. })));
    assert_eq!(step.rows, [row(&json!("+-+")), row(&json!("+++"))]);
    assert_eq!(step.indices.indices(), [0, 1, 2]);
    // Both are 1: (1 - 0) / (2 - 1) at 0, and (e - 2) / (e - 2) at 1.
    assert!(
        step.tests[0]
            .subtangents
            .iter()
            .all(|s| s.contains(&Rat::one()))
    );
    assert!(trace.roots.is_empty() && trace.undecided.is_empty());
    // The turn is at ln 2.
    let turn = trace.pairs[0].indicatrix(&exp_plus(&[0, -2]), 6).unwrap();
    assert_eq!(turn.lo.significant(6).value(), rat("0.693147"));
}

#[test]
fn a_cut_parts_the_two_roots_of_an_exponential() {
    let trace = separate_on(&exp_plus(&[0, -3]), &[Interval::ints(0, 2)]);
    let indices: Vec<_> = trace
        .steps
        .iter()
        .map(|step| step.indices.indices())
        .collect();
    assert_eq!(indices, [[0, 1, 2], [0, 0, 1], [0, 1, 1]]);
    let roots: Vec<_> = trace
        .roots
        .iter()
        .map(|root| root.interval.clone())
        .collect();
    assert_eq!(roots, [Interval::ints(0, 1), Interval::ints(1, 2)]);
}

#[test]
fn a_multiple_root_on_a_cut_is_counted_once_with_its_order() {
    let trace = separate_on(&exp_plus(&[-1, -1]), &[Interval::ints(-3, 5)]);
    let [root] = &trace.roots[..] else {
        panic!("{trace:?}")
    };
    assert_eq!((root.exact(), root.multiplicity), (Some(&Rat::zero()), 2));
    assert!(trace.undecided.is_empty());
}

#[test]
fn on_pieces_no_planted_root_is_missed_or_invented() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..40 {
        let case = crate::testing::planted(&mut rng, 5);
        let trace = separate_on(&(&case.f).into(), &[Interval::ints(-70, 70)]);
        assert!(trace.undecided.is_empty(), "{case:?}");
        assert_eq!(trace.roots.len(), case.roots.len(), "{case:?}");
        for (found, (root, multiplicity)) in trace.roots.iter().zip(&case.roots) {
            assert!(
                found.side(root).is_eq() && found.multiplicity == *multiplicity,
                "{case:?}"
            );
        }
    }
}
