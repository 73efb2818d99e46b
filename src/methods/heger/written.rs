//! The coefficients of a series, in exact form.

use std::fmt;
use std::rc::Rc;

use serde::{Serialize, Serializer};

use crate::algebra::{Atom, ComplexDecimal, Exact, Rat, plain_name};
use crate::function::Expr;

#[derive(Clone, Debug, PartialEq)]
pub enum Written {
    Algebraic(Exact),
    /// From an equation with irrational coefficients. The unknown stands for the one named root.
    Constant(Expr),
}

/// The root with this value of a polynomial, given from the constant term up. A name is a number
/// that counts the named roots before it.
#[derive(Clone, Debug)]
pub struct NamedRoot {
    pub name: usize,
    pub equation: Vec<Written>,
    pub value: ComplexDecimal,
}

impl NamedRoot {
    pub fn among(atoms: &[Rc<Atom>]) -> Vec<NamedRoot> {
        let named = |atom: &Rc<Atom>| match &**atom {
            Atom::Named {
                name,
                equation,
                value,
            } => Some(NamedRoot {
                name: *name,
                equation: equation.iter().cloned().map(Written::Algebraic).collect(),
                value: value.clone(),
            }),
            Atom::Radical { .. } => None,
        };
        atoms.iter().filter_map(named).collect()
    }
}

impl Written {
    pub fn as_rational(&self) -> Option<Rat> {
        match self {
            Written::Algebraic(x) => x.as_rational(),
            Written::Constant(_) => None,
        }
    }

    /// Whether its real and imaginary parts are written as rational numbers.
    pub fn is_gaussian(&self) -> bool {
        matches!(self, Written::Algebraic(x) if x.is_gaussian())
    }

    /// Whether it refers to a named root.
    pub fn has_names(&self) -> bool {
        match self {
            Written::Algebraic(x) => x.has_names(),
            Written::Constant(x) => !x.is_constant(),
        }
    }
}

impl From<Exact> for Written {
    fn from(x: Exact) -> Written {
        Written::Algebraic(x)
    }
}

/// In the syntax of PARI/GP.
impl fmt::Display for Written {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            Written::Algebraic(x) => return x.fmt(f),
            Written::Constant(x) => x.to_string().replace(' ', ""),
        };
        let name = plain_name(0);
        let is_same_kind = |a: &u8, b: &u8| a.is_ascii_alphabetic() == b.is_ascii_alphabetic();
        for run in text.as_bytes().chunk_by(is_same_kind) {
            f.write_str(match &*String::from_utf8_lossy(run) {
                "x" => &name,
                "pi" => "Pi",
                "e" => "exp(1)",
                "i" => "I",
                "ln" => "log",
                other => other,
            })?;
        }
        Ok(())
    }
}

impl Serialize for Written {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
