use fastrand::Rng;
use serde_json::json;

use super::*;
use crate::algebra::Sign;
use crate::function::exponential::exp_plus;
use crate::methods::fourier::{separate, separate_on};
use crate::roots::real_roots;
use crate::testing::{cases_of_kind, ends, entries, number, planted, poly, rat};

fn about_f(interval: Interval) -> Doubt {
    Doubt { order: 0, interval }
}

fn name(verdict: &Verdict) -> &str {
    match verdict {
        Verdict::Real { .. } => "real",
        Verdict::Double => "double",
        Verdict::Imaginary => "imaginary",
        Verdict::Lost => "lost",
        Verdict::Undecided => "undecided",
    }
}

#[test]
fn the_four_parabolas_match_the_cases() {
    for (f, case) in cases_of_kind("fourier-approximation", "parabola-criteria") {
        let steps = entries(&case["steps"]);
        let decision = decide(
            &(&f).into(),
            &about_f(ends(&steps[0]["interval"])),
            Criterion::Parabolas,
        );
        assert_eq!(decision.rounds.len(), steps.len(), "{f:?}");
        for (round, step) in decision.rounds.iter().zip(steps) {
            assert_eq!(round.interval, ends(&step["interval"]));
            assert_eq!(json!(IndexSeries::on(&f, &round.interval)), step["indices"]);
            let Test::Parabolas(enclosure) = &round.test else {
                panic!("no parabolas in {round:?}");
            };
            assert_eq!(enclosure.small, number(&step["K_small"]));
            assert_eq!(enclosure.big, number(&step["K_big"]));
            for (parabola, expected) in enclosure.parabolas.iter().zip(entries(&step["parabolas"]))
            {
                assert_eq!(parabola.at, number(&expected["at"]));
                assert_eq!(json!(parabola.bend), expected["K"]);
                let coefficients = entries(&expected["coeffs_x2_x1_x0"]).iter().rev();
                let coefficients: Vec<_> = coefficients.map(number).collect();
                assert_eq!(parabola.polynomial, Poly::new(&coefficients));
                assert_eq!(parabola.discriminant, number(&expected["delta"]));
                assert_eq!(
                    parabola.proves().as_ref().map(name),
                    expected["proves"].as_str()
                );
                let gap = (&parabola.polynomial - &f).sign_at(&round.interval.midpoint());
                assert_eq!(gap == Sign::Plus, expected["side"] == "above");
            }
        }
        assert_eq!(name(&decision.verdict), case["result"]["verdict"]);
        if let Verdict::Real { separator } = &decision.verdict {
            assert_eq!(*separator, number(&case["result"]["separator"]));
        }
    }
}

#[test]
fn the_sum_test_matches_the_book() {
    for (f, case) in cases_of_kind("fourier-approximation", "f-plus-derivative") {
        let mut proofs = Vec::new();
        for step in entries(&case["steps"]) {
            let interval = ends(&step["interval"]);
            let test = SumTest::on(&f, &interval);
            assert_eq!(json!(test.indices), step["sum_indices"]);
            for (x, key) in [(&interval.lo, "sum_row_a"), (&interval.hi, "sum_row_b")] {
                let row: Vec<_> = test
                    .sum
                    .derivatives()
                    .iter()
                    .rev()
                    .map(|g| g.eval(x))
                    .collect();
                assert_eq!(
                    row,
                    entries(&step[key]).iter().map(number).collect::<Vec<_>>()
                );
            }
            proofs.push(test.rootless);
        }
        assert_eq!(proofs, [None, Some(Rootless::ByIndex)]);
        let decision = decide(&(&f).into(), &about_f(Interval::ints(2, 3)), Criterion::Sum);
        assert_eq!(name(&decision.verdict), case["result"]["verdict"]);
    }
}

#[track_caller]
fn settles(equation: &str, from: &str, to: &str, verdict: &str) {
    let doubt = about_f(Interval::new(rat(from), rat(to)));
    for criterion in [Criterion::Parabolas, Criterion::Sum] {
        assert_eq!(
            name(&decide(&poly(equation).into(), &doubt, criterion).verdict),
            verdict
        );
    }
}

#[test]
fn cases_that_fouriers_rules_leave_running_come_to_an_end() {
    // Each turns at 1/3, which no cut ever hits.
    settles("(3x-1)^2", "0", "1", "double");
    settles("(3x-1)^4-2(3x-1)^3+6(3x-1)^2+1", "0", "1", "imaginary");
    settles("(3x-1)^4+(3x-1)^2+1", "0", "1", "imaginary");
    settles("(3x-1)^4+1", "0", "1", "imaginary");
    settles("(3x-1)^4-1e-9", "0", "1", "real");
}

#[test]
fn doubts_include_derivatives_and_trial_points() {
    let found = |equation| {
        let f = poly(equation);
        let doubts = doubts(&(&f).into(), &separate(&f)).into_iter();
        doubts.map(|d| (d.order, d.interval)).collect::<Vec<_>>()
    };
    assert_eq!(found("x^4-x^3+4x^2+x-4"), [(2, Interval::ints(0, 1))]);
    assert_eq!(found("x^2+1"), [(0, Interval::ints(-1, 1))]);
    assert_eq!(found("x^2-2"), []);
    // The roots 2.05… and 3.78… are met in (1, 10).
    assert_eq!(found("x^4-4x^3-3x+23")[0], (0, Interval::ints(2, 4)));
}

