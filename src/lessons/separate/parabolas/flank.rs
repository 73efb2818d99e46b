//! Parabolas drawn beside the arc that they enclose.

use super::arc::Arc;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Dash, Ink, Mark, Point, Shape, Side};
use crate::lessons::separate::shared::words;
use crate::notation::{Tex, prose, tex};

/// Straight pieces in each edge of the tinted region.
const SIDES: i64 = 40;

/// One parabola, as a figure shows it.
pub struct Flank<'a> {
    pub polynomial: &'a Poly,
    /// It leaves the arc at the left end.
    pub from_left: bool,
    /// It lies above the arc.
    pub is_upper: bool,
    pub ink: Ink,
    /// One word that tells it from the other parabola at its end.
    pub kind: &'static str,
}

impl Flank<'_> {
    /// "gentle, from a".
    pub fn name(&self, arc: &Arc) -> Tex {
        let end = arc.names.ends()[usize::from(!self.from_left)];
        prose!("{}, from ${end}$", self.kind)
    }

    /// Where it is lowest or highest, unless it is a straight line.
    fn vertex(&self) -> Option<Rat> {
        let p = self.polynomial;
        (p.degree() == 2).then(|| -p.coefficient(1) / (p.leading() * 2))
    }

    /// `= …`. Cut short, the coefficients would hide how near the axis it comes, so a long one is
    /// written by its vertex.
    pub fn equals(&self, x: &str) -> String {
        let p = self.polynomial;
        let (None, Some(vertex)) = (words::whole_poly(p, x), self.vertex()) else {
            return words::equals_poly(p, x);
        };
        let number = |c: Rat| (!c.is_zero()).then(|| (c.is_negative(), words::exact(&c.abs())));
        let base = tex::signed_sum([(false, x.to_owned())].into_iter().chain(number(-&vertex)));
        let base = if vertex.is_zero() {
            base
        } else {
            format!("({base})")
        };
        let square = (
            p.leading().is_negative(),
            words::term_size(&p.leading(), 2, &base),
        );
        let terms = [square].into_iter().chain(number(p.eval(&vertex)));
        format!("= {}", tex::signed_sum(terms))
    }

    /// Firm over the interval, where it bounds the arc, and faint beyond. Near its own end it cannot
    /// be told from the arc, so its name stands as far from there as the heights `y` allow.
    pub fn marks(&self, tag: usize, arc: &Arc, y: &Interval) -> [Mark; 3] {
        let p = self.polynomial;
        let curve = Mark::curve(p).ink(self.ink).tag(tag);
        let (dash, end) = match self.from_left {
            true => (Dash::Solid, &arc.interval.lo),
            false => (Dash::Dashed, &arc.interval.hi),
        };
        let room = Interval::new(y.at(&Rat::ratio(1, 8)), y.at(&Rat::ratio(7, 8)));
        let percents = (0..=17)
            .rev()
            .map(|k| if self.from_left { 5 * k } else { 100 - 5 * k });
        let mut xs = percents.map(|percent| arc.interval.at(&Rat::ratio(percent, 100)));
        let x = xs
            .find(|x| room.contains(&p.eval(x)))
            .unwrap_or_else(|| end.clone());
        let side = if self.is_upper {
            Side::Above
        } else {
            Side::Below
        };
        let name = Mark::from(Shape::Note((x.clone(), p.eval(&x))))
            .ink(self.ink)
            .side(side);
        [
            curve.clone().over(arc.interval).dash(dash),
            curve.thin().dash(Dash::Dotted),
            name.label(self.name(arc)).tag(tag),
        ]
    }
}

/// The extreme heights of the parabolas over the arc.
pub fn heights(flanks: &[Flank], arc: &Arc) -> Vec<Rat> {
    let Interval { lo, hi } = arc.interval;
    let heights = flanks.iter().flat_map(|flank| {
        let vertex = flank.vertex().filter(|x| arc.interval.contains(x));
        let xs = [lo.clone(), hi.clone()].into_iter().chain(vertex);
        xs.map(|x| flank.polynomial.eval(&x))
    });
    heights.collect()
}

/// The parabolas, tagged from 0, and the region that they leave for the arc.
pub fn marks(flanks: &[Flank], arc: &Arc, y: &Axis) -> Vec<Mark> {
    let hugs = |flank: &Flank| {
        let gap = |x| (flank.polynomial.eval(x) - arc.height(x)).abs();
        (gap(&arc.interval.lo) + gap(&arc.interval.hi)) * 150 < y.window.width()
    };
    let look_alike = flanks.iter().all(hugs);
    let mut marks = vec![
        Mark::from(Shape::Area(region(flanks, arc.interval)))
            .ink(Ink::Gold)
            .bold(),
    ];
    for (n, flank) in flanks.iter().enumerate() {
        let [firm, faint, name] = flank.marks(n, arc, &y.window);
        if !look_alike {
            marks.extend([firm, faint, name]);
            continue;
        }
        // Broken, so that the arc shows through.
        marks.push(firm.ink(Ink::Red).dashed());
        marks.extend((n == 0).then(|| name.ink(Ink::Red).label("the parabolas lie on the arc")));
    }
    marks
}

/// The corners of the region that the parabolas leave for the arc.
pub fn region(flanks: &[Flank], interval: &Interval) -> Vec<Point> {
    let edge = |is_upper: bool| {
        (0..=SIDES).map(move |k| {
            let x = interval.at(&Rat::ratio(k, SIDES));
            let own = flanks.iter().filter(|flank| flank.is_upper == is_upper);
            let heights = own.map(|flank| flank.polynomial.eval(&x));
            let nearest = if is_upper {
                heights.min()
            } else {
                heights.max()
            };
            (x, nearest.expect("a parabola lies on each side of the arc"))
        })
    };
    edge(false).chain(edge(true).rev()).collect()
}
