use serde_json::{Value, json};

use super::*;
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::methods::fourier::{self, IndexSeries};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::isolated::samples::{
    EXPONENTIAL_ROOTS, equations, exponential_root, holds, roots,
};
use crate::testing::{cases_of_kind, ends, entries, number, poly, rat};

fn case(kind: &str) -> (Poly, Value) {
    cases_of_kind("fourier-approximation", kind).remove(0)
}

fn numbers(list: &Value) -> Vec<Rat> {
    entries(list).iter().map(number).collect()
}

fn last_root(equation: &str) -> Preparation {
    let f = poly(equation);
    prepare(&fourier::separate(&f).roots.pop().unwrap()).unwrap()
}

#[track_caller]
fn assert_rows(f: &Poly, step: &Value) {
    let interval = ends(&step["interval"]);
    for (x, key) in [(&interval.lo, "row_a"), (&interval.hi, "row_b")] {
        let mut row = UpdateTable::new(f, &Rat::zero(), x).sums;
        row.reverse();
        assert_eq!(row, numbers(&step[key]));
    }
    assert_eq!(json!(IndexSeries::on(f, &interval)), step["indices"]);
}

#[track_caller]
fn assert_root(prepared: &Preparation, truncated: &Value) {
    let Finish::Ready { lower, k } = &prepared.finish else {
        panic!("{prepared:?}")
    };
    let last = passes(&prepared.f, lower, *k, 32).unwrap().pop().unwrap();
    assert_eq!(
        json!(last.truncated().value().truncate_to(32).to_string()),
        *truncated
    );
}

#[test]
fn narrows_until_the_indices_end_0_0_1() {
    let (f, case) = case("newton-conditions");
    let steps = entries(&case["steps"]);
    let prepared = prepare(&IsolatedRoot::new(f.clone(), ends(&steps[0]["interval"]))).unwrap();
    assert_eq!(prepared.narrowing.len(), steps.len());
    for (examined, step) in prepared.narrowing.iter().zip(steps) {
        assert_eq!(examined.interval, ends(&step["interval"]));
        assert_eq!(json!(examined)["indices"], step["indices"]);
        assert_rows(&f, step);
    }
    let ready = &prepared.narrowing[1];
    assert_eq!(ready.safety, Safety::ByIndices);
    assert_eq!(ready.interval, ends(&case["result"]["ready_interval"]));
    let outer = Feet::on(&(&f).into(), &ready.interval).unwrap().outer;
    assert_eq!(outer, number(&case["result"]["outer"]));
    assert_root(&prepared, &case["result"]["root_truncated"]);
}

#[test]
fn prepares_newtons_equation_as_in_article_30() {
    let (f, case) = case("digit-rule-preparation");
    let (steps, result) = (entries(&case["steps"]), &case["result"]);
    steps.iter().for_each(|step| assert_rows(&f, step));
    let separation = fourier::separate(&f);
    assert_eq!(json!(separation.roots.len()), result["real_roots"]);
    let doubtful = ends(&steps[0]["interval"]);
    let examined = separation.steps.iter().find(|s| s.interval == doubtful);
    let test = &examined.unwrap().tests[0];
    let sum = &test.subtangents[0] + &test.subtangents[1];
    assert_eq!(sum, Interval::point(number(&steps[0]["subtangent_sum"])));
    assert_eq!(test.verdict, fourier::Verdict::PairBySubtangents);

    let prepared = prepare(&separation.roots[0]).unwrap();
    assert_eq!(prepared.narrowing[0].interval, ends(&steps[1]["interval"]));
    assert_eq!(prepared.cells.len(), 2);
    for (cell, step) in prepared.cells.iter().zip(&steps[2..]) {
        let law = cell.law.as_ref().unwrap();
        assert_eq!(cell.lower.cell(), ends(&step["interval"]));
        assert_eq!(law.factor, number(&step["M"]));
        assert_eq!(
            json!([cell.lower.places, law.k]),
            json!([step["n"], step["k"]])
        );
    }
    let Finish::Ready { lower, k } = prepared.finish else {
        panic!()
    };
    assert_eq!(lower.cell(), ends(&result["interval"]));
    assert_eq!(json!([lower.places, k]), json!([result["n"], result["k"]]));
    assert_eq!(
        Feet::on(&(&f).into(), &lower.cell()).unwrap().outer,
        number(&result["outer"])
    );
}

