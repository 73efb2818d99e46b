use fastrand::Rng;

use super::descent::{self, End};
use super::elimination::eliminate;
use super::shape::shape;
use super::*;

fn random_rows(rng: &mut Rng, unknowns: usize) -> Vec<Row> {
    let relations = [
        Relation::AtMost,
        Relation::AtMost,
        Relation::AtMost,
        Relation::Less,
        Relation::Less,
        Relation::Equal,
    ];
    let count = rng.usize(1..8);
    let row = |_| Row {
        a: (0..unknowns).map(|_| Rat::int(rng.i64(-2..=2))).collect(),
        relation: rng.choice(relations).unwrap(),
        b: Rat::int(rng.i64(-2..=4)),
    };
    (0..count).map(row).collect()
}

/// Adds the rows up by itself, and not by [`Row::sum`].
#[track_caller]
fn assert_contradicts(rows: &[Row], multipliers: &[Rat]) {
    let column =
        |pick: &dyn Fn(&Row) -> Rat| dot(multipliers, &rows.iter().map(pick).collect::<Vec<_>>());
    assert!(
        (0..rows[0].a.len()).all(|k| column(&|row| row.a[k].clone()).is_zero()),
        "{rows:?}"
    );
    let used = || rows.iter().zip(multipliers).filter(|(_, m)| !m.is_zero());
    assert!(
        used().all(|(row, m)| m.is_positive() || row.relation == Relation::Equal),
        "{rows:?}"
    );
    let b = column(&|row| row.b.clone());
    let is_false = match used().all(|(row, _)| row.relation == Relation::Equal) {
        true => !b.is_zero(),
        false => b.is_negative() || b.is_zero() && used().any(|(row, _)| row.is_strict()),
    };
    assert!(is_false, "{rows:?}");
}

#[test]
fn elimination_and_descent_agree() {
    let mut rng = Rng::with_seed(7);
    let mut solvable = 0;
    for _ in 0..150 {
        let unknowns = rng.usize(1..=3);
        let rows = random_rows(&mut rng, unknowns);
        let last = rng.usize(0..unknowns);
        let work = eliminate(&rows, unknowns, &[last]).unwrap();
        match verdict(&Program {
            unknowns,
            rows: rows.clone(),
            objective: None,
        }) {
            Verdict::Contradiction(multipliers) => {
                assert_contradicts(&rows, &multipliers);
                assert_contradicts(&rows, &work.rows[work.contradiction.unwrap()].multipliers);
            }
            Verdict::Solvable { ranges, .. } => {
                solvable += 1;
                assert_eq!(work.contradiction, None, "{rows:?}");
                let mut x = vec![Rat::zero(); unknowns];
                assert_eq!(
                    work.range(work.stages.last().unwrap(), &x),
                    ranges[last],
                    "{rows:?}"
                );
                for stage in work.stages.iter().rev() {
                    x[stage.unknown] = work.range(stage, &x).sample();
                }
                assert!(rows.iter().all(|row| row.holds_at(&x)), "{rows:?}");
            }
        }
    }
    assert!((40..130).contains(&solvable), "{solvable}");
}

#[test]
fn a_descent_ends_in_a_proof_or_a_ray() {
    let mut rng = Rng::with_seed(8);
    let mut ends = [0; 2];
    for _ in 0..200 {
        let unknowns = rng.usize(1..=4);
        let rows = random_rows(&mut rng, unknowns);
        let c: Vec<Rat> = (0..unknowns).map(|_| Rat::int(rng.i64(-3..=3))).collect();
        let Ok(start) = descent::weak_point(&rows, unknowns) else {
            continue;
        };
        let found = descent::descend(&rows, &c, start);
        assert!(descent::is_in_closure(&rows, found.last()), "{rows:?}");
        match &found.end {
            End::Lowest { multipliers } => {
                ends[0] += 1;
                let sum = Row::sum(multipliers.iter().zip(&rows), unknowns).scaled(&Rat::int(-1));
                assert_eq!((&sum.a, sum.b), (&c, dot(&c, found.last())), "{rows:?}");
            }
            End::Unbounded { direction } => {
                ends[1] += 1;
                let far = advanced(found.last(), &Rat::pow10(9), direction);
                assert!(
                    descent::is_in_closure(&rows, &far) && dot(&c, direction).is_negative(),
                    "{rows:?}"
                );
            }
        }
    }
    assert!(ends.iter().all(|&count| count > 20), "{ends:?}");
}

#[test]
fn a_volume_is_exact() {
    let row = |a: [i64; 3], b| Row::at_most(a.map(Rat::int).into(), Rat::int(b));
    let corner = [row([-1, 0, 0], 0), row([0, -1, 0], 0), row([0, 0, -1], 0)];
    // A tetrahedron of side 3 less one of side 1, with one plane given twice.
    let cuts = [row([1, 1, 1], 3), row([2, 2, 2], 6), row([0, 0, 1], 2)];
    let found = shape(&[&corner[..], &cuts].concat(), 3);
    assert_eq!(
        (found.vertices.len(), found.extent),
        (6, Some(Rat::ratio(13, 3)))
    );
    let octant = shape(&corner, 3);
    assert_eq!((octant.vertices.len(), octant.extent), (1, None));
}

#[test]
fn growth_is_refused_before_it_happens() {
    let row = |k: i64| Row::at_most(vec![Rat::int(k), Rat::int(k % 2 * 2 - 1)], Rat::int(k * k));
    let rows: Vec<Row> = (0..42).map(row).collect();
    assert_eq!(
        eliminate(&rows, 2, &[1, 0]).err(),
        Some(elimination::Growth(441))
    );
}
