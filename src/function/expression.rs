//! An expression, or one of its derivatives, as a real function.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::enclosure::{Big, Bounds, Demand, Float, Program};
use super::form::Normaliser;
use super::{Expr, FIRST_BITS, Function, RealFunction, precisions};
use crate::algebra::{Int, Interval, Rat, Sign};
use crate::subject::Subject;

/// A derivative of an expression; that of order 0 is the expression itself.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Expression {
    typed: Expr,
    order: usize,
    /// Shared by all derivatives, and made when it is first needed.
    #[serde(skip)]
    prepared: Rc<OnceCell<Prepared>>,
}

#[derive(Debug)]
struct Prepared {
    settled: Expr,
    program: Program,
    /// The derivatives from the first on, as far as they are known and hold on every piece.
    derivatives: RefCell<Vec<Expr>>,
}

impl PartialEq for Expression {
    fn eq(&self, other: &Expression) -> bool {
        self.order == other.order && self.typed == other.typed
    }
}

impl From<Expr> for Function {
    fn from(expr: Expr) -> Function {
        Function::Expression(Rc::new(Expression::new(expr)))
    }
}

impl Expression {
    pub fn new(typed: Expr) -> Expression {
        Subject::Functions.require();
        Expression {
            typed,
            order: 0,
            prepared: Rc::default(),
        }
    }

    /// The expression of which this is a derivative.
    pub fn typed(&self) -> &Expr {
        &self.typed
    }

    pub fn order(&self) -> usize {
        self.order
    }

    /// The derivative that lies this many orders higher.
    pub fn derived(&self, times: usize) -> Expression {
        Expression {
            order: self.order + times,
            ..self.clone()
        }
    }

    fn prepared(&self) -> &Prepared {
        Subject::Functions.require();
        self.prepared.get_or_init(|| {
            let settled = self.typed.settled();
            Prepared {
                program: Program::new(&settled),
                settled,
                derivatives: RefCell::default(),
            }
        })
    }

    /// [`Expression::typed`], as [`Expr::settled`] leaves it.
    pub fn settled(&self) -> &Expr {
        &self.prepared().settled
    }

    /// The derivative written out. It is right wherever the expression is analytic, and may be
    /// defined more widely. Its length can double with each order.
    pub fn written(&self) -> Expr {
        let plain = || (0..self.order).fold(self.settled().clone(), |f, _| f.derivative());
        self.written_near(None).unwrap_or_else(plain)
    }

    /// The derivative with like terms collected, on the analytic piece that holds `sample`.
    pub fn written_near(&self, sample: Option<&Rat>) -> Option<Expr> {
        let mut known = self.prepared().derivatives.borrow_mut();
        let start = known.len().min(self.order);
        let mut written = known[..start].last().unwrap_or(self.settled()).clone();
        let normaliser = Normaliser::new(sample);
        for _ in start..self.order {
            written = normaliser.form(&written.derivative())?.to_expr();
            if normaliser.is_general() {
                known.push(written.clone());
            }
        }
        Some(written)
    }

    /// Turns terms of the expression's series, from the index `order` on, into this function's.
    fn rescaled<F: Float>(&self, mut terms: Vec<Bounds<F>>, bits: usize) -> Vec<Bounds<F>> {
        for (k, term) in terms.iter_mut().enumerate() {
            for factor in (k + 1..=k + self.order).filter(|&factor| factor > 1) {
                *term = term.times(factor as f64, bits);
            }
        }
        terms
    }

    /// Encloses the values on `x` by plain interval arithmetic. A derivative must be analytic there.
    pub fn value<F: Float>(&self, x: &Bounds<F>, demand: Demand, bits: usize) -> Option<Bounds<F>> {
        match self.order {
            0 => self.prepared().program.value(x, demand, bits),
            _ => self.series(x, 1, bits)?.pop(),
        }
    }

    /// Encloses the Taylor coefficients on `x` by plain interval arithmetic.
    pub fn series<F: Float>(
        &self,
        x: &Bounds<F>,
        terms: usize,
        bits: usize,
    ) -> Option<Vec<Bounds<F>>> {
        let mut all = self
            .prepared()
            .program
            .series(x, self.order + terms, bits)?;
        Some(self.rescaled(all.split_off(self.order), bits))
    }

    /// Tight enclosures of the Taylor coefficients on `x`, and whether more bits would help.
    pub fn enclose(
        &self,
        x: &Interval,
        terms: usize,
        bits: usize,
    ) -> Option<(Vec<Bounds<Big>>, bool)> {
        let program = &self.prepared().program;
        let (series, is_blurred) = program.enclose(x, self.order, self.order + terms, bits)?;
        Some((self.rescaled(series, bits), is_blurred))
    }

