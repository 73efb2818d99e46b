//! An expression as it was typed.
//!
//! Sums and products are flat lists, so the depth of a tree is a small multiple of
//! `limits::NESTING`, and walking or dropping it by recursion is safe.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::functions::Function;

/// Bytes of the original text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span {
            start: start as u32,
            end: end.max(start) as u32,
        }
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The empty span at its start.
    pub fn before(self) -> Span {
        Span::new(self.start(), self.start())
    }

    /// The empty span at its end.
    pub fn after(self) -> Span {
        Span::new(self.end(), self.end())
    }

    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    /// From the start of this span to the end of a later one.
    pub fn to(self, last: Span) -> Span {
        Span {
            start: self.start,
            end: last.end.max(self.start),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Kind {
    /// ASCII digits, perhaps with a point and an exponent, as in `1.5e-3`; or a factorial, `5!`.
    Number(Box<str>),
    /// An index into the equation's letters.
    Letter(usize),
    /// A subtracted term is a `Negative`.
    Sum(Box<[Node]>),
    Negative(Box<Node>),
    Product(Box<[(Join, Node)]>),
    /// Base and exponent.
    Power(Box<[Node; 2]>),
    /// Radicand and index.
    Root(Box<Node>, u32),
    Brackets(Box<Node>),
    Constant(Constant),
    Call(Function, Box<Node>),
    /// Base and argument.
    Log(Box<[Node; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Pi,
    E,
    I,
    /// The sign °, which is the factor π/180.
    Degree,
}

/// How a factor is tied to those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    Beside,
    Times,
    Over,
}

impl Node {
    /// Visits this node and all below it, parents first and then from left to right.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Node)) {
        visit(self);
        match &self.kind {
            Kind::Number(_) | Kind::Letter(_) | Kind::Constant(_) => {}
            Kind::Sum(terms) => terms.iter().for_each(|term| term.walk(visit)),
            Kind::Product(factors) => factors.iter().for_each(|(_, factor)| factor.walk(visit)),
            Kind::Power(parts) | Kind::Log(parts) => parts.iter().for_each(|part| part.walk(visit)),
            Kind::Negative(inner)
            | Kind::Root(inner, _)
            | Kind::Brackets(inner)
            | Kind::Call(_, inner) => inner.walk(visit),
        }
    }

    /// Whether the test holds for this node or for any below it.
    pub fn any(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| found |= test(&node.kind));
        found
    }

    pub fn without_brackets(&self) -> &Node {
        let mut node = self;
        while let Kind::Brackets(inner) = &node.kind {
            node = inner;
        }
        node
    }

    pub fn literal(&self) -> Option<&str> {
        match &self.kind {
            Kind::Number(literal) => Some(literal),
            _ => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.literal() == Some("0")
    }
}