#[test]
fn the_places_run_2_4_8_16_32() {
    let (f, case) = case("digit-rule");
    let lower = ends(&case["interval"])
        .lo
        .floor_to(case["n"].as_i64().unwrap());
    let passes = passes(&(&f).into(), &lower, case["k"].as_i64().unwrap(), 32).unwrap();
    assert_eq!(passes.len(), 5);
    for (pass, step) in passes.iter().zip(entries(&case["steps"])) {
        let outer = pass.outer.value();
        assert_eq!(outer, number(&step["outer"]));
        assert_eq!(f.eval(&outer), number(&step["f"]));
        assert_eq!(f.derivative().eval(&outer), number(&step["df"]));
        assert_eq!(step["places"], pass.lower.places);
        assert_eq!(step["quotient_truncated"], pass.quotient.to_string());
        assert_eq!(step["candidate"], pass.candidate.to_string());
        assert_eq!(step["sign_f"], pass.sign as i64 - 1);
        let limits = [pass.lower.to_string(), pass.lower.next().to_string()];
        assert_eq!(step["limits"], json!(limits));
    }
    assert_eq!(
        case["result"]["root_truncated"],
        passes[4].truncated().to_string()
    );
}

#[test]
fn the_table_updates_every_derivative() {
    let (f, case) = case("derivative-update");
    for step in entries(&case["steps"]) {
        let table = UpdateTable::new(&f, &number(&step["from"]), &number(&step["h"]));
        assert_eq!(table.sums, numbers(&step["values"]));
        if let Some(rows) = step["table"].as_array() {
            assert_eq!(table.rows, rows.iter().map(numbers).collect::<Vec<_>>());
        }
    }
}

#[test]
fn five_lines_give_five_values() {
    let (f, case) = case("five-values");
    let feet = Feet::on(&(&f).into(), &ends(&case["interval"])).unwrap();
    for (foot, key) in [
        (feet.tangent, "tangent_outer"),
        (feet.parallel, "parallel_inner"),
        (feet.secant, "secant"),
        (feet.inner_tangent, "tangent_inner"),
        (feet.inner_parallel, "parallel_outer"),
    ] {
        assert_eq!(foot.exact(), Some(&number(&case["steps"][0][key])), "{key}");
    }
}

#[test]
fn extracts_a_cube_root() {
    let (f, case) = case("mth-root");
    let limits = ends(&case["interval"]);
    let extraction = Extraction::of(&f, &limits).unwrap();
    assert_eq!(extraction.remainder, number(&case["steps"][0]["R"]));
    assert_eq!(extraction.bounds, ends(&case["steps"][0]["limits"]));
    assert_root(
        &prepare(&IsolatedRoot::new(f.clone(), limits.clone())).unwrap(),
        &case["result"]["root_truncated"],
    );
    assert!(Extraction::of(&poly("x^3-x-1"), &limits).is_none());
}

#[test]
fn the_outer_limit_in_each_of_the_four_cases() {
    for (equation, x, outer) in [
        ("x^2-2", "1", End::Upper),
        ("x^2-2", "-1", End::Lower),
        ("2-x^2", "-1", End::Lower),
        ("2-x^2", "1", End::Upper),
    ] {
        assert_eq!(
            Shape::at(&poly(equation).into(), &rat(x)).unwrap().outer(),
            outer
        );
    }
}

#[test]
fn k_is_the_largest_with_m_below_its_power() {
    for (m, k) in [("0.63", 0), ("0.003", 2), ("3000", -4), ("1", -1)] {
        let f = Poly::new(&[Rat::zero(), Rat::one(), rat(m)]);
        assert_eq!(
            ErrorLaw::on(&(&f).into(), &Interval::ints(0, 1)).unwrap().k,
            k,
            "{m}"
        );
    }
}

#[test]
fn awkward_roots_are_moved_to_a_divisor() {
    let reduced = |equation| last_root(equation).reductions;
    assert_eq!(
        reduced("(x^2-2)^2(x+5)"),
        [(Cause::MultipleRoot, poly("x^2-2").into())]
    );
    assert_eq!(reduced("x^3-2x-5"), []);
    let f = poly("x^4-12x^2+20");
    let prepared = prepare(&fourier::separate(&f).roots[2]).unwrap();
    assert_eq!(
        prepared.reductions,
        [(Cause::SharedWith(2), poly("x^2-2").into())]
    );
    assert!(
        matches!(last_root("(3x-1)^2").finish, Finish::Line(x) if x == Interval::point(rat("1/3")))
    );
}

