//! Any text is read, or refused with a message; and whatever is shown of it means the same.

use std::collections::BTreeMap;

use crate::algebra::Rat;
use crate::function::Expr;
use crate::notation::expression::{formula, tidied};
use crate::notation::{self, Choices, Equation, Form, InputError, Letter, Sides, Tex};

/// Reads the bytes as the command reads its standard input.
pub fn equation(bytes: &[u8]) {
    let Ok(text) = notation::decode(bytes) else {
        return;
    };
    let equation = match notation::parse(&text) {
        Ok(equation) => equation,
        Err(error) => return check_error(&error, &text),
    };
    assert_eq!(Tex::math(equation.reading()).fault(), None, "{text}");
    check_notes(&equation, &text);
    if equation.is_single_equation() {
        return check_single(&equation, &text);
    }
    let objective = equation.objective().map(|objective| &objective.equation);
    let relations = equation
        .relations()
        .iter()
        .map(|relation| &relation.equation);
    for part in relations.chain(objective) {
        if let Err(error) = part.in_letters(equation.letters(), &BTreeMap::new()) {
            check_error(&error, &text);
        }
    }
}

fn check_error(error: &InputError, text: &str) {
    let message = error.message();
    assert!((10..400).contains(&message.len()), "{text}: {message}");
    assert_eq!(
        error.span().is_some(),
        error.excerpt(text).is_some(),
        "{text}"
    );
    assert!(
        error.suggestions().iter().all(|mended| mended != text),
        "{text}"
    );
}

/// A note can be typeset, and its click does make the name a letter.
fn check_notes(equation: &Equation, text: &str) {
    for note in equation.notes() {
        assert_eq!(note.message.fault(), None, "{text}");
        let Some(switch) = &note.switch else { continue };
        assert_eq!(
            Letter::from_name(switch.letter.name()).as_ref(),
            Some(&switch.letter),
            "{text}"
        );
        let values = BTreeMap::from([(switch.letter.clone(), Rat::one())]);
        let choices = Choices {
            values: Some(&values),
            ..Choices::default()
        };
        match notation::parse_with(text, choices) {
            Ok(switched) => {
                // A capital may become the small letter.
                let is_it =
                    |letter: &Letter| letter.name().eq_ignore_ascii_case(switch.letter.name());
                assert!(switched.letters().iter().any(is_it), "{text}")
            }
            Err(error) => check_error(&error, text),
        }
    }
}

fn check_single(equation: &Equation, text: &str) {
    let (unknown, values, reading) = (equation.unknown(), BTreeMap::new(), equation.reading());
    if let Some(main) = equation.main_letter(&unknown)
        && let Err(error) = equation.bivariate(&unknown, &main, &values)
    {
        check_error(&error, text);
    }
    let form = match equation.form(&unknown, &values) {
        Ok(form) => form,
        Err(error) => return check_error(&error, text),
    };
    // The reading may be cut short or ask a question again, and `y =` may have become a label.
    let again = notation::parse(&reading)
        .ok()
        .filter(|again| again.letters() == equation.letters());
    let what = format!("{text} shown as {reading}");
    match (
        &form,
        again.and_then(|again| again.form(&unknown, &values).ok()),
    ) {
        (Form::Rational(read), Some(Form::Rational(again))) => {
            assert_eq!(again.poly.monic(), read.poly.monic(), "{what}")
        }
        (Form::Sides(read), Some(Form::Sides(again))) => {
            assert_same_value(&read.left, &again.left, &what);
            assert_same_value(&read.right, &again.right, &what);
        }
        (_, again) => assert!(again.is_none(), "{what}"),
    }
    match form {
        Form::Rational(read) => assert!(read.poly.degree() > 0, "{text}"),
        Form::Sides(sides) => check_printing(&sides, text),
    }
}

/// The function and its derivative keep their values when they are tidied, printed and read back.
fn check_printing(sides: &Sides, text: &str) {
    let x = Letter::from_name("x").expect("it is a letter");
    let f = sides.difference();
    for expr in [f.derivative(), f] {
        let printed = formula(&tidied(&expr), "x");
        assert_eq!(Tex::math(&printed).fault(), None, "{text}");
        let again = notation::parse(&printed)
            .ok()
            .filter(|again| again.letters() == [x.clone()]);
        if let Some(Ok(again)) = again.map(|again| again.sides(&x, &BTreeMap::new())) {
            assert_same_value(&expr, &again.left, &format!("{text} printed as {printed}"));
        }
    }
}

/// Compares them at a point on each side of 0, wherever both have a value.
fn assert_same_value(first: &Expr, second: &Expr, what: &str) {
    for point in [Rat::ratio(5, 7), Rat::ratio(-13, 11)] {
        let value = |expr: &Expr| expr.substituted(&Expr::number(point.clone())).enclosure(40);
        if let (Some(a), Some(b)) = (value(first), value(second)) {
            assert!(a.lo <= b.hi && b.lo <= a.hi, "{what}");
        }
    }
}
