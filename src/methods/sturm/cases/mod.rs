//! Sturm's chain with its letters kept, and the conditions on them for each number of real roots.

mod chain;
mod coefficient;
mod conditions;
mod poles;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use chain::{Chain, product};
pub use coefficient::{
    Coefficient, Family, common_factor, family, in_one_letter, in_two_letters, specialised, value,
};
pub use conditions::{Case, Condition};

use crate::algebra::{Dense, Rat, Ring, Sign};

/// The products of machine words that all the chains of one equation may take.
const BUDGET: u64 = 40_000_000;
/// Examples are sought among the points whose coordinates are these, simplest first.
const SIMPLE_VALUES: [i64; 13] = [1, 0, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
const MOST_TRIED: usize = 800;

pub struct Cases {
    /// The equation itself, and then what is left each time that its leading coefficient vanishes.
    pub chains: Vec<Chain>,
    /// Every choice of real values for the letters falls under just one of these.
    pub cases: Vec<Case>,
    /// The values of the polynomial where the unknown is not allowed to be.
    at_poles: Vec<Coefficient>,
}

/// The number of distinct real roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Count {
    Roots(usize),
    /// Every coefficient is 0.
    EveryNumber,
}

/// Small whole values for so many `letters`, the simplest first.
pub fn simple_points(letters: usize) -> impl Iterator<Item = Vec<Rat>> {
    let points = (1..=SIMPLE_VALUES.len()).flat_map(move |base| {
        let digits = move |n: usize| {
            let rests = std::iter::successors(Some(n), move |n| Some(n / base));
            rests.take(letters).map(move |rest| rest % base)
        };
        let is_new = move |&n: &usize| digits(n).any(|digit| digit + 1 == base);
        let point = move |n| {
            digits(n)
                .map(|digit| Rat::int(SIMPLE_VALUES[digit]))
                .collect()
        };
        let all = 0..base.saturating_pow(letters as u32);
        all.filter(is_new).map(point)
    });
    points.take(MOST_TRIED)
}

impl Cases {
    /// `f` is not zero. `None` if the work exceeds the budget.
    pub fn of(f: &Family) -> Option<Cases> {
        let (mut rest, mut budget) = (f.clone(), BUDGET);
        let (mut chains, mut cases, mut vanished) = (Vec::new(), Vec::new(), Vec::new());
        while !rest.is_zero() {
            let chain = Chain::of(&rest, &mut budget)?;
            cases.extend(conditions::cases(&chain, &vanished));
            chains.push(chain);
            match Condition::vanishing(&rest.leading()) {
                Some(condition) => vanished.push(condition),
                None => break,
            }
            rest = Dense::new(rest[..rest.degree()].to_vec());
        }
        vanished.dedup();
        cases.extend(rest.is_zero().then_some(Case {
            conditions: vanished,
            count: Count::EveryNumber,
        }));
        Some(Cases {
            chains,
            cases,
            at_poles: Vec::new(),
        })
    }

    /// The position of the case that holds, given the sign of any expression in the letters.
    pub fn find(&self, sign: &dyn Fn(&Coefficient) -> Sign) -> usize {
        let holds = |case: &Case| case.conditions.iter().all(|c| c.allows(sign(&c.quantity)));
        self.cases
            .iter()
            .position(holds)
            .expect("the cases leave out no values")
    }

    /// The position of the case that holds for these values of the letters.
    pub fn at(&self, values: &[Rat]) -> usize {
        self.find(&|c| value(c, values).sign())
    }

    /// For each case, small whole values of so many `letters` that fall under it and are
    /// `allowed`. A case without any may or may not occur.
    pub fn examples(
        &self,
        letters: usize,
        allowed: &dyn Fn(&[Rat]) -> bool,
    ) -> Vec<Option<Vec<Rat>>> {
        let mut examples = vec![None; self.cases.len()];
        for point in simple_points(letters).filter(|point| allowed(point)) {
            examples[self.at(&point)].get_or_insert(point);
            if examples.iter().all(Option::is_some) {
                break;
            }
        }
        examples
    }

    /// An expression that is 0 wherever the count can change, once `fixed` has put in the values
    /// of the letters that stay still: the leading coefficient times the last minor that remains,
    /// times the values at the poles.
    pub fn boundary(&self, fixed: &dyn Fn(&Coefficient) -> Coefficient) -> Coefficient {
        for chain in &self.chains {
            let leading = fixed(&chain.members[0].leading());
            let mut minors = chain.minors.iter().rev().map(fixed);
            if !leading.is_zero() {
                let last = minors.find(|minor| !minor.is_zero());
                let at_poles = self.at_poles.iter().map(fixed).filter(|c| !c.is_zero());
                return at_poles.fold(
                    leading.times(&last.expect("the first minor is 1")),
                    |all, c| all.times(&c),
                );
            }
        }
        Coefficient::one()
    }
}
