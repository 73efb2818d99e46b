use super::*;
use crate::function::exponential::exp_plus;
use crate::testing::{poly, rat};

#[test]
fn halving_keeps_the_change_of_sign() {
    let narrowing = narrow(
        &poly("x^2-2").into(),
        &Interval::ints(1, 2),
        Rule::Halving,
        5,
    );
    let trials = narrowing.trials.iter().map(|trial| trial.at.clone());
    assert!(trials.eq(["1.5", "1.25", "1.375", "1.4375", "1.40625"].map(rat)));
    assert_eq!(
        narrowing.outcome,
        Outcome::Narrowed(Interval::new(rat("1.40625"), rat("1.4375")))
    );
}

#[test]
fn false_position_agrees_with_mpmath() {
    let narrowing = narrow(
        &exp_plus(&[0, -3]),
        &Interval::ints(0, 1),
        Rule::FalsePosition,
        4,
    );
    let trials = narrowing
        .trials
        .iter()
        .map(|trial| trial.at.significant(10).value());
    assert!(
        trials.eq([
            "0.7802027171",
            "0.6733468659",
            "0.635681618",
            "0.6239905033"
        ]
        .map(rat))
    );
}

#[test]
fn a_bracket_that_cannot_be_narrowed_says_why() {
    let outcome = |a, b| {
        narrow(
            &poly("x^2-4").into(),
            &Interval::ints(a, b),
            Rule::Halving,
            9,
        )
        .outcome
    };
    assert_eq!(outcome(-3, 3), Outcome::NoChange);
    assert_eq!(
        [outcome(2, 3), outcome(1, 5)],
        [(); 2].map(|_| Outcome::Hit(rat("2")))
    );
}
