//! A solution in words and formulas.

use super::PolynomialSolution;
use crate::algebra::{Decimal, Exact, Factor, Int, Irreducibility, Poly, Rat};
use crate::lessons::results::numbers;
use crate::lessons::{Entry, Results};
use crate::notation::expression::closed_form;
use crate::notation::{Tex, math, prose, tex};
use crate::roots;

/// A factor with more terms than this is given by its degree alone.
const LONGEST_FACTOR: usize = 24;
/// Factors and excluded values beyond this many are only counted.
const MOST_NAMED: usize = 60;

impl PolynomialSolution {
    /// What is known so far, with `x` for the unknown.
    pub fn results(&self, x: &str) -> Results {
        let real = self
            .real
            .iter()
            .enumerate()
            .map(|(k, (root, value))| Entry {
                name: math!("{x}_{{{}}}", k + 1),
                value: match self.radical_form(root) {
                    Some(form) => math!("= {} {}", closed_form(form, ""), real_value(value, None)),
                    None => Tex::math(real_value(value, self.real_form(root))),
                },
                multiplicity: root.multiplicity(),
            });
        let pairs = self.complex.iter().step_by(2).enumerate().map(|(k, root)| {
            let first = self.real.len() + 2 * k + 1;
            let (re, im) = (&root.printed.re, &root.printed.im);
            Entry {
                name: math!("{x}_{{{first},{}}}", first + 1),
                value: Tex::math(pair_value(re, im, self.complex_form(root))),
                multiplicity: root.multiplicity,
            }
        });
        Results {
            summary: self.summary(),
            entries: real.chain(pairs).collect(),
            real_count: self.real.len(),
            factors: self.factors(x),
            excluded: excluded(&self.excluded, x),
            ..Results::default()
        }
    }

    fn summary(&self) -> Tex {
        let pairs = self.imaginary_pairs();
        let counted = self.poly.degree() - 2 * pairs;
        numbers::counts(self.real.len(), counted, pairs).into()
    }

    fn factors(&self, x: &str) -> Option<Tex> {
        let factorization = &self.forms.as_ref()?.factorization;
        let factors = &factorization.factors;
        if factors
            .iter()
            .map(|factor| factor.multiplicity)
            .sum::<usize>()
            < 2
        {
            return None;
        }
        let mut product = match &factorization.constant {
            c if c.is_one() => String::new(),
            c if (-c).is_one() => "-".into(),
            c => tex::fraction(c),
        };
        // A bare power of the unknown goes first, as people write it.
        let (bare, bracketed): (Vec<_>, Vec<_>) = factors
            .iter()
            .partition(|f| f.poly.coefficient(0).is_zero());
        product.extend(
            bare.iter()
                .map(|f| tex::power(x, &Rat::int(f.multiplicity as i64))),
        );
        let named = bracketed
            .iter()
            .take(MOST_NAMED)
            .map(|factor| power(factor, x));
        product += &named.collect::<String>();
        let more = match bracketed.len().saturating_sub(MOST_NAMED) {
            0 => String::new(),
            rest => format!(" and {rest} more"),
        };
        let unsure = factors
            .iter()
            .any(|f| f.irreducibility == Irreducibility::Unproved);
        Some(prose!(
            "${product}${more}{}",
            if unsure {
                ", which may split further"
            } else {
                ""
            }
        ))
    }
}

/// The polynomial, or its first term if it is long.
pub fn abridged(f: &Poly, x: &str) -> String {
    let terms = f.numer().coefficients().iter().filter(|c| !c.is_zero());
    if terms.count() <= LONGEST_FACTOR {
        return tex::poly(f, x);
    }
    let top = tex::power(x, &Rat::int(f.degree() as i64));
    format!("{} + \\cdots", tex::sum([(f.leading(), top)]))
}

fn power(factor: &Factor, x: &str) -> String {
    let base = format!("\\left({}\\right)", abridged(&factor.poly, x));
    tex::power(&base, &Rat::int(factor.multiplicity as i64))
}

fn real_value(value: &Decimal, form: Option<Exact>) -> String {
    let near = format!("\\approx {}", tex::significant(value));
    if let Some(surd) = form.as_ref().and_then(Exact::quadratic_parts) {
        let sign = if surd[1] < Int::ZERO { "-" } else { "+" };
        return format!("= {} {near}", surd_with(&surd, sign));
    }
    match form.and_then(|form| form.as_rational()) {
        None => near,
        Some(x) => numbers::rational(&x, value),
    }
}

fn pair_value(re: &Decimal, im: &Decimal, form: Option<Exact>) -> String {
    let part = |x: &Decimal| Some(tex::significant(x)).filter(|_| !x.mantissa.is_zero());
    let near = match part(re) {
        Some(re) => format!("\\approx {re} \\pm {}\\,i", tex::significant(im)),
        None => format!("\\approx {{\\pm}}{}\\,i", tex::significant(im)),
    };
    match form.and_then(|form| form.quadratic_parts()) {
        Some(surd) if surd[2..] == [Int::NEG_ONE, Int::ONE] => {
            format!("= {}", surd_with(&surd, "\\pm"))
        }
        Some(surd) => format!("= {} {near}", surd_with(&surd, "\\pm")),
        _ => near,
    }
}

/// (p + q √d) / r, with `sign` in place of the sign of q.
fn surd_with([p, q, d, r]: &[Int; 4], sign: &str) -> String {
    let size = |n: &Int| Rat::from(n.clone()).abs();
    let unit = if *d < Int::ZERO { "i" } else { "" };
    let radical = if size(d).is_one() {
        String::new()
    } else {
        format!("\\sqrt{{{}}}", size(d))
    };
    let term = tex::sum([(size(q), format!("{unit}{radical}"))]);
    let over = |above: String| {
        if r.is_one() {
            above
        } else {
            format!("\\frac{{{above}}}{{{r}}}")
        }
    };
    match sign {
        _ if !p.is_zero() => over(format!("{p} {sign} {term}")),
        "+" => over(term),
        _ => format!("{{{sign}}}{}", over(term)),
    }
}

fn excluded(zeros: &Poly, x: &str) -> Option<Tex> {
    if zeros.degree() == 0 {
        return None;
    }
    let factors = roots::exact_forms(zeros).factorization.factors;
    let mut names: Vec<String> = (factors.iter().take(MOST_NAMED))
        .map(|Factor { poly, .. }| {
            match Exact::quadratic_root(poly, true).and_then(|x| x.quadratic_parts()) {
                Some(surd) => format!("${x} = {}$", surd_with(&surd, "\\pm")),
                None if poly.degree() == 1 => {
                    format!("${x} = {}$", tex::number(&-poly.monic().coefficient(0)))
                }
                None => format!("the roots of ${}$", abridged(poly, x)),
            }
        })
        .collect();
    if factors.len() > MOST_NAMED {
        names.push("further values".into());
    }
    Some(prose!(
        "Excluded, since a denominator is zero there: {}.",
        tex::list(&names)
    ))
}
