use fastrand::Rng;

use super::*;
use crate::testing::{planted, poly};

#[test]
fn the_differences_of_lagranges_two_cubics_are_his() {
    let differences = |equation| Differences::of(&poly(equation)).unwrap().equation;
    assert_eq!(differences("x^3-2x-5"), poly("v^3-12v^2+36v+643"));
    assert_eq!(differences("x^3-7x+7"), poly("v^3-42v^2+441v-49"));
}

#[test]
fn no_two_planted_roots_are_closer_than_the_bound() {
    let mut rng = Rng::with_seed(1769);
    let mut gaps = 0;
    for _ in 0..40 {
        let case = planted(&mut rng, 5);
        for pair in case.roots.windows(2) {
            let (found, gap) = (Differences::of(&case.f).unwrap(), &pair[1].0 - &pair[0].0);
            assert!(found.equation.eval(&gap.pow(2)).is_zero(), "{case:?}");
            assert!(
                gap * Rat::from(found.per_unit.unwrap()) >= Rat::one(),
                "{case:?}"
            );
            gaps += 1;
        }
    }
    assert!(gaps > 20);
}
