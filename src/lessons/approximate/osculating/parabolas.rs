//! The step of the second order, and its two limits.

use super::Osculating;
use crate::algebra::{Decimal, Interval, Poly, Rat};
use crate::figure::{Glyph, Ink, Mark, Scene, frame};
use crate::lessons::approximate::shared::{close, race, rows, words};
use crate::lessons::{Row, Step};
use crate::methods::osculating::{self, taylor};
use crate::notation::{Tex, math, prose, tex};

/// Of a window, by a third each time.
const MOST_WIDENINGS: usize = 16;

/// The two parabolas of a step with their zeros, named by the limit whose bend they have.
fn parabolas(step: &osculating::Step) -> Vec<Mark> {
    let styles = [("\\alpha", race::ink(1)), ("\\beta", Ink::Purple)];
    let count = if step.parabolas[0].bend == step.parabolas[1].bend {
        1
    } else {
        2
    };
    let marks = styles
        .into_iter()
        .enumerate()
        .take(count)
        .flat_map(|(k, (end, ink))| {
            let curve = Mark::curve(&step.curve(k)).ink(ink).dashed().tag(k);
            let zero = Mark::foot(&step.parabolas[k].zero.lo, Glyph::Ring)
                .ink(ink)
                .tag(k);
            [
                curve.label(prose!("bend $f''({end})$")),
                zero.label(math!("z_{end}")),
            ]
        });
    marks.collect()
}

impl Osculating {
    /// The two parabolas on the whole arc, where they can be seen.
    fn on_arc(&self) -> osculating::Step {
        let most = 12 - self.arc.width().decimal_exponent();
        osculating::Step::on(&self.prepared.f, &self.arc, most)
    }

    /// The curve of contact of this order at `c`.
    pub(super) fn contact(&self, c: &Rat, order: usize) -> Poly {
        taylor(&self.prepared.f, c, order).shifted(&-c)
    }

    pub(super) fn outer_discriminant(&self) -> Rat {
        let terms = taylor(&self.prepared.f, &self.limits().1, 2);
        terms.coefficient(1).pow(2) - terms.coefficient(0) * terms.coefficient(2) * 4
    }

    /// About α, wide enough for the curve of contact of this order to part from the graph.
    fn window(&self, order: usize) -> Interval {
        let (f, inner) = (&self.prepared.f, self.limits().0);
        let contact = self.contact(&inner, order.min(f.degree() - 1));
        let mut radius = self.arc.width() * 5 / 4;
        for _ in 0..MOST_WIDENINGS {
            let ends = [&inner - &radius, &inner + &radius];
            let heights = ends.each_ref().map(|x| f.eval(x));
            let gaps = [0, 1].map(|k| (contact.eval(&ends[k]) - &heights[k]).abs());
            let [low, high] = heights;
            let height = Interval::new(low, high).including(&Rat::zero()).width();
            if gaps.iter().any(|gap| gap * 14 > height) {
                break;
            }
            radius = (radius * 4 / 3).significant(2).value();
        }
        frame::rounded(&Interval::around(&inner, &radius))
    }

    /// The graph with curves of contact up to `order`, and a lens on their feet.
    pub(super) fn wide_scene(
        &self,
        order: usize,
        mut marks: Vec<Mark>,
        feet: &[Rat],
        description: &str,
    ) -> Scene {
        let (f, inner) = (&self.prepared.f, self.limits().0);
        marks.extend(close::end(f, &inner, math!("\\alpha")));
        let window = self.window(order);
        let mut plot = close::arc_in(&self.chosen, f, &self.arc, window.clone(), marks);
        plot.panels[0].y.window = frame::whole(f, &window);
        let scale = Interval::hull(feet.to_vec()).filter(|hull| !hull.is_point());
        let root = self
            .chosen
            .root()
            .placed_in(scale.as_ref().unwrap_or(&self.arc));
        let detail = feet.iter().fold(Interval::point(root), Interval::including);
        close::magnified(&self.chosen, f, plot, &detail, description)
    }

