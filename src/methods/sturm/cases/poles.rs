//! An equation with the unknown in a denominator: a root of the numerator that makes the denominator
//! 0 is not counted.

use super::{Case, Cases, Coefficient, Condition, Count};
use crate::algebra::{Ring, Sign};

/// A case on its way to being split, with the poles that have each taken a root away.
#[derive(Clone)]
struct Branch<'a> {
    conditions: Vec<Condition>,
    lost: Vec<&'a Coefficient>,
}

impl<'a> Branch<'a> {
    /// The part in which `c` is 0, or that in which it is not. `None` if it is plainly empty.
    fn part(&self, c: &Coefficient, vanishes: bool) -> Option<Branch<'a>> {
        let mut part = self.clone();
        let Some(mut condition) = Condition::vanishing(c).filter(|_| !c.is_zero()) else {
            return (vanishes == c.is_zero()).then_some(part);
        };
        if !vanishes {
            condition.signs = vec![Sign::Plus, Sign::Minus];
        }
        let mut known = part.conditions.iter_mut();
        match known.find(|known| known.quantity == condition.quantity) {
            Some(known) => {
                known.signs.retain(|&sign| condition.allows(sign));
                (!known.signs.is_empty()).then_some(())?;
            }
            None => part.conditions.push(condition),
        }
        Some(part)
    }

    /// By whether `pole`, at which the numerator has this `value`, takes away one more root.
    fn split(&self, pole: &'a Coefficient, value: &Coefficient) -> Vec<Branch<'a>> {
        let mut parts = Vec::from_iter(self.part(value, false));
        let mut rest = self.part(value, true);
        for &earlier in &self.lost {
            let mut gap = pole.negated();
            gap.increase(earlier);
            parts.extend(rest.as_ref().and_then(|rest| rest.part(&gap, true)));
            rest = rest.and_then(|rest| rest.part(&gap, false));
        }
        parts.extend(rest.map(|mut rest| {
            rest.lost.push(pole);
            rest
        }));
        parts
    }
}

impl Cases {
    /// Leaves out of every count the roots that are among the `poles`.
    pub fn excluding(mut self, poles: &[Coefficient]) -> Cases {
        let f = &self.chains[0].members[0];
        self.at_poles = poles.iter().map(|pole| f.value_at(pole)).collect();
        for case in std::mem::take(&mut self.cases) {
            let Count::Roots(count @ 1..) = case.count else {
                self.cases.push(case);
                continue;
            };
            let mut branches = vec![Branch {
                conditions: case.conditions,
                lost: Vec::new(),
            }];
            for (pole, value) in poles.iter().zip(&self.at_poles) {
                let parts = branches.iter().flat_map(|branch| branch.split(pole, value));
                // No more roots can be lost than there are.
                branches = parts.filter(|part| part.lost.len() <= count).collect();
            }
            self.cases.extend(branches.into_iter().map(|branch| Case {
                count: Count::Roots(count - branch.lost.len()),
                conditions: branch.conditions,
            }));
        }
        self
    }
}
