//! What the line or the plane is drawn from. None of it is worked out again while the point is dragged.

use std::cell::RefCell;
use std::rc::Rc;

use super::borders::Borders;
use super::strips::Curve;
use super::study::{Study, total_degree};
use crate::algebra::{Interval, Rat, Ring, Sparse, Term};
use crate::figure::{Mark, Point, Window};
use crate::lessons::Request;
use crate::methods::sturm::cases::{Coefficient, in_one_letter, in_two_letters};

/// The highest degree of a boundary that is drawn, or whose zeros are listed.
const MOST_BOUNDARY_DEGREE: i64 = 40;
const MOST_LINE_DEGREE: i64 = 200;

pub struct Terrain {
    pub layout: Layout,
    /// `None` if it is too large to draw. On a line it is the curve of the roots, and in a plane
    /// the boundary between the counts.
    pub curve: Option<Curve>,
    ground: RefCell<Option<(Sight, Rc<Ground>)>>,
}

pub enum Layout {
    /// `None` if there are too many borders.
    Line(Option<Borders>),
    /// The positions of the letters that run across and up.
    Plane(usize, usize),
}

/// The figure's own ranges of the letters, and the window that the user has moved to.
type Sight = (Vec<Interval>, Option<Window>);

/// The part of the figure that stays the same wherever the point is.
pub struct Ground {
    /// The figure's own vertical range.
    pub heights: Interval,
    pub marks: Vec<Mark>,
    /// The places at which a dragged point stops.
    pub stops: Vec<Point>,
}

impl Terrain {
    /// What `draw` gives, which is kept until the figure's window moves.
    pub fn ground(
        &self,
        own: &[Interval],
        moved: Option<&Window>,
        draw: &dyn Fn() -> Ground,
    ) -> Rc<Ground> {
        let sight = (own.to_vec(), moved.cloned());
        let known = self.ground.take().filter(|(last, _)| *last == sight);
        let ground = known.map_or_else(|| Rc::new(draw()), |(_, ground)| ground);
        self.ground.replace(Some((sight, ground.clone())));
        ground
    }
}

impl Study {
    /// The pairs of letters whose plane can be shown, each with its value of the link key `plane`.
    pub fn planes(&self) -> Vec<(String, [usize; 2])> {
        let pairs = (0..self.letters.len()).flat_map(|up| (0..up).map(move |across| [across, up]));
        let name = |pair: [usize; 2]| pair.map(|n| self.letters[n].name()).join(",");
        pairs.map(|pair| (name(pair), pair)).collect()
    }

    /// Reads the link key `plane`. The letters outside the plane have their `values`.
    pub fn terrain(&self, request: &Request, values: &[Rat]) -> Rc<Terrain> {
        let planes = self.planes();
        let chosen = request.option("plane", |text| planes.iter().find(|plane| plane.0 == text));
        let pair = chosen.or(planes.last()).map(|plane| plane.1);
        let is_still = |n: &usize| pair.is_some_and(|pair| !pair.contains(n));
        let still: Vec<(usize, &Rat)> = values
            .iter()
            .enumerate()
            .filter(|(n, _)| is_still(n))
            .collect();
        let key = format!("{pair:?} {still:?}");
        let known = self.terrain.take().filter(|(last, _)| *last == key);
        let terrain = known.map_or_else(
            || Rc::new(self.survey(pair, &still)),
            |(_, terrain)| terrain,
        );
        self.terrain.replace(Some((key, terrain.clone())));
        terrain
    }

    fn survey(&self, pair: Option<[usize; 2]>, still: &[(usize, &Rat)]) -> Terrain {
        let fixed = |c: &Coefficient| {
            Sparse::new(c.terms().iter().map(|term| {
                let (mut number, mut exponents) =
                    (term.coefficient.clone(), term.exponents().to_vec());
                for &(n, value) in still.iter().filter(|(n, _)| *n < term.exponents().len()) {
                    let exponent = std::mem::take(&mut exponents[n]).to_i64();
                    number = number * value.pow(exponent.expect("an exponent is whole"));
                }
                Term::new(number, exponents)
            }))
        };
        let boundary = self
            .cases
            .boundary(&fixed)
            .times(&fixed(&self.denominator()));
        let is_within =
            |c: &Coefficient, most: i64| !c.is_zero() && total_degree(c) <= Rat::int(most);
        let (layout, curve) = match pair {
            Some([across, up]) => (Layout::Plane(across, up), (boundary, across, up)),
            None => {
                let zeros = is_within(&boundary, MOST_LINE_DEGREE)
                    .then(|| Borders::of(self, &in_one_letter(&boundary)));
                let terms = self.f().iter().zip(0..).flat_map(|(c, power)| {
                    c.terms().iter().map(move |term| {
                        Term::new(
                            term.coefficient.clone(),
                            [term.exponent(0), Rat::int(power)],
                        )
                    })
                });
                (Layout::Line(zeros), (Sparse::new(terms), 0, 1))
            }
        };
        let (curve, across, up) = curve;
        let curve = (is_within(&curve, MOST_BOUNDARY_DEGREE)
            && !matches!(layout, Layout::Line(None)))
        .then(|| Curve::of(&in_two_letters(&curve, across, up)));
        Terrain {
            layout,
            curve: curve.flatten(),
            ground: RefCell::new(None),
        }
    }
}