    pub(super) fn parabola_step(&self) -> Step {
        let step = self.on_arc();
        let (inner, zero) = (&step.inner, &step.parabolas[0].zero.lo);
        let foot = inner - &step.value / &step.slope;
        let scale = Interval::new(foot.clone(), zero.clone());
        let [by_parabola, by_tangent] = [zero, &foot].map(|x| words::equals_in(x, &scale));
        let caption = if self.prepared.f.degree() == 2 {
            prose!(
                "At $\\alpha = {}$ take the parabola with the curve's height, slope and bend. For a quadratic that is the curve itself, so its zero $z {by_parabola}$ is the root; the tangent gives only $t {by_tangent}$.",
                tex::number(inner)
            )
        } else {
            prose!(
                "At $\\alpha = {}$ the *osculating* parabola has the curve's height, slope and bend. It meets the axis at $z {by_parabola}$, while the tangent meets the axis at $t {by_tangent}$. The root is ${} {}$.",
                tex::number(inner),
                self.chosen.name(),
                words::equals_in(&self.chosen.root().placed_in(&scale), &scale)
            )
        };
        let [line, parabola] = [race::ink(0), race::ink(1)];
        let marks = vec![
            Mark::curve(&self.contact(inner, 1))
                .ink(line)
                .label("tangent"),
            Mark::curve(&step.curve(0))
                .ink(parabola)
                .dashed()
                .label("parabola"),
            Mark::foot(&foot, Glyph::Ring).ink(line).label("$t$"),
            Mark::foot(zero, Glyph::Ring).ink(parabola).label("$z$"),
        ];
        let description = "The tangent and the osculating parabola at one point. The parabola keeps to the curve much longer.";
        Step::new(
            "A parabola for the tangent",
            caption,
            self.wide_scene(2, marks, &[foot, zero.clone()], description),
        )
        .formula(math!(
            "f(\\alpha) + f'(\\alpha) h + \\frac{{f''(\\alpha)}}{{2}} h^2 = 0"
        ))
        .formula(self.kept_terms(2))
        .formula(math!("z = \\alpha + h"))
    }

    /// The equation for the step h of this order, in numbers.
    pub(super) fn kept_terms(&self, order: usize) -> Tex {
        let kept = taylor(&self.prepared.f, &self.limits().0, order);
        math!("{} = 0", words::sum(words::terms(&kept, "h")))
    }

    pub(super) fn miss_step(&self) -> Step {
        let (f, outer) = (&self.prepared.f, self.limits().1);
        let caption = prose!(
            "At the other end, $\\beta = {}$, the osculating parabola turns back before it reaches the axis. That cannot happen at $\\alpha$, where the curve bends towards the axis, so we always start there.",
            tex::number(&outer)
        );
        let mut marks = close::end(f, &outer, math!("\\beta")).to_vec();
        marks.push(
            Mark::curve(&self.contact(&outer, 2))
                .ink(Ink::Red)
                .dashed()
                .label("parabola at $\\beta$"),
        );
        let scene = self.wide_scene(
            2,
            marks,
            &[],
            "The parabola that osculates at the outer limit misses the axis.",
        );
        Step::new("The wrong end", caption, scene).formula(math!(
            "f'(\\beta)^2 - 2 f(\\beta) f''(\\beta) {} < 0",
            words::about(&self.outer_discriminant(), 4)
        ))
    }

