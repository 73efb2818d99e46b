//! The resultant beneath the curves: its roots are the shadows of their common points on the axis.

use super::Elimination;
use crate::algebra::{Interval, LetterPoly, Poly, Rat, SquareFree};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Panel, Plot, Scene, Tie, Window, frame};
use crate::lessons::expand::locus::Region;
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::systems::plane::INKS;
use crate::lessons::{Control, Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};
use crate::roots::RealRoot;
use crate::systems::{Infinite, Point, ShearFault};

/// A formula whose source is longer than this is left out.
pub const LONGEST_FORMULA: usize = 150;
/// Sylvester's matrix is shown up to this many rows, and entries this long.
const LARGEST_MATRIX: usize = 4;
const LONGEST_ENTRY: usize = 14;

/// With coprime whole coefficients, of which the first is positive.
fn normal(resultant: &Poly) -> Poly {
    resultant.numer().normalized().into()
}

/// As a product of powers, if it has a repeated root.
fn in_factors(f: &Poly, x: &str) -> String {
    match &f.square_free_factors()[..] {
        [] | [(_, 1)] => tex::poly(f, x),
        factors => {
            let power = |(g, times): &(SquareFree, usize)| {
                let base = tex::poly(&normal(g), x);
                let base = if base.trim() == x.trim() {
                    base
                } else {
                    format!("({base})")
                };
                tex::power(&base, &Rat::int(*times as i64))
            };
            factors.iter().map(power).collect()
        }
    }
}

fn is_at(root: &RealRoot, landmark: &Landmark) -> bool {
    let Interval { lo, hi } = landmark.interval();
    root.cmp_rational(lo).is_ge() && root.cmp_rational(hi).is_le()
}

/// `x + 2y`, the abscissa after a shear.
pub fn sheared(shear: i64, [x, y]: &[String; 2]) -> String {
    tex::sum([(Rat::one(), x.clone()), (Rat::int(shear), y.clone())])
}

fn sylvester(equations: &[LetterPoly; 2], x: &str, resultant: &str) -> Option<Table> {
    let [m, n] = equations.each_ref().map(LetterPoly::degree);
    (m > 0 && n > 0 && m + n <= LARGEST_MATRIX).then_some(())?;
    let mut rows = Vec::new();
    for (f, copies) in equations.iter().zip([n, m]) {
        let entries: Vec<Tex> = f
            .iter()
            .rev()
            .map(|c| Tex::math(tex::poly(&c.clone().into(), x)))
            .collect();
        entries
            .iter()
            .all(|entry| entry.to_text().chars().count() <= LONGEST_ENTRY)
            .then_some(())?;
        let zeros = |count: usize| vec![Tex::math("0"); count];
        rows.extend(
            (0..copies)
                .map(|k| Row::new([zeros(k), entries.clone(), zeros(copies - 1 - k)].concat())),
        );
    }
    let title =
        prose!("Up to a constant factor, ${resultant}$ is this determinant of the coefficients");
    Some(Table::new(title, vec!["".into(); m + n], rows))
}

impl Elimination {
    /// The curves above the graph of a resultant. `shadows` are the abscissae of its roots that
    /// belong to a numbered point, and its other roots are rings.
    fn above_resultant(
        &self,
        region: &Region,
        marks: Vec<Mark>,
        f: &Poly,
        name: &str,
        shadows: &[&RealRoot],
    ) -> Plot {
        let roots_of = |g: &Poly| {
            if g.degree() > 0 {
                Landmark::roots_of(g)
            } else {
                Vec::new()
            }
        };
        let (roots, turns) = (roots_of(f), roots_of(&f.derivative()));
        let x = roots
            .iter()
            .fold(region.clone(), |region, root| {
                region.holding(&root.x, &region.y.midpoint())
            })
            .x;
        let crests = turns.iter().filter(|turn| !turn.is_among(&roots));
        let crests: Vec<Rat> = crests.map(|turn| turn.x.clone()).collect();
        let graph = Mark::curve(f).through([places(&roots), places(&turns)].concat());
        let mut below = vec![graph.ink(Ink::Purple).label(Tex::math(name))];
        below.extend(roots.iter().map(|root| {
            let is_shadow = shadows.iter().any(|shadow| is_at(shadow, root));
            Mark::foot(&root.x, if is_shadow { Glyph::Solid } else { Glyph::Ring }).ink(Ink::Red)
        }));
        let [across, up] = &self.plane.names;
        let panels = vec![
            Panel::new(Axis::new(region.y.clone()).named(Tex::math(up)), marks).share(4),
            Panel::new(frame::waves(f, &x, &crests, true), below),
        ];
        Plot::stacked(Axis::new(x).named(Tex::math(across)), panels)
    }

