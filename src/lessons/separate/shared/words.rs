//! Phrases and formulas, kept short whatever the numbers.

use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::function::irrational::Constant;
use crate::function::{Expr, Node};
use crate::function::{FIRST_BITS, Function};
use crate::methods::isolated::{IsolatedRoot, RealPoly};
use crate::notation::{Tex, expression, tex};
use crate::subject::Subject;

/// A decimal with more significant digits than this is cut short, unless it needs them all.
const EXACT_DIGITS: usize = 9;
/// The longest source of a polynomial that is written out.
const LONGEST_POLYNOMIAL: usize = 170;
/// Up to this length it is written out however long its coefficients are.
const SHORT_POLYNOMIAL: usize = 80;
/// The longest source of an irrational coefficient that is written out.
const LONGEST_CONSTANT: usize = 90;
/// Longer rows of signs do not fit beside the figure.
pub const LONGEST_ROW: usize = 13;

/// A point of `interval`: exact, or cut off with dots after the digits that tell the ends apart.
pub fn point(x: &Rat, interval: &Interval) -> String {
    if x.significant(EXACT_DIGITS).value() == *x || x.bits() <= 16 {
        return tex::number(x);
    }
    let mut places = 3 - x.decimal_exponent();
    if !interval.is_point() {
        places = places.max(2 - interval.width().decimal_exponent());
    }
    cut_off(x, places)
}

/// The digits of `x` up to a decimal place, with dots if more follow.
pub fn cut_off(x: &Rat, places: i64) -> String {
    let shown = x.truncate_to(places);
    if shown.value() == *x {
        return tex::number(x);
    }
    match shown.scientific() {
        (leading, exponent) if places <= 0 || exponent < -6 => {
            format!("{leading}{{\\ldots}} \\times 10^{{{exponent}}}")
        }
        _ => format!("{shown}{{\\ldots}}"),
    }
}

/// A number that need not be told from any other: exact, or cut off with dots.
pub fn exact(x: &Rat) -> String {
    point(x, &Interval::point(x.clone()))
}

/// A point of `interval` for a narrow column: `name` if its digits are many.
pub fn point_or(name: &str, x: &Rat, interval: &Interval) -> String {
    let point = point(x, interval);
    match Tex::math(&point).to_text().chars().count() {
        0..=9 => point,
        _ => name.into(),
    }
}

/// `= 0.75` or `\approx 1.44`, with enough digits to tell `x` from `rival`.
pub fn compared(x: &Rat, rival: &Rat) -> String {
    if x == rival || x.significant(6).value() == *x {
        return tex::equals(x);
    }
    approximately(x, rival)
}

/// `\approx 1.44`, with enough digits to tell `x` from `rival`, which differs from it.
pub fn approximately(x: &Rat, rival: &Rat) -> String {
    let shared = x.decimal_exponent() - (x - rival).decimal_exponent();
    format!("\\approx {}", tex::rounded(x, (shared + 2).max(3) as usize))
}

/// "four more cuts".
pub fn more(count: usize, one: &str, many: &str) -> String {
    tex::count(count, &format!("more {one}"), &format!("more {many}"))
}

/// An open interval, or the number itself for a point.
pub fn open(interval: &Interval) -> String {
    if interval.is_point() {
        return tex::number(&interval.lo);
    }
    let [a, b] = both(interval);
    format!("({a}, {b})")
}

/// The two ends, each with the digits that tell it from the other.
pub fn both(interval: &Interval) -> [String; 2] {
    [&interval.lo, &interval.hi].map(|x| point(x, interval))
}

/// "at 2" or "in (2, 3)".
pub fn place(interval: &Interval) -> String {
    let preposition = if interval.is_point() { "at" } else { "in" };
    format!("{preposition} ${}$", open(interval))
}

/// "a double root".
pub fn root(multiplicity: usize) -> String {
    match multiplicity {
        1 => "a root".into(),
        2 => "a double root".into(),
        3 => "a triple root".into(),
        m => format!("a root of multiplicity {m}"),
    }
}

