//! Secants through the last two points of the curve.

use serde::Serialize;

use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Glyph, Ink, Mark, Scene};
use crate::function::Function;
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::approximate::shared::score::{self, Score};
use crate::lessons::approximate::shared::{Chosen, bracket, close, contest, orbit, words};
use crate::lessons::{Refusal, Request, Step, Theorem};
use crate::methods::iteration::{Orbit, SETTLED};
use crate::methods::secant::secants;
use crate::notation::{Tex, math, prose};

/// Secants that the first figure shows.
const MOST_DRAWN: usize = 6;

#[derive(Serialize)]
pub struct Lines {
    f: Function,
    starts: Interval,
    orbit: Orbit,
    #[serde(skip)]
    x: String,
    #[serde(skip)]
    letters: Letters,
    /// `None` without a root.
    #[serde(skip)]
    chosen: Option<Chosen>,
    /// The listed root on which the values settle, if they do.
    #[serde(skip)]
    target: Option<Chosen>,
}

impl Lines {
    pub fn new(request: &Request) -> Result<Lines, Refusal> {
        let (f, chosen) = (request.function()?, Chosen::new(request).ok());
        let starts = bracket::read(request, chosen.as_ref());
        let once = f
            .as_polynomial()
            .map_or(f.clone(), |f| Poly::clone(&f.square_free()).into());
        let orbit = secants(&f, &once, [&starts.lo, &starts.hi], SETTLED);
        Ok(Lines {
            target: chosen.as_ref().and_then(|chosen| chosen.reached_by(&orbit)),
            x: request.x(),
            letters: Letters::new(request),
            f,
            starts,
            orbit,
            chosen,
        })
    }

    fn secants_shown(&self) -> usize {
        (self.orbit.values.len() - self.orbit.starts).min(orbit::SHOWN)
    }

    /// The whole story, one secant at a time, and the race.
    pub fn steps(&self) -> usize {
        1 + self.secants_shown() + usize::from(self.chosen.is_some())
    }

    pub fn step(&self, index: usize) -> Step {
        let control = bracket::control(&self.starts);
        if index > self.secants_shown() {
            let root = self.target.as_ref().or(self.chosen.as_ref());
            return contest::step(root.expect("a race has a root")).controls([control]);
        }
        let (step, current) = match index {
            0 => (self.story(), self.orbit.starts - 1),
            _ => (self.secant_step(index + 1), index + 1),
        };
        let [f, c, k] = self.letters.of(["f", "c", "k"]);
        let (now, before) = (format!("{c}_{k}"), format!("{c}_{{{k}-1}}"));
        let score = self.target.as_ref().map(Score::against);
        step.formula(math!("{c}_{{{k}+1}} = {now} - {f}({now}) \\frac{{{now} - {before}}}{{{f}({now}) - {f}({before})}}"))
            .table(score::table([c, k], &self.orbit.values, 0, score.as_ref(), current))
            .controls([control])
    }

    fn story(&self) -> Step {
        let level = "the secant is level, or too nearly so to follow";
        let fate = orbit::fate(&self.orbit, self.chosen.as_ref(), &self.letters, level);
        let rounded = match self.orbit.exact < self.orbit.values.len() {
            true => " Long values are rounded before they are used.",
            false => "",
        };
        let caption = prose!(
            "A *secant* is the line through two points of the curve. Where it meets the axis is the next value, and the last two values give the next secant.{rounded} {fate} Drag either start."
        );
        let (values, window) = (
            &self.orbit.values,
            bracket::window(&self.starts, self.chosen.as_ref()),
        );
        let mut marks = Vec::new();
        for (k, x) in values.iter().enumerate().take(self.orbit.starts) {
            marks.extend(self.point(x, k));
        }
        for k in 2..values.len().min(MOST_DRAWN + 2) {
            let [line, foot] = self.secant(k, Ink::Red);
            marks.extend([
                line.thin(),
                if k < 4 {
                    foot
                } else {
                    Mark {
                        label: None,
                        ..foot
                    }
                },
            ]);
        }
        let ends = [&self.starts.lo, &self.starts.hi];
        let plot = bracket::plot(&self.f, &self.x, self.chosen.as_ref(), window, &ends, marks);
        let description = "The curve with its first secants, from two starts that can be dragged.";
        let scene = Scene::new(
            plot.across(Mark::handles(&self.starts, bracket::KEY)),
            description,
        );
        let equation = math!(
            "{}({}) = {}",
            self.letters.one("f"),
            self.x,
            words::function(&self.f, &self.x)
        );
        Step::new("Secants in place of tangents", caption, scene).formula(equation)
    }

