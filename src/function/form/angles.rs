//! The circular functions in a form: special angles, inverse functions, and products as sums.

use super::{Atom, Form, Monomial, Normaliser};
use crate::algebra::{Int, Rat};
use crate::function::enclosure::Bounds;
use crate::function::{Call, Expr};

/// An angle is recognised if it is π times a fraction with a denominator up to this.
const MAX_DENOMINATOR: i64 = 60;

impl Atom {
    fn as_wave(&self) -> Option<(Call, &Form)> {
        match self {
            Atom::Call(call @ (Call::Sin | Call::Cos), angle) => Some((*call, angle)),
            _ => None,
        }
    }
}

impl Form {
    fn turns(share: &Rat) -> Form {
        Form::single(share.clone(), Monomial::of(Atom::Pi))
    }

    fn is_multiple_of_pi(&self) -> bool {
        (self.as_term()).is_some_and(|(monomial, _)| monomial.as_atom() == Some(&Atom::Pi))
    }

    fn leads_with_minus(&self) -> bool {
        self.0.values().next_back().is_some_and(Rat::is_negative)
    }

    /// The form with 1 - cos² for each sin², or the reverse if `call` is the cosine.
    pub(super) fn without_squares_of(&self, call: Call) -> Option<Form> {
        let other = if call == Call::Sin {
            Call::Cos
        } else {
            Call::Sin
        };
        self.0
            .iter()
            .try_fold(Form::default(), |sum, (monomial, coefficient)| {
                let mut term = Form::number(coefficient.clone());
                for (atom, exponent) in &monomial.0 {
                    let mut exponent = exponent.clone();
                    if let Some((_, angle)) = atom
                        .as_wave()
                        .filter(|wave| wave.0 == call && exponent.is_positive())
                    {
                        let (pairs, companion) =
                            ((&exponent / 2).floor(), Form::call(other, angle.clone()));
                        term = term.mul(
                            &Form::one()
                                .sub(&companion.mul(&companion)?)
                                .whole_power(&pairs)?,
                        )?;
                        exponent -= &(pairs * Int::from(2)).into();
                    }
                    let power =
                        Monomial::default().times(&Monomial(vec![(atom.clone(), exponent)]));
                    term = term.mul(&Form::single(Rat::one(), power))?;
                }
                Some(sum.add(&term))
            })
    }
}

/// The sine and cosine of a sum, from those of its parts.
fn added([sin, cos]: &[Form; 2], [other_sin, other_cos]: &[Form; 2]) -> Option<[Form; 2]> {
    Some([
        sin.mul(other_cos)?.add(&cos.mul(other_sin)?),
        cos.mul(other_cos)?.sub(&sin.mul(other_sin)?),
    ])
}

impl Normaliser {
    pub(super) fn sin_cos(&self, angle: &Form) -> Option<[Form; 2]> {
        let mut known = [Form::default(), Form::one()];
        let mut rest = Form::default();
        for (monomial, c) in &angle.0 {
            let count = c.to_i64().filter(|count| count.abs() <= 8);
            match (monomial.as_atom(), count) {
                (Some(Atom::Pi), _) => {
                    let sin = self.cos_of_turns(&(Rat::ratio(1, 2) - c))?;
                    known = added(&known, &[sin, self.cos_of_turns(c)?])?;
                }
                (Some(Atom::Call(call @ (Call::Asin | Call::Atan), u)), Some(count)) => {
                    let once = self.sin_cos_of_arc(*call, &u.scaled(&Rat::int(count.signum())))?;
                    known = (0..count.abs()).try_fold(known, |sum, _| added(&sum, &once))?;
                }
                _ => rest.add_term(monomial.clone(), c),
            }
        }
        if rest.0.is_empty() {
            return Some(known);
        }
        let sign = Rat::int(if rest.leads_with_minus() { -1 } else { 1 });
        let [sin, cos] = [Call::Sin, Call::Cos].map(|call| Form::call(call, rest.scaled(&sign)));
        added(&known, &[sin.scaled(&sign), cos])
    }

    fn sin_cos_of_arc(&self, call: Call, u: &Form) -> Option<[Form; 2]> {
        let square = u.mul(u)?;
        if call == Call::Asin {
            return Some([
                u.clone(),
                self.power(&Form::one().sub(&square), &Rat::ratio(1, 2))?,
            ]);
        }
        let cos = self.power(&Form::one().add(&square), &Rat::ratio(-1, 2))?;
        Some([u.mul(&cos)?, cos])
    }

    /// The cosine of π times `share`, in radicals where they are short.
    fn cos_of_turns(&self, share: &Rat) -> Option<Form> {
        let within_turn = share - Rat::from((share / 2).floor()) * 2;
        let share = within_turn.clone().min(Rat::int(2) - within_turn);
        if share > Rat::ratio(1, 2) {
            return Some(self.cos_of_turns(&(Rat::one() - share))?.neg());
        }
        // Four times the cosine is a sum of whole multiples of square roots.
        let roots: &[(i64, i64)] = match (&share * 180).to_i64() {
            Some(0) => &[(4, 1)],
            Some(15) => &[(1, 6), (1, 2)],
            Some(30) => &[(2, 3)],
            Some(36) => &[(1, 5), (1, 1)],
            Some(45) => &[(2, 2)],
            Some(60) => &[(2, 1)],
            Some(72) => &[(1, 5), (-1, 1)],
            Some(75) => &[(1, 6), (-1, 2)],
            Some(90) => &[],
            _ => return Some(Form::call(Call::Cos, Form::turns(&share))),
        };
        let term = |&(count, n): &(i64, i64)| match n {
            1 => Expr::number(Rat::ratio(count, 4)),
            _ => Expr::number(Rat::ratio(count, 4)) * Expr::int(n).sqrt(),
        };
        self.form(&Expr::sum(roots.iter().map(term).collect()))
    }

