//! The steps about one imaginary pair: its real quadratic factor, and the proof of its place.

use dashu_int::ops::{SquareRoot, UnsignedAbs};

use super::Complex;
use super::placed_root::{PlacedRoot, norm_at, written};
use super::scene::holding;
use super::window::Plane;
use crate::algebra::{Decimal, Int, Poly, Rat};
use crate::figure::{Glyph, Ink, Mark, Scene, Shape, Side};
use crate::lessons::{Control, Step};
use crate::notation::{Tex, math, prose, tex};

impl Complex {
    fn pair_control(&self) -> Option<Control> {
        let real = self
            .placed_roots
            .iter()
            .filter(|placed| !placed.is_pair())
            .count();
        let pairs = &self.placed_roots[real..];
        let options = (1..).zip(pairs.iter().map(|placed| Tex::math(placed.name(&self.x))));
        let choice = Control::choice("pair", "Pair", options, self.pair - real);
        (pairs.len() > 1).then(|| choice.keeping_step())
    }

    pub(super) fn mirror_step(&self) -> Step {
        let (x, placed) = (&self.x, &self.placed_roots[self.pair]);
        let PlacedRoot { re, im, .. } = placed;
        let [linear, constant] = [-re * 2, re.pow(2) + im.pow(2)].map(|c| c.significant(5).value());
        let factor = Poly::new(&[constant.clone(), linear.clone(), Rat::one()]);
        let exact = self.f.div_rem(&factor).1.is_zero();
        let powers = [format!("{x}^2"), x.clone(), String::new()];
        let factor = tex::sum([Rat::one(), linear, constant].into_iter().zip(powers));
        let caption = prose!(
            "The coefficients are real, so the roots ${} {}$ mirror each other in the real axis. Together they make a real factor of $f$, {}${factor}$, which is never zero on the axis.",
            placed.name(x),
            placed.equals,
            if exact { "namely " } else { "about " },
        );
        let tie = Mark::segment((re.clone(), im.clone()), (re.clone(), -im));
        let mut marks = self.dots(&self.placed_roots);
        marks.push(tie.ink(Ink::Red).dashed().tag(self.pair));
        let foot = Mark::foot(re, Glyph::Ring).ink(Ink::Red);
        marks.push(foot.label(Tex::math("p")));
        let height = Mark::from(Shape::Note((re.clone(), im / 2))).ink(Ink::Red);
        marks.push(height.label(Tex::math("q")).side(Side::Right));
        let steady = self
            .letter
            .as_ref()
            .map(|l| holding(&l.motion, &self.placed_roots));
        let description = "The complex plane, with a dashed line joining the two roots of one pair across the real axis.";
        let scene = Scene::new(
            steady.as_ref().unwrap_or(&self.plane).plot(marks),
            description,
        );
        Step::new("Imaginary roots come in pairs", caption, scene)
            .formula(math!("({x} - p - qi)({x} - p + qi) = ({x} - p)^2 + q^2"))
            .table(self.table(&self.placed_roots, &[self.pair]))
            .controls(self.pair_control())
    }

    pub(super) fn disc_step(&self) -> Step {
        let placed = &self.placed_roots[self.pair];
        let name = format!("{}_{{{}}}", self.x, placed.number);
        let (re, im, radius) = self.disc(placed);
        let (z, centre) = (written(&re, "+", &im), (re.value(), im.value()));
        let degree = self.f.degree();
        let mut marks = self.dots(&self.placed_roots);
        let (caption, plane, description) = if radius.is_zero() {
            let caption = prose!(
                "Put $z = {z}$ into the equation and $f(z)$ comes out as exactly 0. So ${name}$ is this very number, and nothing is left to bound."
            );
            let description = "The complex plane, with a ring around a root that is known exactly.";
            let ring = Shape::Disc(centre, self.plane.size() / 25);
            marks.extend(
                self.plane
                    .is_linear()
                    .then(|| Mark::from(ring).ink(Ink::Green)),
            );
            (caption, self.plane.clone(), description)
        } else {
            let caption = prose!(
                "Take the rough value $z = {z}$. Exact arithmetic gives ${degree}\\,|f(z)/f'(z)| \\le {}$, so a root must lie within that distance of $z$. Every root listed is proved by such a disc, only far smaller.",
                tex::number(&radius)
            );
            let corner = |side: i64| (&centre.0 + &radius * side, &centre.1 + &radius * side);
            let plane = Plane::around(&[corner(-1), corner(1)]);
            let guess = Mark::dot(&centre.0, &centre.1, Glyph::Cross).label(Tex::math("z"));
            let edge = (&centre.0 - &radius, centre.1.clone());
            let spoke = Mark::segment(centre.clone(), edge).ink(Ink::Green).thin();
            marks.push(Mark::from(Shape::Disc(centre.clone(), radius.clone())).ink(Ink::Green));
            marks.push(guess.side(Side::Below));
            marks.push(spoke.label(Tex::math(tex::number(&radius))));
            let description = "A small disc about a rough value, with the true root inside it.";
            (caption, plane, description)
        };
        let scene = Scene::new(plane.plot(marks), description);
        Step::new("How we can be sure", caption, scene)
            .table(self.table(&self.placed_roots, &[self.pair]))
            .controls(self.pair_control())
    }

    /// The shortest rounding of the upper root whose disc is well clear of the other roots, and the
    /// disc's radius rounded up.
    fn disc(&self, placed: &PlacedRoot) -> (Decimal, Decimal, Rat) {
        let apart = |other: &PlacedRoot| {
            (&other.re - &placed.re)
                .abs()
                .max((&other.im - &placed.im).abs())
        };
        let others = self
            .placed_roots
            .iter()
            .filter(|s| s.number != placed.number);
        let clearance = others.map(apart).fold(placed.im.clone(), Rat::min);
        // Rounding errs by under a unit in the last place, and the disc is about n times that.
        let degree = self.f.degree() as i64;
        let places = 1 - (clearance / degree).decimal_exponent();
        let [re, im] = [&placed.re, &placed.im].map(|part| part.round_to(places).trimmed());
        let z = (re.value(), im.value());
        let (value, slope) = (norm_at(&self.f, &z), norm_at(&self.f.derivative(), &z));
        if value.is_zero() {
            return (re, im, value);
        }
        let square = value / slope * (degree * degree);
        let places = 1 - square.decimal_exponent().div_euclid(2);
        let floor = square.floor_to(2 * places).mantissa.unsigned_abs().sqrt();
        let mantissa = Int::from(floor) + Int::ONE;
        (re, im, Decimal { mantissa, places }.value())
    }
}