    /// The secant that gives the k-th value.
    fn secant_step(&self, k: usize) -> Step {
        let values = &self.orbit.values;
        let [a, b, next] = [k - 2, k - 1, k].map(|k| {
            format!(
                "{} {}",
                orbit::name(&self.letters, k),
                orbit::value(&self.orbit, k)
            )
        });
        let remark = match Interval::new(values[k - 2].clone(), values[k - 1].clone())
            .contains(&values[k])
        {
            true => "The two points lie on opposite sides of the axis, so it falls between them.",
            false => {
                "The two points lie on the same side of the axis, so the line is carried on beyond them."
            }
        };
        let caption = prose!(
            "The secant through the curve at ${a}$ and at ${b}$ meets the axis at ${next}$. {remark}"
        );
        let whole = bracket::window(&self.starts, self.chosen.as_ref());
        let window = orbit::close_in(&self.orbit, k - 2, k, &whole);
        let mut marks = self.secant(k, Ink::Red).to_vec();
        marks.extend(
            [k - 1, k - 2]
                .into_iter()
                .flat_map(|k| self.point(&values[k], k)),
        );
        let plot = bracket::plot(
            &self.f,
            &self.x,
            self.chosen.as_ref(),
            window,
            &[&values[k - 2], &values[k - 1]],
            marks,
        );
        let description =
            "The secant through the last two points of the curve, and its foot on the axis.";
        Step::new(
            prose!("Secant {}", k - 1),
            caption,
            Scene::new(plot, description),
        )
    }

    /// The k-th value on the axis, and the curve's point there if it has one.
    fn point(&self, x: &Rat, k: usize) -> impl Iterator<Item = Mark> + use<> {
        let marks = close::end(&self.f, x, Tex::math(orbit::name(&self.letters, k)));
        marks
            .into_iter()
            .take(if self.f.sign_at(x).is_some() { 3 } else { 1 })
    }

    /// The line that gives the k-th value, and its foot.
    fn secant(&self, k: usize, ink: Ink) -> [Mark; 2] {
        let values = &self.orbit.values;
        let mut points = [k - 2, k - 1]
            .map(|k| (values[k].clone(), close::height(&self.f, &values[k])))
            .to_vec();
        points.push((values[k].clone(), Rat::zero()));
        let ends = points.iter().min().zip(points.iter().max());
        let (left, right) = ends.expect("there are three points");
        let foot = Mark::foot(&values[k], Glyph::Ring).ink(ink).tag(k);
        [
            Mark::segment(left.clone(), right.clone()).ink(ink).tag(k),
            foot.label(Tex::math(orbit::name(&self.letters, k))),
        ]
    }

    pub fn theorem(&self) -> Theorem {
        let f = self.letters.one("f");
        Theorem {
            statement: prose!(
                "Near a simple root the new error is about the product of the last two, times ${f}'' / 2{f}'$. So the counts of right digits add up as Fibonacci's numbers do, and each step multiplies them by about $1.618$, for one new value of ${f}$ and no derivative. The two points need not enclose the root, so nothing keeps a bad start from going astray."
            ),
            source: "Linear interpolation, with its remainder".into(),
        }
    }
}
