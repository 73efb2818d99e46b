//! A curve framed so that its signs can be read.

use super::{Names, words};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scale, Side, frame};
use crate::function::{FIRST_BITS, Function};
use crate::lessons::landmarks::{Landmark, extent, places};
use crate::methods::isolated::IsolatedRoot;
use crate::notation::{Tex, prose, tex};

/// Roots closer than the window's width over this look like one.
const RESOLUTION: i64 = 50;
/// More signs than this on one curve leave no room for its name beside each.
pub const MOST_NAMED: usize = 4;

/// A graph with the landmarks that frame it.
pub struct Graph {
    f: Function,
    pub roots: Vec<Landmark>,
    pub turns: Vec<Landmark>,
}

/// An x axis round an interval.
pub fn window(interval: &Interval, x: &str) -> Axis {
    Axis::new(frame::padded(interval, 18)).named(Tex::math(x))
}

/// The significant digits that place a point well within `interval`.
pub fn digits_for(interval: &Interval) -> usize {
    if interval.is_point() {
        return 6;
    }
    let depth = interval.magnitude().decimal_exponent() - interval.width().decimal_exponent();
    depth.max(2) as usize + 4
}

/// The one root of the polynomial `f` in `interval`, for marking. The ends count only if they are
/// one point.
pub fn landmark_in(f: &Function, interval: &Interval) -> Option<Landmark> {
    let roots = match f.as_polynomial() {
        Some(f) => Landmark::roots_to(f, digits_for(interval)),
        None => Landmark::of(f, None),
    };
    roots.into_iter().find(|root| lies_in(root, interval))
}

/// Whether a root is strictly inside `interval`, or is the point that `interval` is.
fn lies_in(root: &Landmark, interval: &Interval) -> bool {
    let side = |end: &Rat| match root.interval() {
        own if own.contains(end) => root.sign_of(&Poly::with_root(end)),
        own => (&own.lo - end).sign(),
    };
    match (side(&interval.lo), side(&interval.hi)) {
        (Sign::Zero, Sign::Zero) => true,
        (left, right) => left.opposes(right),
    }
}

/// The height at which to draw a point of an arc on which `g` is smooth.
pub fn height(g: &Function, x: &Rat) -> Rat {
    if let Some(g) = g.as_polynomial() {
        return g.eval(x);
    }
    let value = g.range(&Interval::point(x.clone()), FIRST_BITS + 2 * x.bits());
    let value = value
        .map(|value| value.midpoint())
        .or_else(|| frame::height(g, x));
    value.expect("the curve is defined all along the arc")
}

/// Where a curve turns in `interval`, given its slope, which changes sign once there.
pub fn turn_in(slope: &Function, interval: &Interval) -> Rat {
    if slope.as_polynomial().is_some() {
        return landmark_in(slope, interval)
            .expect("the slope has a root in the interval")
            .x;
    }
    let root = IsolatedRoot::try_new(slope.clone(), interval.clone());
    root.map_or_else(|_| interval.midpoint(), |root| place(&root))
}

/// Where to draw a root. Heights near a turn shrink as the square of widths, so it gets twice the
/// digits of its interval, unless a sign is undecided first.
pub fn place(root: &IsolatedRoot) -> Rat {
    let mut root = root.clone();
    let places = 6 - (2 * root.interval.width().decimal_exponent()).min(0);
    match root.exact().is_none().then(|| root.try_floor_to(places)) {
        Some(Ok(decimal)) => decimal.value(),
        _ => root.interval.midpoint(),
    }
}

/// A piece of the x axis, hardly seen until a row of a table lights it.
pub fn stretch(interval: &Interval) -> Mark {
    let [from, to] = [&interval.lo, &interval.hi].map(|x| (x.clone(), Rat::zero()));
    Mark::segment(from, to).thin().ink(Ink::Muted)
}

pub fn cut_mark(x: &Rat, interval: &Interval) -> Mark {
    let label = prose!("cut at ${}$", words::point(x, interval));
    Mark::vertical(x).dashed().ink(Ink::Purple).label(label)
}

/// A ring on a curve, labelled `f > 0` if the curve has a name and `+` if not.
pub fn sign_dot(x: &Rat, y: &Rat, name: Option<String>) -> Mark {
    let (relation, side) = match y.sign() {
        Sign::Plus => ('>', Side::Above),
        Sign::Zero => ('=', Side::Above),
        Sign::Minus => ('<', Side::Below),
    };
    let label = name.map_or_else(
        || tex::sign(y.sign()),
        |name| format!("{name} {relation} 0"),
    );
    Mark::dot(x, y, Glyph::Ring)
        .label(Tex::math(label))
        .side(side)
}

