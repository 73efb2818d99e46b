//! Algebraic numbers as formulas, exact or rounded.

use crate::algebra::{Atom, ComplexDecimal, Exact, Int, Product, Rat};
use crate::function::{Expr, Node};
use crate::notation::expression::closed_form;
use crate::notation::tex;

/// A number with more characters than this in its plain form is shown in decimals in a figure.
const SHORT: usize = 28;
/// Keeps the index of a radical from passing for an exponent of the factor before it.
const DOT: &str = "{\\cdot}";

/// The letters in which exact numbers are written.
#[derive(Clone, Default)]
pub struct Symbols {
    /// For the roots that have no form in surds.
    pub roots: Vec<String>,
    /// Whether the user has a letter e, so that the exponential must be spelt out.
    pub e_is_taken: bool,
}

pub fn name_of(name: usize, names: &Symbols) -> String {
    let spare = || format!("{{w_{{{}}}}}", name + 1);
    names.roots.get(name).cloned().unwrap_or_else(spare)
}

pub fn is_short(x: &impl ToString) -> bool {
    x.to_string().replace("sqrt(", "").len() <= SHORT
}

/// Whether a constant times a monomial is written with a minus, and what follows the sign.
pub fn constant_term(c: &Expr, monomial: &str, names: &Symbols) -> (bool, String) {
    let is_negative = c.factors()[0].as_number().is_some_and(Rat::is_negative);
    let size = if is_negative { -c.clone() } else { c.clone() };
    // The imaginary unit is set as in every other coefficient and decimal of a series.
    let factor = closed_form(&size, &name_of(0, names)).replace("\\mathrm{i}", "i ");
    let is_fraction = factor.starts_with("\\frac") && size.terms().len() == 1;
    // The monomial would seem to belong to a function's argument.
    let is_open = size
        .factors()
        .iter()
        .any(|f| f.any(&|node| matches!(node, Node::Call(..))));
    let needs_brackets = match monomial {
        "" => is_negative && size.terms().len() > 1,
        _ => size.terms().len() > 1 || is_open && !is_fraction,
    };
    // On one line, a radical sign or an exponent might seem to cover what follows it.
    let gap = match factor.ends_with('}') && !is_fraction && !monomial.is_empty() {
        true => "\\,",
        false => " ",
    };
    match needs_brackets {
        true => (is_negative, format!("\\left({factor}\\right){monomial}")),
        false => (is_negative, format!("{factor}{gap}{monomial}")),
    }
}

/// Over one denominator.
pub fn number(x: &Exact, names: &Symbols) -> String {
    if let Some(x) = x.as_rational() {
        return tex::sum([(x, String::new())]);
    }
    let denom = x.denominator();
    let negative = !denom.is_one() && x.0[0].coefficient.is_negative();
    let scale = Rat::from(if negative { -&denom } else { denom.clone() });
    let products = x.0.iter();
    let numer = tex::sum(products.map(|product| {
        let coefficient = &product.coefficient * &scale;
        let factors = factors(product, names);
        let indexed = factors
            .strip_prefix(DOT)
            .filter(|_| coefficient.abs().is_one());
        (coefficient, indexed.unwrap_or(&factors).to_owned())
    }));
    if denom.is_one() {
        numer
    } else {
        tex::signed_sum([(negative, format!("\\frac{{{numer}}}{{{denom}}}"))])
    }
}

/// All but the rational coefficient.
fn factors(product: &Product, names: &Symbols) -> String {
    let radical = |index: &Int, radicand: &str| match usize::try_from(index) {
        Ok(2) => format!("\\sqrt{{{radicand}}}"),
        _ => format!("{DOT}\\sqrt[{index}]{{{radicand}}}"),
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
        out += &match names.e_is_taken {
            true => format!("{gap}\\mathrm{{exp}}({numer}/{})", angle.denom()),
            false => format!("{gap}e^{{{numer}/{}}}", angle.denom()),
        };
    }
    out
}

/// Each part to `digits` significant digits.
pub fn approximate(value: &ComplexDecimal, digits: usize) -> String {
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
