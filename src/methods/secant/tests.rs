use super::*;
use crate::function::exponential::exp_plus;
use crate::testing::{poly, rat};

fn follow(f: &Function, a: &str, b: &str) -> Orbit {
    secants(f, f, [&rat(a), &rat(b)], 8)
}

#[test]
fn the_values_agree_with_mpmath() {
    let cases = [
        (
            follow(&poly("x^3-2x-5").into(), "2", "3"),
            [
                "2.058823529",
                "2.08126366",
                "2.094824146",
                "2.094549431",
                "2.094551481",
            ],
            "2.0945514815423266",
        ),
        (
            follow(&exp_plus(&[0, -3]), "0", "1"),
            [
                "0.7802027171",
                "0.4966786101",
                "0.635952247",
                "0.6205603912",
                "0.6190402695",
            ],
            "0.6190612867359451",
        ),
    ];
    for (orbit, expected, root) in cases {
        let found: Vec<Rat> = orbit.values[2..7]
            .iter()
            .map(|x| x.significant(10).value())
            .collect();
        assert_eq!(found, expected.map(rat));
        assert!(matches!(orbit.fate, Fate::Settles(near) if near.contains(&rat(root))));
    }
}

#[test]
fn a_level_secant_ends_it_and_no_root_is_invented() {
    assert_eq!(
        follow(&poly("x^2-2").into(), "-1", "1").fate,
        Fate::Undefined
    );
    assert_eq!(
        follow(&poly("x^2+1").into(), "0.3", "2").fate,
        Fate::Wanders
    );
}

#[test]
fn close_roots_are_told_apart() {
    let orbit = follow(
        &poly("(x-1)(x-1-1e-10)=1e-40").into(),
        "1.000000001",
        "1.000000002",
    );
    let Fate::Settles(near) = orbit.fate else {
        panic!("{:?}", orbit.fate)
    };
    assert!(near.lo > rat("1.00000000009") && near.hi < rat("1.00000000011"));
}