/// A diamond where `count` pairs are lost.
pub fn lost_pairs(x: &Rat, y: &Rat, count: usize) -> Mark {
    let label = match count {
        1 => "pair lost".to_owned(),
        _ => tex::count(count, "pair", "pairs") + " lost",
    };
    let diamond = Mark::dot(x, y, Glyph::Diamond).ink(Ink::Purple).bold();
    diamond.label(label.as_str())
}

impl Graph {
    /// A polynomial, whatever its coefficients.
    pub fn of(f: impl Into<Function>) -> Graph {
        Graph::near(f, &Interval::ints(0, 0))
    }

    /// With its landmarks placed finely enough for a close-up of `interval`. A function that is no
    /// polynomial gets only those in view there.
    pub fn near(f: impl Into<Function>, interval: &Interval) -> Graph {
        Graph::of_function(f.into(), interval)
    }

    fn of_function(f: Function, interval: &Interval) -> Graph {
        let [roots, turns] = match f.as_polynomial() {
            Some(f) => {
                let roots = Landmark::roots_to(f, digits_for(interval));
                let digits = roots.first().map_or(digits_for(interval), Landmark::digits);
                [roots, Landmark::roots_to(&f.derivative(), digits)]
            }
            // The solver knows no other kind of function.
            None if f.as_expression().is_none() => [Vec::new(), Vec::new()],
            None => [&f, &f.derivative()].map(|g| {
                let in_view = (!interval.is_point()).then(|| frame::padded(interval, 25));
                Landmark::of_polynomial(g, digits_for(interval))
                    .unwrap_or_else(|| Landmark::of(g, in_view.as_ref()))
            }),
        };
        Graph { f, roots, turns }
    }

    /// The height of a polynomial, or of a point at which another function is smooth.
    fn height(&self, x: &Rat) -> Rat {
        height(&self.f, x)
    }

    /// The height at a root of `other`: 0 only if that is so, and otherwise with the true sign.
    pub fn value_at(&self, root: &Landmark, other: &Function) -> Rat {
        if let Some(f) = self
            .f
            .as_polynomial()
            .filter(|_| other.as_polynomial().is_some())
        {
            return root.value_of(f);
        }
        if root.is_among(&self.roots) {
            return Rat::zero();
        }
        let mut closer = [8, 32, 128, 512].into_iter().map(|places| {
            let radius = Rat::pow10(root.x.decimal_exponent() - places);
            Interval::around(
                &root.placed_in(&Interval::around(&root.x, &radius)),
                &radius,
            )
        });
        let clear = closer.find(|near| self.f.sign_on(near).is_some());
        self.height(&clear.map_or_else(|| root.x.clone(), |near| near.midpoint()))
    }

    /// Where to draw the roots that lie strictly inside `interval`.
    pub fn roots_in(&self, interval: &Interval) -> Vec<Rat> {
        let inside = self.roots.iter().filter(|root| lies_in(root, interval));
        inside.map(|root| root.x.clone()).collect()
    }

    /// An x axis that holds every root and turning point, and these points too. It is
    /// signed-log if they differ too much in size.
    pub fn overview(&self, points: &[Rat], x: &str) -> Axis {
        let marked = [&places(&self.roots), points].concat();
        // A multiple root is a turn too, and its two places may differ in their last digits.
        let turns = self.turns.iter().filter(|turn| !turn.is_among(&self.roots));
        let all = marked.iter().chain(turns.map(|turn| &turn.x));
        let hull = Interval::hull(all.cloned()).unwrap_or_default();
        let is_lost = |x: &&Rat| !x.is_zero() && x.abs() * 80 < hull.width();
        let lost = Interval::hull(marked.iter().filter(is_lost).cloned());
        let axis = if lost.is_some_and(|lost| lost.width() * 2 > lost.magnitude()) {
            frame::signed_log(&marked)
        } else {
            let extent = match self.f.as_polynomial() {
                Some(f) => extent(f, &self.roots, &self.turns, hull),
                None if hull.is_point() => {
                    Interval::around(&hull.lo, &hull.lo.abs().max(Rat::one()))
                }
                None => hull,
            };
            Axis::new(frame::padded(&extent, 18))
        };
        axis.named(Tex::math(x))
    }

    /// An x axis round `interval`: signed-log if a root inside could not be told from 0.
    pub fn close(&self, interval: &Interval, x: &str) -> Axis {
        let mut marked = places(&self.roots);
        marked.retain(|root| interval.contains(root));
        let is_lost = |root: &Rat| !root.is_zero() && root.abs() * 300 < interval.width();
        if !marked.iter().any(is_lost) {
            return window(interval, x);
        }
        marked.extend([interval.lo.clone(), interval.hi.clone()]);
        frame::signed_log(&marked).named(Tex::math(x))
    }

