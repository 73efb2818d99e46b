//! Expressions in the letters, and conditions on them, as formulas.

use crate::algebra::{Rat, Ring, Sign, Sparse, Term};
use crate::lessons::separate::shared::words;
use crate::methods::sturm::cases::{Coefficient, Condition, Count, Family, common_factor};
use crate::notation::{Tex, tex};

/// An expression with more terms than this is cut short with dots.
const MOST_TERMS: usize = 18;

/// Writes with these letters, each of which ends in a space.
pub struct Writer {
    pub letters: Vec<String>,
}

impl Writer {
    fn monomial(&self, term: &Term) -> String {
        let powers = self.letters.iter().zip(term.exponents());
        powers
            .map(|(letter, exponent)| tex::power(letter, exponent))
            .collect()
    }

    fn first_terms(&self, c: &Coefficient, most: usize) -> String {
        let written = |term: &Term| {
            let size = tex::sum([(term.coefficient.abs(), self.monomial(term))]);
            (term.coefficient.is_negative(), size)
        };
        let mut terms: Vec<_> = c.terms().iter().map(written).collect();
        tex::positive_first(&mut terms);
        let sum = tex::signed_sum(terms.iter().take(most).cloned());
        if terms.len() > most {
            sum + " + \\cdots"
        } else {
            sum
        }
    }

    pub fn sum(&self, c: &Coefficient) -> String {
        self.first_terms(c, MOST_TERMS)
    }

    /// With every term, for a trace.
    pub fn whole(&self, c: &Coefficient) -> String {
        self.first_terms(c, usize::MAX)
    }

    /// With every term, for a trace.
    pub fn whole_polynomial(&self, f: &Family, x: &str) -> String {
        let terms = f.iter().enumerate().rev().flat_map(|(k, c)| {
            let power = tex::power(x, &Rat::int(k as i64));
            c.terms()
                .iter()
                .map(move |term| (term.coefficient.clone(), self.monomial(term) + &power))
        });
        tex::sum(terms)
    }

    /// Whether it is negative as written, and its size times `power`, with what its terms share
    /// taken out of the brackets.
    fn product(&self, c: &Coefficient, power: &str) -> (bool, String) {
        let is_negative = c.terms().iter().all(|term| term.coefficient.is_negative());
        let size = if is_negative { c.negated() } else { c.clone() };
        let common = common_factor(std::slice::from_ref(&size));
        let rest = size
            .quotient(&Sparse::new([common.clone()]))
            .expect("the term divides every other");
        let bracket = match rest.terms().len() {
            1 => String::new(),
            _ if rest == size && power.is_empty() && !is_negative => return (false, self.sum(c)),
            _ => format!("({})", self.sum(&rest)),
        };
        let factors = self.monomial(&common) + &bracket + power;
        (is_negative, tex::sum([(common.coefficient, factors)]))
    }

    pub fn factored(&self, c: &Coefficient) -> String {
        tex::signed_sum((!c.is_zero()).then(|| self.product(c, "")))
    }

    /// By falling powers of the unknown `x`.
    pub fn polynomial(&self, f: &Family, x: &str) -> String {
        let terms = f.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        tex::signed_sum(terms.map(|(k, c)| self.product(c, &tex::power(x, &Rat::int(k as i64)))))
    }

    /// `p = 1, q = 2`.
    pub fn values(&self, values: &[Rat]) -> String {
        let each = self.letters.iter().zip(values);
        let each: Vec<_> = each
            .map(|(letter, value)| format!("${letter} = {}$", words::exact(value)))
            .collect();
        tex::list(&each)
    }
}

/// `> 0`, `\le 0` and the like.
pub fn relation(condition: &Condition) -> &'static str {
    match condition.signs[..] {
        [Sign::Plus] => "> 0",
        [Sign::Zero] => "= 0",
        [Sign::Minus] => "< 0",
        [Sign::Plus, Sign::Zero] => "\\ge 0",
        [Sign::Zero, Sign::Minus] => "\\le 0",
        [Sign::Plus, Sign::Minus] => "\\ne 0",
        _ => unreachable!("a condition allows one sign or two, in order"),
    }
}

/// For a table.
pub fn count(count: Count) -> Tex {
    match count {
        Count::Roots(n) => Tex::math(n.to_string()),
        Count::EveryNumber => "all".into(),
    }
}
