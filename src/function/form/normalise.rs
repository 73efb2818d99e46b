//! From an expression to its form: the laws of powers, exponentials and logarithms.

use std::cell::Cell;
use std::rc::Rc;

use dashu_int::ops::UnsignedAbs;

use super::{Atom, Form, Monomial};
use crate::algebra::{Int, Rat, Sign};
use crate::function::enclosure::{Big, Bounds, Demand, Program};
use crate::function::work::Allowance;
use crate::function::{Call, Expr, Node};

const MAX_WORK: u64 = 400_000;

/// Finds forms that hold on one piece: an interval on which the expression is analytic, so that
/// whatever stands in a root, a logarithm or an absolute value keeps one sign.
pub struct Normaliser {
    /// A point of the piece. Without one, a form that depends on the piece is not found.
    pub(super) sample: Option<Rat>,
    pub(super) used_sample: Cell<bool>,
    allowance: Allowance,
}

impl Normaliser {
    pub fn new(sample: Option<&Rat>) -> Normaliser {
        Normaliser {
            sample: sample.cloned(),
            used_sample: Cell::new(false),
            allowance: Allowance::of(MAX_WORK),
        }
    }

    /// Whether the forms found so far hold on every piece.
    pub fn is_general(&self) -> bool {
        !self.used_sample.get()
    }

    /// `None` once this normaliser's share of work is used up.
    pub fn has_allowance(&self) -> Option<()> {
        (!self.allowance.is_spent()).then_some(())
    }

    /// `None` if the form is too large, or a sign that it needs is unknown.
    pub fn form(&self, expr: &Expr) -> Option<Form> {
        self.has_allowance()?;
        match expr.node() {
            Node::Number(value) => Some(Form::number(value.clone())),
            Node::Unknown => Some(Form::atom(Atom::Unknown)),
            Node::Pi => Some(Form::atom(Atom::Pi)),
            Node::E => self.exp(&Form::one()),
            Node::I => None,
            Node::Sum(terms) => (terms.iter()).try_fold(Form::default(), |sum, term| {
                Some(sum.add(&self.form(term)?))
            }),
            Node::Product(factors) => {
                let multiply = |product: Form, factor| product.mul(&self.form(factor)?);
                Some(factors.iter().try_fold(Form::one(), multiply)?.cancelled())
            }
            Node::Power(base, exponent) => {
                let (base, exponent) = (self.argument(base)?, self.argument(exponent)?);
                match exponent.as_number() {
                    Some(c) => self.power(&base, &c),
                    None if base.0.is_empty() => Some(base),
                    None => self.exp(&exponent.mul(&self.ln(&base)?)?.cancelled()),
                }
            }
            Node::Call(call, argument) => self.call(*call, self.argument(argument)?),
        }
    }

    /// The form in its shortest guise, so that equal arguments give the same letter.
    pub fn argument(&self, expr: &Expr) -> Option<Form> {
        let form = self.form(expr)?.cancelled();
        if form.0.len() < 2 {
            return Some(form);
        }
        let shorter = self
            .linearised(&form)
            .filter(|flat| flat.0.len() < form.0.len());
        Some(shorter.unwrap_or(form))
    }

    /// True only with a proof.
    pub fn is_zero(&self, form: &Form) -> bool {
        let flat = form.split().and_then(|(.., rest)| self.linearised(&rest));
        flat.is_some_and(|flat| flat.0.is_empty() || flat.is_algebraic_zero())
    }

    pub fn proves_zero(&self, expr: &Expr) -> bool {
        self.form(expr).is_some_and(|form| self.is_zero(&form))
    }

    /// The value of the expression, if it is proved to be one rational number all over the piece.
    pub fn rational(&self, expr: &Expr) -> Option<Rat> {
        let form = self.argument(expr)?;
        form.as_number()
            .or_else(|| self.is_zero(&form).then(Rat::zero))
    }

