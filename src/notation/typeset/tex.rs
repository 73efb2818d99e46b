//! Numbers and polynomials as the source of a formula (without the dollar signs), and counts in
//! words.

use crate::algebra::{Decimal, Interval, Poly, Rat, Sign};

/// Significant digits of a number that is too long to show exactly.
const ROUGH_DIGITS: usize = 5;

/// Exact, as `\frac{p}{q}` or an integer.
pub fn fraction(x: &Rat) -> String {
    if x.is_integer() {
        return x.to_string();
    }
    let sign = if x.is_negative() { "-" } else { "" };
    format!("{sign}\\frac{{{}}}{{{}}}", x.abs().numer(), x.denom())
}

/// Exact: a decimal where one ends, unless the fraction is much shorter.
pub fn number(x: &Rat) -> String {
    let fraction_length = x.bits() as i64 * 3 / 10;
    match x.as_decimal().map(|d| d.trimmed()) {
        Some(d) if Rat::from(d.mantissa.clone()).bits() as i64 * 3 / 10 <= fraction_length + 2 => {
            decimal(&d)
        }
        _ => fraction(x),
    }
}

/// Every digit, trailing zeros too, with a power of ten in place of a long run of zeros.
pub fn decimal(d: &Decimal) -> String {
    let (leading, exponent) = d.scientific();
    if d.mantissa.is_zero() || exponent >= -6 && d.places >= -6 {
        return d.to_string();
    }
    times_ten_to(&leading, exponent)
}

fn times_ten_to(leading: &Decimal, exponent: i64) -> String {
    match leading.to_string().as_str() {
        "1" => format!("10^{{{exponent}}}"),
        "-1" => format!("-10^{{{exponent}}}"),
        leading => format!("{leading} \\times 10^{{{exponent}}}"),
    }
}

/// Rounded to `digits` significant digits. Say that it is, or use [`equals`] or [`brief`].
pub fn rounded(x: &Rat, digits: usize) -> String {
    let d = x.significant(digits);
    if d.value() == *x {
        decimal(&d.trimmed())
    } else {
        significant(&d)
    }
}

/// A rounded number, with no zeros but its own: 123460 would pass for exact.
pub fn significant(d: &Decimal) -> String {
    if d.places >= 0 {
        return decimal(d);
    }
    let (leading, exponent) = d.scientific();
    times_ten_to(&leading, exponent)
}

fn exact_if_short(x: &Rat) -> Option<String> {
    let short = x.bits() <= 24 || x.significant(9).value() == *x;
    short.then(|| number(x))
}

/// `= 0.75` if the exact value is short, else `\approx 0.12346`.
pub fn equals(x: &Rat) -> String {
    exact_if_short(x).map_or_else(|| brief(x), |exact| format!("= {exact}"))
}

/// For a table: `0.75` if the exact value is short, else `\approx 0.12346`.
pub fn brief(x: &Rat) -> String {
    exact_if_short(x).unwrap_or_else(|| format!("\\approx {}", rounded(x, ROUGH_DIGITS)))
}

/// The open interval, with exact ends.
pub fn open(x: &Interval) -> String {
    format!("({}, {})", number(&x.lo), number(&x.hi))
}

pub fn sign(sign: Sign) -> String {
    format!("{{{}}}", sign.symbol())
}

/// A row of signs, evenly spaced.
pub fn signs(row: impl IntoIterator<Item = Sign>) -> String {
    row.into_iter().map(sign).collect::<Vec<_>>().join("\\;")
}

/// `f`, `f'`, `f''`, `f'''`, `f^{(4)}` and so on.
pub fn derivative(name: &str, order: usize) -> String {
    if order <= 3 {
        format!("{name}{}", "'".repeat(order))
    } else {
        format!("{name}^{{({order})}}")
    }
}

/// `base` raised to `exponent`; empty for the exponent 0.
pub fn power(base: &str, exponent: &Rat) -> String {
    match exponent.to_i64() {
        Some(0) => String::new(),
        Some(1) => base.to_owned(),
        _ => format!("{base}^{{{exponent}}}"),
    }
}

/// Joins terms, each given as whether it is negative and its size, without ever writing `+ -`.
/// No terms make `0`.
pub fn signed_sum(terms: impl IntoIterator<Item = (bool, String)>) -> String {
    let mut out = String::new();
    for (negative, size) in terms {
        out += match (negative, out.is_empty()) {
            (true, true) => "-",
            (true, false) => " - ",
            (false, true) => "",
            (false, false) => " + ",
        };
        out += &size;
    }
    if out.is_empty() { "0".to_owned() } else { out }
}

/// Brings a positive term of a [`signed_sum`] to its front, as in b² − 4ac and 4 + 3k − k².
pub fn positive_first(terms: &mut [(bool, String)]) {
    match terms.iter().position(|term| !term.0) {
        Some(1..) if !terms[terms.len() - 1].0 => terms.reverse(),
        Some(first) => terms[..=first].rotate_right(1),
        None => {}
    }
}

/// The term of a [`signed_sum`] that stands for those left out.
pub fn ellipsis() -> (bool, String) {
    (false, "\\cdots".to_owned())
}

/// A sum of coefficients times monomials, without zero terms or factors of 1.
pub fn sum(terms: impl IntoIterator<Item = (Rat, String)>) -> String {
    let terms = terms.into_iter().filter(|(c, _)| !c.is_zero());
    signed_sum(terms.map(|(coefficient, monomial)| {
        let size = coefficient.abs();
        let tenths = size.as_decimal().is_some() && (size.denom() % 5) == 0;
        let factor = if size.is_one() && !monomial.is_empty() {
            String::new()
        } else if tenths || size.is_integer() {
            number(&size)
        } else {
            fraction(&size)
        };
        (coefficient.is_negative(), factor + &monomial)
    }))
}

/// Highest power first.
pub fn poly(f: &Poly, unknown: &str) -> String {
    let terms = f.coefficients().into_iter().enumerate().rev();
    sum(terms.map(|(k, c)| (c, power(unknown, &Rat::int(k as i64)))))
}

/// In prose: "no", "one", "two", up to "nine", and then figures.
pub fn cardinal(n: usize) -> String {
    const WORDS: [&str; 10] = [
        "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine",
    ];
    WORDS
        .get(n)
        .map_or_else(|| n.to_string(), |&word| word.to_owned())
}

/// In prose: "no roots", "one root", "two roots", "14 roots".
pub fn count(n: usize, one: &str, many: &str) -> String {
    format!("{} {}", cardinal(n), if n == 1 { one } else { many })
}

/// In prose: "a", "a and b", "a, b and c".
pub fn list(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// For the start of a sentence.
pub fn capitalized(sentence: &str) -> String {
    let mut letters = sentence.chars();
    let first = letters.next().map(|c| c.to_ascii_uppercase());
    first.into_iter().chain(letters).collect()
}
