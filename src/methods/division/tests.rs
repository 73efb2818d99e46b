use fastrand::Rng;
use serde_json::{Value, json};

use super::*;
use crate::methods::fourier::separate;
use crate::methods::isolated::samples::{equations, roots};
use crate::testing::{cases, cases_of_kind, ends, entries, number, poly};

fn of_kind(kind: &str) -> Vec<Value> {
    let all = cases("fourier-approximation").into_iter();
    all.filter(|case| case["kind"] == kind).collect()
}

fn settings(case: &Value) -> Settings {
    let steps = entries(&case["steps"]);
    let digits = steps.iter().filter(|step| !step["digit"].is_null()).count();
    Settings {
        designated: case["designated_digits"].as_u64().unwrap() as usize,
        digits,
        widen: digits < steps.len(),
    }
}

#[track_caller]
fn assert_rows(division: &Division, case: &Value) {
    let small = |n: &Int| i64::try_from(n).unwrap();
    let rows = division.rows.iter().enumerate().map(|(i, row)| {
        let mut entry = json!({
            "partial": small(&row.partial),
            "correction": small(&row.correction),
            "remainder": small(&row.remainder),
        });
        let Some(digit) = &row.digit else {
            entry["widen_designated_to"] = json!(small(&division.rows[i + 1].designated));
            return entry;
        };
        entry["digit"] = json!(digit.value);
        entry["sum_test"] = json!(digit.passes_sum_test());
        if digit.trial != digit.value {
            entry["trial"] = json!(digit.trial);
        }
        entry
    });
    assert_eq!(rows.collect::<Value>(), case["steps"], "{}", case["id"]);
}

fn form(f: &crate::algebra::Poly, designated: usize) -> Form {
    let root = separate(f).roots.pop().unwrap();
    match recast(&root, designated).unwrap() {
        Recast::Form(form) => *form,
        Recast::Exact(x) => panic!("{x}"),
    }
}

#[test]
fn divides_as_the_book_and_its_editor_do() {
    let cases = of_kind("ordered-division");
    assert_eq!(cases.len(), 4);
    for case in cases {
        let problem = Problem::numbers(&number(&case["dividend"]), &number(&case["divisor"]));
        let division = divide(&problem, settings(&case));
        assert_rows(&division, &case);
        assert_eq!(
            case["result"]["quotient_truncated"],
            division.quotient.to_string()
        );
        assert_eq!(division.exact, case["divisor"] == "28");
    }
}

#[test]
fn solves_the_books_quadratic_and_cubic() {
    for (f, case) in cases_of_kind("fourier-approximation", "variable-divisor") {
        let (form, result) = (form(&f, 3), &case["result"]);
        assert!(form.known.mantissa.is_zero());
        let division = divide(&form.problem, settings(&case));
        assert_rows(&division, &case);
        assert_eq!(result["digits"], division.quotient.to_string());
        if let Some(squares) = case["squares"].as_array() {
            assert_eq!(result["divisor"], division.divisor.to_string());
            for (pair, square) in division.rows[1..].windows(2).zip(squares) {
                assert_eq!(pair[0].quotient.cell(), ends(&square["x_between"]));
                let range = &pair[1].divisor_range;
                let less_p = Interval::new(&range.lo - 345, &range.hi - 345);
                assert_eq!(less_p, ends(&square["square_between"]));
            }
        }
        let long = Settings {
            digits: 34,
            ..settings(&case)
        };
        let root = divide(&form.problem, long).quotient.value();
        assert_eq!(result["root_truncated"], root.truncate_to(32).to_string());
    }
}

#[test]
fn multiplies_crosswise() {
    let case = &of_kind("cross-multiplication")[0];
    let [x, y] = [0, 1].map(|i| number(&case["operands"][i]).floor());
    let product = CrossProduct::of(&x, &y);
    assert_eq!(
        json!(product.columns),
        case["steps"][0]["column_sums_from_units"]
    );
    assert_eq!(case["result"], product.product.to_string());
}

#[test]
fn a_divisor_whose_limits_never_share_digits_is_settled_by_a_sign() {
    // The root is 1/300, so the divisor 2.99 + 3x is exactly 3.
    let form = form(&poly("3x^2+2.99x-0.01"), 1);
    let settings = Settings {
        designated: 1,
        digits: 10,
        widen: false,
    };
    let division = divide(&form.problem, settings);
    assert_eq!(division.divisor.to_string(), "3.000000000");
    assert_eq!(division.quotient.to_string(), "0.003333333333");
}

fn random_settings(rng: &mut Rng) -> Settings {
    Settings {
        designated: rng.usize(1..5),
        digits: 14,
        widen: rng.bool(),
    }
}

#[test]
fn agrees_with_exact_division() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..300 {
        let mut random = || {
            let size = 10i64.pow(rng.u32(1..12));
            let denom = rng.choice([1, 1, 3, 7, 1000, 1 << 20]).unwrap();
            Rat::ratio(rng.i64(1..size), denom)
        };
        let (a, b) = (random(), random());
        let division = divide(&Problem::numbers(&a, &b), random_settings(rng));
        let quotient = &a / &b;
        assert_eq!(
            division.quotient,
            quotient.floor_to(division.quotient.places),
            "{a} by {b}"
        );
        assert_eq!(
            division.exact,
            division.quotient.value() == quotient,
            "{a} by {b}"
        );
        assert!(division.exact || digits_of(&division.quotient.mantissa).len() == 14);
    }
}

#[test]
fn every_digit_of_every_root_is_right() {
    let rng = &mut Rng::with_seed(5);
    for f in equations(5, 70) {
        for (isolated, root) in roots(&f) {
            let settings = random_settings(rng);
            let form = match recast(&isolated, settings.designated).unwrap() {
                Recast::Form(form) => form,
                Recast::Exact(x) => {
                    assert!(root.cmp_rational(&x).is_eq(), "{f:?}");
                    continue;
                }
            };
            let side = |h: Rat| match form.known.value() + h {
                size if form.negative => root.cmp_rational(&-size).reverse(),
                size => root.cmp_rational(&size),
            };
            for row in divide(&form.problem, settings).rows {
                let h = row.quotient.cell();
                assert!(side(h.lo).is_ge() && side(h.hi).is_lt(), "{f:?}");
                assert!(row.remainder >= Int::ZERO, "{f:?}");
            }
        }
    }
}
