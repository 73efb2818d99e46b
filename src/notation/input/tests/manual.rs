//! What `docs/input.md` says is true.

use super::*;
use crate::testing::poly;

const MANUAL: &str = include_str!("../../../../docs/input.md");

/// The code spans in each row of the table under a heading.
fn rows(heading: &str) -> Vec<Vec<&'static str>> {
    let (_, section) = MANUAL.split_once(heading).unwrap();
    let lines = section.lines().take_while(|line| !line.starts_with('#'));
    let rows = lines.filter(|line| line.starts_with('|') && line.contains('`'));
    let rows: Vec<_> = rows
        .map(|row| row.split('`').skip(1).step_by(2).collect())
        .collect();
    assert!(rows.len() > 5, "{heading}");
    rows
}

#[test]
fn the_forms_agree() {
    for form in rows("## Forms").concat() {
        assert_eq!(poly(form), poly("x^3-2*x-5"), "{form}");
    }
}

#[test]
fn the_functions_are_read() {
    for text in rows("## Functions and constants").concat() {
        assert!(matches!(form(text), Ok(Form::Sides(_))), "{text}");
    }
}

#[test]
fn the_systems_are_read() {
    for text in rows("## Systems and inequalities").concat() {
        assert!(!parse(text).unwrap().relations().is_empty(), "{text}");
    }
}

#[test]
fn the_doubts_get_their_offers() {
    for row in rows("## Doubts") {
        assert_eq!(form(row[0]).unwrap_err().suggestions(), row[1..]);
    }
}

#[test]
fn the_grammar_is_the_parsers() {
    let grammar = |text: &str| {
        text.split("```text")
            .nth(1)
            .unwrap()
            .split("```")
            .next()
            .unwrap()
            .trim()
            .to_owned()
    };
    assert_eq!(
        grammar(MANUAL),
        grammar(&include_str!("../parser/mod.rs").replace("//! ", ""))
    );
}

#[test]
fn the_sums_of_fractions_fall_as_said() {
    let sum = |terms: usize| {
        (1..=terms)
            .map(|k| format!("+1/(x-{k})"))
            .collect::<String>()
    };
    assert_eq!(read(&sum(100)).unwrap().poly.degree(), 99);
    assert_eq!(read(&sum(500)).unwrap_err().cause(), &Cause::WorkLimit);
}
