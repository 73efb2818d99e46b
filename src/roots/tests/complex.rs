use std::collections::BTreeMap;

use fastrand::Rng;

use super::{assert_disjoint, within};
use crate::algebra::{Int, Poly, Rat};
use crate::roots::{complex_roots, exact_forms};
use crate::testing::{planted, poly, rat};

/// The roots above the axis.
#[track_caller]
fn assert_digits(equation: &str, digits: usize, expected: &[[&str; 2]]) {
    let f = poly(equation);
    let roots = complex_roots(&f, digits);
    assert_disjoint(&f, &roots);
    let upper = roots.iter().step_by(2);
    let found: Vec<_> = upper
        .map(|z| [z.printed.re.value(), z.printed.im.value()])
        .collect();
    let expected: Vec<_> = expected.iter().map(|z| z.map(rat)).collect();
    assert_eq!(found, expected, "{equation}");
}

#[test]
fn planted_roots_are_in_their_discs_and_rounded_correctly() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..150 {
        let real = planted(&mut rng, 3);
        let mut f = real.f;
        if real.pairs > 0 {
            continue;
        }
        let mut pairs = BTreeMap::new();
        let (mut re, mut im) = (Rat::zero(), Rat::one());
        for _ in 0..rng.usize(1..6) {
            match rng.u8(0..6) {
                0 => re += &Rat::pow10(-rng.i64(1..40)),
                1 => im = Rat::ratio(rng.i64(1..99), 8) * Rat::pow10(rng.i64(-30..5)),
                2 => {}
                _ => {
                    (re, im) = (
                        Rat::ratio(rng.i64(-20..20), 4),
                        Rat::ratio(rng.i64(1..30), 4),
                    )
                }
            }
            f = f * (Poly::with_root(&re).pow(2) + Poly::constant(im.pow(2)));
            *pairs.entry((re.clone(), im.clone())).or_insert(0) += 1;
        }
        let digits = rng.choice([1, 2, 3, 12, 50]).unwrap();
        let roots = complex_roots(&f, digits);
        assert_disjoint(&f, &roots);
        assert_eq!(roots.len(), 2 * pairs.len(), "{f:?}");
        for ((re, im), multiplicity) in pairs {
            let own = roots
                .iter()
                .find(|z| within((&z.re, &z.im), (&re, &im), &z.radius));
            let own = own.unwrap_or_else(|| panic!("{f:?} has no disc for {re}, {im}"));
            let printed = &own.printed;
            assert_eq!(own.multiplicity, multiplicity, "{f:?}");
            assert_eq!(printed.re, re.significant(digits), "{f:?}");
            assert_eq!(printed.im, im.significant(digits), "{f:?}");
            let point = (&printed.re.value(), &printed.im.value());
            assert!(within(point, (&re, &im), &printed.radius.value()), "{f:?}");
        }
    }
}

#[test]
fn zeros_and_ties_are_told_from_their_neighbours() {
    assert_digits("x^4+3*x^2+1", 4, &[["0", "0.6180"], ["0", "1.618"]]);
    assert_digits("x^2-2e-70*x+2", 3, &[["1e-70", "1.41"]]);
    assert_digits(
        "(x-0.25)^4+3*(x-0.25)^2+1",
        1,
        &[["0.3", "0.6"], ["0.3", "2"]],
    );
    assert_digits("(x-0.25+1e-60)^2+2", 1, &[["0.2", "1"]]);
    // ±√2 ± 1.5i
    assert_digits("(x^2+4.25)^2-8*x^2", 1, &[["-1", "2"], ["1", "2"]]);
    assert_digits("(x^2+4.25-1e-60)^2-8*x^2", 1, &[["-1", "1"], ["1", "1"]]);
}

#[test]
fn roots_of_every_size_are_found() {
    let expected = [["-5e-701", "8.66e-701"], ["0", "1"], ["1e700", "1e700"]];
    assert_digits(
        "(x^2+1e-700*x+1e-1400)*(x^2+1)*(x^2-2e700*x+2e1400)",
        3,
        &expected,
    );
}

#[test]
fn a_pair_that_nearly_touches_the_axis_is_found() {
    let f = poly("x^30+(100*x-1)^2");
    let roots = complex_roots(&f, 6);
    assert_disjoint(&f, &roots);
    assert_eq!(roots.len(), 30);
    let lowest = roots.iter().min_by_key(|z| z.im.abs()).unwrap();
    assert_eq!(lowest.printed.re.value(), rat("0.01"));
    assert_eq!(lowest.printed.im.value(), rat("1e-32"));
}

#[test]
fn roots_on_a_circle_away_from_zero_are_found() {
    // The real root 1/3 is the very centre.
    let f = poly("(3*x-1)^41-(3*x-1)*1e-40");
    let roots = complex_roots(&f, 20);
    assert_disjoint(&f, &roots);
    assert_eq!(roots.len(), 38);
    for z in roots {
        let norm = (&z.re * 3 - 1).pow(2) + (&z.im * 3).pow(2);
        assert_eq!(norm.significant(15).value(), rat("0.01"));
    }
}

#[test]
fn real_equations_and_constants_have_none() {
    for f in [
        poly("x^5"),
        poly("(x^2-2)^2*(x-1)"),
        Poly::from_ints(&[3]),
        Poly::from_ints(&[]),
    ] {
        assert_eq!(complex_roots(&f, 5), []);
    }
}

#[test]
fn complex_roots_get_their_exact_forms() {
    let f = poly("(x^3-1)*(x^2+12)^2*(x^3+2)");
    let forms = exact_forms(&f);
    let surd = |numbers: [i32; 4]| Some(numbers.map(Int::from));
    let found: Vec<_> = complex_roots(&f, 5)
        .iter()
        .map(|z| forms.of_complex(z)?.quadratic_parts())
        .collect();
    let expected = [
        [-1, 1, -3, 2],
        [-1, -1, -3, 2],
        [0, 2, -3, 1],
        [0, -2, -3, 1],
    ]
    .map(surd);
    assert_eq!(found[..4], expected);
    assert_eq!(found[4..], [None, None]);
}
