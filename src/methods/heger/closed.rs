//! Roots that are rational functions of the letter.

use num_integer::Integer;

use super::{Centre, Expansion, Written};
use crate::algebra::{Dense, Exact, Int, Number, Rat, Ring};

/// A fraction in lowest terms, each side from the constant term up.
pub struct ClosedForm {
    pub numer: Vec<Written>,
    pub denom: Vec<Written>,
    /// The variable is the letter to this exponent.
    pub unit: Rat,
}

impl Expansion {
    /// With A the leading coefficient, a root x is rational only if A x is a polynomial, of no
    /// higher degree than the equation has in the letter. The series shows which polynomial that
    /// would be, and substitution proves it.
    pub fn closed_form(&self, index: usize) -> Option<ClosedForm> {
        let (branch, local) = (self.branches[index].in_field()?, &self.local);
        let (cycle, rows) = (&branch.family.cycle, &local.reduced);
        let field = &cycle.stem.field;
        let degree = rows.iter().map(|row| row.len()).max()? - 1;
        // Each conjugate of a fraction that is not constant adds to the degree in the letter.
        let conjugates = field.degree() / local.embedding.field.degree();
        if cycle.stem.e > 1 || conjugates > degree && !branch.family.series.terminates {
            return None;
        }
        let leading = rows.last()?;
        let low = local.reduced.lowest(rows.len() - 1)?.0;
        // Past the head, no other root can agree with this one.
        let head = cycle.stem.head.last().map_or(0, |term| term.power);
        let through = head.max((degree + 2 - low) as i64);
        let mut x = vec![Number::zero(); (through + low as i64) as usize + 1];
        for (power, b) in cycle.series(0, through).ok()?.terms {
            if power <= through {
                x[usize::try_from(power + low as i64).ok()?] = b;
            }
        }
        let length = x.len();
        let product = leading.without_zero_roots().1 * Dense::new(x);
        let numer: Dense<Number> = product.iter().take(length).cloned().collect();
        if numer.len() > degree + 1 {
            return None;
        }
        let common = numer.gcd(leading);
        let mut sides = [&numer, leading].map(|side| side.div_rem(&common).0);

        let (mut value, mut power) = (Dense::zero(), Dense::one());
        for row in rows.iter().rev() {
            value = value * &sides[0] + row * &power;
            power = power * &sides[1];
        }
        if !value.is_empty() {
            return None;
        }

        let length = sides[0].len().max(sides[1].len());
        for side in &mut sides {
            if local.centre == Centre::Infinity {
                let mut padded = side.to_vec();
                padded.resize(length, Number::zero());
                *side = padded.into_iter().rev().collect();
            } else {
                *side = side.shifted(&-&local.letter);
            }
        }
        let unit = sides[1].leading().recip();
        let exact = |c: &Number| branch.conjugate.exact(&(c * &unit), 0);
        let sides: [Vec<Exact>; 2] = sides.map(|side| side.iter().map(exact).collect());
        let whole = match sides[1].len() {
            1 => Int::ONE,
            _ => (sides.iter().flatten()).fold(Int::ONE, |lcm, c| lcm.lcm(&c.denominator())),
        };
        let whole = Rat::from(whole);
        let [numer, denom] =
            sides.map(|side| side.iter().map(|c| c.scaled(&whole).into()).collect());
        Some(ClosedForm {
            numer,
            denom,
            unit: local.exponent(&Rat::one()).abs(),
        })
    }
}
