//! The graph with its curves of contact.

use super::Osculating;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Mark, Scene, frame};
use crate::lessons::approximate::shared::close;
use crate::methods::enclose::{bits_for, bounds};
use crate::methods::osculating::{taylor, taylor_terms};
use crate::notation::Tex;

/// How often a window is widened by a third.
const MOST_WIDENINGS: usize = 16;
/// The digits of a Taylor coefficient that is drawn. A lens may magnify its curve a great deal.
const DRAWN_DIGITS: i64 = 40;

impl Osculating {
    /// The coefficients of Taylor's series at an end of the arc.
    pub(super) fn terms(&self, c: &Rat, order: usize) -> Option<Vec<Interval>> {
        taylor_terms(self.curve(), c, order, bits_for(DRAWN_DIGITS))
    }

    /// The curve of contact of this order at an end of the arc.
    pub(super) fn contact(&self, c: &Rat, order: usize) -> Poly {
        let series = taylor(self.curve(), c, order, bits_for(DRAWN_DIGITS));
        series
            .expect("the function is analytic on its arc")
            .shifted(&-c)
    }

    /// About α, wide enough for the curve of contact of this order to part from the graph.
    fn window(&self, order: usize) -> Interval {
        let (f, inner) = (self.curve(), self.inner());
        let contact = self.contact(
            inner,
            f.degree().map_or(order, |degree| order.min(degree - 1)),
        );
        let is_smooth = |radius: &Rat| {
            f.degree().is_some() || bounds(f, &Interval::around(inner, radius)).is_some()
        };
        let mut radius = self.arc.width() * 5 / 4;
        for _ in 0..MOST_WIDENINGS {
            let wider = (&radius * 4 / 3).significant(2).value();
            if !is_smooth(&wider) {
                break;
            }
            let ends = [inner - &radius, inner + &radius];
            let heights = ends.each_ref().map(|x| close::height(f, x));
            let gaps = [0, 1].map(|k| (contact.eval(&ends[k]) - &heights[k]).abs());
            let [low, high] = heights;
            let height = Interval::new(low, high).including(&Rat::zero()).width();
            if gaps.iter().any(|gap| gap * 14 > height) {
                break;
            }
            radius = wider;
        }
        frame::rounded(&Interval::around(inner, &radius))
    }

    /// The graph with curves of contact up to `order`, and a lens on their feet.
    pub(super) fn wide_scene(
        &self,
        order: usize,
        mut marks: Vec<Mark>,
        feet: &[Rat],
        description: &str,
    ) -> Scene {
        let f = self.curve();
        marks.extend(close::end(
            f,
            self.inner(),
            Tex::math(self.chosen.letters.limits()[0]),
        ));
        let window = self.window(order);
        let mut plot = close::arc_in(&self.chosen, f, &self.arc, window.clone(), marks);
        plot.panels[0].y.window = match f.degree() {
            Some(_) => frame::whole(f, &window),
            None => frame::waves(f, &window, &[], false).window,
        };
        let scale = Interval::hull(feet.to_vec()).filter(|hull| !hull.is_point());
        let root = self
            .chosen
            .root()
            .placed_in(scale.as_ref().unwrap_or(&self.arc));
        let detail = feet.iter().fold(Interval::point(root), Interval::including);
        close::magnified(&self.chosen, f, plot, &detail, description)
    }
}
