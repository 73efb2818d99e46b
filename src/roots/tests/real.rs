use std::cmp::Ordering;

use fastrand::Rng;

use super::assert_isolating;
use crate::algebra::{Int, Poly, Rat};
use crate::roots::dyadic::{Gaussian, Point};
use crate::roots::evaluate::Terms;
use crate::roots::{exact_forms, real_roots};
use crate::testing::{cases, entries, number, planted, poly, rat};

#[track_caller]
fn assert_digits(equation: &str, digits: usize, expected: &[&str]) {
    let f = poly(equation);
    let mut roots = real_roots(&f);
    assert_isolating(&f, &roots);
    let printed = roots.iter_mut().map(|x| x.decimal(digits).to_string());
    assert_eq!(printed.collect::<Vec<_>>(), expected, "{equation}");
}

#[test]
fn every_case_has_its_roots() {
    let mut count = 0;
    for name in ["hard", "classical", "fourier-separation"] {
        for case in cases(name).iter().filter(|c| c["real_roots"].is_array()) {
            let text = case["input"]
                .as_str()
                .or(case["equation"].as_str())
                .unwrap();
            let f = poly(text);
            let mut roots = real_roots(&f);
            assert_isolating(&f, &roots);
            let found = roots
                .iter_mut()
                .map(|x| (x.decimal(30).value(), x.multiplicity() as u64));
            let listed = entries(&case["real_roots"]).iter();
            let listed = listed.map(|x| (number(&x["value"]), x["multiplicity"].as_u64().unwrap()));
            assert_eq!(
                found.collect::<Vec<_>>(),
                listed.collect::<Vec<_>>(),
                "{text}"
            );
            count += 1;
        }
    }
    assert!(count > 20);
}

#[test]
fn planted_rational_roots_are_found_exactly() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let case = planted(&mut rng, 14);
        let roots = real_roots(&case.f);
        assert!(roots.iter().all(|x| x.interval().is_point()), "{case:?}");
        let found = roots
            .iter()
            .map(|x| (x.interval().lo.clone(), x.multiplicity()));
        assert_eq!(found.collect::<Vec<_>>(), case.roots, "{case:?}");
    }
}

/// The roots c ± s√2 are irrational, yet compare exactly with any rational.
#[test]
fn planted_irrational_roots_are_enclosed() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..100 {
        let mut pairs = std::collections::BTreeMap::new();
        let mut f = poly("x^2+x+1");
        let mut centre = Rat::zero();
        for _ in 0..rng.usize(1..6) {
            if rng.bool() {
                centre = Rat::ratio(rng.i64(-9..9), rng.i64(1..5)) * Rat::pow10(rng.i64(-9..9));
            }
            let square = Rat::pow10(-2 * rng.i64(0..3).pow(5)) * 2;
            f = f * (Poly::with_root(&centre).pow(2) - Poly::constant(square.clone()));
            *pairs.entry((centre.clone(), square)).or_insert(0) += 1;
        }
        let mut roots = real_roots(&f);
        assert_eq!(roots.len(), 2 * pairs.len(), "{f:?}");
        let width = Rat::pow10(-rng.i64(0..80));
        roots.iter_mut().for_each(|x| x.refine(&width));
        assert_isolating(&f, &roots);
        assert!(roots.iter().all(|x| x.interval().width() <= width), "{f:?}");
        for ((centre, square), multiplicity) in pairs {
            let outside = |x: &Rat| (x - &centre).pow(2) > square;
            let own = roots
                .iter()
                .filter(|x| outside(&x.interval().lo) != outside(&x.interval().hi));
            let own: Vec<_> = own
                .map(|x| (x.multiplicity(), x.cmp_rational(&centre)))
                .collect();
            let expected = [
                (multiplicity, Ordering::Less),
                (multiplicity, Ordering::Greater),
            ];
            assert_eq!(own, expected, "{f:?}");
        }
    }
}

#[test]
fn values_keep_their_error_bound() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let f = planted(&mut rng, 9).f.numer().inflated(rng.usize(1..6));
        // Every tenth case is long enough for the other ways of multiplying.
        let length = if rng.u8(0..10) == 0 { 150 } else { 1 };
        let bits = 64 * rng.i64(1..=length);
        let mut part = || (0..bits / 64).fold(Int::ZERO, |n, _| (n << 64) + rng.i64(..));
        let (re, im) = (part(), part());
        let im = if rng.bool() { im } else { Int::ZERO };
        let z = Point::new(Gaussian { re, im }, rng.i64(-30..30) - bits);
        let error = rng.i64(-5 * bits..100);
        let horner = |value: Point, c: &Int| value.times(&z).minus(&Point::real(-c, 0));
        let exact = f.coefficients().iter().rfold(Point::default(), horner);
        let miss = Terms::new(&f).value(&z, error).minus(&exact);
        assert!(miss.top() < error, "{f:?} at {z:?} to {error}");
    }
}

#[test]
fn constants_have_no_roots() {
    assert!(real_roots(&Poly::from_ints(&[])).is_empty());
    assert!(real_roots(&Poly::from_ints(&[7])).is_empty());
}

#[test]
fn ties_and_near_ties_round_correctly() {
    assert_digits(
        "x*(8*x-1)*(8*x+1)*(3*x-2)",
        2,
        &["-0.13", "0", "0.13", "0.67"],
    );
    assert_digits("x^2-0.0225-1e-90", 1, &["-0.2", "0.2"]);
    assert_digits("x^2-0.0225+1e-90", 1, &["-0.1", "0.1"]);
    assert_digits("x^3-1000+1e-50", 4, &["10.00"]);
}

