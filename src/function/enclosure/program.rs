//! An expression as a list of steps, in which a repeated part is worked out once.

use std::collections::BTreeMap;

use super::series::{self, Series};
use super::{Big, Bounds, Float};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::{Call, Expr, Node, work};

/// The expansion about the middle of an interval runs this many terms past those asked for.
const CENTRED_TERMS: usize = 6;

/// What an enclosure must prove of the function all over its interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Demand {
    /// Nothing. The enclosure holds the values at those points where there is one.
    Nothing,
    /// It is defined, and so continuous.
    Defined,
    Analytic,
}

/// Operands are the places of earlier steps.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    /// With the bits of the doubles on either side.
    Number(Rat, [u64; 2]),
    Unknown,
    Pi,
    Imaginary,
    Add(usize, usize),
    Mul(usize, usize),
    Power(usize, Rat),
    /// A base, and an exponent that is constant but not known to be rational.
    RealPower(usize, usize),
    Call(Call, usize),
}

#[derive(Clone, Debug)]
pub struct Program {
    steps: Vec<Step>,
    /// For each step, whether it depends on the unknown.
    varies: Vec<bool>,
    result: usize,
}

/// The steps so far, each with its place.
#[derive(Default)]
struct Compiler {
    steps: Vec<Step>,
    places: BTreeMap<Step, usize>,
}

impl Compiler {
    fn push(&mut self, step: Step) -> usize {
        work::charge(8);
        *self.places.entry(step).or_insert_with_key(|step| {
            self.steps.push(step.clone());
            self.steps.len() - 1
        })
    }

    fn chain(&mut self, parts: &[Expr], join: fn(usize, usize) -> Step) -> usize {
        let first = self.compile(&parts[0]);
        parts[1..].iter().fold(first, |so_far, part| {
            let next = self.compile(part);
            self.push(join(so_far, next))
        })
    }

    fn compile(&mut self, expr: &Expr) -> usize {
        let step = match expr.node() {
            Node::Number(x) => {
                let double = Bounds::<f64>::rational(x, 53);
                Step::Number(x.clone(), [double.lo, double.hi].map(f64::to_bits))
            }
            Node::Unknown => Step::Unknown,
            Node::Pi => Step::Pi,
            Node::E => Step::Call(Call::Exp, self.compile(&Expr::int(1))),
            Node::I => Step::Imaginary,
            Node::Sum(terms) => return self.chain(terms, Step::Add),
            Node::Product(factors) => return self.chain(factors, Step::Mul),
            Node::Power(base, exponent) => match exponent.as_number() {
                _ if *base.node() == Node::E => Step::Call(Call::Exp, self.compile(exponent)),
                Some(c) => Step::Power(self.compile(base), c.clone()),
                None if exponent.is_constant() => {
                    Step::RealPower(self.compile(base), self.compile(exponent))
                }
                None => {
                    let logarithm = exponent.clone() * base.call(Call::Ln);
                    Step::Call(Call::Exp, self.compile(&logarithm))
                }
            },
            Node::Call(call, argument) => Step::Call(*call, self.compile(argument)),
        };
        self.push(step)
    }
}

impl Program {
    pub fn new(expr: &Expr) -> Program {
        let mut compiler = Compiler::default();
        let result = compiler.compile(expr);
        let mut varies = Vec::with_capacity(compiler.steps.len());
        for step in &compiler.steps {
            varies.push(match *step {
                Step::Unknown => true,
                Step::Add(a, b) | Step::Mul(a, b) => varies[a] || varies[b],
                Step::Power(a, _) | Step::RealPower(a, _) | Step::Call(_, a) => varies[a],
                _ => false,
            });
        }
        Program {
            steps: compiler.steps,
            varies,
            result,
        }
    }

    /// Encloses the values on `x`. `None` means that the demand could not be proved, or that there
    /// is no value at all.
    pub fn value<F: Float>(&self, x: &Bounds<F>, demand: Demand, bits: usize) -> Option<Bounds<F>> {
        self.run(x, 1, demand, bits)?.pop()
    }