/// "a double root in (2, 3)".
pub fn located(found: &IsolatedRoot) -> String {
    format!("{} {}", root(found.multiplicity), place(&found.interval))
}

/// The counts that a bound leaves open, with their noun: "4, 2 or 0 roots".
pub fn possible(bound: usize, one: &str, many: &str) -> String {
    match bound {
        0 | 1 => exactly(bound, one, many),
        2 | 3 => format!("{bound} or {} {many}", bound - 2),
        4 | 5 => format!("{bound}, {} or {} {many}", bound - 2, bound - 4),
        _ => format!("{bound}, {}, … or {} {many}", bound - 2, bound % 2),
    }
}

/// "no root", "exactly two roots".
pub fn exactly(count: usize, one: &str, many: &str) -> String {
    match count {
        0 => format!("no {one}"),
        _ => format!("exactly {}", tex::count(count, one, many)),
    }
}

pub fn times(count: usize) -> String {
    match count {
        0 => "never".into(),
        1 => "once".into(),
        2 => "twice".into(),
        _ => tex::count(count, "time", "times"),
    }
}

/// "change sign twice", "never change sign".
pub fn change_sign(count: usize) -> String {
    match count {
        0 => "never change sign".into(),
        _ => format!("change sign {}", times(count)),
    }
}

/// A row of signs for a table; only its two ends if it is long.
pub fn signs(row: &[Sign]) -> String {
    let spaced = |part: &[Sign]| tex::signs(part.iter().copied());
    if row.len() <= LONGEST_ROW {
        return spaced(row);
    }
    let kept = LONGEST_ROW / 2 - 1;
    format!(
        "{}\\;\\cdots\\;{}",
        spaced(&row[..kept]),
        spaced(&row[row.len() - kept..])
    )
}

/// The polynomial in full, if that is short enough to read.
pub fn whole_poly(f: &Poly, x: &str) -> Option<String> {
    let longest = match f.coefficients().iter().map(Rat::bits).max() {
        None | Some(0..=64) => LONGEST_POLYNOMIAL,
        Some(65..=512) => SHORT_POLYNOMIAL,
        Some(_) => return None,
    };
    Some(tex::poly(f, x)).filter(|whole| whole.len() <= longest)
}

/// `= …` in full, or with the first terms only. Long coefficients are cut off with dots and never
/// rounded, since a rounded polynomial may have other roots.
pub fn equals_poly(f: &Poly, x: &str) -> String {
    if let Some(whole) = whole_poly(f, x) {
        return format!("= {whole}");
    }
    let terms = f.coefficients().into_iter().enumerate().rev();
    let mut terms = terms.filter(|(_, c)| !c.is_zero());
    let first = terms.by_ref().take(3);
    let mut written: Vec<_> = first
        .map(|(k, c)| (c.is_negative(), term_size(&c, k, x)))
        .collect();
    written.extend(terms.next().map(|_| tex::ellipsis()));
    format!("= {}", tex::signed_sum(written))
}

/// The term `|c| x^k`, with a long coefficient cut off.
pub fn term_size(c: &Rat, k: usize, x: &str) -> String {
    let (size, power) = (c.abs(), tex::power(x, &Rat::int(k as i64)));
    let digits = if size.is_integer() { 7 } else { 4 };
    if size.bits() <= 12 || size.significant(digits).value() == size {
        return tex::sum([(size, power)]);
    }
    // Up to six whole digits are shorter than a power of ten.
    let places = match size.decimal_exponent() {
        2..=5 => 1,
        exponent => 2 - exponent,
    };
    format!("{}\\,{power}", cut_off(&size, places))
}

/// `= …`, if `g` is short enough to write.
pub fn equals(g: &Function, x: &str) -> Option<String> {
    if let Some(g) = RealPoly::new(g) {
        return Some(equals_real(&g, x));
    }
    Subject::Functions.require();
    let written = expression::formula(&expression::tidied(&g.as_expression()?.written()), x);
    (written.len() <= LONGEST_POLYNOMIAL).then(|| format!("= {written}"))
}

