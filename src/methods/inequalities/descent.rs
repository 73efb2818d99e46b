//! Fourier's descent (1831, Synopsis XXI): down a face to an edge, down the edge to a vertex, and
//! then from vertex to vertex. Ties go to the lowest row, which is Bland's rule (1977) and makes it end.

use serde::Serialize;

use super::{Point, Relation, Row, advanced, dot, unit, whole_factor};
use crate::algebra::Rat;
use crate::systems::reduce_rows;

#[derive(Clone, Debug, Serialize)]
pub struct Descent {
    pub start: Point,
    pub moves: Vec<Move>,
    pub end: End,
}

/// A straight move, whose length is 0 where more planes meet than there are unknowns.
#[derive(Clone, Debug, Serialize)]
pub struct Move {
    /// The rows that were let go before it, since leaving them leads down.
    pub left: Vec<usize>,
    /// The rows on whose borders it stays.
    pub along: Vec<usize>,
    pub to: Point,
    /// The row that stops it.
    pub met: usize,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum End {
    /// The rows times these multipliers add up to −c·x ≤ −(the least value).
    Lowest { multipliers: Vec<Rat> },
    /// No row is ever met in this direction, in which c·x falls.
    Unbounded { direction: Point },
}

impl Descent {
    pub fn last(&self) -> &Point {
        self.moves.last().map_or(&self.start, |last| &last.to)
    }
}

/// Makes c·x least, from a point of the region. Strict rows are read as weak.
pub fn descend(rows: &[Row], c: &[Rat], start: Point) -> Descent {
    // Each half-space with the number of its row, and whether it is the row's opposite.
    let numbered = rows.iter().enumerate();
    let halves: Vec<(usize, bool, Row)> = numbered
        .flat_map(|(k, row)| {
            (row.half_spaces().zip([false, true])).map(move |(half, opposite)| (k, opposite, half))
        })
        .collect();
    let (mut x, mut moves) = (start.clone(), Vec::new());
    let (mut tight, mut left): (Vec<usize>, Vec<usize>) = Default::default();
    let end = loop {
        let normals: Vec<&[Rat]> = tight.iter().map(|&k| &halves[k].2.a[..]).collect();
        let (direction, weights) = steepest(&normals, c);
        if direction.iter().all(Rat::is_zero) {
            let negative = (0..tight.len()).filter(|&k| weights[k].is_negative());
            if let Some(place) = negative.min_by_key(|&k| tight[k]) {
                left.push(halves[tight.remove(place)].0);
                continue;
            }
            let mut multipliers = vec![Rat::zero(); rows.len()];
            for (&half, weight) in tight.iter().zip(weights) {
                let (row, opposite, _) = halves[half];
                multipliers[row] = if opposite { -weight } else { weight };
            }
            break End::Lowest { multipliers };
        }
        let reaches = halves.iter().enumerate().filter_map(|(k, (_, _, half))| {
            let rate = Some(dot(&half.a, &direction)).filter(Rat::is_positive)?;
            Some((half.slack(&x) / rate, k))
        });
        let Some((length, met)) = reaches.min() else {
            break End::Unbounded { direction };
        };
        x = advanced(&x, &length, &direction);
        moves.push(Move {
            left: std::mem::take(&mut left),
            along: tight.iter().map(|&k| halves[k].0).collect(),
            to: x.clone(),
            met: halves[met].0,
        });
        tight.push(met);
    };
    Descent { start, moves, end }
}

/// The steepest way down that stays on the planes with these independent normals, in whole numbers;
/// and the μ for which it is a multiple of −(c + Σ μ a).
fn steepest(normals: &[&[Rat]], c: &[Rat]) -> (Point, Vec<Rat>) {
    let equation = |a: &&[Rat]| {
        let products = normals.iter().map(|other| dot(a, other));
        products.chain([-dot(a, c)]).collect()
    };
    let mut equations: Vec<Vec<Rat>> = normals.iter().map(equation).collect();
    reduce_rows(&mut equations);
    let weights: Vec<Rat> = equations
        .iter()
        .map(|row| row[normals.len()].clone())
        .collect();
    let terms = weights.iter().zip(normals);
    let up = terms.fold(c.to_vec(), |sum, (weight, a)| advanced(&sum, weight, a));
    let factor = -whole_factor(&up);
    (up.iter().map(|d| d * &factor).collect(), weights)
}

/// Whole multipliers with which the rows add up to a false statement about numbers alone.
pub type Certificate = Vec<Rat>;

/// A point of the region with its strict rows read as weak. Each row is eased by a height z, which
/// is then brought down: the search is itself a descent.
pub fn weak_point(rows: &[Row], unknowns: usize) -> Result<Point, Certificate> {
    lowest_easing(
        rows,
        vec![Rat::zero(); unknowns],
        |_| true,
        Rat::zero(),
        Rat::is_zero,
    )
}

/// A point that satisfies every row, the strict ones strictly.
pub fn point(rows: &[Row], unknowns: usize) -> Result<Point, Certificate> {
    let x = weak_point(rows, unknowns)?;
    if rows.iter().all(|row| row.holds_at(&x)) {
        return Ok(x);
    }
    lowest_easing(rows, x, Row::is_strict, Rat::int(-1), Rat::is_negative)
}

/// Makes z ≥ `floor` least, where the rows that are `eased` read a·x − z ≤ b. The others hold at `x`.
fn lowest_easing(
    rows: &[Row],
    mut x: Point,
    eased: fn(&Row) -> bool,
    floor: Rat,
    suffices: fn(&Rat) -> bool,
) -> Result<Point, Certificate> {
    let (mut lifted, mut owners, mut height) = (Vec::new(), Vec::new(), floor.clone());
    for (k, row) in rows.iter().enumerate() {
        for (mut half, sign) in row.half_spaces().zip([1, -1]) {
            if eased(row) {
                height = height.max(-half.slack(&x));
            }
            half.a.push(Rat::int(-i64::from(eased(row))));
            lifted.push(half);
            owners.push((k, sign));
        }
    }
    let up = unit(x.len() + 1, x.len());
    // The floor comes first, so that the descent stops on it as soon as it can.
    lifted.insert(0, Row::at_most(up.clone(), floor).scaled(&Rat::int(-1)));
    x.push(height);
    let descent = descend(&lifted, &up, x);
    let (z, x) = descent.last().split_last().expect("z was added");
    if suffices(z) {
        return Ok(x.to_vec());
    }
    let End::Lowest { multipliers } = &descent.end else {
        unreachable!("z has a floor")
    };
    let mut certificate = vec![Rat::zero(); rows.len()];
    for ((row, sign), multiplier) in owners.into_iter().zip(&multipliers[1..]) {
        certificate[row] += &(multiplier * sign);
    }
    let factor = whole_factor(&certificate);
    Err(certificate.iter().map(|m| m * &factor).collect())
}

/// Fourier's start: straight above `x`, on the highest plane. It exists where `c` has one unknown
/// alone, which is 0 in `x` and can make every row true.
pub fn above(rows: &[Row], c: &[Rat], mut x: Point) -> Option<Point> {
    let mut used = (0..c.len()).filter(|&k| !c[k].is_zero());
    let k = used.next().filter(|_| used.next().is_none())?;
    let floors = rows
        .iter()
        .filter(|row| row.relation != Relation::Equal && (&row.a[k] * &c[k]).is_negative());
    x[k] = floors
        .map(|row| row.slack(&x) / &row.a[k])
        .max_by_key(|z| z * &c[k])?;
    is_in_closure(rows, &x).then_some(x)
}

pub fn is_in_closure(rows: &[Row], x: &[Rat]) -> bool {
    let mut halves = rows.iter().flat_map(Row::half_spaces);
    halves.all(|half| half.holds_at(x))
}
