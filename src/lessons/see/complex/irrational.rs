//! The roots of a polynomial with irrational or imaginary coefficients, as points with their words.

use super::placed_root::{DIGITS, PlacedRoot, written};
use crate::algebra::{Decimal, Sign};
use crate::function::irrational::{IrrationalPoly, RootForm};
use crate::function::{Expr, Node};
use crate::notation::{Tex, expression, tex};
use crate::roots::ComplexRoot;
use crate::subject::Subject;

/// An exact form with more characters than this is given as a decimal.
const LONGEST_FORM: usize = 24;
/// Above this degree no exact forms are sought.
const MOST_FOR_FORMS: usize = 12;

/// In the order of the result strip. Where the coefficients are real, a pair is one entry.
pub fn placed_roots(f: &IrrationalPoly, i: &str) -> Option<Vec<PlacedRoot>> {
    Subject::Functions.require();
    let (mut roots, mut digits) = (f.roots()?, DIGITS);
    let rounded = loop {
        let rounded: Option<Vec<ComplexRoot>> =
            roots.iter_mut().map(|root| root.rounded(digits)).collect();
        let rounded = rounded?;
        let same = |a: &ComplexRoot, b: &ComplexRoot| {
            a.printed.re == b.printed.re && a.printed.im == b.printed.im
        };
        if (1..rounded.len()).all(|k| !rounded[..k].iter().any(|other| same(other, &rounded[k]))) {
            break rounded;
        }
        digits *= 2;
    };
    let mut forms = if f.degree() <= MOST_FOR_FORMS {
        f.forms(&mut roots)
    } else {
        Vec::new()
    };
    forms.resize(roots.len(), None);
    let is_symmetric = f.is_real();
    let place = |((z, form), number): ((ComplexRoot, Option<RootForm>), usize)| {
        let is_pair = is_symmetric && !z.im.is_zero();
        let sign = match z.im.sign() {
            Sign::Minus if is_pair => return None,
            _ if is_pair => "\\pm",
            Sign::Minus => "-",
            _ => "+",
        };
        let (re, im) = (z.printed.re, z.printed.im);
        let size = Decimal {
            mantissa: &im.mantissa * im.mantissa.signum(),
            places: im.places,
        };
        let decimal = if z.im.is_zero() {
            tex::decimal(&re)
        } else {
            written(&re, sign, &size, i)
        };
        let exact = form.map(|form| written_exactly(&form, sign, i));
        let exact = exact.filter(|form| Tex::math(form).to_text().chars().count() <= LONGEST_FORM);
        Some(PlacedRoot {
            equals: exact.map_or_else(
                || format!("\\approx {decimal}"),
                |exact| format!("= {exact}"),
            ),
            printed: is_pair.then_some([re, size]),
            re: z.re,
            im: z.im,
            radius: z.radius,
            multiplicity: z.multiplicity,
            number,
        })
    };
    Some(
        rounded
            .into_iter()
            .zip(forms)
            .zip(1..)
            .filter_map(place)
            .collect(),
    )
}

/// `sign` stands before the size of the imaginary part.
fn written_exactly(RootForm { re, im }: &RootForm, sign: &str, i: &str) -> String {
    let (zero, re_formula) = (Expr::int(0), expression::formula(re, ""));
    if *im == zero {
        return re_formula;
    }
    let size = if im.sign() == Some(Sign::Minus) {
        expression::tidied(&-im.clone())
    } else {
        im.clone()
    };
    let im = match (expression::formula(&size, ""), size.node()) {
        (formula, _) if formula == "1" => i.to_owned(),
        (formula, Node::Sum(_)) => format!("({formula})\\,{i}"),
        (formula, _) => format!("{formula}\\,{i}"),
    };
    match (*re == zero, sign) {
        (true, "+") => im,
        (true, _) => format!("{sign} {im}"),
        (false, _) => format!("{re_formula} {sign} {im}"),
    }
}
