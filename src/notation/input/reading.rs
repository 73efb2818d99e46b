//! A tree as LaTeX, to show how the input was read.

use super::Letter;
use super::functions::Function;
use super::tree::{Constant, Join, Kind, Node};
use crate::function::Call;

/// Once a side has this many bytes of LaTeX, each open sum or product ends in dots.
const SIDE_LENGTH: usize = 1_500;
/// A longer run of digits is cut in the middle.
const NUMBER_LENGTH: usize = 60;
/// Deeper parts are shown as dots.
const DEPTH: usize = 60;

pub fn side(node: &Node, letters: &[Letter]) -> String {
    let mut writer = Writer {
        letters,
        out: String::new(),
        depth: 0,
    };
    writer.node(node);
    writer.out
}

struct Writer<'a> {
    letters: &'a [Letter],
    out: String,
    depth: usize,
}

/// Whether the LaTeX of a factor opens with a digit or a fraction, which may not follow another
/// factor without a dot.
fn opens_with_number(node: &Node) -> bool {
    match &node.kind {
        Kind::Number(_) => true,
        Kind::Power(parts) => matches!(parts[0].kind, Kind::Number(_)),
        Kind::Product(factors) => {
            factors.iter().any(|(join, _)| *join == Join::Over) || opens_with_number(&factors[0].1)
        }
        _ => false,
    }
}

fn is_scientific(node: &Node) -> bool {
    matches!(&node.kind, Kind::Number(digits) if digits.contains('e'))
}