#[test]
fn both_criteria_agree_with_the_solver_on_every_doubt() {
    let mut rng = Rng::with_seed(1831);
    let mut seen = [0; 3];
    for _ in 0..120 {
        let f = planted(&mut rng, 6).f;
        for doubt in doubts(&(&f).into(), &separate(&f)) {
            let g = &f.derivatives()[doubt.order];
            let Interval { lo, hi } = &doubt.interval;
            let mut roots = real_roots(g);
            roots.retain(|root| root.cmp_rational(lo).is_gt() && root.cmp_rational(hi).is_lt());
            seen[roots.len()] += 1;
            for criterion in [Criterion::Parabolas, Criterion::Sum] {
                let verdict = decide(&(&f).into(), &doubt, criterion).verdict;
                let expected = ["imaginary", "double", "real"][roots.len()];
                assert_eq!(name(&verdict), expected, "{f:?}, {doubt:?}");
                if let Verdict::Real { separator } = &verdict {
                    let sides = [0, 1].map(|n| roots[n].cmp_rational(separator));
                    assert!(sides[0].is_lt() && sides[1].is_gt(), "{f:?}, {doubt:?}");
                }
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 5), "{seen:?}");
}

fn trap(equation: &str, from: &str, to: &str) -> Trap {
    Trap::of(&poly(equation).into(), &Interval::new(rat(from), rat(to))).unwrap()
}

#[test]
fn parabolas_round_any_arc_bound_its_root_and_its_turn() {
    let root = trap("x^3-x", "0.8", "1.2");
    assert_eq!(root.bend, Interval::new(rat("4.8"), rat("7.2")));
    let [gap] = &root.gaps[..] else {
        panic!("{root:?}")
    };
    assert_eq!(gap.holds, Holds::OneRoot);
    assert!(gap.interval.surrounds(&rat("1")) && gap.interval.width() < rat("0.03"));
    // The least value is -2/√27 = -0.3849….
    let turn = trap("x^3-x", "0.3", "0.9");
    assert!(turn.gaps.is_empty() && turn.extreme.unwrap().surrounds(&rat("-0.3849")));
    // With no bend at 0 the lower parabolas are the tangents, which meet at the height 13/16.
    let flat = trap("x^4+1", "-0.5", "0.5");
    assert_eq!(flat.bend, Interval::ints(0, 3));
    assert_eq!(flat.extreme.unwrap().lo, rat("0.81"));
}

#[test]
fn what_a_trap_claims_is_true_of_planted_roots() {
    let mut rng = Rng::with_seed(46);
    let mut seen = [0; 3];
    for _ in 0..150 {
        let case = planted(&mut rng, 5);
        let centre = case
            .roots
            .first()
            .map_or_else(Rat::zero, |root| root.0.round_to(1).value());
        let [lo, hi] = [-1, 1].map(|side| &centre + Rat::ratio(side * rng.i64(0..15), 10));
        let interval = Interval::new(lo, hi);
        let Some(trap) = Trap::of(&(&case.f).into(), &interval) else {
            assert!(interval.is_point());
            continue;
        };
        for x in (0..=8).map(|k| interval.at(&Rat::ratio(k, 8))) {
            let [a, b, c, d] = trap.parabolas.clone().map(|p| p.eval(&x));
            assert!((a.max(c)..=b.min(d)).contains(&case.f.eval(&x)), "{trap:?}");
        }
        let inner: Vec<_> = case
            .roots
            .iter()
            .filter(|root| interval.surrounds(&root.0))
            .collect();
        let in_a_gap = |x| trap.gaps.iter().any(|gap| gap.interval.contains(x));
        assert!(inner.iter().all(|root| in_a_gap(&root.0)), "{trap:?}");
        for gap in &trap.gaps {
            let count = inner
                .iter()
                .filter(|root| gap.interval.contains(&root.0))
                .count();
            seen[gap.holds as usize] += 1;
            match gap.holds {
                Holds::OneRoot => assert_eq!(count, 1, "{trap:?}"),
                Holds::SomeRoot => assert!(count >= 1, "{trap:?}"),
                Holds::Unknown => {}
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 3), "{seen:?}");
}

#[test]
fn the_parabolas_settle_doubts_about_an_exponential() {
    // The least value of eˣ - cx is c(1 - ln c), which is 0 for c = e; eˣ - 1 - x touches at 0.
    for (terms, expected) in [([0, -2], "lost"), ([0, -3], "real"), ([-1, -1], "double")] {
        let f = exp_plus(&terms);
        let found = doubts(&f, &separate_on(&f, &[Interval::ints(-1, 2)]));
        let decision = decide(&f, &found[0], Criterion::Parabolas);
        assert_eq!(name(&decision.verdict), expected);
        if let Verdict::Real { separator } = decision.verdict {
            assert!(rat("0.6191") < separator && separator < rat("1.5121"));
        }
    }
    let trap = Trap::of(&exp_plus(&[0, -3]), &Interval::ints(0, 1)).unwrap();
    assert_eq!(trap.gaps[0].holds, Holds::OneRoot);
    assert!(trap.gaps[0].interval.surrounds(&rat("0.619061")));
}
