//! A curve B(p, q) = 0 cut into vertical strips, in each of which its branches neither meet nor end.

use crate::algebra::{Interval, LetterPoly, Poly, Rat, Ring};
use crate::figure::Point;
use crate::lessons::landmarks::Landmark;
use crate::roots::real_roots;

/// The columns across a whole window, and the fewest in one strip.
const COLUMNS: i64 = 90;
const FEWEST_COLUMNS: i64 = 10;
/// The products of machine words that the discriminant may take.
const BUDGET: u64 = 30_000_000;

pub struct Curve {
    /// Without repeated factors, and without those that are free of q.
    branches: LetterPoly,
    /// Where the whole vertical line belongs to the curve.
    pub verticals: Vec<Landmark>,
    /// Those, and wherever branches meet, turn back or leave through infinity. They are ascending.
    pub edges: Vec<Landmark>,
}

/// Each column has a value of p and the ascending heights of the branches there.
pub struct Strip {
    pub columns: Vec<(Rat, Vec<Rat>)>,
}

impl Curve {
    /// `b` is not zero. `None` if it would take too long to find the edges.
    pub fn of(b: &LetterPoly) -> Option<Curve> {
        let content = Poly::from(b.content());
        let (branches, meetings) = match b.degree() {
            0 => (LetterPoly::one(), Poly::from_ints(&[1])),
            _ => {
                let branches = b.square_free();
                let meetings =
                    Poly::from(branches.discriminant(BUDGET)?) * Poly::from(branches.leading());
                (branches, meetings)
            }
        };
        Some(Curve {
            branches,
            verticals: Landmark::roots_of(&content),
            edges: Landmark::roots_of(&(content * meetings)),
        })
    }

    /// The rational points at which branches meet or turn back, or stand alone.
    pub fn corners(&self) -> Vec<Point> {
        let mut corners = Vec::new();
        for p in self.edges.iter().filter_map(rational) {
            let column = self.branches.at(&p);
            let repeated = column.gcd(&column.derivative());
            let lines = repeated
                .factors()
                .into_iter()
                .filter(|(factor, _)| factor.degree() == 1);
            corners
                .extend(lines.map(|(line, _)| (p.clone(), -line.coefficient(0) / line.leading())));
        }
        corners
    }

    /// The strips that are wide enough to see between `across`, with heights as fine as `up` needs.
    pub fn strips(&self, across: &Interval, up: &Interval) -> Vec<Strip> {
        let width = across.width();
        let places = 8 - width.decimal_exponent();
        let fine = Interval::new(Rat::zero(), &width / 100_000);
        let inner = self.edges.iter().map(|edge| edge.placed_in(&fine));
        let mut edges = vec![across.lo.clone()];
        edges.extend(inner.filter(|p| across.surrounds(p)));
        edges.push(across.hi.clone());
        let inset = Rat::pow10(1 - places);
        let strip = |ends: &[Rat]| {
            let span = Interval::new(&ends[0] + &inset, &ends[1] - &inset);
            let share = (span.width() * COLUMNS / &width).ceil();
            let count = i64::try_from(share)
                .expect("a strip lies in the window")
                .max(FEWEST_COLUMNS);
            // The columns crowd towards the edges, where the branches are steep.
            let eased = |k: i64| Rat::ratio(k * k * (3 * count - 2 * k), count.pow(3));
            let ps = (0..=count).map(|k| span.at(&eased(k)).round_to(places).value());
            let columns: Vec<_> = ps
                .map(|p| {
                    let heights = self.heights(&p, up);
                    (p, heights)
                })
                .collect();
            let branches = columns[0].1.len();
            assert!(
                columns.iter().all(|column| column.1.len() == branches),
                "branches end only at an edge"
            );
            Strip { columns }
        };
        let wide = edges
            .windows(2)
            .filter(|ends| (&ends[1] - &ends[0]) * 10_000 > width);
        wide.map(strip).collect()
    }

    fn heights(&self, p: &Rat, up: &Interval) -> Vec<Rat> {
        let error = Rat::pow10(up.width().decimal_exponent() - 5);
        let roots = real_roots(&self.branches.at(p)).into_iter();
        roots
            .map(|mut root| {
                root.refine(&error);
                root.interval().midpoint()
            })
            .collect()
    }

    /// Where the branches cut the vertical at `p`.
    pub fn roots_at(&self, p: &Rat) -> Vec<Landmark> {
        Landmark::roots_of(&self.branches.at(p))
    }
}

/// A rational number in each stretch into which `marks` cut the line, ascending.
pub fn between(marks: &[Landmark]) -> Vec<Rat> {
    let (Some(first), Some(last)) = (marks.first(), marks.last()) else {
        return vec![Rat::zero()];
    };
    let inner = marks.windows(2).map(|pair| pair[0].x.midpoint(&pair[1].x));
    let beyond = |x: &Rat| x.abs() + 1;
    let ends = [&first.x - beyond(&first.x), &last.x + beyond(&last.x)];
    ends[..1]
        .iter()
        .cloned()
        .chain(inner)
        .chain(ends[1..].iter().cloned())
        .collect()
}

/// The value of a landmark that is a fraction with a small denominator.
pub fn rational(mark: &Landmark) -> Option<Rat> {
    let mut nearest = (1..=108).map(|q| Rat::from((&mark.x * q).round()) / q);
    let close = nearest.find(|x| (x - &mark.x).abs() * 1_000_000 < Rat::one())?;
    mark.sign_of(&Poly::with_root(&close))
        .is_zero()
        .then_some(close)
}

impl Strip {
    pub fn branch_count(&self) -> usize {
        self.columns[0].1.len()
    }

    pub fn branch(&self, n: usize) -> Vec<Point> {
        self.columns
            .iter()
            .map(|(p, heights)| (p.clone(), heights[n].clone()))
            .collect()
    }

    /// For each column, the heights of the region below branch `n`, or above them all, that lie
    /// within `up`. Outside it they shrink to one of its ends.
    pub fn region(&self, n: usize, up: &Interval) -> Vec<(Rat, Interval)> {
        let column = |(p, heights): &(Rat, Vec<Rat>)| {
            let below = n.checked_sub(1).map_or(&up.lo, |k| &heights[k]);
            let above = heights.get(n).unwrap_or(&up.hi);
            let [lo, hi] = [below, above].map(|q| q.clamp(&up.lo, &up.hi).clone());
            (p.clone(), Interval::new(lo, hi))
        };
        self.columns.iter().map(column).collect()
    }
}
