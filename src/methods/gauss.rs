//! Gauss's elimination as it is done on paper: down to a triangle, and back up.

use serde::Serialize;

use super::inequalities::advanced;
use crate::algebra::Rat;

/// The coefficients of the unknowns, and then a number.
pub type Linear = Vec<Rat>;

/// The coefficients on the left, and last the right side. It keeps its number when it is moved.
#[derive(Clone, Debug, Serialize)]
pub struct Equation {
    pub number: usize,
    pub row: Linear,
}

/// One unknown is removed from all the equations below one that has it.
#[derive(Debug, Serialize)]
pub struct Sweep {
    pub unknown: usize,
    /// The place of the equation that keeps the unknown.
    pub keeper: usize,
    /// The place from which it was brought up; its own, if it has not moved.
    pub from: usize,
    /// For each place, the multiple of that equation which was added.
    pub multiples: Vec<Rat>,
    pub after: Vec<Equation>,
}

/// An unknown as a number plus multiples of the free unknowns.
#[derive(Debug, Serialize)]
pub struct Found {
    pub unknown: usize,
    /// The place of the equation that gave it.
    pub place: usize,
    pub value: Linear,
}

#[derive(Debug, Serialize)]
pub struct Gauss {
    pub given: Vec<Equation>,
    /// Only those that change something.
    pub sweeps: Vec<Sweep>,
    /// The place of an equation that has become 0 = b, where b is not 0.
    pub contradiction: Option<usize>,
    /// The unknowns with which no equation of the triangle begins.
    pub free: Vec<usize>,
    /// From the last equation up; empty after a contradiction.
    pub back: Vec<Found>,
}

impl Gauss {
    pub fn new(rows: Vec<Linear>, unknowns: usize) -> Gauss {
        let numbered = rows.into_iter().zip(1..);
        let given = Vec::from_iter(numbered.map(|(row, number)| Equation { number, row }));
        let (mut now, mut sweeps) = (given.clone(), Vec::new());
        let (mut leading, mut free) = (Vec::new(), Vec::new());
        for unknown in 0..unknowns {
            let keeper = leading.len();
            let Some(from) = (keeper..now.len()).find(|&k| !now[k].row[unknown].is_zero()) else {
                free.push(unknown);
                continue;
            };
            leading.push(unknown);
            now.swap(keeper, from);
            let kept = now[keeper].row.clone();
            let mut multiples = vec![Rat::zero(); keeper + 1];
            for below in &mut now[keeper + 1..] {
                let multiple = -(&below.row[unknown] / &kept[unknown]);
                below.row = advanced(&below.row, &multiple, &kept);
                multiples.push(multiple);
            }
            if from != keeper || !multiples.iter().all(Rat::is_zero) {
                sweeps.push(Sweep {
                    unknown,
                    keeper,
                    from,
                    multiples,
                    after: now.clone(),
                });
            }
        }
        let contradiction = (leading.len()..now.len()).find(|&k| !now[k].row[unknowns].is_zero());
        Gauss {
            back: contradiction.map_or_else(|| way_back(&now, &leading), |_| Vec::new()),
            given,
            sweeps,
            contradiction,
            free,
        }
    }

    /// The equations after so many sweeps.
    pub fn after(&self, sweeps: usize) -> &[Equation] {
        sweeps
            .checked_sub(1)
            .map_or(&self.given, |k| &self.sweeps[k].after)
    }
}

fn way_back(triangle: &[Equation], leading: &[usize]) -> Vec<Found> {
    let mut back: Vec<Found> = Vec::new();
    for (place, &unknown) in leading.iter().enumerate().rev() {
        let row = &triangle[place].row;
        let (right, left) = row.split_last().expect("a row has a right side");
        let mut value = Vec::from_iter(left.iter().map(|c| -(c / &row[unknown])));
        value.push(right / &row[unknown]);
        value[unknown] = Rat::zero();
        for known in &back {
            let multiple = std::mem::take(&mut value[known.unknown]);
            value = advanced(&value, &multiple, &known.value);
        }
        back.push(Found {
            unknown,
            place,
            value,
        });
    }
    back
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::inequalities::dot;

    #[test]
    fn a_planted_point_is_among_the_solutions_until_one_equation_is_spoilt() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..200 {
            let n = rng.usize(1..6);
            let count = rng.usize(1..6);
            let mut small = || Vec::from_iter((0..n).map(|_| Rat::int(rng.i64(-2..3))));
            let point = small();
            let mut rows = Vec::from_iter((0..count).map(|_| {
                let a = small();
                [&a[..], &[dot(&a, &point)]].concat()
            }));
            let gauss = Gauss::new(rows.clone(), n);
            assert_eq!(gauss.back.len() + gauss.free.len(), n, "{rows:?}");
            for found in &gauss.back {
                let mut used = (0..n).filter(|&k| !found.value[k].is_zero());
                assert!(used.all(|k| gauss.free.contains(&k)), "{rows:?}");
                let value = dot(&found.value, &point) + &found.value[n];
                assert_eq!(value, point[found.unknown], "{rows:?}");
            }
            let mut spoilt = rows[0].clone();
            spoilt[n] = &spoilt[n] + 1;
            rows.push(spoilt);
            assert!(Gauss::new(rows, n).contradiction.is_some());
        }
    }
}
