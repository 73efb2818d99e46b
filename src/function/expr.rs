//! An expression in one unknown, as it was typed.
//!
//! The constructors do the arithmetic of rational numbers and nothing else, because any other
//! simplifying could change the domain: `x/x` and `0 ln x` stay as they are.

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::algebra::Rat;

/// A power of a rational number is left standing if it would take more bits than this.
const MAX_POWER_BITS: usize = 1 << 16;

/// An expression in one unknown. A clone shares the tree.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Expr(Arc<Node>);

/// The top of an expression. A difference is a sum with a factor -1, a quotient is a product with
/// a power -1, and a root is a power with a fraction for its exponent.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Node {
    Number(Rat),
    Unknown,
    Pi,
    E,
    /// The imaginary unit. It only carries complex coefficients, and has no real value.
    I,
    /// Two or more terms, none of them a sum. At most one is a number, and it comes last.
    Sum(Vec<Expr>),
    /// Two or more factors, none of them a product. At most one is a number, and it comes first.
    Product(Vec<Expr>),
    /// A base and its exponent. A rational exponent with an odd denominator takes the real root of
    /// a negative base. An exponent that holds the unknown needs a positive base.
    Power(Expr, Expr),
    Call(Call, Expr),
}

/// A function of one argument. Angles are radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Call {
    Abs,
    Exp,
    Ln,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    /// Bessel's function of the first kind, of this order.
    Bessel(u32),
}

impl Expr {
    fn new(node: Node) -> Expr {
        Expr(Arc::new(node))
    }

    pub fn node(&self) -> &Node {
        &self.0
    }

    pub fn number(value: Rat) -> Expr {
        Expr::new(Node::Number(value))
    }

    pub fn int(value: i64) -> Expr {
        Expr::number(Rat::int(value))
    }

    pub fn unknown() -> Expr {
        Expr::new(Node::Unknown)
    }

    pub fn pi() -> Expr {
        Expr::new(Node::Pi)
    }

    pub fn e() -> Expr {
        Expr::new(Node::E)
    }

    pub fn i() -> Expr {
        Expr::new(Node::I)
    }

    pub fn sum(terms: Vec<Expr>) -> Expr {
        let (mut kept, mut constant) = (Vec::new(), Rat::zero());
        for term in terms.iter().flat_map(Expr::terms) {
            match term.as_number() {
                Some(number) => constant += number,
                None => kept.push(term.clone()),
            }
        }
        if !constant.is_zero() || kept.is_empty() {
            kept.push(Expr::number(constant));
        }
        Expr::joined(kept, Node::Sum)
    }

    pub fn product(factors: Vec<Expr>) -> Expr {
        let (mut kept, mut constant) = (Vec::new(), Rat::one());
        for factor in factors.iter().flat_map(Expr::factors) {
            match factor.as_number() {
                Some(number) => constant = constant * number,
                None => kept.push(factor.clone()),
            }
        }
        if !constant.is_one() || kept.is_empty() {
            kept.insert(0, Expr::number(constant));
        }
        Expr::joined(kept, Node::Product)
    }

    fn joined(mut parts: Vec<Expr>, join: fn(Vec<Expr>) -> Node) -> Expr {
        if parts.len() == 1 {
            parts.remove(0)
        } else {
            Expr::new(join(parts))
        }
    }

    /// A negative power of 0 is left standing, and is undefined.
    pub fn pow(&self, exponent: &Expr) -> Expr {
        let whole = exponent.as_number().and_then(Rat::to_i64);
        if whole == Some(1) {
            return self.clone();
        }
        if let (Some(base), Some(n)) = (self.as_number(), whole) {
            let small = n.unsigned_abs() <= (MAX_POWER_BITS / base.bits()).max(1) as u64;
            if small && (n >= 0 || !base.is_zero()) {
                return Expr::number(base.pow(n));
            }
        }
        Expr::new(Node::Power(self.clone(), exponent.clone()))
    }

    pub fn powi(&self, exponent: i64) -> Expr {
        self.pow(&Expr::int(exponent))
    }

