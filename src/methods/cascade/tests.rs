use super::*;
use crate::algebra::Poly;
use crate::testing::{cases_of_kind, entries, number, poly, rat};

#[test]
fn every_level_matches_the_cases() {
    for (f, case) in cases_of_kind("classical", "cascade") {
        let levels = descend(&RealPoly::from(&f)).unwrap().levels;
        assert_eq!(levels.len(), entries(&case["levels"]).len());
        for (level, expected) in levels.iter().zip(entries(&case["levels"])) {
            assert_eq!(level.k, expected["derivative"]);
            assert_eq!(
                level.polynomial,
                poly(expected["polynomial"].as_str().unwrap()).into()
            );
            let roots = entries(&expected["real_roots"]);
            assert_eq!(level.roots.len(), roots.len(), "{expected}");
            for (root, expected) in level.roots.iter().zip(roots) {
                let interval = &root.isolated.interval;
                assert!(interval.contains(&number(&expected["value"])), "{f:?}");
                assert!(interval.width() <= rat("0.1"), "{f:?}");
                assert_eq!(root.isolated.multiplicity, expected["multiplicity"]);
            }
        }
    }
}

#[test]
fn the_chord_corrects_umpfenbachs_first_example() {
    let cascade = descend(&RealPoly::from(&poly("x^4-8x^3+12x^2+16x-39"))).unwrap();
    let chords = cascade.levels[3]
        .roots
        .iter()
        .map(|root| root.chord.as_ref().unwrap());
    let chords: Vec<_> = chords.map(|x| x.round_to(2).to_string()).collect();
    assert_eq!(chords, ["-1.54", "5.54"]);
}

#[test]
fn a_turning_point_a_hair_from_the_axis_is_on_the_right_side() {
    for (lift, roots) in [("1e-40", 0), ("0", 2), ("-1e-40", 4)] {
        let f = poly("(x^2-2)^2") + Poly::constant(rat(lift));
        assert_eq!(
            descend(&RealPoly::from(&f)).unwrap().levels[3].roots.len(),
            roots,
            "{lift}"
        );
    }
}

#[test]
fn a_tiny_root_is_tried_to_its_first_digit() {
    let cascade = descend(&RealPoly::from(&poly("x^2-2e-16"))).unwrap();
    let interval = &cascade.levels[1].roots[1].isolated.interval;
    assert_eq!(*interval, Interval::new(rat("1e-8"), rat("2e-8")));
}

#[test]
fn huge_roots_take_few_trials() {
    let cascade = descend(&RealPoly::from(&poly("(x-1e300)(x^2-3x+1)"))).unwrap();
    assert_eq!(cascade.levels[2].roots.len(), 3);
    assert!(cascade.effort.signs < 1000, "{:?}", cascade.effort);
}