#[test]
fn the_range_bound_ends_a_narrowing_that_the_indices_cannot() {
    // Pairs are lost at the root 1/3 itself, in the fourth and higher derivatives.
    let f = poly("x^7+x^3+x^2+x").shifted(&rat("-1/3"));
    let prepared = prepare(&IsolatedRoot::new(
        f.clone(),
        Interval::new(rat("0.3"), rat("0.4")),
    ))
    .unwrap();
    assert_eq!(prepared.narrowing.last().unwrap().safety, Safety::ByRange);
    let f = poly("x^4+x^2+x").shifted(&rat("-1/3"));
    let around = Interval::new(rat("0.33"), rat("0.34"));
    assert_eq!(IndexSeries::on(&f, &around).indices(), [0, 1, 2, 2, 3]);
    let prepared = prepare(&IsolatedRoot::new(f.clone(), around)).unwrap();
    assert!(matches!(prepared.finish, Finish::Line(x) if x == Interval::point(rat("1/3"))));
}

#[test]
fn a_decimal_root_stops_the_rule() {
    let prepared = last_root("(x-1.234567)(x^2+x+1)");
    let Finish::Ready { lower, k } = &prepared.finish else {
        panic!()
    };
    let last = passes(&prepared.f, lower, *k, 100).unwrap().pop().unwrap();
    assert_eq!(
        (last.sign, last.truncated().value()),
        (Sign::Zero, rat("1.234567"))
    );
}

#[test]
fn every_interval_holds_the_root_and_every_digit_is_right() {
    for f in equations(2, 200) {
        for (isolated, root) in roots(&f) {
            let prepared = prepare(&isolated).unwrap();
            let narrowing = prepared.narrowing.iter().map(|e| e.interval.clone());
            let cells = prepared.cells.iter().map(|cell| cell.lower.cell());
            assert!(narrowing.chain(cells).all(|x| holds(&x, &root)), "{f:?}");
            if let Some(arc) = prepared.arc.clone() {
                let feet = Feet::on(&prepared.f, &arc).unwrap();
                let step = feet.caught();
                assert!(arc.surrounds(&step.lo) && arc.surrounds(&step.hi), "{f:?}");
                assert!(step.surrounds(&feet.secant.lo), "{f:?}");
                assert!(holds(&feet.secant.union(&feet.tangent), &root), "{f:?}");
                let law = ErrorLaw::on(&prepared.f, &arc).unwrap();
                assert!(step.width() <= law.factor * arc.width().pow(2), "{f:?}");
                for pair in rounds(&prepared.f, &arc, 3).unwrap().windows(2) {
                    assert!(holds(&pair[1], &root), "{f:?}");
                    assert!(pair[1].width() * 2 < pair[0].width(), "{f:?}");
                }
            }
            match &prepared.finish {
                Finish::Straight(_) => panic!("{f:?}"),
                Finish::Line(Interval { lo: x, .. }) | Finish::Exact(x) => {
                    assert!(root.cmp_rational(x).is_eq(), "{f:?}");
                }
                Finish::Ready { lower, k } => {
                    for pass in passes(&prepared.f, lower, *k, 40).unwrap() {
                        let cut = pass.truncated();
                        let feet = Feet::on(&prepared.f, &pass.from.cell()).unwrap();
                        let feet = [feet.tangent, feet.parallel]
                            .map(|x| x.lo.truncate_to(pass.feet[0].places));
                        assert_eq!(feet, pass.feet, "{f:?}");
                        assert_eq!(root.cmp_rational(&cut.value()).is_eq(), pass.sign.is_zero());
                        assert!(holds(&pass.lower.cell(), &root), "{f:?}");
                        let inside = pass.lower.cell().midpoint().truncate_to(cut.places);
                        assert!(inside == cut || pass.sign.is_zero(), "{f:?}");
                    }
                }
            }
        }
    }
}

#[test]
fn the_same_rule_finds_the_digits_of_a_function_that_is_only_enclosed() {
    for case in EXPONENTIAL_ROOTS {
        let (root, digits) = exponential_root(case);
        let prepared = prepare(&root).unwrap();
        let Finish::Ready { lower, k } = &prepared.finish else {
            panic!("{prepared:?}")
        };
        let all = passes(&prepared.f, lower, *k, 25).unwrap();
        assert!(all.len() <= 5);
        for pass in all {
            let places = pass.lower.places.min(45);
            assert_eq!(
                pass.truncated().value().truncate_to(places),
                digits.truncate_to(places)
            );
        }
        let limits = rounds(&prepared.f, &prepared.arc.unwrap(), 3).unwrap();
        assert!(limits.iter().all(|limits| limits.surrounds(&digits)));
        assert!(limits[3].width() * 1_000 < limits[0].width());
    }
}

#[test]
fn two_lines_close_in_without_the_bend() {
    let (root, digits) = exponential_root(EXPONENTIAL_ROOTS[0]);
    let all = fans(&root.f, &root.interval, 30).unwrap();
    assert!(all.len() <= 7 && all.iter().all(|fan| fan.narrowed().surrounds(&digits)));
}
