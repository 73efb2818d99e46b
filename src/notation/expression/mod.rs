//! An expression as the source of a formula (without the dollar signs).

#[cfg(test)]
mod tests;
mod tidy;

pub use tidy::tidied;

use super::input::Function;
use super::tex;
use crate::algebra::Rat;
use crate::function::{Call, Expr, Node};

/// The expression as it stands, with `unknown` (itself the source of a formula) for the unknown.
/// A derivative reads better once it is [`tidied`].
pub fn formula(expr: &Expr, unknown: &str) -> String {
    let printer = Printer {
        unknown: unknown.trim_end(),
        is_raised: false,
        is_closed_form: false,
    };
    printer.sum(expr)
}

/// The same for the closed form of a root, whose sums begin with their number and share their
/// denominator, as in (1 + √5)/2.
pub fn closed_form(expr: &Expr, unknown: &str) -> String {
    let printer = Printer {
        unknown: unknown.trim_end(),
        is_raised: false,
        is_closed_form: true,
    };
    printer.sum(expr)
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    unknown: &'a str,
    /// In an exponent a fraction is set on one line.
    is_raised: bool,
    is_closed_form: bool,
}

fn bracketed(inner: &str) -> String {
    format!("\\left({inner}\\right)")
}

/// The base and the exponent, if that is a number; otherwise the whole, and 1.
fn as_power(expr: &Expr) -> (&Expr, Rat) {
    match expr.node() {
        Node::Power(base, exponent) if let Some(n) = exponent.as_number() => (base, n.clone()),
        _ => (expr, Rat::one()),
    }
}

/// Whether it is written as a name with an argument after it.
fn is_named(expr: &Expr) -> bool {
    let (base, n) = as_power(expr);
    n.is_integer()
        && matches!(base.node(), Node::Call(call, _) if !matches!(call, Call::Abs | Call::Exp))
}

/// The denominator of the terms' coefficients, if none is whole and no term divides by more.
fn shared_denominator(terms: &[Expr]) -> Option<Rat> {
    let mut shared = Rat::one();
    for term in terms {
        let coefficient = term.factors()[0]
            .as_number()
            .filter(|number| !number.is_integer())?;
        let is_plain = |factor: &Expr| {
            !as_power(factor).1.is_negative() && !is_named(factor) && *factor != Expr::pi()
        };
        term.factors().iter().all(is_plain).then_some(())?;
        shared = &shared * Rat::from((coefficient * &shared).denom().clone());
    }
    Some(shared)
}

