//! The step of the second order, and its two limits.

use super::Osculating;
use crate::algebra::{Interval, Rat};
use crate::figure::{Glyph, Ink, Mark, Scene};
use crate::lessons::Step;
use crate::lessons::approximate::shared::{close, race, rows, words};
use crate::methods::osculating;
use crate::methods::tangents::End;
use crate::notation::{Tex, math, prose, tex};

impl Osculating {
    /// The names of the zeros of a step's two parabolas.
    fn zero_names(&self, step: &osculating::Step) -> [String; 2] {
        let z = self.chosen.letters.one("z");
        let subscripts = if step.by_bounds {
            ["1", "2"]
        } else {
            self.chosen.letters.limits()
        };
        subscripts.map(|subscript| format!("{z}_{subscript}"))
    }

    /// The two parabolas of a step with their zeros, each named by where its bend comes from.
    fn parabolas(&self, step: &osculating::Step) -> Vec<Mark> {
        let (f, zeros) = (self.chosen.letters.one("f"), self.zero_names(step));
        let names = match step.by_bounds {
            true => ["least bend", "greatest bend"].map(Tex::from),
            false => self
                .chosen
                .letters
                .limits()
                .map(|end| prose!("bend ${f}''({end})$")),
        };
        let count = if step.parabolas[0].bend == step.parabolas[1].bend {
            1
        } else {
            2
        };
        let marks = (0..count).flat_map(|k| {
            let (parabola, ink) = (&step.parabolas[k], [race::ink(1), Ink::Purple][k]);
            let curve = Mark::curve(step.curve(parabola)).ink(ink).dashed().tag(k);
            let zero = Mark::foot(&parabola.zero.lo, Glyph::Ring).ink(ink).tag(k);
            [
                curve.label(names[k].clone()),
                zero.label(Tex::math(&zeros[k])),
            ]
        });
        marks.collect()
    }

    pub(super) fn outer_discriminant(&self) -> Option<Interval> {
        let terms = self.terms(self.outer(), 2)?;
        Some(&terms[1] * &terms[1] - (&terms[0] * &terms[2]).scaled(&Rat::int(4)))
    }

    pub(super) fn parabola_step(&self) -> Step {
        let (step, inner) = (self.on_arc(), self.inner());
        let [alpha, f, h, t, z] = self.chosen.letters.of(["\\alpha", "f", "h", "t", "z"]);
        let parabola = step.osculating(self.curve());
        let parabola = parabola.expect("it lies between two parabolas that meet the axis");
        let (zero, foot) = (
            &parabola.zero,
            &(Interval::from(inner) - &step.value / &step.slope),
        );
        let mut scale = foot.union(zero);
        // Where the bend is 0 the parabola is the tangent, and only the root sets a scale.
        if foot.intersection(zero).is_some() {
            scale = self.arc.clone();
        }
        let [by_parabola, by_tangent] = [zero, foot].map(|x| words::equals_in(x, &scale));
        let at = tex::number(inner);
        let caption = if self.is_quadratic() {
            prose!(
                "At ${alpha} = {at}$ take the parabola with the curve's height, slope and bend. For a quadratic that is the curve itself, so its zero ${z} {by_parabola}$ is the root; the tangent gives only ${t} {by_tangent}$."
            )
        } else {
            let root = self.chosen.enclosure(8 - scale.width().decimal_exponent());
            prose!(
                "At ${alpha} = {at}$ the *osculating* parabola has the curve's height, slope and bend. It meets the axis at ${z} {by_parabola}$, while the tangent meets the axis at ${t} {by_tangent}$. The root is ${} {}$.",
                self.chosen.name(),
                words::equals_in(&root, &scale)
            )
        };
        let ([line, bent], feet) = (
            [race::ink(0), race::ink(1)],
            [foot.lo.clone(), zero.lo.clone()],
        );
        let marks = vec![
            Mark::curve(self.contact(inner, 1))
                .ink(line)
                .label("tangent"),
            Mark::curve(step.curve(&parabola))
                .ink(bent)
                .dashed()
                .label("parabola"),
            Mark::foot(&feet[0], Glyph::Ring)
                .ink(line)
                .label(Tex::math(t)),
            Mark::foot(&feet[1], Glyph::Ring)
                .ink(bent)
                .label(Tex::math(z)),
        ];
        let description = "The tangent and the osculating parabola at one point. The parabola keeps to the curve much longer.";
        Step::new(
            "A parabola for the tangent",
            caption,
            self.wide_scene(2, marks, &feet, description),
        )
        .formula(math!(
            "{f}({alpha}) + {f}'({alpha}) {h} + \\frac{{{f}''({alpha})}}{{2}} {h}^2 = 0"
        ))
        .formula(self.kept_terms(2))
        .formula(math!("{z} = {alpha} + {h}"))
    }

