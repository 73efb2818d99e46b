//! Constants, polynomials and roots as formulas.

use crate::algebra::{Interval, Rat};
use crate::function::{Call, Expr, Node};
use crate::methods::formula::radicals::enclose_until;
use crate::methods::formula::{ExactPoly, Root, is_zero};
use crate::notation::expression::closed_form;
use crate::notation::{Tex, math, tex};

/// A root with more parts than this is not written out.
const LONGEST_FORM: usize = 70;

/// The terms of a sum, each as whether it is negative and its size. The number 0 has none.
pub type Summands = Vec<(bool, String)>;

/// A constant as a polynomial shows it: a number is a decimal if it has tenths.
pub fn exact(x: &Expr) -> String {
    match x.as_number() {
        Some(x) => tex::sum([(x.clone(), String::new())]),
        None => written(x),
    }
}

pub fn summands(x: &Expr) -> Summands {
    let summand = |term: &Expr| {
        let text = exact(term);
        (
            text.starts_with('-'),
            text.trim_start_matches('-').to_owned(),
        )
    };
    let terms = x.terms().iter().filter(|term| !is_zero(term));
    let mut terms: Summands = terms.map(summand).collect();
    tex::positive_first(&mut terms);
    terms
}

/// A sum times `factor`, in brackets if it needs them.
pub fn multiplied(mut sum: Summands, factor: &str) -> Summands {
    match &mut sum[..] {
        _ if factor.is_empty() => {}
        [] => {}
        [(_, size)] if size == "1" => *size = factor.to_owned(),
        // The gap shows where a radical ends.
        [(_, size)] if size.contains("\\sqrt") => *size += &format!("\\,{factor}"),
        [(_, size)] => *size += &format!(" {factor}"),
        all => {
            let is_negative = all.iter().all(|term| term.0);
            let inside = all
                .iter()
                .map(|term| (term.0 != is_negative, term.1.clone()));
            let bracket = format!("\\left({}\\right){factor}", tex::signed_sum(inside));
            return vec![(is_negative, bracket)];
        }
    }
    sum
}

/// The polynomial that has these coefficients, from the constant term up.
pub fn by_powers(coefficients: Vec<Summands>, x: &str) -> String {
    let terms = coefficients.into_iter().enumerate().rev();
    tex::signed_sum(terms.flat_map(|(k, c)| multiplied(c, &tex::power(x, &Rat::int(k as i64)))))
}

pub fn poly(f: &ExactPoly, x: &str) -> String {
    match f.as_rational() {
        Some(f) => tex::poly(&f, x),
        None => by_powers(
            f.coefficients()
                .iter()
                .enumerate()
                .map(coefficient)
                .collect(),
            x,
        ),
    }
}

/// The value of a function goes in brackets before the unknown, which would pass for its argument.
fn coefficient((power, c): (usize, &Expr)) -> Summands {
    let mut terms = summands(c);
    let is_call = |node: &Node| matches!(node, Node::Call(call, _) if *call != Call::Exp);
    if let [(_, size)] = &mut terms[..]
        && power > 0
        && c.any(&is_call)
        && !size.starts_with("\\frac")
    {
        *size = format!("\\left({size}\\right)");
    }
    terms
}

/// In brackets if it is a sum.
pub fn grouped(x: &Expr) -> String {
    match x.terms() {
        [_] => written(x),
        _ => format!("\\left({}\\right)", written(x)),
    }
}

pub fn written(x: &Expr) -> String {
    closed_form(x, "")
}

/// A root's form, with `letter` for the expression's unknown.
pub fn root_form(root: &Root, letter: &str) -> String {
    let re = closed_form(&root.re, letter);
    let Some(im) = &root.im else { return re };
    let size = closed_form(im, letter);
    let size = match im.terms() {
        [_] => size.trim_start_matches('-').to_owned(),
        _ => format!("\\left({size}\\right)"),
    };
    let imaginary = match &*size {
        "1" => "i".to_owned(),
        _ if im.as_number().is_some() => format!("{size}\\,i"),
        _ => format!("i\\,{size}"),
    };
    if root.re == Expr::int(0) {
        format!("{{\\pm}}{imaginary}")
    } else {
        format!("{re} \\pm {imaginary}")
    }
}

/// A line for each root that is short enough to be written out.
pub fn root_lines(roots: &[Root], x: &str, letter: &str) -> Vec<Tex> {
    let short = roots.iter().filter(|root| root.size() <= LONGEST_FORM);
    short
        .map(|root| math!("{x} = {}", root_form(root, letter)))
        .collect()
}

/// `\approx 1.23457` correctly rounded, or nothing for a number and where the digits are not found.
pub fn about(x: &Expr) -> String {
    let is_rounded = |x: &Interval| x.lo.significant(6) == x.hi.significant(6);
    let value = x
        .as_number()
        .is_none()
        .then(|| enclose_until(x, &is_rounded))
        .flatten();
    value.map_or(String::new(), |x| {
        format!(" \\approx {}", tex::significant(&x.lo.significant(6)))
    })
}
