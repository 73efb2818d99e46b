//! The arcs that are offered for enclosing: one round each turning point and each root.
//!
//! The fast solver says where these lie. It only chooses the arc; the parabolas prove the rest.

use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::Graph;
use crate::methods::fourier::cut;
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
}

pub struct Site {
    pub at: Landmark,
    pub feature: Feature,
}

impl Site {
    /// From left to right.
    pub fn all(graph: &Graph) -> Vec<Site> {
        let site = |at: &Landmark, feature| Site {
            at: at.clone(),
            feature,
        };
        let roots = graph.roots.iter().map(|root| match root.multiplicity() {
            1 => site(root, Feature::SimpleRoot),
            _ => site(root, Feature::MultipleRoot),
        });
        let turns = graph
            .turns
            .iter()
            .filter(|turn| !turn.is_among(&graph.roots));
        let turns = turns.map(|turn| match turn.multiplicity() % 2 {
            1 => site(turn, Feature::Turn),
            _ => site(turn, Feature::Terrace),
        });
        let mut sites: Vec<Site> = roots.chain(turns).collect();
        sites.order_by(|a, b| a.at.x.cmp(&b.at.x));
        sites
    }

    pub fn name(&self) -> &'static str {
        match self.feature {
            Feature::Turn => "turning point",
            Feature::SimpleRoot => "root",
            Feature::Terrace => "level point",
            Feature::MultipleRoot => "multiple root",
        }
    }

    /// A wide arc with round ends, on which the parabolas decide if they can.
    pub fn arc(&self, f: &Poly, graph: &Graph) -> Interval {
        let distance = |others: &[Landmark]| {
            let others = others.iter().filter(|other| !other.is(&self.at));
            others
                .map(|other| (&other.x - &self.at.x).abs())
                .filter(Rat::is_positive)
                .min()
        };
        let inflections = Landmark::roots_to(&f.derivative().derivative(), self.at.digits());
        let short_of = |others| distance(others).map(|distance| distance * Rat::ratio(4, 5));
        // Round a turn, the arc may as well take in the roots on either side.
        let neighbour = match self.feature {
            Feature::Turn => distance(&graph.roots).map(|distance| distance * 2),
            _ => short_of(&graph.turns),
        };
        let widest = short_of(&inflections).into_iter().chain(neighbour).min();
        let widest = widest.unwrap_or_else(|| graph.overview(&[], "").window.width() / 3);
        let radii = std::iter::successors(Some(widest.clone()), |r| Some(r * Rat::ratio(2, 3)));
        let mut arcs = radii.take(NARROWINGS).map(|radius| self.round(f, &radius));
        let decides =
            |arc: &Interval| Trap::of(&f.into(), arc).is_some_and(|trap| trap.is_decisive());
        arcs.find(decides).unwrap_or_else(|| self.round(f, &widest))
    }

    /// An interval of about this radius, whose ends are short decimals and not roots.
    fn round(&self, f: &Poly, radius: &Rat) -> Interval {
        let [lo, hi] = [-radius, radius.clone()].map(|reach| {
            let near = &self.at.x + &reach * Rat::ratio(7, 10);
            let end = cut(&Interval::new(
                near.clone(),
                &self.at.x + reach * Rat::ratio(11, 10),
            ));
            match f.sign_at(&end).is_zero() {
                true => cut(&Interval::new(near, end)),
                false => end,
            }
        });
        Interval::new(lo, hi)
    }
}