#[test]
fn powers_of_x_are_used() {
    assert_digits("x^2000-2", 12, &["-1.00034663365", "1.00034663365"]);
    assert_digits(
        "(x^3+8)*(27*x^3-1)*(x^3+2)",
        4,
        &["-2.000", "-1.260", "0.3333"],
    );
    assert_digits(
        "(x^4-16)*(x^4-4)^2*(x^4+1)",
        4,
        &["-2.000", "-1.414", "1.414", "2.000"],
    );
}

/// The roots of Chebyshev's polynomial are cosines, and its coefficients cancel by 200 bits.
#[test]
fn chebyshevs_roots_are_cosines() {
    let (mut before, mut f) = (Poly::from_ints(&[1]), poly("x"));
    for _ in 1..161 {
        (f, before) = (&f * Poly::from_ints(&[0, 2]) - before, f);
    }
    let mut roots = real_roots(&f.shifted(&rat("-2")));
    assert_eq!(roots.len(), 161);
    for (root, k) in roots.iter_mut().zip(0..) {
        let cosine = (std::f64::consts::PI * (f64::from(k) + 0.5) / 161.0).cos();
        assert!((root.approximation(60).to_f64() - 2.0 + cosine).abs() < 1e-14);
    }
}

#[test]
fn mignottes_pair_is_separated() {
    let f = poly("x^60-2*(101*x-1)^2");
    let mut roots = real_roots(&f);
    assert_isolating(&f, &roots);
    assert_eq!(roots.len(), 4);
    // To first order the pair is 1/101 ± 101^-31 / √2.
    let gap = roots[2].approximation(300) - roots[1].approximation(300);
    assert_eq!(
        (gap * Rat::int(101).pow(31)).significant(8).to_string(),
        "1.4142136"
    );
}

#[test]
fn a_root_is_not_narrowed_without_end_beside_a_slow_neighbour() {
    let f = poly("(x^2-x-1)^2*((x^2-x-1)^3+1e-150)");
    let roots = real_roots(&f);
    assert_eq!(roots.len(), 4);
    // The neighbours are 10^-50 apart, which is 167 bits.
    assert!(roots.iter().all(|x| x.interval().lo.bits() < 2_000));
    assert_isolating(&f, &roots);
}

#[test]
fn roots_of_every_size_are_found() {
    let f = poly("(x^3+x-1e-900)*(x^2+x-1e900)*(x^2-x-1)");
    let mut roots = real_roots(&f);
    assert_isolating(&f, &roots);
    let found: Vec<Rat> = roots.iter_mut().map(|x| x.decimal(3).value()).collect();
    assert_eq!(
        found,
        ["-1e450", "-0.618", "1e-900", "1.62", "1e450"].map(rat)
    );
}

#[test]
fn ten_thousand_digits_are_right() {
    let f = poly("x^3-2*x-5");
    let x = real_roots(&f)[0].decimal(10_000).value();
    let half = Rat::pow10(-9999) / 2;
    assert!(f.sign_at(&(&x - &half)).opposes(f.sign_at(&(&x + &half))));
}

#[test]
fn approximations_are_as_close_as_asked_and_no_longer() {
    let mut root = real_roots(&poly("x^2-2e40")).remove(0);
    for bits in [200, 0, 1, 30] {
        let x = root.approximation(bits);
        let slack = Rat::dyadic(Int::ONE, -(bits as i64)) * rat("1.4e20");
        assert_eq!(root.cmp_rational(&(&x - &slack)), Ordering::Greater);
        assert_eq!(root.cmp_rational(&(&x + &slack)), Ordering::Less);
        assert!(x.bits() < 2 * bits + 80);
    }
}

#[test]
fn real_roots_get_their_exact_forms() {
    let f = poly("(x^2-x-1)^2*(3*x+7)*(9*x^2-8)*(x^3-9)");
    let forms = exact_forms(&f);
    let surd = |numbers: [i32; 4]| Some(numbers.map(Int::from));
    let found: Vec<_> = real_roots(&f).iter().map(|x| forms.of_real(x)).collect();
    assert_eq!(found[0], Some(rat("-7/3").into()));
    let found: Vec<_> = found[1..]
        .iter()
        .map(|x| x.as_ref()?.quadratic_parts())
        .collect();
    let expected = [
        surd([0, -2, 2, 3]),
        surd([1, -1, 5, 2]),
        surd([0, 2, 2, 3]),
        surd([1, 1, 5, 2]),
        None,
    ];
    assert_eq!(found, expected);
}

#[test]
fn long_roundings_lie_within_half_a_unit_of_a_change_of_sign() {
    let equations = [
        "x^3-2*x-5",
        "x^9-2*(101*x-1)^2",
        "x^4-1e90*x+1e-40",
        "x^2-1+1e-900",
    ];
    for f in equations.map(poly) {
        for mut root in real_roots(&f) {
            // Each count takes up the interval where the last one left it.
            for digits in [400, 401, 700, 1500] {
                let rounded = root.decimal(digits);
                let half = Rat::pow10(-rounded.places) / 2;
                let [lo, hi] = [-&half, half].map(|side| f.sign_at(&(rounded.value() + side)));
                assert!(lo.opposes(hi), "{f:?} to {digits}");
                assert_eq!(
                    rounded.mantissa.to_string().trim_start_matches('-').len(),
                    digits
                );
                assert_isolating(&f, &[root.clone()]);
            }
        }
    }
}