    /// The arcsine or arctangent. Its value suggests a plain angle, which is then put to the proof.
    pub(super) fn arc(&self, call: Call, u: Form) -> Option<Form> {
        if u.0.is_empty() {
            return Some(u);
        }
        let waves = u.atoms().into_iter().filter_map(Atom::as_wave);
        let mut angles: Vec<Form> = waves
            .flat_map(|(_, angle)| [angle.clone(), angle.neg()])
            .collect();
        if u.is_constant() {
            angles.insert(0, Form::default());
        }
        let plain = angles
            .iter()
            .take(5)
            .find_map(|angle| self.arc_beside(call, &u, angle));
        Some(plain.unwrap_or_else(|| match u.leads_with_minus() {
            true => Form::call(call, u.neg()).neg(),
            false => Form::call(call, u.clone()),
        }))
    }

    /// The arc as `angle` plus a rational multiple of π, if it is that.
    fn arc_beside(&self, call: Call, u: &Form, angle: &Form) -> Option<Form> {
        let pi = Bounds::<f64>::pi(53);
        let share = |form: &Form| Some(self.enclosure(form, 53)?.converted::<f64>().div(&pi, 53));
        let gap = share(&Form::call(call, u.clone()).sub(angle)).or_else(|| {
            // The arcsine of 1 in disguise has no enclosure.
            Some(Bounds::exactly(0.5f64.copysign(share(u)?.lo)))
        })?;
        let is_near = |q: &i64| (gap.lo * *q as f64 - (gap.lo * *q as f64).round()).abs() < 1e-9;
        let denominator = (1..=MAX_DENOMINATOR).find(is_near)?;
        let turns = Rat::from_f64((gap.lo * denominator as f64).round()) / denominator;
        let candidate = Form::turns(&turns).add(angle);
        // Being in the principal range at one point, it stays there on the piece.
        let is_principal = match angle.0.is_empty() {
            true => turns.abs() <= Rat::ratio(1, 2),
            false => share(&candidate)?.abs().hi < 0.5,
        };
        let [sin, cos] = self.sin_cos(&candidate)?;
        let expected = if call == Call::Asin {
            u.clone()
        } else {
            u.mul(&cos)?
        };
        (is_principal && self.is_zero(&sin.sub(&expected))).then_some(candidate)
    }

    /// The form with its products of sines and cosines turned into sums, as in a Fourier series.
    /// Multiples of π are joined only with one another.
    pub(super) fn linearised(&self, form: &Form) -> Option<Form> {
        let mut sum = Form::default();
        for (monomial, coefficient) in &form.0 {
            let (waves, plain): (Vec<_>, Vec<_>) = (monomial.0.iter().cloned())
                .partition(|(atom, exponent)| atom.as_wave().is_some() && exponent.is_positive());
            let mut term = Form::one();
            for (atom, exponent) in waves {
                for _ in 0..exponent.to_i64().filter(|&count| count <= 32)? {
                    term = self.times_wave(&term, &atom)?;
                }
            }
            sum = sum.add(&term.mul(&Form::single(coefficient.clone(), Monomial(plain)))?);
        }
        Some(sum)
    }

    fn times_wave(&self, form: &Form, wave: &Atom) -> Option<Form> {
        let (call, b) = wave.as_wave()?;
        let mut sum = Form::default();
        for (monomial, coefficient) in &form.0 {
            self.has_allowance()?;
            let partner = monomial.0.iter().find_map(|(atom, _)| {
                let wave = atom.as_wave()?;
                (wave.1.is_multiple_of_pi() == b.is_multiple_of_pi()).then_some((atom, wave))
            });
            let Some((atom, (other, a))) = partner else {
                sum.add_term(monomial.times(&Monomial::of(wave.clone())), coefficient);
                continue;
            };
            let [sin_sum, cos_sum] = self.sin_cos(&a.clone().add(b))?;
            let [sin_gap, cos_gap] = self.sin_cos(&a.clone().sub(b))?;
            let doubled = match (other, call) {
                (Call::Sin, Call::Sin) => cos_gap.sub(&cos_sum),
                (Call::Sin, _) => sin_sum.add(&sin_gap),
                (_, Call::Sin) => sin_sum.sub(&sin_gap),
                _ => cos_gap.add(&cos_sum),
            };
            let rest = monomial.times(&Monomial(vec![(atom.clone(), Rat::int(-1))]));
            sum = sum.add(&doubled.mul(&Form::single(coefficient / 2, rest))?);
        }
        Some(sum)
    }
}
