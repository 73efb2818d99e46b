//! The arcs that are offered for enclosing: one round each turning point and each root.
//!
//! The fast solver says where these lie. It only chooses the arc; the parabolas prove the rest.

use crate::algebra::{Interval, Rat, Sign, Sorting};
use crate::function::Function;
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::{Graph, Ground, words};
use crate::methods::fourier::{cut, middle_cut};
use crate::methods::parabolas::Trap;

/// How often an arc is narrowed in search of one on which the parabolas decide.
const NARROWINGS: usize = 6;

/// In the order in which they make a good first example.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Feature {
    Turn,
    SimpleRoot,
    /// The curve is level there, but goes on the same way.
    Terrace,
    MultipleRoot,
    /// The middle of a piece that has none of the others.
    Plain,
}

pub struct Site {
    x: Rat,
    /// `None` for a plain point.
    landmark: Option<Landmark>,
    pub feature: Feature,
    /// The smooth piece that it lies in, unless the curve is a polynomial.
    piece: Option<Interval>,
}

impl Site {
    /// From left to right. There is at least one, since a polynomial has a root or a turn.
    pub fn all(graph: &Graph, ground: Option<&Ground>) -> Vec<Site> {
        let roots = graph.roots.iter().map(|root| match root.multiplicity() {
            1 => (root, Feature::SimpleRoot),
            _ => (root, Feature::MultipleRoot),
        });
        let turns = graph
            .turns
            .iter()
            .filter(|turn| !turn.is_among(&graph.roots));
        let turns = turns.map(|turn| match turn.multiplicity() % 2 {
            1 => (turn, Feature::Turn),
            _ => (turn, Feature::Terrace),
        });
        let sites = roots.chain(turns).filter_map(|(at, feature)| {
            let piece = match ground {
                Some(ground) => Some(
                    ground
                        .pieces
                        .iter()
                        .find(|piece| piece.surrounds(&at.x))?
                        .clone(),
                ),
                None => None,
            };
            Some(Site {
                x: at.x.clone(),
                landmark: Some(at.clone()),
                feature,
                piece,
            })
        });
        let mut sites: Vec<Site> = sites.collect();
        sites.order_by(|a, b| a.x.cmp(&b.x));
        if sites.is_empty() {
            let piece = ground.and_then(|ground| ground.pieces.last()).cloned();
            let x = piece.as_ref().map_or_else(Rat::zero, middle_cut);
            sites.push(Site {
                x,
                landmark: None,
                feature: Feature::Plain,
                piece,
            });
        }
        sites
    }

    pub fn name(&self) -> &'static str {
        match self.feature {
            Feature::Turn => "turning point",
            Feature::SimpleRoot => "root",
            Feature::Terrace => "level point",
            Feature::MultipleRoot => "multiple root",
            Feature::Plain => "point",
        }
    }

    /// For a table: `2` or `\approx 2.09455`.
    pub fn place(&self) -> String {
        self.landmark
            .as_ref()
            .map_or_else(|| words::exact(&self.x), Landmark::brief)
    }

    /// A wide arc with round ends, on which the parabolas decide if they can.
    pub fn arc(&self, f: &Function, graph: &Graph) -> Interval {
        let distance = |others: &[Landmark]| {
            let is_own = |other: &Landmark| self.landmark.as_ref().is_some_and(|own| own.is(other));
            let others = others.iter().filter(|other| !is_own(other));
            others
                .map(|other| (&other.x - &self.x).abs())
                .filter(Rat::is_positive)
                .min()
        };
        let slope = match &self.piece {
            Some(piece) => Graph::near(f.derivative(), piece),
            None => Graph::of(f.derivative()),
        };
        // Round a turn, the arc may as well take in the roots on either side.
        let neighbour = match self.feature {
            Feature::Turn => distance(&graph.roots).map(|distance| distance * Rat::ratio(5, 2)),
            _ => distance(&graph.turns),
        };
        let edge = self.piece.as_ref().map(|piece| {
            let room = (&self.x - &piece.lo).min(&piece.hi - &self.x);
            room.min(self.x.abs().max(Rat::one()) * Rat::ratio(5, 4))
        });
        let nearest = [distance(&slope.turns), neighbour, edge]
            .into_iter()
            .flatten()
            .min();
        let widest = match nearest {
            Some(distance) => distance * Rat::ratio(4, 5),
            None => graph.overview(&[], "").window.width() / 3,
        };
        let radii = std::iter::successors(Some(widest.clone()), |r| Some(r * Rat::ratio(2, 3)));
        let mut arcs = radii.take(NARROWINGS).map(|radius| self.round(f, &radius));
        let decides = |arc: &Interval| Trap::of(f, arc).is_some_and(|trap| trap.is_decisive());
        arcs.find(decides).unwrap_or_else(|| self.round(f, &widest))
    }

    /// An interval of about this radius, whose ends are short decimals and not roots.
    fn round(&self, f: &Function, radius: &Rat) -> Interval {
        let [lo, hi] = [-radius, radius.clone()].map(|reach| {
            let near = &self.x + &reach * Rat::ratio(7, 10);
            let end = cut(&Interval::new(
                near.clone(),
                &self.x + reach * Rat::ratio(11, 10),
            ));
            match f.sign_at(&end) {
                Some(Sign::Plus | Sign::Minus) => end,
                _ => cut(&Interval::new(near, end)),
            }
        });
        Interval::new(lo, hi)
    }
}