    /// The value at `x` as a constant, where the function is known to be defined.
    fn at(&self, x: &Rat) -> Option<Expr> {
        Some(
            self.written_near(Some(x))?
                .substituted(&Expr::number(x.clone())),
        )
    }

    /// As [`RealFunction::sign_at`], but it gives up sooner: once it has tried `most_bits`.
    pub fn sign_within(&self, x: &Rat, most_bits: usize) -> Option<Sign> {
        let rough = self.value(&Bounds::<f64>::rational(x, 53), Demand::Defined, 53);
        if let Some(sign) = rough.and_then(|value| value.sign()) {
            return Some(sign);
        }
        let mut is_tested = false;
        for bits in precisions(x).take_while(|bits| bits / 2 < most_bits) {
            match self.value(&Bounds::<Big>::rational(x, bits), Demand::Defined, bits) {
                Some(value) if value.sign().is_some() => return value.sign(),
                None if self.order == 0 => return self.at(x)?.sign(),
                Some(_) if !std::mem::replace(&mut is_tested, true) => {
                    let exact = self
                        .at(x)
                        .and_then(|value| Normaliser::new(None).rational(&value));
                    if let Some(exact) = exact {
                        return Some(exact.sign());
                    }
                }
                _ => {}
            }
        }
        None
    }

    /// An enclosure of the value at `x`, or the value itself if that is proved a short rational.
    fn sharpened(&self, x: &Rat, scale: &Rat, value: Interval) -> Interval {
        let guess = Bounds::<f64>::around(&value, 53);
        let is_short = guess.holds_zero() || short_fraction(guess.lo, 1 << 16).is_some();
        let exact = (is_short && !value.is_point()).then(|| self.at(x)?.rational_value());
        exact
            .flatten()
            .map_or(value, |exact| Interval::point(exact * scale))
    }
}

/// The fraction with a denominator up to `limit` that a double seems to be. It is only a guess.
pub fn short_fraction(x: f64, limit: i64) -> Option<Rat> {
    let (mut rest, mut last, mut this) = (x, [0.0, 1.0], [1.0, 0.0]);
    while this[1] <= limit as f64 && x.abs() < 1e12 {
        let whole = rest.floor();
        (last, this) = (this, [0, 1].map(|k| whole * this[k] + last[k]));
        let error = (this[0] / this[1] - x).abs();
        if this[1] <= limit as f64 && error <= 1e-12 * x.abs() {
            return Some(Rat::ratio(this[0] as i64, this[1] as i64));
        }
        rest = 1.0 / (rest - whole);
    }
    None
}

impl RealFunction for Expression {
    fn derivative(&self) -> Function {
        Function::Expression(Rc::new(self.derived(1)))
    }

    fn taylor(&self, x: &Interval, terms: usize, bits: usize) -> Option<Vec<Interval>> {
        Subject::Functions.require();
        let (series, _) = self.enclose(x, terms.max(1), bits.max(FIRST_BITS))?;
        let mut factorial = Int::ONE;
        let term = |(k, term): (usize, &Bounds<Big>)| {
            factorial *= k.max(1);
            // Exact values are what a caption prints, and it prints only the first few.
            if !x.is_point() || k > 2 {
                return term.to_interval();
            }
            let scale = Rat::new(Int::ONE, factorial.clone());
            Some(
                self.derived(k)
                    .sharpened(&x.lo, &scale, term.to_interval()?),
            )
        };
        series.iter().take(terms).enumerate().map(term).collect()
    }

    /// Unlike the series, the values reach to a corner or to the end of a radical's domain.
    fn range(&self, x: &Interval, bits: usize) -> Option<Interval> {
        Subject::Functions.require();
        let bits = bits.max(FIRST_BITS);
        if let Some(mut series) = self.taylor(x, 1, bits) {
            return series.pop();
        }
        if self.order > 0 {
            return None;
        }
        if x.is_point() {
            let value = self.at(&x.lo)?;
            let exact = value.rational_value().map(Interval::point);
            return exact.or_else(|| value.settled().bounds(bits)?.to_interval());
        }
        self.value(&Bounds::<Big>::around(x, bits), Demand::Defined, bits)?
            .to_interval()
    }

    fn float_range(&self, x: [f64; 2]) -> Option<[f64; 2]> {
        Subject::Functions.require();
        let range = self.value(&x.into(), Demand::Defined, 53)?;
        Some([range.lo, range.hi])
    }

    fn sign_at(&self, x: &Rat) -> Option<Sign> {
        Subject::Functions.require();
        self.sign_within(x, usize::MAX)
    }

    fn describe(&self) -> String {
        Subject::Functions.require();
        match self.order {
            0 => self.typed.to_string(),
            order => format!("diff({}, x, {order})", self.typed),
        }
    }
}
