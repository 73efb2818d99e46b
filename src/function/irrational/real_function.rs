//! A real polynomial with exact coefficients as a real function.

use std::cell::OnceCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::IrrationalPoly;
use crate::algebra::{Interval, Rat, Sign};
use crate::function::{Expression, Function, RealFunction};
use crate::subject::Subject;

/// The expression gives the enclosures, and the polynomial the exact answers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct IrrationalFunction {
    pub expression: Expression,
    degree: usize,
    /// Only the expression travels between workers, and this is found again if it is asked for.
    #[serde(skip)]
    exact: OnceCell<Option<IrrationalPoly>>,
}

impl IrrationalFunction {
    pub fn exact(&self) -> Option<&IrrationalPoly> {
        Subject::Functions.require();
        let recognise = || IrrationalPoly::recognise(&self.expression.written()).ok();
        self.exact.get_or_init(recognise).as_ref()
    }
}

impl PartialEq for IrrationalFunction {
    fn eq(&self, other: &IrrationalFunction) -> bool {
        self.expression == other.expression
    }
}

/// The polynomial must be real. One whose coefficients are all rational takes the fast path.
impl From<IrrationalPoly> for Function {
    fn from(f: IrrationalPoly) -> Function {
        Subject::Functions.require();
        assert!(f.is_real(), "a real function needs real coefficients");
        if let Some(rational) = f.as_rational() {
            return rational.into();
        }
        Function::Irrational(Rc::new(IrrationalFunction {
            expression: Expression::new(f.to_expr()),
            degree: f.degree(),
            exact: Some(f).into(),
        }))
    }
}

impl RealFunction for IrrationalFunction {
    fn derivative(&self) -> Function {
        match self.exact() {
            Some(f) => f.derivative().into(),
            None => self.expression.derivative(),
        }
    }

    fn taylor(&self, x: &Interval, terms: usize, bits: usize) -> Option<Vec<Interval>> {
        self.expression.taylor(x, terms, bits)
    }

    fn sign_at(&self, x: &Rat) -> Option<Sign> {
        match self.exact.get() {
            Some(Some(f)) => f.value(x).sign(),
            _ => self.expression.sign_at(x),
        }
    }

    fn float_range(&self, x: [f64; 2]) -> Option<[f64; 2]> {
        self.expression.float_range(x)
    }

    fn degree(&self) -> Option<usize> {
        Some(self.degree)
    }

    fn describe(&self) -> String {
        self.expression.describe()
    }
}
