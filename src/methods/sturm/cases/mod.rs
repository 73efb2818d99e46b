//! Sturm's chain with its letters kept, and the conditions on them for each number of real roots.

mod chain;
mod coefficient;
mod conditions;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use chain::Chain;
pub use coefficient::{
    Coefficient, Family, common_factor, family, in_one_letter, in_two_letters, value,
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
}

/// The number of distinct real roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Count {
    Roots(usize),
    /// Every coefficient is 0.
    EveryNumber,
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
                None => return Some(Cases { chains, cases }),
            }
            rest = Dense::new(rest[..rest.degree()].to_vec());
        }
        vanished.dedup();
        cases.push(Case {
            conditions: vanished,
            count: Count::EveryNumber,
        });
        Some(Cases { chains, cases })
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
        let points = (1..=SIMPLE_VALUES.len()).flat_map(|base| {
            let digits = move |n: usize| (0..letters as u32).map(move |k| n / base.pow(k) % base);
            let is_new = move |&n: &usize| digits(n).any(|digit| digit + 1 == base);
            let point = move |n| {
                digits(n)
                    .map(|digit| Rat::int(SIMPLE_VALUES[digit]))
                    .collect()
            };
            (0..base.pow(letters as u32)).filter(is_new).map(point)
        });
        for point in points
            .take(MOST_TRIED)
            .filter(|point: &Vec<Rat>| allowed(point))
        {
            examples[self.at(&point)].get_or_insert(point);
            if examples.iter().all(Option::is_some) {
                break;
            }
        }
        examples
    }

    /// An expression that is 0 wherever the count can change, once `fixed` has put in the values
    /// of the letters that stay still: the leading coefficient times the last minor that remains.
    pub fn boundary(&self, fixed: &dyn Fn(&Coefficient) -> Coefficient) -> Coefficient {
        for chain in &self.chains {
            let leading = fixed(&chain.members[0].leading());
            let mut minors = chain.minors.iter().rev().map(fixed);
            if !leading.is_zero() {
                return leading.times(
                    &minors
                        .find(|minor| !minor.is_zero())
                        .expect("the first minor is 1"),
                );
            }
        }
        Coefficient::one()
    }
}