    /// An x axis round the first roots that look like one on `axis`.
    pub fn crowd(&self, axis: &Axis) -> Option<Axis> {
        let looks_like_one = |a: &Rat, b: &Rat| match axis.scale {
            Scale::Linear => (b - a) * RESOLUTION < axis.window.width(),
            Scale::SignedLog { .. } => (b - a) * (RESOLUTION / 10) < a.abs(),
        };
        let xs = places(&self.roots);
        // If all of many roots are that close, a close-up would be the same picture.
        let crowd = (xs.chunk_by(looks_like_one)).find(|crowd| (2..10).contains(&crowd.len()))?;
        Some(Axis::new(frame::padded(
            &Interval::hull(crowd.to_vec())?,
            50,
        )))
    }

    pub fn curve(&self) -> Mark {
        Mark::curve(&self.f).through([places(&self.roots), places(&self.turns)].concat())
    }

    /// A height at which both sides of every crossing in view can be seen.
    pub fn y_axis(&self, x: &Axis) -> Axis {
        let turns = self.turns.iter().filter(|t| !t.is_among(&self.roots));
        let turns = turns.map(|turn| turn.x.clone());
        let turns: Vec<Rat> = turns.filter(|turn| x.window.contains(turn)).collect();
        if self.f.degree().is_none() && self.f.range(&x.window, FIRST_BITS).is_none() {
            // The curve may break in view.
            return frame::waves(&self.f, &x.window, &turns, false);
        }
        if let Scale::SignedLog { unit } = x.scale {
            let Interval { lo, hi } = x.window.clone();
            let at = turns.into_iter().chain([lo, hi, Rat::pow10(unit + 1)]);
            return frame::signed_log(&at.map(|x| self.height(&x)).collect::<Vec<_>>());
        }
        if !turns.is_empty() {
            return self.waves(&x.window, &turns);
        }
        let [a, b] = [&x.window.lo, &x.window.hi].map(|x| self.height(x));
        let Interval { mut lo, mut hi } = Interval::new(a, b).including(&Rat::zero());
        if lo.is_negative() && hi.is_positive() {
            (lo, hi) = (lo.clone().max(&hi * -8), hi.min(lo * -8));
        }
        Axis::new(frame::padded(&Interval::new(lo, hi), 12))
    }

    /// The crests decide the height, however steeply the curve leaves them.
    fn waves(&self, x: &Interval, turns: &[Rat]) -> Axis {
        let crests: Vec<Rat> = turns.iter().map(|turn| self.height(turn)).collect();
        let body = crests.iter().fold(Interval::default(), Interval::including);
        let ends = [&x.lo, &x.hi].map(|x| self.height(x));
        let full = ends.iter().fold(body.clone(), Interval::including);
        let reach = match turns {
            [first, .., last] if (last - first) * RESOLUTION > x.width() => {
                if frame::is_spread(&crests) {
                    return frame::waves(&self.f, x, turns, true);
                }
                body.width() / 2
            }
            _ => {
                let (ample, tight) = (full.width() / 25, body.width() * 8);
                let beside = self.height(&(&turns[0] + x.width() / (2 * RESOLUTION)));
                // Cut off so close to a lone crest, the curve would look like a needle.
                match beside.abs() > tight {
                    true => ample,
                    false => ample.clamp(body.width(), tight),
                }
            }
        };
        let shown = Interval::new(full.lo.max(&body.lo - &reach), full.hi.min(body.hi + reach));
        Axis::new(frame::padded(&shown, 14))
    }

    /// The curve under the name `name`, its roots, and `marks`, whose labels come first.
    pub fn panel(&self, name: &str, x: &Axis, mut marks: Vec<Mark>) -> Panel {
        marks.push(self.curve().bold().label(Tex::math(name)));
        // Underneath, so that a mark of the step's own can take a root's place.
        let dot = |root: &Landmark| Mark::foot(&root.x, Glyph::Solid).ink(Ink::Blue);
        Panel::new(
            self.y_axis(x),
            self.roots.iter().map(dot).chain(marks).collect(),
        )
    }

    pub fn plot(&self, name: &str, x: Axis, marks: Vec<Mark>) -> Plot {
        let panel = self.panel(name, &x, marks);
        Plot::stacked(x, vec![panel])
    }

    /// The graph of `f` round a tinted interval with its ends marked.
    pub fn close_up(
        f: impl Into<Function>,
        name: &str,
        interval: &Interval,
        names: &Names,
    ) -> Plot {
        let marks = [Mark::band(interval).ink(Ink::Gold)]
            .into_iter()
            .chain(names.verticals(interval));
        let graph = Graph::near(f, interval);
        graph.plot(name, graph.close(interval, &names.x), marks.collect())
    }
}