    /// The equation for the step h of this order, in numbers.
    pub(super) fn kept_terms(&self, order: usize) -> Tex {
        let h = self.chosen.letters.one("h");
        let terms = self
            .terms(self.inner(), order)
            .expect("the function is analytic on its arc");
        let is_exact = terms.iter().all(Interval::is_point);
        let shown = terms.iter().zip(0..).map(|(term, k)| {
            let coefficient = match term.sign() {
                _ if is_exact => term.lo.clone(),
                Some(_) => term.midpoint().significant(5).value(),
                None => Rat::zero(),
            };
            (coefficient, tex::power(h, &Rat::int(k)))
        });
        math!(
            "{} {} 0",
            words::sum(shown.collect()),
            if is_exact { "=" } else { "\\approx" }
        )
    }

    pub(super) fn miss_step(&self) -> Step {
        let ([alpha, beta, f], outer) = (
            self.chosen.letters.of(["\\alpha", "\\beta", "f"]),
            self.outer(),
        );
        let caption = prose!(
            "At the other end, ${beta} = {}$, the osculating parabola turns back before it reaches the axis. That cannot happen at ${alpha}$, where the curve bends towards the axis, so we always start there.",
            tex::number(outer)
        );
        let mut marks = close::end(self.curve(), outer, Tex::math(beta)).to_vec();
        let parabola = Mark::curve(self.contact(outer, 2)).ink(Ink::Red).dashed();
        marks.push(parabola.label(prose!("parabola at ${beta}$")));
        let description = "The parabola that osculates at the outer limit misses the axis.";
        let discriminant = self
            .outer_discriminant()
            .expect("it is why this step was planned");
        Step::new(
            "The wrong end",
            caption,
            self.wide_scene(2, marks, &[], description),
        )
        .formula(math!(
            "{f}'({beta})^2 - 2 {f}({beta}) {f}''({beta}) {} < 0",
            words::about(discriminant, 4)
        ))
    }

    pub(super) fn second_step(&self) -> Step {
        let (step, outer) = (self.on_arc(), self.outer());
        let ([alpha, beta, f], names) = (
            self.chosen.letters.of(["\\alpha", "\\beta", "f"]),
            self.zero_names(step),
        );
        let [first, second] = &step.parabolas;
        let places = 3 - first.zero.union(&second.zero).width().decimal_exponent();
        let sides = if first.zero.lo <= second.zero.lo {
            [End::Lower, End::Upper]
        } else {
            [End::Upper, End::Lower]
        };
        let zeros = [0, 1].map(|k| {
            format!(
                "{} {}",
                names[k],
                words::limit(&step.parabolas[k].zero, sides[k], places)
            )
        });
        let (lead, bends) = if step.by_bounds {
            let bounds = words::outward(&first.bend.union(&second.bend));
            (
                format!(
                    "As far as ${beta} = {}$ the bend ${f}''$ stays between two bounds. Draw a parabola from ${alpha}$ with each of them.",
                    tex::number(outer)
                ),
                math!(
                    "{} \\le {f}'' \\le {}",
                    tex::number(&bounds.lo),
                    tex::number(&bounds.hi)
                ),
            )
        } else {
            let [own, other] = [first, second].map(|parabola| words::about(&parabola.bend, 6));
            (
                format!(
                    "Draw a second parabola from ${alpha}$, with the bend that the curve has at ${beta} = {}$.",
                    tex::number(outer)
                ),
                math!("{f}''({alpha}) {own}, \\quad {f}''({beta}) {other}"),
            )
        };
        let caption = prose!(
            "{lead} The arc runs between the two, so the root lies between ${}$ and ${}$.",
            zeros[0],
            zeros[1]
        );
        let mut marks = self.parabolas(step);
        marks.extend(close::end(self.curve(), outer, Tex::math(beta)));
        let description = "Two parabolas leave the inner limit, one on each side of the arc.";
        let feet = [first, second].map(|parabola| parabola.zero.lo.clone());
        Step::new(
            "A limit on each side",
            caption,
            self.wide_scene(2, marks, &feet, description),
        )
        .formula(bends)
    }

