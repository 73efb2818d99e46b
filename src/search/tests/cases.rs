use super::*;
use crate::testing::{cases, ends, entries, number};

#[test]
fn the_worked_cases() {
    for case in cases("transcendental") {
        let text = case["equation"].as_str().unwrap();
        let between = Some(&case["interval"])
            .filter(|pair| !pair.is_null())
            .map(ends);
        let solutions = solved(text, between.clone());
        let what = format!("{text}: {}", summary(&solutions));
        assert!(
            solutions.unsearched.is_empty() && solutions.undecided.is_empty(),
            "{what}"
        );
        assert_eq!(
            matches!(solutions.scope, Scope::WholeLine),
            between.is_none(),
            "{what}"
        );
        let expected = entries(&case["real_roots"]);
        assert_eq!(solutions.roots.len(), expected.len(), "{what}");
        for (root, expected) in solutions.roots.iter().zip(expected) {
            assert_eq!(
                root.at.rounded(25),
                Some(number(&expected["value"]).significant(25)),
                "{what}"
            );
            assert_eq!(
                root.multiplicity.map(|m| m as u64),
                expected["multiplicity"].as_u64(),
                "{what}"
            );
        }
        let stretch = match (case["expect"].as_str(), case["where"].as_str()) {
            (Some("every x"), None) => "all (inf, inf)",
            (_, Some("x > 0")) => "all (0, inf)",
            (_, Some("x >= 0")) => "all [0, inf)",
            _ => "",
        };
        assert!(
            solutions.everywhere.is_empty() == stretch.is_empty() && what.ends_with(stretch),
            "{what}"
        );
        assert_eq!(
            solutions.infinitely_many,
            case["expect"] == "infinitely many",
            "{what}"
        );
    }
}
