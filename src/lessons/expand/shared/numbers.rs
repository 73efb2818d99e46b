//! Algebraic numbers as formulas, exact or rounded.

use crate::algebra::{Int, Rat};
use crate::methods::heger::{Atom, Exact, Product, Value};
use crate::notation::tex;

/// A number with more characters than this in its plain form is shown in decimals in a figure.
const SHORT: usize = 28;

pub fn name_of(name: usize, names: &[String]) -> String {
    let spare = || format!("{{w_{{{}}}}}", name + 1);
    names.get(name).cloned().unwrap_or_else(spare)
}

pub fn is_short(x: &Exact) -> bool {
    x.to_string().replace("sqrt(", "").len() <= SHORT
}

/// Over one denominator.
pub fn number(x: &Exact, names: &[String]) -> String {
    if let Some(x) = x.as_rational() {
        return tex::sum([(x, String::new())]);
    }
    let denom = x.denominator();
    let negative = !denom.is_one() && x.0[0].coefficient.is_negative();
    let scale = Rat::from(if negative { -&denom } else { denom.clone() });
    let products = x.0.iter();
    let numer = tex::sum(products.map(|p| (&p.coefficient * &scale, factors(p, names))));
    if denom.is_one() {
        numer
    } else {
        tex::signed_sum([(negative, format!("\\frac{{{numer}}}{{{denom}}}"))])
    }
}

/// All but the rational coefficient.
fn factors(product: &Product, names: &[String]) -> String {
    let radical = |index: &Int, radicand: &str| match usize::try_from(index) {
        Ok(2) => format!("\\sqrt{{{radicand}}}"),
        _ => format!("\\sqrt[{index}]{{{radicand}}}"),
    };
    let mut out = String::new();
    for (base, exponent) in product.radicals() {
        let power = tex::power(&base.to_string(), &exponent.numer().clone().into());
        out += &radical(exponent.denom(), &power);
    }
    for (atom, power) in &product.atoms {
        out += &match &**atom {
            Atom::Named { name, .. } => {
                tex::power(&name_of(*name, names), &Rat::int(*power as i64))
            }
            Atom::Radical { index, radicand } => {
                let exponent = Rat::ratio(*power as i64, *index as i64);
                let radicand = number(radicand, names);
                if exponent.numer().is_one() {
                    radical(exponent.denom(), &radicand)
                } else {
                    format!("\\left({radicand}\\right)^{{{exponent}}}")
                }
            }
        };
    }
    let gap = if out.is_empty() { "" } else { "\\," };
    if product.is_imaginary() {
        out += &format!("{gap}i ");
    } else if !product.turn.is_zero() {
        let angle = &product.turn * 2;
        let numer = tex::sum([(angle.numer().clone().into(), "\\pi i".to_owned())]);
        out += &format!("{gap}e^{{{numer}/{}}}", angle.denom());
    }
    out
}

/// Each part to `digits` significant digits.
pub fn approximate(value: &Value, digits: usize) -> String {
    complex(&(value.re.value(), value.im.value()), digits)
}

/// The same for a real and an imaginary part.
pub fn complex((re, im): &(Rat, Rat), digits: usize) -> String {
    let mut parts = Vec::new();
    if !re.is_zero() {
        parts.push((re.is_negative(), tex::rounded(&re.abs(), digits)));
    }
    if im.abs().is_one() {
        parts.push((im.is_negative(), "i".to_owned()));
    } else if !im.is_zero() {
        parts.push((im.is_negative(), tex::rounded(&im.abs(), digits) + "\\,i"));
    }
    tex::signed_sum(parts)
}
