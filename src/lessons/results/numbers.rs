//! Numbers and ranges as every kind of answer writes them, as the source of a formula.

use crate::algebra::{Decimal, Rat, Sparse};
use crate::function::Expr;
use crate::methods::inequalities::Relation;
use crate::notation::{expression, tex};

/// A form that is longer than this, as source, says less than the decimal.
const LONGEST_FORM: usize = 120;

/// With its sign of equality: the exact form where a short one is known, and the correctly rounded
/// decimal where that adds something.
pub fn value(form: Option<&Expr>, decimal: &Decimal) -> String {
    if let Some(x) = form.and_then(Expr::as_number) {
        return rational(x, decimal);
    }
    let near = format!("\\approx {}", tex::significant(decimal));
    match form.and_then(short) {
        Some(form) => format!("= {form} {near}"),
        None => near,
    }
}

pub fn short(form: &Expr) -> Option<String> {
    Some(expression::closed_form(form, "")).filter(|source| source.len() <= LONGEST_FORM)
}

pub fn rational(x: &Rat, decimal: &Decimal) -> String {
    if x.is_integer() {
        format!("= {}", tex::number(x))
    } else if *x == decimal.value() {
        let plain = tex::decimal(&decimal.trimmed());
        format!("= {} = {plain}", tex::fraction(x))
    } else {
        let near = tex::significant(decimal);
        format!("= {} \\approx {near}", tex::fraction(x))
    }
}

/// The first digits of a number, with dots for the rest, so that it can stand in an inequality.
/// `near` agrees with it far beyond them.
pub fn cut_off(near: &Rat, digits: usize) -> String {
    let places = digits as i64 - 1 - near.decimal_exponent();
    format!("{}\\ldots", tex::decimal(&near.truncate_to(places.max(0))))
}

/// As `a \le x < b`, or as `x > a` where one end is infinite.
pub fn between([lower, upper]: [Option<String>; 2], closed: [bool; 2], x: &str) -> String {
    let [below, above] = closed.map(|closed| if closed { "\\le" } else { "<" });
    match (lower, upper) {
        (Some(a), Some(b)) => format!("{a} {below} {x} {above} {b}"),
        (Some(a), None) => format!("{x} {} {a}", if closed[0] { "\\ge" } else { ">" }),
        (None, Some(b)) => format!("{x} {above} {b}"),
        (None, None) => format!("-\\infty < {x} < \\infty"),
    }
}

/// The counts of a polynomial with real coefficients: its distinct real roots, its real roots with
/// multiplicity, and its imaginary pairs.
pub fn counts(real: usize, counted: usize, pairs: usize) -> String {
    // Figures and words do not mix well in one line.
    let count = |n: usize, one: &str, many: &str| match n {
        2.. if pairs.max(counted) > 9 => format!("{n} {many}"),
        _ => tex::count(n, one, many),
    };
    let mut words = count(real, "real root", "real roots");
    if counted > real {
        words += &format!(" ({counted} with multiplicity)");
    }
    if pairs > 0 {
        words += &format!(", {}", count(pairs, "imaginary pair", "imaginary pairs"));
    }
    tex::capitalized(&words)
}

pub fn tuple(parts: impl IntoIterator<Item = String>) -> String {
    let parts: Vec<String> = parts.into_iter().collect();
    format!("\\left({}\\right)", parts.join(", "))
}

/// Each finite end comes with whether it belongs.
pub fn interval(lower: Option<(String, bool)>, upper: Option<(String, bool)>) -> String {
    let (lower, open) = lower.map_or(("-\\infty".into(), '('), |(x, closed)| {
        (x, if closed { '[' } else { '(' })
    });
    let (upper, close) = upper.map_or(("\\infty".into(), ')'), |(x, closed)| {
        (x, if closed { ']' } else { ')' })
    });
    format!("\\left{open}{lower}, {upper}\\right{close}")
}

pub fn relation(relation: Relation) -> &'static str {
    match relation {
        Relation::Less => "<",
        Relation::AtMost => "\\le",
        Relation::Equal => "=",
    }
}

/// With these names for its letters.
pub fn polynomial(f: &Sparse<Rat>, names: &[String]) -> String {
    tex::sum(f.terms().iter().map(|term| {
        let powers = names.iter().zip(term.exponents());
        (
            term.coefficient.clone(),
            powers.map(|(x, r)| tex::power(x, r)).collect(),
        )
    }))
}
