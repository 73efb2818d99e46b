//! An interval that the user drags or types.

use super::{Graph, Names, window};
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Ink, Mark, Scale, Scene, frame};
use crate::lessons::{Control, Request, Step};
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

    /// With the ends of `suggested` for any that the user has not set, and room to move them.
    pub fn near(&self, suggested: &Interval, x: &str) -> Placed {
        let from = self.from.as_ref().unwrap_or(&suggested.lo).clone();
        let to = self.to.as_ref().unwrap_or(&suggested.hi).clone();
        let interval = Interval::new(from.clone(), to.clone());
        let mut axis = Axis::new(frame::padded(suggested, 45)).named(Tex::math(x));
        if !axis.window.contains(&from) || !axis.window.contains(&to) {
            axis = window(&interval, x);
        }
        Placed {
            from,
            to,
            interval,
            axis,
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

    /// The step for an interval at an end of which a sign cannot be decided.
    pub fn undecided_step(&self, graph: &Graph, names: &Names) -> Step {
        let plot = graph
            .plot(&names.f, self.axis.clone(), Vec::new())
            .across(self.marks(names));
        let caption = "For this interval the method needs the sign of a number that cannot be told from 0. Move either end a little.";
        let scene = Scene::new(plot, "The graph, with two ends to drag.");
        Step::new("Undecided", caption, scene).controls(self.controls(names))
    }

    /// Each end with its key: 0 for the left end and 1 for the right.
    fn ends(&self) -> [(usize, &str, &Rat); 2] {
        let first = usize::from(self.from > self.to);
        [(first, "from", &self.from), (1 - first, "to", &self.to)]
    }

    /// A grip on each end.
    pub fn handles(&self, names: &Names) -> [Mark; 2] {
        self.ends().map(|(end, key, x)| {
            let label = math!(
                "{} = {}",
                names.ends()[end],
                super::words::point(x, &self.interval)
            );
            Mark::handle(x, key).label(label)
        })
    }

    /// The band and its two handles, tagged 0 at the left and 1 at the right.
    pub fn marks(&self, names: &Names) -> Vec<Mark> {
        let handles = self.handles(names).into_iter().zip(self.ends());
        let handles = handles.map(|(handle, (end, ..))| handle.tag(end));
        let band = Mark::band(&self.interval).ink(Ink::Gold);
        [band].into_iter().chain(handles).collect()
    }

    pub fn controls(&self, names: &Names) -> [Control; 2] {
        self.ends()
            .map(|(end, key, x)| Control::number(key, Tex::math(names.ends()[end]), x))
    }
}