    /// Encloses f⁽ᵏ⁾/k! on `x` for each k below `terms`, if f is proved analytic there.
    pub fn series<F: Float>(&self, x: &Bounds<F>, terms: usize, bits: usize) -> Option<Series<F>> {
        let mut series = self.run(x, terms, Demand::Analytic, bits)?;
        series.resize(terms, Bounds::exactly(0.0));
        Some(series)
    }

    fn run<F: Float>(
        &self,
        x: &Bounds<F>,
        terms: usize,
        demand: Demand,
        bits: usize,
    ) -> Option<Series<F>> {
        let mut done: Vec<Series<F>> = Vec::with_capacity(self.steps.len());
        let apply = |call, u: &[Bounds<F>], demand| {
            let inside = admitted(call, &u[0], demand)?;
            let outer = series::outer_series(call, &inside, length(u, terms), bits);
            let is_at_pole = call == Call::Tan && !outer[0].is_finite();
            (demand == Demand::Nothing || !is_at_pole)
                .then(|| series::composed(outer, u, terms, bits))
        };
        work::charge(4 * self.steps.len() as u64);
        for (step, varies) in self.steps.iter().zip(&self.varies) {
            if work::is_over_ceiling() {
                return None;
            }
            // A constant part need only be defined: acos 1 does not spoil a function.
            let demand = match varies {
                true => demand,
                false => demand.min(Demand::Defined),
            };
            done.push(match step {
                Step::Number(exact, [lo, hi]) => {
                    let double = [f64::from_bits(*lo), f64::from_bits(*hi)];
                    vec![F::around(exact, double, bits).into()]
                }
                Step::Unknown if terms == 1 => vec![x.clone()],
                Step::Unknown => vec![x.clone(), Bounds::exactly(1.0)],
                Step::Pi => vec![Bounds::pi(bits)],
                Step::Imaginary => return None,
                Step::Add(a, b) => series::sum(&done[*a], &done[*b], bits),
                Step::Mul(a, b) => series::product(&done[*a], &done[*b], terms, bits),
                Step::Power(base, exponent) => {
                    let u = &done[*base];
                    let inside = admitted_base(&u[0], exponent, demand)?;
                    let outer = series::power_series(&inside, exponent, length(u, terms), bits);
                    series::composed(outer, u, terms, bits)
                }
                Step::RealPower(base, exponent) => {
                    let (u, c) = (&done[*base], &done[*exponent]);
                    let may_reach_zero =
                        demand < Demand::Analytic && c[0].sign() == Some(Sign::Plus);
                    if may_reach_zero && u[0].is_zero() {
                        vec![Bounds::exactly(0.0)]
                    } else {
                        let reaches_zero = may_reach_zero && u[0].lo.sign().is_zero();
                        let ln = apply(
                            Call::Ln,
                            u,
                            if reaches_zero {
                                Demand::Nothing
                            } else {
                                demand
                            },
                        )?;
                        apply(Call::Exp, &series::product(&ln, c, terms, bits), demand)?
                    }
                }
                Step::Call(call, argument) => apply(*call, &done[*argument], demand)?,
            });
        }
        Some(done.swap_remove(self.result))
    }

    /// As [`Program::series`], but tighter on a wide interval, where plain interval arithmetic
    /// overestimates. The flag says that rounding, not the width of `x`, limits the first three
    /// terms from the index `from`.
    fn centred<F: Float>(
        &self,
        x: &Bounds<F>,
        from: usize,
        terms: usize,
        bits: usize,
    ) -> Option<(Series<F>, bool)> {
        let length = terms + CENTRED_TERMS;
        let mut whole = self.series(x, length + 1, bits)?;
        let middle = Bounds::point(&x.middle(bits));
        let at_middle = self.series(&middle, length, bits)?;
        let offset = x.sub(&middle, bits);
        let powers: Series<F> = (0..=length).map(|j| offset.powi(j as u64, bits)).collect();
        for k in (0..terms).rev() {
            // Taylor's theorem holds for each length of the expansion, and the best is kept.
            let (mut expansion, mut binomial) = (at_middle[k].clone(), Bounds::exactly(1.0));
            for j in 1..=length - k {
                binomial = binomial.times((k + j) as f64, bits).over(j, bits);
                let weight = binomial.mul(&powers[j], bits);
                let remainder = whole[k + j].mul(&weight, bits);
                whole[k] = whole[k].tightened(&expansion.add(&remainder, bits));
                if let Some(term) = at_middle.get(k + j) {
                    expansion = expansion.add(&term.mul(&weight, bits), bits);
                }
            }
        }
        let ends = [&x.lo, &x.hi].map(|end| self.series(&Bounds::point(end), terms, bits));
        if let [Some(first), Some(last)] = ends {
            for k in (0..terms).rev() {
                if !whole[k + 1].lo.sign().opposes(whole[k + 1].hi.sign()) {
                    whole[k] = whole[k].tightened(&first[k].hull(&last[k]));
                }
            }
        }
        let is_blurred = (from..terms).take(3).any(|k| {
            let noise = at_middle[k].width();
            let is_sharp =
                at_middle[k].accuracy() > 20 || noise.top() < whole[k].width().top() - 10;
            !noise.is_finite() || !is_sharp
        });
        whole.truncate(terms);
        Some((whole, is_blurred))
    }

