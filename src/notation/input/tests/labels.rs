//! A name on the left is a label, or else a letter.

use super::super::{Choices, parse_with};
use super::*;

/// The letters, with a star on the unknown, and then the notes and their buttons.
fn roles(text: &str, choices: Choices) -> String {
    let equation = parse_with(text, choices).unwrap_or_else(|e| panic!("{text}: {}", e.message()));
    let unknown = choices.unknown.cloned().unwrap_or(equation.unknown());
    let star = |letter: &Letter| if *letter == unknown { "*" } else { "" };
    let letters = equation.letters().iter();
    let mut parts: Vec<_> = letters
        .map(|l| format!("{}{}", l.name(), star(l)))
        .collect();
    for note in equation.notes() {
        parts.extend(Some(note.message.to_text()).filter(|message| !message.is_empty()));
        let switch = note.switch.as_ref();
        parts.extend(switch.map(|switch| format!("[{}]", switch.caption.to_text())));
    }
    parts.join(" ")
}

#[test]
fn a_lone_name_on_the_left_is_a_label() {
    for (text, expected) in [
        (
            "v = 3t^2-12t+9",
            "t* v is taken as a label, so this solves v = 0. [Make v a letter]",
        ),
        (
            "y = x^2+q",
            "q x* y is taken as a label, so this solves y = 0. [Make y a letter]",
        ),
        ("h = x^2 = 4", "x* h is taken as a label, and is left out."),
        ("f(t) = t^2-z", "t* z"),
        ("x = t^2-1", "t x*"),
        ("h = h^2-t", "h t*"),
        ("a = 5", "a*"),
        ("t^2-1 = h", "h t*"),
    ] {
        assert_eq!(roles(text, Choices::default()), expected, "{text}");
    }
}

#[test]
fn a_value_or_the_choice_of_unknown_makes_it_a_letter() {
    let (given, v) = (values(&[("v", "1"), ("y", "4")]), letter("v"));
    let valued = Choices {
        values: Some(&given),
        ..Choices::default()
    };
    assert_eq!(roles("v = t^2", valued), "t* v [Make v a label]");
    assert_eq!(roles("y = x^2", valued), "x* y [Make y a label]");
    let chosen = Choices {
        unknown: Some(&v),
        ..Choices::default()
    };
    assert_eq!(roles("v = t^2", chosen), "t v* [Make v a label]");
}

#[test]
fn e_and_i_are_constants_unless_they_are_plainly_letters() {
    for (text, expected) in [
        ("E - e sin E = M", "E* e M"),
        ("M = E - e*sin(E)", "E* e M"),
        ("E - 0.5 sin E = m", "E* m"),
        (
            "x - e sin x = M",
            "M x* e is taken as Euler’s number. [Make e a letter]",
        ),
        ("A e^(-kt) = 1", "A k t*"),
        (
            "z^3 = 8i",
            "z* i is taken as the imaginary unit. [Make i a letter]",
        ),
        (
            "z = 2+3i",
            "z* i is taken as the imaginary unit. [Make i a letter]",
        ),
        (
            "z**2 + 1j",
            "z* j is taken as the imaginary unit. [Make j a letter]",
        ),
        ("2j^2 - j + k", "j k*"),
        ("I^2 R = 5", "I R*"),
        ("(1+i)^5 = 2", "i*"),
        ("z^2 - 2z cos θ + 1", "z* θ"),
    ] {
        assert_eq!(roles(text, Choices::default()), expected, "{text}");
    }
    let given = values(&[("e", "1/2")]);
    let valued = Choices {
        values: Some(&given),
        ..Choices::default()
    };
    assert_eq!(
        roles("x - e sin x = M", valued),
        "e M x* [Make e Euler’s number]"
    );
    assert_eq!(roles("e^x = 2", valued), "x*");
}

#[test]
fn in_a_series_it_stays_a_letter() {
    let in_series = Choices {
        in_series: true,
        ..Choices::default()
    };
    for (text, expected) in [
        ("y = x^2", "x y*"),
        ("y = 1/(1-z)", "y* z"),
        ("h = x^3-x", "h x*"),
        (
            "y = x^2+q",
            "q x* y is taken as a label, so this solves y = 0. [Make y a letter]",
        ),
    ] {
        assert_eq!(roles(text, in_series), expected, "{text}");
    }
}
