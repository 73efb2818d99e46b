use fastrand::Rng;

use super::*;
use crate::testing::{cases_of_kind, entries, number, planted, poly};

#[test]
fn chains_and_rows_match_the_cases() {
    let cases = cases_of_kind("classical", "sturm").into_iter();
    for (f, case) in cases.filter(|(_, case)| case.get("rows").is_some()) {
        let chain = Chain::of(&RealPoly::from(&f)).unwrap();
        let members: Vec<_> = chain
            .members
            .iter()
            .map(|member| member.as_rational().unwrap().primitive())
            .collect();
        let expected = entries(&case["chain"]).iter();
        // A constant is no equation, so each member is read times x.
        let read = |member| poly(&format!("x({member})")).div_rem(&poly("x")).0;
        let expected = expected.map(|m| read(m.as_str().unwrap()).primitive());
        assert_eq!(members, expected.collect::<Vec<_>>());
        for expected in entries(&case["rows"]) {
            let row = chain.row(&number(&expected["at"])).unwrap();
            let signs: String = row.signs.iter().map(|sign| sign.symbol()).collect();
            assert_eq!(signs, expected["signs"], "{f:?}");
            assert_eq!(row.changes, expected["changes"], "{f:?}");
        }
    }
}

#[test]
fn the_last_member_of_a_cubic_has_the_sign_of_its_discriminant() {
    for p in [-7, -2, -1, 1, 4] {
        for q in [-5, 0, 1, 7, 8] {
            let chain = Chain::of(&RealPoly::from(&Poly::from_ints(&[q, p, 0, 1]))).unwrap();
            let discriminant = Rat::int(-4 * p * p * p - 27 * q * q);
            assert_eq!(
                *chain.members[2].as_rational().unwrap(),
                Poly::from_ints(&[-3 * q, -2 * p]).primitive()
            );
            assert_eq!(
                chain.members[3].as_rational().unwrap().leading().sign(),
                discriminant.sign()
            );
        }
    }
}

#[test]
fn the_count_includes_the_right_end_only() {
    let mut rng = Rng::with_seed(1835);
    for _ in 0..100 {
        let case = planted(&mut rng, 7);
        let chain = Chain::of(&RealPoly::from(&case.f)).unwrap();
        let far_left = chain.row(&Rat::int(-1000)).unwrap().changes;
        for (passed, (root, _)) in case.roots.iter().enumerate() {
            assert_eq!(
                far_left - chain.row(root).unwrap().changes,
                passed + 1,
                "{case:?}"
            );
        }
    }
}
