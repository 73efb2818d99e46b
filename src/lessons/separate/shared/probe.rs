//! An interval that the user drags or types.

use super::Graph;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Ink, Mark, Scale};
use crate::lessons::{Control, Request};
use crate::methods::fourier::cut;
use crate::notation::{Tex, math, prose};

/// The link keys `from` and `to`, which may be in either order.
pub struct Probe {
    from: Option<Rat>,
    to: Option<Rat>,
}

/// A probe laid on a graph.
pub struct Placed {
    from: Rat,
    to: Rat,
    /// A point while one end is dragged across the other.
    pub interval: Interval,
    /// Stays still while an end is dragged.
    pub axis: Axis,
}

impl Probe {
    pub fn new(request: &Request) -> Probe {
        Probe {
            from: request.number("from"),
            to: request.number("to"),
        }
    }

    pub fn place(&self, graph: &Graph, x: &str) -> Placed {
        let mut axis = graph.overview(&[], x);
        let window = &axis.window;
        let short = |from: i64, to: i64| {
            let at = |percent| window.at(&Rat::ratio(percent, 100));
            cut(&Interval::new(at(from), at(to)))
        };
        let (from, to) = match axis.scale {
            Scale::Linear => (short(30, 55), short(89, 98)),
            Scale::SignedLog { .. } => (Rat::zero(), Rat::pow10(window.hi.decimal_exponent())),
        };
        let (from, to) = (
            self.from.clone().unwrap_or(from),
            self.to.clone().unwrap_or(to),
        );
        if !window.contains(&from) || !window.contains(&to) {
            axis = graph.overview(&[from.clone(), to.clone()], x);
        }
        Placed {
            interval: Interval::new(from.clone(), to.clone()),
            from,
            to,
            axis,
        }
    }
}

impl Placed {
    /// The caption if the interval is a point.
    pub fn emptiness(&self) -> Option<Tex> {
        let at = super::words::exact(&self.from);
        let caption =
            prose!("Both ends are at ${at}$, so no root lies between them. Drag them apart.");
        self.interval.is_point().then_some(caption)
    }

    /// The name of each end, `a` for the left one, with its key and value.
    fn ends(&self) -> [(&str, &str, &Rat); 2] {
        let [first, second] = if self.from <= self.to {
            ["a", "b"]
        } else {
            ["b", "a"]
        };
        [(first, "from", &self.from), (second, "to", &self.to)]
    }

    /// The band and its two handles, tagged 0 at the left and 1 at the right.
    pub fn marks(&self) -> Vec<Mark> {
        let handles = self.ends().map(|(name, key, x)| {
            let label = math!("{name} = {}", super::words::point(x, &self.interval));
            Mark::handle(x, key)
                .label(label)
                .tag(usize::from(name == "b"))
        });
        let band = Mark::band(&self.interval).ink(Ink::Gold);
        [band].into_iter().chain(handles).collect()
    }

    pub fn controls(&self) -> [Control; 2] {
        self.ends()
            .map(|(name, key, x)| Control::number(key, math!("{name}"), x))
    }
}
