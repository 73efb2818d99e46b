//! All the coefficients of a factor at once, from determinants of the series.

use serde::Serialize;

use super::Recurrent;
use super::circles::{self, Circle};
use super::quotients::panel;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Plot, Point, Scene, Ticks, frame};
use crate::lessons::approximate::shared::words;
use crate::lessons::{Control, Request, Row, Step, Table};
use crate::methods::recurrent::Series;
use crate::notation::{Tex, math, prose, tex};

/// Coefficients that get a panel of their own.
const PANELS: usize = 3;
/// A coefficient is printed to this many digits of the largest size that it could have.
const DIGITS: i64 = 8;

/// The factor whose roots are those furthest from the origin.
#[derive(Serialize)]
pub struct Factor {
    degree: usize,
    /// One for each quotient of the other series; `None` where a determinant is 0.
    estimates: Vec<Option<Poly>>,
    /// The degrees that could be asked for.
    #[serde(skip)]
    offered: Vec<usize>,
}

impl Factor {
    /// `None` unless a factor of degree 2 to `highest` stands apart from the other roots.
    pub fn new(
        request: &Request,
        scale: &Poly,
        circles: &[Circle],
        highest: usize,
        length: usize,
    ) -> Option<Factor> {
        let inner = circles.iter().skip(1).map(|circle| circle.before);
        let offered: Vec<usize> = inner
            .filter(|degree| (2..=highest).contains(degree))
            .collect();
        let read = |text: &str| text.parse().ok().filter(|degree| offered.contains(degree));
        // The steps before have shown all that a quadratic factor can.
        let usual = offered
            .iter()
            .find(|&&degree| degree > 2)
            .or(offered.first());
        let degree = request.option("factor", read).or(usual.copied())?;
        let series = Series::of(scale, length + 2 * degree);
        Some(Factor {
            degree,
            estimates: (0..length).map(|k| series.factor(degree, k)).collect(),
            offered,
        })
    }
}

/// The real parts of the coefficients of the monic polynomial with these roots, from the top down.
fn with_roots<'a>(roots: impl Iterator<Item = &'a Point>) -> Vec<Rat> {
    let mut terms: Vec<Point> = vec![(Rat::one(), Rat::zero())];
    for (re, im) in roots {
        terms.push(Point::default());
        for k in (1..terms.len()).rev() {
            let (a, b) = terms[k - 1].clone();
            terms[k].0 -= &(&a * re - &b * im);
            terms[k].1 -= &(a * im + b * re);
        }
    }
    terms.into_iter().map(|term| term.0).collect()
}

impl Recurrent {
    pub(super) fn factor_step(&self, factor: &Factor) -> Step {
        let degree = factor.degree;
        let outer: Vec<&Circle> = self
            .circles
            .iter()
            .take_while(|circle| circle.before < degree)
            .collect();
        let truth = with_roots(outer.iter().flat_map(|circle| &circle.roots));
        // The product of the largest sizes bounds each coefficient, but for a binomial factor.
        let mut sizes = vec![Rat::one()];
        for circle in &outer {
            for _ in &circle.roots {
                sizes.push(
                    (&sizes[sizes.len() - 1] * &circle.radius)
                        .significant(6)
                        .value(),
                );
            }
        }
        let shown = |x: &Rat, k: usize| x.round_to(DIGITS - 1 - sizes[k].decimal_exponent());
        let unknown = self.shifted_unknown();
        let power = |k: usize| tex::power(&unknown, &Rat::int((degree - k) as i64));
        let name = |k: usize| {
            if k == degree {
                "Constant term".into()
            } else {
                prose!("Coefficient of ${}$", power(k))
            }
        };
        let column = |k: usize| -> Vec<Option<Rat>> {
            let estimates = factor.estimates.iter();
            estimates
                .map(|estimate| Some(estimate.as_ref()?.coefficient(degree - k)))
                .collect()
        };
        let panels = (1..=degree).filter(|&k| k < PANELS || k == degree);
        let panels = panels
            .map(|k| panel(&column(k), Some(&truth[k]), &Rat::zero(), &sizes[k]).titled(name(k)));
        let across = Axis::new(frame::padded(&Interval::ints(0, self.length as i64 - 1), 4));
        let across = across
            .ticks(Ticks::Integers)
            .named(Tex::math(self.letters.one("k")));
        let mut plot = Plot::stacked(across, panels.collect()).share(3);
        for mark in plot.panels.iter_mut().flat_map(|panel| &mut panel.marks) {
            mark.tag = None;
        }
        let description = "The coefficients of the factor against the number of the term, beside the true roots in the plane.";
        let scene = Scene::new(plot, description).beside(circles::plane(
            &self.circles,
            &self.shift,
            Some(outer.len() - 1),
        ));
        let ratio = &self.circles[outer.len()].radius / &outer[outer.len() - 1].radius;
        let caption = prose!(
            "Take {} rows of {} terms, and leave out one column at a time. Over the last of these determinants, the others tend to the coefficients of the factor that has the {} roots furthest from the origin, even if those tie. Each further term multiplies the error by about ${}$.",
            tex::cardinal(degree),
            tex::cardinal(degree + 1),
            tex::cardinal(degree),
            tex::rounded(&ratio, words::digits_apart(&ratio, &Rat::one(), 2))
        );
        let mut step = Step::new(prose!("A factor of degree {degree}"), caption, scene);
        if let Some(last) = factor.estimates.iter().flatten().next_back() {
            let found = |k: usize| shown(&last.coefficient(degree - k), k);
            let sum = words::sum((0..=degree).map(|k| (found(k).value(), power(k))).collect());
            let row = |k: usize| {
                let [found, truth] =
                    [found(k), shown(&truth[k], k)].map(|x| math!("{}", tex::significant(&x)));
                Row::new(vec![name(k), found, truth])
            };
            let head = ["", "Last estimate", "From the true roots"]
                .map(Tex::from)
                .to_vec();
            step = step
                .formula(prose!("The last estimate is about ${sum}$"))
                .table(Table::new(
                    "The coefficients, rounded",
                    head,
                    (1..=degree).map(row).collect(),
                ));
        }
        let current = factor.offered.iter().position(|&offered| offered == degree);
        let options = factor
            .offered
            .iter()
            .map(|degree| (degree, degree.to_string()));
        let choice = Control::choice(
            "factor",
            "Degree",
            options,
            current.expect("the degree is on offer"),
        );
        step.controls((factor.offered.len() > 1).then(|| choice.keeping_step()))
    }
}
