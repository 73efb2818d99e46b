//! Fourier's elimination: each lower bound of an unknown is set against each upper bound, which
//! gives the shadow of the region on the other unknowns.
//!
//! Rows that follow from the others are struck out by an exact test. Chernikov's cheaper rule is not
//! used, since together with any other pruning it can lose a contradiction.

use serde::Serialize;

use super::descent;
use super::{Bound, Range, Relation, Row, advanced, unit, whole_factor};
use crate::algebra::Rat;
use crate::progress;

/// New rows from the removal of one unknown.
pub const MOST_NEW_ROWS: usize = 400;
/// Rows that remain of those.
pub const MOST_KEPT_ROWS: usize = 60;

#[derive(Clone, Debug, Serialize)]
pub struct Elimination {
    /// The rows as typed, and then each new one. All else names a row by its place here.
    pub rows: Vec<Derived>,
    pub stages: Vec<Stage>,
    /// A false row without unknowns, which ended the work.
    pub contradiction: Option<usize>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Derived {
    pub row: Row,
    /// The typed rows times these add up to it.
    pub multipliers: Vec<Rat>,
    /// The lower and the upper bound that it joins, or the equation and the row it was put into.
    pub parents: Option<[usize; 2]>,
}

/// The removal of one unknown.
#[derive(Clone, Debug, Serialize)]
pub struct Stage {
    pub unknown: usize,
    pub before: Vec<usize>,
    /// The equation that gives the unknown, if there is one. The bounds are then empty.
    pub equation: Option<usize>,
    pub lower: Vec<usize>,
    pub upper: Vec<usize>,
    /// With bounds, one for each pair: the upper bound changes faster.
    pub new: Vec<usize>,
    /// The rows of the shadow, none of which follows from the others.
    pub after: Vec<usize>,
}

/// The next stage would make or keep this many rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Growth(pub usize);

/// The unknowns in `last` go last, in that order.
pub fn eliminate(typed: &[Row], unknowns: usize, last: &[usize]) -> Result<Elimination, Growth> {
    let own = |(k, row): (usize, &Row)| Derived {
        row: row.clone(),
        multipliers: unit(typed.len(), k),
        parents: None,
    };
    let mut work = Elimination {
        rows: typed.iter().enumerate().map(own).collect(),
        stages: Vec::new(),
        contradiction: None,
    };
    let mut current: Vec<usize> = (0..typed.len()).collect();
    let mut free: Vec<usize> = (0..unknowns).filter(|k| !last.contains(k)).collect();
    let mut last = last.iter().copied();
    work.contradiction = work.false_row(&current);
    while work.contradiction.is_none() {
        progress::report(work.stages.len(), unknowns);
        let cheapest = (0..free.len()).min_by_key(|&k| work.plan(free[k], &current).cost());
        let Some(unknown) = cheapest.map(|k| free.remove(k)).or_else(|| last.next()) else {
            break;
        };
        let stage = work.run(work.plan(unknown, &current))?;
        current.clone_from(&stage.after);
        work.stages.push(stage);
    }
    Ok(work)
}

impl Stage {
    /// An equation comes first, since it makes no row more.
    fn cost(&self) -> (bool, usize) {
        (self.equation.is_none(), self.lower.len() * self.upper.len())
    }
}

impl Elimination {
    pub fn row(&self, number: usize) -> &Row {
        &self.rows[number].row
    }

    pub fn rows_of(&self, numbers: &[usize]) -> Vec<Row> {
        numbers.iter().map(|&k| self.row(k).clone()).collect()
    }

    fn false_row(&self, numbers: &[usize]) -> Option<usize> {
        let is_false = |row: &Row| row.is_constant() && !row.holds_at(&[]);
        numbers.iter().copied().find(|&k| is_false(self.row(k)))
    }

    fn plan(&self, unknown: usize, current: &[usize]) -> Stage {
        let having = |test: &dyn Fn(&Row) -> bool| -> Vec<usize> {
            current
                .iter()
                .copied()
                .filter(|&k| test(self.row(k)))
                .collect()
        };
        let equations = having(&|row| row.relation == Relation::Equal && !row.a[unknown].is_zero());
        let equation = equations.first().copied();
        Stage {
            unknown,
            before: current.to_vec(),
            equation,
            lower: having(&|row| equation.is_none() && row.a[unknown].is_negative()),
            upper: having(&|row| equation.is_none() && row.a[unknown].is_positive()),
            new: Vec::new(),
            after: Vec::new(),
        }
    }