    /// The terms from the index `from` on, as tight on `x` as is worth having, by doubles where
    /// they are enough. The flag says that more bits would help.
    pub fn enclose(
        &self,
        x: &Interval,
        from: usize,
        terms: usize,
        bits: usize,
    ) -> Option<(Series<Big>, bool)> {
        let double = Bounds::<f64>::around(x, 53);
        if double.is_finite()
            && double.accuracy() < 40
            && double.top() > -900
            && let Some((series, false)) = self.centred(&double, from, terms, 53)
        {
            return Some((
                series[from..].iter().map(Bounds::converted).collect(),
                false,
            ));
        }
        let big = Bounds::<Big>::around(x, bits);
        let (mut series, is_blurred) = match x.is_point() {
            true => (self.series(&big, terms, bits)?, true),
            false => {
                // Most failures show already in the first term, which costs little.
                self.value(&big, Demand::Analytic, bits)?;
                self.centred(&big, from, terms, bits)?
            }
        };
        Some((series.split_off(from), is_blurred))
    }
}

/// The number of terms that a function of the series `u` has.
fn length<F>(u: &[Bounds<F>], terms: usize) -> usize {
    if u.len() == 1 { 1 } else { terms }
}

/// The part of `u` in the domain from `lo` to `hi`, if the demand is met. `is_closed` says whether
/// the function has values at these ends.
fn within<F: Float>(
    u: &Bounds<F>,
    [lo, hi]: [f64; 2],
    is_closed: bool,
    demand: Demand,
) -> Option<Bounds<F>> {
    let domain = Bounds::<F>::between(lo, hi);
    let inside = u.meet(&domain)?;
    let is_at = |end: &F| end.is_finite() && (*end == inside.lo || *end == inside.hi);
    let touches = is_at(&domain.lo) || is_at(&domain.hi);
    let is_met = match demand {
        Demand::Nothing => is_closed || !touches || inside.lo != inside.hi,
        Demand::Defined => inside == *u && (is_closed || !touches),
        Demand::Analytic => !touches,
    };
    is_met.then_some(inside)
}

fn admitted<F: Float>(call: Call, u: &Bounds<F>, demand: Demand) -> Option<Bounds<F>> {
    match call {
        Call::Abs if demand == Demand::Analytic && u.holds_zero() => None,
        Call::Ln => within(u, [0.0, f64::INFINITY], false, demand),
        Call::Asin | Call::Acos => within(u, [-1.0, 1.0], true, demand),
        Call::Acosh => within(u, [1.0, f64::INFINITY], true, demand),
        Call::Atanh => within(u, [-1.0, 1.0], false, demand),
        _ => Some(u.clone()),
    }
}

fn admitted_base<F: Float>(u: &Bounds<F>, exponent: &Rat, demand: Demand) -> Option<Bounds<F>> {
    if exponent.denom().trailing_zeros() != Some(0) {
        return within(u, [0.0, f64::INFINITY], exponent.is_positive(), demand);
    }
    let forbids_zero = match demand {
        Demand::Nothing => false,
        Demand::Defined => exponent.is_negative(),
        Demand::Analytic => exponent.is_negative() || !exponent.is_integer(),
    };
    (!forbids_zero || !u.holds_zero()).then(|| u.clone())
}
