//! The steps about one imaginary pair: its real quadratic factor, and the proof of its place.

use dashu_int::ops::{SquareRoot, UnsignedAbs};

use super::placed_root::{PlacedRoot, norm_at, written};
use super::scene::holding;
use super::window::Plane;
use super::{Complex, Names};
use crate::algebra::{Decimal, Int, Poly, Rat, Sign};
use crate::figure::{Glyph, Ink, Mark, Scene, Shape, Side};
use crate::lessons::{Control, Step};
use crate::notation::{Tex, math, prose, tex};

/// With decimal coefficients where they end, as the roots beside it have.
fn in_decimals(f: &Poly, x: &str) -> String {
    let terms = f.coefficients().into_iter().enumerate().rev();
    tex::signed_sum(terms.filter(|(_, c)| !c.is_zero()).map(|(k, c)| {
        let power = tex::power(x, &Rat::int(k as i64));
        let is_bare = c.abs().is_one() && k > 0;
        let size = if is_bare {
            power
        } else {
            tex::number(&c.abs()) + &power
        };
        (c.is_negative(), size)
    }))
}

impl Complex {
    fn pair_control(&self) -> Option<Control> {
        let real = self.roots.iter().filter(|placed| placed.is_real()).count();
        let pairs = &self.roots[real..];
        let options = (1..).zip(
            pairs
                .iter()
                .map(|placed| Tex::math(placed.name(&self.names.x))),
        );
        let choice = Control::choice("pair", "Pair", options, self.pair - real);
        (pairs.len() > 1).then(|| choice.keeping_step())
    }

    /// The pair's real factor, if it has short rational coefficients.
    fn exact_factor(&self, pair: &PlacedRoot) -> Option<Poly> {
        let coefficients = |re: &Rat, im: &Rat| [re.pow(2) + im.pow(2), -re * 2, Rat::one()];
        let (f, [re, im]) = (self.f.as_rational()?, pair.printed.as_ref()?);
        let candidates = [
            Poly::new(&coefficients(&re.value(), &im.value())),
            Poly::new(&coefficients(&pair.re, &pair.im).map(|c| c.significant(5).value())),
            f.monic(),
        ];
        candidates.into_iter().find(|factor| {
            factor.degree() == 2
                && factor.coefficients().iter().all(|c| c.bits() <= 64)
                && f.div_rem(factor).1.is_zero()
                && pair.is_pair_of(factor)
        })
    }

    /// A sum of two squares, which no rounding can make vanish, as it could the factor multiplied out.
    fn rounded_factor(&self, pair: &PlacedRoot) -> String {
        let [re, im] = pair.printed.as_ref().expect("a pair has printed parts");
        let x = &self.names.x;
        let size = tex::decimal(re).trim_start_matches('-').to_owned();
        let first = match re.value().sign() {
            Sign::Zero => x.clone(),
            Sign::Plus => format!("({x} - {size})"),
            Sign::Minus => format!("({x} + {size})"),
        };
        match tex::decimal(im) {
            im if im.contains('^') => format!("{first}^2 + ({im})^2"),
            im => format!("{first}^2 + {im}^2"),
        }
    }

    pub(super) fn mirror_step(&self) -> Step {
        let Names { x, f, p, q, i, .. } = &self.names;
        let placed = &self.roots[self.pair];
        let PlacedRoot { re, im, .. } = placed;
        let factor = match self.exact_factor(placed) {
            Some(factor) => format!(
                "Together they give ${f}$ the real factor ${}$, which is never zero on that axis.",
                in_decimals(&factor, x)
            ),
            None => format!(
                "Together they give ${f}$ a real factor, about ${}$, which is never zero on that axis.",
                self.rounded_factor(placed)
            ),
        };
        let caption = prose!(
            "The coefficients are real, so the roots ${p} \\pm {q}{i} {}$ mirror each other in the real axis. {factor}",
            placed.equals,
        );
        let tie = Mark::segment((re.clone(), im.clone()), (re.clone(), -im));
        let mut marks = self.dots(&self.roots);
        marks.push(tie.ink(Ink::Red).dashed().tag(self.pair));
        let foot = Mark::foot(re, Glyph::Ring).ink(Ink::Red);
        marks.push(foot.label(Tex::math(p)));
        let height = Mark::from(Shape::Note((re.clone(), im / 2))).ink(Ink::Red);
        marks.push(height.label(Tex::math(q)).side(Side::Right));
        let steady = self
            .letter
            .as_ref()
            .map(|l| holding(&l.motion, &self.roots));
        let description = "The complex plane, with a dashed line joining the two roots of one pair across the real axis.";
        let scene = Scene::new(
            steady.as_ref().unwrap_or(&self.plane).plot(marks),
            description,
        );
        Step::new("Imaginary roots come in pairs", caption, scene)
            .formula(math!(
                "({x} - {p} - {q}{i})({x} - {p} + {q}{i}) = ({x} - {p})^2 + {q}^2"
            ))
            .table(self.table(&self.roots, &[self.pair]))
            .controls(self.pair_control())
    }

    pub(super) fn disc_step(&self) -> Step {
        let placed = &self.roots[self.pair];
        let Names { x, f, z, i, .. } = &self.names;
        let name = format!("{x}_{{{}}}", placed.number);
        let (re, im, radius) = self.disc(placed);
        let (value, centre) = (written(&re, "+", &im, i), (re.value(), im.value()));
        let degree = self.f.degree();
        let mut marks = self.dots(&self.roots);
        let (caption, plane, description) = if radius.is_zero() {
            let caption = prose!(
                "Put in ${z} = {value}$, and ${f}({z})$ comes out as exactly 0. So ${name}$ is this very number, with no rounding."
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
                "Whatever ${z}$ is, some root lies within ${degree}\\,|{f}({z})/{f}'({z})|$ of it. At the rough value ${z} = {value}$ exact arithmetic puts this at no more than ${}$, so the green disc of that radius holds a root. Each imaginary root in the table is proved by a far smaller disc.",
                tex::number(&radius)
            );
            let corner = |side: i64| (&centre.0 + &radius * side, &centre.1 + &radius * side);
            let plane = Plane::around(&[corner(-1), corner(1)]);
            let guess = Mark::dot(&centre.0, &centre.1, Glyph::Cross).label(Tex::math(z));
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
            .table(self.table(&self.roots, &[self.pair]))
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
        let others = self.roots.iter().filter(|s| s.number != placed.number);
        let clearance = others.map(apart).fold(placed.im.clone(), Rat::min);
        // Rounding errs by under a unit in the last place, and the disc is about n times that.
        let degree = self.f.degree() as i64;
        let places = 1 - (clearance / degree).decimal_exponent();
        let [re, im] = [&placed.re, &placed.im].map(|part| part.round_to(places).trimmed());
        let z = (re.value(), im.value());
        let f = self
            .f
            .as_rational()
            .expect("the step is only for rational coefficients");
        let (value, slope) = (norm_at(f, &z), norm_at(&f.derivative(), &z));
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
