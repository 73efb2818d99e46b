//! The chart of quotients of polynomials with rational coefficients. Nothing is ever multiplied by
//! a denominator, whose sign is not known.

use super::{Chart, Condition, Cut, Factor, Line, Obstacle, raised, samples};
use crate::algebra::{Exact, Poly, Rat, Ring, Sign};
use crate::function::{Expr, Node};
use crate::notation::limits;
use crate::roots::{ExactForms, RealRoot, exact_forms, real_roots};

/// The machine words of all products that multiplying out may make.
const MOST_WORDS: u64 = 2_000_000;

/// Multiplies out, and keeps every denominator as it was typed.
struct Expander {
    words: u64,
    /// Square-free. Its roots make a denominator zero.
    excluded: Poly,
}

impl Expander {
    fn product(&mut self, f: &Poly, g: &Poly) -> Result<Poly, Obstacle> {
        let height = (f.numer().height_bits() + g.numer().height_bits()) as u64 / 64 + 1;
        let degree = f.degree() + g.degree();
        self.words += height * (degree as u64 + 1) + f.denom().weight() + g.denom().weight();
        if degree > limits::DEGREE || self.words > MOST_WORDS {
            return Err(Obstacle::TooLarge);
        }
        Ok(f * g)
    }

    fn power(&mut self, f: &Poly, exponent: u64) -> Result<Poly, Obstacle> {
        let mut power = Poly::from_ints(&[1]);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.product(&power, f)?;
            }
        }
        Ok(power)
    }

    /// Numerator and denominator. The expression must be rational.
    fn quotient(&mut self, expr: &Expr) -> Result<[Poly; 2], Obstacle> {
        let constant = |c: i64| Poly::from_ints(&[c]);
        let (parts, is_sum) = match expr.node() {
            Node::Number(c) => return Ok([Poly::constant(c.clone()), constant(1)]),
            Node::Unknown => return Ok([Poly::from_ints(&[0, 1]), constant(1)]),
            Node::Sum(terms) => (terms, true),
            Node::Product(factors) => (factors, false),
            Node::Power(base, exponent) => {
                let exponent = whole(exponent).expect("the expression is rational");
                let [mut above, mut below] = self.quotient(base)?;
                if exponent < 0 {
                    let excluded = self.product(&self.excluded.clone(), &above)?;
                    self.excluded = if above.is_zero() {
                        excluded
                    } else {
                        excluded.square_free().primitive()
                    };
                    std::mem::swap(&mut above, &mut below);
                }
                let size = exponent.unsigned_abs();
                return Ok([self.power(&above, size)?, self.power(&below, size)?]);
            }
            _ => unreachable!("the expression is rational"),
        };
        let [mut above, mut below] = [constant((!is_sum).into()), constant(1)];
        for part in parts {
            let [a, b] = self.quotient(part)?;
            if is_sum && b == below {
                above = above + a;
                continue;
            }
            above = match is_sum {
                true => self.product(&above, &b)? + self.product(&a, &below)?,
                false => self.product(&above, &a)?,
            };
            below = self.product(&below, &b)?;
        }
        Ok([above, below])
    }
}

fn whole(exponent: &Expr) -> Option<i64> {
    exponent.as_number()?.to_i64()
}

fn is_rational(expr: &Expr) -> bool {
    !expr.any(&|node| match node {
        Node::Number(_) | Node::Unknown | Node::Sum(_) | Node::Product(_) => false,
        Node::Power(_, exponent) => whole(exponent).is_none(),
        _ => true,
    })
}

/// A difference in lowest terms and in factors.
struct Factored {
    quotient: [Poly; 2],
    constant: Rat,
    /// With their exponents, which are negative in the denominator.
    factors: Vec<(Poly, i64)>,
    excluded: Poly,
}

fn factored(difference: &Expr, forms: &mut Vec<ExactForms>) -> Result<Option<Factored>, Obstacle> {
    let mut expander = Expander {
        words: 0,
        excluded: Poly::from_ints(&[1]),
    };
    let [above, below] = expander.quotient(difference)?;
    if expander.excluded.is_zero() {
        return Ok(None);
    }
    let common = above.gcd(&below);
    let quotient = [above, below].map(|f| f.div_rem(&common).0);
    let (mut constant, mut factors) = (Rat::one(), Vec::new());
    for (f, side) in quotient.iter().zip([1, -1]) {
        if f.degree() == 0 {
            constant = constant * f.leading().pow(side);
            continue;
        }
        let found = exact_forms(f);
        constant = constant * found.factorization.constant.pow(side);
        let all = found.factorization.factors.iter();
        factors.extend(all.map(|factor| (factor.poly.clone(), side * factor.multiplicity as i64)));
        forms.push(found);
    }
    if expander.excluded.degree() > 0 {
        forms.push(exact_forms(&expander.excluded));
    }
    Ok(Some(Factored {
        quotient,
        constant,
        factors,
        excluded: expander.excluded,
    }))
}