impl Printer<'_> {
    fn sum(self, expr: &Expr) -> String {
        let mut terms: Vec<_> = expr.terms().iter().map(|term| self.term(term)).collect();
        if self.is_closed_form
            && let [.., _, last] = expr.terms()
        {
            if let Some(denominator) = shared_denominator(expr.terms()) {
                let whole = |term: &Expr| Expr::number(denominator.clone()) * term.clone();
                let above = self.sum(&Expr::sum(expr.terms().iter().map(whole).collect()));
                return format!("\\frac{{{above}}}{{{denominator}}}");
            }
            terms.rotate_right(usize::from(last.as_number().is_some()));
        }
        // 1 − x² reads better than −x² + 1.
        if let [(true, _), (false, _)] = terms[..] {
            terms.swap(0, 1);
        }
        tex::signed_sum(terms)
    }

    /// Whether the term is negative, and its size.
    fn term(self, term: &Expr) -> (bool, String) {
        let (coefficient, factors) = match term.factors() {
            [first, rest @ ..] if let Some(number) = first.as_number() => (number.clone(), rest),
            all => (Rat::one(), all),
        };
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for factor in factors {
            match as_power(factor) {
                (base, n) if n.is_negative() && *base != Expr::e() => {
                    below.push(base.pow(&Expr::number(-n)))
                }
                _ => above.push(factor.clone()),
            }
        }
        let mut size = coefficient.abs();
        // Halves and quarters stay fractions, but 0.967 stays a decimal.
        // A short one is a fraction too beside π, and in an exponent where it names a root.
        let is_root = self.is_raised && factors.is_empty() && size.numer().is_one();
        let wants_fraction =
            self.is_closed_form || (size.bits() < 12 && (is_root || factors.contains(&Expr::pi())));
        let is_decimal = !wants_fraction && size.as_decimal().is_some() && size.denom() % 5 == 0;
        if !size.is_integer() && !is_decimal {
            below.insert(0, Expr::number(size.denom().clone().into()));
            size = size.numer().clone().into();
        }
        if !size.is_one() || above.is_empty() {
            above.insert(0, Expr::number(size));
        }
        let text = match (&above[..], &below[..]) {
            (_, []) => self.factors(&above),
            (_, [only]) if self.is_raised => {
                format!("{}/{}", self.factors(&above), self.factor(only, false))
            }
            _ if self.is_raised => format!(
                "{}/{}",
                self.factors(&above),
                bracketed(&self.factors(&below))
            ),
            _ => format!(
                "\\frac{{{}}}{{{}}}",
                self.grouped(&above),
                self.grouped(&below)
            ),
        };
        (coefficient.is_negative(), text)
    }

    /// Factors that a fraction's bar holds together.
    fn grouped(self, factors: &[Expr]) -> String {
        match factors {
            [only] if matches!(only.node(), Node::Sum(_) | Node::Product(_)) => self.sum(only),
            _ => self.factors(factors),
        }
    }

    fn factors(self, factors: &[Expr]) -> String {
        let mut out = String::new();
        for (k, factor) in factors.iter().enumerate() {
            let may_be_bare = !self.is_raised && factors.get(k + 1).is_none_or(is_named);
            let text = self.factor(factor, may_be_bare);
            if k > 0 && text.starts_with(|c: char| c.is_ascii_digit()) {
                out += " \\cdot ";
            } else if k > 0 && !is_named(factor) && ends_openly(&factors[k - 1]) {
                out += "\\,";
            } else if k > 0 {
                out += " ";
            }
            out += &text;
        }
        out
    }

    /// With `may_be_bare`, nothing follows that could be taken for more of a function's argument.
    fn factor(self, expr: &Expr, may_be_bare: bool) -> String {
        match expr.node() {
            Node::Number(number) if !number.is_negative() => tex::number(number),
            Node::Unknown => self.unknown.into(),
            Node::Pi => "\\pi".into(),
            Node::E => "\\mathrm{e}".into(),
            Node::I => "\\mathrm{i}".into(),
            Node::Number(_) | Node::Sum(_) | Node::Product(_) => bracketed(&self.sum(expr)),
            Node::Call(Call::Abs, inner) => format!("\\left|{}\\right|", self.sum(inner)),
            Node::Call(Call::Exp, exponent) => format!("\\mathrm{{e}}{}", self.raised(exponent)),
            Node::Call(call, argument) => self.call(*call, "", argument, may_be_bare),
            Node::Power(base, exponent) => self.power(base, exponent, may_be_bare),
        }
    }

    fn raised(self, exponent: &Expr) -> String {
        format!(
            "^{{{}}}",
            Printer {
                is_raised: true,
                ..self
            }
            .sum(exponent)
        )
    }

    fn call(self, call: Call, exponent: &str, argument: &Expr, may_be_bare: bool) -> String {
        let (name, inner) = (Function::Plain(call).tex(), self.sum(argument));
        let is_short = match argument.node() {
            Node::Number(number) => {
                number.is_integer() && !number.is_negative() && number.bits() < 16
            }
            node => matches!(node, Node::Unknown | Node::Pi),
        };
        if may_be_bare && is_short && !matches!(call, Call::Bessel(_)) {
            format!("{name}{exponent} {inner}")
        } else {
            format!("{name}{exponent}{}", bracketed(&inner))
        }
    }

    fn power(self, base: &Expr, exponent: &Expr, may_be_bare: bool) -> String {
        let n = exponent.as_number().filter(|n| n.is_positive());
        match (base.node(), n) {
            (_, Some(n))
                if n.numer().is_one()
                    && (self.is_closed_form || *n >= Rat::ratio(1, 9))
                    && !n.is_one() =>
            {
                let index = if *n == Rat::ratio(1, 2) {
                    String::new()
                } else {
                    format!("[{}]", n.denom())
                };
                format!("\\sqrt{index}{{{}}}", self.sum(base))
            }
            (Node::Call(call, argument), Some(n))
                if n.is_integer() && !matches!(call, Call::Abs | Call::Exp | Call::Bessel(_)) =>
            {
                self.call(*call, &self.raised(exponent), argument, may_be_bare)
            }
            (node, _) => {
                let inner = self.sum(base);
                let is_atom = match node {
                    Node::Number(_) => inner.bytes().all(|b| b.is_ascii_digit() || b == b'.'),
                    _ => matches!(
                        node,
                        Node::Unknown | Node::Pi | Node::E | Node::I | Node::Call(Call::Abs, _)
                    ),
                };
                (if is_atom { inner } else { bracketed(&inner) }) + &self.raised(exponent)
            }
        }
    }
}

/// Whether, on one line, the next factor could be taken for more of its root or its exponent.
fn ends_openly(expr: &Expr) -> bool {
    match expr.node() {
        Node::Power(_, exponent) => !exponent.as_number().is_some_and(Rat::is_integer),
        node => matches!(node, Node::Call(Call::Exp, _)),
    }
}
