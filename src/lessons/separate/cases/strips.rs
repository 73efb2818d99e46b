//! A curve B(p, q) = 0 cut into vertical strips, in each of which its branches neither meet nor end.

use crate::algebra::{Interval, LetterPoly, Poly, Rat, Ring};
use crate::figure::{Mark, Point};
use crate::function::short_fraction;
use crate::lessons::landmarks::Landmark;
use crate::roots::real_roots;

/// The columns across a whole window, and the fewest in one strip.
const COLUMNS: i64 = 72;
const FEWEST_COLUMNS: i64 = 10;
/// The strips cover this many times the window's width. During a drag the camera stands still, while
/// the figure's own window may shrink; and a pan shows the surroundings before they are redrawn.
const SURROUNDINGS: i64 = 8;
/// The largest denominator with which a border is known to be rational.
const LARGEST_DENOMINATOR: i64 = 100_000;
/// The products of machine words that the discriminant may take.
const BUDGET: u64 = 30_000_000;

pub struct Curve {
    /// Without repeated factors, and without those that are free of q.
    pub branches: LetterPoly,
    /// Where the whole vertical line belongs to the curve.
    pub verticals: Vec<Landmark>,
    /// Those, and wherever branches meet, turn back or leave through infinity. They are ascending.
    edges: Vec<Landmark>,
    /// The rational points at which branches meet or turn back, or stand alone.
    pub corners: Vec<Point>,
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
        let edges = Landmark::roots_of(&(&content * &meetings));
        let mut corners = Vec::new();
        for p in edges.iter().filter_map(rational) {
            let column = branches.at(&p);
            let meeting = match content.sign_at(&p).is_zero() {
                true => column,
                false => column.gcd(&column.derivative()),
            };
            corners.extend(rational_roots(&meeting).into_iter().map(|q| (p.clone(), q)));
        }
        Some(Curve {
            branches,
            verticals: Landmark::roots_of(&content),
            edges,
            corners,
        })
    }

    /// The curve itself, as bold lines.
    pub fn lines(&self, strips: &[Strip], across: &Interval) -> impl Iterator<Item = Mark> {
        let branches = strips
            .iter()
            .flat_map(|strip| (0..strip.columns[0].1.len()).map(|n| Mark::path(strip.branch(n))));
        let verticals = self
            .verticals
            .iter()
            .map(|at| Mark::vertical(&at.placed_in(across)));
        branches.chain(verticals).map(Mark::bold)
    }

    /// The strips that are wide enough to see in and around the window `across`, with heights as
    /// fine as `up` needs.
    pub fn strips(&self, across: &Interval, up: &Interval) -> Vec<Strip> {
        let (middle, width, wide) = (across.midpoint(), across.width(), surroundings(across));
        let places = 8 - width.decimal_exponent();
        let fine = Interval::new(Rat::zero(), &width / 100_000);
        let inner = self.edges.iter().map(|edge| edge.placed_in(&fine));
        let mut edges = vec![wide.lo.clone()];
        edges.extend(inner.filter(|p| wide.surrounds(p)));
        edges.push(wide.hi.clone());
        let inset = Rat::pow10(1 - places);
        // The whole line is squeezed into (−1, 1), of which the window takes half. Columns that are
        // evenly spaced there thin out with their distance.
        let squeezed = |p: Rat| (&p - &middle) / (&width / 2 + (&p - &middle).abs());
        let restored = |s: Rat| &middle + &width / 2 * &s / (Rat::one() - s.abs());
        let strip = |ends: &[Rat]| {
            let span = Interval::new(squeezed(&ends[0] + &inset), squeezed(&ends[1] - &inset));
            let count = i64::try_from((span.width() * COLUMNS).ceil())
                .expect("the span is short")
                .max(FEWEST_COLUMNS);
            // The columns crowd towards the edges, where the branches are steep.
            let eased = |k: i64| Rat::ratio(k * k * (3 * count - 2 * k), count.pow(3));
            let ps = (0..=count).map(|k| restored(span.at(&eased(k))).round_to(places).value());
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

/// All that is drawn round a window.
pub fn surroundings(across: &Interval) -> Interval {
    Interval::around(&across.midpoint(), &(across.width() * SURROUNDINGS / 2))
}

/// A short decimal in each stretch into which `marks` cut the line, ascending.
pub fn between(marks: &[Landmark]) -> Vec<Rat> {
    let (Some(first), Some(last)) = (marks.first(), marks.last()) else {
        return vec![Rat::zero()];
    };
    let inner = marks.windows(2).map(|pair| {
        let places = -((&pair[1].x - &pair[0].x) / 2).decimal_exponent();
        pair[0].x.midpoint(&pair[1].x).round_to(places).value()
    });
    let beyond = |x: &Rat, side: i64| Rat::from((x + (x.abs() / 10 + 1) * side).round());
    let ends = [beyond(&first.x, -1), beyond(&last.x, 1)];
    [&ends[..1], &inner.collect::<Vec<_>>(), &ends[1..]].concat()
}

/// The value of a landmark that is a fraction with a modest denominator.
pub fn rational(mark: &Landmark) -> Option<Rat> {
    let guess = short_fraction(mark.x.to_f64(), LARGEST_DENOMINATOR)?;
    mark.sign_of(&Poly::with_root(&guess))
        .is_zero()
        .then_some(guess)
}

/// There are none of a constant, even of 0.
pub fn rational_roots(f: &Poly) -> Vec<Rat> {
    let factors = (f.degree() > 0).then(|| f.factors()).into_iter().flatten();
    let lines = factors.filter(|(factor, _)| factor.degree() == 1);
    lines
        .map(|(line, _)| -line.coefficient(0) / line.leading())
        .collect()
}

impl Strip {
    fn branch(&self, n: usize) -> Vec<Point> {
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