    pub(super) fn pass_step(&self, index: usize) -> Step {
        let steps = &self.narrowing.steps;
        let (step, is_last) = (&steps[index], index + 1 == steps.len());
        let (old, new) = (&step.interval, step.narrowed());
        let [before, after] = [old, &new].map(|limits| tex::rounded(&limits.width(), 1));
        let lead = match index {
            0 if *old != self.arc => format!(
                "Trials put the root {}. Draw the parabolas there.",
                words::between(old)
            ),
            0 => "The zeros of the parabolas are the new limits.".to_owned(),
            _ => "Draw the parabolas again on the new limits.".to_owned(),
        };
        let moral = match &self.narrowing.exact {
            Some(root) if is_last => format!(
                "A trial between them finds the root: ${}$ exactly.",
                tex::number(root)
            ),
            _ if self.is_quadratic() => {
                "The square root can be taken to as many places as we like.".to_owned()
            }
            _ => "The new width goes as the cube of the old, so the right digits about triple."
                .to_owned(),
        };
        let is_short = self.narrowing.exact.is_none() && step.limits[0].places < self.asked;
        let capped = if is_short && is_last {
            words::CAPPED
        } else {
            ""
        };
        let caption = prose!(
            "{lead} Rounded outward, the limits narrow from about ${before}$ apart to about ${after}$. {moral}{capped}"
        );
        let limits: Vec<_> = steps[..=index].iter().map(|step| &step.limits).collect();
        let title = prose!("Limits to {}", words::places(step.limits[0].places));
        Step::new(title, caption, self.pass_scene(step)).table(rows::limits(&limits))
    }

    fn pass_scene(&self, step: &osculating::Step) -> Scene {
        let (f, old) = (self.curve(), &step.interval);
        let [lo, hi] = step.limits.each_ref().map(|limit| limit.value());
        let new = Some(step.narrowed())
            .filter(|new| !new.is_point())
            .unwrap_or(Interval::new(lo, hi));
        let band = Mark::band(&new).ink(Ink::Gold);
        let mut wide =
            close::end(f, &step.inner, Tex::math(self.chosen.letters.limits()[0])).to_vec();
        wide.extend([
            Mark::curve(step.curve(&step.parabolas[0]))
                .ink(race::ink(1))
                .dashed(),
            band.clone(),
        ]);
        let mut near = [
            close::curve(&self.chosen, f, old, &new),
            self.parabolas(step),
            vec![band],
        ]
        .concat();
        near.extend(step.limits.iter().map(|x| {
            Mark::foot(&x.value(), Glyph::Square)
                .thin()
                .label(words::tail(x))
        }));
        let description = "The old limits, and beside them the zeros of the two parabolas magnified, with the root between.";
        Scene::new(close::arc(&self.chosen, f, old, wide).share(2), description)
            .beside(close::lens(f, &new, &(old.width() / new.width()), near))
    }
}