    fn run(&mut self, mut stage: Stage) -> Result<Stage, Growth> {
        let t = stage.unknown;
        let (mut kept, with): (Vec<usize>, Vec<usize>) = stage
            .before
            .iter()
            .partition(|&&k| self.row(k).a[t].is_zero());
        if stage.cost().1 > MOST_NEW_ROWS {
            return Err(Growth(stage.cost().1));
        }
        let pairs: Vec<[usize; 2]> = match stage.equation {
            Some(equation) => (with.iter().filter(|&&k| k != equation))
                .map(|&k| [equation, k])
                .collect(),
            None => (stage.lower.iter())
                .flat_map(|&lower| stage.upper.iter().map(move |&upper| [lower, upper]))
                .collect(),
        };
        for parents in pairs {
            stage.new.push(self.rows.len());
            self.rows.push(self.joined(parents, t));
        }
        self.contradiction = self.false_row(&stage.new);
        kept.extend(&stage.new);
        stage.after = match self.contradiction {
            Some(row) => vec![row],
            None => self.pruned(kept)?,
        };
        Ok(stage)
    }

    /// The sum of the two rows in which the unknown `t` cancels, in coprime whole numbers.
    fn joined(&self, parents: [usize; 2], t: usize) -> Derived {
        let [first, second] = parents.map(|k| &self.rows[k]);
        let weights = [-&second.row.a[t] / &first.row.a[t], Rat::one()];
        let sum = Row::sum(
            weights.iter().zip([&first.row, &second.row]),
            first.row.a.len(),
        );
        let numbers: Vec<Rat> = sum.a.iter().chain([&sum.b]).cloned().collect();
        let factor = whole_factor(&numbers);
        let multipliers = advanced(&second.multipliers, &weights[0], &first.multipliers);
        Derived {
            row: sum.scaled(&factor),
            multipliers: multipliers.iter().map(|m| m * &factor).collect(),
            parents: Some(parents),
        }
    }

    /// Tests one row at a time, since two copies of a row each follow from the other. A row is first
    /// tested against those kept before it, which are few.
    fn pruned(&self, numbers: Vec<usize>) -> Result<Vec<usize>, Growth> {
        let mut kept: Vec<usize> = Vec::new();
        let thin = |kept: &mut Vec<usize>| {
            for place in (0..kept.len()).rev() {
                let number = kept.remove(place);
                if !follows(self.row(number), &self.rows_of(kept)) {
                    kept.insert(place, number);
                }
            }
        };
        for number in numbers {
            if !follows(self.row(number), &self.rows_of(&kept)) {
                kept.push(number);
            }
            if kept.len() > MOST_KEPT_ROWS + MOST_KEPT_ROWS / 4 {
                thin(&mut kept);
                if kept.len() > MOST_KEPT_ROWS {
                    return Err(Growth(kept.len()));
                }
            }
        }
        thin(&mut kept);
        Ok(kept)
    }

    /// The way back: the values that a stage's unknown may take, once those that were removed after
    /// it have theirs in `x`.
    pub fn range(&self, stage: &Stage, x: &[Rat]) -> Range {
        let bound = |&number: &usize| {
            let (row, t) = (self.row(number), stage.unknown);
            Bound {
                value: row.slack(x) / &row.a[t] + &x[t],
                closed: !row.is_strict(),
            }
        };
        let [lower, upper] =
            [&stage.lower, &stage.upper].map(|rows| rows.iter().chain(&stage.equation).map(bound));
        // Of two equal bounds the strict one is the stronger.
        Range {
            lower: lower.max_by_key(|end| (end.value.clone(), !end.closed)),
            upper: upper.min_by_key(|end| (end.value.clone(), end.closed)),
        }
    }
}

/// Whether the `others` leave no point at which this row fails.
pub fn follows(row: &Row, others: &[Row]) -> bool {
    row.half_spaces().all(|half| {
        let mut denial = half.scaled(&Rat::int(-1));
        if !row.is_strict() {
            denial.relation = Relation::Less;
        }
        descent::point(&[others, &[denial]].concat(), row.a.len()).is_err()
    })
}