    fn formula(&self, name: &str, f: &Poly, x: &str) -> Option<Tex> {
        let formula = Some(in_factors(f, x)).filter(|formula| formula.len() <= LONGEST_FORMULA)?;
        Some(math!("{name}({x}) = {formula}"))
    }

    pub(super) fn resultant_step(&self, moved: Option<&Window>) -> Step {
        let (plane, work, name) = (&self.plane, self.work(), &self.resultant);
        let ([x, y], f) = (&plane.names, normal(&work.plain_resultant));
        let found = plane
            .solutions
            .points
            .iter()
            .filter(|point| point.multiplicity.is_some());
        let shadows: Vec<&RealRoot> = found.map(|point| &point.coordinates[0].root).collect();
        let roots = if f.degree() > 0 {
            Landmark::roots_of(&f)
        } else {
            Vec::new()
        };
        let is_shadow = |root: &Landmark| shadows.iter().any(|shadow| is_at(shadow, root));
        let outcome = match (roots.len(), roots.iter().all(is_shadow)) {
            (0, _) => "Here it has no real root.".to_owned(),
            (1, true) => "Its one real root lies beneath a common point.".to_owned(),
            (count, true) => format!(
                "Each of its {} real roots lies beneath a common point.",
                tex::cardinal(count)
            ),
            (_, false) => format!(
                "A root drawn as a ring has no numbered point above it: the values of ${y}$ that agree there are imaginary, infinite or left out."
            ),
        };
        let preface = match plane.solutions.infinite {
            Some(Infinite::Common(_)) => {
                "The factor that the equations share is first divided out. "
            }
            _ => plane.clearing(),
        };
        let caption = prose!(
            "{preface}Drag the cursor: above each ${x}$, each equation has its own values of ${y}$. Their resultant ${name}$, a polynomial in ${x}$ alone, is zero wherever two of these agree. {outcome}"
        );

        let mut marks = [
            plane.curves(&plane.region.or_moved(moved)),
            plane.dots(false),
        ]
        .concat();
        for (equation, ink) in work.equations.iter().zip(INKS) {
            let above = Some(equation.at(&self.cursor)).filter(|g| g.degree() > 0);
            let heights = above.iter().flat_map(Landmark::roots_of);
            marks.extend(
                heights.map(|height| Mark::dot(&self.cursor, &height.x, Glyph::Square).ink(ink)),
            );
        }
        let mut plot = self.above_resultant(&plane.region, marks, &f, name, &shadows);
        let value = Mark::dot(&self.cursor, &f.eval(&self.cursor), Glyph::Square);
        plot.panels[1].marks.push(value.ink(Ink::Purple));
        plot.across.push(Mark::handle(&self.cursor, "cursor"));
        plot.ties = self.ties(|(x, y)| (x.clone(), y.clone()));
        let scene = Scene::new(
            plot,
            "The two curves above the graph of their resultant, with a dotted line from each common point down to a root.",
        );
        let mut step = Step::new(prose!("Eliminate ${y}$"), caption, scene);
        step.formulas.extend(self.formula(name, &f, x));
        step.tables.extend(
            sylvester(&work.equations, x, name)
                .into_iter()
                .chain(plane.table(None)),
        );
        step.controls([Control::number("cursor", "Cursor", &self.cursor)])
    }

