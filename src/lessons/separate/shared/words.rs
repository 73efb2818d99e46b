//! Phrases and formulas, kept short whatever the numbers.

use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::methods::isolated::IsolatedRoot;
use crate::notation::{Tex, tex};

/// A decimal with more significant digits than this is cut short, unless it needs them all.
const EXACT_DIGITS: usize = 9;
/// The longest source of a polynomial that is written out.
const LONGEST_POLYNOMIAL: usize = 170;
/// Longer rows of signs do not fit beside the figure.
pub const LONGEST_ROW: usize = 13;

/// f or one of its derivatives.
pub fn name(order: usize) -> String {
    tex::derivative("f", order)
}

/// A point of `interval`: exact, or cut off with dots after the digits that tell the ends apart.
pub fn point(x: &Rat, interval: &Interval) -> String {
    if x.significant(EXACT_DIGITS).value() == *x || x.bits() <= 16 {
        return tex::number(x);
    }
    let mut places = 3 - x.decimal_exponent();
    if !interval.is_point() {
        places = places.max(2 - interval.width().decimal_exponent());
    }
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

pub fn capital(sentence: &str) -> String {
    let mut letters = sentence.chars();
    let first = letters.next().map(|c| c.to_ascii_uppercase());
    first.into_iter().chain(letters).collect()
}

/// `= …` in full, or `\approx …` with the first terms only.
pub fn equals_poly(f: &Poly, x: &str) -> String {
    let terms = f.coefficients();
    if terms.iter().all(|c| c.bits() <= 64) {
        let whole = tex::poly(f, x);
        if whole.len() <= LONGEST_POLYNOMIAL {
            return format!("= {whole}");
        }
    }
    let terms = terms.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    let (mut written, mut relation) = (Vec::new(), "=");
    for (n, (k, c)) in terms.enumerate() {
        if n == 3 {
            written.push(tex::ellipsis());
            break;
        }
        let (size, is_exact) = term_size(c, k, x);
        written.push((c.is_negative(), size));
        if !is_exact {
            relation = "\\approx";
        }
    }
    format!("{relation} {}", tex::signed_sum(written))
}

/// The term `|c| x^k`, and whether its coefficient is given exactly.
pub fn term_size(c: &Rat, k: usize, x: &str) -> (String, bool) {
    let (size, power) = (c.abs(), tex::power(x, &Rat::int(k as i64)));
    if size.bits() <= 12
        || size
            .significant(if size.is_integer() { 7 } else { 4 })
            .value()
            == size
    {
        return (tex::sum([(size, power)]), true);
    }
    // Up to six whole digits are shorter than a power of ten.
    let whole = size.decimal_exponent() + 1;
    let digits = if (4..=6).contains(&whole) { whole } else { 3 };
    (
        format!("{}\\,{power}", tex::rounded(&size, digits as usize)),
        false,
    )
}