    /// The real root of the given index. Panics if the index is 0.
    pub fn root(&self, index: i64) -> Expr {
        self.pow(&Expr::number(Rat::ratio(1, index)))
    }

    pub fn sqrt(&self) -> Expr {
        self.root(2)
    }

    pub fn call(&self, call: Call) -> Expr {
        Expr::new(Node::Call(call, self.clone()))
    }

    pub fn log(&self, base: &Expr) -> Expr {
        self.call(Call::Ln) / base.call(Call::Ln)
    }

    pub fn sec(&self) -> Expr {
        self.call(Call::Cos).powi(-1)
    }

    pub fn csc(&self) -> Expr {
        self.call(Call::Sin).powi(-1)
    }

    /// Unlike `1/tan u`, this is defined where the cosine vanishes.
    pub fn cot(&self) -> Expr {
        self.call(Call::Cos) / self.call(Call::Sin)
    }

    pub fn as_number(&self) -> Option<&Rat> {
        match self.node() {
            Node::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The terms of a sum, or the expression alone.
    pub fn terms(&self) -> &[Expr] {
        match self.node() {
            Node::Sum(terms) => terms,
            _ => std::slice::from_ref(self),
        }
    }

    /// The factors of a product, or the expression alone.
    pub fn factors(&self) -> &[Expr] {
        match self.node() {
            Node::Product(factors) => factors,
            _ => std::slice::from_ref(self),
        }
    }

    /// The parts from which the top is made.
    pub fn operands(&self) -> impl Iterator<Item = &Expr> {
        let (first, rest) = match self.node() {
            Node::Sum(parts) | Node::Product(parts) => (None, &parts[..]),
            Node::Power(base, exponent) => (Some(base), std::slice::from_ref(exponent)),
            Node::Call(_, argument) => (Some(argument), &[][..]),
            _ => (None, &[][..]),
        };
        first.into_iter().chain(rest)
    }

    /// The number of nodes.
    pub fn size(&self) -> usize {
        1 + self.operands().map(Expr::size).sum::<usize>()
    }

    /// Whether the test holds for the expression or for any part of it.
    pub fn any(&self, test: &dyn Fn(&Node) -> bool) -> bool {
        test(self.node()) || self.operands().any(|part| part.any(test))
    }

    pub fn is_constant(&self) -> bool {
        !self.any(&|node| matches!(node, Node::Unknown))
    }

    /// Whether the imaginary unit is absent.
    pub fn is_real(&self) -> bool {
        !self.any(&|node| matches!(node, Node::I))
    }

    /// The expression with `value` in the place of the unknown.
    pub fn substituted(&self, value: &Expr) -> Expr {
        match self.node() {
            Node::Unknown => value.clone(),
            _ => self.map(&mut |part| part.substituted(value)),
        }
    }

    /// The same operation on changed operands.
    pub fn map(&self, change: &mut dyn FnMut(&Expr) -> Expr) -> Expr {
        match self.node() {
            Node::Sum(terms) => Expr::sum(terms.iter().map(change).collect()),
            Node::Product(factors) => Expr::product(factors.iter().map(change).collect()),
            Node::Power(base, exponent) => change(base).pow(&change(exponent)),
            Node::Call(call, argument) => change(argument).call(*call),
            _ => self.clone(),
        }
    }
}

impl Add for Expr {
    type Output = Expr;
    fn add(self, other: Expr) -> Expr {
        Expr::sum(vec![self, other])
    }
}

impl Sub for Expr {
    type Output = Expr;
    fn sub(self, other: Expr) -> Expr {
        Expr::sum(vec![self, -other])
    }
}

impl Mul for Expr {
    type Output = Expr;
    fn mul(self, other: Expr) -> Expr {
        Expr::product(vec![self, other])
    }
}

impl Div for Expr {
    type Output = Expr;
    fn div(self, other: Expr) -> Expr {
        Expr::product(vec![self, other.powi(-1)])
    }
}

impl Neg for Expr {
    type Output = Expr;
    fn neg(self) -> Expr {
        Expr::int(-1) * self
    }
}
