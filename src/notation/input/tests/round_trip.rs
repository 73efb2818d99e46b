//! Printing and then parsing is the identity, and a parsed expression has the value it was built with.

use fastrand::Rng;

use super::*;
use crate::algebra::Poly;
use crate::notation::{Tex, tex};

fn coefficient(rng: &mut Rng) -> Rat {
    match rng.u8(0..6) {
        0 => Rat::zero(),
        1 => Rat::int(rng.i64(-1..=1)),
        2 => Rat::ratio(rng.i64(-99..99), rng.i64(1..99)),
        3 => Rat::int(rng.i64(-9999..9999)) * Rat::pow10(rng.i64(-20..20)),
        _ => Rat::int(rng.i64(-2000..2000)),
    }
}

#[test]
fn typeset_polynomials_are_read_back() {
    let mut rng = Rng::with_seed(1831);
    for _ in 0..500 {
        let f = Poly::new(
            &(0..rng.usize(2..14))
                .map(|_| coefficient(&mut rng))
                .collect::<Vec<_>>(),
        );
        if f.degree() == 0 {
            continue;
        }
        let unknown = letter(rng.choice(["x", "t", "λ", "z_1", "Ω_{ab}"]).unwrap());
        let source = tex::poly(&f, &unknown.tex());
        let set = Tex::math(&source);
        for text in [set.to_text(), set.to_latex(), source] {
            assert_eq!(read(&text).map(|read| read.poly), Ok(f.clone()), "{text}");
            assert_eq!(parse(&text).unwrap().unknown(), unknown, "{text}");
        }
    }
}

const POINT: [(&str, &str); 3] = [("x", "7/5"), ("a", "-11/3"), ("β_1", "13")];

/// A text with its value at `POINT`, and how tightly it binds: 0 for a sum, 1 for a product, 2 for
/// a power, 3 for an atom.
fn expression(rng: &mut Rng, depth: u32) -> (String, Rat, u8) {
    if depth == 0 {
        let numbers = [
            ("2", "2"),
            ("17", "17"),
            ("0.25", "1/4"),
            ("1.5e3", "1500"),
            ("3!", "6"),
        ];
        let (text, value) = if rng.bool() {
            rng.choice(POINT)
        } else {
            rng.choice(numbers)
        }
        .unwrap();
        return (text.into(), rat(value), 3);
    }
    let operand = |rng: &mut Rng, binding: u8| {
        let depth = rng.u32(0..depth);
        let (text, value, own) = expression(rng, depth);
        (
            if own < binding {
                format!("({text})")
            } else {
                text
            },
            value,
        )
    };
    let kind = rng.u8(0..9);
    let (left, a) = operand(rng, [0, 0, 1, 1, 0, 3, 1, 0, 2][usize::from(kind)]);
    let (right, b) = operand(rng, [0, 1, 2, 2, 0, 0, 0, 0, 0][usize::from(kind)]);
    match kind {
        1 => (format!("{left} - {right}"), a - b, 0),
        2 => (format!("{left}*-{right}"), -(a * b), 1),
        3 if !b.is_zero() => (format!("{left} / {right}"), a / b, 1),
        4 if !b.is_zero() => (format!("\\frac{{{left}}}{{{right}}}"), a / b, 3),
        5 if !a.is_zero() => {
            let n = rng.i64(-2..4);
            (format!("{left}^{n}"), a.pow(n), 2)
        }
        6 => (format!("-{left}"), -a, 0),
        7 => (format!("({left})({right})"), a * b, 1),
        8 => (format!("{left}*x"), a * rat(POINT[0].1), 1),
        _ => (format!("{left}+{right}"), a + b, 0),
    }
}

#[test]
fn expressions_and_their_readings_keep_their_value() {
    let mut rng = Rng::with_seed(1856);
    for _ in 0..1000 {
        let (expression, value, _) = expression(&mut rng, 5);
        let text = format!("w + 0 = {expression}");
        let equation = parse(&text).unwrap_or_else(|error| panic!("{text}: {}", error.message()));
        let reading = Tex::math(equation.reading());
        assert_eq!(reading.fault(), None, "{text}");
        for printed in [
            text.clone(),
            equation.reading(),
            reading.to_latex(),
            reading.to_text(),
        ] {
            let read = parse(&printed)
                .and_then(|equation| equation.univariate(&letter("w"), &values(&POINT)));
            assert_eq!(
                read.map(|read| read.poly),
                Ok(Poly::with_root(&value)),
                "{text} printed as {printed}"
            );
        }
        // With x left free, the point is still a root, unless nothing is left to solve.
        let mut at = values(&POINT);
        at.insert(letter("w"), value);
        match equation.univariate(&letter("x"), &at) {
            Ok(read) => assert!(read.poly.eval(&rat(POINT[0].1)).is_zero(), "{text}"),
            Err(error) => assert!(
                matches!(error.cause(), Cause::Identity | Cause::IdentityWhereDefined),
                "{text}"
            ),
        }
    }
}