/// `f(x) = …`, if `g`, which is called `name`, is short enough to write.
pub fn definition(name: &str, g: &Function, x: &str) -> Option<Tex> {
    Some(Tex::math(format!("{name}({x}) {}", equals(g, x)?)))
}

/// For a table: a number known by a narrow enclosure, exact or correctly rounded.
pub fn enclosed(value: &Interval) -> String {
    if let Some(exact) = value.exact() {
        return tex::brief(exact);
    }
    // An enclosure that straddles a rounding to five digits does not straddle one to six.
    let mut roundings = [5, 6, 2]
        .into_iter()
        .map(|digits| [&value.lo, &value.hi].map(|x| x.significant(digits)));
    match roundings.find(|[lo, hi]| lo.value() == hi.value()) {
        Some([rounded, _]) => format!("\\approx {}", tex::significant(&rounded)),
        None => "\\text{undecided}".into(),
    }
}

/// For a table: the value of `g` at `x`.
pub fn value(g: &Function, x: &Rat) -> String {
    let value = g.value(x, FIRST_BITS);
    value.map_or_else(|| "\\text{undecided}".into(), |value| enclosed(&value))
}

/// As [`equals_poly`], whatever the coefficients.
pub fn equals_real(f: &RealPoly, x: &str) -> String {
    if let Some(f) = f.as_rational() {
        return equals_poly(f, x);
    }
    let terms = terms(f, x).into_iter();
    let mut written: Vec<_> = terms
        .map(|(_, sign, size)| (sign == Sign::Minus, size))
        .collect();
    if written.len() > 3 && tex::signed_sum(written.clone()).len() > LONGEST_POLYNOMIAL {
        written.splice(3.., [tex::ellipsis()]);
    }
    format!("= {}", tex::signed_sum(written))
}

/// The power, sign and size of each term that is not 0, highest first. A coefficient whose sign is
/// undecided is written as it stands.
pub fn terms(f: &RealPoly, x: &str) -> Vec<(usize, Sign, String)> {
    if let Some(f) = f.as_rational() {
        let terms = f
            .coefficients()
            .into_iter()
            .enumerate()
            .rev()
            .filter(|(_, c)| !c.is_zero());
        return terms
            .map(|(k, c)| (k, c.sign(), term_size(&c, k, x)))
            .collect();
    }
    let [own, negated] = [f.general(), -&f.general()].map(|f| f.coefficients());
    let term = |k: usize| {
        let sign = own[k].sign().unwrap_or(Sign::Plus);
        let size = if sign == Sign::Minus {
            &negated[k]
        } else {
            &own[k]
        };
        (!sign.is_zero()).then(|| (k, sign, constant_size(size, k, x)))
    };
    (0..own.len()).rev().filter_map(term).collect()
}

/// The term `c x^k`: exact, or if that is very long, with the first digits of c and dots.
fn constant_size(c: &Constant, k: usize, x: &str) -> String {
    if let Some(c) = c.as_rational() {
        return term_size(&c, k, x);
    }
    let constant = expression::tidied(&c.to_expr());
    let written = expression::formula(&constant, x);
    let bounds = c.enclosure(FIRST_BITS);
    let places = 3 - bounds.hi.decimal_exponent();
    let power = tex::power(x, &Rat::int(k as i64));
    if written.len() > LONGEST_CONSTANT
        && bounds.lo.truncate_to(places) == bounds.hi.truncate_to(places)
    {
        return format!("{}\\,{power}", cut_off(&bounds.hi, places));
    }
    match (constant.node(), k) {
        (Node::Sum(_), _) => format!("\\left({written}\\right){power}"),
        (_, 0) => written,
        _ => expression::formula(&(constant * Expr::unknown().powi(k as i64)), x),
    }
}
