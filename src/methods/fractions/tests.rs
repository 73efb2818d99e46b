use serde_json::json;

use super::*;
use crate::methods::isolated::samples::{EXPONENTIAL_ROOTS, equations, exponential_root, holds};
use crate::roots::real_roots;
use crate::testing::{cases_of_kind, poly};

fn expansions(f: &Poly, terms: usize) -> Vec<Expansion> {
    let tree = separate(&f.square_free());
    tree.roots
        .iter()
        .map(|leaf| tree.expand(leaf, terms))
        .collect()
}

fn small<'a>(numbers: impl Iterator<Item = &'a Int>) -> Vec<i64> {
    numbers.map(|q| i64::try_from(q).unwrap()).collect()
}

fn quotients(expansion: &Expansion) -> Vec<i64> {
    small(expansion.links.iter().map(|link| &link.quotient))
}

#[test]
fn expands_the_classical_cubics() {
    for (f, case) in cases_of_kind("classical", "continued-fraction") {
        let all: Vec<_> = expansions(&f, 15).iter().map(quotients).collect();
        assert_eq!(json!(all), case["partial_quotients"]);
    }
}

#[test]
fn an_imaginary_pair_drops_out() {
    let tree = separate(&poly("x^3-7x+8").square_free());
    assert_eq!(tree.roots.len(), 1);
    assert_eq!(tree.nodes.len(), 2);
    assert_eq!(tree.nodes[1].equation, poly("2x^3-4x^2+3x+1"));
    assert_eq!(tree.nodes[1].places, []);
}

#[test]
fn a_rational_root_ends() {
    let found = expansions(&poly("(113x-355)(x+2)(2x-1)"), 30);
    assert!(found.iter().all(|expansion| expansion.ends));
    let all: Vec<_> = found.iter().map(quotients).collect();
    assert_eq!(all, [vec![-2], vec![0, 2], vec![3, 7, 16]]);
}

#[test]
fn a_huge_quotient_is_found_by_doubling() {
    let last = expansions(&poly("x^2-10^60-1"), 2).pop().unwrap();
    assert_eq!(last.links[1].quotient, Int::from(10).pow(30) * 2);
}

#[test]
fn a_quadratic_root_repeats() {
    for (quadratic, start, length) in [
        ("x^2-x-1", 0, 1),
        ("x^2-2", 1, 1),
        ("x^2-61", 1, 11),
        ("x^2-94", 1, 16),
        ("49x^2-42x+7", 4, 1),
    ] {
        let f = poly(quadratic) * poly("x^3+100");
        let last = expansions(&f, 5).pop().unwrap();
        let period = last.period(&poly(quadratic), 100).unwrap();
        let long = quotients(&expansions(&f, 60).pop().unwrap());
        let repeats = |start: usize, length| (start..40).all(|i| long[i] == long[i + length]);
        assert!(repeats(period.start, period.length), "{quadratic}");
        assert_eq!(period, Period { start, length }, "{quadratic}: {long:?}");
    }
    let last = expansions(&poly("x^2-94"), 3).pop().unwrap();
    assert_eq!(last.period(&poly("x^2-94"), 5), None);
}

#[test]
fn develops_the_square_root_of_2_in_two_other_ways() {
    let root = expansions(&poly("x^2-2"), 3).pop().unwrap().root();
    let numbers = |d: Development| small(d.terms.iter().map(|term| &term.number));
    assert_eq!(
        numbers(alternating(&root, &Int::ONE, 5)),
        [2, 5, 7, 197, 199]
    );
    assert_eq!(
        numbers(unit_fractions(&root, &Int::ONE, 4)),
        [3, 13, 253, 218201]
    );
}

#[test]
fn every_root_is_found_and_lies_between_its_bounds() {
    for f in equations(6, 120) {
        let (found, solved) = (expansions(&f, 10), real_roots(&f));
        assert_eq!(found.len(), solved.len(), "{f:?}");
        for (expansion, root) in found.iter().zip(&solved) {
            let values = convergents(expansion.links.iter().map(|link| &link.quotient));
            let between =
                |pair: &[Rat]| holds(&Interval::new(pair[0].clone(), pair[1].clone()), root);
            assert!(values.windows(2).all(between), "{f:?}");
            let is_root = |x: &Rat| root.cmp_rational(x).is_eq();
            assert_eq!(is_root(values.last().unwrap()), expansion.ends, "{f:?}");
            let (sought, whole) = (expansion.root(), &expansion.links[0].quotient);
            let sums = |d: &Development| d.terms.iter().map(|t| t.sum.clone()).collect::<Vec<_>>();
            let swinging = alternating(&sought, whole, 5);
            assert!(sums(&swinging).windows(2).all(between), "{f:?}");
            let rising = unit_fractions(&sought, whole, 3);
            assert!(
                sums(&rising).iter().all(|x| root.cmp_rational(x).is_ge()),
                "{f:?}"
            );
            for development in [swinging, rising] {
                let last = sums(&development).pop().unwrap_or(whole.clone().into());
                assert_eq!(is_root(&last), development.ends, "{f:?}");
            }
        }
    }
}

#[test]
fn signs_alone_give_the_quotients_of_any_root() {
    // From PARI/GP.
    for (case, expected) in [
        (0, [0, 1, 1, 1, 1, 1, 2, 165, 1, 1, 8, 1]),
        (2, [-1, 2, 3, 4, 2, 10, 4, 1, 1, 1, 1, 2]),
    ] {
        let root = exponential_root(EXPONENTIAL_ROOTS[case]).0;
        assert_eq!(quotients(&expand_by_signs(&root, 12).unwrap()), expected);
    }
    let root = IsolatedRoot::new(poly("113x-355"), Interval::ints(3, 4));
    let expansion = expand_by_signs(&root, 12).unwrap();
    assert_eq!(
        (quotients(&expansion), expansion.ends),
        (vec![3, 7, 16], true)
    );
}
