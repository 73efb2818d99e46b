//! A coefficient as it is written, and in decimals.

use super::numbers::{Generator, Numbers, Value, common_term, precisions};
use crate::algebra::{ComplexDecimal, Decimal, Dense, Interval, Product, Rat, Ring, Sorting};
use crate::function::irrational::{Formal, as_rational};
use crate::function::{Expr, Node};
use crate::methods::heger::tower::{Budget, Ground};
use crate::methods::heger::{Direction, Error, Line, Written};
use crate::roots::COEFFICIENT_DIGITS;

impl Numbers {
    pub fn written(&self, c: &Value) -> Written {
        let plain = (!c.has_roots() && c.below.is_empty()).then(|| as_rational(&c.above.leading()));
        match plain.flatten() {
            Some(number) => Written::Algebraic(number.into()),
            None => Written::Constant(self.expression(c)),
        }
    }

    /// One fraction, in which the unknown stands for the named root.
    fn expression(&self, c: &Value) -> Expr {
        let mut common = common_term(&c.above, &self.basis);
        let sum_over = |common: &Formal| self.numerator(&c.above.divided_by_constant(common));
        let mut sum = sum_over(&common);
        if sum.terms()[0].factors()[0]
            .as_number()
            .is_some_and(Rat::is_negative)
        {
            common = common.negated();
            sum = sum_over(&common);
        }
        let mut factors = vec![self.basis.written(&common), sum];
        for (f, power) in &c.below {
            // With the sign that it has under a radical, a sum merges with that.
            let opposite = Value::whole(f.negated());
            let is_radicand = |g: &Generator| matches!(g, Generator::Radical { radicand, .. } if *radicand == opposite);
            let is_turned = self.generators.iter().any(is_radicand);
            let base = self
                .basis
                .written(if is_turned { &opposite.above[0] } else { f });
            factors.push(base.powi(-(*power as i64)));
            factors.extend((is_turned && power % 2 == 1).then(|| Expr::int(-1)));
        }
        gathered(&Expr::product(factors))
    }

    fn numerator(&self, coordinates: &Dense<Formal>) -> Expr {
        let term = |(mut place, f): (usize, &Formal)| {
            let mut factors = vec![self.basis.written(f)];
            for generator in &self.generators {
                let power = (place % generator.degree()) as i64;
                place /= generator.degree();
                factors.extend((power > 0).then(|| match generator {
                    Generator::Named(_) => Expr::unknown().powi(power),
                    Generator::Mirror(..) => unreachable!("no coefficient holds it"),
                    Generator::Radical { radicand, index } => {
                        let exponent = Expr::number(Rat::ratio(power, *index as i64));
                        self.radicand(radicand).pow(&exponent)
                    }
                }));
            }
            Expr::product(factors)
        };
        let terms = coordinates.iter().enumerate().filter(|(_, f)| !f.is_zero());
        Expr::sum(terms.map(term).collect())
    }

    fn radicand(&self, c: &Value) -> Expr {
        match c.below.is_empty() {
            true => self.numerator(&c.above),
            false => self.expression(c),
        }
    }

    /// The line of a term that multiplies the power `r` of the unknown.
    pub fn line(&self, r: i64, (c, order): &(Value, Rat), direction: Direction) -> (Line, Written) {
        let (r, alpha) = (Rat::int(r), direction.signed(order.clone()));
        (Line { r, alpha }, self.written(c))
    }

    /// Each part is correctly rounded, unless it is on a tie. `c` is not 0.
    pub fn decimals(&self, budget: &mut Budget, c: &Value) -> Result<ComplexDecimal, Error> {
        let mut parts = [None, None];
        for bits in precisions().skip(1) {
            let ball = self.accurate(c, bits / 2);
            for (k, range) in [ball.re(), ball.im()].iter().enumerate() {
                if parts[k].is_none() {
                    parts[k] = match range.contains(&Rat::zero()) {
                        true => self.lacks(budget, c, k)?.then(|| Rat::zero().round_to(0)),
                        false => digits(range),
                    };
                }
            }
            if let [Some(re), Some(im)] = parts {
                return Ok(ComplexDecimal { re, im });
            }
        }
        Err(Error::Undecided)
    }

    /// Whether the real (0) or the imaginary (1) part, which is too small to see, is proved to be 0.
    fn lacks(&self, budget: &mut Budget, c: &Value, part: usize) -> Result<bool, Error> {
        // If a low power lies on an axis, the argument is a whole number of wide steps.
        let mut power = c.clone();
        for exponent in 1..=self.field.degree() {
            match self.parts(&power) {
                Some(parts) if exponent == 1 => return self.vanishes(budget, &parts[part]),
                Some(parts) => return Ok(parts.iter().any(Value::is_zero)),
                None => power = self.field.product(budget, &power, c)?,
            }
        }
        let (numbers, mirror) = self.mirrored(budget, c)?;
        let twice = budget.sum(c, &if part == 0 { mirror } else { mirror.negated() })?;
        numbers.vanishes(budget, &twice)
    }
}

/// A positive product of roots of rational numbers, nested or not.
fn as_surd(expr: &Expr) -> Option<Product> {
    match expr.node() {
        Node::Number(number) => number.is_positive().then(|| number.clone().into()),
        Node::Product(factors) => (factors.iter()).try_fold(Product::from(Rat::one()), |all, f| {
            Some(all.times(&as_surd(f)?))
        }),
        Node::Power(base, exponent) => {
            let exponent = exponent
                .as_number()
                .filter(|e| e.is_positive() && e.bits() < 16)?;
            let [power, index] = [exponent.numer(), exponent.denom()].map(usize::try_from);
            let root = as_surd(base)?.root_of_modulus(index.ok()?);
            Some((1..power.ok()?).fold(root.clone(), |all, _| all.times(&root)))
        }
        _ => None,
    }
}

/// With the surds of each product multiplied together and put first, and with a sum's radical
/// merged with its reciprocal.
fn gathered(expr: &Expr) -> Expr {
    if let Node::Sum(_) = expr.node() {
        return expr.map(&mut gathered);
    }
    let mut surds = Product::from(Rat::one());
    let mut powers: Vec<(Expr, Rat)> = Vec::new();
    for factor in expr.factors() {
        if let Some(surd) = as_surd(factor) {
            surds = surds.times(&surd);
            continue;
        }
        let (base, exponent) = match factor.node() {
            Node::Power(base, e) if let Some(e) = e.as_number() => (base.clone(), e.clone()),
            Node::Sum(_) => (gathered(factor), Rat::one()),
            _ => (factor.clone(), Rat::one()),
        };
        match powers.iter_mut().find(|known| known.0 == base) {
            Some(known) => known.1 += &exponent,
            None => powers.push((base, exponent)),
        }
    }
    powers.retain(|power| !power.1.is_zero());
    powers.order_by_key(|(base, _)| (*base == Expr::i(), base.terms().len() > 1));
    let radicals = surds.radicals().into_iter();
    let radicals = radicals.map(|(base, exponent)| (Expr::number(base.into()), exponent));
    let factors = radicals
        .chain(powers)
        .map(|(base, exponent)| base.pow(&Expr::number(exponent)));
    Expr::number(surds.coefficient) * Expr::product(factors.collect())
}

fn digits(range: &Interval) -> Option<Decimal> {
    let [lo, hi] = [&range.lo, &range.hi].map(|end| end.significant(COEFFICIENT_DIGITS));
    let is_tie = range.width() * Rat::pow10(3 * COEFFICIENT_DIGITS as i64) < range.magnitude();
    (lo == hi || is_tie).then(|| lo.trimmed())
}