impl Writer<'_> {
    fn is_full(&self) -> bool {
        self.out.len() > SIDE_LENGTH
    }

    fn node(&mut self, node: &Node) {
        if self.depth > DEPTH || self.is_full() {
            return self.out.push_str("\\cdots ");
        }
        self.depth += 1;
        match &node.kind {
            Kind::Number(digits) => self.number(digits),
            Kind::Letter(index) => self.name(&self.letters[*index].tex()),
            Kind::Sum(terms) => self.sum(terms),
            Kind::Negative(inner) => {
                self.out.push('-');
                self.operand(inner);
            }
            Kind::Product(factors) => self.product(factors),
            Kind::Power(parts) => self.power(&parts[0], &parts[1]),
            Kind::Constant(Constant::Pi) => self.out.push_str("\\pi "),
            Kind::Constant(Constant::E) => self.name("\\mathrm{e}"),
            Kind::Constant(Constant::I) => self.name("\\mathrm{i}"),
            Kind::Constant(Constant::Degree) => self.out.push('°'),
            Kind::Call(..) | Kind::Log(_) => self.call(node, None),
            Kind::Root(radicand, index) => {
                self.out.push_str("\\sqrt");
                if *index != 2 {
                    self.out.push_str(&format!("[{index}]"));
                }
                self.braced(radicand);
            }
            Kind::Brackets(inner) => self.bracketed(inner),
        }
        self.depth -= 1;
    }

    fn power(&mut self, base: &Node, exponent: &Node) {
        let is_whole = |digits: &str| digits.bytes().all(|b| b.is_ascii_digit());
        match base.kind {
            Kind::Number(_) if is_scientific(base) => self.bracketed(base),
            Kind::Number(_)
            | Kind::Letter(_)
            | Kind::Constant(_)
            | Kind::Brackets(_)
            | Kind::Call(Function::Plain(Call::Abs), _) => self.node(base),
            Kind::Call(Function::Plain(Call::Bessel(_)), _) => self.bracketed(base),
            Kind::Call(..) | Kind::Log(_)
                if exponent.without_brackets().literal().is_some_and(is_whole) =>
            {
                return self.call(base, Some(exponent));
            }
            _ => self.bracketed(base),
        }
        self.out.push('^');
        self.braced(exponent);
    }

    /// The argument always gets brackets, since how far it reaches is what the reading must show.
    fn call(&mut self, call: &Node, exponent: Option<&Node>) {
        let argument = match &call.kind {
            Kind::Call(Function::Plain(Call::Abs), inner) => {
                self.out.push_str("\\left|");
                self.node(inner);
                return self.out.push_str("\\right|");
            }
            Kind::Call(function, argument) => {
                self.name(&function.tex());
                argument
            }
            Kind::Log(parts) => {
                self.out.push_str("\\log_");
                self.braced(&parts[0]);
                &parts[1]
            }
            _ => unreachable!("only calls are written here"),
        };
        if let Some(exponent) = exponent {
            self.out.push('^');
            self.braced(exponent);
        }
        self.bracketed(argument.without_brackets());
    }

    fn number(&mut self, literal: &str) {
        let (digits, exponent) = literal.split_once('e').unwrap_or((literal, ""));
        if digits.len() > NUMBER_LENGTH {
            let (head, tail) = (&digits[..20], &digits[digits.len() - 20..]);
            self.out.push_str(&format!("{head}\\cdots {tail}"));
        } else {
            self.out.push_str(digits);
        }
        if !exponent.is_empty() {
            self.out.push_str(&format!("\\times 10^{{{exponent}}}"));
        }
    }

    /// A letter, a constant or a function's name.
    fn name(&mut self, tex: &str) {
        // Without a dot, 2e − 3 would look like a power of ten.
        if matches!(tex, "e" | "E") && self.out.ends_with(|c: char| c.is_ascii_digit()) {
            self.out.push_str("\\cdot ");
        }
        // Without a gap, the product of s, i and n would look like the sine.
        if self.out.ends_with(|c: char| c.is_ascii_alphabetic()) {
            self.out.push(' ');
        }
        self.out.push_str(tex);
    }

    fn sum(&mut self, terms: &[Node]) {
        for (k, term) in terms.iter().enumerate() {
            if self.is_full() {
                return self.out.push_str("+\\cdots ");
            }
            if matches!(term.kind, Kind::Negative(_)) {
                self.node(term);
            } else {
                self.out.push_str(if k > 0 { "+" } else { "" });
                self.operand(term);
            }
        }
    }

    /// `a*b/c/d*e` is shown as a fraction with `a*b` above and `c*d` below, times `e`.
    fn product(&mut self, factors: &[(Join, Node)]) {
        let mut rest = factors;
        while let Some((join, first)) = rest.first() {
            let above = rest
                .iter()
                .take_while(|(join, _)| *join != Join::Over)
                .count();
            let below = rest[above..]
                .iter()
                .take_while(|(join, _)| *join == Join::Over)
                .count();
            if rest.len() < factors.len()
                && (*join == Join::Times || below > 0 || opens_with_number(first))
            {
                self.out.push_str("\\cdot ");
            }
            if self.is_full() {
                return self.out.push_str("\\cdots ");
            }
            if below == 0 {
                return self.factors(rest);
            }
            self.out.push_str("\\frac");
            for part in [&rest[..above], &rest[above..above + below]] {
                if let [(_, only)] = part {
                    self.braced(only);
                } else {
                    self.out.push('{');
                    self.factors(part);
                    self.out.push('}');
                }
            }
            rest = &rest[above + below..];
        }
    }

    fn factors(&mut self, factors: &[(Join, Node)]) {
        for (k, (join, factor)) in factors.iter().enumerate() {
            if self.is_full() {
                return self.out.push_str("\\cdots ");
            }
            if k > 0 && (*join != Join::Beside || opens_with_number(factor)) {
                self.out.push_str("\\cdot ");
            } else if k > 0 && self.needs_gap(&factors[k - 1].1, factor) {
                self.out.push_str("\\,");
            }
            self.operand(factor);
        }
    }

    /// On one line, √2x and e^xy would not show where the root or the exponent ends, nor xIRR
    /// where the name begins.
    fn needs_gap(&self, left: &Node, right: &Node) -> bool {
        let is_word = |node: &Node| {
            let base = match &node.kind {
                Kind::Power(parts) => &parts[0],
                _ => node,
            };
            matches!(base.kind, Kind::Letter(index) if self.letters[index].is_word())
        };
        match &left.kind {
            Kind::Root(..) => true,
            Kind::Power(parts)
                if parts[1].any(&|kind| matches!(kind, Kind::Letter(_) | Kind::Constant(_))) =>
            {
                true
            }
            _ => is_word(left) || is_word(right),
        }
    }

    /// What stands after a sign or among factors.
    fn operand(&mut self, node: &Node) {
        match node.kind {
            Kind::Sum(_) | Kind::Negative(_) => self.bracketed(node),
            _ => self.node(node),
        }
    }

    fn bracketed(&mut self, node: &Node) {
        self.out.push_str("\\left(");
        self.node(node);
        self.out.push_str("\\right)");
    }

    /// The layout groups what is in braces, so typed brackets are not repeated.
    fn braced(&mut self, node: &Node) {
        self.out.push('{');
        self.node(node.without_brackets());
        self.out.push('}');
    }
}