    pub(super) fn second_step(&self) -> Step {
        let (f, step, outer) = (&self.prepared.f, self.on_arc(), self.limits().1);
        let zeros = step
            .parabolas
            .each_ref()
            .map(|parabola| parabola.zero.lo.clone());
        let scale = Interval::new(zeros[0].clone(), zeros[1].clone());
        let caption = prose!(
            "Draw a second parabola from $\\alpha$, with the bend that the curve has at $\\beta = {}$. The arc runs between the two, so the root lies between $z_\\alpha {}$ and $z_\\beta {}$.",
            tex::number(&outer),
            words::equals_in(&zeros[0], &scale),
            words::equals_in(&zeros[1], &scale),
        );
        let marks = [
            parabolas(&step),
            close::end(f, &outer, math!("\\beta")).to_vec(),
        ]
        .concat();
        let description = "Two parabolas leave the inner limit, one on each side of the arc.";
        let [own, other] = step
            .parabolas
            .each_ref()
            .map(|parabola| words::about(&parabola.bend, 6));
        Step::new(
            "A limit on each side",
            caption,
            self.wide_scene(2, marks, &zeros, description),
        )
        .formula(math!("f''(\\alpha) {own}, \\quad f''(\\beta) {other}"))
    }

    pub(super) fn pass_step(&self, index: usize) -> Step {
        let (f, steps) = (&self.prepared.f, &self.narrowing.steps);
        let step = &steps[index];
        let (old, new) = (&step.interval, step.narrowed());
        let lead = match index {
            0 if *old != self.arc => {
                format!("Trials put the root {}. From there", words::between(old))
            }
            0 => "On this arc".to_owned(),
            _ => "From the new limits".to_owned(),
        };
        let [before, after] = [old, &new].map(|limits| tex::rounded(&limits.width(), 1));
        let moral = match (&self.narrowing.exact, index + 1 == steps.len()) {
            (Some(root), true) => format!(
                "A trial between them finds the root: ${}$ exactly.",
                tex::number(root)
            ),
            _ if f.degree() == 2 => {
                "The square root can be taken to as many places as we like.".to_owned()
            }
            _ => "The width goes as its cube, so the right digits about triple.".to_owned(),
        };
        let short = self.narrowing.exact.is_none() && step.limits[0].places < self.asked;
        let capped = if short && index + 1 == steps.len() {
            words::CAPPED
        } else {
            ""
        };
        let caption = prose!(
            "{lead} one step, rounded outward, narrows the limits from about ${before}$ apart to ${after}$. {moral}{capped}"
        );
        let band = Mark::band(&new).ink(Ink::Gold);
        let mut wide = close::end(f, &step.inner, math!("\\alpha")).to_vec();
        wide.extend([
            Mark::curve(&step.curve(0)).ink(race::ink(1)).dashed(),
            band.clone(),
        ]);
        let ends = step.limits.iter().map(|x| {
            Mark::foot(&x.value(), Glyph::Square)
                .thin()
                .label(words::tail(x))
        });
        let mut near = [
            close::curve(&self.chosen, f, old, &new),
            parabolas(step),
            vec![band],
        ]
        .concat();
        near.extend(ends);
        let description = "The old limits, and beside them the zeros of the two parabolas magnified, with the root between.";
        let scene = Scene::new(close::arc(&self.chosen, f, old, wide).share(2), description)
            .beside(close::lens(f, &new, &(old.width() / new.width()), near));
        let row = |i: usize| {
            let [lo, hi] = &steps[i / 2].limits;
            let (name, limit) = [("from", lo), ("to", hi)][i % 2];
            let digits = words::digits(&agreed(lo, hi), limit);
            Row::new(vec![name.into(), Tex::math(digits)])
        };
        let head = vec!["".into(), "Certain digits, then uncertain".into()];
        let mut table = rows::latest("The limits", head, 2 * index + 2, 2 * index + 1, &row);
        table
            .rows
            .iter_mut()
            .rev()
            .take(2)
            .for_each(|row| row.current = true);
        Step::new(
            prose!("Limits to {}", words::places(step.limits[0].places)),
            caption,
            scene,
        )
        .table(table)
    }
}

/// The leading digits that two limits, of equally many places, share.
pub(super) fn agreed(lo: &Decimal, hi: &Decimal) -> Decimal {
    let (mut shared, mut other) = (lo.clone(), hi.mantissa.clone());
    while shared.mantissa != other {
        shared.mantissa /= 10;
        shared.places -= 1;
        other /= 10;
    }
    shared
}
