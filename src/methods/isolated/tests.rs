//! The four separating methods against planted roots, the cases and the solver.

use fastrand::Rng;

use super::samples::{equations, roots};
use super::*;
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::methods::isolated::RealPoly;
use crate::methods::{cascade, descartes, fourier, sturm};
use crate::roots::real_roots;
use crate::testing::{cases, entries, number, planted, poly, rat};

fn by_every_method(f: &Poly) -> [(&'static str, Vec<IsolatedRoot>); 4] {
    let last = cascade::descend(&RealPoly::from(f))
        .unwrap()
        .levels
        .pop()
        .unwrap();
    [
        (
            "Descartes",
            descartes::isolate(&RealPoly::from(f)).unwrap().roots,
        ),
        ("Fourier", fourier::separate(f).roots),
        ("Sturm", sturm::isolate(&RealPoly::from(f)).unwrap().roots),
        (
            "Umpfenbach",
            last.roots.into_iter().map(|root| root.isolated).collect(),
        ),
    ]
}

/// Every method finds the solver's roots, each alone in its interval, and Fourier's pairs make
/// up the degree.
#[track_caller]
fn all_agree_with_the_solver(f: &Poly) {
    let roots = real_roots(f);
    for (method, found) in by_every_method(f) {
        assert_eq!(found.len(), roots.len(), "{method} on {f:?}");
        for (
            n,
            IsolatedRoot {
                interval,
                multiplicity,
                ..
            },
        ) in found.iter().enumerate()
        {
            assert_eq!(*multiplicity, roots[n].multiplicity(), "{method} on {f:?}");
            for (m, root) in roots.iter().enumerate() {
                let (lo, hi) = (
                    root.cmp_rational(&interval.lo),
                    root.cmp_rational(&interval.hi),
                );
                let inside = lo.is_gt() && hi.is_lt() || lo.is_eq() && hi.is_eq();
                assert_eq!(inside, m == n, "{method} on {f:?}: {interval:?}");
            }
        }
    }
    let real: usize = roots.iter().map(|root| root.multiplicity()).sum();
    assert_eq!(
        real + 2 * fourier::separate(f).pairs.len(),
        f.degree(),
        "{f:?}"
    );
}

#[test]
fn planted_roots_are_found() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..150 {
        let case = planted(&mut rng, 8);
        for (method, found) in by_every_method(&case.f) {
            assert_eq!(found.len(), case.roots.len(), "{method} on {case:?}");
            for (root, (x, multiplicity)) in found.iter().zip(&case.roots) {
                let holds =
                    root.interval.surrounds(x) || root.interval == Interval::point(x.clone());
                assert!(
                    holds && root.multiplicity == *multiplicity,
                    "{method} on {case:?}"
                );
            }
        }
        assert_eq!(
            fourier::separate(&case.f).pairs.len(),
            case.pairs,
            "{case:?}"
        );
    }
}

#[test]
fn roots_planted_in_a_derivative_mislead_no_method() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..120 {
        let mut f = planted(&mut rng, 5).f;
        for _ in 0..rng.usize(1..=3) {
            let raised = f.coefficients().into_iter().zip(1..).map(|(c, k)| c / k);
            let constant = Rat::int(rng.i64(-2..=2));
            f = Poly::new(&[constant].into_iter().chain(raised).collect::<Vec<_>>());
        }
        all_agree_with_the_solver(&f);
    }
}

#[test]
fn sparse_equations_with_small_coefficients_agree() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..150 {
        let term = |rng: &mut Rng| rng.i64(-4..=4) * rng.i64(0..2);
        let mut coefficients: Vec<_> = (0..rng.usize(1..=12)).map(|_| term(&mut rng)).collect();
        coefficients.push(rng.choice([-2, 1, 3]).unwrap());
        all_agree_with_the_solver(&Poly::from_ints(&coefficients));
    }
}

#[test]
fn the_roots_of_the_cases_are_found() {
    for case in ["classical", "fourier-separation", "hard"]
        .into_iter()
        .flat_map(cases)
    {
        let text = case["equation"].as_str().or(case["input"].as_str());
        let (Some(text), Some(roots)) = (text, case.get("real_roots")) else {
            continue;
        };
        let f = poly(text);
        all_agree_with_the_solver(&f);
        for (method, found) in by_every_method(&f) {
            assert_eq!(found.len(), entries(roots).len(), "{method} on {text}");
            for (root, expected) in found.iter().zip(entries(roots)) {
                // The value is rounded to 30 digits.
                let value = number(&expected["value"]);
                let near = Interval::around(&value, &(&value * Rat::pow10(-29)));
                let meets = root.interval.lo <= near.hi && near.lo <= root.interval.hi;
                assert!(meets, "{method} on {text}");
                assert_eq!(root.multiplicity, expected["multiplicity"]);
            }
        }
    }
}

#[test]
fn the_sign_at_an_irrational_number_is_exact() {
    let sign = |g| IsolatedRoot::new(poly("x^2-2"), Interval::ints(1, 2)).sign_of(&poly(g));
    // The index of the first stays at 2 however narrow the interval.
    assert_eq!(sign("x^4-4x^2+5"), Sign::Plus);
    assert_eq!(sign("x^3-2x"), Sign::Zero);
    assert_eq!(sign("x-1.41421356237309504880168872421"), Sign::Minus);
}

#[test]
fn trials_find_the_digits_of_every_root() {
    for f in equations(1, 60) {
        for (mut isolated, root) in roots(&f) {
            let lower = isolated.floor_to(7);
            assert!(root.cmp_rational(&lower.value()).is_ge(), "{f:?}");
            assert!(root.cmp_rational(&lower.next().value()).is_lt(), "{f:?}");
        }
    }
}

#[test]
fn an_end_that_is_another_root_is_not_taken_for_this_one() {
    let root = IsolatedRoot::new(poly("x(x-1)(3x-1)"), Interval::ints(0, 1));
    let sides = ["0", "0.3", "1/3", "0.4", "1"].map(|x| root.side(&rat(x)) as i8);
    assert_eq!(sides, [-1, -1, 0, 1, 1]);
    assert!(root.is_root_of(&poly("x(3x-1)")));
    assert!(!root.is_root_of(&poly("x(x-1)")));
}

#[test]
fn correct_places_are_counted_by_the_error() {
    let root = IsolatedRoot::new(poly("x^2-2"), Interval::ints(1, 2));
    let places = ["1.4", "1.41421", "1.4143", "30"].map(|x| root.correct_places(&rat(x), 20));
    assert_eq!(places, [1, 5, 4, -2]);
    assert_eq!(root.correct_places(&rat("1.41421356"), 3), 3);
}
