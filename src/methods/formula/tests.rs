use fastrand::Rng;

use super::radicals::{agrees, enclose};
use super::{Root, Way, short_forms, solve};
use crate::algebra::{Poly, Rat};
use crate::roots::{complex_roots, real_roots};
use crate::testing::poly;

/// Each of the solver's roots has one form, and there is no other.
#[track_caller]
fn check(f: &Poly) -> Way {
    let solved = solve(&f.into()).unwrap_or_else(|| panic!("{f:?} is not solved"));
    let real = real_roots(f)
        .into_iter()
        .map(|mut root| (root.approximation(120), Rat::zero()));
    let pairs = complex_roots(f, 30)
        .into_iter()
        .step_by(2)
        .map(|root| (root.re, root.im));
    let expected: Vec<(Rat, Rat)> = real.chain(pairs).collect();
    assert_eq!(solved.roots.len(), expected.len(), "{f:?}");
    let margin = Rat::pow10(-20);
    for (re, im) in expected {
        let is_it = |root: &&Root| {
            agrees(&root.re, &re, &margin)
                && root.im.as_ref().map_or(im.is_zero(), |own| {
                    agrees(own, &im, &margin) || agrees(own, &-&im, &margin)
                })
        };
        assert_eq!(solved.roots.iter().filter(is_it).count(), 1, "{f:?}");
    }
    solved.way
}

#[test]
fn each_way_gives_the_solvers_roots() {
    assert!(matches!(check(&poly("x^2+10x-39")), Way::Square));
    assert!(matches!(check(&poly("x^3+6x-20")), Way::Cardano { .. }));
    assert!(matches!(check(&poly("x^3-15x-4")), Way::Viete { .. }));
    for text in [
        "x^4+6x^2+36-60x",
        "x^4-x-1",
        "x^4-4x^2+x+1",
        "x^4+x^3+3x^2+x+1",
    ] {
        assert!(matches!(check(&poly(text)), Way::Ferrari { .. }), "{text}");
    }
    for text in [
        "x^4+1",
        "(x-1)^5-3",
        "8x^6-125",
        "x^6+x^3+1",
        "x^6-x^2-1",
        "x^8+x^4+2",
    ] {
        assert!(matches!(check(&poly(text)), Way::Power { .. }), "{text}");
    }
    for text in [
        "x^4+x^3+x^2+x+1",
        "(x^7-1)/(x-1)",
        "x^6+x^5+x^4+5x^3+x^2+x+1",
    ] {
        assert!(
            matches!(check(&poly(text)), Way::Reciprocal { .. }),
            "{text}"
        );
    }
    assert!(solve(&(&poly("x^5-x-1")).into()).is_none());
}

#[test]
fn random_equations_up_to_degree_four() {
    let mut rng = Rng::with_seed(1545);
    for _ in 0..40 {
        let mut coefficients: Vec<i64> = (0..rng.usize(1..=4)).map(|_| rng.i64(-6..=6)).collect();
        coefficients.push(rng.i64(1..4));
        let f = Poly::from_ints(&coefficients);
        if f.factors()
            .iter()
            .all(|(_, multiplicity)| *multiplicity == 1)
        {
            check(&f);
        }
    }
}

#[test]
fn only_short_forms_are_offered() {
    let forms = |text: &str| {
        short_forms(&poly(text))
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    };
    assert_eq!(forms("x^3-2"), ["2^(1/3)"]);
    assert_eq!(forms("2x^31-5"), ["(5/2)^(1/31)"]);
    assert_eq!(forms("x^3+16"), ["-2*2^(1/3)"]);
    assert_eq!(forms("x^3-6x-6"), ["4^(1/3) + 2^(1/3)"]);
    assert!(forms("x^4-10x^2+1").contains(&"sqrt(2) + sqrt(3)".to_owned()));
    for text in ["x^3-2x-5", "x^3-3x+1", "x^4-x-1", "x^5-x-1"] {
        assert_eq!(forms(text), [""; 0], "{text}");
    }
}

#[test]
fn a_radical_is_enclosed_on_both_sides() {
    let root = enclose(&short_forms(&poly("x^5-3"))[0], 100).unwrap();
    assert!(root.lo.pow(5) < Rat::int(3) && Rat::int(3) < root.hi.pow(5));
    assert!(root.width() < Rat::pow10(-28));
}