/// `None` unless every condition is a quotient of polynomials that is defined somewhere.
pub fn chart(conditions: &[Condition]) -> Result<Option<Chart>, Obstacle> {
    if !conditions
        .iter()
        .all(|condition| is_rational(&condition.difference))
    {
        return Ok(None);
    }
    let (mut forms, mut all) = (Vec::new(), Vec::new());
    for condition in conditions {
        let Some(found) = factored(&condition.difference, &mut forms)? else {
            return Ok(None);
        };
        all.push(found);
    }
    let vanishing = all
        .iter()
        .flat_map(|each| [&each.quotient[0], &each.excluded]);
    let vanishing: Vec<&Poly> = vanishing.filter(|f| !f.is_zero()).collect();
    if vanishing.iter().map(|f| f.degree()).sum::<usize>() > limits::DEGREE {
        return Err(Obstacle::TooLarge);
    }
    let product = vanishing
        .into_iter()
        .fold(Poly::from_ints(&[1]), |all, f| all * f);
    let cut = |root: RealRoot| {
        let rational = root.interval().exact().cloned().map(Expr::number);
        let form = rational.or_else(|| {
            forms
                .iter()
                .find_map(|forms| expression(&forms.of_real(&root)?))
        });
        Cut::Algebraic(root, form)
    };
    let cuts: Vec<Cut> = real_roots(&product).into_iter().map(cut).collect();
    let lines = all.into_iter().zip(conditions);
    Ok(Some(Chart {
        lines: lines
            .map(|(each, condition)| line(each, condition, &cuts))
            .collect(),
        cells: 0..2 * cuts.len() + 1,
        cuts,
        window: None,
        repeats: false,
    }))
}

/// A rational number or a quadratic surd, as an expression.
pub fn expression(form: &Exact) -> Option<Expr> {
    if let Some(x) = form.as_rational() {
        return Some(Expr::number(x));
    }
    let [p, q, d, r] = form.quadratic_parts()?.map(|n| Expr::number(n.into()));
    Some((p + q * d.sqrt()) / r)
}

fn line(factored: Factored, condition: &Condition, cuts: &[Cut]) -> Line {
    let samples = samples(cuts);
    // Of a square-free polynomial whose real roots are all among the cuts.
    let signs_of = |f: &Poly| {
        let gaps: Vec<Sign> = samples.iter().map(|x| f.sign_at(x)).collect();
        (0..2 * cuts.len() + 1).map(move |cell| match (gaps[cell / 2], gaps[cell.div_ceil(2)]) {
            (before, after) if before == after => Some(before),
            _ => Some(Sign::Zero),
        })
    };
    let factor = |(f, exponent): &(Poly, i64)| Factor {
        base: Expr::polynomial(f),
        exponent: *exponent,
        signs: raised(signs_of(f), *exponent),
    };
    let mut factors: Vec<Factor> = factored.factors.iter().map(factor).collect();
    let sign = |(cell, excluded): (usize, Option<Sign>)| {
        let mut signs = factors.iter().map(|factor| factor.signs[cell]);
        let product = signs.try_fold(factored.constant.sign(), |all, sign| Some(all * sign?));
        product.filter(|_| excluded != Some(Sign::Zero))
    };
    let signs = signs_of(&factored.excluded).enumerate().map(sign).collect();
    let order = |cut: usize| {
        let vanishing = factors
            .iter()
            .find(|factor| factor.signs[2 * cut + 1] == Some(Sign::Zero));
        usize::try_from(vanishing?.exponent).ok()
    };
    let orders = (0..cuts.len()).map(order).collect();
    let constant = Expr::number(factored.constant.clone());
    let powers = factors
        .iter()
        .map(|factor| factor.base.powi(factor.exponent));
    let difference = Expr::product([constant.clone()].into_iter().chain(powers).collect());
    if factored.constant.is_negative() {
        let signs = vec![Some(Sign::Minus); 2 * cuts.len() + 1];
        factors.insert(
            0,
            Factor {
                base: constant,
                exponent: 1,
                signs,
            },
        );
    }
    if factors.len() == 1 {
        factors.clear();
    }
    Line {
        comparison: condition.comparison,
        difference,
        quotient: Some(factored.quotient),
        factors,
        signs,
        orders,
    }
}
