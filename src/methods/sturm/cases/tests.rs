use fastrand::Rng;

use super::*;
use crate::algebra::{Poly, Sparse};
use crate::notation::{Letter, parse};
use crate::roots::real_roots;
use crate::testing::{cases, entries, number};

/// `text` in x and the `letters`.
fn read(text: &str, letters: &[Letter]) -> Family {
    let all = [&[Letter::from_name("x").unwrap()], letters].concat();
    // The term keeps a bare number from being refused as an equation without a letter.
    let read = parse(&format!("{text} + x^20"))
        .unwrap()
        .in_letters(&all, &Default::default());
    family(&Sparse::new(read.unwrap().numerator.terms()[1..].to_vec()))
}

fn counted() -> impl Iterator<Item = (Family, Vec<Letter>, serde_json::Value)> {
    let counted = cases("letters")
        .into_iter()
        .filter(|case| case["kind"] == "count");
    counted.map(|case| {
        let text = case["equation"].as_str().unwrap();
        let mut letters = parse(text).unwrap().letters().to_vec();
        letters.retain(|letter| letter.name() != "x");
        (read(text, &letters), letters, case)
    })
}

#[test]
fn the_chains_and_minors_are_the_determinants_of_the_cases() {
    for (f, letters, case) in counted() {
        let chain = &Cases::of(&f).unwrap().chains[0];
        let expected = |key: &str| {
            entries(&case[key])
                .iter()
                .map(|text| read(text.as_str().unwrap(), &letters))
                .collect::<Vec<_>>()
        };
        let minors: Vec<_> = chain.minors.iter().cloned().map(Dense::constant).collect();
        assert_eq!(minors, expected("minors"), "{}", case["id"]);
        if case.get("chain").is_some() {
            assert_eq!(chain.members, expected("chain"), "{}", case["id"]);
        }
    }
}

#[test]
fn the_conditions_give_the_counts_of_the_cases() {
    let mut samples = 0;
    for (f, letters, case) in counted() {
        let found = Cases::of(&f).unwrap();
        for sample in case["samples"].as_array().into_iter().flatten() {
            let values: Vec<Rat> = letters
                .iter()
                .map(|letter| number(&sample["at"][letter.name()]))
                .collect();
            let expected = sample["real"]
                .as_u64()
                .map_or(Count::EveryNumber, |n| Count::Roots(n as usize));
            assert_eq!(found.cases[found.at(&values)].count, expected, "{sample}");
            samples += 1;
        }
    }
    assert!(samples > 30);
}

#[test]
fn just_one_case_holds_and_agrees_with_the_solver_on_the_boundary_too() {
    let mut rng = Rng::with_seed(1835);
    let mut repeated = 0;
    let more = [
        "ax^3+bx^2+cx+d",
        "ax^4+bx+a",
        "x^6+ax^2+b",
        "a^2x^2+ax+b",
        "ax+b",
    ]
    .map(|text| {
        let letters = ["a", "b", "c", "d"].map(|name| Letter::from_name(name).unwrap());
        read(text, &letters)
    });
    for f in counted().map(|(f, ..)| f).chain(more) {
        let found = Cases::of(&f).unwrap();
        for _ in 0..60 {
            let values: Vec<Rat> = (0..4)
                .map(|_| Rat::ratio(rng.i64(-3..4), rng.i64(1..3)))
                .collect();
            let special = Poly::new(&f.iter().map(|c| value(c, &values)).collect::<Vec<_>>());
            let expected = match special.is_zero() {
                true => Count::EveryNumber,
                false => Count::Roots(real_roots(&special).len()),
            };
            repeated += usize::from(
                special.degree() > 1 && special.square_free().degree() < special.degree(),
            );
            let holds = |case: &&Case| {
                case.conditions
                    .iter()
                    .all(|c| c.allows(value(&c.quantity, &values).sign()))
            };
            let counts: Vec<_> = found
                .cases
                .iter()
                .filter(holds)
                .map(|case| case.count)
                .collect();
            assert_eq!(counts, [expected], "{special:?}");
        }
    }
    assert!(repeated > 50);
}