    pub(super) fn enclosure(&self, form: &Form, bits: usize) -> Option<Bounds<Big>> {
        let x = if form.is_constant() {
            Bounds::exactly(0.0)
        } else {
            self.used_sample.set(true);
            let sample = self.sample.as_ref()?;
            Bounds::rational(sample, bits + sample.bits())
        };
        let program = Program::new(&form.to_expr());
        let extra = self.sample.as_ref().map_or(0, Rat::bits);
        match bits {
            ..=53 => Some(
                program
                    .value(&x.converted::<f64>(), Demand::Defined, 53)?
                    .converted(),
            ),
            _ => program.value(&x, Demand::Defined, bits + extra),
        }
    }

    /// Only for a form that is constant or does not vanish on the piece.
    fn sign(&self, form: &Form) -> Option<Sign> {
        let numeric = |bits| self.enclosure(form, bits)?.sign();
        (numeric(53).or_else(|| numeric(128)))
            .or_else(|| self.is_zero(form).then_some(Sign::Zero))
            .or_else(|| numeric(1024))
    }

    fn call(&self, call: Call, u: Form) -> Option<Form> {
        let half = Rat::ratio(1, 2);
        let exponentials = |sign| Some(self.exp(&u)?.plus(&Rat::int(sign), &self.exp(&u.neg())?));
        let log_sum = |constant| {
            let square = u.mul(&u)?.add(&Form::number(Rat::int(constant)));
            self.ln(&self.power(&square, &half)?.add(&u))
        };
        match call {
            Call::Abs => Some(if self.sign(&u)? == Sign::Minus {
                u.neg()
            } else {
                u
            }),
            Call::Exp => self.exp(&u),
            Call::Ln => self.ln(&u),
            Call::Sin => self.sin_cos(&u).map(|[sin, _]| sin),
            Call::Cos => self.sin_cos(&u).map(|[_, cos]| cos),
            Call::Tan => self.sin_cos(&u).and_then(|[sin, cos]| sin.over(&cos)),
            Call::Asin | Call::Atan => self.arc(call, u),
            Call::Acos => Some(
                Form::atom(Atom::Pi)
                    .scaled(&half)
                    .sub(&self.arc(Call::Asin, u)?),
            ),
            Call::Sinh => Some(exponentials(-1)?.scaled(&half)),
            Call::Cosh => Some(exponentials(1)?.scaled(&half)),
            Call::Tanh => exponentials(-1)?.over(&exponentials(1)?),
            Call::Asinh => log_sum(1),
            Call::Acosh => log_sum(-1),
            Call::Atanh => {
                let above = self.ln(&Form::one().add(&u))?;
                Some(above.sub(&self.ln(&Form::one().sub(&u))?).scaled(&half))
            }
            Call::Bessel(0) if u.0.is_empty() => Some(Form::one()),
            Call::Bessel(_) if u.0.is_empty() => Some(u),
            Call::Bessel(_) => Some(Form::call(call, u)),
        }
    }

    fn exp(&self, u: &Form) -> Option<Form> {
        u.0.iter().try_fold(Form::one(), |product, (monomial, c)| {
            product.mul(&match monomial.as_atom() {
                Some(Atom::Call(Call::Ln, base)) => self.power(base, c)?,
                _ => Form::single(
                    Rat::one(),
                    Monomial(vec![(Atom::Exp(monomial.clone()), c.clone())]),
                ),
            })
        })
    }

    fn ln(&self, u: &Form) -> Option<Form> {
        // The commonest case has nothing to factor.
        if *u == Form::atom(Atom::Unknown) {
            return Some(Form::call(Call::Ln, u.clone()));
        }
        let (_, factors) = self.positive_factors(u, true, true)?;
        let logarithms = factors.into_iter().map(|(atom, exponent)| {
            let logarithm = match atom {
                Atom::Exp(monomial) => Form::single(Rat::one(), monomial),
                Atom::Prime(p) => Form::call(Call::Ln, Form::number(p.into())),
                Atom::Base(base) => Form::call(Call::Ln, Form::clone(&base)),
                _ => Form::call(Call::Ln, Form::atom(atom)),
            };
            (logarithm, exponent)
        });
        Some(logarithms.fold(Form::default(), |sum, (term, c)| sum.plus(&c, &term)))
    }

