//! The centre as text: `inf`, a rational, an expression in one square or cube root such as
//! `(1+sqrt(5))/2`, or `root(a^5-a-1,1)` for the first real root of a polynomial from the left.

use std::collections::BTreeMap;

use super::numbers;
use crate::algebra::{Poly, Rat, Term};
use crate::methods::heger::{Centre, MAX_FIELD_DEGREE};
use crate::notation::{self, Letter, tex};
use crate::roots::Algebraic;

const MAX_LENGTH: usize = 20_000;
/// In the numbers of a rational centre or under a radical sign.
const MAX_BITS: usize = 400;
/// Above this degree an exact form is never short.
const SURD_DEGREE: usize = 4;

pub fn read(text: &str) -> Option<Centre> {
    let text: String = text.split_whitespace().collect();
    let unsigned = text.trim_start_matches(['+', '-']).to_ascii_lowercase();
    if ["inf", "infinity", "oo", "∞"].contains(&unsigned.as_str()) {
        return Some(Centre::Infinity);
    }
    if text.len() > MAX_LENGTH {
        return None;
    }
    let value = match (rational(&text), text.strip_prefix("root(")) {
        (Some(value), _) => Algebraic::rational(&value),
        (_, Some(rest)) => numbered_root(rest.strip_suffix(')')?)?,
        _ => radical_expression(&text)?,
    };
    Some(Centre::At(value))
}

fn rational(text: &str) -> Option<Rat> {
    text.parse().ok().filter(|x: &Rat| x.bits() <= MAX_BITS)
}

fn numbered_root(arguments: &str) -> Option<Algebraic> {
    let (text, number) = arguments.rsplit_once(',')?;
    let equation = notation::parse(text).ok()?;
    let [letter] = equation.letters() else {
        return None;
    };
    let f = equation.univariate(letter, &BTreeMap::new()).ok()?.poly;
    let place = number.parse::<usize>().ok()?.checked_sub(1)?;
    // Beyond the limit on fields, so that too high a degree is refused with its reason.
    (f.degree() <= 2 * MAX_FIELD_DEGREE).then_some(())?;
    Algebraic::roots_of(&f).into_iter().nth(place)
}

/// Writes a for the radical, and solves x = the expression for x.
fn radical_expression(text: &str) -> Option<Algebraic> {
    let names = [("sqrt(", 2), ("cbrt(", 3), ("√(", 2), ("√", 2)];
    let (name, index) = names.into_iter().find(|(name, _)| text.contains(name))?;
    let after = text.split_once(name)?.1;
    let written = match name.ends_with('(') {
        true => &after[..=after.find(')')?],
        false => after.split(|c: char| !c.is_ascii_digit()).next()?,
    };
    let radicand = rational(written.trim_end_matches(')'))?;
    let radical = Algebraic::rational(&radicand).nth_root(index)?;
    let parts: Vec<&str> = text.split(&format!("{name}{written}")).collect();
    if parts.iter().any(|part| part.contains(char::is_alphabetic)) {
        return None;
    }
    let equation = notation::parse(&format!("x=({})", parts.join("(a)"))).ok()?;
    let (x, a) = (Letter::from_name("x")?, Letter::from_name("a")?);
    let terms = equation.bivariate(&x, &a, &BTreeMap::new()).ok()?;
    let lowest = terms.terms().iter().map(Term::alpha).min()?;
    let mut sides = [Poly::from_ints(&[]), Poly::from_ints(&[])];
    for term in terms.terms() {
        let power = (term.alpha() - &lowest)
            .to_i64()
            .filter(|&power| power <= 16)?;
        let side = sides.get_mut(usize::try_from(term.r().to_i64()?).ok()?)?;
        *side = &*side
            + Poly::from_ints(&[0, 1])
                .pow(power as usize)
                .scaled(&term.coefficient);
    }
    radical.image(&-&sides[0], &sides[1])
}

/// Text that [`read`] takes back.
pub fn write(centre: &Centre) -> String {
    let Centre::At(c) = centre else {
        return "inf".to_owned();
    };
    let bits: usize = c.minimal.coefficients().iter().map(Rat::bits).sum();
    if c.minimal.degree() <= 2 && bits <= MAX_BITS / 2 {
        return c.exact().0.to_string();
    }
    let mut text = String::new();
    for (power, c) in c.minimal.coefficients().iter().enumerate().rev() {
        if !c.is_zero() {
            text.push(c.sign().symbol());
            if power == 0 || !c.abs().is_one() {
                text += &c.abs().to_string();
            }
            match power {
                0 => {}
                1 => text += "a",
                _ => text += &format!("a^{power}"),
            }
        }
    }
    format!("root({},{})", text.trim_start_matches('+'), c.index + 1)
}

/// The exact form of a number, if it is a short one without named roots.
pub fn surd(c: &Algebraic) -> Option<String> {
    let (exact, named) = (c.minimal.degree() <= SURD_DEGREE).then(|| c.exact())?;
    let simple = c.minimal.degree() <= 2 || exact.0.len() == 1;
    (simple && named.is_empty() && numbers::is_short(&exact))
        .then(|| numbers::number(&exact, &numbers::Symbols::default()))
}

/// For a table or a label: `\sqrt{2}` or `\approx 1.1673`.
pub fn brief(centre: &Centre) -> String {
    match centre {
        Centre::Infinity => "\\infty".to_owned(),
        Centre::At(c) => surd(c).unwrap_or_else(|| format!("\\approx {}", rough(c))),
    }
}

/// `= \sqrt{2}` or `\approx 1.1673`.
pub fn equals(c: &Algebraic) -> String {
    surd(c).map_or_else(|| format!("\\approx {}", rough(c)), |s| format!("= {s}"))
}

pub fn rough(c: &Algebraic) -> String {
    tex::rounded(&c.approximation(64), 5)
}

/// For a table: `1/4`, `\sqrt{2} \approx 1.4142` or `\approx 1.1673`.
pub fn with_decimal(c: &Algebraic) -> String {
    match (surd(c), c.as_rational()) {
        (Some(exact), Some(_)) => exact,
        (Some(exact), None) => format!("{exact} \\approx {}", rough(c)),
        (None, _) => format!("\\approx {}", rough(c)),
    }
}