    /// For each point that the elimination found, a line down to the resultant from where `start` says.
    fn ties(&self, start: impl Fn(&(Rat, Rat)) -> (Rat, Rat)) -> Vec<Tie> {
        let points = self
            .plane
            .solutions
            .points
            .iter()
            .zip(&self.plane.places)
            .zip(0..);
        let tie = |((point, place), tag): ((&Point, _), u32)| {
            let (x, height) = point.multiplicity.map(|_| start(place))?;
            Some(Tie {
                x,
                from: (0, height),
                to: (1, Rat::zero()),
                ink: Ink::Red,
                tag: Some(tag),
            })
        };
        points.filter_map(tie).collect()
    }

    pub(super) fn shear_step(&self, moved: Option<&Window>) -> Step {
        let (plane, work, u) = (&self.plane, self.work(), &self.sheared);
        let ([x, y], f, name) = (
            &plane.names,
            normal(&work.resultant),
            format!("{}_1", self.resultant.trim()),
        );
        let trouble = match work.failed[0].1 {
            ShearFault::Escapes => format!(
                "A curve may run off to infinity in the direction of ${y}$, and then a root of ${}$ need not belong to any point.",
                self.resultant
            ),
            ShearFault::SameShadow => format!(
                "Two common points, real or imaginary, have the same ${x}$, which therefore does not tell their ${y}$."
            ),
        };
        let excluded = match plane.solutions.excluded {
            true => " One at which a denominator is zero is no solution.",
            false => "",
        };
        let caption = prose!(
            "{trouble} So look along slanted lines, on which ${u} = {}$ is constant. Each real root of the new resultant ${name}$ is the shadow of just one point where the curves meet.{excluded}",
            sheared(work.shear, &plane.names)
        );

        let shadow = |(x, y): &(Rat, Rat)| (x + y * work.shear, Rat::zero());
        let found = || {
            plane
                .solutions
                .points
                .iter()
                .zip(&plane.places)
                .enumerate()
                .filter(|(_, (point, _))| point.multiplicity.is_some())
        };
        let region = found().fold(
            plane
                .region
                .holding(&plane.region.x.midpoint(), &Rat::zero()),
            |region, (_, (_, place))| region.holding(&shadow(place).0, &Rat::zero()),
        );
        let mut marks = [plane.curves(&region.or_moved(moved)), plane.dots(false)].concat();
        marks.extend(found().map(|(k, (_, place))| {
            Mark::segment(place.clone(), shadow(place))
                .ink(Ink::Red)
                .dash(Dash::Dotted)
                .tag(k)
        }));
        let shadows: Vec<&RealRoot> = found().map(|(_, (point, _))| &point.parameter).collect();
        let mut plot = self.above_resultant(&region, marks, &f, &name, &shadows);
        plot.ties = self.ties(shadow);
        plot.x.name = Some(prose!("${x}$ above, ${u}$ below").into());

        let attempt = |shear: i64, outcome: &str| {
            Row::new(vec![
                Tex::math(sheared(shear, &plane.names)),
                outcome.into(),
            ])
        };
        let failures = work.failed.iter().map(|&(shear, fault)| match fault {
            ShearFault::Escapes => attempt(shear, "a curve may run off"),
            ShearFault::SameShadow => attempt(shear, "two points share a shadow"),
        });
        let rows = failures
            .chain([attempt(work.shear, "it serves").current(true)])
            .collect();
        let scene = Scene::new(
            plot,
            "The two curves, with a slanted line from each common point to the axis, and from there down to a root of the new resultant.",
        );
        let mut step = Step::new("Tilt the lines of projection", caption, scene);
        step.formulas.extend(self.formula(&name, &f, u));
        step.table(Table::new(
            "Directions tried",
            vec![Tex::math(u), "Outcome".into()],
            rows,
        ))
    }
}