    pub(super) fn power(&self, base: &Form, c: &Rat) -> Option<Form> {
        if c.is_integer() {
            return base.whole_power(c.numer());
        }
        if base.0.is_empty() || base.is_constant() && self.sign(base)?.is_zero() {
            return c.is_positive().then(Form::default);
        }
        let is_odd = |n: &Int| n.trailing_zeros() == Some(0);
        let (sign, factors) = self.positive_factors(base, !is_odd(c.denom()), false)?;
        let unit = if sign == Sign::Minus && is_odd(c.numer()) {
            -1
        } else {
            1
        };
        let monomial = (factors.into_iter()).fold(Monomial::default(), |monomial, factor| {
            monomial.times(&Monomial(vec![factor]))
        });
        Form::term(Rat::int(unit), monomial.raised(c))
    }

    /// The sign of `u`, and its size as a product of powers of positive atoms. A polynomial in one
    /// letter is factored fully only if `is_full`.
    fn positive_factors(
        &self,
        u: &Form,
        is_positive: bool,
        is_full: bool,
    ) -> Option<(Sign, Vec<(Atom, Rat)>)> {
        let (mut number, content, rest) = u.split()?;
        let mut positive = Vec::new();
        let mut signed = Vec::new();
        for (atom, exponent) in content.0 {
            match atom {
                Atom::Pi | Atom::Prime(_) | Atom::Exp(_) => positive.push((atom, exponent)),
                _ if !exponent.is_integer() => positive.push((atom, exponent)),
                Atom::Base(base) => signed.push((Form::clone(&base), exponent)),
                _ => signed.push((Form::atom(atom), exponent)),
            }
        }
        if rest.0.is_empty() {
            return None;
        }
        let (unit, factors) = rest.square_free(is_full);
        number = number * unit;
        signed.extend(
            factors
                .into_iter()
                .map(|(factor, n)| (factor, Rat::int(n as i64))),
        );
        let is_odd = |n: &Rat| n.numer().trailing_zeros() == Some(0);
        let is_inferred =
            is_positive && matches!(&signed[..], [(f, n)] if is_odd(n) && !f.is_constant());
        let mut sign = number.sign();
        for (factor, exponent) in signed {
            let own = if is_inferred {
                sign
            } else {
                self.sign(&factor)?
            };
            let size = match own {
                Sign::Plus => factor,
                Sign::Minus => factor.neg(),
                Sign::Zero => return None,
            };
            if is_odd(&exponent) {
                sign = sign * own;
            }
            let is_unknown = size == Form::atom(Atom::Unknown);
            positive.push((
                if is_unknown {
                    Atom::Unknown
                } else {
                    Atom::Base(Rc::new(size))
                },
                exponent,
            ));
        }
        for (part, side) in [(number.numer(), 1), (number.denom(), -1)] {
            let primes = prime_factors(part).into_iter();
            positive.extend(primes.map(|(p, n)| (Atom::Prime(p), Rat::int(side * n))));
        }
        (sign == Sign::Plus || !is_positive).then_some((sign, positive))
    }
}

/// The small prime factors of |n|, and what is left as a power of its least root.
fn prime_factors(n: &Int) -> Vec<(Int, i64)> {
    let mut rest = n.unsigned_abs();
    let mut factors = Vec::new();
    for p in (2..1000u16).filter(|p| *p == 2 || p % 2 == 1) {
        if rest.is_one() {
            return factors;
        }
        if &rest % p == 0 {
            let count = rest.remove(&p.into()).expect("neither number is 0 or 1");
            factors.push((p.into(), count as i64));
        }
    }
    let mut count = 1;
    for index in [2, 2, 2, 3, 3, 5, 7] {
        let root = rest.nth_root(index);
        if root.pow(index) == rest {
            (rest, count) = (root, count * index as i64);
        }
    }
    if !rest.is_one() {
        factors.push((rest.into(), count));
    }
    factors
}
